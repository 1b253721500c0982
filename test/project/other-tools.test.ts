import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, baseline, list, newMigration, rollback, writeDown } from '../../src/index.js';
import { failure, names, TestProject } from '../support/project.js';

const create = (name) => `CREATE TABLE ${name} (id int);`;
const listed = async (project, options = {}) => names((await list(project.options(options))).migrations);
const adopt = (project, options = {}) => baseline(project.options({ fromTool: true, ...options }));

describe('node-pg-migrate', () => {
  const file = (name) => `-- Up Migration\n${create(name)}\n-- Down Migration\nDROP TABLE ${name};`;

  test('its order, its markers in either order, and no sub-folder', async () => {
    const project = await TestProject.withDatabase({
      'migrations/20200101000000000_a.sql': file('a'),
      'migrations/1600000000000_b.sql': `--- down migration\nDROP TABLE b;\n  --UP  MIGRATION\n${create('b')}`,
      'migrations/old/1_c.sql': file('c'),
    });
    expect(names((await apply(project.options())).applied)).toEqual(['20200101000000000_a', '1600000000000_b']);
    expect(project.warnings()).toEqual([expect.stringContaining('old/1_c.sql is not run')]);
    expect(await project.db.tables()).toEqual(['a', 'b']);
    await rollback(project.options({ all: true }));
    expect(await project.db.tables()).toEqual([]);
  });

  test.each([
    ['2_b.sql', `SELECT 1;\n${file('b')}`, 'before the first marker'],
    ['2_b.sql', 'SELECT 1;\n-- Down Migration\nSELECT 2;', 'no up marker'],
    ['2_b.js', '', 'programming language'],
  ])('%s with %j is refused', async (name, text, message) => {
    const project = new TestProject().write({ 'migrations/1_a.sql': file('a'), [`migrations/${name}`]: text });
    expect((await failure(list(project.options()))).message).toContain(message);
  });

  test('files without a down have the hashes of the plain layout, and get one from write-down', async () => {
    const project = new TestProject().write({
      'migrations/1700000000000_a.sql': `-- Up Migration\n${create('a')}\n\n-- Down Migration`,
      'migrations/1700000000001_b.sql': create('b'),
    });
    expect(await list(project.options())).toEqual(await list(project.options({ layout: 'plain' })));
    await writeDown(project.options({ all: true }));
    expect(readFileSync(join(project.cwd, 'migrations/1700000000001_b.sql'), 'utf8')).toMatch(
      /^-- Up Migration\nCREATE TABLE b \(id int\);\n\n-- Down Migration\n[^]*DROP TABLE b;\n$/,
    );
    const { name } = await newMigration(project.options({ name: 'c' }));
    expect(name).toMatch(/^\d{13}_c$/);
    expect((await listed(project)).at(-1)).toBe(name);
  });
});

test("Supabase's folder has its order and its skips, and its table is told from the platform's own", async () => {
  const project = await TestProject.withDatabase({
    'smt.yml': 'migrations: supabase/migrations\ndrift-ignore: auth.*',
    'supabase/migrations/20210101000000_init.sql': 'SELECT nope;',
    'supabase/migrations/20231231120000_a.sql': create('a'),
    'supabase/migrations/20240101_b.sql': create('b'),
    'supabase/migrations/20240102_c.sql': create('c'),
    'supabase/migrations/20240103-drop.sql': 'DROP TABLE a;',
    'supabase/migrations/archive/1_drop.sql': 'DROP TABLE a;',
  });
  await project.db.query(`${create('a')} ${create('b')} CREATE SCHEMA auth; CREATE SCHEMA supabase_migrations;
    CREATE TABLE auth.schema_migrations AS SELECT '20171026211738' AS version;
    CREATE TABLE supabase_migrations.schema_migrations (version text PRIMARY KEY, statements text[], name text);
    INSERT INTO supabase_migrations.schema_migrations VALUES ('20231231120000'), ('20240101')`);
  expect(await adopt(project)).toMatchObject({
    current: '20240101_b',
    pending: [{ name: '20240102_c' }],
    differences: [],
  });
  expect(project.warnings()).toHaveLength(3);
  const { name, files } = await newMigration(project.options({ name: 'd' }));
  expect(files).toEqual([`supabase/migrations/${name}.sql`, `supabase/migrations/down/${name}.sql`]);
  expect((await listed(project)).at(-1)).toBe(name);
});

describe('Hasura', () => {
  const [A, B, C] = ['1600000000001_a', '1600000000002_b', '1600000000003_c'];
  const files = (folder) => ({
    'config.yaml': 'version: 3\nendpoint: http://127.0.0.1:1',
    [`${folder}/${A}/up.sql`]: create('a'),
    [`${folder}/${B}/up.yaml`]: '- type: track_table',
    [`${folder}/${C}/up.sql`]: create('c'),
  });

  test("the catalog's state has the versions of each database", async () => {
    const project = await TestProject.withDatabase(files('migrations/default'));
    const state = (isDirty) => ({
      migrations: { other: { 5: false }, default: { 1600000000001: false, 1600000000002: isDirty } },
    });
    await project.db.query(`${create('a')} CREATE SCHEMA hdb_catalog; CREATE TABLE hdb_catalog.hdb_metadata ();
      CREATE TABLE hdb_catalog.hdb_version AS SELECT '48' AS version, '${JSON.stringify(state(true))}'::jsonb AS cli_state`);
    expect((await failure(adopt(project))).message).toContain('1600000000002 failed');
    await project.db.query('UPDATE hdb_catalog.hdb_version SET cli_state = $1', [state(false)]);
    expect(await adopt(project)).toMatchObject({ current: B, pending: [{ name: C }], differences: [] });
    expect((await newMigration(project.options({ name: 'd' }))).files[0]).toMatch(
      /^migrations.default.\d{13}_d.up.sql$/,
    );

    project.write({ 'migrations/other/5_x/up.sql': '' });
    expect((await failure(list(project.options()))).advice).toContain('`migrations: migrations/default`');
  });

  test("the older table has a row for each version, unlike golang-migrate's", async () => {
    const project = await TestProject.withDatabase(files('migrations'));
    await project.db.query(`${create('a')} CREATE SCHEMA hdb_catalog;
      CREATE TABLE hdb_catalog.schema_migrations (version, dirty) AS VALUES (1600000000001, false), (1600000000002, false)`);
    expect(await adopt(project)).toMatchObject({ from: { tool: 'Hasura' }, current: B });
    project.write({ [`migrations/${B}/up.yaml`]: '- type: run_sql' });
    expect((await failure(list(project.options()))).message).toContain('config version 1');
  });
});

describe('Atlas', () => {
  const FILES = {
    'migrations/atlas.sum': '',
    'migrations/1_a.sql': '-- atlas:delimiter \\n\\n\n\nCREATE TABLE a (id int)\n\nCREATE TABLE b (id int)',
    'migrations/2_checkpoint.sql': `-- atlas:checkpoint\n\n${create('a')} ${create('b')}`,
    'migrations/3_c.sql': `-- atlas:txtar\n\n-- migration.sql --\n${create('c')}\n-- down.sql --\nDROP TABLE c;`,
    'migrations/4.sql': `-- atlas:txmode none\n\n${create('d')} SELECT nope;`,
  };

  test('its directives hold', async () => {
    const project = await TestProject.withDatabase(FILES);
    await apply(project.options({ to: '3_c' }));
    await rollback(project.options({ steps: 1 }));
    expect(await project.db.tables()).toEqual(['a', 'b']);
    await failure(apply(project.options()));
    expect(await project.db.tables()).toEqual(['a', 'b', 'c', 'd']);
    project.write({ 'migrations/5_e.sql': '-- atlas:txtar\n\n-- checks.sql --\nSELECT 1;\n-- migration.sql --\n' });
    expect((await failure(list(project.options()))).message).toContain('checks.sql');
  });

  test.each([
    [`('1', 'a', 2, 2, 2, ''), ('3', 'c', 2, 1, 1, '')`, '3_c'],
    [`('2', 'checkpoint', 2, 2, 2, ''), ('.atlas_cloud_identifier', 'x', 2, 0, 0, '')`, '1_a'],
    [`('3', 'c', 1, 0, 0, '')`, '3_c'],
    [`('1', 'a', 6, 1, 2, 'failed')`, '1_a'],
    [`('1', 'a', 2, 1, 2, 'failed')`, /1 failed or is half done/],
    [`('3', 'c', 2, 1, 1, '')`, /has a gap/],
  ])('the revisions %s give %s', async (rows, expected) => {
    const project = await TestProject.withDatabase(FILES);
    await project.db
      .query(`CREATE SCHEMA atlas_schema_revisions; CREATE TABLE atlas_schema_revisions.atlas_schema_revisions
      (version, description, type, applied, total, error) AS VALUES ${rows}`);
    if (expected instanceof RegExp) expect((await failure(adopt(project))).message).toMatch(expected);
    else expect((await adopt(project)).current).toBe(expected);
  });
});

test("a stray name of Flyway's does not hide Supabase", async () => {
  const project = new TestProject().write({
    'smt.yml': 'migrations: supabase/migrations',
    'supabase/migrations/20240101_a.sql': create('a'),
    'supabase/migrations/20240102_b.sql': create('b'),
    'supabase/migrations/R__view.sql': 'SELECT 1;',
  });
  expect(await listed(project)).toEqual(['20240101_a', '20240102_b']);
  expect(project.warnings()).toEqual([expect.stringContaining('R__view.sql is not run')]);
});
