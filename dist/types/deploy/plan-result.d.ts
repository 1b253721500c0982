import type { Acceptance } from '../core/accepted-edits.js';
import type { Explanation } from '../core/divergence.js';
import { type Edit } from '../core/edits.js';
import type { Problem } from '../core/errors.js';
import type { Plan } from '../core/plan.js';
import type { Context } from '../engine/context.js';
export interface PlannedMove {
    name: string;
    hash: string;
    /** What runs, in order: the stored downs of a revert, the ups otherwise. */
    scripts: {
        file: string;
        sql: string;
    }[];
    /** All the files that the migration is made of. */
    files: string[];
    /** Null is the main one. */
    database: string | null;
    /** Whether it commits as a whole. */
    transactional: boolean;
    /** Whether it resumes where an earlier run stopped. */
    resumed: boolean;
    /** Set if it sorts before a migration that is applied already. */
    late?: true;
    /** An `empty` down is a deliberate no-op; a `missing` one makes the migration irreversible. */
    down: 'present' | 'empty' | 'missing';
}
export interface PlannedRevert extends PlannedMove, Explanation {
}
export interface PlannedRefresh {
    name: string;
    renamedFrom: string | null;
    downChanged: boolean;
    /** Set if its up is edited: only in `comments` or white space, or as a `replaces` line has `declared`. */
    upChanged?: Acceptance;
    /** How the ups differ, for a declared edit. */
    edits?: Edit[];
    down: PlannedMove['down'];
    files: string[];
}
export interface PlannedRepeat {
    name: string;
    /** `restore` runs an earlier text. `forget` runs nothing, and what the script made stays. */
    action: 'run' | 'restore' | 'forget';
    /** The diff from the current version; null if the text is the same. */
    diff: string | null;
    files: string[];
}
export interface PlanResult {
    environment: string | null;
    planId: string;
    latestCommon: string | null;
    /** The newest first. */
    revert: PlannedRevert[];
    apply: PlannedMove[];
    /** The repeatable scripts, which come last. */
    repeat: PlannedRepeat[];
    /** Changes to the ledger alone. */
    refresh: PlannedRefresh[];
    /** Whether one transaction holds the whole plan. */
    allOrNothing: boolean;
    /** Why the plan would be refused. */
    refusal: Problem | null;
}
export declare function reportPlan({ project, runtime }: Context, plan: Plan, refusal: Problem | null): PlanResult;
