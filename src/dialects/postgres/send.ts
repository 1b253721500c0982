import type { Query, Row } from '../dialect.js';
import { cancellable } from '../wire/cancel.js';
import { cancelBackend } from './cancel-backend.js';
import type { PostgresConnection } from './connection.js';
import type { Request } from './messages.js';
import { pipeline } from './pipeline.js';

export function send(
  connection: PostgresConnection,
  requests: readonly Request[],
  signal?: AbortSignal,
): Promise<Row[][]> {
  const fallback = (stopped: Promise<true>): Promise<void> => cancelBackend(connection, requests, stopped);
  const run = (): Promise<Row[][]> => pipeline(connection.client, requests, connection.toServerError);
  return cancellable(run, connection.cancel, signal, fallback);
}

/** One statement by itself, in no transaction. */
export async function queryRows(
  connection: PostgresConnection,
  text: string,
  values?: Query['values'],
): Promise<Row[]> {
  return (await send(connection, [{ text, values, keepRows: true }]))[0] ?? [];
}
