import type { Hazard, TableLock } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import { type Schema } from '../core/schema/model.js';
import type { MoveFailure } from '../engine/recovery.js';
import type { Scratch } from './scratch.js';
/** What running a down risks. It fails no check. */
export interface DownRisks {
    hazards: Hazard[];
    locks: TableLock[];
}
/** Observes one run of a down, which must be the first work of its transaction that takes a blocking lock. */
export declare class DownObserver {
    #private;
    private readonly scratch;
    private readonly moves;
    private readonly before;
    private readonly after;
    /** `before` and `after` are the schemas around the up. */
    constructor(scratch: Scratch, moves: {
        up: Move;
        down: Move;
    }, before: Schema, after: Schema);
    during(run: () => Promise<MoveFailure | null>): Promise<MoveFailure | null>;
    risks(): Promise<DownRisks>;
}
