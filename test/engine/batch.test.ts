import { expect, test } from 'vitest';
import { apply, history, status } from '../../src/index.js';
import { until } from '../support/database.js';
import { failure, names, TestProject } from '../support/project.js';
import { proxyFor } from '../support/proxy.js';

const ALL = Array.from({ length: 30 }, (_, n) => `${n + 1}_t${n + 1}`);
const longRun = async () => (await TestProject.withDatabase()).tables(...ALL);
const applied = async (project) => names((await status(project.options())).applied);
const tables = async ({ db }) => (await db.column(`SELECT 1 FROM pg_tables WHERE schemaname = 'public'`)).length;
const gated = (n) => `SELECT pg_advisory_xact_lock(42); CREATE TABLE t${n} (id int);`;

async function closedGate({ db }) {
  const gate = await db.session();
  await gate.query('SELECT pg_advisory_lock(42)');
  return () => gate.query('SELECT pg_advisory_unlock(42)');
}

test.each([
  ['a statement', 'CREATE TABLE t7 (id int); SELECT 1 / 0;'],
  ['a deferred check', 'CREATE TABLE t7 (id int UNIQUE INITIALLY DEFERRED); INSERT INTO t7 VALUES (1), (1);'],
])('when %s fails in a long run, nothing after it runs', async (_, up) => {
  const project = (await longRun()).migration('7_t7', up).migration('8_t8', `SELECT nextval('runs');`);
  await project.db.query('CREATE SEQUENCE runs');
  const problem = await failure(apply(project.options()));
  expect(problem.message).toMatch(/^7_t7 failed/);
  expect(problem.state).toContain('The database is at 6_t6.');
  expect([names(problem.result.applied), await applied(project)]).toEqual([ALL.slice(0, 6), ALL.slice(0, 6)]);
  expect([await tables(project), await project.db.column('SELECT is_called FROM runs')]).toEqual([6, [false]]);
});

test('a long run reports each migration as it happens, and none sees the session of another', async () => {
  const project = await longRun();
  project
    .migration('4_t4', `CREATE TABLE t4 (id int); SET search_path = nowhere; DO $$ BEGIN RAISE NOTICE 'four'; END $$;`)
    .migration('9_t9', gated(9))
    .migration('12_t12', 'CREATE TABLE t12 (id int); CREATE INDEX CONCURRENTLY ON t12 (id);');
  const open = await closedGate(project);
  const running = apply(project.options());
  const seen = () =>
    project.events.flatMap(({ type, name, message }) => (type === 'progress' ? [] : `${type} ${name ?? message}`));
  await until(() => seen().at(-1) === 'started 9_t9');
  expect(seen().slice(6, 10)).toEqual(['started 4_t4', 'notice NOTICE: four', 'finished 4_t4', 'started 5_t5']);
  await open();
  expect(names((await running).applied)).toEqual(ALL);
  expect(await tables(project)).toBe(30);
});

test('a lock timeout in a long run is retried as often as in a short one', async () => {
  const project = (await longRun()).migration('9_t9', gated(9));
  const open = await closedGate(project);
  const retries = () => project.events.filter(({ message }) => message?.includes('9_t9 timed out')).length;
  const problem = await failure(apply(project.options({ lockTimeout: '50ms', lockRetries: 2 })));
  expect([problem.code, retries(), await applied(project)]).toEqual(['lock-timeout', 2, ALL.slice(0, 8)]);

  const running = apply(project.options({ lockTimeout: '50ms', lockRetries: 50 }));
  await until(() => retries() > 2);
  await open();
  expect(names((await running).applied)).toEqual(ALL.slice(8));
});

test('a signal stops a long run at the migration that is running', async () => {
  const project = (await longRun()).migration('9_t9', gated(9));
  await closedGate(project);
  const controller = new AbortController();
  const running = failure(apply(project.options({ signal: controller.signal })));
  await project.db.untilRunning('xact_lock(42)');
  controller.abort();
  expect(await running).toMatchObject({ code: 'cancelled', message: '9_t9 was cancelled.' });
  expect([await applied(project), await tables(project)]).toEqual([ALL.slice(0, 8), 8]);
});

test('when the answers to a batch are lost, the ledger says what committed, and nothing runs twice', async () => {
  const project = await longRun();
  const proxy = await proxyFor(project.db.url);
  let struck = false;
  proxy.intercept = (chunk, { forward, cut, deafen }) => {
    forward();
    if (struck || !String(chunk).includes('CREATE TABLE t1 ')) return;
    struck = true;
    deafen();
    void until(async () => (await tables(project)) >= 5).then(cut);
  };
  expect(names((await apply(project.options({ url: proxy.url }))).applied)).toEqual(ALL);
  expect(project.events.some(({ message }) => message?.includes('The connection was lost'))).toBe(true);
  const { history: events } = await history(project.options());
  expect(names(events.filter(({ action }) => action === 'apply')).sort()).toEqual(ALL.toSorted());
});

test('a signal between two batches says that nothing of the next one ran', async () => {
  const project = await longRun();
  const controller = new AbortController();
  const onEvent = ({ type, name }) => type === 'finished' && name === '20_t20' && controller.abort();
  const { code, state } = await failure(apply(project.options({ signal: controller.signal, onEvent })));
  expect(code).toBe('cancelled');
  expect(state).toMatch(/^It stopped between two migrations\. .* The database is at 20_t20\.$/);
  expect([await applied(project), await tables(project)]).toEqual([ALL.slice(0, 20), 20]);
});
