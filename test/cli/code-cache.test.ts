import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundled, start } from '../support/process.js';
import { TestProject } from '../support/project.js';

function setUp() {
  const { cwd } = new TestProject().tables('1_a').write({
    'smt.yml': 'transform: [lower.mjs]\n',
    'lower.mjs': 'export default (sql) => sql.toLowerCase();',
  });
  const root = join(cwd, 'cache/smt-code');
  const list = (env = {}, ...flags) =>
    start(process.execPath, [bundled('dist/cli.js'), 'list', '--json', ...flags], {
      cwd,
      env: { SMT_CACHE_DIR: join(cwd, 'cache'), ...env },
    });
  const folder = () => join(root, readdirSync(root)[0]);
  const entry = () => join(folder(), 'index.js.bin');
  return { cwd, root, list, folder, entry };
}

test('a second run takes the code of the first, and gives the same result', async () => {
  const { list, entry } = setUp();
  const first = await list();
  expect(first).toMatchObject({ code: 0, stderr: '' });
  const { ino } = statSync(entry());
  expect(await list()).toEqual(first);
  expect(statSync(entry()).ino).toBe(ino);
  expect(await list({ CI: 'true' })).toEqual(first);
});

test.each([
  ['cut short', (data) => data.subarray(0, data.length >> 1)],
  ['overwritten', (data) => data.fill(7, 4000, 40_000)],
  ['empty', () => ''],
])('code that is %s is made again', async (_, damage) => {
  const { list, entry } = setUp();
  const first = await list();
  writeFileSync(entry(), damage(readFileSync(entry())));
  const { ino } = statSync(entry());
  expect(await list()).toEqual(first);
  expect(statSync(entry()).ino).not.toBe(ino);
});

test('a folder in which others can write is not used', async () => {
  const { list, folder, entry } = setUp();
  const first = await list();
  expect(statSync(folder()).mode & 0o777).toBe(0o700);
  chmodSync(folder(), 0o777);
  writeFileSync(entry(), 'of another user');
  expect(await list()).toEqual(first);
  expect(readFileSync(entry(), 'utf8')).toBe('of another user');
});

test.each([
  ['in CI', { CI: 'true' }, []],
  ["with Node's switch", { NODE_DISABLE_COMPILE_CACHE: '1' }, []],
  ['after a failure', {}, ['--dir', 'missing']],
])('nothing is stored %s', async (_, env, flags) => {
  const { list, root } = setUp();
  expect((await list(env, ...flags)).code).toBe(flags.length > 0 ? 2 : 0);
  expect(existsSync(root)).toBe(false);
});

test('a cache that cannot be written changes nothing', async () => {
  const { cwd, list } = setUp();
  expect(await list({ SMT_CACHE_DIR: join(cwd, 'smt.yml') })).toEqual(await list());
});

test('code that was stored over a month ago is removed, and nothing else', async () => {
  const { list, root } = setUp();
  const ages = { ['0'.repeat(16)]: 31, ['1'.repeat(16)]: 29, notes: 31 };
  for (const [name, days] of Object.entries(ages)) {
    mkdirSync(join(root, name), { recursive: true });
    utimesSync(join(root, name), 0, Date.now() / 1000 - days * 24 * 3600);
  }
  await list();
  expect(readdirSync(root).filter((name) => name in ages)).toEqual(['1'.repeat(16), 'notes']);
});

test.runIf(process.getuid?.() === 0)("root makes nothing in another user's home", async () => {
  const { cwd, list } = setUp();
  const home = join(cwd, 'home');
  mkdirSync(home);
  chownSync(home, 65534, 65534);
  expect((await list({ SMT_CACHE_DIR: '', HOME: home })).code).toBe(0);
  expect(readdirSync(home)).toEqual([]);
});

test('a user without a home gets a preview on an installed server', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a').write({
    'homeless.cjs': `require('node:os').homedir = () => { throw new Error('uv_os_homedir returned ENOENT'); };`,
  });
  const args = ['--require', './homeless.cjs', bundled('dist/cli.js'), 'preview', '--json', '--url', project.db.url];
  const { json } = await start(process.execPath, args, { cwd: project.cwd, env: { SMT_CACHE_DIR: '' } });
  expect(json.rehearsal).toMatchObject({ status: 'passed', engine: expect.stringMatching(/^PostgreSQL/) });
});
