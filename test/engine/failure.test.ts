import { expect, test } from 'vitest';
import { apply, history, repair, rollback, status } from '../../src/index.js';
import { until } from '../support/database.js';
import { failure, names, TestProject } from '../support/project.js';
import { proxyFor } from '../support/proxy.js';

const BARE = '-- smt: no-transaction\n';

test('finished steps are undone with their stored downs when what ran has changed', async () => {
  const project = (await TestProject.withDatabase())
    .migration('1/a', `${BARE}CREATE TABLE a ();`, 'DROP TABLE a;')
    .migration('1/b', 'SELECT 1 / 0;', 'DROP TABLE never;');
  await failure(apply(project.options()));
  project.migration('1/a', 'CREATE TABLE a2 ();', 'DROP TABLE a2;').migration('1/b', 'CREATE TABLE b ();');
  expect((await failure(apply(project.options()))).code).toBe('rollback-not-allowed');
  await apply(project.options({ allowRollback: true }));
  expect(await project.db.tables()).toEqual(['a2', 'b']);
});

test('a half-run script that was changed asks for a repair', async () => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    `${BARE}CREATE TABLE a ();\nSELECT 1 / 0;`,
    'DROP TABLE a;',
  );
  await failure(apply(project.options()));
  expect((await status(project.options())).unfinished.summary).toBe(
    '1 of the 2 statements in migrations/1/up.sql ran. Statement 2 (line 3) failed: division by zero.',
  );
  project.migration('1', 'CREATE TABLE b ();');
  expect((await failure(apply(project.options({ allowRollback: true })))).advice).toContain('--mark-undone 1');
  await project.db.query('DROP TABLE a');
  await repair(project.options({ markUndone: '1' }));
  expect((await apply(project.options())).drift).toEqual([]);
});

test('a broken stored down is replaced from the repository, and the rollback goes on where it stopped', async () => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    'CREATE TABLE a (); CREATE TABLE b ();',
    `${BARE}DROP TABLE b; DROP TABLE typo;`,
  );
  await apply(project.options());
  expect((await failure(rollback(project.options({ all: true })))).advice).toContain('--replace-down 1');
  project.write({ 'migrations/1/down.sql': 'DROP TABLE a, b;' });
  expect((await failure(repair(project.options({ replaceDown: '1' })))).code).toBe('cannot-repair');
  await repair(project.write({ 'migrations/1/down.sql': 'DROP TABLE b; DROP TABLE a;' }).options({ replaceDown: '1' }));
  await rollback(project.options({ all: true }));
  expect([await project.db.tables(), await project.db.ledger()]).toEqual([[], []]);
});

test('accept-edit runs nothing, and leaves a later edit an edit', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '2_b', '3_c');
  await apply(project.options());
  project.write({
    'migrations/1_a/up.sql': '-- why\nCREATE TABLE a (\n  id integer\n);',
    'migrations/3_c/up.sql': 'CREATE TABLE c (id bigint);',
  });
  expect((await failure(apply(project.options()))).message).toContain('1_a/up.sql was edited');
  await repair(project.options({ acceptEdit: '1_a', dryRun: true }));
  expect((await status(project.options())).latestCommon).toBeNull();
  await repair(project.options({ acceptEdit: '1_a' }));
  expect((await failure(apply(project.options()))).message).toContain('3_c/up.sql was edited');
  expect(await apply(project.tables('3_c').options())).toMatchObject({ applied: [], reverted: [] });
  expect((await history(project.options())).history.map(({ action }) => action).slice(3)).toEqual(['repair']);
});

test('only the next migration can be marked as done', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '2_b');
  expect((await failure(repair(project.options({ markDone: '2_b' })))).exitCode).toBe(3);
  await repair(project.options({ markDone: '1_a' }));
  expect(names((await apply(project.options())).applied)).toEqual(['2_b']);
});

test('an invalid index is never taken for success', async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'CREATE TABLE a AS VALUES (1), (1);');
  const build = 'CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS i ON a (column1);';
  const validity = () => project.db.column(`SELECT indisvalid FROM pg_index WHERE indrelid = 'a'::regclass`);
  await failure(apply(project.migration('2', build).options()));
  expect(await validity()).toEqual([]);

  // As a killed run would leave it.
  await expect(project.db.query(build)).rejects.toThrow('could not create');
  expect((await failure(repair(project.options({ statementDone: '2' })))).message).toContain('invalid');
  expect((await failure(apply(project.migration('2', build.replace('CONCURRENTLY', '')).options()))).message).toContain(
    'invalid',
  );
  await project.db.query('DELETE FROM a');
  await apply(project.migration('2', build).options());
  expect(await validity()).toEqual([true]);
});

test.each([
  ['SIGINT', '', []],
  ['SIGTERM', BARE, ['failed']],
  ['SIGKILL', BARE, ['unknown']],
])('%s stops the statement on the server, and the ledger says what is known', async (signal, header, states) => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    `${header}CREATE TABLE a ();\nSELECT pg_sleep(600);`,
  );
  const run = project.smt('apply');
  await project.db.untilRunning('pg_sleep(600)');
  run.child.kill(signal);
  expect((await run).code).toBe(signal === 'SIGKILL' ? null : 1);
  await until(
    async () =>
      (
        await project.db.query(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'smt'`,
        )
      ).length === 0,
  );
  expect((await status(project.options())).applied.map(({ state }) => state)).toEqual(states);
  expect(await project.db.tables()).toEqual(header ? ['a'] : []);
});

test.each([true, false])(
  'a connection lost around COMMIT is settled by the ledger (it arrived: %s)',
  async (arrives) => {
    const project = (await TestProject.withDatabase()).tables('1_a', '2_b', '3_c');
    const proxy = await proxyFor(project.db.url);
    proxy.intercept = async (chunk, { forward, cut, deafen }) => {
      if (!chunk.includes('CREATE TABLE b')) return forward();
      deafen();
      if (arrives) forward();
      await until(async () => !arrives || (await project.db.ledger()).includes('2_b'));
      cut();
    };
    const result = await apply(project.options({ url: proxy.url })).catch((error) => ({
      ...error.result,
      state: error.problem.state,
    }));
    expect(names(result.applied)).toEqual(arrives ? ['1_a', '2_b', '3_c'] : ['1_a']);
    expect(await project.db.ledger()).toEqual(names(result.applied));
    expect(result.state).toEqual(arrives ? undefined : expect.stringContaining('2_b was rolled back'));
  },
);

test.each([
  ['', '1\n2\nthree\n4'],
  [' (FORMAT csv, HEADER)', 'n\n1\nthree\n4'],
])('a row that COPY%s refuses is shown at its own line', async (options, rows) => {
  const up = `CREATE TABLE t (n int);\nCOPY t FROM stdin${options};\n${rows}\n\\.\n`;
  const project = (await TestProject.withDatabase()).migration('1', up);
  expect(await failure(apply(project.options()))).toMatchObject({
    location: { file: 'migrations/1/up.sql', line: 5, column: 1 },
    detail: expect.stringContaining('5 | three\n  | ^'),
  });
});

test('a transaction that a proxy swallows is not taken for committed', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '2_b', '3_c');
  const proxy = await proxyFor(project.db.url);
  const SYNC = Buffer.from('S\0\0\0\x04');
  let isSwallowing = false;
  proxy.intercept = (chunk, { forward }) => {
    isSwallowing ||= /CREATE TABLE b\b/.test(chunk);
    if (!isSwallowing) return forward();
    isSwallowing = !chunk.subarray(-SYNC.length).equals(SYNC);
    if (!isSwallowing) forward(SYNC);
  };
  expect(await failure(apply(project.options({ url: proxy.url })))).toMatchObject({
    code: 'connection-lost',
    message: expect.stringContaining('the server answered 0 of'),
  });
  expect([names((await status(project.options())).applied), await project.db.tables()]).toEqual([['1_a'], ['a']]);
});
