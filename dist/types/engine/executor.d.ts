import { type Problem } from '../core/errors.js';
import type { LedgerState, Provenance } from '../core/ledger.js';
import { type Move } from '../core/move.js';
import type { Plan } from '../core/plan.js';
import type { Program } from '../core/program.js';
import { type Query } from '../dialects/dialect.js';
import { type Database } from './database.js';
import { LedgerWriter } from '../ledger/writer.js';
import { type MoveFailure } from './recovery.js';
import type { SessionRestore } from './resume.js';
import { type RetryPolicy } from './progress-monitor.js';
export interface ExecutorOptions {
    provenance: Provenance;
    /** Placeholder to value. */
    secrets: ReadonlyMap<string, string>;
    /** All the placeholders of the environment, also those that have no value in this run. */
    placeholders: readonly string[];
    retryPolicy: RetryPolicy;
}
export interface CompletedMove {
    move: Move;
    durationMs: number;
}
export interface ExecutionResult {
    /** What committed, in order. */
    done: CompletedMove[];
    /** Set when the run stopped early. */
    failure: MoveFailure | null;
}
/** Asked before each move that cannot be rolled back whole. A problem stops the run there. */
export type StepwiseGuard = (move: Move) => Promise<Problem | null>;
/** Runs plans on a database whose lock the caller holds. Deployments and rehearsals both go through it. */
export declare class Executor {
    #private;
    readonly database: Database;
    private readonly ledger;
    readonly writer: LedgerWriter;
    constructor(database: Database, ledger: LedgerState, { provenance, secrets, placeholders, retryPolicy }: ExecutorOptions);
    /** Writes to the ledger in a transaction of its own, and first creates the ledger if there is none. */
    record(queries: Query[]): Promise<void>;
    execute({ stages, refresh, restated }: Pick<Plan, 'stages'> & Partial<Pick<Plan, 'refresh' | 'restated'>>, restore?: SessionRestore, guard?: StepwiseGuard): Promise<ExecutionResult>;
    /** A faster way for a scratch database to run atomic ups that are known to work. If one fails, none has run, and the result is false. */
    tryAtOnce(moves: readonly Move[]): Promise<boolean>;
    /** Returns the problem if the script fails. */
    runOneOff(program: Program): Promise<Problem | null>;
    /**
     * Lets `work` run atomic moves in a transaction that is then rolled back, whatever happens. `run` gives
     * the failure of a move.
     */
    tryOut<T>(moves: readonly Move[], work: (run: (move: Move) => Promise<MoveFailure | null>) => Promise<T>): Promise<T>;
}
