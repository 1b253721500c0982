import type { Outcome } from '../commands/catalog.js';
import { rolloutMarkdown, type RolloutStatus, type Rollout } from '../report/markdown/rollout.js';

// The table comes directly after the marker and the verdict, so that no quoted SQL can come before it.
const ROLLOUT_TABLE = /^(.*\n.*\n\n)(?:<!-- smt rollout ([\w-]+) -->\r?\n(?:\|.*\r?\n)+\r?\n)?/;

export function readRollout(body: string): Rollout {
  try {
    return JSON.parse(Buffer.from(ROLLOUT_TABLE.exec(body)?.[2] ?? '', 'base64url').toString()) as Rollout;
  } catch {
    return {};
  }
}

export function withRollout(body: string, rollout: Rollout, environments: readonly string[]): string {
  const data = Buffer.from(JSON.stringify(rollout)).toString('base64url');
  return body.replace(
    ROLLOUT_TABLE,
    (_, head: string) => `${head}<!-- smt rollout ${data} -->\n${rolloutMarkdown(rollout, environments)}\n\n`,
  );
}

/**
 * What a run did with the change of a pull request, whose files are `changed`; null if it did not touch it.
 * `includesAll` says that the run was meant to apply all the migrations of the checkout.
 */
export function rolloutStatusOf(
  { command, result, problem }: Outcome,
  changed: ReadonlySet<string> | null,
  includesAll: boolean,
): RolloutStatus | null {
  const stopped = problem?.kind === 'refused' ? 'refused' : 'failed';
  if (!result || !('reverted' in result)) return command === 'rollback' ? null : stopped;
  // The result is one tenant's, and a change is applied only once all have it.
  if (problem && 'tenants' in result) return command === 'rollback' ? null : stopped;
  const isOwn = ({ files }: { files: string[] }): boolean =>
    changed === null || files.some((file) => changed.has(file));
  if (command === 'rollback')
    return changed && result.revert.slice(0, result.reverted.length).some(isOwn) ? 'rolled-back' : null;
  if (![...result.apply, ...result.revert, ...result.repeat, ...result.refresh].some(isOwn))
    return includesAll && !problem ? 'applied' : null;
  const notRun = [
    ...result.apply.slice(result.applied.length),
    ...result.revert.slice(result.reverted.length),
    ...result.repeat.slice(result.repeated.length),
    ...result.refresh,
  ];
  if (problem && notRun.some(isOwn)) return stopped;
  // A pull request that removes a migration is applied by its revert; one that added it is rolled back.
  const rolledBack =
    result.revert.some((move) => move.cause === 'requested' && isOwn(move)) && !result.apply.some(isOwn);
  return rolledBack ? 'rolled-back' : 'applied';
}
