import { describe, expect, test } from 'vitest';
import { apply, history, latestCommon, plan, rollback, status } from '../../src/index.js';
import { failure, names, TestProject } from '../support/project.js';

async function applied(...tables) {
  const project = (await TestProject.withDatabase()).tables(...tables);
  await apply(project.options());
  return project;
}

describe('an edited migration', () => {
  const edit = (project) => project.migration('2_b', 'CREATE TABLE b2 (id int);', 'DROP TABLE b2;');

  test('is reverted with the old down, then applied again', async () => {
    const project = edit(await applied('1_a', '2_b'));
    const result = await apply(project.options({ allowRollback: true }));
    expect([names(result.reverted), names(result.applied)]).toEqual([['2_b'], ['2_b']]);
    expect(await project.db.tables()).toEqual(['a', 'b2']);
  });

  test('is refused without allow-rollback, with the file, the edit and the ways out', async () => {
    const project = edit(await applied('1_a', '2_b')).tables('3_c');
    const problem = await failure(apply(project.options()));
    expect(problem).toMatchObject({ exitCode: 3, location: { file: 'migrations/2_b/up.sql', line: 1 } });
    expect(problem.diff).toContain('-CREATE TABLE b (id int);\n+CREATE TABLE b2 (id int);');
    expect(problem.advice).toMatch(/smt new[^]*--allow-rollback/);
    expect(await project.db.tables()).toEqual(['a', 'b']);
    expect((await history(project.options())).history).toHaveLength(2);
    expect((await plan(project.options())).refusal.code).toBe('rollback-not-allowed');
    expect((await latestCommon(project.options())).latestCommon).toBe('1_a');
  });

  test('takes those after it along', async () => {
    const project = (await applied('1_a', '2_b')).migration('1_a', 'CREATE TABLE a (id bigint);', 'DROP TABLE a;');
    const result = await apply(project.options({ allowRollback: true }));
    expect(result.revert.map(({ name, cause }) => `${name} ${cause}`)).toEqual(['2_b follows', '1_a edited']);
    expect(names(result.applied)).toEqual(['1_a', '2_b']);
  });

  test('that is broken does not cost the old table', async () => {
    const project = await applied('1_a', '2_b');
    await project.db.query('INSERT INTO b VALUES (7)');
    project.migration('2_b', 'CREATE TABLE b (id nonsense);', 'DROP TABLE b;');
    expect((await failure(apply(project.options({ allowRollback: true })))).state).toContain('nothing was changed');
    expect(await project.db.column('SELECT id FROM b')).toEqual([7]);

    const problem = await failure(apply(project.options({ allowRollback: true, transaction: 'each' })));
    expect(problem.state).toContain('reverted 2_b');
    expect(await project.db.ledger()).toEqual(['1_a']);
  });
});

test('a migration merged in before applied ones is explained, with the advice to renumber', async () => {
  const project = (await applied('1_a', '3_c', '4_d')).tables('2_b');
  const problem = await failure(apply(project.options()));
  expect(problem.message).toBe('2_b was merged in before 3_c, which is already applied.');
  expect(problem.next[0]).toContain('Renumber 2_b to come after 4_d');
});

test('a rename and a fixed down revert nothing, and refresh the ledger', async () => {
  const project = (await applied('1_a', '2_b')).remove('migrations/1_a');
  project.migration('1_first', 'CREATE TABLE a (id int);', 'DROP TABLE a;');
  project.write({ 'migrations/2_b/down.sql': 'ALTER TABLE b RENAME TO kept;' });
  const result = await apply(project.options());
  expect(result.refresh).toMatchObject([
    { renamedFrom: '1_a', downChanged: false },
    { name: '2_b', downChanged: true },
  ]);
  expect((await plan(project.options())).refresh).toEqual([]);
  await rollback(project.options({ to: '1_first' }));
  expect(await project.db.tables()).toEqual(['a', 'kept']);
});

test('a plan that must revert a migration without a down is refused before anything runs', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '3_c').migration('2_b', 'CREATE TABLE b ();');
  await apply(project.options());
  expect(await failure(rollback(project.options({ all: true })))).toMatchObject({ exitCode: 3, code: 'irreversible' });
  expect((await failure(apply(project.options({ to: '1_a', allowRollback: true })))).code).toBe('irreversible');
  expect(await project.db.tables()).toEqual(['a', 'b', 'c']);
});

test('an empty down is a no-op that the plan points out', async () => {
  const project = (await TestProject.withDatabase()).migration('1_a', 'CREATE TABLE a ();', '');
  expect((await apply(project.options())).apply[0].down).toBe('empty');
  await rollback(project.options({ steps: 1 }));
  expect([await project.db.tables(), await project.db.ledger()]).toEqual([['a'], []]);
});

test('--to stops there, and goes back only with allow-rollback', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a', '2_b', '3_c');
  await apply(project.options({ to: '2_b' }));
  expect(names((await status(project.options())).pending)).toEqual(['3_c']);
  expect((await failure(apply(project.options({ to: '1_a' })))).message).toContain('beyond the chosen migration');
  expect((await apply(project.options({ to: '1_a', allowRollback: true }))).current).toBe('1_a');
});

test("another project's folder never reads as revert everything", async () => {
  const project = (await applied('1_a', '2_b')).write({ 'other/1_a/up.sql': 'SELECT 1;' });
  const problem = await failure(apply(project.options({ dir: 'other', allowRollback: true })));
  expect(problem).toMatchObject({ exitCode: 3, code: 'unrelated' });
});

test('rollback needs no files, and the history keeps who, what and why', async () => {
  const project = (await applied('1_a', '2_b')).remove('migrations');
  await rollback(project.options({ steps: 1, by: 'octocat', remark: "it's wrong", commit: 'abc' }));
  const events = (await history(project.options())).history;
  expect(events.map(({ action, name }) => `${action} ${name}`)).toEqual(['apply 1_a', 'apply 2_b', 'revert 2_b']);
  expect(events[2]).toMatchObject({ id: 3, by: 'octocat', remark: "it's wrong", commit: 'abc' });
});

test('reading and dry runs create nothing, and need only a read-only role', async () => {
  const project = (await TestProject.withDatabase()).tables('1_a');
  await Promise.all([status, plan, history, apply].map((command) => command(project.options({ dryRun: true }))));
  expect(await project.db.hasLedger()).toBe(false);

  await apply(project.options());
  const reader = await project.db.role('ALTER ROLE ROLE_NAME SET default_transaction_read_only = on');
  const denied = await failure(plan(project.options({ url: reader.url })));
  await project.db.query(/`(GRANT.*)`/.exec(denied.advice)[1]);
  expect(names((await plan(project.tables('2_b').options({ url: reader.url }))).apply)).toEqual(['2_b']);
});

test('a newest migration without SQL gets a warning', async () => {
  const project = (await TestProject.withDatabase()).migration('1', '-- Nothing.').migration('2', '-- Write it here.');
  await apply(project.options({ dryRun: true }));
  expect(project.events.filter(({ type }) => type === 'warning')).toEqual([
    { type: 'warning', message: expect.stringContaining('2 has no SQL yet') },
  ]);
});
