import type { LedgerSql, Query, Row, TableDefinition } from '../dialects/dialect.js';
import { TABLES, type ColumnOf, type TableName } from './format.js';

/** A bound value, or an SQL expression that the server evaluates. */
export type FieldValue = string | number | null | { sql: string };
export type FieldValues<T extends TableName> = Partial<Record<ColumnOf<T>, FieldValue>>;
export type Fields<T extends TableName> = Record<ColumnOf<T>, string | null>;

/** Builds the queries on one of the ledger's tables. No value ever becomes part of a query's text. */
export class LedgerTable<T extends TableName> {
  readonly #columns: TableDefinition['columns'];
  readonly #key: string;
  readonly name: string;

  constructor(
    private readonly sql: LedgerSql,
    name: T,
  ) {
    const definition = TABLES.find((table) => table.name === name);
    this.#columns = definition?.columns ?? {};
    this.#key = definition?.key.join(', ') ?? '';
    this.name = sql.table(name);
  }

  #query(write: (bind: (value: FieldValue | undefined) => string) => string): Query {
    const values: NonNullable<Query['values']> = [];
    const text = write((value = null) =>
      typeof value === 'object' && value !== null ? value.sql : this.sql.parameter(values.push(value)),
    );
    return { text, values };
  }

  #equal(values: FieldValues<T>, bind: (value: FieldValue | undefined) => string): string[] {
    return Object.entries<FieldValue | undefined>(values).map(([column, value]) => `${column} = ${bind(value)}`);
  }

  insert(row: FieldValues<T>): Query {
    const values = Object.values<FieldValue | undefined>(row);
    const columns = Object.keys(row).join(', ');
    return this.#query((bind) => `INSERT INTO ${this.name} (${columns}) VALUES (${values.map(bind).join(', ')})`);
  }

  update(where: FieldValues<T>, changes: FieldValues<T>): Query {
    return this.#query(
      (bind) =>
        `UPDATE ${this.name} SET ${this.#equal(changes, bind).join(', ')} WHERE ${this.#equal(where, bind).join(' AND ')}`,
    );
  }

  /** `above` adds a test that a column is greater than a number. */
  delete(where: FieldValues<T>, above?: [column: ColumnOf<T>, limit: number]): Query {
    return this.#query((bind) => {
      const tests = [...this.#equal(where, bind), ...(above ? [`${above[0]} > ${bind(above[1])}`] : [])];
      return `DELETE FROM ${this.name} WHERE ${tests.join(' AND ')}`;
    });
  }

  #selected(): string[] {
    return Object.entries(this.#columns).map(([name, type]) => (type === 'time' ? this.sql.isoTime(name) : name));
  }

  /** For a table of many short rows: the query for all of them, and how to read its result. */
  selectAll(): { query: Query; fields(rows?: readonly Row[]): Fields<T>[] } {
    const text = this.sql.asJson?.(this.#selected(), this.name, this.#key);
    if (text === undefined) return { query: this.select(), fields: (rows) => this.fields(rows) };
    return { query: { text }, fields: (rows) => this.fields(JSON.parse(rows?.[0]?.[0] ?? '[]') as Row[]) };
  }

  /** All columns, in the order of the key. */
  select(...conditions: [column: ColumnOf<T>, operator: '=' | '>' | '<=', value: FieldValue][]): Query {
    return this.#query((bind) => {
      const tests = conditions.map(([column, operator, value]) => `${column} ${operator} ${bind(value)}`);
      const where = tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : '';
      return `SELECT ${this.#selected().join(', ')} FROM ${this.name}${where} ORDER BY ${this.#key}`;
    });
  }

  /** Names the values in the rows that `select` gave. */
  fields(rows: readonly Row[] = []): Fields<T>[] {
    const names = Object.keys(this.#columns);
    return rows.map((row) => {
      const fields: Record<string, string | null> = {};
      names.forEach((name, index) => (fields[name] = row[index] ?? null));
      return fields as Fields<T>;
    });
  }
}

export type Tables = { [T in TableName]: LedgerTable<T> };

export function ledgerTables(sql: LedgerSql): Tables {
  return Object.fromEntries(TABLES.map(({ name }) => [name, new LedgerTable(sql, name)])) as Tables;
}
