import type * as Tree from 'libpg-query';
import { nameParts, nodesIn } from '../../parser.js';
import { likeToRegex } from './patterns.js';
import type { ScriptFacts } from './script-facts.js';
import { resolvedColumnsIn, type ScriptScope, type Sources } from './script-scope.js';
import {
  allOf,
  alternativesOf,
  constantOf,
  filtersOf,
  functionName,
  operandOf,
  type Operand,
  type Scope,
  type Term,
} from './terms.js';
import { expectCast } from './type-facts.js';

const SEARCHES_TEXT = /^(replace|split_part|strpos|position|string_to_array|starts_with)$/;

export function readQuery(facts: ScriptFacts, key: string, node: Sources, scope: ScriptScope): void {
  const { groupClause, distinctClause, targetList = [] } = node as Tree.SelectStmt;
  const filters = [...filtersOf(node), (node as Tree.MergeStmt).joinCondition];
  const deletes = key === 'DeleteStmt' ? scope.table(node.relation) : undefined;
  facts.match(allOf(filters.map((filter) => alternativesOf(filter, scope))), deletes);
  if (key !== 'SelectStmt') return;
  for (const clause of [groupClause, distinctClause]) facts.group(resolvedColumnsIn(clause, scope));
  // In PL/pgSQL, the condition of an IF is a SELECT of its own.
  for (const target of targetList)
    if ('ResTarget' in target && !operandOf(target.ResTarget.val, scope))
      facts.match(alternativesOf(target.ResTarget.val, scope));
}

export function readUsing(facts: ScriptFacts, { larg, rarg, usingClause }: Tree.JoinExpr, scope: ScriptScope): void {
  for (const name of nameParts(usingClause)) {
    const [left, right] = [larg, rarg].map((side) => side && scope.enter({ fromClause: [side] }).column([name]));
    if (left && right) facts.join(left, right);
  }
}

/** A query of its own is mostly a guard, which stops the migration if it finds a row. */
export function readGuard(facts: ScriptFacts, tree: Tree.Node): void {
  for (const select of nodesIn<Tree.SelectStmt>(tree, 'SelectStmt')) {
    const [terms = []] = alternativesOf(select.fromClause && select.whereClause, facts.root.enter(select));
    const isOpen = ({ test, not, other, values }: Term): boolean =>
      !other && test !== 'null' && (test === 'in' ? not && values.length > 1 : not || test !== 'matches');
    if (terms.length > 0 && terms.every(isOpen))
      facts.expectations.push({ kind: 'value', met: terms.map((one) => [{ ...one, not: !one.not }]), broken: [] });
  }
}

export function readJsonKey(facts: ScriptFacts, operand: Operand | undefined): void {
  if (operand?.path) facts.expect('value', { ...operand, test: 'null', values: [], not: true });
}

export function readCall(facts: ScriptFacts, call: Tree.FuncCall, scope: Scope): void {
  const [name, [first, ...rest] = []] = [functionName(call), call.args];
  facts.group(resolvedColumnsIn(call.over?.partitionClause, scope));
  facts.match(alternativesOf(call.agg_filter, scope));
  const operand = operandOf(first, scope);
  if (!operand) return;
  if (/^jsonb?_array_(elements|length)/.test(name))
    facts.expect('value', { ...operand, measure: 'json type', test: 'in', values: ['array'], not: false });
  if (/^to_(date|timestamp|number)$/.test(name) && /^(YYYY-MM-DD|9)/i.test(constantOf(rest[0]) ?? ''))
    expectCast(facts, operand, { names: [{ String: { sval: name === 'to_number' ? 'numeric' : 'date' } }] });
  if (!SEARCHES_TEXT.test(name)) return;
  for (const argument of rest) {
    const part = 'A_Const' in argument && argument.A_Const.sval?.sval;
    if (!part) continue;
    const values = [likeToRegex(`${name === 'starts_with' ? '' : '%'}${part.replace(/[%_\\]/g, '\\$&')}%`)];
    facts.match([[{ ...operand, test: 'matches', values, not: false, shown: `like '%${part}%'` }]]);
  }
}

export function readCase(facts: ScriptFacts, { arg, args = [], defresult }: Tree.CaseExpr, scope: Scope): void {
  const branches = args.flatMap((branch) => {
    const expr = 'CaseWhen' in branch ? branch.CaseWhen.expr : undefined;
    return alternativesOf(
      arg ? { A_Expr: { kind: 'AEXPR_OP', name: [{ String: { sval: '=' } }], lexpr: arg, rexpr: expr } } : expr,
      scope,
    );
  });
  facts.match(branches);
  const terms = branches.flat();
  const [first] = terms;
  // Without an ELSE any other value becomes NULL, which real rows seldom do.
  if (
    first &&
    !defresult &&
    terms.every(({ test, not, column, other }) => test === 'in' && !not && !other && column === first.column)
  )
    facts.expect('value', { ...first, values: terms.flatMap(({ values }) => values) });
}
