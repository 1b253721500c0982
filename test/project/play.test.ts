import { createHash } from 'node:crypto';
import { expect, inject, test } from 'vitest';
import { apply, baseline, list, newMigration, rollback, squash, writeDown } from '../../src/index.js';
import { oracle } from '../../src/dialects/oracle/dialect.js';
import { locate } from '../../src/core/excerpt.js';
import { readEvolution } from '../../src/project/layouts/play-script.js';
import { filesIn } from '../support/files.js';
import { failure, names, script, TestProject } from '../support/project.js';

const [A, B, C] = ['CREATE TABLE a (id int);', 'ALTER TABLE a ADD b int;', 'ALTER TABLE a RENAME b TO c;'];
const evolution = (up, down?) => `# --- !Ups\n\n${up}\n${down === undefined ? '' : `\n# --- !Downs\n${down}\n`}`;
const numbered = (...texts) => Object.fromEntries(texts.map((text, at) => [`migrations/${at + 1}.sql`, text]));
const onServer = (project, more) => project.options({ scratchUrl: inject('server'), ...more });

async function withHistory(files, sql, rows) {
  const project = await TestProject.withDatabase(files);
  const sha = (text) => createHash('sha1').update(text).digest('hex');
  await project.db.query(`${sql}
    CREATE TABLE play_evolutions (id int PRIMARY KEY, hash varchar(255) NOT NULL, applied_at timestamp,
      apply_script text, revert_script text, state varchar(255), last_problem text);
    CREATE TABLE play_evolutions_lock (lock int PRIMARY KEY);
    INSERT INTO play_evolutions (id, hash, state)
    VALUES ${rows.map(([text, state = 'applied'], at) => `(${at + 1}, '${sha(text)}', '${state}')`)}`);
  return project;
}

test.each(['# --- !X', '-- !X', '--- !X', '#!X', '  \t-- --- !X ---', '-- the !X part'])(
  'the marker %j',
  async (form) => {
    const [ups, downs] = [form.replace('X', 'Ups'), form.replace('X', 'Downs')];
    const text = `# Users\nA title\n${downs}\nDROP TABLE b;\n${ups}\n${A}\n${downs}\nDROP TABLE a;\n${ups}\nCREATE TABLE b ()`;
    const project = await TestProject.withDatabase(numbered(text));
    await apply(project.options());
    expect(await project.db.tables()).toEqual(['a', 'b']);
    await rollback(project.options({ all: true }));
    expect(await project.db.tables()).toEqual([]);
  },
);

test('a double semicolon is one, lines are trimmed, and variables come from the placeholders', async () => {
  const up = `CREATE FUNCTION f() RETURNS text LANGUAGE plpgsql AS $$
    BEGIN
      RETURN 'a;;b $evolutions{{{WHO}}} !$evolutions{{{who}}} \${kept}';;
    END $$;`;
  const project = await TestProject.withDatabase(numbered(evolution(up)));
  expect((await failure(apply(project.options()))).config).toBe('placeholders:\n  WHO: VALUE');
  await apply(project.write({ 'smt.yml': 'placeholders: { who: me }' }).options());
  expect(await project.db.column(`SELECT prosrc FROM pg_proc WHERE proname = 'f'`)).toEqual([
    "\nBEGIN\nRETURN 'a;b me $evolutions{{{who}}} ${kept}';\nEND ",
  ]);
});

test('on Oracle, a single semicolon ends a block', () => {
  const text = evolution("BEGIN\n  p(';;');; -- one; two\nEND;; ;\nCREATE TABLE a (id int);\nDROP TABLE b;");
  const { up } = readEvolution({ terminator: '/' } as never, script(text));
  expect(oracle.compile(up).statements.map((each) => [locate(up, each.offset).line, each.text])).toEqual([
    [3, "BEGIN\np(';'); -- one; two\nEND;"],
    [6, 'CREATE TABLE a (id int)'],
    [7, 'DROP TABLE b'],
  ]);
});

test('SQL that Play would run out of a comment is a warning, and does not run', async () => {
  const project = await TestProject.withDatabase(numbered(evolution(`${A}\n-- SELECT 1; DROP TABLE a;`)));
  await apply(project.options());
  expect(await project.db.tables()).toEqual(['a']);
  expect(project.warnings()).toEqual([expect.stringContaining('migrations/1.sql:4')]);
});

test.each([
  [{ '4.sql': evolution(C) }, '2.sql is missing'],
  [{ '01.sql': evolution(C) }, 'Play reads 1.sql in its place'],
  [{ '0.sql': evolution(C) }, 'Play starts at 1.sql'],
  [{ '2_more.sql': evolution(C) }, 'Play reads only 1.sql'],
  [{ 'down/2.sql': C }, 'Play reads only 1.sql'],
  [{ '2.sql': B }, 'above every marker'],
  [{ '2.sql': `-- !ups\n${B}\n-- !Downs\n${C}` }, 'above every marker'],
  [{ '2.sql': `-- !Downs\n${C}` }, 'has Downs, but no Ups'],
  [{ '2.sql': `-- !Ups\n${B}\n-- !downs\n${C}` }, 'contains its own down'],
])('what Play would not run as it is meant is refused: %j', async (files, text) => {
  const more = Object.fromEntries(Object.entries(files).map(([name, sql]) => [`migrations/${name}`, sql]));
  const project = await TestProject.withDatabase({ ...numbered(evolution(A)), ...more });
  const { message, advice } = await failure(apply(project.options()));
  expect(`${message} ${advice}`).toContain(text);
});

test('conf/evolutions stands for its default database, and new continues the numbers there', async () => {
  const project = new TestProject().write({
    'conf/evolutions/default/01.sql': evolution(A),
    'conf/evolutions/logs/1.sql': evolution(B),
  });
  const options = project.options({ dir: 'conf/evolutions' });
  expect((await newMigration({ ...options, name: 'more' })).files).toEqual(['conf/evolutions/default/02.sql']);
  expect(filesIn(project)['conf/evolutions/default/02.sql']).not.toMatch(/[^;];[^;]/);
  expect(names((await list(options)).migrations)).toEqual(['01', '02']);
  expect(project.warnings()[0]).toContain('conf/evolutions/logs/1.sql is not run');
});

test('baseline reads play_evolutions, and refuses an evolution that is half done or has another text', async () => {
  const files = numbered(evolution(A, 'DROP TABLE a;'), evolution(B), evolution(C));
  const first = [`DROP TABLE a;${A}`];
  const adopt = (project) => baseline(onServer(project, { fromTool: true }));
  expect(await adopt(await withHistory(files, A + B, [first, [B]]))).toMatchObject({ current: '2', differences: [] });
  const [dirty, edited] = [[B, 'applying_up'], ['SELECT 1']];
  expect((await failure(adopt(await withHistory(files, A, [first, dirty])))).message).toContain('2 failed');
  expect((await failure(adopt(await withHistory(files, A, [first, edited])))).message).toContain('evolution 2');
});

test('write-down never edits an evolution, which Play would then revert', async () => {
  const project = await TestProject.withDatabase(numbered(evolution(A), evolution(B, 'SELECT 1;')));
  const before = filesIn(project);
  await writeDown(onServer(project, { all: true, overwrite: true }));
  expect(filesIn(project)).toEqual({
    ...before,
    'migrations/down/1.sql': expect.stringContaining('DROP TABLE'),
    'migrations/down/2.sql': expect.stringContaining('DROP COLUMN'),
  });
  await apply(project.options());
  expect(project.warnings().at(-1)).toContain('migrations/down/2.sql takes the place of the Downs');
  await rollback(project.options({ steps: 1 }));
  expect(
    await project.db.column(`SELECT count(*)::int FROM information_schema.columns WHERE table_name = 'a'`),
  ).toEqual([1]);
});

test('a squash keeps its semicolons, and may start the numbers', async () => {
  const rows = "CREATE TABLE t (v text); INSERT INTO t VALUES ('x;;;;y');";
  const project = await TestProject.withDatabase(
    numbered(evolution(A), evolution(rows, 'DROP TABLE t;'), evolution(B)),
  );
  await squash(onServer(project, { to: '2' }));
  expect(Object.keys(filesIn(project))).toEqual(['migrations/2.sql', 'migrations/3.sql']);
  await apply(project.options());
  expect(await project.db.column('SELECT v FROM t')).toEqual(['x;;y']);
});
