import { expect, test } from 'vitest';
import { isLarge } from '../../src/core/table-size.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';
import { serverVersion } from '../support/servers.js';

const BASE = `CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE log (n int);
  CREATE TABLE orders (id int PRIMARY KEY, n int, a int, b int, UNIQUE (a, b)); ANALYZE orders;
  CREATE VIEW open_orders AS SELECT * FROM orders WHERE n > 0;
  CREATE TABLE p (id int PRIMARY KEY, n int) PARTITION BY LIST (id); CREATE TABLE p1 PARTITION OF p DEFAULT;
  CREATE FUNCTION fill() RETURNS void LANGUAGE sql AS 'UPDATE orders SET n = 1 WHERE id > 0';
  CREATE FUNCTION one(which int) RETURNS void LANGUAGE plpgsql AS 'BEGIN UPDATE orders SET n = 1 WHERE id = which; END';`;
const LOCK = 'COMMENT ON TABLE users IS NULL; ALTER TABLE users ALTER id SET DEFAULT 1';
const VALUES = Array.from({ length: 1200 }, (_, n) => `(${n})`).join();

// MERGE came with PostgreSQL 15.
const isSupported = (sql) => !sql.startsWith('MERGE') || serverVersion() > 14;

/** A statement, the table that it works through, and whether that is a backfill. */
const BULK = [
  ['UPDATE orders SET n = 1 WHERE id > 0', 'orders', true],
  ['UPDATE orders SET n = 1 WHERE a = 1', 'orders', true],
  ['UPDATE orders SET n = 1 WHERE id = n', 'orders', true],
  ['DELETE FROM orders WHERE id = 1 OR n = 2', 'orders', true],
  ['UPDATE orders o SET n = 1 FROM log WHERE o.id = log.n', 'log and orders', true],
  ['DELETE FROM p WHERE n = 1', 'p', true],
  ['INSERT INTO log SELECT n FROM orders', 'orders', true],
  ['MERGE INTO orders USING log ON id = log.n WHEN MATCHED THEN DELETE', 'log and orders', true],
  ['UPDATE open_orders SET n = 2 WHERE a > 0', 'orders', true],
  ['INSERT INTO log SELECT n FROM open_orders', 'orders', true],
  ['SELECT fill()', 'orders', true],
  ['SELECT one(n) FROM log', 'log and orders', true],
  [
    'DO $$ DECLARE r record; BEGIN FOR r IN TABLE log LOOP DELETE FROM orders WHERE id = r.n; END LOOP; END $$',
    'log and orders',
    true,
  ],
  [`DO $$ BEGIN EXECUTE format('UPDATE %I SET n = 1 WHERE n IS NULL', 'orders'); END $$`, 'orders', true],
  ['CREATE TABLE copy AS TABLE orders', 'orders', false],
  ['SELECT count(*) FROM orders', 'orders', false],
  ['INSERT INTO log SELECT generate_series(1, 2000)', 'log', false],
  [`INSERT INTO log VALUES ${VALUES}`, 'log', false],
].filter(([sql]) => isSupported(sql));

const FEW = [
  'UPDATE orders SET n = 1 WHERE id = 1',
  'UPDATE orders o SET n = 1 WHERE 1 = o.a AND b IN (1, 2) AND n > 0',
  'DELETE FROM orders WHERE id = 1 OR id = ANY (ARRAY[2, 3])',
  'DELETE FROM orders WHERE id BETWEEN 1 AND 500',
  'DELETE FROM orders WHERE id IN (SELECT id FROM orders LIMIT 100)',
  'UPDATE orders SET n = v.n FROM (VALUES (1, 2)) v (id, n) WHERE orders.id = v.id',
  'UPDATE p SET n = 1 WHERE id = 1',
  'INSERT INTO log SELECT max(id) FROM orders',
  'INSERT INTO log SELECT n FROM orders WHERE id = 1',
  'MERGE INTO orders USING (VALUES (1)) v (k) ON id = k WHEN NOT MATCHED THEN INSERT (id) VALUES (k)',
  'SELECT one(1)',
  `CREATE OR REPLACE FUNCTION later() RETURNS void LANGUAGE plpgsql AS 'BEGIN DELETE FROM orders; END'`,
  'CREATE TABLE fresh (id int); CREATE INDEX ON fresh (id); UPDATE fresh SET id = 1',
].filter(isSupported);

async function previewOf(ups, more = {}) {
  const project = new TestProject().migration('100', BASE);
  const files = ups.map((up, at) => (project.migration(`${at + 101}`, up), `migrations/${at + 101}/up.sql`));
  const report = await rehearsed(project, { changedFiles: async () => new Set(files), ...more });
  expect(report.rehearsal).toMatchObject({ status: 'passed' });
  const hazards = report.hazards.filter(({ rule }) => rule !== 'fails-on-rows');
  return { ...report, hazards, of: (at) => hazards.filter(({ migration }) => migration === `${at + 101}`) };
}

test('bulk work on any table makes an earlier lock long', async () => {
  const { of, locks } = await previewOf(BULK.map(([sql]) => `${LOCK}; ${sql}`));
  for (const [at, [sql, tables, isBackfill]] of BULK.entries()) {
    const messages = of(at)
      .filter(({ rule }) => rule === 'long-lock')
      .map(({ message }) => message);
    expect
      .soft(messages, sql)
      .toEqual([`keeps users locked while it works through ${tables}, and blocks reads and writes meanwhile`]);
    expect
      .soft(
        of(at).some(({ rule }) => rule === 'backfill'),
        sql,
      )
      .toBe(isBackfill);
  }
  expect(locks).toEqual([{ table: 'users', blocks: 'reads and writes', brief: false }]);
});

test('work on a few rows leaves a lock brief, on its own table too', async () => {
  const { hazards, locks } = await previewOf(
    FEW.map((sql) => `${LOCK}; ALTER TABLE orders ALTER n SET DEFAULT 1; ${sql}`),
  );
  expect(hazards).toEqual([]);
  expect(locks.map(({ brief }) => brief)).toEqual([true, true]);
});

test('a lock lasts for the migrations that share its transaction, and only work after it counts', async () => {
  const ups = [LOCK, 'SELECT count(*) FROM orders'];
  expect((await previewOf(ups, { transaction: 'all' })).hazards).toMatchObject([
    { rule: 'long-lock', table: 'users', migration: '102' },
  ]);
  expect(await previewOf([...ups, ups.toReversed().join(';')])).toMatchObject({
    hazards: [],
    locks: [{ brief: true }],
  });
});

test('a block that locks and then works in bulk must be split, not moved', async () => {
  const { hazards } = await previewOf([`DO $$ BEGIN ${LOCK}; PERFORM count(*) FROM orders; END $$`]);
  expect(hazards.map(({ rule, fix }) => [rule, fix])).toEqual([['long-lock', undefined]]);
});

test('the fix for a long lock gives the bulk work a migration of its own', async () => {
  const [{ fix }] = (await previewOf([`${LOCK}; CREATE TABLE copy AS TABLE orders`])).hazards;
  expect(await previewOf([LOCK, ...fix])).toMatchObject({ hazards: [], locks: [{ brief: true }] });
});

test('an index on a table that the plan has filled takes long', async () => {
  const { hazards } = await previewOf(['CREATE TABLE copy AS TABLE orders', `${LOCK}; CREATE INDEX ON copy (n)`]);
  expect(hazards).toMatchObject([{ rule: 'long-lock', message: expect.stringContaining('through copy') }]);
});

test.each([
  [undefined, true],
  [{ rows: 999, bytes: 200_000 }, false],
  [{ rows: 1000, bytes: 200_000 }, true],
  [{ rows: 3, bytes: 2 ** 30 }, true],
  [{ rows: null, bytes: 32_768 }, false],
  [{ rows: null, bytes: 200_000 }, true],
])('a table of %j is large: %s', (size, expected) => {
  expect(isLarge(size)).toBe(expected);
});
