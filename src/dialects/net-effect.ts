import { controlsTransaction, type NetEffect, type Program, type Statement } from '../core/program.js';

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

/** A dialect's forms that look like a change, and are none. */
export interface HarmlessCode {
  /** Matches each call of the server's own functions, up to its parenthesis. They change no user's data. */
  systemCalls?: RegExp;
  /** Matches each message that its code prints. The words in it are not SQL. */
  messages?: RegExp;
}

/** Whether a statement may change something that outlasts the session. */
function changes(statement: Statement, temporary: ReadonlySet<string | undefined>, harmless: HarmlessCode): boolean {
  const { systemCalls, messages } = harmless;
  const { role, text, transient } = statement;
  if (role === 'setting' || controlsTransaction(statement) || NO_CHANGE.test(text)) return false;
  if (transient !== undefined || temporary.has(TABLE_OF.exec(text)?.[1]?.toLowerCase())) return false;
  const code = messages ? text.replace(messages, '') : text;
  const calls = systemCalls ? code.replace(systemCalls, ', (') : code;
  return !/^(SELECT|WITH|VALUES|TABLE|DO)\b/i.test(text) || WRITES.test(code) || CALLS.test(calls);
}

/** Judges by the keywords of the statements. When in doubt, a statement changes something. */
export function netEffectOf({ statements, blocks }: Program, harmless: HarmlessCode = {}): NetEffect {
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
      if (changes(statement, temporary, harmless)) made++;
      const left = role === 'rollback' || undoesItself ? 0 : target ? (savepoints.get(target) ?? made) : made;
      if (left < made) [made, rollback] = [left, statement];
    }
    if (made > 0) return { keeps: true };
  }
  return { keeps: false, rollback };
}
