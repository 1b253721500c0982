import { refusal, SmtError, usageError } from '../core/errors.js';
import { listOf } from '../core/wording.js';
import { countKept, type DeployRequest, type RollbackExtent } from '../deploy/request.js';
import type { DeployResult } from '../deploy/result.js';
import type { TenantRun } from './tenant-run.js';

type RollbackRequest = Extract<DeployRequest, { command: 'rollback' }>;
type History = readonly { name: string }[];

/** The names in each tenant's ledger. Tenants with the same names share one list. */
async function readHistories(run: TenantRun<DeployResult>): Promise<Map<string, History>> {
  const [histories, distinct] = [new Map<string, History>(), new Map<string, History>()];
  await run.visitEach(run.tenants.own, async (tenant, schema) => {
    const { entries } = await tenant.readOnly(({ ledger }) => ledger.state());
    const key = JSON.stringify(entries.map(({ name }) => name));
    const history = distinct.get(key) ?? entries.map(({ name }) => ({ name }));
    distinct.set(key, history);
    histories.set(schema, history);
  });
  return histories;
}

/**
 * What a rollback asks of each tenant. It is measured on the tenant that is furthest ahead, and the others go back to the
 * same migration. Counted in each, `steps` would revert a good migration where the bad one never ran, or was reverted by
 * an earlier run.
 */
export async function rollbackRequests(
  run: TenantRun<DeployResult>,
  request: RollbackRequest,
): Promise<(schema: string) => DeployRequest> {
  const { extent } = request;
  if (extent.steps !== undefined && run.context.project.settings.shard !== undefined) {
    const message = 'With `shard`, `--steps` could mean another migration in each shard.';
    throw usageError('bad-option', message, 'Name the migration that should be the last one with `--to NAME`.');
  }
  const histories = extent.all ? new Map<string, History>() : await readHistories(run);
  run.context.runtime.signal?.throwIfAborted();
  if (histories.size === 0 || run.hasFailed) return () => request;

  const [furthest = []] = [...new Set(histories.values())].sort((a, b) => b.length - a.length);
  const kept = furthest.slice(0, countKept(furthest, extent));
  const [keeps, knows] = [kept, furthest].map((history) => new Set(history.map(({ name }) => name)));
  const extents = new Map<string, RollbackExtent>();
  const differing: string[] = [];
  for (const [schema, history] of histories) {
    const own = history.filter(({ name }) => keeps?.has(name));
    const isAlike =
      own.every((entry, index) => entry === history[index]) && history.every(({ name }) => knows?.has(name));
    const last = own.at(-1);
    if (isAlike) extents.set(schema, last ? { to: last.name } : { all: true });
    else differing.push(schema);
  }
  if (differing.length === 0) return (schema) => ({ ...request, extent: extents.get(schema) ?? extent });
  throw new SmtError(
    refusal(
      'tenants-differ',
      `One rollback does not fit all tenants: the migrations of ${listOf(differing.sort())} differ from those of the others, or are in another order.`,
      'Roll those back with `--schema NAME`, and leave them out of the pattern with `!NAME`.',
    ),
  );
}
