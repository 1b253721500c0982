import type { Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import type { RowCondition } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import { type Filler } from '../../dialects/rows.js';
import type { MoveFailure } from '../../engine/recovery.js';
import type { FindingMap } from '../hazards.js';
import type { Scratch } from '../scratch.js';
/** What running a plan on generated rows showed. */
export interface PlanOnRows {
    /** Whether it ran on any. */
    hadRows: boolean;
    /** A move that fails whatever the rows hold, on a table that has rows on the target. */
    failure: MoveFailure | null;
    /** The rows on which each statement fails. */
    conditions: Map<Statement, RowCondition[]>;
    /** The losses that only rows show. */
    findings: FindingMap;
    /** The tables that have all their rows and values afterwards, and the columns that have no value, as `table.column`. */
    keptTables: Set<string>;
    emptyColumns: ReadonlySet<string>;
    backfilled: Filler['backfilled'];
    /** What was not shown, a sentence each. */
    notes: string[];
    /** The tables that need rows before the plan can run at all. */
    needsRowsIn: string[];
}
/** Runs the plan on generated rows, and undoes it. */
export declare function tryPlanOnRows(scratch: Scratch, moves: readonly Move[], before: Schema): Promise<PlanOnRows>;
/** Commits generated rows for a plan that cannot run without them. */
export declare function addNeededRows(scratch: Scratch, moves: readonly Move[], tables: readonly string[]): Promise<void>;
