import type { TableLock } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import type { TransactionMode } from '../core/schedule.js';
import type { Schema } from '../core/schema/model.js';
import type { MoveFailure } from '../engine/recovery.js';
import type { FindingMap } from './hazards.js';
import type { Scratch } from './scratch.js';
import { TargetOnly } from './target-only.js';
import type { RehearsalInput } from './work.js';
/** What running the plan on the scratch database showed. */
export interface PlanRun {
    /** The move that failed, if its own script is the cause. */
    failure: MoveFailure | null;
    before: Schema;
    /** After a failure, the same as before. */
    after: Schema;
    findings: FindingMap;
    locks: TableLock[];
    targetOnly: TargetOnly;
}
/** `between` is only for moves that each commit by themselves. It runs between them, and is not observed. */
export declare function runPlan(scratch: Scratch, moves: readonly Move[], transaction: TransactionMode, before: Schema, target: RehearsalInput['target'], between?: () => Promise<void>): Promise<PlanRun>;
