import { expect, inject, test } from 'vitest';
import { RULES } from '../../src/core/hazard.js';
import { narrows } from '../../src/dialects/postgres/scratch/narrowing.js';
import { apply, preview } from '../../src/index.js';
import { failure, TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';
import { BASE, CASES } from './hazard-cases.js';

async function hazardsOf(sql, base = BASE) {
  const project = new TestProject().migration('1', base).migration('2', sql);
  const { rehearsal, hazards } = await rehearsed(project, {
    changedFiles: async () => new Set(['migrations/2/up.sql']),
  });
  expect(rehearsal).toMatchObject({ status: 'passed' });
  return hazards;
}

test('every rule has a case', () => {
  // These are about a whole migration, and have tests of their own.
  expect(new Set([...CASES.map(([rule]) => rule), 'order-matters', 'edit-matters', 'squash-differs'])).toEqual(
    new Set(RULES),
  );
});

test.each(CASES)('%s: %s', async (rule, harmful, harmless) => {
  expect((await hazardsOf(harmful)).map((hazard) => hazard.rule)).toContain(rule);
  // The form that takes no long lock still fails on a row that breaks the constraint.
  const kept = /VALIDATE/.test(harmless) ? [expect.objectContaining({ rule: 'fails-on-rows' })] : [];
  expect(await hazardsOf(harmless)).toEqual(kept);
});

test('what happens to every partition is said once', async () => {
  const base =
    'CREATE TABLE p (id int, n int) PARTITION BY LIST (id); CREATE TABLE p1 PARTITION OF p FOR VALUES IN (1); CREATE TABLE p2 PARTITION OF p DEFAULT;';
  expect(await hazardsOf('CREATE INDEX ON p (n); DROP TABLE p1;', base)).toMatchObject([
    { rule: 'blocking-index', table: 'p' },
    { rule: 'drop-table', table: 'p1' },
  ]);
});

test('an index that stays invalid names the partitions that lack theirs, at any depth', async () => {
  const base = `CREATE TABLE p (id int, n int) PARTITION BY LIST (id); CREATE TABLE p1 PARTITION OF p FOR VALUES IN (1);
    CREATE TABLE p2 PARTITION OF p DEFAULT PARTITION BY LIST (n); CREATE TABLE p2a PARTITION OF p2 DEFAULT;
    CREATE INDEX whole ON ONLY p (n); CREATE INDEX part ON p1 (n);`;
  expect(await hazardsOf('ALTER INDEX whole ATTACH PARTITION part', base)).toMatchObject([
    {
      rule: 'invalid-index',
      message: 'indexes only a part of p and leaves whole invalid, with no index attached for p2a',
    },
  ]);
  expect(await hazardsOf('ALTER TABLE p ADD x int', base)).toEqual([]);
});

test('a change is seen in a locked table that the statement does not name', async () => {
  const base = `CREATE DOMAIN d AS int; CREATE TABLE a (id int, n int, x d); CREATE TABLE heir () INHERITS (a);
    CREATE TABLE b (id int); CREATE UNIQUE INDEX b_id ON b (id);`;
  const up = `ALTER TABLE a ADD y int; ALTER TABLE b ADD y int;
    ALTER TABLE a DROP n;
    DROP DOMAIN d CASCADE;
    DROP INDEX b_id; CREATE UNIQUE INDEX b_id ON b (y);`;
  expect((await hazardsOf(up, base)).map(({ rule, table, location }) => `${location.line} ${rule} ${table}`)).toEqual([
    '2 drop-column a',
    '2 drop-column heir',
    '3 drop-column a',
    '3 drop-column heir',
    '4 unique b',
    '4 long-lock a',
    '4 long-lock heir',
  ]);
});

test("a hazard has the target's size, what it blocks and its line, and allow acknowledges one statement", async () => {
  const project = (await TestProject.withDatabase()).migration(
    '1',
    'CREATE TABLE orders (a int, b int, c int, d int);',
  );
  await apply(project.options());
  await project.db.query('INSERT INTO orders SELECT generate_series(1, 20000); ANALYZE orders');
  const up =
    '-- smt: allow drop-column\nALTER TABLE orders DROP b;\nALTER TABLE orders DROP c; -- smt: allow drop-column: unused\nALTER TABLE orders DROP d;\nALTER TABLE orders ALTER a TYPE bigint;';
  const { hazards } = await rehearsed(project.migration('2', up));
  expect(hazards.map(({ allowed }) => allowed)).toEqual([true, true, false, false]);
  expect(hazards[3].message).toMatch(/^rewrites orders \(20k rows, \d+ kB\) and blocks reads and writes meanwhile$/);

  const options = (more) => project.options({ scratchUrl: inject('server'), ...more });
  await preview(options());
  expect(await failure(preview(options({ failOn: ['data-loss'] })))).toMatchObject({
    exitCode: 1,
    location: { line: 4 },
  });
  expect((await failure(preview(options({ failOn: ['rewrite'] })))).location.line).toBe(5);
  expect((await failure(rehearsed(project.migration('2', '-- smt: allow drop-colum\nSELECT 1')))).advice).toContain(
    'Did you mean drop-column?',
  );
});

test.each([
  ['bigint', 'integer', true],
  ['integer', 'numeric(9,0)', true],
  ['integer', 'numeric(12,2)', false],
  ['numeric(10,2)', 'numeric(10,4)', true],
  ['numeric', 'numeric(30,2)', true],
  ['text', 'character varying(9)', true],
  ['timestamp without time zone', 'timestamp with time zone', false],
  ['timestamp with time zone', 'date', true],
  ['integer[]', 'bigint[]', false],
])('%s to %s narrows: %s', (from, to, expected) => {
  expect(narrows(from, to)).toBe(expected);
});

test('filling a column that the plan has just added overwrites nothing', async () => {
  expect(await hazardsOf('ALTER TABLE t ADD z int; UPDATE t SET z = 0')).toMatchObject([
    { rule: 'blocking-scan' },
    { rule: 'backfill' },
    // The table has a check that was never validated.
    { rule: 'fails-on-rows', failsIf: { text: expect.stringContaining('which is NOT VALID') } },
  ]);
});
