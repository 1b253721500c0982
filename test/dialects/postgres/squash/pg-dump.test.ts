import { expect, inject, test } from 'vitest';
import { apply, squash } from '../../../../src/index.js';
import { TestDatabase } from '../../../support/database.js';
import { startServer } from '../../../support/pg-dump.js';
import { TestProject } from '../../../support/project.js';

const HISTORY = [
  `CREATE EXTENSION pg_trgm; CREATE SCHEMA audit;
  CREATE TABLE people (id serial PRIMARY KEY, gone int, name varchar(20) NOT NULL CHECK (name NOT IN ('x', 'y')), "Order" int);
  CREATE TABLE audit.log (id bigint GENERATED ALWAYS AS IDENTITY, what text, size int GENERATED ALWAYS AS (length(what)) STORED);
  CREATE FUNCTION logged() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO audit.log (what) VALUES (NEW.name); RETURN NEW; END $$;
  CREATE TRIGGER logged AFTER INSERT ON people FOR EACH ROW EXECUTE FUNCTION logged();
  INSERT INTO people (name) VALUES ('o''Neil \\'), (E'two\\r\\nlines'), ('deleted');`,

  `ALTER TABLE people RENAME TO users; ALTER TABLE users DROP gone; DELETE FROM users WHERE name = 'deleted';
  CREATE TYPE mood AS ENUM ('ok', 'bad'); CREATE DOMAIN positive AS int CHECK (VALUE > 0);
  CREATE FUNCTION token() RETURNS text LANGUAGE sql AS $$ SELECT 'public.users' $$;
  ALTER TABLE users ADD mood mood DEFAULT 'ok', ADD token text DEFAULT token(), ADD age positive, ADD boss int REFERENCES users;
  UPDATE users SET boss = 3 - id; ALTER TABLE users ADD CHECK (boss > 1) NOT VALID;
  CREATE TABLE kinds (b bool, n numeric, f float8, j jsonb, a text[], x bytea, t timestamptz, i interval, u users);
  INSERT INTO kinds VALUES (true, 1.50, 'NaN', '{"a": "b''"}', '{"a b",NULL}', '\\x00ff', '2020-01-02 03:04+05', '1 month -2 days', NULL),
    (NULL, -1, 1e-300, 'null', '{}', '', 'infinity', '0', NULL);
  CREATE TABLE events (at date NOT NULL, v text) PARTITION BY RANGE (at); CREATE INDEX ON events (v);
  CREATE TABLE events_2020 PARTITION OF events FOR VALUES FROM ('2020-01-01') TO ('2021-01-01');
  INSERT INTO events VALUES ('2020-05-05', 'a');
  CREATE SEQUENCE odd INCREMENT 2 START 5; SELECT setval('odd', 11, false);`,

  `ALTER TYPE mood ADD VALUE 'good' BEFORE 'ok';`,
  `CREATE INDEX CONCURRENTLY ON users USING gin (name gin_trgm_ops);`,

  `CREATE VIEW named AS SELECT id FROM users WHERE name IN ('a', 'b');
  CREATE MATERIALIZED VIEW filled AS SELECT count(*) FROM users; CREATE UNIQUE INDEX ON filled (count);
  CREATE MATERIALIZED VIEW unfilled AS TABLE named WITH NO DATA;
  CREATE TEXT SEARCH CONFIGURATION words (COPY = simple); CREATE STATISTICS together ON id, boss FROM users;
  ALTER TABLE users ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON users TO squash_b USING (name = current_user);
  GRANT SELECT ON users TO squash_b; GRANT INSERT, SELECT ON users TO squash_a WITH GRANT OPTION;
  GRANT UPDATE (name) ON users TO squash_b; REVOKE EXECUTE ON FUNCTION token FROM PUBLIC; GRANT USAGE ON SCHEMA public TO squash_a;
  ALTER DEFAULT PRIVILEGES IN SCHEMA audit GRANT SELECT ON TABLES TO squash_b; ALTER TABLE kinds OWNER TO squash_a;
  CREATE DOMAIN needed AS text NOT NULL; ALTER TABLE kinds ALTER j SET STORAGE EXTERNAL, ALTER n SET STATISTICS 5, SET (toast.autovacuum_enabled = off);
  ALTER TABLE users CLUSTER ON people_pkey; ALTER INDEX people_pkey SET (fillfactor = 70); COMMENT ON INDEX people_pkey IS 'x';
  COMMENT ON TABLE users IS 'Who''s who'; COMMENT ON TRIGGER logged ON users IS 'x';`,
];

function project() {
  const made = new TestProject();
  HISTORY.forEach((up, index) => made.migration(`${index + 1}`, up));
  return made;
}

test('a derived script gives the same dump, with the data', async () => {
  const server = await startServer();
  await new TestDatabase(server.url).query('CREATE ROLE squash_a; CREATE ROLE squash_b');
  const history = project();
  const dump = async () => {
    const { url } = await TestDatabase.create(server.url);
    await apply(history.options({ url }));
    const { stdout } = await server.run('pg_dump', '--exclude-schema=smt_ledger', url);
    return stdout.replace(/^\\(un)?restrict .*/gm, '');
  };
  const before = await dump();
  const { method, notDerived, sql } = await squash(history.options({ to: '5', scratchUrl: server.url }));
  expect([method, notDerived]).toEqual(['derived', null]);
  expect(await dump()).toBe(before);
  expect(sql).not.toMatch(/\bpostgres\b/);
});

test('the same history is derived on the server of `scratch-url`', async () => {
  const { method, notDerived } = await squash(project().options({ to: '5', scratchUrl: inject('server') }));
  expect([method, notDerived]).toEqual(['derived', null]);
});
