import { usageError } from '../core/errors.js';
import type { LedgerEntry, LedgerState } from '../core/ledger.js';
import { countThrough } from '../core/migration.js';
import { placeOf } from '../core/places.js';
import type { Plan } from '../core/plan.js';
import type { Release } from '../core/release.js';
import { count, namesOf } from '../core/wording.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { planRollbackTo } from '../engine/stored-plans.js';
import { planGoal, type Goal } from './planning.js';
import { checkLedgerFits } from './own-schema.js';
import type { Options } from '../project/settings.js';

/** Exactly one of these says how far a rollback goes. */
export type RollbackExtent = Options<'to' | 'steps' | 'all'>;

/** What a command asks for. This is the only difference between `apply`, `promote` and `rollback`. */
export type DeployRequest =
  | { command: 'apply' | 'plan' | 'preview'; goal: Goal }
  | { command: 'promote'; goal: Goal; release: Release }
  | { command: 'rollback'; extent: RollbackExtent; hold: boolean };

export function checkExtent({ to, steps, all }: RollbackExtent): void {
  if ([to, steps, all || undefined].filter((given) => given !== undefined).length !== 1) {
    throw usageError('bad-option', 'Say how far to roll back.', 'Give one of `--to NAME`, `--steps N` and `--all`.');
  }
  if (steps !== undefined && !(Number.isInteger(steps) && steps > 0)) {
    throw usageError('bad-option', `\`--steps\` is ${steps}.`, 'Give a whole number, 1 or more.');
  }
}

export function countKept(entries: readonly { name: string }[], { to, steps }: RollbackExtent): number {
  if (to !== undefined) return countThrough(entries, to, 'in the database');
  if (steps === undefined) return 0;
  if (steps <= entries.length) return entries.length - steps;
  const message = `Cannot roll back ${count(steps, 'migration')}: the database has ${entries.length}.`;
  throw usageError('bad-option', message, 'Give a smaller `--steps`, or `--all`.');
}

function warnOfRetired({ project, runtime }: Context, { places }: LedgerState, reverted: readonly LedgerEntry[]): void {
  const retired = reverted.filter(
    (entry) => placeOf(entry, places).position <= (project.settings.initMigration?.count ?? 0),
  );
  if (retired.length === 0) return;
  const message = `\`init-migration\` covers ${namesOf(retired)}. Once that is reverted, only a checkout that still has its files can apply it again.`;
  runtime.emit({ type: 'warning', message });
}

/** `--to` may name a late merge. That does not ask to revert the migrations that sort after it. */
function withApplied({ project }: Context, { entries }: LedgerState, goal: Goal): Goal {
  const applied = new Set(entries.map(({ name }) => name));
  const last = goal.wanted.at(-1);
  if (project.settings.outOfOrder === 'refuse' || !last || applied.has(last.name)) return goal;
  return {
    ...goal,
    wanted: goal.repository.filter(({ name, position }) => position <= last.position || applied.has(name)),
  };
}

export async function planRequest(
  context: Context,
  database: Database,
  ledger: LedgerState,
  request: DeployRequest,
): Promise<Plan> {
  await checkLedgerFits(context, database, ledger);
  if (request.command === 'promote') return planGoal(context, database, ledger, request.goal);
  if (request.command !== 'rollback')
    return planGoal(context, database, ledger, withApplied(context, ledger, request.goal));
  const kept = countKept(ledger.entries, request.extent);
  warnOfRetired(context, ledger, ledger.entries.slice(kept));
  return planRollbackTo(database, ledger, kept, context.project.settings.transaction);
}
