import type { IndexElem, Node, PartitionBoundSpec } from 'libpg-query';
import { nodesIn, parseTrees } from '../scratch/parser.js';
import type { TargetTable } from './catalog.js';
import { countWhere, type RowCheck } from './check.js';
import { keyValue } from './constraints.js';
import { ExpressionPrinter } from './expression.js';
import { NotKnown } from './not-known.js';
import type { PlanState } from './plan-state.js';
import { columnNode, columnsIn } from './syntax.js';

/** Whether the keys sort before a range's bound. MINVALUE and MAXVALUE are parsed as columns. */
function isBelow([key, ...keys]: string[], [bound, ...bounds]: string[]): string {
  if (bound === undefined || bound === 'minvalue') return 'false';
  if (bound === 'maxvalue') return 'true';
  return `(${key} < ${bound} OR ${key} = ${bound} AND ${isBelow(keys, bounds)})`;
}

async function withinBounds(
  state: PlanState,
  table: TargetTable,
  keys: IndexElem[],
  bound: PartitionBoundSpec,
): Promise<string> {
  if (bound.is_default || bound.strategy === 'h')
    throw new NotKnown('smt has no probe for the bounds of a hash or a default partition.');
  const printer = new ExpressionPrinter(state, table);
  const values: string[] = [];
  for (const key of keys) values.push(await keyValue(state, printer, key));
  const types = await printer.typesOf(keys.map(({ name = '', expr }) => expr ?? columnNode(name)));
  const print = async (nodes: Node[] = []): Promise<string[]> => {
    const bounds: string[] = [];
    for (const [at, node] of nodes.entries()) {
      const { sql } = await state.catalog.type(types[bound.listdatums ? 0 : at] ?? '25');
      const [word = ''] = 'ColumnRef' in node ? columnsIn(node) : [];
      bounds.push(/^(min|max)value$/.test(word) ? word : `CAST(${await printer.print(node)} AS ${sql})`);
    }
    return bounds;
  };
  if (bound.listdatums)
    return (await print(bound.listdatums)).map((each) => `${values[0]} IS NOT DISTINCT FROM ${each}`).join(' OR ');
  const [lower, upper] = [await print(bound.lowerdatums), await print(bound.upperdatums)];
  return `num_nulls(${values.join(', ')}) = 0 AND NOT ${isBelow(values, lower)} AND ${isBelow(values, upper)}`;
}

/** A new partition's rows must be `within` its bounds, and the default partition's `outside` them. */
export async function boundsCheck(
  state: PlanState,
  parent: TargetTable,
  bound: PartitionBoundSpec,
  must: 'within' | 'outside',
): Promise<RowCheck> {
  const definition = await parseTrees(`CREATE TABLE t () PARTITION BY ${parent.partitionKey}`);
  const keys = nodesIn<IndexElem>(definition, 'PartitionElem');
  const count: RowCheck['count'] = async (table) => {
    if (!parent.partitionKey) throw new NotKnown(`${parent.name} is not a partitioned table on the target yet.`);
    const from = state.from(table, true);
    const within = await withinBounds(state, table, keys, bound);
    return countWhere(table, from, `(${within}) IS ${must === 'within' ? 'NOT ' : ''}TRUE`);
  };
  const columns = keys.flatMap(({ name, expr }) => name ?? columnsIn(expr));
  const what =
    must === 'within' ? "a value outside the partition's bounds" : 'a value that belongs to the new partition';
  return { kind: 'check', columns, what, count };
}
