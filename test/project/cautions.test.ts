import { expect, test } from 'vitest';
import { init, list } from '../../src/index.js';
import { failure, names, TestProject } from '../support/project.js';

function projectWith(paths: string, text = 'SELECT 1;', folder = 'migrations') {
  return new TestProject().write(Object.fromEntries(paths.split(' ').map((path) => [`${folder}/${path}`, text])));
}

async function read(project: TestProject, options = {}) {
  project.events = [];
  const { migrations } = await list(project.options(options));
  const warnings = project.warnings();
  return { names: names(migrations).join(' '), warnings };
}

const GOOSE = '-- +goose Up\nSELECT 1;';
const DBMATE = '-- migrate:up\nSELECT 1;';

test.each([
  ['golang-migrate', '1_a.up.sql 2_b.sql 2_b.down.sql old/3_c.up.sql 4_d.UP.sql', '1_a 2_b 3_c 4_d', '1_a'],
  ['dbmate', '1_a.sql 2_b.SQL old/3_c.sql', '1_a 2_b 3_c', '1_a', DBMATE],
  ['goose', '1_a.sql 2_b.SQL old/3_c.sql', '1_a 2_b 3_c', '1_a', GOOSE],
  ['Diesel', '1_a/up.sql 1_a/metadata.toml 2_b/UP.SQL 2_b/down.sql 3_c/x/up.sql', '1_a 2_b 3_c', '1_a'],
  ['Prisma', '1_a/migration.sql 2_b/Migration.sql', '1_a 2_b', '1_a'],
  [
    'Drizzle',
    '20240101000000_a/migration.sql 20240101000000_a/snapshot.json 20240102000000_b/MIGRATION.sql',
    /_a .*_b/,
    '20240101000000_a',
  ],
  [
    'Drizzle',
    '20250101000000_a/migration.sql 20250101000000_a/snapshot.json archive/20240101000000_z/migration.sql',
    '20250101000000_a archive',
    '20250101000000_a',
  ],
  ['`layout: sqlx`', '1_a.sql 2_b.up.sql', '1_a 2_b', '2_b'],
  ['Supabase', '1_a.sql 2_b.SQL down/2_b.sql', '1_a 2_b', '1_a', undefined, 'supabase/migrations'],
  ['Atlas', 'atlas.sum 1_a.sql 2_b.SQL', '1_a 2_b', '1_a'],
  ['Play', '1.sql 2.SQL', '1 2', '1', '-- !Ups\nSELECT 1;'],
  ['no variant', '1_a.up.sql 1_a.postgres15.up.sql 1_a.postgres15.down.sql', '1_a 1_a.postgres15', '1_a'],
  ['no variant', '1_a.postgres.up.sql 1_a.mysql.up.sql 1_a.greenplum.autocommit.up.sql', /greenplum/, '1_a'],
  ['no variant', '1_a.sql 2_b.mysql8.sql', '1_a 2_b.mysql8', '1_a'],
  ['no variant', '1_a.sql 1_a_mysql8.sql', '1_a 1_a_mysql8', '1_a'],
  ['no variant', 'postgres/1_a.sql mysql/1_a.sql mysql8/2_b.sql', '1_a 2_b', '1_a'],
])('%s, %s: all run as before, and the line in the warning leaves them out', async (...row) => {
  const [cause, paths, before, after, text, dir = 'migrations'] = row;
  const project = projectWith(paths, text, dir);
  const found = await read(project, { dir });
  expect(found.names).toEqual(typeof before === 'string' ? before : expect.stringMatching(before));
  expect(found.warnings).toEqual([expect.stringContaining(cause)]);
  project.write({ 'smt.yml': /`(ignore: .*)`$/.exec(found.warnings[0])[1] });
  expect(await read(project, { dir })).toEqual({ names: after, warnings: [] });
});

test.each([
  ['1_a.up.sql 2_b.up.SQL'],
  ['2023/1_a.up.sql 2024/2_b.up.sql'],
  ['1-a.up.sql 2-b.up.sql'],
  ['1_a.up.sql 2_b.sql', { layout: 'sqlx' }],
  ['1_a.sql 2_b.SQL old/3_c.sql'],
  ['V1__a.sql V2__b.SQL old/V3__c.sql'],
  ['postgres/1_a.up.sql mysql/1_a.up.sql common/2_b.up.sql'],
  ['1_a.up.sql 2_b.users.up.sql 3_c.autocommit.up.sql 4_upgrade_pg15.up.sql'],
  ['1_a.sql 1_a.seed.sql pg15/2_b.sql'],
  ['1_a.up.sql 1_a.postgres15.up.sql', { variant: 'none' }],
])('no warning for %s %j', async (paths, options = {}) => {
  expect((await read(projectWith(paths), options)).warnings).toEqual([]);
});

test.each([
  ['supabase', '1_a.sql 2_b.SQL'],
  ['atlas', '1_a.sql 2_b.SQL'],
  ['hasura', '1_a/up.sql 2_b/UP.SQL'],
])('with `layout: %s`, which no release knew, a script that the tool skips is refused', async (layout, paths) => {
  const project = projectWith(paths);
  const { message, config } = await failure(list(project.options({ layout })));
  expect(message).toMatch(/SQL is not named .* skips it/);
  project.write({ 'smt.yml': config });
  const { migrations } = await list(project.options({ layout }));
  expect(names(migrations.filter(({ statements }) => statements > 0))).toEqual(['1_a']);
});

test.each([
  ['0000_a.sql 0001_b.sql', 'SELECT 1;--> statement-breakpoint\nSELECT 2;'],
  ['0000_a.sql 0001_b.sql meta/0000_snapshot.json', 'SELECT 1;'],
])("Drizzle's files without their journal are a warning, which init gives too: %s", async (paths, text) => {
  const project = projectWith(paths, text);
  const warning = expect.stringMatching(/migrations\/meta\/_journal.json does not exist.*`layout: plain`/);
  expect(await read(project)).toEqual({ names: '0000_a 0001_b', warnings: [warning] });
  expect((await init(project.options())).next).toContainEqual(warning);
  expect((await read(project)).warnings).toEqual([warning]);
  expect((await read(project, { layout: 'plain' })).warnings).toEqual([]);
});

test('with `layout: drizzle`, a migration in a sub-folder is refused', async () => {
  const project = projectWith('1_a/migration.sql archive/0_z/migration.sql archive/0_z/snapshot.json');
  const { message, config } = await failure(list(project.options({ layout: 'drizzle' })));
  expect(message).toContain('archive/0_z/migration.sql is not named');
  expect(config).toBe('ignore:\n  - migrations/archive');
  expect(await read(project.write({ 'smt.yml': config }), { layout: 'drizzle' })).toEqual({
    names: '1_a',
    warnings: [],
  });
});

test("the line for one of Hasura's migrations names only that one", async () => {
  const project = projectWith('default/1600000000001_a/up.sql default/1600000000002_b/UP.sql');
  const { warnings } = await read(project.write({ 'config.yaml': 'endpoint: x' }));
  expect(warnings).toEqual([expect.stringMatching(/`ignore: \[migrations\/default\/1600000000002_b\]`$/)]);
});

test.each(['', ' 3_c.up.go'])('one run gives one `ignore`, which resolves all%s', async (stray) => {
  const project = projectWith(`1_a.mysql8.up.sql 1_a.postgres.up.sql old/2_b.up.sql${stray}`);
  const config = await list(project.options()).then(
    () => [],
    ({ problem }) => [problem.config],
  );
  const warnings = project.events.filter(({ type }) => type === 'warning');
  expect(warnings).toHaveLength(2);
  const lists = [...warnings.flatMap(({ message }) => /`(ignore: .*)`/.exec(message)?.[1] ?? []), ...config];
  expect(lists).toHaveLength(1);
  expect(await read(project.write({ 'smt.yml': lists[0] }))).toEqual({ names: '1_a.postgres', warnings: [] });
});
