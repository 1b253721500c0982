import { expect, test } from 'vitest';
import { compile } from '../../../../src/dialects/postgres/compile.js';
import { classifier } from '../../../../src/dialects/postgres/squash/classify.js';
import { script } from '../../../support/project.js';

const routine = (body) => `CREATE FUNCTION s.f() RETURNS void LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$;`;
const MONTHLY = routine(`EXECUTE 'CREATE TABLE t' || to_char(now(), 'MM') || ' ()'`);

test.each([
  ['copied', `CREATE ROLE app LOGIN PASSWORD 'set'`],
  ['copied', 'GRANT reader TO app'],
  [
    'copied',
    `DO $$ BEGIN IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'app') THEN CREATE ROLE app; END IF; END $$`,
  ],
  ['obstacle', 'DO $$ BEGIN CREATE ROLE app; GRANT SELECT ON t TO app; END $$'],
  ['obstacle', 'ALTER ROLE app SET search_path = s'],
  ['obstacle', 'DROP ROLE app'],
  ['obstacle', 'ALTER DATABASE app SET work_mem = 1024'],
  ['obstacle', `${routine('CREATE ROLE app')} SELECT s.f()`],
  ['derived', routine('CREATE ROLE app')],
  ['obstacle', `${MONTHLY} SELECT s.f()`],
  ['derived', `${MONTHLY} SELECT 'f'`],
  ['obstacle', `INSERT INTO t SELECT 1 WHERE current_database() = 'app'`],
  ['derived', `INSERT INTO t (version) VALUES ('current_database()')`],
  ['derived', 'CREATE POLICY own ON t USING (name = current_user)'],
  ['obstacle', 'INSERT INTO t VALUES (current_date + 30)'],
  ['derived', 'INSERT INTO t VALUES (now())'],
  ['derived', 'UPDATE t SET day = current_date'],
  ['obstacle', 'REVOKE ALL ON t FROM anon'],
  ['obstacle', 'REVOKE ALL ON t FROM PUBLIC, anon'],
  ['derived', 'REVOKE ALL ON FUNCTION f FROM PUBLIC'],
  ['obstacle', 'ALTER DEFAULT PRIVILEGES FOR ROLE deploy GRANT SELECT ON TABLES TO app'],
  ['derived', 'ALTER DEFAULT PRIVILEGES IN SCHEMA s GRANT SELECT ON TABLES TO app'],
  ['obstacle', 'ALTER TABLE t OWNER TO admin'],
  ['derived', 'ALTER TABLE admin OWNER TO app'],
  ['obstacle', 'INSERT INTO t SELECT id FROM auth.users'],
  ['derived', 'ALTER TABLE t ADD FOREIGN KEY (id) REFERENCES auth.users'],
])('%s: %s', (kind, sql) => {
  const program = compile(script(sql));
  expect(classifier([program], 'admin', ['users'])(program.statements.at(-1)).kind).toBe(kind);
});
