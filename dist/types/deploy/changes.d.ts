import type { LedgerState, StoredScript } from '../core/ledger.js';
import type { Database } from '../engine/database.js';
import { Executor } from '../engine/executor.js';
import type { SnapshotComparison } from '../drift/snapshot.js';
import type { CommonOptions, Context, ProvenanceOptions } from '../engine/context.js';
import type { Options } from '../project/settings.js';
/** The options of every command that changes the database. */
export interface ChangeOptions extends CommonOptions, ProvenanceOptions, Options<'dry-run'> {
}
/** `scripts` are those that it is going to run. */
export declare function executorFor(context: Context, options: ChangeOptions, database: Database, ledger: LedgerState, scripts: readonly StoredScript[]): Promise<Executor>;
/** Stores the schema after a run, whether or not it succeeded. If storing fails, that is only a warning. */
export declare function storeSchema(executor: Executor, comparison: SnapshotComparison): Promise<void>;
