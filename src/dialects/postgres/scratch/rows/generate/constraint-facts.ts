import type * as Tree from 'libpg-query';
import { nameParts, nodesIn } from '../../parser.js';
import { derive } from './derived-facts.js';
import type { ScriptFacts } from './script-facts.js';
import { resolvedColumnsIn, type ScriptScope } from './script-scope.js';
import type { Table } from './tables.js';
import { alternativesOf, constantOf, operandOf, term, type Scope, type Term } from './terms.js';
import { resolveType, expectType } from './type-facts.js';

function readCheck(facts: ScriptFacts, node: Tree.Node | undefined, scope: Scope): void {
  facts.expectations.push({
    kind: 'check',
    met: alternativesOf(node, scope),
    broken: alternativesOf(node, scope, true),
  });
}

export function readIndex(
  facts: ScriptFacts,
  { unique, relation, accessMethod, indexParams, whereClause, nulls_not_distinct: nulls }: Tree.IndexStmt,
  scope: ScriptScope,
): void {
  const [terms = []] = alternativesOf(whereClause, scope);
  for (const { name, expr } of accessMethod === 'btree' ? nodesIn<Tree.IndexElem>(indexParams, 'IndexElem') : []) {
    const operand = name ? scope.column([name]) : operandOf(expr, scope);
    if (operand && !('path' in operand) && !('measure' in operand)) facts.indexed.push({ column: operand, terms });
  }
  if (!unique) return;
  const columns = nodesIn<Tree.IndexElem>(indexParams, 'IndexElem').flatMap(({ name, expr }) =>
    name ? [scope.column([name])] : resolvedColumnsIn(expr, scope),
  );
  const names = nodesIn<Tree.IndexElem>(indexParams, 'IndexElem').map(({ name, expr }) => {
    const key = name ?? `expression ${facts.derivations.length}`;
    derive(facts, relation, key, expr, scope);
    return key;
  });
  facts.newUniqueKeys.push({ relation: relation?.relname ?? '', columns: names, terms });
  const coalesces = nodesIn(indexParams, 'CoalesceExpr').length > 0;
  facts.group(
    columns.filter((column) => column !== undefined),
    terms,
    nulls || coalesces,
  );
}

function readConstraint(
  facts: ScriptFacts,
  constraint: Tree.Constraint,
  relation: Tree.RangeVar,
  scope: ScriptScope,
  column?: string,
): void {
  const { contype, raw_expr: check, keys, fk_attrs: from, pk_attrs: to, pktable, exclusions } = constraint;
  const excluded = nodesIn<Tree.IndexElem>(exclusions, 'IndexElem').flatMap(
    ({ name, expr }) => name ?? resolvedColumnsIn(expr, scope).map((one) => one.column),
  );
  const names = column === undefined ? [...nameParts(keys ?? from), ...excluded] : [column];
  const own = names.flatMap((name) => scope.column([name]) ?? []);
  if (contype === 'CONSTR_CHECK') readCheck(facts, check, scope);
  if (/UNIQUE|PRIMARY|EXCLUSION/.test(contype ?? ''))
    facts.group(own, alternativesOf(constraint.where_clause, scope)[0], constraint.nulls_not_distinct);
  if (/UNIQUE|PRIMARY/.test(contype ?? '')) {
    facts.newUniqueKeys.push({ relation: relation.relname ?? '', columns: names, terms: [] });
    facts.indexed.push(...own.map((one) => ({ column: one, terms: [] })));
  }
  if (/NOTNULL|PRIMARY/.test(contype ?? '')) for (const one of own) facts.expect('null', term(one, 'null', [], true));
  const parent = contype === 'CONSTR_FOREIGN' ? scope.table(pktable) : undefined;
  if (!parent) return;
  const keysOfParent = parent.uniqueKeys.filter(({ columns, isPlain }) => isPlain && columns.length === names.length);
  const parentColumns = to
    ? nameParts(to)
    : ((keysOfParent.find(({ isPrimary }) => isPrimary) ?? keysOfParent[0])?.columns ?? []);
  facts.newKeys.push({ relation, columns: names, parent, parentColumns });
  if (own.length === names.length)
    facts.assume(
      scope.table(relation),
      own.map((one) => one.column),
      parent,
      parentColumns,
    );
}

function readElement(
  facts: ScriptFacts,
  node: Tree.Node | undefined,
  relation: Tree.RangeVar,
  scope: ScriptScope,
  name?: string,
): void {
  if (node && 'Constraint' in node) readConstraint(facts, node.Constraint, relation, scope);
  if (!node || !('ColumnDef' in node)) return;
  const { colname = name ?? '', typeName, constraints } = node.ColumnDef;
  if (typeName) expectType(facts, colname, resolveType(facts, typeName), scope.column([colname]));
  for (const constraint of nodesIn<Tree.Constraint>(constraints, 'Constraint'))
    readConstraint(facts, constraint, relation, scope, colname);
}

export function readCreateTable(
  facts: ScriptFacts,
  { relation = {}, tableElts = [], partbound, inhRelations }: Tree.CreateStmt,
  scope: ScriptScope,
): void {
  for (const element of tableElts) readElement(facts, element, relation, scope);
  const parent = partbound && scope.table(nodesIn<Tree.RangeVar>(inhRelations, 'RangeVar')[0]);
  if (parent) expectPartition(facts, parent, partbound);
}

export function readAlterTable(
  facts: ScriptFacts,
  { relation = {}, cmds }: Tree.AlterTableStmt,
  scope: ScriptScope,
): void {
  const table = scope.table(relation);
  for (const { subtype, name = '', def } of nodesIn<Tree.AlterTableCmd>(cmds, 'AlterTableCmd')) {
    readElement(facts, def, relation, scope, name);
    const column = scope.column([name]);
    if (subtype === 'AT_SetNotNull' && column) facts.expect('null', term(column, 'null', [], true));
    const { bound, name: attached } = def && 'PartitionCmd' in def ? def.PartitionCmd : {};
    if (!table || !bound) continue;
    expectPartition(facts, table, bound);
    const partition = scope.table(attached);
    const terms = boundsOf(table, bound).map((one) => ({ ...one, table: partition?.name ?? '' }));
    if (partition && partition !== table && terms.length > 0) facts.expect('check', ...terms);
  }
}

function boundsOf(
  { name, partitionKey: [first] }: Table,
  { listdatums, lowerdatums, upperdatums }: Tree.PartitionBoundSpec,
): Term[] {
  const bound = (test: Term['test'], not: boolean, nodes: Tree.Node[] = []): Term[] => {
    const values = nodes.flatMap((node) => constantOf(node) ?? []);
    return first !== undefined && values.length > 0 ? [term({ table: name, column: first }, test, values, not)] : [];
  };
  return [
    ...bound('in', false, listdatums),
    ...bound('<', true, lowerdatums?.slice(0, 1)),
    ...bound('<', false, upperdatums?.slice(0, 1)),
  ];
}

/** Rows within the bounds of a new partition are in the default one until then. */
function expectPartition(facts: ScriptFacts, table: Table, bound: Tree.PartitionBoundSpec): void {
  const terms = boundsOf(table, bound);
  if (terms.length > 0)
    facts.expectations.push({
      kind: 'value',
      met: terms.map((one) => [{ ...one, not: !one.not }]),
      broken: [terms],
      inDefault: true,
    });
}

export function readDomain(facts: ScriptFacts, { typeName, def, subtype }: Tree.AlterDomainStmt): void {
  for (const column of facts.columns().filter(({ type }) => type.domains.includes(nameParts(typeName).at(-1) ?? ''))) {
    const name = { table: column.table, column: column.column };
    const scope: Scope = { column: () => name, enter: () => scope };
    if (def && 'Constraint' in def) readCheck(facts, def.Constraint.raw_expr, scope);
    if (subtype === 'O') facts.expect('null', term(name, 'null', [], true));
  }
}
