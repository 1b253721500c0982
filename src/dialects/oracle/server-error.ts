import { codeOf, messageOf } from '../../core/errors.js';
import { OperationError, type ServerError } from '../dialect.js';
import { offsetAt } from '../sql-text.js';

// The driver turns most of the codes with which a server ends a session into NJS-500.
const KINDS: [RegExp, ServerError['kind']][] = [
  [/^(NJS-(003|5\d\d)|ORA-(00028|0101[24]|0103[34]|01089|0109[02]|0311[34]|03135)|E[A-Z]+)$/, 'connection-lost'],
  [/^ORA-(00054|00060|0402[01]|30006)$/, 'lock-timeout'],
  [/^ORA-(01031|01536|01950|41900)$/, 'denied'],
  // An option, a tablespace, a user or a role that another server may have.
  [/^ORA-(00439|00959|01435|0191[789])$/, 'unavailable'],
];

const NO_BINDS = 'A script has no bind variables. Declare the variable in a PL/SQL block, or use a placeholder.';
const ADVICE: Record<string, string> = {
  'NJS-098': NO_BINDS,
  'ORA-01008': NO_BINDS,
  'NJS-123': 'It ran longer than `statement-timeout`: increase that setting, or make the statement faster.',
  'ORA-01453': 'Put SET TRANSACTION first in its transaction, and do not set `transaction: all`.',
  'ORA-01950': "Have an administrator give the schema's owner a quota: ALTER USER ... QUOTA UNLIMITED ON ...",
};

const OWN_CALL_ADVICE =
  "Another session may hold a lock on one of smt's tables. End that session's transaction, and run again.";

/** The errors of parsing and binding. */
const REJECTED = /^(ORA-(009\d\d|01008|0655[03]|06576)|NJS-098)$/;

/** Whether an error from an `OracleConnection` has one of the codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof OperationError && codes.includes(error.server.code ?? '');
}

export function hasKind(error: unknown, kind: ServerError['kind']): boolean {
  return error instanceof OperationError && error.server.kind === kind;
}

function offsetOf(error: unknown, sql: string): number | undefined {
  const message = messageOf(error);
  const [, line, column] =
    /^ORA-06550: \D+(\d+)\D+(\d+)/.exec(message) ?? /^ORA-06512: [^"\d\n]+(\d+)$/m.exec(message) ?? [];
  if (line !== undefined) return offsetAt(sql, 0, Number(line), column === undefined ? undefined : Number(column));
  // The server counts the bytes that it was sent.
  const bytes = error instanceof Error && 'offset' in error ? Number(error.offset) : 0;
  return bytes > 0 ? Buffer.from(sql).subarray(0, bytes).toString().length : undefined;
}

function missingOf(code: string, message: string, atOffset: string): ServerError['missing'] {
  const kind = code === 'ORA-00904' ? 'column' : /^ORA-(00942|01418|02289|04043|04080)$/.test(code) ? 'object' : null;
  // Only newer servers name a table that they did not find.
  const name =
    /"([^"]+)"(?![.\w"])/.exec(message)?.[1] ?? /^(?:[\w$#]+\.)?([\w$#]+)/.exec(atOffset)?.[1]?.toUpperCase();
  return kind && name ? { kind, name } : undefined;
}

/** `sql` is given for a script's statement, and not for smt's own. */
export function toServerError(error: unknown, sql: string = ''): ServerError {
  const code = codeOf(error) ?? '';
  const lines = messageOf(error)
    .split('\n')
    .filter((line) => line.trim() !== '' && !line.startsWith('Help: '));
  // ORA-06550 gives only the place, and leaves the reason to the next line.
  const [first = '', ...notes] = code === 'ORA-06550' && lines.length > 1 ? lines.slice(1) : lines;
  // When the driver cannot recover a connection it keeps the first error's code, and says so in the message.
  const kind = KINDS.find(([pattern]) => pattern.test(first.startsWith('NJS-500') ? 'NJS-500' : code))?.[1];
  const offset = offsetOf(error, sql);
  const message = first.replace(`${code}: `, '');
  return {
    kind: kind ?? 'error',
    message,
    code: code || undefined,
    offset,
    notes,
    missing: missingOf(code, message, offset === undefined ? '' : sql.slice(offset)),
    advice: code === 'NJS-123' && sql === '' ? OWN_CALL_ADVICE : ADVICE[code],
    // Dynamic SQL in a running block gives the same codes, and ORA-06512 then names the block's line.
    notStarted: sql !== '' && REJECTED.test(code) && !messageOf(error).includes('ORA-06512'),
  };
}
