import type { AdminQuery } from './attempts.js';
import type { RowSpec } from './row-builder.js';
import type { SetList } from './set-list.js';
import { UNUSED_ID } from './values.js';
import type { Table, UnvalidatedConstraint } from './tables.js';
import { hasValue } from './terms.js';

const UNVALIDATED = `SELECT conrelid, conname, pg_get_constraintdef(oid) FROM pg_constraint
  WHERE conrelid = ANY ($1::oid[]) AND NOT convalidated AND conislocal AND contype IN ('c', 'f') ORDER BY conname`;

export async function readUnvalidated(
  ask: AdminQuery,
  tables: readonly Table[],
): Promise<[Table, UnvalidatedConstraint][]> {
  const [rows = []] = await ask([
    { text: UNVALIDATED, values: [`{${tables.map(({ relation }) => relation.oid).join()}}`] },
  ]);
  return tables.flatMap((table) =>
    rows
      .filter(([oid]) => oid === table.relation.oid)
      .map(([, name, definition]): [Table, UnvalidatedConstraint] => [
        table,
        { name: name ?? '', definition: definition ?? '' },
      ]),
  );
}

/** A row that is older than a NOT VALID constraint may break it. A statement that writes that row again then fails. */
export function addOlderRow(sets: SetList, table: Table, breaks: UnvalidatedConstraint): void {
  const check = table.checks.find(({ name }) => name === breaks.name);
  const orphan = table.foreignKeys.find(({ name }) => name === breaks.name);
  // The server checks the keys of a row that its own transaction inserted at every UPDATE, unlike those of an old row.
  if (orphan && sets.facts.updated.has(table)) return;
  const columns = (check ?? orphan)?.columns.flatMap((name) => table.columns.get(name) ?? []) ?? [];
  const unused = columns.flatMap((column) => (column.type.family === 'integer' ? hasValue(column, UNUSED_ID) : []));
  const spec: RowSpec = { table, terms: check ? (check.violations[0] ?? []) : unused, orphan, breaks };
  const text = `${table.name} has an older row that breaks ${breaks.name}, which is NOT VALID`;
  sets.add('value', text, columns, [spec]);
  const set = sets.get(text);
  if (set) set.isOnlyOld = true;
}
