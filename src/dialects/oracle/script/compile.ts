import { forcesNoTransaction } from '../../../core/directives.js';
import { scriptError } from '../../../core/excerpt.js';
import type { Script } from '../../../core/migration.js';
import { arrangeAroundCommits, type Program, type Statement, type StatementRole } from '../../../core/program.js';
import { adviceAgainst, commandWords } from './commands.js';
import { isExec, trimExec } from './exec.js';
import { viewChecks } from './forced-views.js';
import { headOf } from './lexer.js';
import { split, type ScriptPart } from './split.js';
import { Substitution } from './substitution.js';

const TO_SAVEPOINT = /^ROLLBACK (WORK )?TO /;
const PRIVATE_TABLE = /^CREATE PRIVATE TEMPORARY TABLE (\S+) /;

// Anything not listed is treated as DDL. That is the safe assumption, because DDL commits.
const ROLES: [RegExp, StatementRole][] = [
  [/^(INSERT|UPDATE|DELETE|MERGE|SELECT|WITH|LOCK|SAVEPOINT|EXPLAIN|SET CONSTRAINTS?) /, 'ordinary'],
  [TO_SAVEPOINT, 'ordinary'],
  [/^(DECLARE|BEGIN|CALL) /, 'procedural'],
  // Like a block, these need not commit, and a rollback may not undo them.
  [/^(ALTER SYSTEM |(DROP|TRUNCATE) TABLE ORA\$PTT_)/, 'procedural'],
  [/^(ALTER SESSION|SET ROLE) /, 'setting'],
  [/^SET TRANSACTION /, 'begin'],
  [/^COMMIT (?!(WORK )?FORCE )/, 'commit'],
  [/^ROLLBACK (?!(WORK )?FORCE )/, 'rollback'],
];

const REFUSED: [RegExp, message: string, next: string][] = [
  [
    /^ALTER SESSION SET CONTAINER /,
    'A script cannot leave the container that holds the ledger.',
    "Put that container's service in the URL.",
  ],
  [
    /^SET TRANSACTION READ ONLY /,
    'A transaction cannot be read-only, since smt records its progress in it.',
    'Remove this statement.',
  ],
];

const PLAIN_EXIT = /^(EXIT|QUIT|SUCCESS|0|SQL\.SQLCODE|COMMIT)$/i;

const SYNTAX_ERRORS = {
  unclosed: ['This quote or comment is never closed.', 'Close it.'],
  'missing-slash': ['The PL/SQL before this line has not ended.', 'End it with a / on a line of its own.'],
  'set-aside': ['A period ends a statement without running it.', 'Put a / in its place, or remove the statement.'],
  'after-command': [
    'This follows a SQL*Plus command on its line, where it would not run.',
    'Move it to a line of its own.',
  ],
} as const;

function roleOf(text: string, head: string): StatementRole {
  if (isExec(text) || text.startsWith('<<')) return 'procedural';
  if (text.startsWith('(')) return 'ordinary';
  // One that ends with its transaction does not commit. One that outlasts it may.
  if (PRIVATE_TABLE.test(head)) return /PRESERVE\s+DEFINITION/i.test(text) ? 'procedural' : 'ordinary';
  return ROLES.find(([pattern]) => pattern.test(head))?.[1] ?? 'standalone';
}

/** Gives null for a command that is skipped. */
function statementOf(script: Script, part: ScriptPart, substitution: Substitution): Statement | null {
  const { kind, start, end, fault } = part;
  const refuse = (message: string, next: string, offset: number = start): never => {
    throw scriptError(script, offset, message, next);
  };
  let text = script.text.slice(start, end);
  if (fault) refuse(SYNTAX_ERRORS[fault.kind][0], SYNTAX_ERRORS[fault.kind][1], fault.offset);
  if (kind === 'include') refuse('This include was not read with its script.', "Put the file's text in its place.");
  if (kind === 'refuse')
    refuse(`smt does not run the SQL*Plus command ${/^\w+|./.exec(text)?.[0].toUpperCase()}.`, adviceAgainst(text));
  if (kind === 'skip' && /^SET\s+(SQLT\w*|CMDS\w*)\s+(?!["']?;["']?\s*$|ON\b|OFF\b)/i.test(text))
    refuse(
      'smt supports only ; and / as statement terminators.',
      'Remove this line, and end the statements with those.',
    );
  if (kind === 'skip' && /\bEXITC\w*\s+OFF\b/i.test(text))
    refuse('smt always commits at the end of a script.', 'Remove this line, and write COMMIT or ROLLBACK.');
  if (kind === 'exit' && !commandWords(text).every((word) => PLAIN_EXIT.test(word)))
    refuse('This EXIT does more than end the script.', 'Write a plain EXIT. To fail, call RAISE_APPLICATION_ERROR.');
  if (kind === 'skip' || kind === 'define') substitution.follow(part);
  if (kind !== 'sql' && kind !== 'exec') return null;
  text = substitution.fill(part);
  if (kind === 'exec') {
    const next = 'Write the call on one line, end each line but its last with a hyphen, or use BEGIN ... END.';
    text = trimExec(text) ?? refuse('This EXEC is not complete where its line ends.', next);
  }
  const head = headOf(text);
  for (const [pattern, message, next] of REFUSED) if (pattern.test(head)) refuse(message, next);
  const transient = PRIVATE_TABLE.exec(head)?.[1];
  const writtenLength = end - start;
  return {
    text,
    offset: start,
    ...(text.length !== writtenLength && { writtenLength }),
    role: roleOf(text, head),
    ...(transient && { transient }),
  };
}

export function compile(script: Script): Program {
  const parts = split(script.text);
  const substitution = new Substitution(script, parts);
  const statements: Statement[] = [];
  let ignoresErrors: ScriptPart | undefined;
  let exit: ScriptPart | undefined;
  for (const part of parts) {
    const text = script.text.slice(part.start, part.end);
    const [, action] = /^WHENEVER\s+SQLERROR\s+(\w+)/i.exec(text) ?? [];
    if (action) ignoresErrors = /^CONTINUE$/i.test(action) ? part : undefined;
    if (part.kind === 'exit') exit ??= part;
    const statement = statementOf(script, part, substitution);
    if (!statement) continue;
    if (ignoresErrors) {
      const next = 'Remove this line, and catch the errors that are expected in a PL/SQL block.';
      throw scriptError(
        script,
        ignoresErrors.start,
        'WHENEVER SQLERROR CONTINUE is not supported: smt stops when a statement fails.',
        next,
      );
    }
    if (exit) {
      const next = 'Remove the EXIT, or the statements after it.';
      throw scriptError(script, exit.start, 'SQL*Plus would not run the statements after this EXIT.', next);
    }
    statements.push(statement);
  }
  return arrangeAroundCommits(
    script,
    [...statements, ...viewChecks(statements)],
    forcesNoTransaction(script, statements),
  );
}
