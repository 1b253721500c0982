import { expect, inject, test } from 'vitest';
import { apply, preview, rollback } from '../../src/index.js';
import { query, unique, until } from '../support/database.js';
import { pullRequest } from '../support/events.js';
import { FakeGitHub } from '../support/github.js';
import { failure, names, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';
import { runAction } from '../support/runner.js';

const scratchUrl = inject('server');

async function applied() {
  const project = (await TestProject.withDatabase()).tables('1_a');
  await apply(project.options());
  return project;
}

test('with a read-only role and no set-up, a preview runs on a private server and leaves the target as it was', async () => {
  const project = await applied();
  const reader = await project.db.role(`GRANT USAGE ON SCHEMA smt_ledger TO ROLE_NAME;
    GRANT SELECT ON ALL TABLES IN SCHEMA smt_ledger TO ROLE_NAME; ALTER ROLE ROLE_NAME SET default_transaction_read_only = on`);
  project.migration(
    '2',
    `CREATE EXTENSION citext; DELETE FROM a; ALTER TABLE a ALTER id SET NOT NULL; GRANT SELECT ON a TO ${reader.name};`,
    '',
  );
  const everything = () =>
    project.db.query(`SELECT relname, xmin::text, CASE WHEN relkind = 'r' THEN table_to_xml(oid, true, false, '') END
    FROM pg_class WHERE oid >= 16384 ORDER BY 1`);
  const before = await everything();
  const { code, json } = await project.smt('preview', '--url', reader.url, '--json');
  expect([code, json]).toMatchObject([
    0,
    {
      rehearsal: { status: 'passed', engine: expect.stringMatching(/^PostgreSQL \d/) },
      schemaDiff: [
        { name: 'a' },
        { name: 'a.id', after: { 'not null': '' } },
        { change: 'added', kind: 'extension', name: 'citext' },
      ],
      hazards: [
        { rule: 'delete-without-where', table: 'a' },
        { rule: 'not-null', table: 'a' },
      ],
      downs: [{ down: 'differs' }],
      drift: [],
    },
  ]);
  expect(await everything()).toEqual(before);
});

test('the scratch replays the stored ups, and the data that a revert destroys comes first in the comment', async () => {
  const project = (await applied()).migration(
    '1_a',
    'CREATE TABLE a (id int, x text); CREATE INDEX ON a (x);',
    'DROP TABLE a;',
  );
  const github = await FakeGitHub.start();
  github.files[5] = ['migrations/1_a/up.sql'];
  const run = await runAction(project, github, pullRequest(5), { 'scratch-url': scratchUrl, 'allow-rollback': true });
  expect(run).toMatchObject({ code: 0, warnings: [{ file: 'migrations/1_a/down.sql', line: '1' }] });
  const [comment] = github.bodies(5);
  expect(comment).toMatch(/^.*\n### ⚠️.*destroys data\n\n> \[!CAUTION\][^#]*drops a /);
  expect(comment).toContain('```diff\n  table a\n+   column x: text\n+   index a_x_idx: (x)\n```');
  expect(comment).toContain('```mermaid\nerDiagram');
});

test('a failing up or down fails the check by default, and a down that differs does not', async () => {
  const project = await applied();
  const check = () => preview(project.options({ scratchUrl }));
  project.tables('2_b').migration('3', 'SELECT 1;\nSELECT nope;');
  expect(await failure(check())).toMatchObject({
    exitCode: 1,
    location: { line: 2 },
    result: { downs: [{ name: '2_b', down: 'restores' }] },
  });
  project.migration('3', 'CREATE TABLE c ();', 'DROP TABLE nope;');
  expect((await failure(check())).code).toBe('down-fails');
  project.migration('3', 'CREATE TABLE IF NOT EXISTS c ();', '');
  expect((await check()).downs[1].findings).toEqual(['down leaves table c']);
});

test('a fixed down of an applied migration is proved', async () => {
  const project = (await applied()).write({ 'migrations/1_a/down.sql': 'DROP TABLE typo;' });
  expect((await rehearsed(project)).downs).toMatchObject([{ name: '1_a', down: 'fails' }]);
});

test('rollback --dry-run rehearses the stored downs', async () => {
  const project = (await applied())
    .migration('2_b', 'CREATE TABLE b ();', 'DROP TABLE b;')
    .migration('3', 'CREATE TABLE IF NOT EXISTS c ();', '');
  await apply(project.options());
  const result = await rollback(project.remove('migrations').options({ steps: 2, dryRun: true, scratchUrl }));
  expect(result).toMatchObject({
    storedDowns: [{ down: 'differs' }, { down: 'restores' }],
    hazards: [{ rule: 'drop-table', table: 'b' }],
  });
  expect(await project.db.tables()).toEqual(['a', 'b', 'c']);
});

test('a fork is rehearsed from empty, with its own migrations as the plan', async () => {
  const project = new TestProject().tables('1_a').migration('2', 'ALTER TABLE a DROP id;', 'ALTER TABLE a ADD id int;');
  project.write({ 'smt.yml': 'url: ${PROD_URL}' });
  const github = Object.assign(await FakeGitHub.start(), { readOnly: true, files: { 5: ['migrations/2/up.sql'] } });
  const { code, summary } = await runAction(project, github, pullRequest(5, { fromFork: true }), {
    'scratch-url': scratchUrl,
  });
  expect([code, summary]).toEqual([
    0,
    expect.stringMatching(/apply 1 migration[^]*from an empty database[^]*Drops column id of a/),
  ]);
});

test('a plan that cannot be rehearsed gets no tick and no blame, but is shown with its data loss', async () => {
  const project = (await applied()).write({ 'setup.sql': 'SELECT 1 / 0' }).migration('2', 'DROP TABLE a;');
  const result = await preview(project.options({ scratchUrl, scratchSetup: 'setup.sql' }));
  expect(result).toMatchObject({
    rehearsal: { status: 'not-rehearsed', problem: { next: ['Fix setup.sql.'] } },
    apply: [{ name: '2' }],
    hazards: [{ rule: 'drop-table', table: 'a' }],
  });
});

test('a history that builds on what the target had before is rehearsed, with or without scratch-setup', async () => {
  const project = await TestProject.withDatabase({ 'setup.sql': 'CREATE TABLE app.legacy ();' });
  await project.db.query(`CREATE SCHEMA app; CREATE EXTENSION citext; CREATE TABLE app.legacy ();
    ALTER DATABASE ${project.db.name} SET search_path = app, public`);
  await apply(project.migration('1', 'ALTER TABLE legacy ADD x citext;').options());
  project.tables('2_b');
  for (const options of [{}, { scratchSetup: 'setup.sql' }])
    expect(names((await rehearsed(project, options)).schemaDiff)).toEqual(['app.b', 'app.b.id']);
});

test("a rehearsal on the target's server changes none of its roles or settings, and leaves no stand-in", async () => {
  const project = await TestProject.withDatabase({ 'smt.yml': 'secrets: { $PW: PW }' });
  const [real, planned] = [await project.db.role(), unique('planned')];
  const shared = () =>
    query(
      scratchUrl,
      `SELECT rolname, rolpassword, rolcanlogin, (SELECT setconfig FROM pg_db_role_setting
    WHERE setdatabase = (SELECT oid FROM pg_database WHERE datname = $3)) FROM pg_authid WHERE rolname IN ($1, $2)`,
      [real.name, planned, project.db.name],
    );
  const before = await shared();
  project.migration(
    '1',
    `ALTER ROLE ${real.name} PASSWORD '$PW'; DO $$ BEGIN IF true THEN ALTER ROLE ${real.name} NOLOGIN; END IF; END $$;
    CREATE TABLE a (); GRANT ALL ON a TO ${real.name}; ALTER DATABASE ${project.db.name} SET work_mem = '5MB';`,
  );
  expect((await rehearsed(project)).rehearsal).toMatchObject({
    status: 'passed',
    notes: [expect.stringContaining('left out: migrations/1/up.sql:1.')],
  });

  project.migration('1', `CREATE ROLE ${planned}; CREATE TABLE a (); GRANT ALL ON a TO ${planned};`);
  expect((await rehearsed(project)).rehearsal).toMatchObject({
    status: 'passed',
    notes: [expect.stringContaining(`the plan creates the role ${planned}`)],
  });

  project.migration('1', `DO $$ DECLARE q text := 'ALTER ' || 'ROLE ${real.name} NOLOGIN'; BEGIN EXECUTE q; END $$;`);
  expect((await rehearsed(project)).rehearsal.notes).toEqual([expect.stringContaining('instead of `scratch-url`')]);
  expect(await shared()).toEqual(before);

  project.migration('1', `CREATE TABLE a (); GRANT ALL ON a TO ${unique('typo')};`);
  expect((await rehearsed(project)).rehearsal.status).toBe('failed');
});

test('the scratch database is dropped when the run is cancelled', async () => {
  const tag = unique('tag');
  const project = new TestProject().migration('1', `SELECT pg_sleep(60) AS ${tag};`);
  const run = project.smt('preview', '--scratch-url', scratchUrl);
  let found;
  const running = `SELECT datname FROM pg_stat_activity WHERE query LIKE $1 AND datname LIKE 'smt\\_scratch%'`;
  await until(async () => ([found] = await query(scratchUrl, running, [`%${tag}`])).length > 0);
  run.child.kill('SIGINT');
  expect(await run).toMatchObject({ code: 1, stderr: expect.stringContaining('cancelled') });
  expect(await query(scratchUrl, 'SELECT FROM pg_database WHERE datname = $1', [found.datname])).toEqual([]);
});

test('what only the target has is neither an excuse for a mistake nor overlooked', async () => {
  const project = await applied();
  await project.db.query(
    'CREATE TABLE audit (id int, type text); CREATE INDEX hand ON a (id); CREATE VIEW over_a AS TABLE a',
  );
  for (const up of ['ALTER TABLE a ADD z intt', 'ALTER TABLE a DROP type', 'CREATE ROLE r nologn']) {
    expect((await rehearsed(project.migration('2', up))).rehearsal.status, up).toBe('failed');
  }
  expect((await rehearsed(project.migration('2', 'CREATE EXTENSION pgcrpyto'))).rehearsal.problem.message).toContain(
    'nor is it on the target',
  );
  expect((await rehearsed(project.migration('2', 'DROP TABLE IF EXISTS audit'))).hazards).toMatchObject([
    { rule: 'drop-table', table: 'audit' },
  ]);
  for (const [up, reason] of [
    ['CREATE INDEX hand ON a (id)', 'relation "hand" already exists'],
    ['DROP TABLE a', 'other objects depend on it'],
  ]) {
    expect((await rehearsed(project.migration('2', up))).rehearsal, up).toMatchObject({
      status: 'failed',
      problem: { message: expect.stringContaining(reason) },
    });
  }
});

test('a row that only the target has is not held against the change', async () => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    'CREATE TABLE k (id int PRIMARY KEY); CREATE TABLE u (k int REFERENCES k);',
  );
  await apply(project.options());
  project.migration('2', 'INSERT INTO u VALUES (1)');
  expect((await rehearsed(project)).rehearsal.status).toBe('failed');
  await project.db.query('INSERT INTO k VALUES (1)');
  expect((await rehearsed(project)).rehearsal).toMatchObject({
    status: 'passed',
    complete: false,
    notes: [expect.stringContaining('whether the target has that row is not known')],
  });
});

test('a down that restores the schema and destroys older data is pointed out', async () => {
  const project = (await applied()).migration('2', 'CREATE TABLE b ();', 'DROP TABLE b; TRUNCATE a;');
  expect((await failure(preview(project.options({ scratchUrl, failOn: ['data-loss'] })))).message).toBe(
    '2: down empties a, which the up did not make.',
  );
});

test('a rehearsal reaches no database through a foreign table', async () => {
  const { db } = await applied();
  const { port, password } = new URL(db.url);
  const project = new TestProject().migration(
    '1',
    `CREATE EXTENSION postgres_fdw;
    CREATE SERVER s FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '127.0.0.1', port '${port}', dbname '${db.name}');
    CREATE USER MAPPING FOR PUBLIC SERVER s OPTIONS (password '${password}'); CREATE FOREIGN TABLE a (id int) SERVER s; INSERT INTO a VALUES (1);`,
  );
  expect((await rehearsed(project)).rehearsal.status).toBe('not-rehearsed');
  expect(await db.query('TABLE a')).toEqual([]);
});

test('a scratch user who may not make roles is told so, and the script is not blamed', async () => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    'CREATE ROLE unmade; CREATE TABLE a (); GRANT SELECT ON a TO unmade;',
  );
  const { url } = await project.db.role('ALTER ROLE ROLE_NAME CREATEDB');
  delete project.variables.DATABASE_URL;
  const { rehearsal } = await rehearsed(project, { scratchUrl: url });
  expect([rehearsal.status, JSON.stringify(rehearsal)]).toEqual([
    'not-rehearsed',
    expect.stringContaining('CREATEROLE'),
  ]);
});
