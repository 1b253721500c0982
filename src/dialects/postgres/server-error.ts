import pg from 'pg';
import { messageOf } from '../../core/errors.js';
import type { ServerError } from '../dialect.js';
import { offsetAt } from '../sql-text.js';

const NO_TRANSACTION = 'Add the line `-- smt: no-transaction` to the script, so that it runs outside a transaction.';
const LOST_SEQUENCE_VALUE =
  'Only the session that called nextval knows its value, and a resumed script has a new one. Read it from the table.';
const ADVICE: Record<string, string> = {
  '25001': NO_TRANSACTION,
  '2D000': NO_TRANSACTION,
  '55P04':
    'A new enum label must be committed before it is used: move its use to a later migration, and do not set `transaction: all`.',
  '55006': 'Put the schema change in a migration of its own, apart from the data change.',
  '57014':
    "If `statement-timeout` or the role's own statement_timeout stopped it, increase `statement-timeout`. Otherwise another session cancelled it.",
  '53200': 'One transaction holds too many locks: use `--transaction each`, or raise max_locks_per_transaction.',
};

const KINDS: Record<string, ServerError['kind']> = {
  '55P03': 'lock-timeout',
  '40P01': 'lock-timeout',
  '55P04': 'needs-commit',
  '42501': 'denied',
};

// The severity is translated, so the codes with which a server ends a session are listed as well.
const SESSION_ENDED = /^(57P0|25P0[34]|08(?!P01))/;

/** The server counts characters from 1, and JavaScript counts UTF-16 units from 0. */
function toOffset(text: string, position: string): number {
  let offset = 0;
  for (let left = Number(position) - 1; left > 0 && offset < text.length; left--) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

function lineInBlock(sql: string, context: string): number | undefined {
  const line = /inline_code_block line (\d+)/.exec(context)?.[1];
  const offset = sql.search(/\$\w*\$/);
  return line === undefined || offset === -1 ? undefined : offsetAt(sql, offset, Number(line));
}

function offsetOf(error: pg.DatabaseError, sql: string): number | undefined {
  const { position, internalPosition, internalQuery, where } = error;
  if (position) return toOffset(sql, position);
  const line = lineInBlock(sql, where ?? '');
  const inner = internalQuery ? sql.indexOf(internalQuery, line) : -1;
  return internalQuery && internalPosition && inner !== -1 ? inner + toOffset(internalQuery, internalPosition) : line;
}

// Where the server looks for what is installed beside a database. These names are not translated.
const LOOKS_FOR_INSTALLED =
  /^(parse_extension_control_file|read_extension|identify_update_path|get_tablespace_oid|get_collation_oid|DefineCollation|internal_load_library|GetUserMapping)/;

export const SERVER_WIDE_CHANGE = 'SMT01';
export const OUTSIDE_SCHEMA = 'SMT02';

function kindOf({ code = '', severity, routine = '' }: pg.DatabaseError): ServerError['kind'] {
  if (severity === 'FATAL' || severity === 'PANIC' || SESSION_ENDED.test(code)) return 'connection-lost';
  if (LOOKS_FOR_INSTALLED.test(routine) || code === '58P01' || code === SERVER_WIDE_CHANGE) return 'unavailable';
  return KINDS[code] ?? 'error';
}

function missingOf({ code = '', message, detail = '' }: pg.DatabaseError): ServerError['missing'] {
  const name =
    code === '23503'
      ? /present in table "(.*)"/.exec(detail)?.[1]
      : /"(.*?)"|(\S+)\(|column (\S+)/.exec(message)?.slice(1).find(Boolean);
  const kind =
    code === '23503'
      ? 'row'
      : code === '42703'
        ? 'column'
        : /^(42P01|42883|42704|3F000)$/.test(code)
          ? 'object'
          : undefined;
  return kind && name !== undefined ? { kind, name } : undefined;
}

/** A refused DROP, or a change of the type of a column that a view, a policy or a trigger uses. */
const HAS_DEPENDENTS = /^(2BP01 |0A000 (RememberAllDependentForRebuilding|ATExecAlterColumnType)$)/;

function adviceFor({ code = '', message }: pg.DatabaseError): string | undefined {
  if (/^(currval|lastval)\b/.test(message)) return LOST_SEQUENCE_VALUE;
  if (code === OUTSIDE_SCHEMA)
    return 'If that is meant, write the name with its schema. If not, remove the statement, or put `?search_path=pg_catalog` in the URL.';
  const index = /^index (.+) exists, but is invalid$/.exec(message)?.[1];
  return index === undefined
    ? ADVICE[code]
    : `A concurrent build of it failed. Run \`DROP INDEX CONCURRENTLY ${index}\` on the target, and run again.`;
}

export function toServerError(error: unknown, sql: string = ''): ServerError {
  if (!(error instanceof pg.DatabaseError)) return { kind: 'connection-lost', message: messageOf(error), notes: [] };
  const { schema, table, column, constraint } = error;
  const notes = Object.entries({ Detail: error.detail, Hint: error.hint, Context: error.where });
  const dataLine = /^COPY .*?, line (\d+)/m.exec(error.where ?? '')?.[1];
  return {
    kind: kindOf(error),
    message: error.message,
    code: error.code,
    offset: offsetOf(error, sql),
    notes: notes.flatMap(([label, text]) => (text ? [`${label}: ${text}`] : [])),
    ...(dataLine && { dataLine: Number(dataLine) }),
    missing: missingOf(error),
    ...(schema && table && { violated: { schema, table, column, constraint } }),
    // Only the parser gives a position in the statement itself.
    notStarted: error.position !== undefined,
    ...(HAS_DEPENDENTS.test(`${error.code} ${error.routine}`) && { hasDependents: true }),
    advice: adviceFor(error),
  };
}
