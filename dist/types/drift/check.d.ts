import { type Problem } from '../core/errors.js';
import { type Drift } from '../core/schema/drift.js';
import type { Database } from '../engine/database.js';
import { SnapshotComparison } from './snapshot.js';
import type { Context } from '../engine/context.js';
export interface DriftReport {
    /** What was changed in the schema by something other than smt. */
    drift: Drift[];
    /** Why the comparison was not complete. */
    driftNote: string | null;
}
export declare const BASELINE_ADVICE = "The database has tables that smt did not make. If it is migrated already, adopt it with `smt baseline --from-tool` or `smt baseline --to NAME`.";
export declare const DRIFT_ADVICE: string[];
export declare function checkDrift(context: Context, database: Database, ledgerExists: boolean): Promise<DriftReport & {
    comparison: SnapshotComparison;
}>;
/** For a run that is about to store the live schema, with any drift in it. */
export declare function warnOfUnknownDrift({ runtime }: Context, { limit }: SnapshotComparison): void;
export declare function driftSummary(drift: readonly Drift[]): string;
export declare function refuseDrift(drift: readonly Drift[]): Problem;
