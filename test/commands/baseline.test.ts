import { resolveBinary } from 'dbmate';
import { expect, inject, test } from 'vitest';
import { apply, baseline, drift, plan, rollback } from '../../src/index.js';
import { start } from '../support/process.js';
import { failure, names, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const scratchUrl = inject('server');

test('a database that dbmate migrated is adopted, moved forward, and rolled back past the baseline', async () => {
  const file = (n, table) => ({
    [`db/migrations/2024010100000${n}_${table}.sql`]: `-- migrate:up\nCREATE TABLE ${table} (id int);\n\n-- migrate:down\nDROP TABLE ${table};\n`,
  });
  const project = await TestProject.withDatabase({
    ...file(1, 'a'),
    ...file(2, 'b'),
    'smt.yml': 'migrations: db/migrations',
  });
  const dbmate = await start(
    resolveBinary(),
    ['--url', `${project.db.url}?sslmode=disable`, '--no-dump-schema', 'migrate'],
    { cwd: project.cwd },
  );
  expect(dbmate.code).toBe(0);
  await project.db.query('CREATE INDEX by_hand ON a (id)');
  project.write(file(3, 'c'));

  expect((await rehearsed(project)).rehearsal.notes[0]).toContain('smt baseline');
  expect((await failure(apply(project.options()))).advice).toContain('smt baseline --from-tool');
  const adopted = await project.smt('baseline', '--from-tool', '--scratch-url', scratchUrl);
  expect(adopted.stdout).toMatch(
    /^The schema differs.*\n {2}index by_hand was added\n\nRecorded 2 migrations.*schema_migrations of dbmate/,
  );
  expect((await drift(project.options())).drift).toEqual([]);

  expect(names((await apply(project.options())).applied)).toEqual(['20240101000003_c']);
  await rollback(project.remove('db').options({ steps: 2, dir: 'gone' }));
  expect([await project.db.tables(), (await project.db.query('TABLE schema_migrations')).length]).toEqual([
    ['a', 'schema_migrations'],
    2,
  ]);
});

const three = (pattern, text = '') =>
  Object.fromEntries([1, 2, 3].map((n) => [`migrations/${pattern.replace('N', n)}`, `${text}SELECT ${n};`]));
const FLYWAY = 'flyway_schema_history (installed_rank int, version text, type text, success bool)';
const PRISMA = '_prisma_migrations (migration_name text, finished_at timestamptz, rolled_back_at timestamptz)';

async function adopt(files, table, rows) {
  const project = await TestProject.withDatabase(files);
  await project.db.query(`CREATE TABLE ${table}; INSERT INTO ${table.split(' ')[0]} VALUES ${rows}`);
  return baseline(project.options({ fromTool: true, scratchUrl }));
}

test.each([
  [
    'Diesel',
    three('2020-01-0N-000000_x/up.sql'),
    '__diesel_schema_migrations (version text)',
    `('20200102000000'), ('20200101000000')`,
  ],
  ['golang-migrate', three('00N_x.up.sql'), 'schema_migrations (version bigint, dirty bool)', '(2, false)'],
  ['sqlx', three('N_x.up.sql'), '_sqlx_migrations (version bigint, success bool)', '(1, true), (2, true)'],
  [
    'Flyway',
    three('VN__x.sql'),
    FLYWAY,
    `(1, '1', 'BASELINE', true), (2, '2', 'SQL', true), (3, '2.1', 'JDBC', true), (4, NULL, 'SQL', true), (5, '3', 'SQL', true), (6, '3', 'UNDO_SQL', true)`,
  ],
  [
    'goose',
    three('N_x.sql', '-- +goose Up\n'),
    'goose_db_version (id int, version_id bigint, is_applied bool)',
    '(1, 0, true), (2, 1, true), (3, 2, true), (4, 3, true), (5, 3, false)',
  ],
  ['Prisma', three('N_x/migration.sql'), PRISMA, `('1_x', now(), NULL), ('2_x', NULL, now()), ('2_x', now(), NULL)`],
  [
    'the original smt',
    three('0.0.N/up.sql'),
    'migration (indx int, name text, hash text)',
    `(1, '0.0.1', 'a'), (2, '0.0.2', 'b')`,
  ],
])("%s's table says how far the database is", async (tool, files, table, rows) => {
  expect(await adopt(files, table, rows)).toMatchObject({
    from: { tool },
    baselined: [{}, {}],
    pending: [{}],
    differences: [],
  });
});

test.each([
  ['half done', three('N_x.up.sql'), 'schema_migrations (version bigint, dirty bool)', '(2, true)'],
  ['half done', three('VN__x.sql'), FLYWAY, `(1, '1', 'SQL', false)`],
  ['half done', three('N_x/migration.sql'), PRISMA, `('1_x', NULL, NULL)`],
  ['has a gap', three('N_x.sql', '-- migrate:up\n'), 'schema_migrations (version text)', `('1'), ('3')`],
  [
    'applied 7, which the repository does not have',
    three('N_x.up.sql'),
    '_sqlx_migrations (version bigint, success bool)',
    '(1, true), (7, true)',
  ],
])('a history that %s is refused', async (message, files, table, rows) => {
  expect(await failure(adopt(files, table, rows))).toMatchObject({
    exitCode: 3,
    message: expect.stringContaining(message),
  });
});

test('--to runs nothing, a dry run records nothing, and a ledger that says otherwise is kept', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '2_b');
  const options = (more) => project.options({ to: '2_b', scratchUrl, ...more });
  expect(names((await baseline(options({ dryRun: true }))).differences)).toEqual(['a', 'b']);
  expect((await failure(baseline(options({ onDrift: 'fail' })))).exitCode).toBe(3);
  expect(await project.db.hasLedger()).toBe(false);
  await baseline(options());
  expect([await project.db.tables(), await project.db.ledger()]).toEqual([[], ['1_a', '2_b']]);
  expect((await failure(baseline(options({ to: '1_a' })))).code).toBe('has-ledger');
});

const RESET = 'DROP TABLE IF EXISTS users; CREATE TABLE users (id int);';
const WITH_ROWS = 'CREATE TABLE users (id int); INSERT INTO users VALUES (1);';
const SQITCH_REGISTRY = `CREATE SCHEMA sqitch;
  CREATE TABLE sqitch.changes (committed_at date, change text, project text, change_id text, planner_email text);`;
const sqitchFiles = {
  'migrations/sqitch.plan': '%project=p\n\nusers 2024-01-01T00:00:00Z A <a@example.com>\n',
  'migrations/deploy/users.sql': RESET,
  'migrations/revert/users.sql': 'DROP TABLE users;',
};
const sqitchRan = (project) => `${SQITCH_REGISTRY} INSERT INTO sqitch.changes VALUES (now(), 'users', '${project}');`;

test.each([
  ['Sqitch', sqitchFiles, sqitchRan('p')],
  [
    'Play',
    { 'migrations/1.sql': `-- !Ups\n${RESET}` },
    `CREATE TABLE play_evolutions AS SELECT 1 AS id, 'edited' AS hash, 'applied' AS state;`,
  ],
  [
    'Drizzle',
    { 'migrations/meta/_journal.json': '{"entries":[{"when":5,"tag":"0000_a"}]}', 'migrations/0000_a.sql': RESET },
    `CREATE TABLE __drizzle_migrations AS SELECT 1 AS id, '' AS hash, 5 AS created_at;`,
  ],
])('what %s ran is not run again for want of a baseline', async (tool, files, history) => {
  const project = await TestProject.withDatabase(files);
  await project.db.query(WITH_ROWS + history);
  expect((await plan(project.options())).refusal).toMatchObject({ code: 'no-baseline' });
  const problem = await failure(apply(project.options()));
  expect(problem).toMatchObject({ exitCode: 3, message: expect.stringContaining(`${tool} has migrated`) });
  expect(problem.advice).toContain('smt baseline --from-tool');
  expect(await project.db.column('TABLE users')).toEqual([1]);
});

test("another project's history needs no baseline, nor does a database that smt rolled back", async () => {
  const other = await TestProject.withDatabase(sqitchFiles);
  await other.db.query(sqitchRan('other'));
  expect(names((await apply(other.options())).applied)).toEqual(['users']);

  const project = await TestProject.withDatabase(sqitchFiles);
  await project.db.query(WITH_ROWS + sqitchRan('p'));
  await baseline(project.options({ fromTool: true, scratchUrl }));
  await rollback(project.options({ all: true }));
  expect(names((await apply(project.options())).applied)).toEqual(['users']);
});

test('in a layout of the first release, a missing baseline is a warning', async () => {
  const project = await TestProject.withDatabase(three('VN__x.sql'));
  await project.db.query(`CREATE TABLE ${FLYWAY}; INSERT INTO flyway_schema_history VALUES (1, '1', 'SQL', true)`);
  expect((await apply(project.options())).applied).toHaveLength(3);
  expect(project.warnings()).toEqual([expect.stringMatching(/Flyway has migrated.*again at V1__x.*--from-tool/)]);
});

test('the advice on a gap names the option without which the tool would not fill it', async () => {
  const { advice } = await failure(adopt(three('VN__x.sql'), FLYWAY, `(1, '1', 'SQL', true), (2, '3', 'SQL', true)`));
  expect(advice).toContain('with Flyway and its `-outOfOrder=true`');
});
