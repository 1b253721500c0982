import type { CommandName } from '../commands/catalog.js';
import { refusal, type Problem } from '../core/errors.js';
import type { Job } from './job.js';

/** The commands whose success suggests that the checkout's migrations are correct. */
const CHECKING_COMMANDS: CommandName[] = ['preview', 'plan', 'verify', 'apply', 'promote'];

/** Whether the pull request's changes to the project, and to SQL that it may include, are here; undefined if not known. */
async function hasChangedFiles({ trigger, checkout, projectInfo, pullRequests }: Job): Promise<boolean | undefined> {
  const changed = trigger.pullRequest && (await pullRequests.blobIdsOf(trigger.pullRequest.number));
  const own = changed && [...changed].filter(([file]) => projectInfo.watches(file) || /\.p?sql$/i.test(file));
  if (!own || own.some(([, blob]) => blob === undefined)) return undefined;
  return own.every(([file, blob]) => checkout.blobId(file) === blob);
}

async function containsPullRequest(job: Job): Promise<boolean> {
  const { trigger, checkout, pullRequests } = job;
  const { unmerged, pullRequest } = trigger;
  if (!unmerged || !checkout.isOwn) return true;
  const commit = checkout.head ?? trigger.sha;
  if (unmerged.isDefaultCheckout && commit === trigger.sha) return true;
  // A comment's event names no commit of its pull request.
  if (unmerged.head === undefined) return checkout.head !== trigger.sha;
  // Without git, and without a list of files to compare, there is no way to know what was checked out.
  if (checkout.head === undefined && !pullRequest) return true;
  const ancestry = commit === undefined ? 'unknown' : await pullRequests.compareCommits(unmerged.head, commit);
  if (ancestry === 'ahead' || ancestry === 'identical') return true;
  const chosen = ancestry === 'unknown' && commit !== trigger.sha && commit !== pullRequest?.baseCommit;
  return (await hasChangedFiles(job)) ?? (chosen && unmerged.isDefaultCheckout);
}

/** Some events check out the default branch, and its result would be mistaken for the pull request's. */
export async function refuseWrongCheckout(command: CommandName, job: Job): Promise<Problem | null> {
  if (!CHECKING_COMMANDS.includes(command) || (await containsPullRequest(job))) return null;
  const { event, unmerged } = job.trigger;
  const at = job.checkout.head ? ` (${job.checkout.head.slice(0, 7)})` : '';
  const ref = {
    pull_request_target: 'refs/pull/${{ github.event.pull_request.number }}/merge',
    issue_comment: 'refs/pull/${{ github.event.issue.number }}/merge',
  }[event];
  const next = unmerged?.isDefaultCheckout
    ? 'Remove `ref` from the checkout step.'
    : `Run this on the \`pull_request\` event. Or, if the pull request is trusted, give the checkout step \`ref: ${ref ?? '${{ github.event.workflow_run.head_sha }}'}\`.`;
  const message = `The checkout${at} does not contain the pull request, so its migrations were not checked.`;
  return refusal('not-checked-out', message, next);
}
