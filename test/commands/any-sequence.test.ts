import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, rollback } from '../../src/index.js';
import { TestDatabase } from '../support/database.js';
import { TestProject } from '../support/project.js';

// Each kind's down undoes only its own up, so running a newer or an older down leaves something behind.
const KINDS = [
  (t) => [`CREATE TABLE ${t} (id int);`, `DROP TABLE ${t};`],
  (t) => [`BEGIN; ALTER TABLE base ADD ${t} text; COMMIT;`, `ALTER TABLE base DROP ${t};`],
  (t) => [`CREATE INDEX CONCURRENTLY ${t} ON base (id);`, `DROP INDEX CONCURRENTLY ${t};`],
  (t) => [
    `BEGIN; CREATE SEQUENCE ${t}; COMMIT; CREATE VIEW v${t} AS SELECT 1;`,
    `DROP VIEW v${t}; DROP SEQUENCE ${t};`,
  ],
];

const action = fc.record({
  type: fc.constantFrom('add', 'add', 'edit', 'fix-down', 'remove', 'apply', 'apply', 'rollback'),
  pick: fc.nat(20),
  kind: fc.nat(KINDS.length - 1),
});

async function stateOf(db) {
  const columns = 'position, name, hash, source_hash, downs_hash, state';
  return {
    schema: await db
      .column(
        `SELECT concat(relname, '.', attname) FROM pg_class c LEFT JOIN pg_attribute
      ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped WHERE relnamespace = 'public'::regnamespace ORDER BY attnum, 1`,
      )
      .then((items) => items.sort()),
    ledger: await db.query(`SELECT ${columns} FROM smt_ledger.smt_migrations ORDER BY 1`),
    scripts: await db.query('SELECT * FROM smt_ledger.smt_scripts ORDER BY 1, 2, 3'),
  };
}

test('after any sequence of changes, schema and ledger equal a fresh apply', async () => {
  const [db, fresh] = [await TestDatabase.create(), await TestDatabase.create()];
  const property = fc.asyncProperty(fc.array(action, { minLength: 8, maxLength: 16 }), async (actions) => {
    for (const each of [db, fresh])
      await each.query('DROP SCHEMA IF EXISTS public, smt_ledger CASCADE; CREATE SCHEMA public');
    const project = new TestProject().tables('0_base');
    const options = (more) => project.options({ url: db.url, allowRollback: true, ...more });
    const present = new Map();
    let depth = 0;
    for (const [serial, { type, pick, kind }] of actions.entries()) {
      const name = type === 'add' ? `${pick + 1}_m${serial}` : [...present.keys()][pick % present.size];
      if (type === 'apply') {
        await apply(options({ transaction: kind % 2 ? 'auto' : 'each' }));
        depth = present.size + 1;
      } else if (type === 'rollback') {
        if (depth > 0) depth -= (await rollback(options({ steps: 1 + (pick % depth) }))).reverted.length;
      } else if (name && type === 'remove') {
        present.delete(name);
        project.remove(`migrations/${name}`);
      } else if (name) {
        const [up, down] = type === 'fix-down' ? present.get(name) : KINDS[kind](`t${serial}`);
        present.set(name, [up, down]);
        project.migration(name, up, `${down} -- ${serial}`);
      }
    }
    await apply(options());
    await apply(options({ url: fresh.url }));
    expect(await stateOf(db)).toEqual(await stateOf(fresh));
  });
  await fc.assert(property, { seed: 2026, numRuns: 15 });
});
