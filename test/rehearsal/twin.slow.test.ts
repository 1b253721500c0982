import { describe, expect, test, vi } from 'vitest';
import { postgres } from '../../src/dialects/postgres/dialect.js';
import { PostgresSession } from '../../src/dialects/postgres/session.js';
import { apply, drift, rollback } from '../../src/index.js';
import { failure, names, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';
import { withRoles } from '../support/roles.js';

test('the history is built once, however many migrations are pending and however their downs end', async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'CREATE TABLE a (id int)');
  await apply(project.options());
  project
    .migration('2', 'CREATE INDEX CONCURRENTLY i ON a (id)', 'DROP INDEX CONCURRENTLY other')
    .migration('3', 'CREATE INDEX CONCURRENTLY j ON a (id)', '')
    .tables('4_b');
  const [opened, ran] = [vi.spyOn(postgres, 'openScratch'), vi.spyOn(PostgresSession.prototype, 'run')];
  const { downs } = await rehearsed(project);
  const replays = ran.mock.calls.flat(2).filter(({ sql }) => sql === 'CREATE TABLE a (id int)');
  expect([downs.map(({ down }) => down), opened.mock.calls.length, replays.length]).toEqual([
    ['fails', 'differs', 'restores'],
    1,
    1,
  ]);
  vi.restoreAllMocks();
});

test.for(['with', 'without'])('the output of pg_dump works as scratch-setup, %s a target', async (target) => {
  const project = await TestProject.withDatabase();
  await project.db.query('CREATE SCHEMA auth; CREATE TABLE auth.users (id uuid PRIMARY KEY)');
  const { name: owner } = await project.db.role();
  project.write({
    'dump.sql': `\\restrict 4f9Kq
SET statement_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SELECT pg_catalog.set_config('search_path', '', false);
SET row_security = off;
CREATE SCHEMA auth;
ALTER SCHEMA auth OWNER TO ${owner};
SET default_table_access_method = heap;
CREATE TABLE auth.users (
    id uuid NOT NULL
);
ALTER TABLE auth.users OWNER TO ${owner};
COPY auth.users (id) FROM stdin;
\\.
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
\\unrestrict 4f9Kq
`,
  });
  project.migration('1', 'CREATE TABLE profiles (id uuid REFERENCES auth.users)');
  if (target === 'without') delete project.variables.DATABASE_URL;
  const result = await rehearsed(project, { scratchSetup: 'dump.sql' });
  expect([result.hasTarget, result.rehearsal.status, names(result.schemaDiff)]).toEqual([
    target === 'with',
    'passed',
    expect.arrayContaining(['profiles']),
  ]);
});

test("implicit casts to text do not make smt's own queries ambiguous", async () => {
  const project = await TestProject.withDatabase();
  const types =
    'int2 int4 int8 oid numeric float8 date timestamptz uuid regclass regtype regproc regprocedure regnamespace regcollation';
  for (const type of types.split(' ')) await project.db.query(`CREATE CAST (${type} AS text) WITH INOUT AS IMPLICIT`);
  project.migration(
    '1',
    `CREATE TYPE pair AS (a text COLLATE "C"); CREATE TABLE t (id serial PRIMARY KEY, n int);
    ALTER TABLE t ADD CHECK (n > 0) NOT VALID; CREATE INDEX i ON t ((n + 1)); ALTER INDEX i ALTER 1 SET STATISTICS 5;
    CREATE TEXT SEARCH CONFIGURATION words (COPY = simple); CREATE OPERATOR === (FUNCTION = int4eq, LEFTARG = int, RIGHTARG = int);`,
  );
  await apply(project.options());
  project.migration('2', 'ALTER TABLE t ADD x int; UPDATE t SET x = n', 'ALTER TABLE t DROP x');
  expect(await rehearsed(project, { probe: true })).toMatchObject({
    rehearsal: { status: 'passed', notes: [], rowSource: 'generated' },
    downs: [{ down: 'restores', rows: 'kept' }],
    caveats: [],
  });
  await apply(project.options());
  await rollback(project.options({ steps: 1 }));
  expect([await project.db.ledger(), (await drift(project.options())).drift]).toEqual([['1'], []]);
});

describe('an invalid index on the target', () => {
  async function withInvalidIndex(up) {
    const project = (await TestProject.withDatabase()).migration('1', 'CREATE TABLE t (id int)');
    await apply(project.options());
    await project.db.query('INSERT INTO t VALUES (1), (1)');
    await expect(project.db.query('CREATE UNIQUE INDEX CONCURRENTLY i ON t (id)')).rejects.toThrow('could not create');
    await project.db.query('DELETE FROM t');
    return project.migration('2', up);
  }

  test('fails a plain IF NOT EXISTS, as it fails the deployment', async () => {
    const project = await withInvalidIndex('CREATE UNIQUE INDEX IF NOT EXISTS i ON t (id)');
    const { message, location, next } = await failure(apply(project.options()));
    expect([location.column, next]).toEqual([1, [expect.stringContaining('DROP INDEX CONCURRENTLY i')]]);
    expect((await rehearsed(project)).rehearsal).toMatchObject({ status: 'failed', problem: { message, next } });
  });

  test('is built anew by a concurrent one', async () => {
    const project = await withInvalidIndex('CREATE INDEX CONCURRENTLY IF NOT EXISTS i ON t (id)');
    expect(await rehearsed(project)).toMatchObject({
      rehearsal: { status: 'passed', complete: true },
      schemaDiff: [{ name: 'i', before: { invalid: '' } }],
      hazards: [],
      caveats: [],
    });
  });

  test('is a hazard if the plan skips it, and none if the plan is about another', async () => {
    const project = await withInvalidIndex('DO $$ BEGIN CREATE UNIQUE INDEX IF NOT EXISTS i ON t (id); END $$');
    expect((await rehearsed(project)).hazards).toMatchObject([
      { rule: 'invalid-index', message: expect.stringMatching(/leaves i invalid(?!,)/) },
    ]);
    const { hazards } = await rehearsed(project.migration('2', 'CREATE INDEX CONCURRENTLY IF NOT EXISTS j ON t (id)'));
    expect(hazards).toEqual([]);
  });
});

test('a target that has the tables and no ledger is pointed to baseline', async () => {
  const project = await TestProject.withDatabase();
  await project.db.query('CREATE TABLE t (id int)');
  const rehearsalOf = async (sql) => (await rehearsed(project.migration('1', sql))).rehearsal;
  const advice = [expect.stringContaining('smt baseline')];
  expect((await rehearsalOf('CREATE TABLE t (id int)')).problem.next).toEqual(advice);
  expect((await rehearsalOf('CREATE TABLE IF NOT EXISTS t (id int)')).notes).toEqual(advice);
  expect((await rehearsalOf('CREATE TABLE IF NOT EXISTS other (id int)')).notes).toEqual([]);
});

test.for([
  ['ADD x int', 'DROP x'],
  ['ALTER id TYPE bigint', 'ALTER id TYPE int'],
])('a view that was made by hand blocks the revert of %s', async ([up, down]) => {
  const project = (await TestProject.withDatabase())
    .tables('1_t')
    .migration('2', `ALTER TABLE t ${up}`, `ALTER TABLE t ${down}`);
  await apply(project.options());
  await project.db.query('CREATE VIEW v AS TABLE t');
  const { next } = await failure(rollback(project.options({ steps: 1 })));
  expect(next[0]).toMatch(/made by hand.*drop it on the target.*--replace-down 2/);
  expect(await rehearsed(project.remove('migrations/2'))).toMatchObject({
    rehearsal: { status: 'failed', problem: { next: [next[0]] } },
    storedDowns: [{ down: 'fails', rows: 'fails' }],
  });
});

describe('after a change by hand', () => {
  const SEED = `CREATE TABLE kinds (id serial PRIMARY KEY, name text NOT NULL); INSERT INTO kinds (name) VALUES ('a');
    CREATE TABLE notes (body text); INSERT INTO notes VALUES ('a')`;

  test.for([
    ['ALTER TABLE kinds RENAME TO sorts', 'sorts', 1],
    ['ALTER TABLE notes RENAME TO memos', 'memos', 1],
    ['ALTER TABLE kinds RENAME name TO label', `kinds WHERE label = 'a'`, 1],
    [
      'ALTER TABLE kinds RENAME TO sorts; ALTER TABLE sorts RENAME name TO label; ALTER TABLE sorts ADD x int',
      `sorts WHERE label = 'a'`,
      1,
    ],
    ['CREATE SCHEMA old; ALTER TABLE kinds SET SCHEMA old', 'old.kinds', 1],
    ['DROP TABLE kinds; CREATE TABLE sorts (id serial PRIMARY KEY, label text)', 'sorts', 0],
    ['ALTER TABLE notes DROP body, ADD title text', 'notes WHERE title IS NOT NULL', 0],
  ])('the twin has the seeded rows that the target has: %s', async ([byHand, rows, count]) => {
    const project = (await TestProject.withDatabase()).migration('1', SEED);
    await apply(project.options());
    await project.db.query(byHand);
    project.migration(
      '2',
      `DO $$ BEGIN EXECUTE format('CREATE TABLE found_%s ()', (SELECT count(*) FROM ${rows})); END $$`,
    );
    expect(await rehearsed(project)).toMatchObject({ schemaDiff: [{ name: `found_${count}` }], caveats: [] });
  });

  test('a history that goes on under the new name keeps its rows', async () => {
    const project = (await TestProject.withDatabase()).migration('1', SEED);
    await apply(project.options());
    await project.db.query('ALTER TABLE kinds RENAME TO sorts');
    await apply(project.migration('2', `INSERT INTO sorts (name) VALUES ('b')`).options());
    project.migration(
      '3',
      `DO $$ BEGIN EXECUTE format('CREATE TABLE found_%s ()', (SELECT max(id) FROM sorts)); END $$`,
    );
    expect(await rehearsed(project)).toMatchObject({ schemaDiff: [{ name: 'found_2' }], caveats: [] });
  });
});

describe("the deploying role's statement timeout", () => {
  async function withTimeout() {
    const project = await TestProject.withDatabase();
    const { deploy, preview } = await withRoles(project.db.url);
    project.variables.DATABASE_URL = deploy;
    await apply(
      project.migration('1', 'CREATE TABLE big (id int); CREATE TABLE small (id int); SELECT pg_sleep(1.1)').options(),
    );
    await project.db.query(`ALTER ROLE ${new URL(deploy).username} SET statement_timeout = '1s';
      ALTER ROLE ${new URL(preview).username} SET statement_timeout = '1h'`);
    project.variables.DATABASE_URL = preview;
    return project;
  }

  test('stops a statement of the plan and none of the history, unless `statement-timeout` replaces it', async () => {
    const project = (await withTimeout()).migration('2', 'SELECT pg_sleep(1.1)');
    expect((await rehearsed(project)).rehearsal.problem.message).toMatch(/^2 failed: .*statement timeout/);
    expect((await rehearsed(project, { statementTimeout: '1m' })).rehearsal.status).toBe('passed');
  });

  test('leaves work on a large table not proved', async () => {
    const project = await withTimeout();
    await project.db.query('INSERT INTO big SELECT generate_series(1, 50000); ANALYZE');
    project.migration(
      '2',
      'CREATE INDEX ON small (id);\nCREATE INDEX ON big (id);\nSET statement_timeout = 0;\nCREATE INDEX ON big (id);',
    );
    expect((await rehearsed(project)).rehearsal).toMatchObject({
      complete: false,
      notes: [
        expect.stringMatching(/^Not proved for migrations\/2\/up.sql:2: .*timeout of 1 s may stop it on big \(50k/),
      ],
    });
  });
});

test("new limits for a sequence are not proved, since the target's value is not read", async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'CREATE SEQUENCE s');
  await apply(project.options());
  project.migration(
    '2',
    `ALTER SEQUENCE s AS smallint;
    ALTER SEQUENCE s AS bigint NO MAXVALUE; ALTER SEQUENCE s MAXVALUE 9 RESTART; CREATE SEQUENCE n; ALTER SEQUENCE n MAXVALUE 9`,
  );
  expect((await rehearsed(project)).rehearsal).toMatchObject({
    complete: false,
    notes: [expect.stringMatching(/^Not proved for migrations\/2\/up.sql:1: .*SELECT last_value FROM s/)],
  });
});
