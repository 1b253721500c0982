import type { LedgerState } from '../core/ledger.js';
import type { Plan } from '../core/plan.js';
import type { Release } from '../core/release.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { type Goal } from './planning.js';
import type { Options } from '../project/settings.js';
/** Exactly one of these says how far a rollback goes. */
export type RollbackExtent = Options<'to' | 'steps' | 'all'>;
/** What a command asks for. This is the only difference between `apply`, `promote` and `rollback`. */
export type DeployRequest = {
    command: 'apply' | 'plan' | 'preview';
    goal: Goal;
} | {
    command: 'promote';
    goal: Goal;
    release: Release;
} | {
    command: 'rollback';
    extent: RollbackExtent;
    hold: boolean;
};
export declare function checkExtent({ to, steps, all }: RollbackExtent): void;
export declare function countKept(entries: readonly {
    name: string;
}[], { to, steps }: RollbackExtent): number;
export declare function planRequest(context: Context, database: Database, ledger: LedgerState, request: DeployRequest): Promise<Plan>;
