import { createHash } from 'node:crypto';
import { expect, inject, test } from 'vitest';
import { apply, baseline, list, newMigration, rollback, squash, writeDown } from '../../src/index.js';
import { filesIn } from '../support/files.js';
import { failure, names, TestProject } from '../support/project.js';

const [A, B, C] = ['CREATE TABLE a (id int);', 'ALTER TABLE a ADD b int;', 'ALTER TABLE a RENAME b TO c;'];
const JOURNAL = 'migrations/meta/_journal.json';
const WHEN = 1_700_000_000_123;
const BREAK = '--> statement-breakpoint';

function journal(scripts, times = Object.keys(scripts).map((_, at) => WHEN + at * 1000)) {
  const entries = Object.keys(scripts).map((tag, idx) => ({ idx, version: '7', when: times[idx], tag }));
  return {
    [JOURNAL]: JSON.stringify({ version: '7', dialect: 'postgresql', entries }),
    ...Object.fromEntries(Object.entries(scripts).map(([tag, sql]) => [`migrations/${tag}.sql`, sql])),
  };
}

const sha = (text) => createHash('sha256').update(text).digest('hex');

async function withHistory(files, sql, rows) {
  const project = await TestProject.withDatabase(files);
  await project.db.query(`${sql} CREATE SCHEMA drizzle;
    CREATE TABLE drizzle.__drizzle_migrations (id serial PRIMARY KEY, hash text NOT NULL, created_at bigint);
    INSERT INTO drizzle.__drizzle_migrations (hash, created_at)
    VALUES ${rows.map(([hash, when]) => `('${hash}', ${when})`)}`);
  return project;
}

test('the journal gives the order, and what it does not list is one warning', async () => {
  const project = new TestProject().write({
    ...journal({ '0000_a': A, '0001_z': B, '0001_scale': C, '0001_scale_down': 'SELECT 1' }),
    'migrations/0001_lost.sql': 'DROP TABLE a;',
    'migrations/seed.sql': '',
    'migrations/down/0000_a.sql': 'DROP TABLE a;',
    'migrations/schema.ts': '',
  });
  const listed = await list(project.options());
  expect(names(listed.migrations)).toEqual(['0000_a', '0001_z', '0001_scale', '0001_scale_down']);
  expect(project.warnings()).toEqual([
    expect.stringMatching(/^migrations.0001_lost.sql and migrations.seed.sql are not/),
  ]);
});

test('a breakpoint ends a statement wherever it stands, except in a string', async () => {
  const sql = `CREATE TABLE a (t text)\n${BREAK}\nINSERT INTO a VALUES ('1');${BREAK} INSERT INTO a VALUES ('2') -- two;
    ${BREAK}\nINSERT INTO a VALUES ('3') -- three ${BREAK}\nINSERT INTO a VALUES ('${BREAK}')${BREAK}`;
  const project = await TestProject.withDatabase(journal({ '0000_a': sql }));
  await apply(project.options());
  expect(await project.db.column('SELECT t FROM a')).toEqual(['1', '2', '3', BREAK]);
});

test('both forms keep the hashes that the plain and prisma layouts gave them', async () => {
  const sql = `${A}\n${BREAK}\n${B}${BREAK}\n-- done\n${BREAK}\n${C}`;
  const folders = { 'migrations/20240101000000_a/migration.sql': sql };
  for (const [files, layout] of [
    [journal({ '0000_a': sql }), 'plain'],
    [folders, 'prisma'],
  ]) {
    const project = new TestProject().write(files);
    expect(await list(project.options())).toEqual(await list(project.options({ layout })));
  }
});

test.each([
  ['<<<<<<< HEAD\n{}', 'is not valid JSON'],
  ['['.repeat(100_000) + ']'.repeat(100_000), 'has no list of `entries`'],
  ['{"entries": [{"tag": "0000_a"}]}', 'in entry 1'],
  ['{"entries": [null]}', 'in entry 1'],
  ['{"entries": [{"tag": "0001_b", "when": 1}]}', 'there is no 0001_b.sql'],
  ['{"entries": [{"tag": "../x", "when": 1}]}', 'outside its folder'],
  ['{"entries": [{"tag": "0000_a", "when": 1}, {"tag": "0000_a", "when": 2}]}', 'Two migrations are named'],
])('a bad journal is refused: %#', async (text, message) => {
  const project = new TestProject().write({ ...journal({ '0000_a': A }), [JOURNAL]: text });
  expect((await failure(list(project.options()))).message).toContain(message);
});

test('one run reports every missing script and second down', async () => {
  const project = new TestProject()
    .write(journal({ '0000_a': A, '0001_b': B, '0002_c': C }))
    .write({ 'migrations/0000_a.down.sql': '', 'migrations/down/0000_a.sql': '' });
  for (const tag of ['0001_b', '0002_c']) project.remove(`migrations/${tag}.sql`);
  const { problems } = await failure(list(project.options()));
  expect(problems.map(({ message }) => message)).toEqual(
    ['second down', 'no 0001_b.sql', 'no 0002_c.sql'].map((text) => expect.stringContaining(text)),
  );
});

test('a script that `drizzle-kit pull` left commented out is a warning', async () => {
  const header = '-- Current sql file was generated after introspecting the database\n-- If you want to run this\n';
  const project = new TestProject().write(journal({ '0000_a': `${header}/*\n${A}${BREAK}\n${B}\n*/` }));
  await list(project.options());
  expect(project.warnings()).toEqual([expect.stringContaining('is commented out')]);
});

test('new adds an entry that is later than all others, and continues the snapshots', async () => {
  const future = Date.now() + 1e9;
  const project = new TestProject().write({
    ...journal({ '0000_a': A, '0001_b': B }, [future, WHEN]),
    'migrations/meta/0001_snapshot.json': '{"id": "one", "prevId": "zero", "tables": {"a": {}}}',
  });
  const before = filesIn(project);
  await newMigration(project.options({ name: 'add c', dryRun: true }));
  expect(filesIn(project)).toEqual(before);
  await newMigration(project.options({ name: 'add c' }));
  const files = filesIn(project);
  expect(JSON.parse(files[JOURNAL]).entries[2]).toMatchObject({ idx: 2, tag: '0002_add_c', when: future + 1 });
  expect(JSON.parse(files['migrations/meta/0002_snapshot.json'])).toMatchObject({ prevId: 'one', tables: { a: {} } });
  expect(names((await list(project.options())).migrations)).toEqual(['0000_a', '0001_b', '0002_add_c']);
  expect(project.warnings()).toEqual([]);
});

test('baseline knows a row by its hash or its time, and refuses one that Drizzle skipped or the journal lacks', async () => {
  const files = journal({ '0000_a': `${A}\n`, '0001_b': B, '0002_c': C });
  const first = [sha(`${A}\n`), 5];
  const adopted = await withHistory(files, A + B, [first, ['edited since', WHEN + 1000]]);
  expect(await baseline(adopted.options({ scratchUrl: inject('server'), fromTool: true }))).toMatchObject({
    current: '0001_b',
    differences: [],
  });
  const skipped = await withHistory(files, A, [first, [sha(C), WHEN + 2000]]);
  expect(
    (await failure(baseline(skipped.options({ scratchUrl: inject('server'), fromTool: true })))).message,
  ).toContain('but not 0001_b');
  const ahead = await withHistory(files, A, [first, ['other', 77]]);
  expect((await failure(baseline(ahead.options({ scratchUrl: inject('server'), fromTool: true })))).message).toContain(
    '`when` 77',
  );
});

test('a script that was filled in after it ran is not taken for a later one that is still empty', async () => {
  const empty = '-- Custom SQL migration file, put your code below! --';
  const project = await withHistory(journal({ '0000_a': A, '0001_b': empty }), A, [[sha(empty), WHEN]]);
  const { pending } = await baseline(project.options({ scratchUrl: inject('server'), fromTool: true }));
  expect(names(pending)).toEqual(['0001_b']);
});

test('write-down leaves the files that Drizzle reads as they are', async () => {
  const project = await TestProject.withDatabase(journal({ '0000_a': A }));
  const before = filesIn(project);
  await writeDown(project.options({ scratchUrl: inject('server'), all: true }));
  expect(filesIn(project)).toEqual({ ...before, 'migrations/down/0000_a.sql': expect.stringContaining('DROP TABLE') });
  await apply(project.options());
  await rollback(project.options({ all: true }));
  expect(await project.db.column(`SELECT to_regclass('a')`)).toEqual([null]);
});

test('a squash takes its entries out of the journal, and the old history still fits', async () => {
  const files = {
    ...journal({ '0000_a': A, '0001_b': B, '0002_c': C }),
    'migrations/meta/0000_snapshot.json': '{}',
    'migrations/meta/0001_snapshot.json': '{}',
  };
  const project = await withHistory(files, A + B, [
    [sha(A), WHEN],
    [sha(B), WHEN + 1000],
  ]);
  const { removed } = await squash(project.options({ scratchUrl: inject('server'), to: '0001_b', method: 'join' }));
  expect(removed).toEqual(['migrations/0000_a.sql', 'migrations/meta/0000_snapshot.json']);
  expect(JSON.parse(filesIn(project)[JOURNAL]).entries).toMatchObject([{ tag: '0001_b', when: WHEN + 1000 }, {}]);
  expect(await baseline(project.options({ scratchUrl: inject('server'), fromTool: true }))).toMatchObject({
    pending: [{ name: '0002_c' }],
  });
});

test('a squash of the folder form keeps the snapshots, which build on each other', async () => {
  const project = new TestProject().write({
    'migrations/20240101000000_a/migration.sql': A,
    'migrations/20240101000000_a/snapshot.json': '{}',
    'migrations/20240102000000_b/migration.sql': B,
    'migrations/20240102000000_b/snapshot.json': '{}',
  });
  await squash(project.options({ scratchUrl: inject('server'), to: '20240102000000_b', method: 'join' }));
  expect(Object.keys(filesIn(project))).toEqual([
    'migrations/20240101000000_a/snapshot.json',
    'migrations/20240102000000_b/migration.sql',
    'migrations/20240102000000_b/snapshot.json',
  ]);
});

test('baseline does not send a skipped migration back to Drizzle, and says that smt will run it', async () => {
  const scripts = { '0000_a': A, '0001_b': 'SELECT 1;', '0002_c': 'SELECT 2;', '0003_d': 'SELECT 3;', '0004_e': '' };
  const rows = [WHEN, WHEN + 5000].map((when) => ['', when]);
  const project = await withHistory(journal(scripts, [WHEN, 7000, WHEN + 5000, 9000, WHEN + 9000]), A, rows);
  const options = project.options({ fromTool: true, scratchUrl: inject('server') });
  const { advice } = await failure(baseline(options));
  expect(advice).toMatch(/Drizzle will not run that.*`out-of-order: apply`/);
  expect(advice).not.toMatch(/with Drizzle|renumber/);
  const { notes } = await baseline({ ...options, outOfOrder: 'apply' });
  expect(notes).toEqual([expect.stringContaining('Skipped by Drizzle, and left pending: 0001_b and 0003_d.')]);
});
