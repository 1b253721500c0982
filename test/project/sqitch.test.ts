import { expect, inject, test } from 'vitest';
import { readProjectInfo } from '../../src/action/project-info.js';
import { apply, list, newMigration, rollback, squash, writeDown } from '../../src/index.js';
import { filesIn } from '../support/files.js';
import { failure, names, TestProject } from '../support/project.js';

const A = 'BEGIN;\nCREATE TABLE a (v text);\nCOMMIT;';
const WHO = '2024-01-01T00:00:00Z A Team <team@example.com> # a note';
const plan = (...lines) => `%syntax-version=1.0.0\n%project=p\n\n${lines.map((line) => `${line} ${WHO}\n`).join('')}`;
const under = (files, folder = 'migrations') =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const listed = async (project, more = {}) => (await list(project.options(more))).migrations;

/** Runs a script after the one that creates the table `a`. */
function withScript(sql, more = {}) {
  const files = { 'sqitch.plan': plan('a', 'b'), 'deploy/a.sql': A, 'deploy/b.sql': sql };
  return TestProject.withDatabase({ ...under(files), ...more });
}

test('a rework leaves the name and the hash of the applied version as they were', async () => {
  const view = (n) => `CREATE OR REPLACE VIEW v AS SELECT ${n} AS n;`;
  const project = await TestProject.withDatabase(
    under({ 'sqitch.plan': plan('views/v'), 'deploy/views/v.sql': view(1), 'revert/views/v.sql': 'DROP VIEW v;' }),
  );
  await apply(project.options());
  project.write(
    under({
      'sqitch.plan': plan('views/v', '@v1', '+ a\u00a0[views/v]', '@v2', 'views/v [views/v@v1 !gone]'),
      'deploy/a.sql': A,
      'deploy/views/v@v1.sql': view(1),
      'revert/views/v@v1.sql': 'DROP VIEW v;',
      'deploy/views/v.sql': view(2),
      'revert/views/v.sql': view(1),
    }),
  );
  expect(names((await apply(project.options())).applied)).toEqual(['a', 'views/v~2']);
  await rollback(project.options({ steps: 1 }));
  expect(await project.db.column('SELECT n FROM v')).toEqual([1]);
});

test('a verify script is a test, unless it is ignored', async () => {
  const project = await withScript('BEGIN; CREATE TABLE b (); COMMIT;', {
    'migrations/verify/b.sql': 'BEGIN;\nSELECT missing FROM b;\nROLLBACK;',
  });
  expect((await failure(apply(project.options()))).location).toMatchObject({ file: 'migrations/verify/b.sql' });
  expect(await project.db.tables()).not.toContain('b');
  await apply(project.write({ 'smt.yml': 'ignore: [verify]' }).options());
  expect(await project.db.tables()).toEqual(['a', 'b']);
});

test('sqitch.conf above the folder gives the places, and \\i starts there', async () => {
  const project = await TestProject.withDatabase({
    'db/sqitch.conf': `[core]\n\tengine = sqlite\n\textension = ddl ; why not\n[engine "pg"]\n\ttop_dir = "pg"
      plan_file = pg/app.plan\n\ttarget = main\n[target "main"]\n\treworked_dir = pg/old\n[deploy "variables"]\nTable = b`,
    ...under(
      {
        'app.plan': plan('a', '@1', 'a'),
        'old/deploy/a@1.ddl': A,
        'deploy/a.ddl': "\\i pg/deploy/part.ddl\nINSERT INTO a VALUES (:'from_part');",
        'deploy/part.ddl': '\\set from_part 1\nCREATE TABLE :Table ();',
        'deploy/forgotten.ddl': 'DROP TABLE a;',
      },
      'db/pg',
    ),
  });
  await apply(project.options({ dir: 'db/pg' }));
  expect([await project.db.tables(), await project.db.column('SELECT v FROM a')]).toEqual([['a', 'b'], ['1']]);
  expect(project.warnings()).toEqual([expect.stringMatching(/^db.pg.deploy.forgotten.ddl is not run/)]);
  expect(await listed(project, { dir: 'db' })).toEqual(await listed(project, { dir: 'db/pg' }));
});

test('variables are filled in where psql fills them in', async () => {
  const sql = String.raw`\set ON_ERROR_STOP on
    \echo it's starting
    \set own 'it''s ' :core '\\'
    INSERT INTO :"table" VALUES (:'own'), (:'given'), (:'registry'), (':core' || $$:core$$), -- :nothing
      (1::text), ((SELECT (ARRAY[7, 8])[1:n] FROM (SELECT 1 n) s)), (:'empty');
    COPY a FROM stdin;
:core
\.`;
  const project = await withScript(sql, {
    'migrations/sqitch.conf':
      '[core "variables"]\ncore = c\ngiven = no\ntable = no\nempty =\n[engine "pg.variables"]\ntable = a',
    'smt.yml': 'placeholders: { given: yes }',
  });
  await apply(project.options());
  const expected = ["it's c\\", 'yes', 'sqitch', ':core:core', '1', '{7}', '', ':core'];
  expect(await project.db.column('SELECT v FROM a')).toEqual(expected);
});

test('variables of a target, of a shell command or of --set are asked for at once', async () => {
  const project = await withScript("\\set text `cat x`\nINSERT INTO a VALUES (:'text'), (:'role'), (:'password');", {
    'migrations/sqitch.conf': '[core "variables"]\nrole = dev\n[target "prod.variables"]\nrole = prod',
  });
  const { config: lines } = await failure(apply(project.options()));
  expect(lines).toBe('placeholders:\n  text: VALUE\n  role: VALUE\n  password: VALUE');
  const config = (role) => ({
    'smt.yml': `placeholders: { text: t, role: "${role}" }\nsecrets: { '\${password}': PW }`,
  });
  project.variables.PW = "o'clock-secret";
  expect((await failure(apply(project.write(config("r'")).options()))).advice).toContain('Write it twice');
  await apply(project.write(config('r')).options());
  expect(await project.db.column('SELECT v FROM a')).toEqual(['t', 'r', "o'clock-secret"]);
});

test.each([
  '\\set ON_ERROR_STOP off',
  '\\set AUTOCOMMIT off',
  '\\if :{?x}\n\\endif',
  'SELECT 1 AS x \\gset',
  '\\echo a \\\\ DROP TABLE a;',
])('a command that changes what runs is refused: %j', async (command) => {
  expect((await failure(apply((await withScript(command)).options()))).message).toContain('is a psql command');
});

test('a variable that doubles on each line does not fill the memory', async () => {
  const project = await withScript(`\\set x 1\n${'\\set x :x :x\n'.repeat(21)}SELECT :x;`);
  expect((await failure(apply(project.options()))).code).toBe('bad-script');
});

test('as in a new psql, a setting does not reach the next change', async () => {
  const project = await withScript('CREATE TABLE b ();');
  await apply(project.write({ 'migrations/deploy/a.sql': `CREATE SCHEMA s; SET search_path = s; ${A}` }).options());
  expect(await project.db.column(`SELECT to_regclass('public.b')::text`)).toEqual(['b']);
});

test.each([
  [plan('a [b]', 'b'), 'a requires b', 4],
  [plan('a', 'b [a@v1]'), 'b requires a@v1', 5],
  [plan('a', 'b [!a]'), 'b conflicts with a', 5],
  [plan('a', 'a'), 'twice, with no tag between', 5],
  [plan('@v1', 'a'), 'no change above it', 4],
  [plan('a', '@v1', 'a'), 'there is no migrations/deploy/a@v1.sql', 4],
  [plan('a/../../b'), 'does not allow the name', 4],
  [plan('a'.repeat(20_000)), 'more than 10000 characters', 4],
  [`${plan('a')}<<<<<<< HEAD\n`, 'no change and no tag', 5],
  [`${plan('a')}b\n`, 'no change and no tag', 5],
  [plan('a').replace('%project=p', ''), 'does not name its project', 1],
])('a bad plan is refused with its line: %#', async (text, message, line) => {
  const project = new TestProject().write(under({ 'sqitch.plan': text, 'deploy/a.sql': A, 'deploy/b.sql': A }));
  expect(await failure(listed(project))).toMatchObject({
    message: expect.stringContaining(message),
    location: { line },
  });
});

test('new appends to the plan, or starts one', async () => {
  const project = await withScript('', { 'migrations/sqitch.plan': plan('a', 'b').trimEnd().replaceAll('\n', '\r\n') });
  await newMigration(project.options({ name: 'add c' }));
  expect(filesIn(project)['migrations/sqitch.plan']).toMatch(/a note\r\nadd_c \S+Z smt <smt@localhost>\r\n$/);
  expect(names((await apply(project.options())).applied)).toEqual(['a', 'b', 'add_c']);
  expect((await failure(newMigration(project.options({ name: 'a' })))).advice).toContain('sqitch rework');
  const fresh = new TestProject();
  await newMigration(fresh.options({ name: 'first', layout: 'sqitch' }));
  expect(names(await listed(fresh))).toEqual(['first']);
});

test("write-down writes a revert script with its own transaction and psql's variables", async () => {
  const project = await withScript('CREATE TABLE :name ();', { 'smt.yml': 'placeholders: { name: orders }' });
  await writeDown(project.options({ all: true, scratchUrl: inject('server') }));
  expect(filesIn(project)['migrations/revert/b.sql']).toMatch(/BEGIN;\s+DROP TABLE (public\.)?:name;\s+COMMIT;/);
});

test('a squash is refused', async () => {
  const project = await withScript('');
  expect((await failure(squash(project.options({ to: 'b' })))).code).toBe('squash-layout');
});

test('the Action watches sqitch.conf above the folder, removed or broken too, and the places that it names', async () => {
  const project = new TestProject().write({
    ...under({ 'sqitch.plan': plan('a'), 'deploy/a.sql': A }, 'app/db'),
    'sqitch.conf': '[core]\ntop_dir = app/db\nverify_dir = checks',
    'plain/1_a.sql': A,
  });
  const watched = async (dir) => {
    const options = project.options({ dir, workspace: project.cwd });
    const { watches } = await readProjectInfo({ options }, { root: project.cwd });
    return ['sqitch.conf', 'checks/a.sql', 'app/main.ts', 'other/sqitch.conf'].filter(watches);
  };
  expect(await watched('app/db')).toEqual(['sqitch.conf', 'checks/a.sql']);
  expect(await watched('plain')).toEqual([]);
  project.write({ 'sqitch.conf': '[core' });
  expect(await watched('app/db')).toEqual(['sqitch.conf']);
  project.remove('sqitch.conf');
  expect(await watched('app/db')).toEqual(['sqitch.conf']);
});
