import { expect, test } from 'vitest';
import { describeLeftover } from '../../../../src/core/schema/describe.js';
import { diffSchemas, withoutImplied } from '../../../../src/core/schema/diff.js';
import { TestDatabase } from '../../../support/database.js';
import { BASE, changesFor, expand, ROLES } from './ddl.js';
import { readerOf } from './reader.js';

async function withBase() {
  const db = await TestDatabase.create();
  await db.query(ROLES);
  await db.query(BASE);
  const [writer, reader] = [await db.session(), await readerOf(db)];
  const changesBy = async (sql) => {
    const before = await reader.readSchema();
    await writer.query(sql);
    return diffSchemas(before, await reader.readSchema());
  };
  return { db, writer, reader, changesBy };
}

test('a role without grants sees every kind of change, and two databases with the same DDL are equal', async () => {
  const [one, other] = [await withBase(), await withBase()];
  for (const template of changesFor(Number.parseInt(one.reader.server.version))) {
    const sql = expand(template);
    expect.soft(await one.changesBy(sql), sql).not.toEqual([]);
    await other.writer.query(sql);
  }
  expect(diffSchemas(await one.reader.readSchema(), await other.reader.readSchema())).toEqual([]);
  // A database with a subscription cannot be dropped.
  for (const { writer } of [one, other]) await writer.query('DROP SUBSCRIPTION sub');
});

test('read one schema at a time, the database has the same objects, except for those that are in no schema', async () => {
  const { db, writer, reader } = await withBase();
  for (const template of changesFor(Number.parseInt(reader.server.version))) await writer.query(expand(template));
  await writer.query('DROP SUBSCRIPTION sub');
  const { objects: whole } = await reader.readSchema();
  const parts = [];
  for (const { kind, name } of whole.values())
    if (kind === 'schema') parts.push(...(await (await readerOf(db, name)).readSchema()).objects);
  expect(parts).toEqual(parts.map(([key]) => [key, whole.get(key)]));
  for (const [key] of parts) expect(whole.delete(key), key).toBe(true);
  expect([...new Set([...whole.values()].map(({ kind }) => kind))].sort()).toEqual([
    'access method',
    'cast',
    'default privileges',
    'event trigger',
    'foreign-data wrapper',
    'language',
    'publication',
    'server',
    'transform',
    'user mapping',
  ]);
});

test('no password is read', async () => {
  const { writer, changesBy } = await withBase();
  const changes = await changesBy(`CREATE USER MAPPING FOR PUBLIC SERVER srv OPTIONS (user 'Sesame', password 'Sesame');
    ALTER SERVER srv OPTIONS (api_key 'Sesame', url 'postgres://me:Sesame@h/db', conn 'host=h password=Sesame');
    ALTER FOREIGN TABLE ft OPTIONS (Password 'Sesame');
    CREATE SUBSCRIPTION sub CONNECTION 'host=127.0.0.1 password=Sesame' PUBLICATION pub WITH (connect = false, slot_name = NONE)`);
  await writer.query('DROP SUBSCRIPTION sub');
  expect(changes.map(({ kind }) => kind).sort()).toEqual(['foreign table', 'server', 'subscription', 'user mapping']);
  expect(changes.find(({ kind }) => kind === 'server').after).toEqual({
    options: 'api_key, conn, host=h, port=1, url',
  });
  expect(JSON.stringify(changes)).not.toContain('Sesame');
});

test('a security label is read', async () => {
  const { changesBy } = await withBase();
  // SECURITY LABEL needs a provider, and the server comes with none.
  const changes = await changesBy(
    `INSERT INTO pg_seclabel VALUES ('t'::regclass, 'pg_class'::regclass, 3, 'anon', 'MASKED')`,
  );
  expect(changes).toMatchObject([{ name: 't.b', after: { 'security label for anon': 'MASKED' } }]);
});

test('a new index of a partitioned table is told once, and a renamed copy of it is seen', async () => {
  const { changesBy } = await withBase();
  const told = async (sql) => withoutImplied(await changesBy(sql)).map(({ name }) => name);
  expect(await told('CREATE INDEX i ON whole (id, v); ALTER TABLE whole ADD CONSTRAINT k UNIQUE (v, id)')).toEqual([
    'whole.k',
    'i',
  ]);
  expect(await told('ALTER INDEX part_v_idx RENAME TO renamed')).toEqual(['part_v_idx', 'renamed']);
});

test('the labels in which an enum differs are named', async () => {
  const { changesBy } = await withBase();
  const told = async (labels) =>
    (await changesBy(`DROP TYPE IF EXISTS x; CREATE TYPE x AS ENUM (${labels})`))
      .map((change) => describeLeftover(change, 'public'))
      .join();
  await told(`'a', 'b, c', 'it''s'`);
  expect(await told(`'a', 'd', 'e', 'it''s'`)).toBe(
    `down restores enum x with the extra labels 'd', 'e' and without the label 'b, c'`,
  );
  expect(await told(`'it''s', 'a', 'd', 'e'`)).toBe('down restores enum x with its labels in another order');
});

test('a role without grants gets the sizes of tables', async () => {
  const { writer, reader } = await withBase();
  await writer.query('INSERT INTO hidden.u SELECT generate_series(1, 50); INSERT INTO whole VALUES (1), (2); ANALYZE');
  const sizes = await reader.tableSizes(['hidden.u', 'whole', 'absent']);
  expect(Object.fromEntries(sizes)).toMatchObject({ 'hidden.u': { rows: 50 }, whole: { rows: 2 } });
  expect([...sizes.values()].map(({ bytes }) => bytes > 0)).toEqual([true, true]);
});
