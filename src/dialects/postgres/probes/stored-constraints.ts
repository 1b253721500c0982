import type { Constraint, Node } from 'libpg-query';
import { nodesIn, parseTrees } from '../scratch/parser.js';
import type { TargetTable } from './catalog.js';
import type { RowCheck } from './check.js';
import { constraintChecks, failingCheck, indexCheck, nullCheck } from './constraints.js';
import { NotKnown } from './not-known.js';
import { memberKey, type PlanState } from './plan-state.js';

/** A check on a table that the statement does not name. */
export interface ForeignCheck {
  check: RowCheck;
  table: TargetTable;
}

/** A foreign key that refers to a table. */
export interface IncomingKey {
  name: string;
  table: string;
  /** The columns that it refers to. */
  columns: string[];
  /** As in pg_constraint: `a` is NO ACTION, `r` is RESTRICT and `c` is CASCADE. */
  onUpdate: string;
  onDelete: string;
  valid: boolean;
  deferrable: boolean;
}

const REFERENCES = `SELECT conname AS name, conrelid AS "table", confupdtype AS "onUpdate", confdeltype AS "onDelete",
    convalidated AS valid, condeferrable AS deferrable,
    ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = confrelid AND attnum = ANY (confkey)) AS columns
  FROM pg_constraint WHERE confrelid = $1 AND contype = 'f' AND conparentid = 0 ORDER BY conname`;

/** A constraint or a unique index by name, from the plan or else from the target. */
export async function definitionOf(
  state: PlanState,
  owner: string,
  name: string = '',
): Promise<{ node?: Node; valid?: boolean }> {
  const planned = state.constraints.get(memberKey(owner, name));
  if (planned !== undefined || owner.startsWith('new ')) return { node: planned ?? undefined };
  const stored = (await state.catalog.constraints(owner)).find((each) => each.name === name);
  const [tree] = stored ? await parseTrees(stored.sql) : [];
  const [constraint] = nodesIn<Constraint>(tree, 'Constraint');
  return { node: constraint ? { Constraint: { ...constraint, conname: name } } : tree, valid: stored?.valid };
}

export function checksOf(state: PlanState, node: Node | undefined, name: string | undefined): RowCheck[] {
  if (node && 'IndexStmt' in node) return [indexCheck(state, node.IndexStmt, true)];
  if (node && 'Constraint' in node) return constraintChecks(state, node.Constraint, true);
  const reason = new NotKnown(`smt did not find the definition of ${name}.`, 'Name it where it is added.');
  return [failingCheck('check', [], `a value that breaks ${name}`, state.anything ?? reason)];
}

/** Rows that break a constraint fail nothing if it no longer applies. */
function unlessDropped(state: PlanState, check: RowCheck): RowCheck {
  const { kind, columns, what } = check;
  return state.relaxed ? failingCheck(kind, columns, what, state.relaxed) : check;
}

/** The server checks new values against the constraints that their columns already have. */
export async function rechecks(state: PlanState, table: TargetTable, names: readonly string[]): Promise<RowCheck[]> {
  const isRequired = (name: string): boolean =>
    table.columns.some((column) => column.name === name && column.notNull) &&
    !state.wasDropped(table, name) &&
    !state.madeOptional.has(memberKey(table.id, name));
  const checks = names.filter(isRequired).map((name) => nullCheck(state, name, true));
  for (const stored of await state.catalog.constraints(table.id)) {
    const { name, valid, columns } = stored;
    if (!valid || state.lacks(table, stored) || !columns.some((column) => names.includes(column))) continue;
    const found = checksOf(state, (await definitionOf(state, table.id, name)).node, name);
    checks.push(...found.filter(({ kind }) => kind !== 'null').map((check) => unlessDropped(state, check)));
  }
  return checks;
}

/** The foreign keys that refer to a table, to any of these columns, and that the plan has not dropped. */
export async function referencesTo(
  state: PlanState,
  table: TargetTable,
  names?: readonly string[],
): Promise<IncomingKey[]> {
  const kept: IncomingKey[] = [];
  for (const key of await state.catalog.ask<IncomingKey>(REFERENCES, table.id)) {
    if (names && !key.columns.some((column) => names.includes(column))) continue;
    const child = await state.catalog.table(key.table);
    const stored = (await state.catalog.constraints(child.id)).find(({ name }) => name === key.name);
    if (stored && !state.lacks(child, stored)) kept.push(key);
  }
  return kept;
}

/** Counts the rows that would be left without the row that they refer to. */
export async function referenceChecks(state: PlanState, keys: readonly IncomingKey[]): Promise<ForeignCheck[]> {
  const found: ForeignCheck[] = [];
  for (const { table: id, name } of keys) {
    const table = await state.catalog.table(id);
    for (const check of checksOf(state, (await definitionOf(state, id, name)).node, name))
      found.push({
        table,
        check: unlessDropped(state, { ...check, what: check.what.replace(/lacks$/, 'would lack') }),
      });
  }
  return found;
}
