import { expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { until } from '../support/database.js';
import { failure, TestProject } from '../support/project.js';
import { proxyFor } from '../support/proxy.js';

async function blocked(up) {
  const project = (await TestProject.withDatabase()).tables('1_a');
  await apply(project.options());
  const blocker = await project.db.session();
  await blocker.query(`SET application_name = 'nightly report'; BEGIN; INSERT INTO a VALUES (1)`);
  const said = (text) => project.events.filter(({ message }) => message?.includes(text));
  return { project: project.migration('2', up), blocker, said };
}

test('a waiting migration lets the application through, names its blocker, and succeeds on a retry', async () => {
  const { project, blocker, said } = await blocked('ALTER TABLE a ADD x int;');
  const run = apply(project.options({ lockTimeout: '400ms', lockRetries: 9 }));
  const application = await project.db.session();
  // Were the migration to keep its place in the queue, these would never return, since the blocker is still there.
  await until(async () => (await application.query('TABLE a'), said('Retry 2').length > 0));
  await blocker.query('COMMIT');
  expect((await run).current).toBe('2');
  expect(said('nightly report')[0].message).toContain(`session ${blocker.processID}`);
});

test('the retries are bounded', async () => {
  const { project, said } = await blocked('ALTER TABLE a ADD x int;');
  const problem = await failure(apply(project.options({ lockTimeout: '400ms', lockRetries: 2 })));
  expect([problem.code, said('Retry').length, problem.detail]).toEqual([
    'lock-timeout',
    2,
    expect.stringContaining('nightly report'),
  ]);
});

test('a concurrent index build may wait, and gives signs of life', async () => {
  const { project, blocker, said } = await blocked('CREATE INDEX CONCURRENTLY i ON a (id);');
  const run = apply(project.options({ lockTimeout: '100ms', lockRetries: 0 }));
  await until(() => said('still running').length > 0);
  await blocker.query('COMMIT');
  expect((await run).current).toBe('2');
});

test('statement-timeout stops a statement', async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'SELECT pg_sleep(60);');
  expect((await failure(apply(project.options({ statementTimeout: '300ms' })))).advice).toContain('statement-timeout');
});

test('connecting is tried again while the server starts, but not after a wrong password', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a');
  const proxy = await proxyFor(project.db.url);
  let attempts = 0;
  proxy.intercept = (chunk, { forward, cut }) =>
    chunk.includes('application_name') && ++attempts < 3 ? cut() : forward();
  expect((await apply(project.options({ url: proxy.url, lockTimeout: '0' }))).current).toBe('1_a');
  const before = attempts;
  await failure(apply(project.options({ url: proxy.url, password: 'A-wrong-one' })));
  expect(attempts).toBe(before + 1);
});

test('16 runners on an empty database all succeed, and apply each migration once', async () => {
  const project = await TestProject.withDatabase();
  for (const n of [1, 2, 3])
    project.tables(`${n}0_t${n}`).migration(`${n}1_i`, `CREATE INDEX CONCURRENTLY ON t${n} (id);`);
  const runs = await Promise.all(Array.from({ length: 16 }, () => project.smt('apply', '--json')));
  expect(runs.map(({ code }) => code)).toEqual(Array(16).fill(0));
  expect(runs.flatMap(({ json }) => json.applied)).toHaveLength(6);
  expect(await project.db.column(`SELECT count(*)::int FROM pg_indexes WHERE schemaname = 'public'`)).toEqual([3]);
});

test('a read of the schema that times out names the locked table and its holder', async () => {
  const { project, blocker } = await blocked('SELECT 1;');
  await blocker.query('ROLLBACK; ALTER TABLE a ADD CHECK (id > 0)');
  await blocker.query('BEGIN; LOCK a');
  const { detail, next } = await failure(apply(project.options()));
  expect(detail).toContain(`public.a is locked by session ${blocker.processID}`);
  expect(next).toEqual(['Run again when the transaction that holds the lock has ended.']);
});
