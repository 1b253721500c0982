import type * as Tree from 'libpg-query';
import { nodesIn } from '../../parser.js';
import { ScriptScope } from './script-scope.js';
import type { Column, ForeignKey, Table } from './tables.js';
import type { Alternatives, ColumnName, Term } from './terms.js';
import type { ColumnType, UserType } from './types.js';

/** Something that a script expects of rows. Plain rows meet it, and the rows of one set do not. */
export interface Expectation {
  kind: 'check' | 'cast' | 'null' | 'value';
  met: Alternatives;
  broken: Alternatives;
  /** Only for the rows of a default partition. */
  inDefault?: boolean;
}

/** Columns in which a script minds duplicates. */
export interface Group {
  table: Table;
  columns: string[];
  /** The condition of a partial index. */
  terms: Term[];
  /** Whether two NULLs count as duplicates too. */
  nulls: boolean;
}

/** A value that a script computes from a row, for a column or for an index. */
export interface Derivation {
  /** The table and the column that get it, as the script names them. */
  relation: string;
  name: string;
  /** That column, if it exists already. */
  target?: Column;
  expression: Tree.Node;
  sources: Column[];
  /** What the rows are like for which it is computed. */
  terms: Term[];
}

/** What the scripts tell about the rows that matter to them. */
export class ScriptFacts {
  /** The rows that a statement picks out, and the table from which it deletes them. */
  readonly matches: { terms: Term[]; deletes?: Table }[] = [];
  /** The tables from which a statement deletes. */
  readonly deletedFrom = new Set<Table>();
  readonly updated = new Set<Table | undefined>();
  /** The rows that would be in the way of an INSERT which has no ON CONFLICT. */
  readonly taken: Term[][] = [];
  readonly derivations: Derivation[] = [];
  /** The columns in which a statement leaves no NULL. */
  readonly backfilled: ColumnName[] = [];
  /** The columns that the scripts put into a B-tree as they are, with the index's condition. */
  readonly indexed: { column: ColumnName; terms: Term[] }[] = [];
  /** The columns of each table that the scripts create. */
  readonly newTables = new Map<string, string[]>();
  /** The unique keys that the scripts add, by the scripts' names. */
  readonly newUniqueKeys: { relation: string; columns: string[]; terms: Term[] }[] = [];
  /** Rows that an INSERT refers to. */
  readonly needed: Term[][] = [];
  /** The keys of the rows that the scripts insert themselves. */
  readonly inserted: Term[] = [];
  readonly expectations: Expectation[] = [];
  readonly groups: Group[] = [];
  /** The keys along which a statement joins two tables. */
  readonly joins = new Set<ForeignKey>();
  /** The types that the scripts give to columns of each name. */
  readonly types = new Map<string, ColumnType[]>();
  /** The labels of each enum that the scripts create. */
  readonly labels = new Map<string, string[][]>();
  /** The foreign keys that the scripts add. */
  readonly newKeys: { relation: Tree.RangeVar; columns: string[]; parent: Table; parentColumns: string[] }[] = [];
  readonly root: ScriptScope;

  constructor(
    private readonly tables: readonly Table[],
    readonly userTypes: ReadonlyMap<string, UserType>,
    renames: readonly Tree.RenameStmt[],
  ) {
    this.root = new ScriptScope(tables, renames);
  }

  table(name: string | undefined): Table | undefined {
    return this.tables.find((table) => table.name === name);
  }

  column({ table, column }: ColumnName): Column | undefined {
    return this.table(table)?.columns.get(column);
  }

  columns(): Column[] {
    return this.tables.flatMap(({ columns }) => [...columns.values()]);
  }

  /** The foreign keys of the schema that refer to a table. */
  keysTo(table: Table): ForeignKey[] {
    return this.tables.flatMap(({ foreignKeys }) => foreignKeys).filter((key) => key.parent === table && !key.assumed);
  }

  /** The keys along which deleting a table's rows reaches other rows, at any depth. */
  cascadesFrom(table: Table): ForeignKey[] {
    const reached = new Set([table]);
    const keys: ForeignKey[] = [];
    for (const parent of reached) {
      const own = this.keysTo(parent).filter(({ cascades }) => cascades);
      keys.push(...own);
      for (const key of own) reached.add(key.table);
    }
    return keys;
  }

  /** Whether a script computes values from those of rows, other than by a change of type, or deletes rows. */
  get movesValues(): boolean {
    return (
      this.deletedFrom.size > 0 ||
      this.derivations.some(
        ({ expression }) => !('TypeCast' in expression) && nodesIn(expression, 'ColumnRef').length > 0,
      )
    );
  }

  /** Whether a script gives the column new values. */
  isWritten(column: Column): boolean {
    return this.derivations.some(({ target }) => target === column);
  }

  /** Whether a script computes the column's new values from its old ones. */
  isRewritten(column: Column): boolean {
    return this.derivations.some(({ target, sources }) => target === column && sources.includes(column));
  }

  match(alternatives: Alternatives, deletes?: Table): void {
    if (deletes) this.deletedFrom.add(deletes);
    for (const terms of alternatives) {
      const isJoin = ({ test, not, other, table, column }: Term): boolean =>
        other !== undefined &&
        (other.table !== table || other.column === column || (test === 'in' && !not && this.#isKey(other)));
      const equal = terms.filter((one) => isJoin(one) && one.test === 'in' && !one.not);
      const toItself = equal.filter(({ table, column, other }) => other?.table === table && other.column === column);
      this.group(toItself);
      for (const one of equal) if (one.other && !toItself.includes(one)) this.join(one, one.other);
      const rest = terms.filter((one) => !isJoin(one));
      if (rest.length > 0) this.matches.push({ terms: rest, deletes });
    }
  }

  #isKey({ table, column }: ColumnName): boolean {
    return this.table(table)?.uniqueKeys.some(({ columns }) => columns.join() === column) ?? false;
  }

  join(left: ColumnName, right: ColumnName): void {
    const [from, to] = this.#isKey(left) && !this.#isKey(right) ? [right, left] : [left, right];
    const links = (key: ForeignKey, child: ColumnName, parent: ColumnName): boolean =>
      key.table.name === child.table &&
      key.parent.name === parent.table &&
      key.parentColumns[key.columns.indexOf(child.column)] === parent.column;
    const known = this.tables
      .flatMap(({ foreignKeys }) => foreignKeys)
      .find((key) => links(key, from, to) || links(key, to, from));
    const key =
      known ??
      (from.table === to.table
        ? undefined
        : this.assume(this.table(from.table), [from.column], this.table(to.table), [to.column]));
    if (key) this.joins.add(key);
  }

  /** Makes rows follow a key that the schema does not have. */
  assume(
    table: Table | undefined,
    columns: string[],
    parent: Table | undefined,
    parentColumns: string[],
  ): ForeignKey | undefined {
    if (!table || !parent || table.foreignKeys.some((key) => key.columns.some((column) => columns.includes(column))))
      return undefined;
    const fits = columns.every((column, at) => {
      const [own, theirs] = [table.columns.get(column)?.type, parent.columns.get(parentColumns[at] ?? '')?.type];
      return own && theirs && (own.family === theirs.family || own.family === 'text' || theirs.family === 'integer');
    });
    if (!fits) return undefined;
    const key = { name: '', table, columns, parent, parentColumns, cascades: false, assumed: true };
    table.foreignKeys.push(key);
    for (const column of columns) table.unfilled.delete(column);
    return key;
  }

  group(names: readonly ColumnName[], terms: Term[] = [], nulls: boolean = false): void {
    const table = this.table(names[0]?.table);
    if (table && names.every((name) => name.table === table.name))
      this.groups.push({ table, columns: [...new Set(names.map(({ column }) => column))], terms, nulls });
  }

  expect(kind: Expectation['kind'], ...terms: Term[]): void {
    this.expectations.push({ kind, met: [terms], broken: terms.map((one) => [{ ...one, not: !one.not }]) });
  }
}
