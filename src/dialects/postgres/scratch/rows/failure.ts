import type { RowCondition } from '../../../../core/rows.js';
import type { OperationError, ServerError, StatementOperation } from '../../../dialect.js';
import type { RowFailure } from '../../../rows.js';
import { foldedName } from '../../../wire/identifier.js';
import { modelName } from '../../catalog/names.js';
import { withoutComments, wordsOf } from './access.js';

const IDENTIFIER = String.raw`"[^"]+"|[^\s".(,;]+`;
const TABLE = new RegExp(
  String.raw`\b(?:ALTER\s+TABLE(?:\s+IF\s+EXISTS)?|UPDATE|FROM)\s+(?:ONLY\s+)?(?:(${IDENTIFIER})\.)?(${IDENTIFIER})|\bINDEX\b[^;]*?\bON\s+(?:ONLY\s+)?(?:(${IDENTIFIER})\.)?(${IDENTIFIER})`,
  'i',
);
const ADDED = new RegExp(String.raw`\bADD\s+(?:COLUMN\s+)?(?:IF\s+NOT\s+EXISTS\s+)?(${IDENTIFIER})`, 'gi');
const RETYPED = new RegExp(String.raw`\bALTER\s+(?:COLUMN\s+)?(${IDENTIFIER})\s+(?:SET\s+DATA\s+)?TYPE\b`, 'gi');
const GIVES_VALUES =
  /^(DO|CALL|SELECT|WITH|MERGE|UPDATE|INSERT)\b|\bGENERATED\s+ALWAYS\s+AS\s*\(|\bTYPE\b[^]*\bUSING\b/i;
const CONDITIONAL = /\b(WHERE|JOIN|CASE|HAVING|LIMIT)\b/i;

function namesBy(pattern: RegExp, sql: string): string[] {
  return [...sql.matchAll(pattern)].map(([, name = '']) => foldedName(name));
}

function tableOf({ violated }: ServerError, sql: string): string {
  const named = TABLE.exec(sql)?.slice(1).filter(Boolean).map(foldedName) ?? [];
  return modelName(violated ? [violated.schema, violated.table] : named);
}

/** The key in an error's detail, such as `lower(email)`. */
function keyOf({ notes }: ServerError): string | undefined {
  return /^Detail: [^(]*\((.*?)\)=\(/.exec(notes[0] ?? '')?.[1];
}

function columnsOf(server: ServerError, sql: string): string[] {
  const key = keyOf(server)?.replace(/::[\w ]+|\w+\(/g, ' ');
  const retyped = namesBy(RETYPED, sql);
  if (server.violated?.column) return [server.violated.column];
  return key ? wordsOf(key) : retyped.length === 1 ? retyped : [];
}

function describe(
  server: ServerError,
  sql: string,
  table: string,
  names: string[],
): Pick<RowCondition, 'kind' | 'text'> {
  const { code = '', message, violated, missing } = server;
  const [key, place] = [keyOf(server) ?? names.join(', '), names.length === 1 ? `${table}.${names[0]}` : table];
  const inserts = /^INSERT\b/i.test(sql) && !/\bSELECT\b/i.test(sql);
  if (code === '23502') return { kind: 'null', text: `${place} has a NULL` };
  if (code === '23505' && inserts)
    return { kind: 'duplicate', text: `${table} already has a row with the same ${key}` };
  if (code === '23505' || code === '23P01') return { kind: 'duplicate', text: `${table} has duplicates in ${key}` };
  if (code === '23503' && missing)
    return { kind: 'orphan', text: `${place} refers to a row that ${missing.name} lacks` };
  if (code === '23503') return { kind: 'value', text: `a row of ${table} refers to a row that it removes` };
  if (code === '23514')
    return { kind: 'check', text: `a row of ${table} breaks ${violated?.constraint ?? 'a constraint'}` };
  if (code === '55006')
    return { kind: 'pending', text: `its transaction has written a row of ${table} whose checks are deferred` };
  if (code.startsWith('22')) return { kind: 'cast', text: `${place} has a value that it cannot convert` };
  return { kind: 'value', text: `${table || 'a table'} has a row that leads to the error: ${message}` };
}

/** How many rows it takes, if the failure cannot depend on what they hold. `ran` ends with the failed statement. */
function failsFrom({ code = '' }: ServerError, columns: readonly string[], ran: readonly string[]): number | undefined {
  const sql = ran.at(-1) ?? '';
  const added = ran.flatMap((each) => (/^ALTER\s+TABLE\b/i.test(each) ? namesBy(ADDED, each) : []));
  const isUniform = (column: string): boolean =>
    added.includes(column) &&
    !ran.some((each) => GIVES_VALUES.test(each) && (/^(CALL|SELECT)\b/i.test(each) || wordsOf(each).includes(column)));
  const areUniform = columns.length > 0 && columns.every(isUniform);
  const takesAll = /^(UPDATE|DELETE|INSERT)\b/i.test(sql) && !CONDITIONAL.test(sql);
  const isLeftOut =
    /^INSERT\s+INTO\s+[^\s(]+\s*\(/i.test(sql) && !columns.some((column) => wordsOf(sql).includes(column));
  if (code === '23502') return areUniform || (takesAll && isLeftOut) ? 1 : undefined;
  if (code === '23505') return areUniform && !CONDITIONAL.test(sql) ? 2 : undefined;
  if (code === '23514') {
    const check = /\bCHECK\s*\(([^;]*)\)/i
      .exec(sql)?.[1]
      ?.replace(/'[^']*'|::\w+|\w+\s*\(|\b(AND|OR|NOT|IS|NULL|IN|BETWEEN|LIKE)\b/gi, ' ');
    const used = wordsOf(check ?? '');
    return used.length > 0 && used.every(isUniform) ? 1 : undefined;
  }
  // A trigger that names a column which is gone, for example.
  return code.startsWith('42') && takesAll ? 1 : undefined;
}

export function failureOf(
  error: OperationError,
  operation: StatementOperation,
  ran: readonly StatementOperation[],
): RowFailure {
  const { server } = error;
  const sql = withoutComments(operation.sql);
  const [table, own] = [tableOf(server, sql), columnsOf(server, sql)];
  const columns = own.map((name) => modelName([name]));
  return {
    error,
    operation,
    condition: { ...describe(server, sql, table, columns), table, columns },
    failsFrom: failsFrom(
      server,
      own,
      ran.map((each) => withoutComments(each.sql)),
    ),
  };
}
