import type { RowSpec } from './row-builder.js';
import type { ScriptFacts } from './script-facts.js';
import type { PlannedSet, SetList } from './set-list.js';
import type { Column, ForeignKey, Table } from './tables.js';

const MOST_BLOCKING = 8;

/** The keys that stop a DELETE from a table, or its cascade. */
function blockingKeys(facts: ScriptFacts, table: Table): ForeignKey[] {
  const reached = new Set([table, ...facts.cascadesFrom(table).map((key) => key.table)]);
  return [...reached]
    .flatMap((each) => facts.keysTo(each))
    .filter(({ cascades }) => !cascades)
    .slice(0, MOST_BLOCKING);
}

function columnsOf({ condition }: PlannedSet, table: Table): Column[] {
  return [...table.columns.values()].filter(
    ({ shown }) => condition.table === table.name && condition.columns.includes(shown),
  );
}

function addHeld(sets: SetList, set: PlannedSet, spec: RowSpec, key: ForeignKey): void {
  const where = key.parent === spec.table ? 'in a row' : `in a row with one in ${key.parent.name}`;
  const text = `${set.condition.text} ${where} that ${key.table.name} refers to`;
  sets.add('value', text, columnsOf(set, spec.table), [{ ...spec, children: [], blockedBy: key }]);
}

/** The row that a DELETE picks out can be deleted. Beside it come sets in which a key holds that row. */
export function addHeldMatches(sets: SetList, set: PlannedSet, table: Table): void {
  const deleted = set.specs.find((spec) => spec.table === table);
  if (!deleted) return;
  const keys = sets.facts.keysTo(table);
  if (keys.length > 0) deleted.children = keys.filter(({ cascades }) => cascades);
  for (const key of blockingKeys(sets.facts, table)) addHeld(sets, set, { ...deleted, sameAs: deleted }, key);
}

/** A DELETE may pick out duplicates, or rows without a partner. A key may hold those too, and a group may have three. */
export function addSetsForDeletes(sets: SetList): void {
  const { facts } = sets;
  for (const set of sets.all) {
    const [spec] = set.specs;
    if (!spec || spec.blockedBy || !facts.deletedFrom.has(spec.table)) continue;
    const { table, duplicate, isChildless } = spec;
    if (!duplicate && !isChildless) continue;
    for (const key of blockingKeys(facts, table)) if (duplicate || !facts.joins.has(key)) addHeld(sets, set, spec, key);
    if (!duplicate || duplicate.upper || duplicate.pair) continue;
    const triple = { ...spec, duplicate: { ...duplicate, isTriple: true } };
    sets.add('duplicate', `${set.condition.text} in three rows`, columnsOf(set, table), [triple]);
  }
}
