import type { A_Const, A_Expr, A_Indirection, CaseExpr, FuncCall, Node } from 'libpg-query';
import { nameParts } from '../scratch/parser.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import type { TargetTable, Type } from './catalog.js';
import { known, notAllowed } from './not-known.js';
import type { PlannedColumn, PlanState } from './plan-state.js';
import { checkCall, type Call } from './routines.js';
import { lastName, escapedLiteral, textOf } from './syntax.js';

const ONE: Node = { A_Const: { ival: { ival: 1 } } };

function constant(node: A_Const): string {
  if (node.isnull) return 'NULL';
  if (node.bsval)
    return `${node.bsval.bsval?.startsWith('x') ? 'X' : 'B'}${escapedLiteral(node.bsval.bsval?.slice(1) ?? '')}`;
  const text = textOf(node);
  return node.sval ? escapedLiteral(text) : text.startsWith('-') ? `(${text})` : text;
}

function isUntyped(node: Node): boolean {
  return 'A_Const' in node && (node.A_Const.sval !== undefined || node.A_Const.isnull === true);
}

/**
 * Prints an expression from its parse tree. It knows only the forms that are safe to run and throws on any other, which
 * a general deparser would not do. No text of the script is copied: names and constants are quoted anew.
 */
export class ExpressionPrinter {
  readonly #typesInUse = new Set<string>();
  readonly #printed = new Map<Node, string>();

  /** In a domain's check, VALUE stands for `valueColumn`. */
  constructor(
    private readonly state: PlanState,
    private readonly table: TargetTable,
    private readonly valueColumn?: string,
  ) {}

  /** A column that may be compared and computed with. */
  async column(name: string): Promise<PlannedColumn & { type: Type }> {
    const column = await this.state.column(this.table, this.valueColumn ?? name);
    await this.#refuseOverrides();
    const type = known(column.type);
    for (const id of type.ids) this.#typesInUse.add(id);
    return { ...column, type };
  }

  async print(node: Node | undefined): Promise<string> {
    if (node === undefined) throw notAllowed('an incomplete expression');
    const sql = this.#printed.get(node) ?? (await this.#print(node));
    this.#printed.set(node, sql);
    return sql;
  }

  async #print(node: Node): Promise<string> {
    if ('A_Const' in node) return constant(node.A_Const);
    if ('ColumnRef' in node) return (await this.column(lastName(node.ColumnRef.fields))).sql;
    await this.#refuseOverrides();
    if ('A_Expr' in node) return this.#operation(node.A_Expr);
    if ('FuncCall' in node) return this.#call(node.FuncCall);
    if ('CaseExpr' in node) return this.#case(node.CaseExpr);
    if ('A_Indirection' in node) return this.#subscripts(node.A_Indirection);
    if ('CoalesceExpr' in node) return `COALESCE(${await this.#list(node.CoalesceExpr.args)})`;
    if ('A_ArrayExpr' in node) return `ARRAY[${await this.#list(node.A_ArrayExpr.elements)}]`;
    if ('MinMaxExpr' in node) return `${node.MinMaxExpr.op?.slice(3)}(${await this.#list(node.MinMaxExpr.args)})`;
    if ('BoolExpr' in node) {
      const { boolop, args } = node.BoolExpr;
      const list = await this.#list(args, boolop === 'AND_EXPR' ? ' AND ' : ' OR ');
      return boolop === 'NOT_EXPR' ? `(NOT ${list})` : `(${list})`;
    }
    if ('NullTest' in node) {
      const { arg, nulltesttype } = node.NullTest;
      // This runs no code of the column's type, so any type will do.
      const name = arg && 'ColumnRef' in arg ? (this.valueColumn ?? lastName(arg.ColumnRef.fields)) : undefined;
      const value = name === undefined ? await this.print(arg) : (await this.state.column(this.table, name)).sql;
      return `(${value} ${nulltesttype?.replaceAll('_', ' ')})`;
    }
    if ('BooleanTest' in node)
      return `(${await this.print(node.BooleanTest.arg)} ${node.BooleanTest.booltesttype?.replaceAll('_', ' ')})`;
    if ('CollateClause' in node)
      return `(${await this.print(node.CollateClause.arg)} COLLATE ${await this.state.collation(node.CollateClause.collname)})`;
    if ('TypeCast' in node) {
      const type = await this.state.type(node.TypeCast.typeName);
      for (const id of type.ids) this.#typesInUse.add(id);
      return `CAST(${await this.print(node.TypeCast.arg)} AS ${type.sized})`;
    }
    if ('SQLValueFunction' in node) throw notAllowed(node.SQLValueFunction.op?.slice('SVFOP_'.length) ?? '');
    throw notAllowed('SubLink' in node ? 'a subquery' : `syntax that smt does not probe (${Object.keys(node)[0]})`);
  }

  /** The ids of the expressions' types. Nothing is evaluated, and no table is read. */
  async typesOf(nodes: readonly Node[]): Promise<(string | null)[]> {
    const values: string[] = [];
    for (const node of nodes) values.push(await this.print(node));
    const columns: string[] = [];
    for (const { name, type } of this.table.columns) {
      if (!values.some((value) => value.includes(`t.${quoteIdentifier(name)}`))) continue;
      const { isSafe, sql } = await this.state.catalog.type(type);
      columns.push(`NULL::${isSafe ? sql : 'text'} AS ${quoteIdentifier(name)}`);
    }
    const row = `(SELECT ${columns.join(', ')} OFFSET 0) t`;
    const types = values.map((value) => `pg_typeof((SELECT ${value} FROM ${row} WHERE false))::oid`);
    const [ids = []] = await this.state.catalog.reader.rows(
      `SELECT ${types.join(', ')}`,
      [],
      this.state.settings.formats,
    );
    return nodes.map((node, at) => (isUntyped(node) ? null : (ids[at] ?? null)));
  }

  async #refuseOverrides(): Promise<void> {
    const override = await this.state.catalog.override();
    if (override) throw notAllowed(`types to which ${override} may apply`);
  }

  async #list(nodes: readonly Node[] = [], separator: string = ', '): Promise<string> {
    const parts: string[] = [];
    for (const node of nodes) parts.push(await this.print(node));
    return parts.join(separator);
  }

  #check(kind: Call['kind'], name: readonly string[], args: readonly (Node | undefined)[]): Promise<void> {
    const argumentTypes = (): Promise<(string | null)[]> => this.typesOf(args.filter((arg) => arg !== undefined));
    return checkCall(this.state, { kind, name, typesInUse: this.#typesInUse, argumentTypes });
  }

  async #call({ funcname, args = [], func_variadic, over, agg_star }: FuncCall): Promise<string> {
    if (func_variadic || over || agg_star) throw notAllowed(`this form of ${lastName(funcname)}`);
    const list = await this.#list(args);
    await this.#check('function', nameParts(funcname), args);
    return `pg_catalog.${quoteIdentifier(lastName(funcname))}(${list})`;
  }

  async #operation({ kind, name, lexpr, rexpr }: A_Expr): Promise<string> {
    const operator = lastName(name);
    const left = lexpr ? await this.print(lexpr) : '';
    const items = rexpr && 'List' in rexpr ? (rexpr.List.items ?? []) : [rexpr as Node];
    const isRange = kind?.includes('BETWEEN') === true;
    const right = await this.#list(items, isRange ? ' AND ' : ', ');
    const isQuantified = kind === 'AEXPR_OP_ANY' || kind === 'AEXPR_OP_ALL';
    for (const item of items) {
      const element: Node = { A_Indirection: { arg: item, indirection: [{ A_Indices: { uidx: ONE } }] } };
      const operand = isQuantified && !isUntyped(item) ? element : item;
      for (const each of isRange ? [['>='], ['<=']] : [nameParts(name)])
        await this.#check('operator', each, [lexpr, operand]);
    }
    // The operator was found in the catalog, so its name is safe to print.
    if (isRange) return `(${left} ${operator} ${right})`;
    if (isQuantified) return `(${left} ${operator} ${kind.slice(-3)} (${right}))`;
    if (kind === 'AEXPR_IN') return `(${left} ${operator === '=' ? 'IN' : 'NOT IN'} (${right}))`;
    if (kind === 'AEXPR_NULLIF') return `NULLIF(${left}, ${right})`;
    if (kind === 'AEXPR_DISTINCT') return `(${left} IS DISTINCT FROM ${right})`;
    if (kind === 'AEXPR_NOT_DISTINCT') return `(${left} IS NOT DISTINCT FROM ${right})`;
    return `(${left} ${operator} ${right})`;
  }

  async #case({ arg, args = [], defresult }: CaseExpr): Promise<string> {
    const parts = arg ? [await this.print(arg)] : [];
    for (const { expr, result } of args.flatMap((node) => ('CaseWhen' in node ? node.CaseWhen : []))) {
      parts.push(`WHEN ${await this.print(expr)} THEN ${await this.print(result)}`);
      if (arg) await this.#check('operator', ['='], [arg, expr]);
    }
    return `(CASE ${parts.join(' ')}${defresult ? ` ELSE ${await this.print(defresult)}` : ''} END)`;
  }

  async #subscripts({ arg, indirection = [] }: A_Indirection): Promise<string> {
    let sql = `(${await this.print(arg)})`;
    for (const node of indirection) {
      // A field's name could also be that of a function.
      if (!('A_Indices' in node) || node.A_Indices.is_slice) throw notAllowed('a field or a slice');
      sql += `[${await this.print(node.A_Indices.uidx)}]`;
    }
    return sql;
  }
}
