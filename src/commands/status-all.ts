import { problemOf, usageError } from '../core/errors.js';
import type { LedgerState } from '../core/ledger.js';
import { statusesIn, type MigrationStatus } from '../core/migration-status.js';
import { isRetired } from '../core/retired.js';
import { withContext, type CommonOptions, type Context } from '../engine/context.js';
import { readLedgers } from '../engine/tenants.js';

export interface StatusAllResult {
  /** In the order of promotion. `problem` says why one could not be read. */
  environments: { name: string; current: string | null; problem: string | null }[];
  /** The repository's migrations, then those that only a database has. An environment that was not read is left out. */
  migrations: { name: string; environments: Record<string, MigrationStatus> }[];
}

async function readLedger(context: Context, name: string): Promise<LedgerState | string> {
  const own = context.forEnvironment(name);
  if (!own.project.hasOwnUrl()) return 'its `url`, or a variable in it, is not set';
  const differ = `its tenants differ; see \`smt status --env ${name}\``;
  return readLedgers(own).then(
    ([first, other]) => (first && !other ? first.ledger : differ),
    (error: unknown) => problemOf(error).message,
  );
}

/** The status of each migration in each environment. It compares source hashes. */
export function statusAll(options: CommonOptions = {}): Promise<StatusAllResult> {
  return withContext(options, async (context) => {
    const names = context.project.environmentsInOrder();
    if (names.length === 0)
      throw usageError('no-environment', 'The config has no environments.', 'Use `smt status` without `--all`.');
    const repositories = await Promise.all(names.map(async (name) => (await context.sourcesIn(name)).migrations));
    const live = repositories.flat().filter((migration) => !isRetired(migration));
    const ledgers = await Promise.all(names.map((name) => readLedger(context, name)));
    const rows = new Map(live.map(({ name }) => [name, {} as Record<string, MigrationStatus>]));
    for (const [index, ledger] of ledgers.entries()) {
      const environment = names[index] ?? '';
      if (typeof ledger === 'string') continue;
      const { outOfOrder } = context.forEnvironment(environment).project.settings;
      for (const [name, status] of statusesIn(ledger, repositories[index] ?? [], outOfOrder))
        rows.set(name, { ...rows.get(name), [environment]: status });
    }
    return {
      environments: ledgers.map((ledger, index) => ({
        name: names[index] ?? '',
        current:
          typeof ledger === 'string'
            ? null
            : (ledger.entries.findLast(({ state }) => state === 'applied')?.name ?? null),
        problem: typeof ledger === 'string' ? ledger : null,
      })),
      migrations: [...rows].map(([name, environments]) => ({ name, environments })),
    };
  });
}
