import { expect, test } from 'vitest';
import { diffSchemas, reorderedTables } from '../../../../src/core/schema/diff.js';
import { TestDatabase } from '../../../support/database.js';
import { startServer } from '../../../support/pg-dump.js';
import { serverVersion } from '../../../support/servers.js';
import { BASE, changesFor, expand, NO_CHANGES, ROLES } from './ddl.js';
import { readerOf } from './reader.js';

// For a long run: SMT_TEST_SEED=7 SMT_TEST_STEPS=2000 npx vitest run pg-dump
const SEED = Number(process.env.SMT_TEST_SEED ?? 1);
const STEPS = Number(process.env.SMT_TEST_STEPS ?? 100);

/** The lines of a dump, without what docs/schema.md says is not compared. */
function comparable(dump) {
  const sortOptions = (_, options) => `WITH (${options.split(', ').sort().join(', ')})`;
  const lines = dump
    .replace(/WITH \((.*?)\)/g, sortOptions)
    .split('\n')
    .filter((line) => !/^(--|\\(un)?restrict|$)/.test(line));
  const isGrant = (line) => /^(GRANT|REVOKE) /.test(line);
  const isDependency = (line) => line.includes('DEPENDS ON EXTENSION');
  return [
    ...lines.filter((line) => !isGrant(line) && !isDependency(line)),
    ...new Set(lines.filter((line) => isGrant(line) || isDependency(line)).sort()),
  ];
}

test('random DDL changes the schema exactly when it changes a dump', { timeout: 90_000 + STEPS * 1000 }, async () => {
  const server = await startServer();
  const db = new TestDatabase(server.url);
  await db.query(`${ROLES}; ${BASE}`);
  const [writer, reader] = [await db.session(), await readerOf(db)];
  const look = async () => {
    const [{ stdout }, schema] = await Promise.all([
      server.run('pg_dump', '--schema-only', db.url),
      reader.readSchema(),
    ]);
    return { dump: comparable(stdout), schema };
  };
  let state = SEED;
  const pick = (choices) => choices[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * choices.length)];
  const templates = [...changesFor(serverVersion()), ...NO_CHANGES];

  const disagreements = [];
  let [before, changed] = [await look(), 0];
  for (let step = 0; step < STEPS;) {
    const sql = expand(pick(templates), pick);
    // Not every statement fits the schema as it is by now.
    if (!(await writer.query(sql).catch(() => null))) continue;
    step++;
    const after = await look();
    const changes = [...diffSchemas(before.schema, after.schema), ...reorderedTables(before.schema, after.schema)];
    const dumpChanged = before.dump.join('\n') !== after.dump.join('\n');
    if (dumpChanged !== changes.length > 0) {
      const only = (one, other) => one.dump.filter((line) => !other.dump.includes(line));
      disagreements.push(JSON.stringify({ sql, changes, removed: only(before, after), added: only(after, before) }));
    }
    changed += Number(dumpChanged);
    before = after;
  }
  expect(disagreements).toEqual([]);
  expect(changed).toBeGreaterThan(STEPS / 4);
  expect(changed).toBeLessThan(STEPS);
});
