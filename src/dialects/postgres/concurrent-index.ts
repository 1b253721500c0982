import { OperationError, type Query, type StatementOperation } from '../dialect.js';
import type { PostgresConnection } from './connection.js';
import type { Request } from './messages.js';
import { queryRows } from './send.js';

const NAME = String.raw`(?:"(?:[^"]|"")+"|[^\s".(]+)`;
const CREATE = new RegExp(
  String.raw`^CREATE\s+(?:UNIQUE\s+)?INDEX\s+(?:CONCURRENTLY\s+)?(IF\s+NOT\s+EXISTS\s+)?(?:(${NAME})\s+)?ON\s+(?:ONLY\s+)?(${NAME}(?:\.${NAME})?)`,
  'i',
);

// An index that somebody is building right now is invalid too.
const INVALID = `SELECT indexrelid::pg_catalog.regclass FROM pg_catalog.pg_index JOIN pg_catalog.pg_class c ON c.oid = indexrelid
  WHERE NOT indisvalid AND relkind = 'i' AND indexrelid NOT IN (SELECT index_relid FROM pg_catalog.pg_stat_progress_create_index)`;
const OF_STATEMENT = `${INVALID} AND indrelid = pg_catalog.to_regclass($1)
  AND CASE WHEN $2::text IS NULL THEN relname ~ '_idx[0-9]*$' ELSE relname = (pg_catalog.parse_ident($2))[1]::name END`;

// Not in dollar quotes, or the line of its error would be taken for a line of the script.
const WITH_LEFTOVER = `DO 'DECLARE leftover text := pg_catalog.current_setting(''smt.invalid_index''); BEGIN IF leftover <> '''' THEN`;

function findLeftover(table: string, index: string | null): Query {
  const text = `SELECT pg_catalog.set_config('smt.invalid_index', coalesce((${OF_STATEMENT} LIMIT 1)::text, ''), true)`;
  return { text, values: [table, index] };
}

export function isConcurrentIndexWork({ statement, sql }: StatementOperation): boolean {
  return (
    statement.role === 'standalone' &&
    /^(CREATE\s+(UNIQUE\s+)?INDEX|DROP\s+INDEX|(REINDEX|ALTER\s+TABLE)\b[^]*\bCONCURRENTLY)\b/i.test(sql)
  );
}

/** A plain CREATE INDEX IF NOT EXISTS would accept the invalid index that a failed concurrent build left. */
export function refuseInvalidIndex(sql: string): Request[] {
  const [, ifNotExists, index, table] = CREATE.exec(sql) ?? [];
  if (!ifNotExists || index === undefined || table === undefined) return [];
  const text = `${WITH_LEFTOVER} RAISE ''index % exists, but is invalid'', leftover; END IF; END'`;
  return [findLeftover(table, index), { text }];
}

/** What a concurrent build does first, for a plain build that takes its place in a transaction. */
export function dropInvalidIndex(sql: string): Query[] {
  const [, , index = null, table] = CREATE.exec(sql) ?? [];
  const text = `${WITH_LEFTOVER} EXECUTE ''DROP INDEX '' || leftover; END IF; END'`;
  return table === undefined ? [] : [findLeftover(table, index), { text }];
}

async function dropLeftovers(
  connection: PostgresConnection,
  sql: string,
  onNotice: (message: string) => void,
): Promise<void> {
  const [, , index = null, table] = CREATE.exec(sql) ?? [];
  const reindexed = `${INVALID} AND relname ~ '_cc(new|old)[0-9]*$' AND pg_catalog.pg_has_role(relowner, 'USAGE') AND relnamespace <> 99`;
  const found =
    table !== undefined
      ? await queryRows(connection, OF_STATEMENT, [table, index])
      : /^REINDEX/i.test(sql)
        ? await queryRows(connection, reindexed)
        : [];
  for (const [name] of found) {
    await queryRows(connection, `DROP INDEX CONCURRENTLY ${name}`);
    onNotice(`Dropped the invalid index ${name}, which a failed concurrent build had left.`);
  }
}

/**
 * A concurrent build blocks no other session, so it may wait for its locks. A failed build leaves an invalid index,
 * which slows writes and satisfies IF NOT EXISTS. That index is dropped after a failure and before a retry.
 */
export async function runConcurrently(
  connection: PostgresConnection,
  operation: StatementOperation,
  { lockTimeoutMs, onNotice, run }: { lockTimeoutMs: number; onNotice(message: string): void; run(): Promise<void> },
): Promise<void> {
  // A timeout that the script set itself is kept.
  const lift = `SELECT pg_catalog.set_config(name, '0', false) FROM pg_catalog.pg_settings WHERE name = 'lock_timeout' AND setting = $1`;
  const cleanUp = (): Promise<void> => dropLeftovers(connection, operation.sql, onNotice);
  await cleanUp().catch((error: unknown) =>
    Promise.reject(error instanceof OperationError ? new OperationError(error.server, operation) : error),
  );
  const lifted = (await queryRows(connection, lift, [lockTimeoutMs])).length > 0;
  const restore = async (): Promise<unknown> => lifted && queryRows(connection, `SET lock_timeout = ${lockTimeoutMs}`);
  try {
    await run();
  } catch (error) {
    // Dropping waits for the transactions that the build waited for, and a cancelled run has no time for that.
    await restore()
      .then(() => queryRows(connection, `SET lock_timeout = '1s'`))
      .then(cleanUp)
      .catch(() => {});
    throw error;
  }
  await restore();
}
