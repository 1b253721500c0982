import type { Client } from 'pg';
import { OperationError, type Row } from '../dialect.js';
import { sendMessages } from '../wire/pg-internals.js';
import { encodeRequests, type Request } from './messages.js';
import { toServerError } from './server-error.js';

/**
 * Sends many statements in one round trip. Each goes in its own Parse message, so the server runs exactly one
 * statement per request and gives error positions within it. There is one Sync, at the end: after an error the
 * server skips everything up to it, a COMMIT included.
 */
export async function pipeline(
  client: Client,
  requests: readonly Request[],
  describe: typeof toServerError = toServerError,
): Promise<Row[][]> {
  const results: Row[][] = [];
  const rows: Row[] = [];
  await sendMessages(
    client,
    encodeRequests(requests),
    (row) => requests[results.length]?.keepRows && rows.push(row),
    () => requests[results.push(rows.splice(0)) - 1]?.onDone?.(),
  ).catch((error: unknown) => {
    const failed = requests[Math.min(results.length, requests.length - 1)];
    throw new OperationError(describe(error, failed?.text), failed?.operation);
  });
  if (results.length === requests.length) return results;
  // Something between smt and the server has dropped messages. As after a lost connection, only the ledger knows what ran.
  const error = new Error(`the server answered ${results.length} of ${requests.length} statements`);
  throw new OperationError(describe(error), requests[results.length]?.operation);
}
