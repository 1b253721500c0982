import { edgesOf, EXTREME_ROW } from './column-values.js';
import { describe, shownColumns } from './describe.js';
import { cellNumber } from './row-values.js';
import type { SetList } from './set-list.js';
import type { Column, Table } from './tables.js';
import { hasValue } from './terms.js';
import { fromNumber, plainValue, stepsOf, toNumber } from './values.js';

const MOST_PARTITIONS = 24;

/** Where two partitions meet, a row only moves. So the edges that no other partition names come first. */
function addPartitionEdges(sets: SetList, table: Table, column: Column): void {
  const boundsOf = ({ checks }: Table['partitions'][number]): string[] =>
    checks.flatMap(({ alternatives }) => alternatives.flat()).flatMap(({ values }) => values);
  const uses = new Map<string, number>();
  for (const bound of table.partitions.flatMap(boundsOf)) uses.set(bound, (uses.get(bound) ?? 0) + 1);
  const outer = table.partitions.filter((partition) => boundsOf(partition).some((bound) => uses.get(bound) === 1));
  for (const { checks } of outer.slice(0, MOST_PARTITIONS))
    for (const edge of edgesOf(column, checks))
      sets.add('value', describe(sets.facts, [edge]), [column], [{ table, terms: [edge] }]);
}

/** For a check such as `ends >= starts`: a row in which the two are as close as it allows. */
function addClosestPairs(sets: SetList, table: Table, column: Column): void {
  for (const { column: name, other, test, not } of table.checks.flatMap(({ alternatives }) => alternatives.flat())) {
    const [left, right] = [name, other?.column ?? ''].map((each) => table.columns.get(each));
    if (!left || !right || (left !== column && right !== column) || (test !== '<' && test !== '>')) continue;
    const start = plainValue(right.type, cellNumber(table, { ...right, sequence: undefined }, EXTREME_ROW)) ?? '';
    const step = not ? 0 : (stepsOf(left.type).at(-1) ?? 1) * (test === '<' ? -1 : 1);
    const close = toNumber(right.type, start) + step;
    if (Number.isNaN(close)) continue;
    const relation = not ? 'equals' : `is just ${test === '<' ? 'below' : 'above'}`;
    const terms = [hasValue(right, start), hasValue(left, fromNumber(left.type, close))];
    sets.add(
      'value',
      `${shownColumns([left])} ${relation} ${shownColumns([right])}`,
      [left, right],
      [{ table, terms }],
    );
  }
}

/** Plans the rows that a small change of this column takes outside of what the schema allows. */
export function addBoundarySets(sets: SetList, table: Table, column: Column): void {
  if (table.partitionKey.includes(column.column)) addPartitionEdges(sets, table, column);
  addClosestPairs(sets, table, column);
}
