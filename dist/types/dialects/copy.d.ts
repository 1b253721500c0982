import type { BlockedAccess } from '../core/hazard.js';
import type { Statement } from '../core/program.js';
import type { Schema } from '../core/schema/model.js';
import type { RowDifference } from './rows.js';
export interface StatementCost {
    statement: Statement;
    durationMs: number;
    /** Rows inserted, updated or deleted, also by triggers and code. Null where the server cannot tell. */
    rowsWritten: number | null;
    /** The tables that those rows are in. */
    written: string[];
}
/** A lock that blocks the application, from the start of the statement that took it until it was released. */
export interface TimedLock {
    statement: Statement;
    table: string;
    blocks: BlockedAccess;
    heldMs: number;
}
export interface Costs {
    statements: StatementCost[];
    locks: TimedLock[];
}
/** Checksums of the rows at one moment, kept on the server. */
export interface Checksums {
    /** How many rows each table had. */
    readonly counts: ReadonlyMap<string, number>;
    /** How the rows differ now. With `follow`, a table or column that was renamed is compared under its new name. */
    differences(renames: 'follow' | 'by name'): Promise<RowDifference[]>;
    /** What worked at that moment and no longer does, a clause each: "an INSERT into users fails, since ...". */
    broken(): Promise<string[]>;
    close(): Promise<void>;
}
/** What a scratch session can do if its database is a clone of the `scratch-template`. */
export interface Copy {
    readonly template: string;
    /** Drops the ledger that came with the clone. */
    dropLedger(): Promise<void>;
    /** The names and definitions of this schema come from no row, so the report may show them. */
    trust(schema: Schema): void;
    /** Masks the names and constants that dynamic SQL may have made from rows. */
    mask(text: string): string;
    /** Measures the scripts that `work` runs. smt's own queries do not count. */
    measure<T>(work: () => Promise<T>): Promise<{
        result: T;
        costs: Costs;
    }>;
    /** Covers the tables that a measured script has changed, and those that were created since the first measurement. */
    checksums(): Promise<Checksums>;
}
