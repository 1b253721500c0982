import type { TenantGroup } from '../core/tenants.js';
import type { PlanResult } from '../deploy/plan-result.js';
import type { DeployResult } from '../deploy/result.js';
import type { DriftReport } from '../drift/check.js';
import type { Context } from '../engine/context.js';
import type { ResultRules } from './tenant-run.js';

function workOf({ revert, apply, repeat, refresh }: PlanResult): number {
  return revert.length + apply.length + repeat.length + refresh.length;
}

/** The ids of the distinct plans that have work. `expect-plan` accepts this list, also for one shard or after a failure. */
function planIdOf(groups: readonly TenantGroup<PlanResult>[]): { planId?: string } {
  const ids = groups.flatMap(({ result }) => (result && workOf(result) > 0 ? result.planId : []));
  return ids.length > 0 ? { planId: [...new Set(ids)].sort().join(',') } : {};
}

/** There is a release only if every tenant runs the same. */
export function releaseOfAll(groups: readonly TenantGroup<{ release: string | null }>[]): { release: string | null } {
  const [release = null, ...others] = new Set(groups.map(({ result }) => result?.release ?? null));
  return { release: others.length === 0 ? release : null };
}

export const DRIFTS: ResultRules<DriftReport> = {
  key: ({ drift, driftNote }) => [drift, driftNote],
  weight: ({ drift, driftNote }) => drift.length + Number(driftNote !== null),
  none: () => ({ drift: [], driftNote: null }),
};

export const PLANS = {
  key: ({ planId, refusal }: PlanResult): unknown => [planId, refusal?.message],
  weight: (plan: PlanResult): number => workOf(plan) + (plan.refusal ? 2 ** 32 : 0),
  none: ({ project }: Context): PlanResult => ({
    environment: project.environment,
    planId: '',
    latestCommon: null,
    revert: [],
    apply: [],
    repeat: [],
    refresh: [],
    allOrNothing: true,
    refusal: null,
  }),
  overall: planIdOf,
} satisfies ResultRules<PlanResult>;

export function deploymentRules(dryRun: boolean): ResultRules<DeployResult> {
  const done = ({ reverted, applied, repeated }: DeployResult): number =>
    reverted.length + applied.length + repeated.length;
  return {
    key: (result) =>
      'rehearsal' in result
        ? result
        : [PLANS.key(result), done(result), result.drift, result.probes?.map(({ outcome }) => outcome)],
    weight: PLANS.weight,
    none: (context) => ({
      ...PLANS.none(context),
      dryRun,
      reverted: [],
      applied: [],
      repeated: [],
      current: null,
      drift: [],
      release: null,
    }),
    overall: (groups) => ({ ...planIdOf(groups), ...releaseOfAll(groups) }),
    changedDatabase: (result) => done(result) > 0 || (result.release !== null && result.refresh.length > 0),
  };
}

/** For a command that changes only the ledger. `size` says how much of it. */
export function ledgerChangeRules<Result extends { dryRun: boolean }>(
  none: Result,
  size: (result: Result) => number,
): ResultRules<Result> {
  return {
    key: (result) => result,
    weight: size,
    none: () => none,
    changedDatabase: (result) => !result.dryRun && size(result) > 0,
  };
}
