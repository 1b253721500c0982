import type { Constraint, IndexElem, IndexStmt, Node } from 'libpg-query';
import { quoteIdentifier } from '../../wire/identifier.js';
import { nameParts, nodesIn, relationName } from '../scratch/parser.js';
import { FIRST_USER_ID, type TargetTable } from './catalog.js';
import { countWhere, type RowCheck } from './check.js';
import { ExpressionPrinter } from './expression.js';
import { known, notAllowed, NotKnown } from './not-known.js';
import { memberKey, type PlannedColumn, type PlanState } from './plan-state.js';
import { columnNode, columnsIn, lastName } from './syntax.js';

const PRIMARY_KEY = `SELECT conname, attname FROM pg_constraint, unnest(conkey) WITH ORDINALITY key (number, place), pg_attribute
  WHERE conrelid = $1 AND contype = 'p' AND attrelid = conrelid AND attnum = number ORDER BY place`;
const BUILT_IN_CLASS = `SELECT FROM pg_opclass WHERE opcname = $1 HAVING max(oid) < ${FIRST_USER_ID}`;

export function nullCheck(state: PlanState, name: string, withChildren: boolean): RowCheck {
  const count: RowCheck['count'] = async (table) => {
    const from = state.from(table, withChildren);
    const { sql, always } = await state.column(table, name);
    if (always === 'filled' || always === 'distinct') return 'clear';
    // IS NULL would also count a composite value whose fields are all NULL.
    return countWhere(table, from, `${sql} IS NOT DISTINCT FROM NULL`);
  };
  return { kind: 'null', columns: [name], what: 'a NULL', count };
}

export function expressionCheck(
  state: PlanState,
  constraint: Constraint,
  withChildren: boolean,
  value?: string,
): RowCheck {
  const { conname = 'the check', raw_expr } = constraint;
  const count: RowCheck['count'] = async (table) => {
    const from = state.from(table, withChildren);
    return countWhere(table, from, `${await new ExpressionPrinter(state, table, value).print(raw_expr)} IS FALSE`);
  };
  const columns = value === undefined ? columnsIn(raw_expr) : [value];
  return { kind: 'check', columns, what: `a value that breaks ${conname}`, count };
}

/** The value that an index or a partition key compares. */
export async function keyValue(state: PlanState, printer: ExpressionPrinter, key: IndexElem): Promise<string> {
  const { name = '', expr = columnNode(name), collation, opclass } = key;
  if (opclass && (await state.catalog.ask(BUILT_IN_CLASS, lastName(opclass))).length === 0)
    throw notAllowed(`the operator class ${lastName(opclass)}`);
  return printer.print(collation ? { CollateClause: { arg: expr, collname: collation } } : expr);
}

type UniqueKey = Pick<IndexStmt, 'whereClause' | 'nulls_not_distinct'> & { keys: IndexElem[] };

function duplicateCheck(
  state: PlanState,
  { keys, whereClause, nulls_not_distinct }: UniqueKey,
  recurses: boolean,
): RowCheck {
  const count: RowCheck['count'] = async (table) => {
    // An index covers the partitions of a table, but not the tables that inherit from it.
    if (table.kind === 'p' && !recurses) return undefined;
    const from = state.from(table, table.kind === 'p');
    for (const { name } of keys) {
      const always = name && (await state.column(table, name)).always;
      if (always === 'distinct' || (always === 'null' && !nulls_not_distinct)) return 'clear';
    }
    const printer = new ExpressionPrinter(state, table);
    const values: string[] = [];
    for (const [at, key] of keys.entries()) values.push(`${await keyValue(state, printer, key)} AS k${at}`);
    const names = keys.map((_, at) => `k${at}`).join(', ');
    // OFFSET keeps the server from computing a key for a row that the index leaves out.
    const where = whereClause ? ` WHERE ${await printer.print(whereClause)} IS TRUE OFFSET 0` : '';
    const rows = `(SELECT ${values.join(', ')} FROM ${from}${where}) keys`;
    const filled = nulls_not_distinct ? '' : ` WHERE num_nulls(${names}) = 0`;
    const groups = `SELECT count(*) AS n FROM ${rows}${filled} GROUP BY ${names} HAVING count(*) > 1`;
    return { sql: `SELECT coalesce(sum(n), 0) FROM (${groups}) duplicates`, tables: [table] };
  };
  const columns = [...new Set(keys.flatMap(({ name, expr }) => name ?? columnsIn(expr)))];
  return { kind: 'duplicate', columns, what: 'a duplicate', count };
}

export function indexCheck(state: PlanState, index: IndexStmt, recurses: boolean): RowCheck {
  return duplicateCheck(state, { ...index, keys: nodesIn(index.indexParams, 'IndexElem') }, recurses);
}

async function referencedColumns(state: PlanState, parent: TargetTable, given: Node[] | undefined): Promise<string[]> {
  if (given) return nameParts(given);
  const key = await state.catalog.ask<{ conname: string; attname: string }>(PRIMARY_KEY, parent.id);
  if (key[0] && !state.constraints.has(memberKey(parent.id, key[0].conname))) return key.map(({ attname }) => attname);
  throw new NotKnown(`The plan sets the primary key of ${parent.name}.`, 'Name the columns after REFERENCES.');
}

function orphanCheck(state: PlanState, constraint: Constraint, columns: string[]): RowCheck {
  const { pktable, pk_attrs, fk_matchtype } = constraint;
  const count: RowCheck['count'] = async (table) => {
    const from = state.from(table, table.kind === 'p');
    const own: PlannedColumn[] = [];
    for (const name of columns) own.push(await state.column(table, name));
    const isFull = fk_matchtype === 'f';
    if (own[isFull ? 'every' : 'some'](({ always }) => always === 'null')) return 'clear';
    // Under MATCH FULL a key that is partly NULL fails too, and it equals no row.
    const filled = own.map(({ sql }) => `${sql} IS DISTINCT FROM NULL`).join(isFull ? ' OR ' : ' AND ');
    const parent = await state.table(relationName(pktable));
    if (state.isEmpty(parent)) return countWhere(table, from, filled);
    const parentFrom = state.from(parent, parent.kind === 'p');
    const [keys, matches]: [string[], string[]] = [[], []];
    for (const [at, name] of (await referencedColumns(state, parent, pk_attrs)).entries()) {
      const { sql, type, collation } = await new ExpressionPrinter(state, parent).column(name);
      const value = known(own[at]?.type) && own[at]?.sql;
      // The referenced column decides how the two are compared.
      keys.push(`${sql} AS ${quoteIdentifier(name)}`);
      const compared = collation ? `CAST(${value} AS ${type.sql}) COLLATE ${collation}` : value;
      matches.push(`p.${quoteIdentifier(name)} = ${compared}`);
    }
    const match = `SELECT FROM (SELECT ${keys.join(', ')} FROM ${parentFrom}) p WHERE ${matches.join(' AND ')}`;
    return { ...countWhere(table, from, `(${filled}) AND NOT EXISTS (${match})`), tables: [table, parent] };
  };
  return { kind: 'orphan', columns, what: `a key that ${relationName(pktable).join('.')} lacks`, count };
}

export function failingCheck(kind: RowCheck['kind'], columns: string[], what: string, reason: NotKnown): RowCheck {
  return { kind, columns, what, count: () => Promise.reject(reason) };
}

/** What validating a constraint checks. `column` is the one in whose definition it stands. */
export function constraintChecks(
  state: PlanState,
  constraint: Constraint,
  recurses: boolean,
  column?: string,
): RowCheck[] {
  const { contype, keys, fk_attrs, is_no_inherit, without_overlaps, fk_with_period } = constraint;
  const columns = column === undefined ? nameParts(keys ?? fk_attrs) : [column];
  const withChildren = recurses && !is_no_inherit;
  if (contype === 'CONSTR_EXCLUSION' || without_overlaps || fk_with_period)
    return [failingCheck('value', columns, 'a conflict', new NotKnown('smt has no probe for overlaps.'))];
  if (contype === 'CONSTR_CHECK') return [expressionCheck(state, constraint, withChildren)];
  if (contype === 'CONSTR_FOREIGN') return [orphanCheck(state, constraint, columns)];
  const nulls = columns.map((name) => nullCheck(state, name, withChildren));
  if (contype === 'CONSTR_NOTNULL') return nulls;
  if (contype !== 'CONSTR_UNIQUE' && contype !== 'CONSTR_PRIMARY') return [];
  const duplicates = duplicateCheck(state, { ...constraint, keys: columns.map((name) => ({ name })) }, recurses);
  return contype === 'CONSTR_UNIQUE' ? [duplicates] : [...nulls, duplicates];
}
