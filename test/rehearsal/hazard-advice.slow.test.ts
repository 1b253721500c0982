import { expect, test } from 'vitest';
import { apply } from '../../src/index.js';
import { TestProject } from '../support/project.js';
import { rehearsed } from '../support/rehearsal.js';

const TABLES = `CREATE TABLE parent (id int PRIMARY KEY); CREATE DOMAIN mail AS text;
  CREATE TABLE t (id int PRIMARY KEY, n int, s varchar(50), c varchar(9) CHECK (c <> ''), m mail);
  CREATE INDEX t_lower ON t (lower(s)); CREATE SCHEMA "O"; CREATE TABLE "O"."No key" ("Id" int, n int);
  CREATE MATERIALIZED VIEW v AS SELECT id FROM t; CREATE UNIQUE INDEX ON v (id);`;
const PARTITIONS = `CREATE TABLE parent (id int PRIMARY KEY);
  CREATE TABLE p (id int NOT NULL, n int) PARTITION BY RANGE (id);
  CREATE TABLE p1 PARTITION OF p FOR VALUES FROM (0) TO (10);
  CREATE TABLE p2 PARTITION OF p FOR VALUES FROM (10) TO (20) PARTITION BY RANGE (id);
  CREATE TABLE p2a PARTITION OF p2 FOR VALUES FROM (10) TO (20); CREATE TABLE loose (LIKE p);`;
const WITH_DEFAULT = `${PARTITIONS} CREATE TABLE rest PARTITION OF p DEFAULT;`;
const WITH_KEYS = `${PARTITIONS} ALTER TABLE p ADD PRIMARY KEY (id), ADD FOREIGN KEY (n) REFERENCES parent; CREATE INDEX ON p (n);`;
const ATTACH = 'ALTER TABLE p ATTACH PARTITION loose FOR VALUES FROM (20) TO (30)';

async function previewOf(base, ...ups) {
  const project = new TestProject().migration('1', base);
  const files = ups.map((up, at) => (project.migration(`${at + 2}`, up), `migrations/${at + 2}/up.sql`));
  const report = await rehearsed(project, { changedFiles: async () => new Set(files) });
  expect(report.rehearsal, ups.join('\n')).toMatchObject({ status: 'passed' });
  return { ...report, hazards: report.hazards.filter(({ rule }) => rule !== 'fails-on-rows') };
}

test.each([
  ['CREATE INDEX ON t (n) WHERE n > 0 -- why\n', TABLES],
  ['CREATE UNIQUE INDEX IF NOT EXISTS u ON t (n)', TABLES],
  ['REINDEX (VERBOSE) TABLE t', TABLES],
  ['REFRESH MATERIALIZED VIEW v', TABLES],
  [
    'ALTER TABLE t ADD CHECK (n IN (1, 2)), ADD CONSTRAINT "F k" FOREIGN KEY (n) REFERENCES parent, ADD CHECK (n < 9)',
    TABLES,
  ],
  ['ALTER TABLE ONLY public.t ALTER COLUMN n SET NOT NULL', TABLES],
  ['ALTER TABLE t ADD UNIQUE (n) INCLUDE (s) DEFERRABLE', TABLES],
  ['ALTER TABLE IF EXISTS "O"."No key" ADD PRIMARY KEY ("Id")', TABLES],
  ['ALTER TABLE t ADD x float NOT NULL DEFAULT random()', TABLES],
  ['ALTER TABLE t ADD x int DEFAULT 1 REFERENCES parent CHECK (x > 0)', TABLES],
  ['ALTER TABLE t ADD COLUMN x int UNIQUE', TABLES],
  ['ALTER TABLE t ALTER s TYPE varchar(99)', TABLES],
  ['ALTER TABLE t ALTER c TYPE text', TABLES],
  [`ALTER DOMAIN mail ADD CHECK (VALUE LIKE '%@%')`, TABLES],
  ['DELETE FROM t AS old USING parent WHERE old.n = parent.id OR old.n < 0', TABLES],
  ['CREATE INDEX ON p (n)', PARTITIONS],
  ['CREATE INDEX whole ON p (n)', `${PARTITIONS} CREATE INDEX ON p1 (n);`],
  ['ALTER TABLE p ADD FOREIGN KEY (n) REFERENCES parent', PARTITIONS],
  ['ALTER TABLE p ADD PRIMARY KEY (id, n)', PARTITIONS],
  ['ALTER TABLE p ADD CHECK (n > 0)', PARTITIONS],
  [ATTACH, WITH_DEFAULT],
  [ATTACH, WITH_KEYS],
  ['CREATE TABLE p3 PARTITION OF p FOR VALUES FROM (20) TO (30)', WITH_DEFAULT],
])('the fix for %s has no hazard, and gives the same schema', async (sql, base) => {
  const first = await previewOf(base, sql);
  const fix = first.hazards[0]?.fix;
  expect(fix, JSON.stringify(first.hazards)).toBeDefined();
  const followed = await previewOf(base, ...fix);
  expect(followed.hazards, fix.join('\n\n')).toEqual([]);
  // A domain's constraint stays NOT VALID, and a partition's own key has its own name.
  const isSame = !/DOMAIN|p ADD FOREIGN/.test(sql);
  if (isSame) expect(followed.schemaDiff).toEqual(first.schemaDiff);
});

test.each([
  ['ALTER TABLE t SET UNLOGGED', 'a crash empties the table'],
  ['CLUSTER t USING t_pkey', 'pg_repack'],
  ['VACUUM FULL t', 'A plain VACUUM'],
  ['ALTER TABLE t ALTER n TYPE bigint', 'a column of the new type'],
  ['ALTER TABLE t ADD x serial', 'nextval'],
  ['ALTER TABLE t ADD x int GENERATED ALWAYS AS (n) STORED', 'generated column'],
  ['ALTER TABLE t ADD EXCLUDE (n WITH =)', 'cannot be built concurrently'],
])('%s has advice of its own, and no SQL', async (sql, advice) => {
  const [hazard] = (await previewOf(TABLES, sql)).hazards;
  expect(hazard.advice).toContain(advice);
  expect(hazard.fix).toBeUndefined();
});

test('the batches of a fix change the same rows as the statement, and commit one by one', async () => {
  const project = (await TestProject.withDatabase()).migration('1', 'CREATE TABLE t (id text PRIMARY KEY, n int)');
  await apply(project.options());
  await project.db.query('INSERT INTO t SELECT g, g FROM generate_series(1, 2500) g; ANALYZE t');
  const { hazards } = await rehearsed(project.migration('2', 'UPDATE t SET n = -n WHERE n < 100 OR n > 200'));
  await apply(project.migration('2', hazards.find(({ rule }) => rule === 'backfill').fix[0]).options());
  expect(
    await project.db.query('SELECT count(*)::int AS n, count(DISTINCT xmin::text)::int AS commits FROM t WHERE n < 0'),
  ).toEqual([{ n: 2399, commits: 3 }]);
});
