import { checkAllowedRules } from '../core/directives.js';
import { CommandFailure } from '../core/errors.js';
import { scriptsOf } from '../core/migration.js';
import type { WithTenants } from '../core/tenants.js';
import { CommitAncestry, type StalenessOptions } from '../deploy/ancestry.js';
import { firstRefusal, type GuardInput } from '../deploy/guards.js';
import { reportPlan, type PlanResult } from '../deploy/plan-result.js';
import { planWithoutTarget, readGoal, type Goal } from '../deploy/planning.js';
import { planRequest } from '../deploy/request.js';
import { checkDrift, type DriftReport } from '../drift/check.js';
import { withContext, type CommonOptions, type Context, type ProvenanceOptions } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { checkFindingsOf, firstFailing } from '../rehearsal/checks.js';
import { startScratchEarly } from '../rehearsal/early-start.js';
import { squashToCompare } from '../rehearsal/new-database.js';
import { probePlan, withProbes } from '../rehearsal/probes.js';
import { rehearse } from '../rehearsal/rehearse.js';
import type { RehearsalReport } from '../rehearsal/report.js';
import type { FlagsOf } from '../project/settings.js';
import { previewAll } from '../tenants/preview.js';

export interface PreviewOptions
  extends
    CommonOptions,
    Omit<StalenessOptions, 'requireAncestry' | 'allowStale'>,
    Pick<ProvenanceOptions, 'commit'>,
    FlagsOf<'preview'> {}

export interface PreviewResult extends PlanResult, RehearsalReport, DriftReport {
  /** False when there was no URL, and the rehearsal began from an empty database. */
  hasTarget: boolean;
}

const NO_TARGET = { drift: [], driftNote: 'There is no target to compare.', comparison: undefined };

async function checkAndRehearse(
  context: Context,
  options: PreviewOptions,
  { request, plan, database }: Pick<GuardInput, 'plan' | 'database'> & { request: { command: 'preview'; goal: Goal } },
): Promise<PreviewResult> {
  const { comparison, drift, driftNote } = database
    ? await checkDrift(context, database, plan.ledger.exists)
    : NO_TARGET;
  const ancestry = new CommitAncestry(context, options);
  const live = comparison?.live;
  const refusal = await firstRefusal({ context, options, request, plan, ancestry, database, drift, live });
  for (const { migration } of plan.apply) scriptsOf(migration.steps).forEach(checkAllowedRules);
  const target = database && comparison && { database, live: comparison.live, mask: comparison.masking.mask };
  const squash = target && (await squashToCompare(request.goal.repository, plan, options.changedFiles));
  const report = await rehearse(context, { plan, refusal, target, squash });
  // A plan that is refused outright will not run, so its probes would only load the target.
  const isProbed = context.project.settings.probe && !(refusal && report.rehearsal.status === 'not-rehearsed');
  const rehearsed = isProbed ? withProbes(report, await probePlan(context, database, plan)) : report;
  return { ...reportPlan(context, plan, refusal), ...rehearsed, drift, driftNote, hasTarget: target !== undefined };
}

async function planAndRehearse(
  context: Context,
  options: PreviewOptions,
  goal: Goal,
  database?: Database,
): Promise<PreviewResult> {
  const request = { command: 'preview', goal } as const;
  const plan = database
    ? await planRequest(context, database, await database.ledger.state(), request)
    : planWithoutTarget(context, goal, (await options.changedFiles?.()) ?? null);
  const endEarlyStart = await startScratchEarly(context, plan, database);
  return checkAndRehearse(context, options, { request, plan, database }).finally(endEarlyStart);
}

async function previewGoal(context: Context, options: PreviewOptions, goal: Goal): Promise<PreviewResult> {
  const { project } = context;
  const result = project.hasTarget()
    ? await context.readOnly((database) => planAndRehearse(context, options, goal, database))
    : await planAndRehearse(context, options, goal);
  const { failOn } = project.settings;
  const failing = firstFailing(checkFindingsOf(result), failOn);
  // If a branch is behind, the findings in its plan do not show what its merge would do.
  const fails = failOn.includes('refused') || (failing !== null && result.refusal?.code === 'behind');
  const problem = (fails ? result.refusal : null) ?? failing;
  if (problem) throw new CommandFailure(problem, result);
  return result;
}

/** The plan, rehearsed on a scratch database. The target is only read. It fails on what `failOn` names. */
export function preview(options: PreviewOptions = {}): Promise<WithTenants<PreviewResult>> {
  return withContext(options, async (context) => {
    const goal = await readGoal(context, options.to);
    return previewAll(context, { command: 'preview', goal }, options, (each) => previewGoal(each, options, goal));
  });
}
