import type * as Pg from 'libpg-query';
import { ownName } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn } from '../parser.js';
import { partsOf, uniqueKeysOf, type SchemaState } from './state.js';
import { constantSql, tableNamed, type ParsedStatement } from './up-text.js';

/**
 * The DELETE for an INSERT whose rows have a unique key in literals. With ON CONFLICT, or in a block, the rows may have
 * been there before.
 */
export function deleteOfSeed(
  { statement, trees: [tree] }: ParsedStatement,
  before: SchemaState,
  after: SchemaState,
): string | undefined {
  if (!tree || !('InsertStmt' in tree) || !/^INSERT\b/i.test(statement.text)) return undefined;
  const { relation, cols, selectStmt, onConflictClause } = tree.InsertStmt;
  const table = tableNamed(after, relation);
  const lists = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt.valuesLists : undefined;
  if (!table || !lists || onConflictClause || !before.objects.has(`table ${table.name}`)) return undefined;
  const columns =
    cols?.map((node) => ('ResTarget' in node ? node.ResTarget.name : undefined)) ??
    partsOf(after, table.name, 'column').map((column) => unquoted(ownName(column)));
  for (const key of uniqueKeysOf(after, table.name)) {
    const rows = lists.map((list) =>
      key.map((column) =>
        constantSql('List' in list ? list.List.items?.[columns.indexOf(unquoted(column))] : undefined),
      ),
    );
    if (rows.flat().includes(undefined)) continue;
    const tuple = (items: readonly (string | undefined)[]): string =>
      items.length > 1 ? `(${items.join(', ')})` : items.join();
    const values = rows.map(tuple);
    const list = values.join().length > 80 ? `\n  ${values.join(',\n  ')}\n` : values.join(', ');
    return `DELETE FROM ${table.name} WHERE ${tuple(key)} ${values.length > 1 ? `IN (${list})` : `= ${values.join()}`}`;
  }
  return undefined;
}

/** Rows that were written later may refer to the seed rows, and their table's triggers may write elsewhere. */
export function cascadesOf(
  seeds: readonly ParsedStatement[],
  after: SchemaState,
): { note: string; tables: string[] }[] {
  const tables = new Set(seeds.map(({ trees }) => tableNamed(after, nodesIn<Pg.RangeVar>(trees, 'relation')[0])?.name));
  return [...after.objects.values()].flatMap(({ kind, name, parent = '', attributes }) => {
    const { references, definition = '' } = attributes;
    if ((kind === 'trigger' || kind === 'rule') && tables.has(parent) && /\b(INSERT|DELETE)\b/.test(definition)) {
      const note = `Inserting or deleting the up's rows of ${parent} fires ${kind} ${name}. What that changes is not undone.`;
      return { note, tables: [parent] };
    }
    if (references === undefined || !tables.has(references)) return [];
    const effect = / ON DELETE CASCADE/.test(definition)
      ? 'deletes the'
      : / ON DELETE SET /.test(definition)
        ? 'changes the'
        : 'fails if there are';
    const note = `Deleting the up's rows of ${references} ${effect} rows of ${parent} that refer to them.`;
    return { note, tables: [references, parent] };
  });
}
