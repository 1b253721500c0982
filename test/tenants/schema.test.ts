import { expect, test } from 'vitest';
import { rolesSql } from '../../src/dialects/postgres/roles.js';
import { apply, baseline, drift, plan, preview, rollback, status } from '../../src/index.js';
import { failure, names } from '../support/project.js';
import { withSchemas } from '../support/schemas.js';

test('each schema has its own tables, ledger and drift, and one that is missing is created', async () => {
  const { project, of, holders } = await withSchemas();
  for (const schema of ['acme', 'bolt', 'New "one"'])
    expect(names((await apply(of(schema))).applied)).toEqual(['1_invoice']);
  expect(await holders('invoice')).toEqual(['New "one"', 'acme', 'bolt']);
  expect(await holders('smt_migrations')).toEqual(['New "one"', 'acme', 'bolt']);
  await project.db.query('CREATE TABLE public.other (); ALTER TABLE bolt.invoice ADD note text');
  expect(await drift(of('acme'))).toEqual({ drift: [], driftNote: null });
  expect(await drift(of('New "one"'))).toEqual({ drift: [], driftNote: null });
  expect(names((await failure(drift(of('bolt')))).result.drift)).toEqual(['bolt.invoice.note']);
  expect((await drift(of('bolt', { driftIgnore: ['column invoice.n*'] }))).drift).toEqual([]);
  await rollback(of('acme', { steps: 1 }));
  expect(await holders('invoice')).toEqual(['New "one"', 'bolt']);
});

test('each schema has its own lock', async () => {
  const { project, of } = await withSchemas('CREATE TABLE gate ()');
  project.migration('2', `DO $$ BEGIN IF current_schema() = 'acme' THEN LOCK public.gate; END IF; END $$`);
  const holder = await project.db.session();
  await holder.query('BEGIN; LOCK gate');
  const waiting = apply(of('acme', { lockTimeout: '0' }));
  await project.db.untilRunning('LOCK public.gate');
  expect((await apply(of('bolt', { lockWait: '0' }))).current).toBe('2');
  expect((await failure(apply(of('acme', { lockWait: '0' })))).code).toBe('locked');
  await holder.query('COMMIT');
  await waiting;
});

test('a script that resets the search path stays in the schema', async () => {
  const { project, of, holders } = await withSchemas();
  project.migration(
    '2',
    'SET search_path = public; RESET search_path; CREATE TABLE a (); RESET ALL; CREATE TABLE b ();',
  );
  project.migration('3', 'SET search_path = public;').tables('4_c');
  await apply(of('acme'));
  expect([await holders('a'), await holders('b'), await holders('c')]).toEqual([['acme'], ['acme'], ['acme']]);
});

test('a name that the schema lacks never changes an object further along the search path', async () => {
  const { project, of } = await withSchemas(`CREATE TABLE users (id int); INSERT INTO users VALUES (1);
    CREATE INDEX by_id ON users (id); CREATE TYPE mood AS ENUM (); CREATE FUNCTION f(int) RETURNS int RETURN 1`);
  for (const sql of [
    'DROP TABLE IF EXISTS invoice, users',
    'ALTER TABLE /* the old one */ ONLY "users" DROP id',
    'WITH gone AS (DELETE FROM users RETURNING id) SELECT 1',
    'UPDATE users SET id = 2',
    'WITH own AS (UPDATE invoice SET id = 1) INSERT INTO users VALUES (2)',
    'INSERT INTO invoice VALUES (1); INSERT INTO invoice VALUES (2); INSERT INTO users VALUES (2)',
    'GRANT SELECT (id) ON users TO PUBLIC',
    `COMMENT ON TABLE users IS 'x'`,
    'TRUNCATE users',
    'CREATE INDEX CONCURRENTLY ON users (id)',
    'DROP INDEX CONCURRENTLY IF EXISTS by_id',
    'DROP TYPE IF EXISTS mood',
    'DROP FUNCTION IF EXISTS f(int)',
  ]) {
    project.migration('2', sql);
    expect((await failure(apply(of('acme')))).message, sql).toMatch(
      /is not in the schema acme, so this would change public\./,
    );
  }
  project.migration(
    '2',
    'CREATE TABLE users AS SELECT * FROM users; UPDATE users SET id = 2; INSERT INTO public.users VALUES (3)',
  );
  await apply(of('acme'));
  expect(await project.db.column('SELECT id FROM public.users UNION ALL SELECT id FROM acme.users')).toEqual([1, 3, 2]);
});

test('nor does a DO block, unless its conditions skip the statement or it names the schema', async () => {
  const { project, of } = await withSchemas('CREATE TABLE users (id int); INSERT INTO users VALUES (1)');
  const exists = `EXISTS (SELECT FROM pg_tables WHERE tablename = 'users'`;
  for (const sql of [
    'DO $$ BEGIN DELETE FROM users; END $$',
    `DO $$ BEGIN IF ${exists}) THEN ALTER TABLE users DROP id; END IF; END $$`,
    `DO LANGUAGE plpgsql $a$ BEGIN EXECUTE format('DROP TABLE IF EXISTS users %s', 'CASCADE'); END $a$`,
    `DO 'BEGIN /* all */ UPDATE users SET id = CASE WHEN true THEN 2 ELSE 3 END; END'`,
  ]) {
    project.migration('2', sql);
    expect((await failure(apply(of('acme')))).message, sql).toContain('would change public.users');
  }
  project.migration(
    '2',
    `DO $$ BEGIN IF ${exists} AND schemaname = current_schema()) THEN DROP TABLE users; END IF; END $$;
    DO $$ BEGIN CREATE TABLE users AS SELECT * FROM users; UPDATE users SET id = 2; END $$;
    DO $$ BEGIN INSERT INTO public.users VALUES (3); END $$`,
  );
  await apply(of('acme'));
  expect(await project.db.column('SELECT id FROM public.users UNION ALL SELECT id FROM acme.users')).toEqual([1, 3, 2]);
});

test('a pattern, or the name of a schema in another case, does not become a new schema', async () => {
  const { of, holders } = await withSchemas();
  expect((await failure(apply(of('a*')))).advice).toContain('`tenants`');
  expect((await failure(apply(of('acme,bolt')))).advice).toContain('`tenants`');
  expect((await failure(apply(of('ACME')))).message).toBe('The schema ACME does not exist, but acme does.');
  expect(await holders('invoice')).toEqual([]);
});

test('a ledger from before `schema` is not left behind, and the SQL that moves it works', async () => {
  const { project, of } = await withSchemas();
  await apply(project.options({ url: `${project.db.url}?search_path=acme` }));
  await project.db.query(`DELETE FROM smt_ledger.smt_state WHERE name = 'search-path'`);
  const { code, detail } = await failure(plan(of('acme')));
  expect(code).toBe('ledger-elsewhere');
  expect((await status(of('acme', { ledgerSchema: 'smt_ledger' }))).pending).toEqual([]);
  expect((await failure(apply(of('bolt', { ledgerSchema: 'smt_ledger' })))).code).toBe('other-schema');
  await apply(of('bolt'));
  await project.db.query(detail);
  project.tables('2_item');
  expect(await apply(of('acme'))).toMatchObject({ applied: [{ name: '2_item' }], drift: [] });
});

test('a renamed schema keeps its ledger, and has no drift', async () => {
  const { project, of } = await withSchemas();
  await apply(of('acme'));
  await project.db.query('ALTER SCHEMA acme RENAME TO apex');
  project.tables('2_item');
  expect(await apply(of('apex'))).toMatchObject({ applied: [{ name: '2_item' }], drift: [] });
  expect(await drift(of('apex'))).toEqual({ drift: [], driftNote: null });
});

test('after a rename, drift and apply say that drift from before is not known', async () => {
  const { project, of } = await withSchemas();
  await apply(of('acme'));
  await project.db.query('CREATE TABLE acme.by_hand (); ALTER SCHEMA acme RENAME TO apex');
  const { driftNote } = await drift(of('apex'));
  expect(driftNote).toMatch(/^Drift is not known: .* another name/);
  project.tables('2_item');
  await apply(of('apex', { onDrift: 'fail' }));
  expect(project.events).toContainEqual(expect.objectContaining({ type: 'warning', message: driftNote }));
});

test('a role that may not use the schema does not migrate the next one in the path', async () => {
  const { project, of } = await withSchemas();
  const { url } = await project.db.role('GRANT ALL ON SCHEMA public, bolt TO ROLE_NAME');
  expect((await failure(apply(of('acme', { url, ledgerSchema: 'bolt' })))).code).toBe('no-schema');
  expect(await project.db.tables()).toEqual([]);
});

test('a rehearsal has the shared tables and extensions, and reports on the schema', async () => {
  const { project, of } = await withSchemas('CREATE EXTENSION citext; CREATE TABLE plans (id int PRIMARY KEY)');
  project.migration(
    '1_invoice',
    'CREATE TABLE invoice (id int PRIMARY KEY, mail citext, note text);',
    'DROP TABLE invoice;',
  );
  await apply(of('acme'));
  await apply(of('bolt'));
  await project.db.query(`INSERT INTO acme.invoice VALUES (1, NULL, 'x')`);
  project.migration('2', 'ALTER TABLE invoice ADD plan int REFERENCES plans;', 'ALTER TABLE invoice DROP plan;');
  project.migration('3', 'ALTER TABLE invoice DROP note;');
  const result = await preview(of('acme'));
  expect(result.rehearsal).toMatchObject({ status: 'passed', complete: true });
  expect(result.downs[0]).toMatchObject({ down: 'restores', rows: 'kept' });
  expect(result.hazards).toContainEqual(
    expect.objectContaining({ rule: 'drop-column', table: 'acme.invoice', rows: 1 }),
  );
  expect(JSON.stringify(result.offeredDowns)).toContain('ALTER TABLE invoice ADD');

  project.migration('3', 'ALTER TABLE public.plans ADD price int;', 'SELECT 1;');
  expect((await preview(of('acme'))).rehearsal).toMatchObject({ status: 'passed', complete: false });
  project.migration(
    '3',
    'ALTER TABLE invoice ALTER mail SET NOT NULL;',
    'ALTER TABLE invoice ALTER mail DROP NOT NULL;',
  );
  expect((await failure(preview(of('acme', { probe: true })))).result.probes).toContainEqual(
    expect.objectContaining({ outcome: 'fails', rows: 1 }),
  );
});

test('the role that previews is not given the rows of the schema', () => {
  const sql = rolesSql({ schema: 'acme', scope: 'acme', prefix: 'smt_', tables: ['state'] });
  expect(sql).toContain('GRANT SELECT ON "acme"."smt_state" TO');
  expect(sql).not.toMatch(/ALL TABLES|DEFAULT PRIVILEGES/);
});

test('a schema that has the tables is adopted', async () => {
  const { of } = await withSchemas('CREATE TABLE acme.invoice (id int); CREATE TABLE bolt.other ()');
  expect(await baseline(of('acme', { to: '1_invoice' }))).toMatchObject({ current: '1_invoice', differences: [] });
});
