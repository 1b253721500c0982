import type { Client } from 'pg';
import type { SmtError } from '../../core/errors.js';
import type { Target } from '../../core/target.js';
import type { SessionOptions } from '../dialect.js';
import { requestCancel } from '../wire/cancel.js';
import { addressesOf } from '../wire/tcp.js';
import { connectionParams, isSocket, type PostgresParams, type ServerKind, type Server } from './params/params.js';
import {
  cannotConnect,
  dependsOnTls,
  lacksTls,
  shouldTryNextServer,
  serverLabel,
  shortMessageOf,
  WrongServerKind,
  type ConnectFailure,
} from './connect-failure.js';
import type { PostgresConnection } from './connection.js';
import { logIn, loginSettings, type Route } from './login.js';

const SERVER_KIND = `SELECT CASE WHEN pg_catalog.pg_is_in_recovery() THEN 'standby' ELSE 'primary' END AS kind,
  CASE WHEN pg_catalog.current_setting('transaction_read_only')::bool THEN 'read-only' ELSE 'read-write' END AS access`;

function routesTo(server: Server, { tls }: PostgresParams): Route[] {
  if (tls === undefined || isSocket(server)) return [{ server }];
  if (tls.mode === 'allow') return [{ server }, { server, tls }];
  return tls.mode === 'prefer' ? [{ server, tls }, { server }] : [{ server, tls }];
}

async function requireServerKind(client: Client, role: ServerKind): Promise<void> {
  if (role === 'any') return;
  try {
    const [found] = (await client.query<{ kind: ServerKind; access: ServerKind }>(SERVER_KIND)).rows;
    if (found?.kind === role || found?.access === role) return;
    const next = 'Add the right server to the list of hosts, or change `target_session_attrs`.';
    throw new WrongServerKind(
      `it is a ${found?.access} ${found?.kind}, and \`target_session_attrs\` asks for ${role}`,
      next,
    );
  } catch (error) {
    await client.end();
    throw error;
  }
}

function connectionOf(client: Client, params: PostgresParams, route: Route): PostgresConnection {
  return {
    client,
    product: 'PostgreSQL',
    loginSettings: loginSettings(params),
    // It must reach the same server with the same TLS settings, so no other host is tried.
    async sibling(database = params.database) {
      const other = { ...params, database };
      const sibling = await logIn(other, route).catch((error: unknown) => {
        throw cannotConnect({ server: route.server, encrypted: route.tls !== undefined, error });
      });
      return connectionOf(sibling, other, route);
    },
    cancel: () => requestCancel(client),
    close: () => client.end(),
  };
}

function warnOfPlainText({ server, tls }: Route, previous: ConnectFailure | undefined, options: SessionOptions): void {
  if (tls || previous?.server !== server || !previous.encrypted || lacksTls(previous.error)) return;
  options.onWarning(
    `The connection to ${serverLabel(server)} is not encrypted, since it failed with TLS: ${shortMessageOf(previous.error)}. ` +
      'Set sslmode=require to refuse unencrypted connections, or sslmode=disable if you do not want TLS.',
  );
}

/** As in libpq, each address of a name is a server of its own. Names are looked up only as they are needed. */
async function* eachAddress({ servers, timeoutMs }: PostgresParams, failures: ConnectFailure[]): AsyncIterable<Server> {
  for (const server of servers) {
    try {
      yield* isSocket(server) ? [server] : (await addressesOf(server.host, timeoutMs)).map((ip) => ({ ...server, ip }));
    } catch (error) {
      failures.push({ server, encrypted: true, error });
    }
  }
}

export async function connectToServer(target: Target, options: SessionOptions): Promise<PostgresConnection> {
  const params = connectionParams(target, options);
  const roles: ServerKind[] = params.role === 'prefer-standby' ? ['standby', 'any'] : [params.role];
  const failures: ConnectFailure[] = [];
  const failure = (): SmtError => cannotConnect(failures.pop() as ConnectFailure, failures);
  for (const role of roles) {
    for await (const server of eachAddress(params, failures)) {
      for (const route of routesTo(server, params)) {
        try {
          const client = await logIn(params, route);
          await requireServerKind(client, role);
          warnOfPlainText(route, failures.at(-1), options);
          return connectionOf(client, params, route);
        } catch (error) {
          // With sslmode=allow, what the server said without TLS is the reason, if it has no TLS to offer.
          if (lacksTls(error) && params.tls?.mode === 'allow') break;
          failures.push({ server, encrypted: route.tls !== undefined, error });
          if (!dependsOnTls(error)) break;
        }
      }
      if (!shouldTryNextServer(failures.at(-1)?.error)) throw failure();
    }
  }
  throw failure();
}
