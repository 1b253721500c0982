import { declares } from './directives.js';
import { refusal, type Location, type Problem } from './errors.js';
import { excerpt, locate } from './excerpt.js';
import { controlsTransaction, type Program, type Statement } from './program.js';

const SAVEPOINT = /^SAVEPOINT\s+(\S+)/i;
const TO_SAVEPOINT = /^ROLLBACK\s+(?:(?:WORK|TRANSACTION)\s+)?TO\s+(?:SAVEPOINT\s+)?(\S+)/i;
const NO_CHANGE = /^(SAVEPOINT|RELEASE|ROLLBACK|SET|SHOW|LOCK|ANALY[SZ]E|EXPLAIN(?![^]*\bANALY[SZ]E\b))\b/i;
const WRITES =
  /\b(INTO|INSERT|UPDATE|DELETE|MERGE|TRUNCATE|CREATE|ALTER|DROP|GRANT|REVOKE|COMMENT|REFRESH|EXECUTE|CALL)\b/i;
/** Any function may write, except for the usual ones. */
const CALLS =
  /\b(?!(to_\w+|\w+_agg|date_\w+|count|min|max|sum|avg|round|length|lower|upper|coalesce|nullif|cast|extract|format|concat|now|version|select|from|join|where|and|or|not|in|if|exists|any|as|on|over|filter|using|values)\b)\w+"?\s*\(/i;
const TABLE_OF =
  /^(?:DROP\s+TABLE(?:\s+IF\s+EXISTS)?|INSERT\s+INTO|UPDATE|DELETE\s+FROM|TRUNCATE)\s+(\w+)(?!\w|\s*[.,])/i;

/** Whether a statement may change something that outlasts the session. */
function changes(statement: Statement, temporary: ReadonlySet<string | undefined>, program: Program): boolean {
  const { systemCalls, messages } = program;
  const { role, text, transient } = statement;
  if (role === 'setting' || controlsTransaction(statement) || NO_CHANGE.test(text)) return false;
  if (transient !== undefined || temporary.has(TABLE_OF.exec(text)?.[1]?.toLowerCase())) return false;
  const code = messages ? text.replace(messages, '') : text;
  const calls = systemCalls ? code.replace(systemCalls, ', (') : code;
  return !/^(SELECT|WITH|VALUES|TABLE|DO)\b/i.test(text) || WRITES.test(code) || CALLS.test(calls);
}

/** Whether a script keeps any change, and the last statement by which it rolls one back. */
function outcomeOf(program: Program): { keeps: boolean; rollback?: Statement } {
  const { statements, blocks } = program;
  const temporary = new Set(statements.flatMap(({ transient }) => transient?.toLowerCase() ?? []));
  let rollback: Statement | undefined;
  for (const { start, end } of blocks) {
    const savepoints = new Map<string | undefined, number>();
    let made = 0;
    for (const statement of statements.slice(start, end)) {
      const { role, text, undoesItself } = statement;
      const [saved, target] = [SAVEPOINT, TO_SAVEPOINT].map((pattern) => pattern.exec(text)?.[1]?.toLowerCase());
      if (saved) savepoints.set(saved, made);
      if (role === 'procedural' && /\b(COMMIT|IMMEDIATE)\b/i.test(text)) return { keeps: true };
      if (changes(statement, temporary, program)) made++;
      const left = role === 'rollback' || undoesItself ? 0 : target ? (savepoints.get(target) ?? made) : made;
      if (left < made) [made, rollback] = [left, statement];
    }
    if (made > 0) return { keeps: true };
  }
  return { keeps: false, rollback };
}

/** The last ROLLBACK of scripts that roll back all their changes, unless they declare `keeps-nothing`. */
export function findFullRollback(programs: readonly Program[]): { location: Location; detail: string } | null {
  const mayRollBack = ({ role, text }: Statement): boolean => role === 'rollback' || /ROLLBACK/i.test(text);
  if (!programs.some(({ statements }) => statements.some(mayRollBack))) return null;
  const outcomes = programs.map((program) => ({ program, ...outcomeOf(program) }));
  if (outcomes.some(({ program, keeps }) => keeps || declares(program, 'keeps-nothing'))) return null;
  const { program, rollback } = outcomes.findLast((outcome) => outcome.rollback) ?? {};
  if (!program || !rollback) return null;
  return { location: locate(program.script, rollback.offset), detail: excerpt(program.script, rollback.offset) };
}

export const FULL_ROLLBACK_ADVICE = [
  'If the ROLLBACK is left over from testing, change it to COMMIT.',
  'If the script is meant to keep nothing, add the line `-- smt: keeps-nothing`.',
];

export function refuseFullRollback(name: string, ups: readonly Program[]): Problem | null {
  const place = findFullRollback(ups);
  const message = `${name} rolls back every change that it makes, so it would be recorded as applied with no effect.`;
  return place && refusal('keeps-nothing', message, FULL_ROLLBACK_ADVICE, place);
}
