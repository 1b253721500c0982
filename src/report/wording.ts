import type { DeployResult } from '../deploy/result.js';
import type { PlannedMove, PlannedRefresh, PlannedRepeat, PlannedRevert, PlanResult } from '../deploy/plan-result.js';
import type { RevertCause } from '../core/divergence.js';
import { countTenants, type TenantsReport } from '../core/tenants.js';
import { count, grouped, listOf, shellWord } from '../core/wording.js';

const CAUSES: Record<RevertCause, string[]> = {
  edited: ['edited since it was applied'],
  reworded: [],
  transformed: ['transformed differently now'],
  moved: ['is now set to run on another database'],
  removed: ['no longer in the repository'],
  displaced: ['another migration now sorts before it'],
  follows: ['follows a changed migration'],
  unfinished: ['did not finish'],
  requested: [],
};

function executionNotes({ resumed, transactional, database }: PlannedMove): string[] {
  if (database !== null && !resumed) return [`runs on the database ${database}`];
  return resumed ? ['resumes where the last run stopped'] : transactional ? [] : ['runs outside a transaction'];
}

export function revertNotes(move: PlannedRevert): string[] {
  const down = { present: [], empty: ['its down is empty, so nothing is undone'], missing: ['no down is stored'] };
  return [...CAUSES[move.cause], ...down[move.down], ...executionNotes(move)];
}

export function applyNotes(move: PlannedMove): string[] {
  const down = {
    present: [],
    empty: ['its down is empty, so a rollback undoes nothing'],
    missing: ['no down: irreversible'],
  };
  return [
    ...(move.late ? ['a late merge: it runs after migrations that sort after it'] : []),
    ...down[move.down],
    ...executionNotes(move),
  ];
}

const UP_CHANGES = {
  comments: 'only comments or white space changed in its up',
  declared: 'its up was edited, and its "replaces" line accepts that: the edit does not run',
};

export function refreshNotes({ renamedFrom, upChanged, downChanged, down }: PlannedRefresh): string[] {
  if (renamedFrom === null && !upChanged && !downChanged) return ['its source changed, but not what runs'];
  return [
    ...(upChanged ? [UP_CHANGES[upChanged]] : []),
    ...(renamedFrom === null ? [] : [`renamed from ${renamedFrom}`]),
    ...(downChanged
      ? [down === 'missing' ? 'its down was removed, which makes it irreversible' : 'its down changed']
      : []),
  ];
}

export function isEmptyPlan({ revert, apply, repeat, refresh }: PlanResult): boolean {
  return revert.length + apply.length + repeat.length + refresh.length === 0;
}

function tally(verbs: string[], [reverted = 0, applied = 0, repeated = 0, refreshed = 0]: number[]): string {
  const [revert, apply, run, update] = verbs;
  return listOf([
    ...(reverted > 0 ? [`${revert} ${applied > 0 ? reverted : count(reverted, 'migration')}`] : []),
    ...(applied > 0 ? [`${apply} ${count(applied, 'migration')}`] : []),
    ...(repeated > 0 ? [`${run} ${count(repeated, 'repeatable script')}`] : []),
    ...(refreshed > 0 ? [`${update} ${count(refreshed, 'ledger entry', 'ledger entries')}`] : []),
  ]);
}

function countRepeats(repeat: readonly PlannedRepeat[], refreshed: number): number[] {
  const forgotten = repeat.filter(({ action }) => action === 'forget').length;
  return [repeat.length - forgotten, refreshed + forgotten];
}

/** "revert 1 and apply 2 migrations" */
export function planTally({ revert, apply, repeat, refresh }: PlanResult): string {
  return tally(
    ['revert', 'apply', 'run', 'update'],
    [revert.length, apply.length, ...countRepeats(repeat, refresh.length)],
  );
}

/** "reverted 1 and applied 2 migrations" */
export function doneTally({ reverted, applied, repeat, repeated, refresh }: DeployResult): string {
  return tally(
    ['reverted', 'applied', 'ran', 'updated'],
    [reverted.length, applied.length, ...countRepeats(repeat.slice(0, repeated.length), refresh.length)],
  );
}

export function repeatNotes({ action, diff }: PlannedRepeat): string[] {
  if (action === 'forget') return ['only forgotten: its objects stay until a script drops them'];
  return diff === null
    ? ['unchanged, but run again in case its objects were dropped']
    : action === 'restore'
      ? ['its earlier text is restored']
      : [];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What a failure would cost, where a plan reverts. */
export function atomicityNote({ revert, apply, allOrNothing }: PlanResult): string | null {
  if (revert.length === 0 || revert.length + apply.length === 1) return null;
  return allOrNothing
    ? 'All of it runs in one transaction: if anything fails, nothing changes.'
    : 'This does not run in one transaction: if a later step fails, what was reverted stays reverted.';
}

/** "2026-03-01 09:30:12" */
export function formatTime(iso: string): string {
  return iso.slice(0, 19).replace('T', ' ');
}

/** A hazard's advice as SQL. */
export function fixText(migrations: readonly string[]): string {
  const heading = (index: number): string => (migrations.length > 1 ? `-- Migration ${index + 1}\n` : '');
  return migrations.map((sql, index) => `${heading(index)}${sql.trim()}`).join('\n\n');
}

export function writeDownCommand({ name, replaces }: { name: string; replaces: boolean }): string {
  return `smt write-down ${shellWord(name)}${replaces ? ' --overwrite' : ''}`;
}

/** Which tenants a run was about. */
export function scopeOfRun({ pattern, shard, matched, groups }: TenantsReport<unknown>): string {
  const own = countTenants(groups);
  const part = shard === null ? '' : ` Shard ${shard} has ${own === 0 ? 'none' : grouped(own)} of them.`;
  return `${count(matched, 'schema matches', 'schemas match')} "${pattern}".${part}`;
}
