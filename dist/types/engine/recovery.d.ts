import { type Problem } from '../core/errors.js';
import type { Move } from '../core/move.js';
import { type ServerError } from '../dialects/dialect.js';
import type { ExecutionContext } from './execution-context.js';
export interface MoveFailure {
    problem: Problem;
    move: Move;
    server?: ServerError;
}
/** A stage that threw. */
export interface StageFailure {
    error: unknown;
    /** The move that was running. */
    move: Move;
    stage: readonly Move[];
    /** False if the run stopped before it sent anything of the stage. */
    hasStarted: boolean;
    /** The moves of the stages before it. */
    done: readonly Move[];
    /** The id of the last event before the run. */
    firstEventId: number;
}
export interface Recovery {
    /** The duration of each move that the ledger shows as committed. Set only after a lost connection. */
    durations?: number[];
    /** Null if the stage did commit, and the run can continue. */
    failure: MoveFailure | null;
}
/** Reads from the ledger what a failed stage has committed, and records the failure. */
export declare function recover(execution: ExecutionContext, stageFailure: StageFailure): Promise<Recovery>;
