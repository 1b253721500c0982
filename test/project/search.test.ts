import { expect, test } from 'vitest';
import { configLines } from '../../src/core/config-lines.js';
import { init, list, newMigration } from '../../src/index.js';
import { filesIn } from '../support/files.js';
import { failure, TestProject } from '../support/project.js';

const projectWith = (paths, more = {}) =>
  new TestProject().write({ ...Object.fromEntries(paths.map((path) => [path, 'SELECT 1;'])), ...more });
const RESOURCES = 'api/src/main/resources';

test.each([
  [
    'prisma',
    ['packages/db/prisma/migrations/1_a/migration.sql', 'node_modules/x/migrations/1_a.sql'],
    ['packages/db/prisma/migrations'],
  ],
  ['folders', ['db/1.0/core/table/up/a.sql', 'db/1.0/core/table/down/a.sql', 'db/1.1/up.sql'], ['db']],
  ['plain', ['db/migrations/2023/1_a.sql', 'db/migrations/2024/2_b.sql', 'docker/01_init.sql'], ['db/migrations']],
  [
    'golang-migrate',
    ['store/postgres/1_a.up.sql', 'store/mysql/1_a.up.sql', 'testdata/migrations/1_a.up.sql'],
    ['store/postgres'],
  ],
  ['flyway', ['sql/common/V1__a.sql', 'sql/postgresql/V2__b.sql', 'sql/h2/V2__b.sql'], ['sql']],
  ['flyway', ['db/init/V1__a.sql', 'db/migration/V2__b.sql'], ['db/init', 'db/migration']],
  [
    'flyway',
    [
      `${RESOURCES}/base/V20240101__a.sql`,
      `${RESOURCES}/db/postgresql/V20240102__b.sql`,
      `${RESOURCES}/db/h2/V1__b.sql`,
    ],
    [`${RESOURCES}/base`, `${RESOURCES}/db/postgresql`],
    {
      [`${RESOURCES}/application.yml`]:
        'spring:\n  flyway:\n    locations:\n      - classpath:base\n      - classpath:db/{vendor}\n',
    },
  ],
  [
    'drizzle',
    ['web/drizzle/0000_a.sql'],
    ['web/drizzle'],
    { 'web/drizzle/meta/_journal.json': '{"entries":[{"idx":0,"when":1,"tag":"0000_a"}]}' },
  ],
])('init, and the lines of any command, find %s in %j', async (layout, paths, folders, more = {}) => {
  const pasted = projectWith(paths, more);
  pasted.write({ 'smt.yml': (await failure(list(pasted.options()))).config });
  const { migrations } = await list(pasted.options());

  const project = projectWith(paths, more);
  const { found, next, files } = await init(project.options());
  expect(found).toEqual({ folders, layout, migrations: migrations.length, problem: null, config: null });
  expect(files).toHaveLength(3);
  expect(next.join()).toContain(`smt baseline --to ${migrations.at(-1).name}`);
  expect((await list(project.options())).migrations).toEqual(migrations);
});

test('several histories are listed, and nothing is written until one is chosen', async () => {
  const project = projectWith(['a/migrations/1_a.sql', 'b/migrations/1_a.up.sql', 'b/migrations/2_b.up.sql']);
  const before = filesIn(project);
  const detail = 'b/migrations (2 migrations, golang-migrate layout)\na/migrations (1 migration, plain layout)';
  expect(await failure(init(project.options()))).toMatchObject({ code: 'several-histories', detail });
  expect(await failure(newMigration(project.options({ name: 'c' })))).toMatchObject({
    detail,
    config: 'migrations: b/migrations',
  });
  expect(filesIn(project)).toEqual(before);
  expect((await init(project.options({ dir: 'a/migrations' }))).found.folders).toEqual(['a/migrations']);
});

test('one message has all the lines, and init leaves what to ignore to the user', async () => {
  const project = projectWith(['db/migrations/2_b.go'], { 'db/migrations/1_a.sql': 'CREATE TABLE {{ .S }}.a ();' });
  const needs = "ignore:\n  - db/migrations/2_b.go\nreplace:\n  '{{ .S }}': VALUE";
  expect((await failure(list(project.options()))).config).toBe(`migrations: db/migrations\n${needs}`);
  expect((await init(project.options())).found).toMatchObject({ config: needs, problem: { code: 'bad-layout' } });
  expect(filesIn(project)['smt.yml']).not.toContain('ignore');
});

test.each([
  ['db/migrate/20240101000000_a.rb'],
  ['migrations/0001_initial.py'],
  ['migrations/versions/ae1027a6acf0_a.py'],
])('migrations that are all code, as %s, are not offered for `ignore`', async (path) => {
  const problem = await failure(list(projectWith([path]).options()));
  expect(problem).toMatchObject({
    message: expect.stringContaining('not in SQL'),
    advice: expect.stringContaining('pg_dump'),
  });
  expect(problem.config).toBeUndefined();
});

test("with only a test's migrations, init starts a new history", async () => {
  const { found, files } = await init(projectWith(['test/fixtures/migrations/1_a.sql']).options());
  expect([found, files[0]]).toEqual([null, expect.stringMatching(/^migrations\/\d+_init/)]);
});

test.each([
  [
    { 'src/main/resources/db/V1__a.sql': '', 'src/main/java/com/example/db/V2__b.java': '' },
    'Flyway also runs the classes in src/main/java',
  ],
  [{ 'db/migrations/1_a.sql': '{{if .postgres}} SELECT {{.one}}; {{end}}' }, 'under `transform`'],
])('what no line can resolve is said: %j', async (files, note) => {
  const project = new TestProject().write(files);
  expect(await failure(list(project.options()))).toMatchObject({
    advice: expect.stringContaining(note),
    config: expect.not.stringContaining('VALUE'),
  });
  expect((await init(project.options())).next.join()).toContain(note);
});

const CHANGESET = '--liquibase formatted sql\n--changeset me:1\nSELECT 1;';
const INCLUDE =
  '<databaseChangeLog><include file="changelog/1_a.sql" relativeToChangelogFile="true"/></databaseChangeLog>';

test.each([
  ['play', 'svc/db', { 'svc/db/1.sql': '# --- !Ups\nSELECT 1;' }],
  ['liquibase', 'svc/db', { 'svc/db/changelog.sql': CHANGESET, 'web/changelog.yml': 'releases: []' }],
  [
    'liquibase',
    'config/liquibase',
    { 'config/liquibase/master.xml': INCLUDE, 'config/liquibase/changelog/1_a.sql': CHANGESET },
  ],
  [
    'sqitch',
    '.',
    {
      'sqitch.conf': '[core]\nengine = pg\ntop_dir = sql',
      'sql/sqitch.plan': '%project=p\na 2024-01-01T00:00:00Z Me <me@example.com>',
      'sql/deploy/a.sql': '',
    },
  ],
  ['supabase', 'app/supabase/migrations', { 'app/supabase/migrations/20240101000000_a.sql': '' }],
])('init finds %s in %s', async (layout, folder, files) => {
  const project = new TestProject().write(files);
  expect((await init(project.options())).found).toMatchObject({
    layout,
    folders: [folder],
    migrations: 1,
    problem: null,
  });
  expect((await list(project.options())).migrations).toHaveLength(1);
});

test.each([
  ['the table comes first', '20150101000000', ['app/migrations', 'lib/migrations']],
  ['the table would come too late', '20250101000000', 'app/migrations'],
  ['a version is in both', '20200101000000', 'app/migrations'],
])(
  'a folder that creates a table which another needs is part of its history if it fits: %s',
  async (_, version, folders) => {
    const project = new TestProject().write({
      'app/migrations/20200101000000_x.up.sql': 'CREATE TABLE a (id int PRIMARY KEY); -- REFERENCES notes',
      'app/migrations/20210101000000_b.up.sql':
        'CREATE TABLE b (a int REFERENCES a, n int REFERENCES public.networks);',
      [`lib/migrations/${version}_a.up.sql`]: 'CREATE TABLE IF NOT EXISTS "networks" (id int PRIMARY KEY);',
      'other/migrations/20100101000000_a.up.sql': 'CREATE TABLE a (); CREATE TABLE notes ();',
    });
    const { config } = await failure(list(project.options()));
    expect(config).toBe(configLines({ migrations: folders }));
  },
);

const changeset = (id: number) => `--liquibase formatted sql\n--changeset me:${id}\nSELECT 1;`;
const including = (file: string) => `<databaseChangeLog><include file="${file}"/></databaseChangeLog>`;

test.each([
  ['.', 1, { 'changelog.sql': changeset(1), 'scripts/reset.sql': 'SELECT 1;' }],
  ['.', 1, { 'main.xml': including('sql/users.sql'), 'sql/users.sql': changeset(1), 'pom.xml': '<project/>' }],
  ['.', 1, { 'changelog.xml': including('migrations2/1_a.sql'), 'migrations2/1_a.sql': 'SELECT 1;' }],
  ['liquibase', 2, { 'liquibase/users.sql': changeset(1), 'liquibase/orders.sql': changeset(2) }],
  ['liquibase', 2, { 'liquibase/tables/a.sql': changeset(1), 'liquibase/views/b.sql': changeset(2) }],
  ['sql', 1, { 'sql/users.sql': changeset(1) }],
  [
    'db',
    1,
    {
      'liquibase.properties': 'changeLogFile=db/schema.sql',
      'db/schema.sql': changeset(1),
      'db/old.sql': changeset(2),
    },
  ],
  [
    `${RESOURCES}/db`,
    1,
    {
      [`${RESOURCES}/liquibase.properties`]: 'changelog-file: src/main/resources/db/all.xml',
      [`${RESOURCES}/db/all.xml`]: including('db/sql/a.sql'),
      [`${RESOURCES}/db/sql/a.sql`]: changeset(1),
    },
  ],
])('init, and the lines of any command, find Liquibase in %s: %i of %j', async (folder, migrations, files) => {
  const pasted = new TestProject().write(files);
  pasted.write({ 'smt.yml': (await failure(list(pasted.options()))).config });
  expect((await list(pasted.options())).migrations).toHaveLength(migrations);

  const project = new TestProject().write(files);
  const { found } = await init(project.options());
  expect(found).toEqual({ folders: [folder], layout: 'liquibase', migrations, problem: null, config: null });
  expect((await list(project.options())).migrations).toHaveLength(migrations);
});

test("several of Liquibase's scripts in the project's own folder start no new history", async () => {
  const project = new TestProject().write({ 'a.sql': changeset(1), 'b.sql': changeset(2) });
  expect((await failure(init(project.options()))).advice).toContain('smt init --dir .');
});

test.each([
  [2, { 'migrations/1_a.up.sql': 'SELECT 1;\n-- Down\nSELECT 2;', 'migrations/2_b.up.sql': "SELECT 'x;" }],
  [2, { 'db/migrations/1_a.sql': "SELECT 'x;", 'db/migrations/repeatable/v.sql': "SELECT 'y;" }],
  [1, { 'supabase/migrations/1_a.sql': 'SELECT 1;', 'supabase/migrations/2_b.SQL': 'SELECT 1;' }],
])('init reports the %i problems that list then has: %j', async (count, files) => {
  const project = new TestProject().write(files);
  const { found, next } = await init(project.options());
  const messagesOf = (problem) => (problem.problems ?? [problem]).map(({ message }) => message);
  expect(messagesOf(found.problem)).toHaveLength(count);
  expect(messagesOf(found.problem)).toEqual(messagesOf(await failure(list(project.options()))));
  expect(next.join()).not.toContain('smt runs');
});
