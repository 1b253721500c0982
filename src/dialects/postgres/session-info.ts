import type { ServerInfo } from '../dialect.js';
import type { SearchPath } from '../schemas.js';
import { backendKey } from '../wire/pg-internals.js';
import type { PostgresConnection } from './connection.js';
import type { Request } from './messages.js';
import { namesInPath } from './schemas.js';
import { send } from './send.js';
import { AS_LOGIN, type Identity } from './session-state.js';

export interface SessionInfo {
  server: ServerInfo;
  identity: Identity;
  pid: number;
  /** Whether the connection's key is not its backend's, which means that a pooler is in between. */
  pooled: boolean;
  /** Whether the server can notice during a statement that its client has gone. */
  checksClient: boolean;
  hasEventTriggers: boolean;
  searchPath: SearchPath;
}

const WHO_AND_WHERE = `SELECT pg_catalog.current_setting('server_version'), current_user, session_user,
  pg_catalog.current_setting('role'), pg_catalog.pg_backend_pid(), pg_catalog.version(),
  EXISTS (SELECT FROM pg_catalog.pg_event_trigger)`;
// A pooler applies the login's settings with SET.
const SEARCH_PATH = `SELECT setting, source IN ('client', 'session'),
    EXISTS (SELECT FROM pg_catalog.pg_namespace WHERE nspname = current_user), coalesce(pg_catalog.current_schema(), '')
  FROM pg_catalog.pg_settings WHERE name = 'search_path'`;
const SESSION_ID = `SELECT pid::text || ' ' || extract(epoch FROM backend_start)::text
  FROM pg_catalog.pg_stat_get_activity(pg_catalog.pg_backend_pid())`;

/** Reads the server's version and the session's identity, and closes the connection if that fails. */
export async function readSessionInfo(connection: PostgresConnection): Promise<SessionInfo> {
  try {
    const asking = (text: string): Request => ({ text, keepRows: true });
    const requests = [asking(SEARCH_PATH), asking(WHO_AND_WHERE), AS_LOGIN, asking(SESSION_ID)];
    const [path = '', isNamed, hasOwnSchema, current, ...row] = (await send(connection, requests)).flat(2).map(String);
    const [version = '', user = '', sessionUser = '', role = '', pid, build = '', triggers, sessionId = ''] = row;
    const [schema = ''] = namesInPath(path).flatMap((name) =>
      name === '$user' ? (hasOwnSchema === 't' ? user : []) : name.startsWith('pg_') ? [] : name,
    );
    connection.sessionId = sessionId;
    const pooled = Number(pid) !== backendKey(connection.client).processID;
    return {
      server: {
        product: connection.product,
        version: version.replace(/ .*/, ''),
        user,
        sessionId,
        ...(user !== sessionUser && { login: sessionUser }),
      },
      identity: { sessionUser, role, poolerSettings: pooled ? connection.loginSettings : undefined },
      pid: Number(pid),
      pooled,
      searchPath: { schema, named: isNamed === 't', ...(current && current !== schema && { fallback: current }) },
      hasEventTriggers: triggers === 't',
      checksClient: Number.parseInt(version) >= 14 && build.includes('linux'),
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
