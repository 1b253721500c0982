import type { Finding } from '../core/hazard.js';
import type { Statement } from '../core/program.js';
import type { RowCondition, RowLoss } from '../core/rows.js';
import type { Schema } from '../core/schema/model.js';
import type { TableSize } from '../core/table-size.js';
import type { Operation, OperationError, StatementOperation } from './operation.js';
export interface FillRequest {
    /** Named as in the schema model. The tables tied to them by keys, triggers, partitioning and views are added. */
    tables: readonly string[];
    /** The SQL of the up and the down: their constants become values. */
    scripts: readonly string[];
    /** Set if no statement writes a row. Then nothing cascades, and the tables that refer to these need no rows. */
    writesNothing?: boolean;
    /** A table that refers to one of these gets rows all the same, if its triggers use that one. */
    remade?: readonly string[];
}
export interface RowSet {
    /** What sets these rows apart from the plain ones. */
    condition: RowCondition;
    /** The same as a clause after "once", for rows written after the up: "users.email is longer than 100". */
    once: string;
    /** Changes when the column's type, nullability or constraints change. */
    key: string;
    /** Whether its value is too long for another type only by its trailing spaces. */
    isPadded?: boolean;
    /** Whether such a row can be left from earlier, but can no longer be written. */
    isOnlyOld?: boolean;
    /** Less extreme rows of the same sort, for an up that refuses these. */
    milder?: readonly RowSet[];
}
/** Rows that the schema allows, but that few tables have. A warning about them needs a sign on the target. */
export interface RareSet extends RowSet {
    isLikelyOn(size: TableSize | undefined): boolean;
}
/** Gives rows to the tables of the schema as it was when this was made. A refused row never aborts a transaction. */
export interface Filler {
    readonly tables: readonly string[];
    /** Adds a few plain, distinct, legal rows to each table. Gives the tables that took none, each with the reason. */
    addPlain(): Promise<Map<string, string>>;
    /** Further rows, each set about one condition. */
    readonly sets: readonly RowSet[];
    readonly rareSets: readonly RareSet[];
    /** What the limits on their number left out, a clause each. */
    readonly untried: readonly string[];
    /** The columns in which a statement of the scripts leaves no NULL, as its text shows. */
    readonly backfilled: readonly {
        table: string;
        column: string;
    }[];
    /** Adds the rows of those of these sets that the schema allows, and gives those sets. */
    add(sets: readonly RowSet[]): Promise<RowSet[]>;
    /** Inserts one row into each table as an application would, and undoes it. Gives the tables that refused, and why. */
    tryInsert(): Promise<Map<string, string>>;
}
export type RowDifference = Pick<RowLoss, 'table' | 'columns' | 'rows' | 'kind'>;
/** The rows of some tables at one moment. */
export interface RowSnapshot {
    /** How many rows each table had. */
    readonly counts: ReadonlyMap<string, number>;
    /** The columns that had no value in any row, as `table.column`. */
    readonly emptyColumns: ReadonlySet<string>;
    /** How the rows differ now. A table or column that is gone has lost its values, unless that is to be ignored. */
    differences(options?: {
        followRenames?: boolean;
        ignoreDropped?: boolean;
    }): Promise<RowDifference[]>;
}
/** A statement that failed on the rows that were there. */
export interface RowFailure {
    error: OperationError;
    /** For a deferred check, the last one before it. */
    operation: StatementOperation;
    /** What the error says about the rows. The table has the name that it had at that moment, or is empty if not known. */
    condition: RowCondition;
    /** Set if it fails whatever the rows hold: how many rows it takes. */
    failsFrom?: number;
    /** Whether a deferred trigger refuses the generated rows even without the scripts. Then the failure shows nothing. */
    hasIllegalRows?: boolean;
}
/** What a statement that is meant to write rows did. */
export interface RowEffect {
    /** Whether each of its UPDATE, DELETE and INSERT ... SELECT found a row. */
    matched: boolean;
    /** The columns that it computes anew, and that are as before in every row. Null stands for all of a table's. */
    unchanged: {
        table: string;
        column: string | null;
    }[];
    /** The tables that it wrote to, through triggers and cascades too. */
    written: string[];
    /** The losses that its text hides. */
    findings: Finding[];
}
export interface RowRun {
    failure: RowFailure | null;
    effects: Map<Statement, RowEffect>;
}
/** The tables and views that scripts work on. */
export interface Reach {
    tables: string[];
    views: string[];
    /** Those that belong to no column. */
    sequences: string[];
    /** The tables that the first script touches or creates, by the names that they have after it. */
    afterFirst: string[];
    /** Whether they leave the very same tables, columns, sequences, views and triggers, and not only equal ones. */
    leavesSameObjects: boolean;
    /** The tables that they do not leave the very same, with the same columns and triggers. */
    remade: string[];
    /** How the scripts fail on the tables as they are, before any row is generated. */
    failure: RowFailure | null;
    /** The statements that destroy tables or rows whose names they take from rows, with what they may hit. */
    dynamic: Map<Statement, Finding[]>;
}
/** What a statement may do with a table's values: a DROP INDEX nothing, and a new constraint checks them. */
export type UseOfValues = 'none' | 'checks' | 'writes';
/** Scripts cannot be tried on rows. The message is a clause that says why. */
export declare class RowsUntested extends Error {
}
/** Generated rows on a scratch database. Scripts run as in a deployment, and all else as the administrator. */
export interface ScratchRows {
    /** Runs `work` in a transaction, or a savepoint, and undoes all of it, sequences included. */
    attempt<T>(work: () => Promise<T>): Promise<T>;
    /** Outside a transaction, runs `work` and then puts each sequence back, which a rollback does not. */
    keepingSequences<T>(work: () => Promise<T>): Promise<T>;
    /**
     * Within an attempt, runs scripts in forms that need no commit. After a failure, the attempt can only end.
     * A `commit` only marks where a deployment's transaction ends.
     */
    run(operations: readonly Operation[], observe?: boolean): Promise<RowRun>;
    /** Within an attempt, finds what the scripts touch of the schema, by running them one after the other. */
    reachOf(scripts: readonly (readonly Operation[])[], schema: Schema): Promise<Reach>;
    /** For each of these scripts, which run one after the other: what it may do with values, except `none`. */
    usesOfValues(...scripts: (readonly Statement[])[]): Promise<Set<UseOfValues>[]>;
    planFill(request: FillRequest): Promise<Filler>;
    /** Changes the times that triggers have put into generated rows, so that it shows if they fire again. */
    backdate(tables: readonly string[]): Promise<void>;
    snapshot(tables: readonly string[]): Promise<RowSnapshot>;
    /** Moves sequences on, as use would. Gives a way to find those that have gone back since. */
    useSequences(names: readonly string[]): Promise<RowSnapshot['differences']>;
    /** The views that cannot be read, and the tables whose sequence is behind their values, each as a clause. */
    faults(reach: Pick<Reach, 'tables' | 'views'>): Promise<Map<string, string>>;
    /** Identifies each row of a table, until it is written again. */
    rowIds(table: string): Promise<string[]>;
    remove(table: string, rowIds: readonly string[]): Promise<void>;
}
