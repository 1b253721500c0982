import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../../../src/dialects/postgres/connect.js';
import { ExtensionAwareSession } from '../../../../src/dialects/postgres/scratch/extensions/session.js';
import { readSessionInfo } from '../../../../src/dialects/postgres/session-info.js';
import { PostgresSession } from '../../../../src/dialects/postgres/session.js';
import { Cluster } from '../../../support/cluster.js';
import { TestDatabase } from '../../../support/database.js';
import { spareInstallation } from '../../../support/servers.js';

const options = {
  ledger: { prefix: 'smt_', tables: [] },
  access: 'write',
  timeouts: { lockMs: 0, statementMs: 0 },
  onNotice() {},
  onWarning() {},
  onPassword() {},
};

const SHAPES = `CREATE TYPE shape;
CREATE FUNCTION shape_in(cstring) RETURNS shape LANGUAGE internal IMMUTABLE STRICT AS 'textin';
CREATE FUNCTION shape_out(shape) RETURNS cstring LANGUAGE internal IMMUTABLE STRICT AS 'textout';
CREATE TYPE shape (INPUT = shape_in, OUTPUT = shape_out, LIKE = text, TYPMOD_IN = bittypmodin, TYPMOD_OUT = bittypmodout);
CREATE TYPE unit AS ENUM ('m', 'ft');
CREATE FUNCTION size_of(s shape, u unit DEFAULT 'm') RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 1';
CREATE FUNCTION gap(shape, shape) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 1';
CREATE OPERATOR <~> (FUNCTION = gap, LEFTARG = shape, RIGHTARG = shape);
CREATE FUNCTION add_size(int, shape) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 1';
CREATE AGGREGATE sum(shape) (SFUNC = add_size, STYPE = int);
CREATE ACCESS METHOD shapetree TYPE INDEX HANDLER bthandler;
CREATE SCHEMA atlas;
CREATE TABLE atlas.maps (id int PRIMARY KEY, outline shape);`;

/** A server with extensions that the tests' usual server lacks. */
let rich;
beforeAll(async () => {
  rich = await Cluster.create();
  const { bin, extensions: folder } = spareInstallation(join(rich.folder, 'installation'));
  await rich.control('stop');
  rich.bin = bin;
  await rich.control('start');
  const add = (name, control, sql) => {
    writeFileSync(join(folder, `${name}.control`), `default_version = '2.1'\n${control}\n`);
    writeFileSync(join(folder, `${name}--2.1.sql`), sql);
  };
  add('shapes', 'relocatable = false', SHAPES);
  add('friendly', 'trusted = true', 'CREATE TYPE mood AS ENUM ()');
  add('picky', '', `DO $$ BEGIN RAISE 'can only create extension in database postgres'; END $$`);
}, 60_000);
afterAll(() => rich?.destroy());

async function open(Session, url, target?) {
  const connection = await connect({ url, cwd: '.', variables: {} }, options);
  const session = new Session(connection, await readSessionInfo(connection), options, target);
  onTestFinished(() => session.close());
  return session;
}

async function targetWith(sql) {
  const database = await TestDatabase.create(rich.url);
  await database.query(sql);
  return open(PostgresSession, (await database.role()).url);
}

const scratchFor = async (target?) => open(ExtensionAwareSession, (await TestDatabase.create()).url, target);
const statement = (sql) => ({ kind: 'statement', statement: { role: 'ordinary' }, sql });
const leftOut = (scratch) => [...scratch.leftOut].map(([{ sql }, extension]) => [sql, extension]);

/** Gives the server's error, if there is one. */
async function migrate(scratch, ...statements) {
  try {
    return await scratch.run([{ kind: 'begin' }, ...statements.map(statement), { kind: 'commit' }]);
  } catch (error) {
    await scratch.run([{ kind: 'rollback' }]);
    return error.server ?? error;
  }
}

test("stand-ins from the target's catalog give the target's schema", async () => {
  const ddl = [
    'CREATE TABLE plots (id int, outline shape(3), u unit, size int GENERATED ALWAYS AS (size_of(outline)) STORED)',
    'CREATE VIEW total AS SELECT sum(outline) FROM plots',
    'CREATE VIEW near AS SELECT p.outline <~> m.outline AS gap FROM plots p, atlas.maps m',
  ];
  const target = await targetWith(['CREATE EXTENSION shapes', ...ddl].join(';'));
  const scratch = await scratchFor(target);
  await scratch.installExtension({ name: 'shapes', schema: 'public', version: '2.1' });
  await scratch.installExtension({ name: 'citext', schema: 'public', version: '0.0' });
  expect(await migrate(scratch, ...ddl, `SELECT 'a'::citext`, 'DROP EXTENSION citext')).toBeUndefined();
  expect((await scratch.readSchema()).objects).toEqual((await target.readSchema()).objects);
  expect([...scratch.standIns]).toEqual(['shapes']);
  expect(leftOut(scratch)).toEqual([]);

  const needing = [
    'CREATE INDEX by_outline ON plots USING shapetree (outline)',
    'ALTER INDEX by_outline RENAME TO outlines',
    'DROP INDEX outlines',
    `SELECT size_of('x')`,
    'ALTER TABLE plots ADD map int REFERENCES atlas.maps',
    'ALTER TABLE plots DROP map',
  ];
  expect(await migrate(scratch, ...needing)).toBeUndefined();
  expect(leftOut(scratch)).toEqual(needing.map((sql) => [sql, 'shapes']));
  for (const [sql, code] of [
    ['ALTER TABLE plots ADD y shape, ADD z nosuchtype', '42704'],
    ['SELECT size_of(1, 2, 3)', '42883'],
    ['SELECT sum(true)', '42883'],
    ['SELECT nosuchcolumn FROM atlas.maps', '42703'],
    ['DROP INDEX nosuchindex', '42704'],
    ['ALTER TABLE plots DROP nosuchcolumn', '42703'],
    ['DROP EXTENSION shapes', '2BP01'],
    ['CREATE EXTENSION shapes', '42710'],
  ])
    expect(await migrate(scratch, sql), sql).toMatchObject({ kind: 'error', code });
  expect(
    await migrate(scratch, 'DROP EXTENSION shapes CASCADE', 'CREATE SCHEMA atlas', 'CREATE TYPE shape AS ()'),
  ).toBeUndefined();
});

test('a script is refused what the target would refuse it', async () => {
  const database = await TestDatabase.create();
  const scratch = await open(ExtensionAwareSession, database.url, await targetWith('SELECT'));
  const { name } = await database.role();
  const become = `SET SESSION AUTHORIZATION ${name}`;
  for (const [sql, kind, code] of [
    ['CREATE EXTENSION shaeps', 'error', '0A000'],
    [`CREATE EXTENSION friendly VERSION '9'`, 'error', '22023'],
    ['CREATE EXTENSION friendly SCHEMA nowhere', 'error', '3F000'],
    ['CREATE EXTENSION shapes', 'denied', '42501'],
    ['CREATE EXTENSION friendly', 'denied', '42501'],
  ])
    expect(await migrate(scratch, become, sql), sql).toMatchObject({ kind, code });
  await database.query(`GRANT CREATE ON DATABASE ${database.name} TO ${name}`);
  expect(await migrate(scratch, become, 'CREATE EXTENSION friendly', 'CREATE SCHEMA mine')).toBeUndefined();
  expect(await database.column(`SELECT nspowner::regrole::text FROM pg_namespace WHERE nspname = 'mine'`)).toEqual([
    name,
  ]);
  expect(await migrate(scratch, 'ALTER EXTENSION friendly UPDATE', 'DROP EXTENSION friendly')).toBeUndefined();
});

test('an extension whose files are there but which refuses this database gets a stand-in', async () => {
  const scratch = await open(ExtensionAwareSession, (await TestDatabase.create(rich.url)).url);
  const statements = ['CREATE EXTENSION picky', 'CREATE EXTENSION pg_stat_statements', 'TABLE pg_stat_statements'];
  expect(await migrate(scratch, ...statements)).toBeUndefined();
  expect([...scratch.standIns]).toEqual(['picky']);
  expect(leftOut(scratch)).toEqual([['TABLE pg_stat_statements', 'pg_stat_statements']]);
});

test('with no target, well-known types keep their modifiers', async () => {
  const scratch = await scratchFor();
  const needing = [
    'CREATE INDEX ON places USING gist (spot)',
    'CREATE VIEW areas AS SELECT st_area(spot) FROM places',
    'DROP VIEW areas',
    `SELECT AddGeometryColumn('places', 'late', 4326, 'POINT', 2)`,
    'ALTER TABLE places DROP late',
    'DROP INDEX places_spot_idx',
    'CREATE INDEX ON places USING hnsw (e vector_cosine_ops) WITH (m = 16)',
  ];
  const error = await migrate(
    scratch,
    'CREATE EXTENSION postgis',
    'DO $$ BEGIN CREATE EXTENSION vector; END $$',
    'CREATE TABLE places (spot geometry(POINT, 4326), area geography(MultiPolygonZ), e vector(1536))',
    'SAVEPOINT mine',
    'SELECT e <=> e FROM places',
    'ROLLBACK TO mine',
    ...needing,
  );
  expect(error).toBeUndefined();
  const columns = [...(await scratch.readSchema()).objects.values()].filter(({ kind }) => kind === 'column');
  expect(columns.map(({ attributes }) => attributes.type).toSorted()).toEqual([
    'public.geography(MultiPolygonZ,4326)',
    'public.geometry(Point,4326)',
    'public.vector(1536)',
  ]);
  expect(leftOut(scratch).map(([sql]) => sql)).toEqual(needing);
  for (const sql of ['ALTER TABLE places ADD y nosuchtype', 'ALTER TABLE places ADD y geometry(Pont)'])
    expect(await migrate(scratch, sql), sql).toMatchObject({ kind: 'error' });
});

test('an unknown extension excuses only what may be its fault, and only while it is created', async () => {
  const scratch = await scratchFor();
  expect(await migrate(scratch, 'CREATE EXTENSION rare', 'SELECT rare_thing()')).toMatchObject({ kind: 'unavailable' });
  expect(await migrate(scratch, 'CREATE EXTENSION rare', 'SELECT 1 / 0')).toMatchObject({ kind: 'error' });
  expect(await migrate(scratch, 'SELECT rare_thing()')).toMatchObject({ kind: 'error' });
});

test('a login that is no superuser leaves out what it cannot stand in for', async () => {
  const database = await TestDatabase.create();
  const scratch = await open(
    ExtensionAwareSession,
    (await database.role('GRANT ALL ON SCHEMA public TO ROLE_NAME')).url,
  );
  const needing = ['CREATE TABLE notes (e vector(3))', 'ALTER TABLE notes ADD id int', 'DROP EXTENSION vector'];
  expect(await migrate(scratch, 'CREATE EXTENSION vector', 'CREATE TABLE plain ()', ...needing)).toBeUndefined();
  expect(leftOut(scratch).map(([sql]) => sql)).toEqual(needing);
  expect(await database.tables()).toEqual(['plain']);
});
