import { messageOf } from '../core/errors.js';
import type { LedgerState, StoredScript } from '../core/ledger.js';
import type { Database } from '../engine/database.js';
import { Executor } from '../engine/executor.js';
import type { SnapshotComparison } from '../drift/snapshot.js';
import type { CommonOptions, Context, ProvenanceOptions } from '../engine/context.js';
import { secretValues } from '../engine/secret-values.js';
import type { Options } from '../project/settings.js';

/** The options of every command that changes the database. */
export interface ChangeOptions extends CommonOptions, ProvenanceOptions, Options<'dry-run'> {}

/** `scripts` are those that it is going to run. */
export async function executorFor(
  context: Context,
  options: ChangeOptions,
  database: Database,
  ledger: LedgerState,
  scripts: readonly StoredScript[],
): Promise<Executor> {
  const { project } = context;
  return new Executor(database, ledger, {
    provenance: await context.provenance(options),
    secrets: secretValues(context, scripts),
    placeholders: Object.keys(project.settings.secrets),
    retryPolicy: { lockTimeoutMs: context.runtime.timeouts.lockMs, lockRetries: project.settings.lockRetries },
  });
}

/** Stores the schema after a run, whether or not it succeeded. If storing fails, that is only a warning. */
export async function storeSchema(executor: Executor, comparison: SnapshotComparison): Promise<void> {
  try {
    await executor.record(await comparison.afterRun(executor.writer));
  } catch (error) {
    const message = `The schema could not be stored for drift checks (${messageOf(error)}). The next \`smt apply\` stores it.`;
    executor.database.runtime.emit({ type: 'warning', message });
  }
}
