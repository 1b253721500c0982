import type { Problem } from '../core/errors.js';
import { adviceForTenant, countTenants, schemaFlag, type TenantGroup } from '../core/tenants.js';
import { count, grouped, listOf } from '../core/wording.js';

/** Makes the commands in a tenant's advice name that tenant. */
export function withSchemaFlag<T extends object>(found: T, schema: string): T {
  const entries = Object.entries(found).map(([field, value]: [string, unknown]) => {
    if (field === 'next' && Array.isArray(value))
      return [field, value.map((step: string) => adviceForTenant(step, schema))];
    const hasAdvice = (field === 'refusal' || field === 'unfinished') && value !== null;
    return [field, hasAdvice ? withSchemaFlag(value as object, schema) : value];
  });
  return Object.fromEntries(entries) as T;
}

/** "Of 8 tenants, 3 passed, 1 failed and 4 were not started." */
function tally(groups: readonly TenantGroup<unknown>[]): string {
  const [passed = 0, failed = 0, left = 0] = (['passed', 'failed', 'not-started'] as const).map((status) =>
    countTenants(groups.filter((group) => group.status === status)),
  );
  const parts = [
    passed > 0 && `${grouped(passed)} passed`,
    failed > 0 && `${grouped(failed)} failed`,
    left > 0 && `${grouped(left)} ${left === 1 ? 'was' : 'were'} not started`,
  ].filter((part) => part !== false);
  return `Of ${count(countTenants(groups), 'tenant')}, ${listOf(parts)}.`;
}

/** Makes the first group's problem the problem of the whole run. `changed` are the groups in which something has run. */
export function problemOfRun(
  groups: readonly TenantGroup<unknown>[],
  changed: readonly TenantGroup<unknown>[],
  canary: string | null,
): Problem | null {
  if (groups.every(({ status }) => status === 'passed')) return null;
  const { schemas = [], problem } = groups[0] ?? {};
  if (!problem) {
    const next = ['Start it again. It continues with the tenants that are left.'];
    return { kind: 'check', code: 'cancelled', message: 'The run was cancelled.', state: tally(groups), next };
  }
  const [first = ''] = schemas;
  const others = schemas.length > 1 ? ` and ${count(schemas.length - 1, 'other tenant')}` : '';
  const own = problem.state && (changed.length > 0 ? `In ${first}: ${problem.state}` : problem.state);
  const isStopped = canary !== null && groups.some(({ status }) => status === 'not-started');
  const isOddOneOut = problem.kind === 'sql' && changed.some(({ status }) => status === 'passed');
  const compare = `Other tenants have run this, so first look at what is different in ${first}: \`smt drift ${schemaFlag(first)}\`.`;
  return {
    ...problem,
    // A refusal means that nothing was changed, so it becomes a failed check once some tenant was.
    kind: problem.kind !== 'sql' && problem.kind !== 'connection' && changed.length > 0 ? 'check' : problem.kind,
    message: `In ${first}${first === canary ? ', the canary' : others}: ${problem.message}`,
    state: [own, tally(groups)].filter(Boolean).join(' '),
    next: [
      ...(isOddOneOut ? [compare] : []),
      ...problem.next,
      ...(problem.code === 'ledger-denied' && schemas.length > 1
        ? ['Do the same in the other tenants. docs/tenants.md in smt has a loop for it.']
        : []),
      ...(isStopped ? ['The next run continues with the tenants that are left.'] : []),
    ],
  };
}
