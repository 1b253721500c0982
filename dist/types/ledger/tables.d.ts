import type { LedgerSql, Query, Row } from '../dialects/dialect.js';
import { type ColumnOf, type TableName } from './format.js';
/** A bound value, or an SQL expression that the server evaluates. */
export type FieldValue = string | number | null | {
    sql: string;
};
export type FieldValues<T extends TableName> = Partial<Record<ColumnOf<T>, FieldValue>>;
export type Fields<T extends TableName> = Record<ColumnOf<T>, string | null>;
/** Builds the queries on one of the ledger's tables. No value ever becomes part of a query's text. */
export declare class LedgerTable<T extends TableName> {
    #private;
    private readonly sql;
    readonly name: string;
    constructor(sql: LedgerSql, name: T);
    insert(row: FieldValues<T>): Query;
    update(where: FieldValues<T>, changes: FieldValues<T>): Query;
    /** `above` adds a test that a column is greater than a number. */
    delete(where: FieldValues<T>, above?: [column: ColumnOf<T>, limit: number]): Query;
    /** For a table of many short rows: the query for all of them, and how to read its result. */
    selectAll(): {
        query: Query;
        fields(rows?: readonly Row[]): Fields<T>[];
    };
    /** All columns, in the order of the key. */
    select(...conditions: [column: ColumnOf<T>, operator: '=' | '>' | '<=', value: FieldValue][]): Query;
    /** Names the values in the rows that `select` gave. */
    fields(rows?: readonly Row[]): Fields<T>[];
}
export type Tables = {
    [T in TableName]: LedgerTable<T>;
};
export declare function ledgerTables(sql: LedgerSql): Tables;
