import type { ColumnRef, CommonTableExpr, MergeStmt, Node, RangeVar, SelectStmt, UpdateStmt } from 'libpg-query';
import { MANY_ROWS } from '../../../core/table-size.js';
import { nodesOf } from './parser.js';
import type { TableState } from './table-state.js';

/** The clauses of a SELECT, UPDATE, DELETE or MERGE that decide which rows it works on. */
export type QueryNode = SelectStmt &
  Pick<UpdateStmt, 'relation'> &
  Pick<MergeStmt, 'sourceRelation' | 'joinCondition' | 'mergeWhenClauses'> & { usingClause?: Node[] };

/** One item of a FROM clause. `sources` are the tables from which it may give many rows; `series` is generated rows. */
interface Item {
  alias: string | undefined;
  table?: TableState;
  sources: (RangeVar | 'series')[];
}

function stringsIn(nodes: unknown): string[] {
  return nodesOf(nodes, ['sval']).map(([, word]) => String(word));
}

function integerOf(node: Node | undefined): number {
  return node && 'A_Const' in node && node.A_Const.ival ? (node.A_Const.ival.ival ?? 0) : Number.NaN;
}

export function conjuncts(node: Node | undefined): Node[] {
  if (!node) return [];
  return 'BoolExpr' in node && node.BoolExpr.boolop === 'AND_EXPR'
    ? (node.BoolExpr.args ?? []).flatMap(conjuncts)
    : [node];
}

function callsOnly({ targetList, groupClause }: QueryNode, functions: RegExp): boolean {
  const refs = (tree: unknown): number => nodesOf(tree, ['ColumnRef']).length;
  const calls = nodesOf(targetList, ['FuncCall'])
    .map(([, call]) => call as { funcname: unknown; over?: unknown })
    .filter(({ funcname, over }) => !over && functions.test(stringsIn(funcname).join('.')));
  return !groupClause && calls.length > 0 && refs(calls) === refs(targetList);
}

/** Judges from a query's text and the tables' unique keys whether it can reach many rows. */
export class RowLimits {
  readonly #withQueries: Map<string | undefined, Node | undefined>;

  /** In code that is `repeated`, a variable takes many values and a LIMIT limits only one round. */
  constructor(
    tree: unknown,
    private readonly tableOf: (relation: RangeVar) => TableState | undefined,
    private readonly repeated: boolean,
  ) {
    const named = nodesOf(tree, ['CommonTableExpr']).map(([, node]) => node as CommonTableExpr);
    this.#withQueries = new Map(named.map(({ ctename, ctequery }) => [ctename, ctequery]));
  }

  /** The tables of which the query may read many rows. */
  reads(query: QueryNode): Item['sources'] {
    const many = this.#manyRows(query);
    if (query.whereClause) return many;
    const [only] = many;
    const table = many.length === 1 && typeof only === 'object' ? this.tableOf(only) : undefined;
    const columns = stringsIn(nodesOf(query.targetList, ['ColumnRef']));
    const isKeyEnd = callsOnly(query, /^(min|max)$/) && this.#keysOf(table).some(([key]) => columns.join() === key);
    return isKeyEnd || (this.#isLimited(query) && !query.sortClause && !query.groupClause) ? [] : many;
  }

  /** The tables from which a query may return many rows. */
  returns(node: Node | undefined): Item['sources'] {
    const query = Object.values(node ?? {})[0] as QueryNode | undefined;
    if (!query || this.#isLimited(query) || callsOnly(query, /^(count|sum|min|max|avg|\w+_agg)$/)) return [];
    const branches = [query.larg, query.rarg].flatMap((branch) => (branch ? this.returns({ SelectStmt: branch }) : []));
    return [...branches, ...this.#manyRows(query), ...this.#series(query.targetList)];
  }

  #isLimited({ limitCount }: QueryNode): boolean {
    return !this.repeated && integerOf(limitCount) <= MANY_ROWS;
  }

  #series(tree: unknown): 'series'[] {
    return nodesOf(tree, ['FuncCall']).flatMap(([, call]) => {
      const { funcname, args = [] } = call as { funcname: unknown; args?: Node[] };
      const isLong =
        stringsIn(funcname).includes('generate_series') && integerOf(args[1]) - integerOf(args[0]) >= MANY_ROWS;
      return isLong ? ['series' as const] : [];
    });
  }

  #itemsOf(node: Node | undefined, conditions: Node[]): Item[] {
    if (!node) return [];
    if ('JoinExpr' in node) {
      const { larg, rarg, quals, jointype } = node.JoinExpr;
      if (jointype === 'JOIN_INNER') conditions.push(...conjuncts(quals));
      return [larg, rarg].flatMap((side) => this.#itemsOf(side, conditions));
    }
    if ('RangeSubselect' in node)
      return [{ alias: node.RangeSubselect.alias?.aliasname, sources: this.returns(node.RangeSubselect.subquery) }];
    if ('RangeTableSample' in node) return this.#itemsOf(node.RangeTableSample.relation, conditions);
    if (!('RangeVar' in node)) return [{ alias: undefined, sources: this.#series(node) }];
    const { relname, schemaname, alias: { aliasname: alias = relname } = {} } = node.RangeVar;
    const query = schemaname === undefined ? this.#withQueries.get(relname) : undefined;
    if (!query) return [{ alias, table: this.tableOf(node.RangeVar), sources: [node.RangeVar] }];
    // A WITH query may name itself.
    this.#withQueries.delete(relname);
    const sources = this.returns(query);
    this.#withQueries.set(relname, query);
    return [{ alias, sources }];
  }

  #keysOf(table: TableState | undefined): (string | undefined)[][] {
    return Object.values(table?.indexes ?? {}).flatMap(({ key }) =>
      key ? [key.map((number) => table?.columns[number]?.name.replace(/^"|"$/g, ''))] : [],
    );
  }

  #manyRows(query: QueryNode): Item['sources'] {
    const { relation, fromClause = [], usingClause = [], sourceRelation, whereClause, joinCondition } = query;
    const joinsAll = JSON.stringify(query.mergeWhenClauses ?? []).includes('BY_SOURCE');
    const conditions = [...conjuncts(whereClause), ...(joinsAll ? [] : conjuncts(joinCondition))];
    const from = [relation && { RangeVar: relation }, ...fromClause, ...usingClause, sourceRelation];
    let many = from.flatMap((node) => this.#itemsOf(node, conditions)).filter(({ sources }) => sources.length > 0);
    // A table that is limited to a few rows may in turn limit one that is joined to it.
    for (let count = Infinity; many.length < count;) {
      const open = many;
      count = open.length;
      many = open.filter(
        (item) =>
          !this.#keysOf(item.table).some((key) =>
            key.every((column) => this.#isPinned(item, column, conditions, open)),
          ),
      );
    }
    return many.flatMap(({ sources }) => sources);
  }

  /** Whether the conditions leave only a few values for a column. */
  #isPinned(item: Item, column: string | undefined, conditions: Node[], open: Item[]): boolean {
    const isColumn = (node: Node | undefined): boolean => {
      if (node && 'RowExpr' in node) return (node.RowExpr.args ?? []).some(isColumn);
      const words = node && 'ColumnRef' in node ? stringsIn(node) : [];
      return words.at(-1) === column && (words.length === 1 || words.at(-2) === item.alias);
    };
    let [low, high] = [Number.NaN, Number.NaN];
    const pins = (node: Node): boolean => {
      if ('BoolExpr' in node && node.BoolExpr.boolop === 'OR_EXPR')
        return (node.BoolExpr.args ?? []).every((arg) => this.#isPinned(item, column, conjuncts(arg), open));
      if ('SubLink' in node) {
        const { subLinkType, testexpr, operName, subselect } = node.SubLink;
        const isIn = subLinkType === 'ANY_SUBLINK' && /^=?$/.test(stringsIn(operName).join());
        return isIn && isColumn(testexpr) && this.returns(subselect).length === 0;
      }
      if (!('A_Expr' in node)) return false;
      const { kind, name, lexpr, rexpr } = node.A_Expr;
      const operator = stringsIn(name).join();
      if (operator === '=' && /^AEXPR_(OP|OP_ANY|IN)$/.test(kind ?? ''))
        return (
          (isColumn(lexpr) && this.#isFew(rexpr, open, kind === 'AEXPR_OP_ANY')) ||
          (kind === 'AEXPR_OP' && isColumn(rexpr) && this.#isFew(lexpr, open, false))
        );
      if (!isColumn(lexpr)) return false;
      if (kind === 'AEXPR_BETWEEN' && rexpr && 'List' in rexpr)
        [low = low, high = high] = (rexpr.List.items ?? []).map(integerOf);
      if (/^>=?$/.test(operator)) low = integerOf(rexpr);
      if (/^<=?$/.test(operator)) high = integerOf(rexpr);
      return high - low <= MANY_ROWS;
    };
    return conditions.some(pins);
  }

  /** Whether an expression is the same for all rows of the `open` items. An array must have its values written out. */
  #isFew(node: unknown, open: Item[], isArray: boolean): boolean {
    if (typeof node !== 'object' || node === null) return true;
    if ('SubLink' in node) return !isArray;
    if (!('ColumnRef' in node)) return Object.values(node).every((child) => this.#isFew(child, open, isArray));
    const words = stringsIn(node.ColumnRef as ColumnRef);
    const hasColumn = ({ table }: Item): boolean =>
      !table || Object.values(table.columns).some(({ name }) => name.replace(/^"|"$/g, '') === words[0]);
    const varies = open.some((item) => (words.length > 1 ? item.alias === words.at(-2) : hasColumn(item)));
    return !varies && !this.repeated && !isArray;
  }
}
