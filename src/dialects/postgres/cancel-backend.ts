import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import type { PostgresConnection } from './connection.js';
import type { Request } from './messages.js';
import { pipeline } from './pipeline.js';
import { AS_LOGIN } from './session-state.js';

/** How long a cancel request has to take effect before a second connection is opened. */
const GRACE_MS = 1000;
const AGAIN_MS = 200;
const TIMEOUT_MS = 2000;

const ACTIVE = `FROM pg_catalog.pg_stat_activity
  WHERE pid::text || ' ' || extract(epoch FROM backend_start)::text = $1 AND state = 'active' AND pid <> pg_catalog.pg_backend_pid()`;
const RUNNING = `SELECT query, extract(epoch FROM query_start)::text ${ACTIVE}`;
const CANCEL = `SELECT pg_catalog.pg_cancel_backend(pid) ${ACTIVE} AND extract(epoch FROM query_start)::text = $2`;

/** A pooler may have given the backend to another client, so it must be running one of these very requests. */
async function cancelOnce(client: Client, sessionId: string, requests: readonly Request[]): Promise<void> {
  const [, rows] = await pipeline(client, [AS_LOGIN, { text: RUNNING, values: [sessionId], keepRows: true }]);
  const [query, start] = rows?.[0] ?? [];
  // The server shows only the start of a long statement.
  if (query && start && requests.some(({ text }) => text.startsWith(query)))
    await pipeline(client, [AS_LOGIN, { text: CANCEL, values: [sessionId, start] }]);
}

/** Cancels through a second connection, for a proxy that drops the cancel request, as RDS Proxy does. Never fails. */
export async function cancelBackend(
  connection: PostgresConnection,
  requests: readonly Request[],
  stopped: Promise<true>,
): Promise<void> {
  const { sibling, sessionId } = connection;
  const stopsWithin = (ms: number): Promise<boolean> => Promise.race([stopped, sleep(ms, false, { ref: false })]);
  if (!sibling || sessionId === undefined || (await stopsWithin(GRACE_MS))) return;
  const opening = sibling().catch(() => undefined);
  try {
    const other = await Promise.race([stopped, opening]);
    if (other === true || other === undefined) return;
    do {
      // A pending cancel could stop the next query, so it is awaited. The timeout is for a full pool, which never
      // answers.
      const attempt = cancelOnce(other.client, sessionId, requests).catch(() => {});
      await Promise.race([attempt, stopped.then(() => sleep(TIMEOUT_MS, undefined, { ref: false }))]);
    } while (!(await stopsWithin(AGAIN_MS)));
  } finally {
    void opening.then((other) => other?.close()).catch(() => {});
  }
}
