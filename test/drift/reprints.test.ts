import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { matchReprints } from '../../src/dialects/postgres/comparison/reprints.js';
import { diffSchemas } from '../../src/core/schema/diff.js';
import { schemaOf } from '../../src/core/schema/model.js';
import { apply, baseline } from '../../src/index.js';
import { readerOf } from '../dialects/postgres/catalog/reader.js';
import { TestDatabase } from '../support/database.js';
import { driftMessages, driftOf } from '../support/drift.js';
import { startServer } from '../support/pg-dump.js';
import { TestProject } from '../support/project.js';

const fixture = (name) => readFileSync(new URL(`reprints/${name}`, import.meta.url), 'utf8');
const CONDITIONS = fixture('conditions.txt').trim().split('\n');
const UP = [
  fixture('objects.sql'),
  ...CONDITIONS.map((text, n) => `ALTER TABLE t ADD CONSTRAINT c${n} CHECK (${text});`),
  ...CONDITIONS.map((text, n) => `CREATE VIEW v${n} AS SELECT ${text} AS a FROM t;`),
].join('\n');

/** Applies a script, and gives that database and another into which its dump was restored. */
async function restored(up, files = {}, variables = {}) {
  const server = await startServer();
  const [first, copy] = [await TestDatabase.create(server.url), await TestDatabase.create(server.url)];
  const project = new TestProject().write(files).migration('1_base', up);
  await apply(project.options({ url: first.url, variables }));
  await server.run('pg_dump', '--format=custom', '--file=dump', first.url);
  await server.run('pg_restore', '--exit-on-error', '--dbname', copy.url, 'dump');
  return { project, first, copy, server, options: project.options({ url: copy.url }) };
}

test('a dump and restore is no drift, and a change of what it reprinted is', async () => {
  const { first, copy, options } = await restored(UP);
  const [before, after] = [await (await readerOf(first)).readSchema(), await (await readerOf(copy)).readSchema()];
  const reprinted = new Set(diffSchemas(before, after).map(({ kind }) => kind));
  expect([...reprinted].sort().join()).toBe(
    'column,constraint,domain,function,index,materialized view,policy,procedure,rule,statistics object,table,trigger,view',
  );
  expect(await driftMessages(options)).toEqual([]);

  await copy.query(`ALTER TABLE t DROP CONSTRAINT c0, ADD CONSTRAINT c0 CHECK (v IN ('a', 'B'));
    CREATE OR REPLACE VIEW v0 AS SELECT v NOT IN ('a', 'b') AS a FROM t;
    ALTER POLICY p ON t WITH CHECK (id BETWEEN 1 AND 2 OR bo);
    ALTER DOMAIN odd RENAME CONSTRAINT "Z" TO z;
    ALTER TABLE dflt ALTER l DROP DEFAULT, ALTER b SET DEFAULT 'NULL';
    CREATE OR REPLACE TRIGGER tr BEFORE UPDATE ON t FOR EACH ROW
      WHEN (new.w IN ('a', 'b') AND (old.id, old.b) IS DISTINCT FROM (new.id, new.b)) EXECUTE FUNCTION tf(1, a, 'b')`);
  const { drift } = await driftOf(options);
  expect(drift.map(({ name }) => name)).toEqual(['dflt.b', 'dflt.l', 'odd', 't.c0', 't.p', 't.tr', 'v0']);

  // No two conditions that the first server printed differently may be taken for one.
  const definitions = (schema) =>
    CONDITIONS.map((_, n) => schema.objects.get(`constraint t.c${n}`).attributes.definition);
  const [was, is] = [definitions(before), definitions(after)];
  const confused = [];
  for (const [n, text] of was.entries())
    for (const other of is.slice(Math.max(0, n - 8), n + 8))
      if (other !== is[n] && (await isSame('constraint', text, other))) confused.push([text, other]);
  expect(confused).toEqual([]);
});

test('a restored database is what its scripts make, and its secrets stay masked', async () => {
  const up = `CREATE TABLE a (k varchar CHECK (k IN ('$KEY', 'b')));`;
  const { copy, options, server } = await restored(up, { 'smt.yml': 'secrets: { $KEY: KEY }' }, { KEY: 'Sesame-1234' });
  expect(await driftMessages(options)).toEqual([]);
  await copy.query(`ALTER TABLE a DROP CONSTRAINT a_k_check, ADD CHECK (k IN ('Sesame-1234', 'c'))`);
  const result = await driftOf(options);
  expect(result.drift).toHaveLength(1);
  expect(JSON.stringify(result)).not.toContain('Sesame');

  await server.run('pg_restore', '--clean', '--dbname', copy.url, 'dump');
  await copy.query('DROP SCHEMA smt_ledger CASCADE');
  const variables = { KEY: 'Sesame-1234' };
  expect((await baseline({ ...options, variables, to: '1_base', scratchUrl: server.url })).differences).toEqual([]);
});

test('a restored database can be deployed to with `on-drift: fail`, and is watched from then on', async () => {
  const { project, copy, options } = await restored(
    `create table shelf(id int primary key, t varchar(10) check (t in ('a','b')));
    create view v as select * from shelf where t in ('a','c');
    create index on shelf(id) where t in ('a','b');`,
  );
  project.tables('2_b');
  expect(await apply({ ...options, onDrift: 'fail' })).toMatchObject({ drift: [], current: '2_b' });
  await copy.query(`DROP INDEX shelf_id_idx; CREATE INDEX ON shelf (id) WHERE t IN ('a', 'b')`);
  expect(await driftMessages(options)).toEqual([]);
  await copy.query(`DROP INDEX shelf_id_idx; CREATE INDEX ON shelf (id) WHERE t IN ('a', 'c')`);
  expect((await driftOf(options)).drift[0].attributes).toEqual([
    { name: 'definition', expected: expect.stringContaining(`'b'`), found: expect.stringContaining(`'c'`) },
  ]);
});

async function isSame(kind, one, other) {
  const [expected, live] = [one, other].map((definition) =>
    schemaOf('15', [{ kind, name: 'x', attributes: { definition } }]),
  );
  return diffSchemas(await matchReprints(expected, live), live).length === 0;
}

test.each([
  ['SELECT (a OR b) AND c', 'SELECT a OR b AND c'],
  ['SELECT a - (b - c)', 'SELECT a - b - c'],
  ['SELECT ARRAY[a, b]::text[]', 'SELECT ARRAY[a::text, b]'],
  ['SELECT ARRAY[a, b]::text[]', 'SELECT ARRAY[b::text, a::text]'],
  ['SELECT ARRAY[a]::varchar(3)[]', 'SELECT ARRAY[a::varchar(4)]'],
  ['SELECT a::integer::numeric', 'SELECT a::numeric'],
  ['SELECT a::text COLLATE "C"', 'SELECT a::text COLLATE "POSIX"'],
  ['SELECT a::text AS text', 'SELECT a::text'],
  [`SELECT 'a'::text AS b`, `SELECT 'a'::text`],
  [`SELECT 'a  b'`, `SELECT 'a b'`],
  ['SELECT a FROM f() f(a, b)', 'SELECT a FROM f() f(b, a)'],
  ['SELECT (SELECT a AS x, b AS y ORDER BY x)', 'SELECT (SELECT a AS y, b AS x ORDER BY x)'],
  ['SELECT 1 UNION SELECT 2', 'SELECT 1 UNION ALL SELECT 2'],
  ['not SQL', 'nor this'],
])('%s is not a reprint of %s', async (one, other) => {
  expect(await isSame('view', one, other)).toBe(false);
});
