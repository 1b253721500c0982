import { refusal, type Problem } from '../core/errors.js';
import { toDrift, type Drift } from '../core/schema/drift.js';
import { driftLines } from '../core/schema/drift-text.js';
import { count, listOf } from '../core/wording.js';
import type { Database } from '../engine/database.js';
import { SnapshotComparison } from './snapshot.js';
import type { Context } from '../engine/context.js';
import { schemaSecrets } from '../engine/secret-values.js';

export interface DriftReport {
  /** What was changed in the schema by something other than smt. */
  drift: Drift[];
  /** Why the comparison was not complete. */
  driftNote: string | null;
}

const NOTES = {
  'no-snapshot': 'There is nothing to compare with yet: smt stores the schema with its first change.',
  'other-scope':
    'Drift is not known: smt stored the schema under another name, before it was renamed or copied, or before `schema` was changed. ' +
    "smt's next change, or `smt repair --accept-drift`, takes the live schema as the expected one.",
  outdated:
    'A run is in progress, or was interrupted before it stored the schema, so only drift from before it is known. ' +
    'The next `smt apply` stores the schema.',
  upgraded:
    'The server has another major version now, so definitions were not compared. The next `smt apply` stores them again.',
};

export const BASELINE_ADVICE =
  'The database has tables that smt did not make. If it is migrated already, adopt it with `smt baseline --from-tool` or `smt baseline --to NAME`.';

export const DRIFT_ADVICE = [
  'Undo the change, or put it in a migration and keep it with `smt repair --accept-drift`.',
  'For objects that something else manages, add patterns to `drift-ignore`.',
];

/** One pattern must serve all tenants, so it may leave out the project's schema. It may start with a kind. */
function patternsToIgnore({ project: { settings } }: Context): string[] {
  const { driftIgnore, schema } = settings;
  const prefixes = schema === undefined ? [] : [`${schema}.`, `"${schema}".`];
  const qualified = prefixes.flatMap((prefix) =>
    driftIgnore.map((pattern) => pattern.replace(/^([a-z ]+ )?/, (kind) => kind + prefix)),
  );
  return [...driftIgnore, ...qualified];
}

export async function checkDrift(
  context: Context,
  database: Database,
  ledgerExists: boolean,
): Promise<DriftReport & { comparison: SnapshotComparison }> {
  const comparison = await SnapshotComparison.read(database, ledgerExists, schemaSecrets(context, database));
  const drift = toDrift(comparison.changes, patternsToIgnore(context), context.runtime.dialect);
  const notes = [...(comparison.limit ? [NOTES[comparison.limit]] : []), ...(drift.length > 0 ? comparison.notes : [])];
  return { comparison, drift, driftNote: notes.join(' ') || null };
}

/** For a run that is about to store the live schema, with any drift in it. */
export function warnOfUnknownDrift({ runtime }: Context, { limit }: SnapshotComparison): void {
  if (limit === 'other-scope') runtime.emit({ type: 'warning', message: NOTES[limit] });
}

export function driftSummary(drift: readonly Drift[]): string {
  const messages = drift.map(({ message }) => message);
  return `The schema has ${count(drift.length, 'change')} that smt did not make: ${listOf(messages, 3)}.`;
}

export function refuseDrift(drift: readonly Drift[]): Problem {
  const lines = driftLines(drift);
  const detail = drift.length > 3 || lines.length > drift.length ? lines.join('\n') : undefined;
  return refusal('drift', driftSummary(drift), [...DRIFT_ADVICE, 'To continue anyway, pass `--on-drift warn`.'], {
    detail,
  });
}
