import { CommandFailure } from '../core/errors.js';
import { programsOf } from '../core/move.js';
import { hasWork, movesOf } from '../core/plan.js';
import { isAllOrNothing } from '../core/schedule.js';
import { checkDrift, warnOfUnknownDrift, driftSummary } from '../drift/check.js';
import type { Context } from '../engine/context.js';
import { planSessionRestore } from '../engine/resume.js';
import { CommitAncestry, type StalenessOptions } from './ancestry.js';
import { executorFor, storeSchema, type ChangeOptions } from './changes.js';
import { firstRefusal, type GuardOptions } from './guards.js';
import { stateToRecord } from './state-to-record.js';
import { reportPlan } from './plan-result.js';
import { ProbeGuard } from './probe-guard.js';
import type { EvidenceOptions } from './promotion.js';
import { planRequest, type DeployRequest } from './request.js';
import { completedWork, releaseAfter, withBaselineAdvice, type DeployResult } from './result.js';
import { recordSearchPath } from './search-path.js';

export interface DeployOptions extends ChangeOptions, GuardOptions, StalenessOptions, EvidenceOptions {}

const NOT_ATOMIC = 'This plan may not fit one transaction: if it fails, what it reverted may stay reverted.';

/** A deployment from start to end. A dry run takes no lock, and is refused as the real one would be. */
export function deploy(context: Context, request: DeployRequest, options: DeployOptions): Promise<DeployResult> {
  const { emit } = context.runtime;
  // Lock.
  return context.withLock(options, async (database) => {
    // Read.
    const ledger = await database.ledger.state();

    // Plan.
    const plan = await planRequest(context, database, ledger, request);

    // Guards and drift.
    const ancestry = new CommitAncestry(context, options);
    const { comparison, drift } = await checkDrift(context, database, ledger.exists);
    warnOfUnknownDrift(context, comparison);
    const { live, masking } = comparison;
    const refusal = await firstRefusal({ context, options, request, plan, ancestry, database, drift, live });
    const dryRun = options.dryRun === true;
    const guard =
      request.command === 'apply' && context.project.settings.probe ? new ProbeGuard(context, database) : null;
    const planned = {
      ...reportPlan(context, plan, refusal),
      dryRun,
      ...completedWork(plan, []),
      drift,
      release: null,
      ...(guard && { probes: guard.probes }),
    };
    if (refusal) throw new CommandFailure(refusal, planned);
    if (drift.length > 0) emit({ type: 'warning', message: `${driftSummary(drift)} \`smt drift\` says what to do.` });
    const failingProbe = dryRun && (await guard?.dryRun(plan));
    if (failingProbe) throw new CommandFailure(failingProbe, planned);
    if (dryRun && request.command !== 'rollback') return planned;
    const target = { database, live, mask: masking.mask };
    if (dryRun) return (await import('../rehearsal/rehearse.js')).rehearseRollback(context, { plan, target }, planned);

    // Execute.
    const scripts = movesOf(plan).flatMap((move) => programsOf(move).map(({ script }) => script));
    const restore = await planSessionRestore(database, plan);
    const executor = await executorFor(context, options, database, ledger, scripts);
    const { before, afterSuccess } = await stateToRecord(executor, request, plan, ancestry);
    if (!hasWork(plan) && !comparison.isOutdated) {
      if (ledger.exists) await executor.record([...before, ...afterSuccess]);
      return { ...planned, release: releaseAfter(context, plan) };
    }
    if (plan.revert.length > 0 && plan.apply.length > 0 && !isAllOrNothing(plan.stages))
      emit({ type: 'progress', message: NOT_ATOMIC });
    const { user, login } = database.session.server;
    const role =
      request.command === 'rollback' ? [] : executor.writer.setValue('role', JSON.stringify({ user, login }));
    const path = recordSearchPath(database, executor.writer);
    await executor.record([...comparison.beforeRun(executor.writer), ...before, ...role, ...path]);
    const { done, failure } = await executor
      .execute(plan, restore, guard?.before.bind(guard))
      .finally(() => storeSchema(executor, comparison));

    // Record. Each migration is in the ledger already, since it committed together with its rows.
    if (!failure) await executor.record(afterSuccess);

    // Report.
    const result = { ...planned, ...completedWork(plan, done) };
    if (!failure) return { ...result, release: releaseAfter(context, plan) };
    throw new CommandFailure(withBaselineAdvice(failure.problem, plan, live), { ...result, refresh: [] });
  });
}
