import type { Query, Timeouts } from '../dialect.js';
import { quoteIdentifier } from '../wire/identifier.js';
import type { MigrationLock } from './lock.js';

/** The users of a fresh session. They differ where a role is set for the login. */
export interface Identity {
  sessionUser: string;
  role: string;
  /** A pooler applies the login's settings with SET, so RESET ALL takes them away. */
  poolerSettings?: Record<string, string>;
}

/** Until the transaction ends. The login may see and cancel its own sessions, and its default role may not. */
export const AS_LOGIN: Query = { text: `SELECT pg_catalog.set_config('role', 'none', true)` };

/** Until the transaction ends, undoes the settings with which a script could misdirect or break a ledger write. */
export function asConnected({ sessionUser, role }: Identity): Query {
  return {
    text: `SELECT pg_catalog.set_config('search_path', 'pg_catalog, pg_temp', true),
      pg_catalog.set_config('statement_timeout', '0', true), pg_catalog.set_config('client_encoding', 'UTF8', true),
      CASE WHEN session_user OPERATOR(pg_catalog.<>) $1 THEN pg_catalog.set_config('session_authorization', $1, true) END,
      pg_catalog.set_config('role', $2, true)`,
    values: [sessionUser, role],
  };
}

/** Until the transaction ends, where the server has it. By default, compressing a large script takes longer than running it. */
export const FAST_COMPRESSION: Query = {
  text: `SELECT set_config(name, 'lz4', true) FROM pg_settings
    WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)`,
};

/** What DISCARD ALL does, but for releasing the migration lock, and in a form that a transaction allows. */
export function reset({ sessionUser, role, poolerSettings = {} }: Identity, lock: MigrationLock): Query[] {
  return [
    // PGlite has no default to go back to, so the user is named.
    { text: `SET SESSION AUTHORIZATION ${quoteIdentifier(sessionUser)}` },
    ...[
      'RESET ALL',
      role === 'none' ? 'SET ROLE NONE' : `SET ROLE ${quoteIdentifier(role)}`,
      'CLOSE ALL',
      'DEALLOCATE ALL',
      'UNLISTEN *',
      'DISCARD TEMP',
      'DISCARD SEQUENCES',
    ].map((text) => ({ text })),
    ...Object.entries(poolerSettings).map((values) => ({
      text: 'SELECT pg_catalog.set_config($1, $2, false)',
      values,
    })),
    ...lock.keptAcross({ text: 'SELECT pg_catalog.pg_advisory_unlock_all()' }),
  ];
}

/** Besides the timeouts: a server should soon notice a runner that was killed or cut off, and release its locks. */
export function limits({ lockMs, statementMs }: Timeouts, checksClient: boolean): Query {
  const settings = {
    ...(lockMs > 0 && { lock_timeout: lockMs }),
    ...(statementMs > 0 && { statement_timeout: statementMs }),
    ...(checksClient && {
      client_connection_check_interval: 1000,
      tcp_keepalives_idle: 60,
      tcp_keepalives_interval: 10,
    }),
  };
  return {
    text: `SELECT ${Object.entries(settings)
      .map(([name, value]) => `pg_catalog.set_config('${name}', '${value}', false)`)
      .join(', ')}`,
  };
}

const INERT =
  /^(CREATE\s+((UNIQUE\s+)?INDEX|TABLE|TYPE|SEQUENCE|(OR\s+REPLACE\s+)?VIEW)|COMMENT\s+ON|DROP\s+(TABLE|INDEX|VIEW)|GRANT|REVOKE)\s/i;

/** Whether a statement runs no code and leaves nothing in the session, provided that there are no event triggers. */
export function isInert(sql: string): boolean {
  return (
    INERT.test(sql) &&
    !/pg_temp/i.test(sql) &&
    !/^CREATE\s+TABLE\b[^]*\b(SELECT|VALUES|EXECUTE|TABLE|PARTITION\s+OF)\b/i.test(sql)
  );
}

export function changesDefaults(sql: string): boolean {
  return /\bALTER\s+(DATABASE|ROLE|USER)\b[^;]*\b(RE)?SET\b/i.test(sql);
}

/**
 * Applies the defaults that a migration set for the database or the role, as a new connection would. Otherwise the next
 * migration would behave differently in this run than in a separate run. Settings from the login have priority. A
 * setting that is hidden from this role is not in pg_settings, so its error is caught. An invalid default is skipped,
 * as it is for a new connection.
 */
export const ADOPT_DEFAULTS: Query = {
  text: `DO $$ DECLARE d record; BEGIN FOR d IN SELECT name, value FROM (
    SELECT DISTINCT ON (lower(name)) name, value FROM (
      SELECT split_part(item, '=', 1), substr(item, strpos(item, '=') + 1), setrole, setdatabase
      FROM pg_db_role_setting, unnest(setconfig) AS item
      WHERE setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = session_user))
      UNION ALL SELECT name, boot_val, NULL, NULL FROM pg_settings WHERE source IN ('database', 'user', 'database user')
    ) AS candidates (name, value, setrole, setdatabase)
    ORDER BY lower(name), setrole DESC NULLS LAST, setdatabase DESC) AS defaults
    WHERE name <> ALL ('{role,client_encoding,default_transaction_read_only}') AND NOT EXISTS (
      SELECT FROM pg_settings s WHERE lower(s.name) = lower(defaults.name)
        AND (context <> 'user' OR source IN ('client', 'session')))
    LOOP
      BEGIN PERFORM set_config(d.name, d.value, false);
      EXCEPTION WHEN insufficient_privilege OR cant_change_runtime_param OR invalid_parameter_value OR undefined_object THEN NULL;
      END;
    END LOOP; END $$`,
};

export const SETTLE_ALL: Query = { text: 'SET CONSTRAINTS ALL IMMEDIATE' };

/** `SET CONSTRAINTS ALL` cannot be undone, so between migrations in one transaction each constraint is named. */
export const SETTLE_BY_NAME: Query = {
  text: `DO $$ DECLARE c record; BEGIN
    IF NOT EXISTS (SELECT FROM pg_catalog.pg_constraint WHERE condeferrable) THEN RETURN; END IF;
    FOR c IN SELECT pg_catalog.format('%s.%I', connamespace::regnamespace, conname) AS name,
        pg_catalog.bool_and(condeferred) AS deferred
      FROM pg_catalog.pg_constraint
      WHERE pg_catalog.has_schema_privilege(connamespace, 'USAGE') AND NOT pg_catalog.pg_is_other_temp_schema(connamespace)
      GROUP BY connamespace, conname HAVING pg_catalog.bool_and(condeferrable)
    LOOP
      EXECUTE 'SET CONSTRAINTS ' || c.name || ' IMMEDIATE';
      IF c.deferred THEN EXECUTE 'SET CONSTRAINTS ' || c.name || ' DEFERRED'; END IF;
    END LOOP; END $$`,
};
