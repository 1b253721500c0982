import { expect, test } from 'vitest';
import { init, list } from '../../src/index.js';
import { names, TestProject } from '../support/project.js';

const HEADING = '-- Up Migration\nSELECT 1;';
const BOTH = `${HEADING}\n-- Down Migration\nSELECT 2;`;
const GOOSE = '-- +goose Up\nSELECT 1;';
const DIR = 'supabase/migrations';
const TOOLS = {
  supabase: [DIR, { 'supabase/config.toml': '' }],
  atlas: ['migrations', { 'migrations/atlas.sum': '' }],
  'node-pg-migrate': ['migrations', { 'migrations/1_a.sql': BOTH }],
};

function projectWith(dir: string, paths: string, more = {}) {
  const scripts = Object.fromEntries(paths.split(' ').map((path) => [`${dir}/${path}`, 'SELECT 1;']));
  return new TestProject().write({ ...scripts, ...more });
}

async function read(project: TestProject, dir: string) {
  project.events = [];
  const { migrations } = await list(project.options({ dir }));
  const warnings = project.warnings();
  return { names: names(migrations).join(' '), warnings };
}

async function layoutOf(project: TestProject) {
  return (await init(project.options({ dryRun: true }))).found.layout;
}

test.each(Object.keys(TOOLS))('%s: an up in a sub-folder runs as before, until the line is pasted', async (tool) => {
  const [dir, more] = TOOLS[tool];
  const project = projectWith(dir, '1_a.sql old/0_z.up.sql', more);
  const { names, warnings } = await read(project, dir);
  expect(names).toBe('0_z 1_a');
  expect(warnings).toEqual([expect.stringMatching(/runs \S*old\/0_z.up.sql, which .* would not/)]);
  expect(await layoutOf(project)).toBe(tool);
  project.write({ 'smt.yml': /`(layout: \S*)`$/.exec(warnings[0])[1] });
  expect(await read(project, dir)).toEqual({
    names: '1_a',
    warnings: [expect.stringContaining('0_z.up.sql is not run')],
  });
});

test.each(
  Object.keys(TOOLS).flatMap((tool) => [
    [tool, 'old/V1__z.sql', 'SELECT 1;'],
    [tool, 'old/0_z/up.sql', 'SELECT 1;'],
    [tool, 'old/migration.sql', 'SELECT 1;'],
    [tool, 'old/0_z.sql', GOOSE],
  ]),
)('%s: %s is left out, and the history is not blamed', async (tool, odd, text) => {
  const [dir, more] = TOOLS[tool];
  const project = projectWith(dir, '1_a.sql', { ...more, [`${dir}/${odd}`]: text });
  expect(await read(project, dir)).toEqual({ names: '1_a', warnings: [expect.stringContaining(`${odd} is not run`)] });
});

test.each([
  ['supabase', DIR, '1_a.sql 2_b.sql 3_c.up.sql', {}],
  ['supabase', DIR, '1_a.sql', { [`${DIR}/2_b.sql`]: HEADING }],
  ['supabase', DIR, '1_a.sql', { [`${DIR}/1_a.sql`]: HEADING, 'supabase/config.toml': '' }],
  ['node-pg-migrate', DIR, '1_a.sql', { [`${DIR}/1_a.sql`]: BOTH, 'supabase/config.toml': '' }],
  ['golang-migrate', DIR, '1_a.up.sql 1_a.down.sql', { 'supabase/config.toml': '' }],
  ['golang-migrate', 'migrations', 'atlas.sum 1_a.up.sql 1_a.down.sql', {}],
  ['goose', 'migrations', 'atlas.sum', { 'migrations/1_a.sql': GOOSE }],
  ['flyway', 'migrations', 'atlas.sum V1__a.sql', {}],
  ['sqlx', 'migrations', '1_a.sql 2_b.up.sql 2_b.down.sql', { 'Cargo.toml': 'sqlx = "0.8"' }],
  ['golang-migrate', 'migrations', '1_a.up.sql', { 'Cargo.toml': 'sqlx = "0.8"' }],
  ['folders', 'migrations', 'core/1_a/up.sql users/1_b/up.sql', {}],
  ['folders', 'migrations', '1.0/1_a/up.sql', { 'config.yaml': 'version: 3' }],
])('%s, without a warning: %s has %s and %j', async (layout, dir, paths, more) => {
  const project = projectWith(dir, paths, more);
  expect((await read(project, dir)).warnings).toEqual([]);
  expect(await layoutOf(project)).toBe(layout);
});

test.each([
  ['default', '0001_a 0002_b', { 'config.yaml': 'version: 3\nendpoint: x' }],
  ['app', '20240101000000_a 20240102000000_b', { 'config.yaml': 'metadata_directory: metadata' }],
  ['app', '1600000000001_a 1600000000002_b', { 'config.yaml': 'version: 3' }],
  ['default', '1_a 2_b', {}],
])("Hasura's database %s as one migration is a warning: %s %j", async (database, versions, more) => {
  const project = projectWith(`migrations/${database}`, versions.replace(/\S+/g, '$&/up.sql'), more);
  const { names, warnings } = await read(project, 'migrations');
  expect([names, ...warnings]).toEqual([database, expect.stringMatching(/of Hasura.*`layout: hasura`$/)]);
  expect((await init(project.options())).found).toMatchObject({ layout: 'hasura', migrations: 2 });
  expect(await read(project, 'migrations')).toEqual({ names: versions, warnings: [] });
});
