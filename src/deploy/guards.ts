import type { Problem } from '../core/errors.js';
import { refuseHeld } from '../core/holds.js';
import * as rules from '../core/plan-refusals.js';
import { hasWork, type Plan } from '../core/plan.js';
import type { Compiler } from '../core/program.js';
import type { Drift } from '../core/schema/drift.js';
import type { Schema } from '../core/schema/model.js';
import { refuseDrift } from '../drift/check.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { planSessionRestore } from '../engine/resume.js';
import type { Options, Settings } from '../project/settings.js';
import { refuseWithoutBaseline } from './adoption-guard.js';
import type { CommitAncestry } from './ancestry.js';
import { refuseOtherRepeatablesInLedger, refuseUnpromoted, type EvidenceOptions } from './promotion.js';
import type { DeployRequest } from './request.js';
import { refuseOtherVariants } from './variant-guard.js';

export type GuardOptions = Options<'expect-plan' | 'confirm' | 'reapply'>;

/** All that a guard may look at. */
export interface GuardInput {
  context: Context;
  options: GuardOptions & EvidenceOptions & { allowStale?: boolean; dryRun?: boolean };
  request: DeployRequest;
  plan: Plan;
  ancestry: CommitAncestry;
  database: Database | undefined;
  /** `plan` does not read the schema, and so has none. */
  drift?: readonly Drift[];
  /** The target's schema, if it was read. */
  live?: Schema;
}

type Guard = (
  input: GuardInput & { command: DeployRequest['command']; settings: Settings; compile: Compiler },
) => Problem | null | undefined | false | Promise<Problem | null>;

/**
 * Every reason not to run a plan. The first that applies is the one that the user sees. Only the checks that decide what
 * there is to plan come earlier, in `readPromotion` and `checkLedgerFits`. `ProbeGuard` comes later, between migrations.
 */
const GUARDS: readonly Guard[] = [
  // Is this the checkout, and the plan, that was meant?
  ({ command, options, ancestry, plan }) =>
    (command === 'preview' || !options.allowStale) && ancestry.refuseBehind(plan),
  ({ command, ancestry, plan }) => command !== 'preview' && ancestry.refuseStale(plan),
  // A tenant that is done has no plan to approve.
  ({ context, database, plan, options }) =>
    database && (!context.project.tenantOf || hasWork(plan)) && rules.refuseChangedPlan(plan, options.expectPlan),

  // Can the plan run, and will the ledger be correct afterwards?
  ({ plan, compile }) => rules.refuseUnfinished(plan, compile),
  ({ context, database, plan, live }) => database && refuseWithoutBaseline(context, database.session, plan, live),
  ({ context, plan }) => refuseOtherVariants(context, plan),
  ({ plan, compile }) => rules.refuseUnrelated(plan, compile),
  ({ plan, compile }) => rules.refuseRevertingReplaced(plan, compile),
  ({ plan, compile }) => rules.refuseIrreversible(plan, compile),
  ({ plan, compile, settings }) => !settings.allowRollback && rules.refuseReverting(plan, compile),
  ({ plan }) => rules.refuseKeepsNothing(plan),
  ({ plan, settings }) => rules.refuseSeveralTransactions(plan, settings.transaction),
  async ({ database, plan }) => (database && (await planSessionRestore(database, plan))?.problem) ?? null,

  // Is it permitted?
  ({ command, ancestry, plan }) => command !== 'preview' && ancestry.refuseMaybeStale(plan),
  ({ plan, options, compile }) => !options.reapply && refuseHeld(plan, compile),
  // The dry run of a rollback is how one finds out whether to confirm.
  ({ command, context, plan, options, settings }) =>
    settings.protected &&
    !(command === 'rollback' && options.dryRun) &&
    rules.refuseUnconfirmed(plan, context.project.environment ?? 'default', options.confirm),
  ({ context, request, plan, options }) =>
    (request.command === 'apply' || request.command === 'plan') &&
    refuseUnpromoted(context, options, request.goal, plan, request.command === 'plan' ? 'optional' : 'required'),
  ({ context, request, plan }) =>
    request.command === 'promote' &&
    !request.goal.repeatables &&
    refuseOtherRepeatablesInLedger(context, plan, request.release),
  // Drift never stops a rollback, which may be urgent.
  ({ command, settings, drift = [] }) =>
    command !== 'rollback' && settings.onDrift === 'fail' && drift.length > 0 && refuseDrift(drift),
];

export async function firstRefusal(input: GuardInput): Promise<Problem | null> {
  const { project, runtime } = input.context;
  const known = { ...input, command: input.request.command, settings: project.settings, compile: runtime.compile };
  for (const guard of GUARDS) {
    const problem = await guard(known);
    if (problem) return problem;
  }
  return null;
}
