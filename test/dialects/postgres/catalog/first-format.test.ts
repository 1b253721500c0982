import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apply, drift } from '../../../../src/index.js';
import { TestProject } from '../../../support/project.js';
import { serverVersion } from '../../../support/servers.js';

// A script, and the snapshot that the first release stored after it on each version of PostgreSQL. Never edit them.
const fixture = (name) => readFileSync(new URL(`first-format/${name}`, import.meta.url), 'utf8');

async function deployedByFirstRelease() {
  const project = (await TestProject.withDatabase()).migration('1', fixture('up.sql'));
  const { db } = project;
  await apply(project.options());
  const snapshot = fixture(`snapshot-${serverVersion()}.txt`);
  await db.query(`UPDATE smt_ledger.smt_state SET content = $1 WHERE name = 'schema'`, [snapshot]);
  await db.query(`UPDATE smt_ledger.smt_state SET content = content::jsonb - 'format' WHERE name = 'drift'`);
  const found = async () =>
    (await drift(project.options()).catch((error) => error.result)).drift.map(({ name }) => name);
  return { project, db, found };
}

test('a snapshot of the first format raises no false drift, and the next deployment completes it', async () => {
  const { project, db, found } = await deployedByFirstRelease();
  expect(await found()).toEqual([]);
  await apply(project.options({ onDrift: 'fail' }));
  expect(await found()).toEqual([]);
  await db.query('ALTER TABLE t RESET (toast.autovacuum_enabled)');
  expect(await found()).toEqual(['t']);
});

test('real drift from a snapshot of the first format is found, and stays until it is undone', async () => {
  const { project, db, found } = await deployedByFirstRelease();
  const change = (publish, port, state) =>
    db.query(`ALTER PUBLICATION pub SET (publish = '${publish}'); ALTER SERVER srv OPTIONS (SET port '${port}');
      CREATE OR REPLACE AGGREGATE finished(int) (sfunc = f, stype = int, finalfunc = fin, initcond = '${state}')`);
  await change('insert', 2, 2);
  await db.query(
    `CREATE TABLE late PARTITION OF whole FOR VALUES FROM (50) TO (60) WITH (fillfactor = 50); ALTER TABLE part ALTER id SET DEFAULT 1`,
  );
  const all = ['finished(integer)', 'late', 'part.id', 'pub', 'srv'];
  expect(await found()).toEqual(all);
  await apply(project.options());
  expect(await found()).toEqual(all);
  await change('insert, update, delete, truncate', 1, 1);
  await db.query('DROP TABLE late; ALTER TABLE part ALTER id DROP DEFAULT');
  expect(await found()).toEqual([]);
});
