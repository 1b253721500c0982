import { expect, test } from 'vitest';
import { isSameCode } from '../../src/core/same-code.js';
import { compilerOf } from '../../src/dialects/defaults.js';
import { oracle } from '../../src/dialects/oracle/dialect.js';
import { postgres } from '../../src/dialects/postgres/dialect.js';
import { script } from '../support/project.js';

const COPY = (row) => `COPY t FROM stdin;\n${row}\n\\.\n`;

test.each([
  [true, 'SELECT a+-1 FROM t', '-- why\nSELECT a + -1\n\tFROM /* a /* nested */ one */ t;\n-- end'],
  [true, 'DROP TABLE t', '-- smt: allow drop-table\nDROP TABLE t'],
  [true, `SELECT 1 /* it's */, 2`, 'SELECT 1, 2'],
  [false, `SELECT 'a b'`, `SELECT 'a  b'`],
  [false, `SELECT '-- a'`, `SELECT '-- b'`],
  [false, `SELECT E'\\' -- a'`, `SELECT E'\\' -- b'`],
  [
    false,
    `SET standard_conforming_strings = off; SELECT '\\' -- a'`,
    `SET standard_conforming_strings = off; SELECT '\\' -- b'`,
  ],
  [false, 'SELECT "a b"', 'SELECT "a  b"'],
  [false, 'DO $$ BEGIN END $$', 'DO $$ BEGIN /* why */ END $$'],
  [false, 'SELECT a @@ b', 'SELECT a @ @ b'],
  [true, 'SELECT a<=-1, b::int', 'SELECT a <= -1, b :: int'],
  [true, `SELECT 'a'\n'b'`, `SELECT 'a' -- why\n  'b'`],
  [false, `SELECT 'a'\n'b'`, `SELECT 'a' 'b'`],
  [false, `SELECT 'a'\n'b'`, `SELECT 'a'\n/* why */'b'`],
  [false, 'SELECT 2 ^ -1', 'SELECT 2 ^-1'],
  [false, 'SELECT a b', 'SELECT ab'],
  [false, 'SELECT 1; SELECT 2', 'SELECT 1; -- SELECT 2'],
  [false, 'SELECT 1', 'SELECT /*+ SeqScan(t) */ 1'],
  [false, 'SELECT 1', '-- smt: no-transaction\nSELECT 1'],
  [false, '-- smt: safe-to-repeat\nCALL a();\nCALL b()', 'CALL a();\n-- smt: safe-to-repeat\nCALL b()'],
  [false, COPY('a\t-- b'), COPY('a\t-- c')],
])('on PostgreSQL, the same code is %s for %j and %j', (same, one, other) => {
  expect(isSameCode([script(one)], [script(other)], postgres.compile)).toBe(same);
});

test.each([
  [true, 'BEGIN\n  NULL;\nEND;\n/', 'REM why\nBEGIN NULL; -- nothing\nEND;\n/'],
  [false, `SELECT q'[it's -- a]' FROM dual;`, `SELECT q'[it's -- b]' FROM dual;`],
  [false, 'INSERT INTO t SELECT * FROM u;', 'INSERT /*+ APPEND */ INTO t SELECT * FROM u;'],
])('on Oracle, the same code is %s for %j and %j', (same, one, other) => {
  expect(isSameCode([script(one)], [script(other)], compilerOf(oracle))).toBe(same);
});
