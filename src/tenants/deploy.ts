import { CommandFailure } from '../core/errors.js';
import { movesOf } from '../core/plan.js';
import type { WithTenants } from '../core/tenants.js';
import { count } from '../core/wording.js';
import { CommitAncestry } from '../deploy/ancestry.js';
import { deploy, type DeployOptions } from '../deploy/deploy.js';
import { firstRefusal } from '../deploy/guards.js';
import { reportPlan } from '../deploy/plan-result.js';
import { planRequest, type DeployRequest } from '../deploy/request.js';
import { completedWork, type DeployResult } from '../deploy/result.js';
import { checkDrift } from '../drift/check.js';
import type { Context } from '../engine/context.js';
import { hasTenants } from '../engine/tenants.js';
import { deploymentRules } from './results.js';
import { rollbackRequests } from './rollback.js';
import { runOncePerState } from './states.js';
import { TenantRun } from './tenant-run.js';

/** Plans without the lock. It throws if the plan is refused, and otherwise says whether it runs any script. */
function checkPlan(context: Context, request: DeployRequest, options: DeployOptions): Promise<boolean> {
  return context.readOnly(async (database) => {
    const plan = await planRequest(context, database, await database.ledger.state(), request);
    const failsOnDrift = context.project.settings.onDrift === 'fail';
    const drift = failsOnDrift ? (await checkDrift(context, database, plan.ledger.exists)).drift : [];
    const ancestry = new CommitAncestry(context, options);
    const refusal = await firstRefusal({ context, options, request, plan, ancestry, database, drift });
    // A migration that another run is applying looks unfinished. So the decision waits until this run has the lock.
    if (!refusal || (await database.session.lockHolder()) !== null) return movesOf(plan).length > 0;
    const planned = { ...reportPlan(context, plan, refusal), ...completedWork(plan, []) };
    throw new CommandFailure<DeployResult>(refusal, { ...planned, dryRun: false, drift, release: null });
  });
}

/** Deploys to the database, or to each of its tenants. Each has its own ledger, so a later run continues where this stops. */
export async function deployToAll(
  context: Context,
  request: DeployRequest,
  options: DeployOptions,
): Promise<WithTenants<DeployResult>> {
  if (!hasTenants(context)) return deploy(context, request, options);

  // Find the tenants, and what is asked of each.
  const run = await TenantRun.start(context, deploymentRules(options.dryRun === true));
  const { own, concurrency } = run.tenants;
  const requestOf = request.command === 'rollback' ? await rollbackRequests(run, request) : () => request;
  const deployTo = (tenant: Context, schema: string): Promise<DeployResult> =>
    deploy(tenant, requestOf(schema), options);
  if (run.hasFailed) return run.finish();
  if (options.dryRun) {
    await (request.command === 'rollback'
      ? runOncePerState(run, requestOf, options, deployTo)
      : run.runEach(own, deployTo));
    return run.finish();
  }

  // Plan for all. If one is refused, none is changed.
  const pending = new Set<string>();
  await run.visitEach(own, async (tenant, schema) => {
    if (await checkPlan(tenant, requestOf(schema), options)) pending.add(schema);
  });
  if (run.hasFailed) return run.finish();

  // The first tenant with pending work is the canary, and runs alone.
  const canary = (run.canary = own.find((schema) => pending.has(schema)) ?? null);
  if (canary !== null && own.length > 1) {
    const message = `${count(pending.size, 'tenant')} of ${own.length} to change: ${canary} first, as the canary, then ${concurrency} at a time.`;
    context.runtime.emit({ type: 'progress', message });
  }
  await run.runEach(canary === null ? [] : [canary], deployTo);

  // Then the others. After a failure those that are running finish, and no other starts.
  const others = own.filter((schema) => schema !== canary);
  await run.runEach(others, deployTo, { stopsAtFailure: true });
  return run.finish();
}
