import type * as Tree from 'libpg-query';
import { nameParts, nodesIn } from '../../parser.js';
import type { ScriptFacts } from './script-facts.js';
import { resolvedColumnsIn, type ScriptScope } from './script-scope.js';
import type { Table } from './tables.js';
import { alternativesOf, functionName } from './terms.js';
import { expectType } from './type-facts.js';

const NEVER_NULL = /^(now|\w+_timestamp|gen_random_uuid|uuid_generate_v\d|uuidv\d|nextval|concat|random)$/;
const NULL_ONLY_ON_NULL = /^(lower|upper|initcap|[blr]?trim|md5|left|right|replace|length|abs|round|date_trunc)$/;

function targetsOf(list: readonly Tree.Node[] = []): Tree.ResTarget[] {
  return list.flatMap((node) => ('ResTarget' in node ? node.ResTarget : []));
}

export function derive(
  facts: ScriptFacts,
  relation: Tree.RangeVar | undefined,
  name: string,
  expression: Tree.Node | undefined,
  scope: ScriptScope,
  where?: Tree.Node,
): void {
  if (!relation || !expression) return;
  const sources = [...new Set(resolvedColumnsIn(expression, scope).flatMap((source) => facts.column(source) ?? []))];
  const [terms = []] = alternativesOf(where, scope);
  const table = scope.table(relation);
  const found = scope.columnOf(table, name);
  const target = found && !scope.copies.has(`${table?.name}.${name}`) ? facts.column(found) : undefined;
  const [copied] = 'ColumnRef' in expression ? sources : [];
  const type = target?.type ?? facts.types.get(name)?.at(-1);
  if (copied && type?.family === copied.type.family) {
    if (type.sql !== copied.type.sql) expectType(facts, copied.column, type, copied);
    // What the scripts then ask of the copy, they ask of the original.
    if (!target && copied.table === table?.name && terms.length === 0)
      scope.copies.set(`${table.name}.${name}`, { table: copied.table, column: copied.column });
  }
  facts.derivations.push({
    relation: relation.relname ?? '',
    name,
    target,
    expression,
    sources,
    terms: terms.filter(({ other }) => !other),
  });
}

function isNeverNull(facts: ScriptFacts, node: Tree.Node | undefined, scope: ScriptScope): boolean {
  const holds = (inner: Tree.Node | undefined): boolean => isNeverNull(facts, inner, scope);
  if (!node) return false;
  if ('A_Const' in node) return !node.A_Const.isnull;
  if ('ColumnRef' in node) return resolvedColumnsIn(node, scope).some((name) => facts.column(name)?.notNull);
  if ('TypeCast' in node) return holds(node.TypeCast.arg);
  if ('CoalesceExpr' in node) return (node.CoalesceExpr.args ?? []).some(holds);
  if ('CaseExpr' in node) {
    const results = (node.CaseExpr.args ?? []).map((when) => ('CaseWhen' in when ? when.CaseWhen.result : undefined));
    return [...results, node.CaseExpr.defresult].every(holds);
  }
  if ('FuncCall' in node) {
    const name = functionName(node.FuncCall);
    return NEVER_NULL.test(name) || (NULL_ONLY_ON_NULL.test(name) && (node.FuncCall.args ?? []).every(holds));
  }
  if (!('A_Expr' in node)) return 'SQLValueFunction' in node || 'NullTest' in node || 'A_ArrayExpr' in node;
  const { kind, name, lexpr, rexpr } = node.A_Expr;
  return kind === 'AEXPR_OP' && /^([-+*/%=<>]|\|\|)$/.test(nameParts(name).join()) && holds(lexpr) && holds(rexpr);
}

/** The columns in which every NULL meets the condition. */
function nullsTakenBy(where: Tree.Node | undefined): string[] {
  if (where && 'BoolExpr' in where && where.BoolExpr.boolop === 'OR_EXPR')
    return (where.BoolExpr.args ?? []).flatMap(nullsTakenBy);
  const { arg, nulltesttype } = where && 'NullTest' in where ? where.NullTest : {};
  return nulltesttype === 'IS_NULL' && arg && 'ColumnRef' in arg ? nameParts(arg.ColumnRef.fields).slice(-1) : [];
}

/** Notes the columns in which a statement that always runs leaves no NULL. */
export function readBackfill(facts: ScriptFacts, node: Tree.Node): void {
  const note = (table: Table | undefined, columns: readonly string[]): void => {
    if (table) for (const column of columns) facts.backfilled.push({ table: table.name, column });
  };
  if ('DeleteStmt' in node && node.DeleteStmt.relation?.inh && !node.DeleteStmt.usingClause)
    note(facts.root.table(node.DeleteStmt.relation), nullsTakenBy(node.DeleteStmt.whereClause));
  if (!('UpdateStmt' in node) || !node.UpdateStmt.relation?.inh || node.UpdateStmt.fromClause) return;
  const { relation, targetList, whereClause } = node.UpdateStmt;
  const scope = facts.root.enter(node.UpdateStmt);
  for (const { name = '', val } of targetsOf(targetList))
    if ((!whereClause || nullsTakenBy(whereClause).includes(name)) && isNeverNull(facts, val, scope))
      note(scope.table(relation), [name]);
}

/** Notes each value that a statement computes from a row. */
export function readDerivations(facts: ScriptFacts, node: Tree.Node, scope: ScriptScope): void {
  if ('UpdateStmt' in node) {
    const { relation, targetList, whereClause } = node.UpdateStmt;
    for (const { name = '', val } of targetsOf(targetList)) derive(facts, relation, name, val, scope, whereClause);
  } else if ('InsertStmt' in node) {
    const { relation, cols, selectStmt } = node.InsertStmt;
    const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
    const known = scope.table(relation)?.columnNames ?? facts.newTables.get(relation?.relname ?? '') ?? [];
    const names = cols ? targetsOf(cols).map(({ name }) => name) : known;
    for (const [at, { val }] of targetsOf(select.targetList).entries())
      derive(facts, relation, names[at] ?? '', val, scope.enter(select), select.whereClause);
  } else if ('CreateStmt' in node) {
    const names = nodesIn<Tree.ColumnDef>(node, 'ColumnDef').map(({ colname = '' }) => colname);
    facts.newTables.set(node.CreateStmt.relation?.relname ?? '', names);
  } else if ('AlterTableStmt' in node) {
    const { relation, cmds } = node.AlterTableStmt;
    for (const { subtype, name = '', def } of nodesIn<Tree.AlterTableCmd>(cmds, 'AlterTableCmd')) {
      const { colname = name, raw_default, typeName, constraints } = def && 'ColumnDef' in def ? def.ColumnDef : {};
      const arg = raw_default ?? { ColumnRef: { fields: [{ String: { sval: name } }] } };
      if (subtype === 'AT_AlterColumnType') derive(facts, relation, name, { TypeCast: { arg, typeName } }, scope);
      for (const { contype, raw_expr } of nodesIn<Tree.Constraint>(constraints, 'Constraint'))
        if (contype === 'CONSTR_GENERATED') derive(facts, relation, colname, raw_expr, scope);
    }
  }
}
