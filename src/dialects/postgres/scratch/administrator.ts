import type { Query, Row, Session } from '../../dialect.js';
import type { Identity } from '../session-state.js';

/** Gives the user, role and search path from before. The path is resolved first, since the user's name may be part of it. */
function become({ sessionUser, role }: Identity): Query {
  return {
    text: `SELECT pg_catalog.set_config('smt.script_identity', pg_catalog.json_build_array(session_user,
        pg_catalog.current_setting('role'), pg_catalog.current_setting('search_path'))::text, false),
      pg_catalog.set_config('search_path', coalesce((SELECT pg_catalog.string_agg(pg_catalog.quote_ident(s), ', ')
        FROM pg_catalog.unnest(pg_catalog.current_schemas(false)) s), ''), false),
      pg_catalog.set_config('session_authorization', $1, false), pg_catalog.set_config('role', $2, false)`,
    values: [sessionUser, role],
  };
}

const GO_BACK = `SELECT pg_catalog.set_config('session_authorization', was->>0, false),
    pg_catalog.set_config('role', was->>1, false), pg_catalog.set_config('search_path', was->>2, false)
  FROM CAST(coalesce($1, pg_catalog.current_setting('smt.script_identity', true)) AS json) was`;

/** Switches a session from the scripts' role to the administrator and back, and keeps its other settings. */
export class Administrator {
  constructor(
    private readonly send: Session['read'],
    private readonly identity: Identity,
  ) {}

  /** One round trip. If a query fails, the change of user is rolled back with it. */
  async ask(queries: Query[]): Promise<Row[][]> {
    if (queries.length === 0) return [];
    return (await this.send([become(this.identity), ...queries, { text: GO_BACK, values: [null] }])).slice(1, -1);
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    const [[[was = null] = []] = []] = await this.send([become(this.identity)]);
    const result = await work();
    await this.send([{ text: GO_BACK, values: [was] }]);
    return result;
  }
}
