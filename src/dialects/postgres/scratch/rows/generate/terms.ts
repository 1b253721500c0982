import type { A_Expr, FuncCall, Node, SelectStmt, SubLink, TypeName } from 'libpg-query';
import { nameParts, nodesOf, parseTrees } from '../../parser.js';
import { likeToRegex } from './patterns.js';
import type { ColumnType } from './types.js';

export interface ColumnName {
  table: string;
  column: string;
}

/** A column, or something that is taken from it. */
export interface Operand extends ColumnName {
  /** The keys that lead into a JSON value or an hstore. */
  path?: string[];
  measure?: 'length' | 'json type';
}

/** One thing that a condition asks of a column. */
export interface Term extends Operand {
  test: 'in' | '<' | '>' | 'null' | 'matches' | 'contains' | 'casts';
  not: boolean;
  values: string[];
  /** Takes the place of `values` where two columns are compared. */
  other?: ColumnName;
  ignoreCase?: boolean;
  /** The type that `casts` asks for. */
  type?: ColumnType;
  /** What a message says after "is" or "is not", where `values` has another form. */
  shown?: string;
}

/** The ways to meet a condition. What cannot be read asks for nothing. */
export type Alternatives = Term[][];

export interface Scope {
  column(fields: string[]): ColumnName | undefined;
  /** The scope inside a subquery. */
  enter(select: SelectStmt): Scope;
}

const MOST_ALTERNATIVES = 32;
const ANYTHING: Alternatives = [[]];
const KEEPS_VALUE = /^(lower|upper|[blr]?trim|abs|date|date_trunc|timezone|unaccent|round|floor|ceil)$/;
const LENGTH = /^(((char|character|octet|array|jsonb?_array)_)?length|cardinality)$/;
const COMPARISONS: Record<string, [Term['test'], not: boolean]> = {
  '=': ['in', false],
  '<>': ['in', true],
  '<': ['<', false],
  '>=': ['<', true],
  '>': ['>', false],
  '<=': ['>', true],
};

export function term({ table, column }: ColumnName, test: Term['test'], values: string[] = [], not = false): Term {
  return { table, column, test, values, not };
}

export function hasValue(column: ColumnName, value: string | null): Term {
  return value === null ? term(column, 'null') : term(column, 'in', [value]);
}

export function functionName({ funcname }: FuncCall): string {
  return nameParts(funcname).at(-1) ?? '';
}

export function typeSql({ names, typmods, arrayBounds }: TypeName): string {
  return `${nameParts(names).at(-1)}${typmods ? `(${typmods.map(constantOf).join()})` : ''}${arrayBounds ? '[]' : ''}`;
}

export function constantOf(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ('TypeCast' in node) return constantOf(node.TypeCast.arg);
  if ('CollateClause' in node) return constantOf(node.CollateClause.arg);
  if ('FuncCall' in node && /^(lower|upper|similar_to_escape|like_escape)$/.test(functionName(node.FuncCall)))
    return constantOf(node.FuncCall.args?.[0]);
  if (!('A_Const' in node)) return undefined;
  // The parser leaves out a zero, a false and an empty string.
  const { ival, fval, sval, boolval } = node.A_Const;
  if (ival) return String(ival.ival ?? 0);
  if (boolval) return String(boolval.boolval ?? false);
  return sval ? (sval.sval ?? '') : fval?.fval;
}

/** The items of a list or an array. */
function constantsOf(node: Node | undefined): string[] {
  if (!node) return [];
  if ('TypeCast' in node) return constantsOf(node.TypeCast.arg);
  const items = 'List' in node ? node.List.items : 'A_ArrayExpr' in node ? node.A_ArrayExpr.elements : undefined;
  if (items) return items.flatMap((item) => constantOf(item) ?? []);
  const written = /^\{(.*)\}$/.exec(constantOf(node) ?? '')?.[1] ?? '';
  return [...written.matchAll(/"([^"]*)"|[^,\s][^,]*/g)].map(([plain, quoted]) => quoted ?? plain);
}

export function operandOf(node: Node | undefined, scope: Scope): Operand | undefined {
  if (!node) return undefined;
  if ('ColumnRef' in node) return scope.column(nameParts(node.ColumnRef.fields));
  if ('TypeCast' in node) return operandOf(node.TypeCast.arg, scope);
  if ('CollateClause' in node) return operandOf(node.CollateClause.arg, scope);
  if ('CoalesceExpr' in node) return operandOf(node.CoalesceExpr.args?.[0], scope);
  if ('FuncCall' in node) {
    const name = functionName(node.FuncCall);
    const inner = node.FuncCall.args?.map((argument) => operandOf(argument, scope)).find(Boolean);
    if (!inner || KEEPS_VALUE.test(name)) return inner;
    if (/^jsonb?_typeof$/.test(name)) return { ...inner, measure: 'json type' };
    return LENGTH.test(name) ? { ...inner, measure: 'length' } : undefined;
  }
  if (!('A_Expr' in node)) return undefined;
  const { kind, name, lexpr, rexpr } = node.A_Expr;
  if (kind === 'AEXPR_NULLIF') return operandOf(lexpr, scope);
  const operator = nameParts(name).at(-1) ?? '';
  const inner = /^[-#]>>?$/.test(operator) ? operandOf(lexpr, scope) : undefined;
  const keys = operator.startsWith('#') ? constantsOf(rexpr) : [constantOf(rexpr) ?? []].flat();
  return inner && keys.length > 0 ? { ...inner, path: [...(inner.path ?? []), ...keys] } : undefined;
}

export function allOf(parts: readonly Alternatives[]): Alternatives {
  const both = (left: Alternatives, right: Alternatives): Alternatives =>
    left.flatMap((terms) => right.map((more) => [...terms, ...more])).slice(0, MOST_ALTERNATIVES);
  return parts.reduce(both, ANYTHING);
}

function combine(parts: readonly Alternatives[], all: boolean): Alternatives {
  return all ? allOf(parts) : parts.flat().slice(0, MOST_ALTERNATIVES);
}

/** The same comparison of two columns, with the other one first. */
export function reversed(given: Term): Term {
  const test = given.test === '<' ? '>' : given.test === '>' ? '<' : given.test;
  return { ...term(given.other ?? given, test, [], given.not), other: { table: given.table, column: given.column } };
}

function isNow(node: Node | undefined): boolean {
  return nodesOf(node, ['SQLValueFunction', 'FuncCall']).some(
    ([key, call]) => key !== 'FuncCall' || /^(now|\w+_timestamp)$/.test(functionName(call as FuncCall)),
  );
}

function isCondition(node: Node | undefined): node is Node {
  if (node && 'A_Expr' in node) return Object.hasOwn(COMPARISONS, nameParts(node.A_Expr.name).join());
  return node !== undefined && ('NullTest' in node || 'BoolExpr' in node);
}

function comparison(
  operator: string,
  left: Node | undefined,
  right: Node | undefined,
  scope: Scope,
  not: boolean,
): Alternatives {
  const [test, inverse] = COMPARISONS[operator] ?? [];
  if (!test || !left || !right) return ANYTHING;
  const negated = inverse !== not;
  if (test === 'in' && (isCondition(left) || isCondition(right)))
    return [false, true].flatMap((no) =>
      allOf([alternativesOf(left, scope, no), alternativesOf(right, scope, no !== negated)]),
    );
  const [subject, other] = [operandOf(left, scope), operandOf(right, scope)];
  if (!subject)
    return other
      ? comparison(
          operator === '<>' ? operator : operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')),
          right,
          left,
          scope,
          not,
        )
      : ANYTHING;
  const found: Term = { ...subject, test, not: negated, values: [] };
  if (other) return subject.measure || subject.path || other.measure || other.path ? ANYTHING : [[{ ...found, other }]];
  const value = constantOf(right);
  if (value !== undefined) return [[{ ...found, values: [value] }]];
  if (test === 'in' || !isNow(right)) return ANYTHING;
  // Fixed dates keep the rows the same on every day.
  const past = (test === '<') !== negated;
  const shown = past ? 'in the past' : 'in the future';
  return [[{ ...found, test: past ? '<' : '>', not: false, values: [past ? '2010-01-01' : '2090-01-01'], shown }]];
}

function operation({ kind, name, lexpr, rexpr }: A_Expr, scope: Scope, not: boolean): Alternatives {
  const operator = nameParts(name).at(-1) ?? '';
  if (kind === 'AEXPR_BETWEEN' || kind === 'AEXPR_NOT_BETWEEN') {
    const [low, high] = rexpr && 'List' in rexpr ? (rexpr.List.items ?? []) : [];
    const outside = not !== (kind === 'AEXPR_NOT_BETWEEN');
    return combine(
      [comparison('>=', lexpr, low, scope, outside), comparison('<=', lexpr, high, scope, outside)],
      !outside,
    );
  }
  if (kind === 'AEXPR_NULLIF') return ANYTHING;
  const isList = kind === 'AEXPR_IN' || kind === 'AEXPR_OP_ANY' || kind === 'AEXPR_OP_ALL';
  if (!isList && Object.hasOwn(COMPARISONS, operator))
    return comparison(operator, lexpr, rexpr, scope, not !== (kind === 'AEXPR_DISTINCT'));
  const subject = operandOf(lexpr, scope);
  if (!subject) {
    const [array, item] = [isList && operandOf(rexpr, scope), constantOf(lexpr)];
    return array && item !== undefined ? [[{ ...array, test: 'contains', values: [item], not }]] : ANYTHING;
  }
  const constant = constantOf(rexpr);
  const values = isList || /^(\?[|&]|&&)$/.test(operator) || constant === undefined ? constantsOf(rexpr) : [constant];
  if (values.length === 0) return ANYTHING;
  if (operator === '=' || operator === '<>')
    return [[{ ...subject, test: 'in', values, not: not !== (operator === '<>') }]];
  if (/^(@>|<@|&&)$/.test(operator)) return [[{ ...subject, test: 'contains', values, not }]];
  if (operator.startsWith('?')) {
    const keys = values.map((key) => [[{ ...term(subject, 'null', [], !not), path: [...(subject.path ?? []), key] }]]);
    return combine(keys, (operator === '?&') !== not);
  }
  if (!/^!?~~?\*?$/.test(operator)) return ANYTHING;
  const [negated, isLike] = [not !== operator.startsWith('!'), operator.includes('~~')];
  const patterns = values.map((value): Alternatives => {
    const regex = isLike || kind === 'AEXPR_SIMILAR' ? likeToRegex(value, !isLike) : value;
    const shown = `${isLike ? 'like' : 'matching'} '${value}'`;
    return [
      [{ ...subject, test: 'matches', values: [regex], not: negated, ignoreCase: operator.endsWith('*'), shown }],
    ];
  });
  return combine(patterns, negated);
}

/** The conditions of a query's WHERE and its joins. */
export function filtersOf(query: { whereClause?: Node; fromClause?: Node[]; usingClause?: Node[] }): Node[] {
  const ofJoin = (node: Node | undefined): (Node | undefined)[] =>
    node && 'JoinExpr' in node
      ? [node.JoinExpr.quals, ...ofJoin(node.JoinExpr.larg), ...ofJoin(node.JoinExpr.rarg)]
      : [];
  const joins = (query.fromClause ?? query.usingClause ?? []).flatMap(ofJoin);
  return [query.whereClause, ...joins].filter((node) => node !== undefined);
}

function subquery({ subselect, testexpr }: SubLink, scope: Scope, not: boolean): Alternatives {
  if (not || !subselect || !('SelectStmt' in subselect)) return ANYTHING;
  const inner = scope.enter(subselect.SelectStmt);
  return allOf([
    joinOf({ subselect, testexpr }, scope),
    ...filtersOf(subselect.SelectStmt).map((node) => alternativesOf(node, inner)),
  ]);
}

/** The two columns of `a IN (SELECT b ...)`. */
export function joinOf({ subselect, testexpr }: SubLink, scope: Scope): Alternatives {
  const select = subselect && 'SelectStmt' in subselect ? subselect.SelectStmt : {};
  const [first] = select.targetList ?? [];
  const subject = operandOf(testexpr, scope);
  const other = first && 'ResTarget' in first ? operandOf(first.ResTarget.val, scope.enter(select)) : undefined;
  return subject && other ? [[{ ...term(subject, 'in'), other }]] : ANYTHING;
}

/** The ways to make a condition true, or with `not` false. */
export function alternativesOf(node: Node | undefined, scope: Scope, not: boolean = false): Alternatives {
  if (!node) return ANYTHING;
  if ('A_Expr' in node) return operation(node.A_Expr, scope, not);
  if ('SubLink' in node) return subquery(node.SubLink, scope, not);
  if ('BoolExpr' in node) {
    const { boolop, args = [] } = node.BoolExpr;
    if (boolop === 'NOT_EXPR') return alternativesOf(args[0], scope, !not);
    return combine(
      args.map((argument) => alternativesOf(argument, scope, not)),
      (boolop === 'AND_EXPR') !== not,
    );
  }
  if ('BooleanTest' in node) {
    const { arg, booltesttype = '' } = node.BooleanTest;
    return alternativesOf(arg, scope, not !== /IS_(FALSE|NOT_TRUE)/.test(booltesttype));
  }
  if ('NullTest' in node) {
    const subject = operandOf(node.NullTest.arg, scope);
    const negated = not !== (node.NullTest.nulltesttype === 'IS_NOT_NULL');
    return subject ? [[{ ...subject, test: 'null', values: [], not: negated }]] : ANYTHING;
  }
  if ('CaseExpr' in node) {
    const { arg, args = [], defresult } = node.CaseExpr;
    const branches = args.flatMap((branch) => ('CaseWhen' in branch ? branch.CaseWhen : []));
    const when = (expr: Node | undefined, no: boolean): Alternatives =>
      arg ? comparison('=', arg, expr, scope, no) : alternativesOf(expr, scope, no);
    const taken = branches.map(({ expr, result }) => allOf([when(expr, false), alternativesOf(result, scope, not)]));
    const otherwise = allOf([...branches.map(({ expr }) => when(expr, true)), alternativesOf(defresult, scope, not)]);
    return combine([...taken, otherwise], false);
  }
  const constant = constantOf(node);
  if (constant !== undefined) return (constant === 'true') === not ? [] : ANYTHING;
  const subject = operandOf(node, scope);
  return subject ? [[{ ...subject, test: 'in', values: [String(!not)], not: false }]] : ANYTHING;
}

/** A condition on the rows of a table. */
export interface Check {
  name: string;
  sql: string;
  columns: string[];
  alternatives: Alternatives;
  /** The ways to make it false. */
  violations: Alternatives;
  /** Tried as values where the alternatives do not lead to a legal row. */
  constants: string[];
}

const parsed = new Map<string, Node | undefined>();

/** Reads an expression that the catalog prints. `only` is the column that a domain's VALUE stands for. */
export async function parseCheck(name: string, sql: string, table: string, only?: string): Promise<Check> {
  if (!parsed.has(sql)) {
    const [tree] = await parseTrees(`SELECT WHERE ${sql}`);
    parsed.set(sql, tree && 'SelectStmt' in tree ? tree.SelectStmt.whereClause : undefined);
  }
  const scope: Scope = { column: (fields) => ({ table, column: only ?? fields.at(-1) ?? '' }), enter: () => scope };
  return { ...checkOf(parsed.get(sql), scope), name, sql };
}

function checkOf(node: Node | undefined, scope: Scope): Check {
  const found = (key: string): Node[] => nodesOf(node, [key]).map(([, inner]) => ({ [key]: inner }) as Node);
  const columns = [...new Set(found('ColumnRef').flatMap((ref) => operandOf(ref, scope)?.column ?? []))];
  const constants = found('A_Const').flatMap((constant) => constantOf(constant) ?? []);
  return {
    name: '',
    sql: '',
    columns,
    constants,
    alternatives: alternativesOf(node, scope),
    violations: alternativesOf(node, scope, true),
  };
}
