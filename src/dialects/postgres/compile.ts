import { forcesNoTransaction } from '../../core/directives.js';
import { scriptError } from '../../core/excerpt.js';
import type { Script } from '../../core/migration.js';
import { arrange, type Program, type Statement, type StatementRole } from '../../core/program.js';
import { netEffectOf, type HarmlessCode } from '../net-effect.js';
import { dollarBody, tokensOf, tokenTexts } from './lexer.js';
import { split, type RawStatement } from './split.js';
import { codeTokens, isLiteral } from './literals.js';

const CONCURRENT_INDEX = /^(CREATE (UNIQUE )?|DROP )INDEX CONCURRENTLY\b/;

// The callers of PreventInTransactionBlock in the server, as they look in a statement's outline.
const STANDALONE = [
  CONCURRENT_INDEX,
  /^REINDEX (\(.*\) )?(SCHEMA|DATABASE|SYSTEM|(INDEX|TABLE) CONCURRENTLY)\b/,
  /^(REINDEX|REPACK) \([^)]*CONCURRENTLY(?! (FALSE|OFF|0))/,
  /^ALTER TABLE .* DETACH PARTITION .* CONCURRENTLY$/,
  /^(VACUUM|ALTER SYSTEM|DISCARD ALL|(COMMIT|ROLLBACK) PREPARED)\b/,
  /^(CLUSTER|REPACK)( VERBOSE| \(.*\))?$/,
  /^(CREATE|DROP) (DATABASE|TABLESPACE|SUBSCRIPTION)\b/,
  /^ALTER DATABASE \S+ SET TABLESPACE\b/,
  /^ALTER SUBSCRIPTION \S+ (REFRESH|SET|ADD|DROP) PUBLICATION\b/,
];

const ROLES: [RegExp, StatementRole][] = [
  [new RegExp(STANDALONE.map((pattern) => pattern.source).join('|')), 'standalone'],
  [/^(BEGIN|START TRANSACTION)\b/, 'begin'],
  [/^(COMMIT|END)( WORK| TRANSACTION)? AND CHAIN$/, 'chain'],
  [/^(COMMIT|END)( WORK| TRANSACTION)?( AND NO CHAIN)?$/, 'commit'],
  [/^(ROLLBACK|ABORT)( WORK| TRANSACTION)?( AND NO CHAIN)?$/, 'rollback'],
  [/^(SET (?!LOCAL |CONSTRAINTS |TRANSACTION )|RESET )/, 'setting'],
];

const COMMITS_MIDWAY = /^CALL |^ALTER TABLE .* DETACH PARTITION .* CONCURRENTLY$/;
const UNSUPPORTED = /^(PREPARE TRANSACTION '|(ROLLBACK|ABORT)( WORK| TRANSACTION)? AND CHAIN)/;
const ISOLATION =
  /^(?:BEGIN|START TRANSACTION|SET TRANSACTION) .*ISOLATION LEVEL (SERIALIZABLE|REPEATABLE READ|READ (?:UN)?COMMITTED)/;
const TRANSIENT =
  /^(?:CREATE\s+(?:OR\s+REPLACE\s+)?(?:(?:GLOBAL|LOCAL)\s+)?TEMP(?:ORARY)?\s+\w+\s+(?:IF\s+NOT\s+EXISTS\s+)?|PREPARE\s+|CREATE\s+(?:OR\s+REPLACE\s+)?\w+\s+pg_temp\.)"?(\w+)/i;
const SETS_CONFIG = /^SELECT(?:\s*(?:pg_catalog\.)?set_config\s*\([^;()]*,\s*false\s*\)(?:\s+(?:AS\s+)?\w+)?\s*,?)+$/i;
const DEFINES =
  /^(COMMENT|(CREATE( OR REPLACE| UNIQUE)?|ALTER|DROP) (TABLE|INDEX|FUNCTION|TRIGGER|TYPE|SEQUENCE|VIEW)) /;
const HARMLESS: HarmlessCode = { systemCalls: /\bpg_\w+"?\s*\(/gi, messages: /\bRAISE\s+\w+\s+'(?:[^']|'')*'/gi };
const NEW_LABEL = /\bADD\s+VALUE\s+(?:IF\s+NOT\s+EXISTS\s+)?('(?:[^']|'')*')/i;

/** The tokens of a DO block's body in upper case, with a space around each, and `'` for a string. */
function outlineOfBody(text: string): string {
  const quoted = [...tokensOf(text)].filter(({ kind }) => kind.endsWith('string'));
  const [longest] = quoted.sort((a, b) => b.end - b.start - (a.end - a.start));
  if (!longest) return '';
  const body =
    longest.kind === 'dollar-string'
      ? text.slice(...dollarBody(text, longest))
      : text.slice(text.indexOf("'", longest.start) + 1, longest.end - 1).replaceAll("''", "'");
  const words = codeTokens(body).map((token) => (isLiteral(token) ? "'" : token.text.toUpperCase()));
  return ` ${words.join(' ')} `;
}

/** A DO block may commit, but only outside a transaction: by itself, through a call, or in another language. */
function classifyBlock({ outline, ...statement }: RawStatement): Statement {
  const body = outlineOfBody(statement.text);
  const role = / (COMMIT|ROLLBACK) (;|AND) /.test(body) ? 'standalone' : 'ordinary';
  const mayCommit = / (COMMIT|CALL|DO (LANGUAGE|')|DBLINK\w*) /.test(body) || / LANGUAGE (?!PLPGSQL\b)/.test(outline);
  const undoesItself = !mayCommit && / ROLLBACK ; END (; )?$/.test(body) && !body.includes(' EXCEPTION WHEN ');
  return { ...statement, role, ...(mayCommit && { mayCommit }), ...(undoesItself && { undoesItself }) };
}

function classify(script: Script, raw: RawStatement): Statement {
  const { outline, ...statement } = raw;
  if (UNSUPPORTED.test(outline)) {
    const message = 'PREPARE TRANSACTION and ROLLBACK AND CHAIN are not supported in a migration.';
    throw scriptError(script, raw.offset, message, 'Use a plain COMMIT or ROLLBACK.');
  }
  if (outline.startsWith('DO ')) return classifyBlock(raw);
  const role = ROLES.find(([pattern]) => pattern.test(outline))?.[1] ?? 'ordinary';
  if (COMMITS_MIDWAY.test(outline)) return { ...statement, role, mayCommit: true };
  if (outline.startsWith('SELECT ') && SETS_CONFIG.test(raw.text)) return { ...statement, role: 'setting' };
  const transient = TRANSIENT.exec(raw.text)?.[1];
  return transient === undefined ? { ...statement, role } : { ...statement, role, transient };
}

/** A new enum label cannot be used before it is committed. */
function newLabels(statements: readonly RawStatement[]): { labels: string[]; usedHere: boolean } {
  const labels: string[] = [];
  let usedHere = false;
  for (const { text, outline } of statements) {
    const label = outline.startsWith('ALTER TYPE ') ? NEW_LABEL.exec(text)?.[1] : undefined;
    if (label) labels.push(label);
    else if (!outline.startsWith('COMMENT ')) usedHere ||= labels.some((known) => text.includes(known));
  }
  return { labels, usedHere };
}

function atomicFormOf(script: Script, raw: readonly RawStatement[]): Program['atomicForm'] {
  if (raw.length === 0 || !raw.every(({ outline }) => CONCURRENT_INDEX.test(outline))) return undefined;
  return () => {
    const plain = raw.map(({ text, offset }) => ({
      text: text.replace(/(?<=\bINDEX\s+)CONCURRENTLY\b/i, ''),
      offset,
      role: 'ordinary' as const,
    }));
    return { ...arrange(script, plain, false), onlyDefines: true };
  };
}

/** Plain SQL, with strings, quoted names and line comments that are all closed. */
const SIMPLE = /^(?:[\w \t\n(),.;:=<>*+|[\]]|'[^'\\]*'|"[^"]*"|--[^\n]*(?![^\n])|-(?!-))*$/;
const NEEDS_CHECKS = /\b(BEGIN|START|CHAIN|ROLLBACK|ABORT|PREPARE|STDIN)\b|smt:/i;
const LONGEST_SIMPLE = 10_000;

export function isSimple({ text }: Script): boolean {
  return text.length <= LONGEST_SIMPLE && !NEEDS_CHECKS.test(text) && SIMPLE.test(text);
}

export function compile(script: Script): Program {
  const raw = split(script);
  const statements = raw.map((statement) => classify(script, statement));
  const { labels, usedHere } = newLabels(raw);
  const isolation = raw.map(({ outline }) => ISOLATION.exec(outline)?.[1]).find(Boolean);
  const program: Program = {
    ...arrange(script, statements, forcesNoTransaction(script, statements)),
    isolation,
    usableAfterCommit: labels,
    onlyDefines: raw.every(({ outline }) => DEFINES.test(outline)) && !/pg_temp/i.test(script.text),
    atomicForm: atomicFormOf(script, raw),
    netEffect: () => netEffectOf(program, HARMLESS),
    // That setting changes where a string ends.
    tokensOf: (sql: string): string[] =>
      /standard_conforming_strings\W+(TO\W+)?(off|false|0)/i.test(script.text) ? [sql] : tokenTexts(sql),
  };
  return usedHere ? { ...program, fallback: { ...program, ...arrange(script, statements, true) } } : program;
}
