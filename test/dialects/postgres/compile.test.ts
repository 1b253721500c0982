import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileDown } from '../../../src/core/broken-downs.js';
import { compile, isSimple } from '../../../src/dialects/postgres/compile.js';
import { script } from '../../support/project.js';

const texts = (sql) => compile(script(sql)).statements.map(({ text }) => text);

describe('splitting', () => {
  test.each([
    [`SELECT ';', 'it''s;'`],
    [`SELECT E'\\';', e'\\\\'`],
    [`SELECT '\\'`],
    [`SELECT 1 AS ";""x"`],
    [`SELECT $$;$$, $a$ $b$; $$ $a$`],
    [`SELECT a$b$, $1`],
    [`SELECT /* ; /* ; */ ; */ 1 -- ;\n + 2`],
    [`SELECT 1 +-- ;\n 2`],
    [`SELECT type'\\'`],
    [`CREATE RULE r AS ON INSERT TO t DO (SELECT 1; SELECT 2)`],
    [`CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; SELECT 2; END`],
    [`create or replace procedure p() begin /* */ atomic insert into t values (1); end`],
    [`CREATE FUNCTION begin(begin int) RETURNS int RETURN CASE WHEN true THEN 1 END`],
  ])('%s is one statement', (sql) => {
    expect(texts(`${sql};\nSELECT 'next'`)).toEqual([sql, `SELECT 'next'`]);
  });

  test('comments and empty statements are no statements', () => {
    expect(texts('-- a\n;; /* b */ ;')).toEqual([]);
  });

  test('the rows of a COPY are its data', () => {
    const { statements } = compile(script(`COPY t (a) FROM stdin;\n1;'\n\\N\n\\.\nSELECT 1;`));
    expect(statements.map(({ data }) => data)).toEqual([`1;'\n\\N\n`, undefined]);
  });

  test('only a line of its own ends the rows of a COPY', () => {
    const rows = 'a\\\\.\n\\.b\nc\u2028\\.\u2028d\n';
    expect(compile(script(`COPY t FROM stdin;\n${rows}\\.`)).statements.map(({ data }) => data)).toEqual([rows]);
  });

  test('standard_conforming_strings = off makes backslashes escape', () => {
    expect(texts(`SET standard_conforming_strings = off; SELECT 'a\\';b'; SELECT 2`)).toHaveLength(3);
  });
});

describe('transaction modes', () => {
  test.each([
    'CREATE UNIQUE INDEX /* x */ CONCURRENTLY i ON t (a)',
    'drop index concurrently i',
    'REINDEX (VERBOSE) TABLE CONCURRENTLY t',
    'REINDEX (CONCURRENTLY) TABLE t',
    'REINDEX SCHEMA s',
    'ALTER TABLE s."t" DETACH PARTITION p CONCURRENTLY',
    'VACUUM FULL t',
    'CLUSTER',
    'CREATE DATABASE d',
    'ALTER SYSTEM SET work_mem = 1',
    'DO $$ BEGIN INSERT INTO t VALUES (1); COMMIT; END $$',
    '-- smt: no-transaction\nSELECT 1',
    'BEGIN; SELECT 1; COMMIT; BEGIN; SELECT 2; COMMIT',
    'BEGIN; SELECT 1; COMMIT; SELECT 2',
    'BEGIN; SELECT 1; ROLLBACK',
    'COMMIT; CREATE INDEX CONCURRENTLY i ON t (a); BEGIN',
  ])('%s runs outside a transaction', (sql) => {
    expect(compile(script(sql)).atomic).toBe(false);
  });

  test.each([
    'CREATE INDEX "concurrently" ON t (a)',
    `-- CREATE INDEX CONCURRENTLY\nSELECT 'VACUUM'`,
    'REFRESH MATERIALIZED VIEW CONCURRENTLY v',
    'CLUSTER t USING i',
    `SELECT '\n-- smt: no-transaction\n'`,
    `SET standard_conforming_strings = off; RESET ALL; SELECT 'c:\\'`,
    `DO $$ BEGIN CREATE TEMP TABLE t () ON COMMIT DROP; RAISE NOTICE 'commit;'; END $$`,
    `ALTER TYPE e ADD VALUE 'x'`,
    'BEGIN; SAVEPOINT s; ROLLBACK TO s; COMMIT',
    'SET search_path = a; START TRANSACTION; SELECT 1; END',
  ])('%s is atomic', (sql) => {
    expect(compile(script(sql)).atomic).toBe(true);
  });
});

test.each([
  [`SELECT 1;\nSELECT 'a`, 'never closed'],
  ['SELECT 1;\n/* a', 'never closed'],
  ['SELECT 1;\nCOPY t FROM stdin;\nrow', 'no end'],
  ['SELECT 1;\n\\connect other', 'psql command'],
  ['SELECT 1;\nBEGIN; SELECT 2;', 'never committed'],
  ['BEGIN;\nVACUUM; COMMIT', 'cannot run inside'],
  [`BEGIN;\nPREPARE TRANSACTION 'x'`, 'not supported in a migration'],
  ['SELECT 1;\n-- smt: no-transactoin', 'Unknown directive'],
])('%j is refused with its line', (sql, message) => {
  const problem = { message: expect.stringContaining(message), location: expect.objectContaining({ line: 2 }) };
  expect(() => compile(script(sql))).toThrow(expect.objectContaining({ problem: expect.objectContaining(problem) }));
});

test('a script that counts as simple has no problem as a down', () => {
  const pieces = [
    ...`' " - -- /* */ $$ \\ E' ; ( ) \n \t`.split(' '),
    ...`DROP TABLE t;|VACUUM;|'a'|"b"| |\\i x|COPY t FROM stdin;|-- smt: what\n`.split('|'),
    ...`BEGIN;|START TRANSACTION;|COMMIT;|END AND CHAIN;|ROLLBACK;|ABORT;|PREPARE TRANSACTION 'x';`.split('|'),
  ];
  const scripts = fc
    .sample(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), { seed: 1, numRuns: 20_000 })
    .map((parts) => script(parts.join('')));
  const simple = scripts.filter(isSimple);
  expect(simple.length).toBeGreaterThan(2000);
  expect(simple.filter((each) => compileDown(each, compile).problem)).toEqual([]);
});
