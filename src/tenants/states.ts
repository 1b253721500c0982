import { createHash } from 'node:crypto';
import type { SchemaComparison } from '../adoption/schema-comparison.js';
import { groupBy } from '../core/group-by.js';
import type { Schema, SchemaObject } from '../core/schema/model.js';
import { withoutTenant } from '../core/tenants.js';
import { compareText } from '../core/version-order.js';
import { count } from '../core/wording.js';
import { CommitAncestry } from '../deploy/ancestry.js';
import type { DeployOptions } from '../deploy/deploy.js';
import { firstRefusal } from '../deploy/guards.js';
import { planRequest, type DeployRequest } from '../deploy/request.js';
import { checkDrift } from '../drift/check.js';
import type { Context } from '../engine/context.js';
import { withSchemas } from '../engine/tenants.js';
import { probePlan } from '../rehearsal/probes.js';
import { lastDeployer, needsRehearsal } from '../rehearsal/work.js';
import type { TenantRun } from './tenant-run.js';

function digestOf(state: unknown): string {
  return createHash('sha256').update(JSON.stringify(state)).digest('hex');
}

/** A line for each object. Grants are left out: tenants often have roles of their own, and a rehearsal runs as the deployer. */
function describe({ objects }: Schema, schema: string): string[] {
  const line = ({ kind, name, attributes }: SchemaObject): string => {
    const own = Object.entries(attributes).flatMap(([attribute, value]) =>
      /^(granted to|revoked from) /.test(attribute)
        ? []
        : `${attribute} ${withoutTenant(value, schema, attribute === 'owner' ? 'anywhere' : 'qualifier')}`,
    );
    return [kind, withoutTenant(name, schema, kind === 'schema' ? 'anywhere' : 'qualifier'), ...own].join('\n');
  };
  const all = [...objects.values()];
  const columns = all
    .filter(({ position }) => position !== undefined)
    .sort((a, b) => compareText(a.parent ?? '', b.parent ?? '') || (a.position ?? 0) - (b.position ?? 0));
  return [...columns.map(line), ...all.flatMap((object) => (object.position === undefined ? line(object) : [])).sort()];
}

/** A digest of all that decides how a rehearsal ends. */
function readState(context: Context, schema: string, request: DeployRequest, options: DeployOptions): Promise<string> {
  return context.readOnly(async (database) => {
    const plan = await planRequest(context, database, await database.ledger.state(), request);
    const { comparison, drift, driftNote } = await checkDrift(context, database, plan.ledger.exists);
    const ancestry = new CommitAncestry(context, options);
    const refusal = await firstRefusal({ context, options, request, plan, ancestry, database, drift });
    const isRehearsed = needsRehearsal(plan);
    const isProbed = isRehearsed && request.command === 'preview' && context.project.settings.probe;
    const state = [
      [plan.id, refusal?.code, driftNote, drift.map(({ message }) => withoutTenant(message, schema))],
      isRehearsed && [describe(comparison.live, schema), await lastDeployer(database.ledger, plan.ledger)],
      // The rows differ, so every tenant is probed.
      isProbed && (await probePlan(context, database, plan)).map(({ outcome }) => outcome),
    ];
    return digestOf(state);
  });
}

/** Rehearses in one tenant for each distinct state. It takes the largest, since some hazards depend on sizes. */
export async function runOncePerState<Result extends object>(
  run: TenantRun<Result>,
  requestOf: (schema: string) => DeployRequest,
  options: DeployOptions,
  command: (tenant: Context, schema: string) => Promise<Result>,
): Promise<void> {
  const { own } = run.tenants;
  const { emit, signal } = run.context.runtime;
  const states = new Map<string, string>();
  await run.visitEach(own, async (tenant, schema) => {
    states.set(schema, await readState(tenant, schema, requestOf(schema), options));
  });
  const sizes = await withSchemas(run.context, (schemas) => schemas.sizes());
  const largestFirst = own
    .filter((schema) => states.has(schema))
    .sort((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0));
  const alike = groupBy(largestFirst, (schema) => states.get(schema));
  if (alike.size > 0)
    emit({ type: 'progress', message: `${count(states.size, 'tenant')} in ${count(alike.size, 'distinct state')}.` });
  for (const [schema = '', ...others] of alike.values()) {
    if (signal?.aborted) return;
    await run.visit(
      schema,
      async (tenant) => run.record([schema, ...others], await command(tenant, schema), null),
      others,
    );
  }
}

/** For a baseline: a tenant matches the scripts if one with the same schema and the same migrations does. */
export async function compareOncePerState(
  context: Context,
  live: Schema,
  migrations: readonly { hash: string }[],
  compare: () => Promise<SchemaComparison>,
): Promise<SchemaComparison> {
  const { schema } = context.project.settings;
  if (schema === undefined) return compare();
  let own: Promise<SchemaComparison> | undefined;
  const state = digestOf([describe(live, schema), migrations.at(-1)?.hash]);
  const first = await context.once(`comparison of ${state}`, () => (own = compare()));
  // A difference names its tenant, so only a result without differences can be shared.
  return own ?? (first.differences?.length === 0 ? first : compare());
}
