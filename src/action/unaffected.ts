import type { Outcome } from '../commands/catalog.js';
import type { Job } from './job.js';

/**
 * A pull request that changes no migration is not failed for the state of the target. This returns its outcome
 * without that problem, and warns of it instead.
 */
export async function passIfUnaffected(outcome: Outcome, { trigger, pullRequests, log }: Job): Promise<Outcome> {
  const { result, problem } = outcome;
  if (trigger.pullRequest?.state !== 'open' || !result || !('planId' in result) || !problem) return outcome;
  if (outcome.command === 'rollback' || ('dryRun' in result && !result.dryRun)) return outcome;
  const { files, touchesProject } = await pullRequests.changesOf(trigger.pullRequest.number);
  const moves = [...result.revert, ...result.apply, ...result.repeat, ...result.refresh];
  if (!files || moves.some((move) => move.files.some((file) => files.has(file)))) return outcome;
  // An edit may come from a file that a migration links to.
  if (result.revert.some(({ edits }) => edits.length > 0) && [...files].some((file) => /\.p?sql$/i.test(file)))
    return outcome;
  // With nothing to apply, what failed is an older down or repeatable script than the target has.
  const aboutTarget = problem.kind === 'refused' || problem.code === 'drift' || result.apply.length === 0;
  if (problem.code !== 'behind' && (touchesProject || !aboutTarget)) return outcome;
  log.annotate('warning', `${problem.message} This pull request changes no migration, so the check passes.`);
  // The advice of any other refusal, such as to set `allow-rollback`, does not apply to this pull request.
  const refusal = problem.code === 'behind' ? result.refusal : result.refusal && { ...result.refusal, next: [] };
  return { ...outcome, result: { ...result, refusal }, problem: null } as Outcome;
}
