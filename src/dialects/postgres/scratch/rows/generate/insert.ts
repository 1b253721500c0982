import pg from 'pg';
import { quoteIdentifier } from '../../../../wire/identifier.js';
import type { AttemptQuery } from './attempts.js';
import { withPartitions } from './relations.js';
import type { BuiltRow, Rows } from './row-builder.js';
import { keyColumns, textArray, type Table } from './tables.js';

function insertSql({ table, values, partition }: BuiltRow): string {
  const into = `INSERT INTO ${(partition ?? table).relation.sql}`;
  if (values.size === 0) return `${into} DEFAULT VALUES`;
  const literals = [...values.values()].map((value) => (value === null ? 'NULL' : pg.escapeLiteral(value)));
  return `${into} (${[...values.keys()].map(quoteIdentifier).join()}) OVERRIDING SYSTEM VALUE VALUES (${literals.join()})`;
}

/** Unlike `session_replication_role`, this leaves foreign keys in force, and needs no superuser. */
function switchTriggers(tables: Iterable<Table>, on: boolean): AttemptQuery[] {
  return [...tables]
    .flatMap(({ relation }) => withPartitions(relation))
    .flatMap(({ sql, triggers }) =>
      triggers.map(({ name, always }): AttemptQuery => {
        const state = on ? `ENABLE${always ? ' ALWAYS' : ''}` : 'DISABLE';
        return { mode: 'run', sql: `ALTER TABLE ONLY ${sql} ${state} TRIGGER ${quoteIdentifier(name)}` };
      }),
    );
}

/** With `readKeys`, the main row's keys come back where a trigger or an expression may have set them. */
export function insertSteps({ rows, main, cyclic }: Rows, readKeys: boolean, mustWrite: boolean): AttemptQuery[] {
  const { relation, columns } = main.table;
  const keys = keyColumns(main.table);
  const returns =
    readKeys && keys.length > 0 && (relation.triggers.length > 0 || keys.some((key) => !columns.has(key)));
  const one = (row: BuiltRow): AttemptQuery => {
    if (row.optional) return { mode: 'optional', sql: insertSql(row) };
    if (row === main && returns)
      return { mode: 'read', sql: `${insertSql(row)} RETURNING to_json(${textArray(keys)})` };
    return { mode: mustWrite ? 'write' : 'run', sql: insertSql(row) };
  };
  // Foreign keys are checked at the end of a statement, even those that cannot be deferred.
  const steps: AttemptQuery[] = cyclic
    ? [{ mode: 'run', sql: `WITH ${rows.map((row, at) => `row${at} AS (${insertSql(row)})`).join()} SELECT` }]
    : rows.map(one);
  const silenced = new Set(rows.filter(({ triggersOff }) => triggersOff).map(({ table }) => table));
  const inserts = [...switchTriggers(silenced, false), ...steps, ...switchTriggers(silenced, true)];
  if (!main.breaks) return inserts;
  const [alter, name] = [`ALTER TABLE ${relation.sql}`, quoteIdentifier(main.breaks.name)];
  return [
    { mode: 'run', sql: `${alter} DROP CONSTRAINT ${name}` },
    ...inserts,
    { mode: 'run', sql: `${alter} ADD CONSTRAINT ${name} ${main.breaks.definition}` },
  ];
}

/** Leaves room for the ids of generated rows. */
const RESERVED_IDS = 5000;

/** Moves the sequences beyond the generated ids. Unlike `setval`, a restart is undone with the transaction. */
export function sequenceSteps(tables: readonly Table[]): AttemptQuery[] {
  const sequences = tables.flatMap(({ columns }) => [...columns.values()].flatMap(({ sequence }) => sequence ?? []));
  const next = new Map(
    sequences.toSorted((a, b) => a.first - b.first).map(({ sql, first }) => [sql, first + RESERVED_IDS]),
  );
  return [...next].map(([sql, value]) => ({ mode: 'run', sql: `ALTER SEQUENCE ${sql} RESTART WITH ${value}` }));
}
