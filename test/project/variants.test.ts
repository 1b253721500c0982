import { expect, inject, test } from 'vitest';
import { withContext } from '../../src/engine/context.js';
import { apply, baseline, list, newMigration, plan, rollback, squash, writeDown } from '../../src/index.js';
import { filesIn } from '../support/files.js';
import { failure, names, TestProject } from '../support/project.js';

const under = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`migrations/${name}`, text]));
const create = (table) => `CREATE TABLE ${table} (id int);`;
const drop = (table) => `DROP TABLE ${table};`;
/** Each file holds its own name, so a hash tells which was read. */
const named = (paths) => under(Object.fromEntries(paths.map((path) => [path, `SELECT '${path}';`])));

async function chosen(paths, options = {}) {
  const project = new TestProject().write(named(paths));
  const { migrations } = await withContext(project.options(options), (context) => context.scripts());
  const short = (script) => script?.file.replace('migrations/', '');
  return migrations.map(({ name, steps: [{ up, down }] }) => [name, short(up), short(down)].filter(Boolean).join(' '));
}

test.each([
  [
    "Pop's, where ups and downs are chosen apart",
    ['1_a.up.sql', '1_a.down.sql', '1_a.postgres.down.sql', '2_b.up.sql', '2_b.postgres.up.sql', '2_b.down.sql'],
    ['1_a 1_a.up.sql 1_a.postgres.down.sql', '2_b 2_b.postgres.up.sql 2_b.down.sql'],
  ],
  [
    'those of other databases only',
    ['1_a.up.sql', '1_a.sqlite3.up.sql', '1_a.mysql.down.sql', '2_b.cockroach.up.sql', '2_b.cockroach.down.sql'],
    ['1_a 1_a.up.sql'],
  ],
  [
    'a timestamp with another description',
    ['20240101000000_a.up.sql', '20240101000000_b.pg.up.sql', '20240102_c.up.sql', '20240102_d.pg.up.sql'],
    [
      '20240102_c 20240102_c.up.sql',
      '20240102_d.pg 20240102_d.pg.up.sql',
      '20240101000000_b.pg 20240101000000_b.pg.up.sql',
    ],
  ],
  [
    "Ory's autocommit",
    ['1_a.up.sql', '1_a.postgres.autocommit.up.sql', '1_a.autocommit.down.sql'],
    ['1_a 1_a.postgres.autocommit.up.sql 1_a.autocommit.down.sql'],
  ],
  [
    'the database after the direction, and `all`',
    ['1_a.up.postgresql.sql', '1_a.up.mysql.sql', '2_b.all.up.sql', '2_b.mysql.up.sql'],
    ['1_a 1_a.up.postgresql.sql', '2_b 2_b.all.up.sql'],
  ],
  ['the database last', ['1_a.sql.postgres', '1_a.sql.sqlite', '2_b.sql'], ['1_a 1_a.sql.postgres', '2_b 2_b.sql']],
  ["Flyway's names", ['V1__a.sql', 'V1__a.postgres.sql', 'V1__a.h2.sql'], ['V1__a V1__a.postgres.sql']],
  [
    'a last word, where only that differs',
    ['1_a_postgres.sql', '1_a_mysql.sql', '2_import_mysql.sql'],
    ['1_a 1_a_postgres.sql', '2_import_mysql 2_import_mysql.sql'],
  ],
  [
    "inside a migration's folder",
    [
      '1_a/up.sql',
      '1_a/up.postgres.sql',
      '1_a/down.sql',
      '1_a/down.oracle.sql',
      '2_b/mysql/up.sql',
      '2_b/postgres/up.sql',
    ],
    ['1_a 1_a/up.postgres.sql 1_a/down.sql', '2_b 2_b/postgres/up.sql'],
  ],
  [
    'a folder for each database, and a shared one',
    ['common/1_a.sql', 'common/2_b.sql', 'postgresql/2_b.sql', 'mysql/2_b.sql', 'mysql/3_c.sql', 'mysql/4_d.go'],
    ['1_a common/1_a.sql', '2_b postgresql/2_b.sql'],
  ],
  [
    'folders of folders',
    ['postgres/1_a/up.sql', 'postgres/2_b/up.sql', 'sqlite/1_a/up.sql'],
    ['1_a postgres/1_a/up.sql', '2_b postgres/2_b/up.sql'],
  ],
  [
    'not a name that only looks like one',
    ['1_a.sql', '2_link.oracle.sql', 'oracle/3_prices.sql'],
    ['1_a 1_a.sql', '2_link.oracle 2_link.oracle.sql', '3_prices oracle/3_prices.sql'],
  ],
  [
    'not migrations that are named as databases',
    ['1_a/up.sql', 'oracle/up.sql', 'postgres/up.sql'],
    ['1_a 1_a/up.sql', 'oracle oracle/up.sql', 'postgres postgres/up.sql'],
  ],
  ['a test without a rival', ['1_a/up.postgres.sql', '1_a/test.postgres.sql'], ['1_a 1_a/up.postgres.sql']],
  [
    'no new name for a file without a rival',
    ['1_a.up.sql', '2_b.postgres.up.sql', '2_b.postgres.down.sql'],
    ['1_a 1_a.up.sql', '2_b.postgres 2_b.postgres.up.sql 2_b.postgres.down.sql'],
  ],
])('variants: %s', async (_, paths, expected) => {
  expect(await chosen(paths)).toEqual(expected);
});

test('the dialect chooses, and `variant` overrides it', async () => {
  const paths = ['1_a.up.sql', '1_a.oracle.up.sql', '1_a.cockroach.up.sql'];
  expect(await chosen(paths, { dialect: 'oracle' })).toEqual(['1_a 1_a.oracle.up.sql']);
  expect(await chosen(paths, { variant: 'crdb' })).toEqual(['1_a 1_a.cockroach.up.sql']);
  expect(await chosen(paths, { variant: 'none' })).toHaveLength(3);
  await expect(chosen(paths, { variant: 'postgress' })).rejects.toThrow('There is no variant postgress');
  const others = new TestProject().write(named(['1_a.mysql.up.sql']));
  expect((await failure(list(others.options()))).message).toContain('None of the migrations is for postgres');
});

test("Ory's autocommit runs outside a transaction", async () => {
  const project = new TestProject().write(named(['1_a.up.sql', '2_b.autocommit.up.sql']));
  expect((await list(project.options())).migrations.map(({ transactional }) => transactional)).toEqual([true, false]);
});

const maybe = (table) => `CREATE TABLE IF NOT EXISTS ${table} (id int);`;
const dropAny = (table) => `DROP TABLE IF EXISTS ${table};`;

test.each([
  ['both variants', { '2_b.up.sql': maybe('b'), '2_b.postgres.up.sql': `${maybe('b')} SELECT 1;` }],
  ['two variants with one text', { '2_b.up.sql': maybe('b'), '2_b.postgres.up.sql': maybe('b') }],
  ["another database's", { '2_b.mysql.up.sql': maybe('b') }],
  ["another database's folder", { 'mysql/2_b.up.sql': maybe('b'), 'postgres/2_c.up.sql': maybe('b') }],
])('a ledger that has %s is never reverted for that', async (_, ups) => {
  const downs = Object.fromEntries(Object.keys(ups).map((name) => [name.replace('.up.', '.down.'), dropAny('b')]));
  const project = await TestProject.withDatabase(
    under({ '1_a.up.sql': create('a'), ...ups, ...downs, '3_c.up.sql': create('c'), '3_c.down.sql': drop('c') }),
  );
  await apply(project.options({ variant: 'none' }));
  const before = await project.db.ledger();

  for (const outOfOrder of ['refuse', 'apply']) {
    const problem = await failure(apply(project.options({ allowRollback: true, outOfOrder })));
    expect(problem).toMatchObject({ code: 'other-variants', exitCode: 3, config: 'variant: none' });
  }
  expect([await project.db.ledger(), await project.db.tables()]).toEqual([before, ['a', 'b', 'c']]);

  project.write({ 'smt.yml': 'variant: none' });
  expect(await plan(project.options())).toMatchObject({ apply: [], revert: [], refresh: [], refusal: null });
  project.remove('smt.yml');
  await rollback(project.options({ to: '1_a' }));
  expect(names((await apply(project.options())).applied)).toContain('3_c');
});

test('a general file that gets a variant after it ran can be declared as the same', async () => {
  const project = await TestProject.withDatabase(under({ '1_a.up.sql': create('a'), '1_a.down.sql': drop('a') }));
  await apply(project.options());
  project.write(under({ '1_a.postgres.up.sql': maybe('a') }));
  const [line] = /-- smt: replaces \w+/.exec((await failure(apply(project.options({ allowRollback: true })))).advice);
  project.write(under({ '1_a.postgres.up.sql': `${line}\n${maybe('a')}` }));
  expect(await apply(project.options())).toMatchObject({ revert: [], applied: [] });
});

test.each([
  [{ '1_a.up.sql': create('a'), '1_a.mysql.up.sql': '?' }, '1_a.postgres.down.sql', '2_next.up.sql'],
  [{ '1_a/up.sql': '?', '1_a/up.postgres.sql': create('a') }, '1_a/down.postgres.sql', '2_next/up.sql'],
  [{ 'postgres/V1__a.sql': create('a'), 'h2/V1__a.sql': '?' }, 'postgres/U1__a.sql', 'postgres/V2__next.sql'],
])('a down is written for this database only, and a new migration in its place: %j', async (files, down, next) => {
  const project = new TestProject().write(under(files));
  const { migrations } = await writeDown(project.options({ all: true, scratchUrl: inject('server') }));
  expect(migrations).toMatchObject([{ written: true, scripts: [{ file: `migrations/${down}` }] }]);
  expect((await newMigration(project.options({ name: 'next' }))).files[0]).toBe(`migrations/${next}`);
});

test.each([
  [
    'files',
    ['1_a.up.sql', '2_b.postgres.up.sql', '3_c.up.sql', '4_d.up.sql'],
    ['1_a.down.sql', '2_b.up.sql', '3_c.mysql.up.sql'],
  ],
  ['folders', ['1_a/up.sql', '2_b/up.postgres.sql', '3_c/up.sql', '4_d/up.sql'], ['2_b/up.sql', '3_c/up.mysql.sql']],
  [
    'vendors',
    ['common/1_a.sql', 'postgres/2_b.sql', 'common/3_c.sql', 'postgres/4_d.sql'],
    ['common/2_b.sql', 'mysql/4_d.sql'],
  ],
])("a squash of %s leaves other databases' history as it is", async (_, ups, others) => {
  const project = await TestProject.withDatabase({
    ...named(others),
    ...under(Object.fromEntries(ups.map((path, index) => [path, create('abcd'[index])]))),
  });
  await apply(project.options());
  const ofMysql = async () => (await list(project.options({ variant: 'mysql' }))).migrations;
  const before = await ofMysql();
  for (const [to, left] of [
    ['3_c', ['3_c', '4_d']],
    ['4_d', ['4_d']],
  ]) {
    await squash(project.options({ to, method: 'join', scratchUrl: inject('server') }));
    expect(names((await list(project.options())).migrations)).toEqual(left);
    expect(await ofMysql()).toEqual(before);
    expect(await apply(project.options())).toMatchObject({ applied: [], revert: [] });
  }
  expect(filesIn(project)).not.toHaveProperty([`migrations/${ups[1]}`]);
  const fresh = await TestProject.withDatabase(filesIn(project));
  await apply(fresh.options());
  expect(await fresh.db.tables()).toEqual(['a', 'b', 'c', 'd']);
});

test("baseline reads Pop's table", async () => {
  const project = await TestProject.withDatabase(
    under({
      '1_a.up.sql': '?',
      '1_a.postgres.up.sql': create('a'),
      '2_b.mysql.up.sql': '?',
      '3_c.up.sql': create('c'),
    }),
  );
  await project.db.query(
    `${create('a')} CREATE TABLE schema_migration (version varchar(14)); INSERT INTO schema_migration VALUES ('1')`,
  );
  const result = await baseline(project.options({ fromTool: true, scratchUrl: inject('server') }));
  expect(result).toMatchObject({ from: { tool: 'Pop' }, current: '1_a', pending: [{ name: '3_c' }], differences: [] });
});

test('repeatable scripts have variants too', async () => {
  const project = new TestProject().write(
    named(['1_a.sql', 'repeatable/v.sql', 'repeatable/v.postgres.sql', 'repeatable/w.mysql.sql']),
  );
  expect(names((await list(project.options())).repeatables)).toEqual(['v.postgres']);
});

test('a last word makes no variant of a script without a version', async () => {
  const project = new TestProject().write(named(['V1__a.sql', 'R__grants_oracle.sql', 'R__grants_postgres.sql']));
  const { repeatables } = await withContext(project.options(), (context) => context.scripts());
  expect(names(repeatables)).toEqual(['R__grants_oracle', 'R__grants_postgres']);
});

async function warningsFor(paths, options) {
  const project = new TestProject().write(named(paths));
  await list(project.options(options));
  return project.warnings();
}

test.each([
  [['1_a.up.sql', '2_b.mysql.up.sql', '2_b.mysql.down.sql'], ['2_b.mysql.up.sql']],
  [['V1__a.sql', 'V1__a.h2.sql', 'V1.1__b.h2.sql'], ['V1.1__b.h2.sql']],
  [
    ['V1__a.sql', 'mysql/V2__link.sql', 'oracle/V3__link.sql'],
    ['mysql', 'oracle'],
  ],
])('what is left out with nothing in its place is a warning, until it is ignored: %s', async (paths, skipped) => {
  const listed = skipped.map((path) => `migrations/${path}`).join(' and ');
  expect(await warningsFor(paths)).toEqual([expect.stringContaining(`a variant for postgres: ${listed}. Add`)]);
  expect(await warningsFor(paths, { ignore: skipped })).toEqual([]);
});

test.each([
  [['1_a.up.sql', '1_a.mysql.up.sql', '2_b.pg.up.sql', '2_other.mysql.up.sql', '2_b.sqlite.down.sql']],
  [['1_a/up.sql', '1_a/up.mysql.sql', '1_a/test.mysql.sql']],
  [['postgres/1_a.sql', 'mysql/1_a.sql', 'mysql/2_b.sql', 'mysql/3_c.mariadb.up.sql']],
  [['1_a.sql', 'mysql/1_a.sql']],
])('what has something in its place is no warning: %s', async (paths) => {
  expect(await warningsFor(paths)).toEqual([]);
});
