import { type SchemaChange } from '../core/schema/diff.js';
import { SchemaMasking } from '../core/schema/secret-masking.js';
import { type Schema } from '../core/schema/model.js';
import type { Query } from '../dialects/dialect.js';
import type { Database } from '../engine/database.js';
import type { LedgerWriter } from '../ledger/writer.js';
/** What a run knows of the secrets that the schema may hold. */
export interface SchemaSecrets {
    values: string[];
    /** The statements that may have put a secret into the schema whose value the run lacks. */
    unknownStatements(): Promise<string[]>;
}
/** Compares the live schema with the one that the ledger stores. */
export declare class SnapshotComparison {
    #private;
    private readonly database;
    readonly masking: SchemaMasking;
    readonly live: Schema;
    /** What kept the comparison from being complete. */
    readonly limit: 'no-snapshot' | 'other-scope' | 'outdated' | 'upgraded' | null;
    private readonly own?;
    readonly changes: SchemaChange[];
    readonly notes: string[];
    private readonly expected;
    private constructor();
    static read(database: Database, ledgerExists: boolean, secrets: SchemaSecrets): Promise<SnapshotComparison>;
    /** Whether the schema is to be stored again even by a run that changes nothing. */
    get isOutdated(): boolean;
    /** Written before a run's first change: if it is interrupted, its work is not seen as drift, and drift is kept. */
    beforeRun(writer: LedgerWriter): Query[];
    /** Written after a run: the schema that it left, and the drift that it did not undo. */
    afterRun(writer: LedgerWriter): Promise<Query[]>;
    /** Takes the live schema as the expected one: all of it, or only what has changed since the last run. */
    accept(writer: LedgerWriter, which: 'all' | 'new'): {
        changes: SchemaChange[];
        queries: Query[];
    };
}
