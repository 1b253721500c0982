import { OperationError, type Session } from '../dialect.js';
import type { PostgresConnection } from './connection.js';
import { DESCRIBE_SESSION } from './lock.js';
import { queryRows } from './send.js';

// Their queries are omitted: they may contain application data, and this text goes into logs and comments.
const BLOCKERS = `SELECT concat_ws(', ', ${DESCRIBE_SESSION}, state,
    'in a transaction since ' || to_char(xact_start AT TIME ZONE 'UTC', 'HH24:MI:SS "UTC"'))
  FROM pg_catalog.pg_stat_activity WHERE pid = ANY (pg_catalog.pg_blocking_pids($1)) ORDER BY xact_start LIMIT 3`;

const LOCKED_TABLES = `SELECT format('%s is locked by %s.', relation::regclass, ${DESCRIBE_SESSION})
  FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE granted AND mode = 'AccessExclusiveLock' AND locktype = 'relation'
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database()) AND pid <> pg_backend_pid()
  ORDER BY relation LIMIT 3`;

/** Reading a table's definition waits for whoever has locked it. This adds their names to the timeout. */
export async function withLockedTables(error: unknown, read: Session['read']): Promise<unknown> {
  if (!(error instanceof OperationError) || error.server.kind !== 'lock-timeout') return error;
  const [rows = []] = await read([{ text: LOCKED_TABLES }]).catch(() => []);
  return new OperationError({ ...error.server, notes: rows.map(([note]) => note ?? '') }, error.operation);
}

/** Finds the sessions that block a statement, through a second connection that is opened only when needed. */
export class BlockerMonitor {
  #connection: Promise<PostgresConnection> | undefined;
  #closed = false;

  constructor(
    private readonly watched: PostgresConnection,
    private readonly pid: number,
  ) {}

  /** Never fails: if the server has no free connection, the list is empty. */
  async blockers(): Promise<string[]> {
    // It may be asked while its session is being replaced, and a connection opened then would never be closed.
    if (this.#closed) return [];
    try {
      const connection = await (this.#connection ??= this.watched.sibling?.());
      return connection ? (await queryRows(connection, BLOCKERS, [this.pid])).map(([text]) => text ?? '') : [];
    } catch {
      return [];
    }
  }

  close(): void {
    this.#closed = true;
    void this.#connection?.then((connection) => connection.close()).catch(() => {});
  }
}
