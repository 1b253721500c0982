import { setOutput } from '@actions/core';
import { runCommand, type CommandName, type Outcome } from '../commands/catalog.js';
import { exitCodeOf, messageOf, problemOf } from '../core/errors.js';
import type { RunEvent } from '../core/events.js';
import type { RunDetails } from '../report/markdown/outcome.js';
import { eventText } from '../report/text/outcome.js';
import { PLAIN } from '../report/text/style.js';
import { reportOutcome, reportProblem } from './annotations.js';
import { warnOfMaskedOutputs, withGitHubHint } from './github-hints.js';
import { Checkout } from './checkout.js';
import { PullRequests } from './pull-requests.js';
import { changesTarget, decide, isBranchPush, refuseUnmerged } from './decision.js';
import { readInputs, sensitiveInputs } from './inputs.js';
import type { Job } from './job.js';
import { Log } from './log.js';
import type { CommentMarker } from './marker.js';
import { setResultOutputs, writeReports } from './outputs.js';
import { readProjectInfo } from './project-info.js';
import { readTrigger } from './trigger.js';
import { passIfUnaffected } from './unaffected.js';
import { refuseWrongCheckout } from './checkout-guard.js';
import { checkUnusedInputs } from './unused-inputs.js';

async function runGuarded(command: CommandName, job: Job): Promise<Outcome> {
  const { inputs, trigger, checkout, projectInfo, pullRequests, log, signal } = job;
  const forbidden = changesTarget(command, inputs) && trigger.unmerged && !projectInfo.allowUnmerged;
  const problem = forbidden ? refuseUnmerged(command) : await refuseWrongCheckout(command, job);
  if (problem) return { command, result: null, problem };
  const onEvent = (event: RunEvent): void =>
    event.type === 'warning'
      ? log.annotate('warning', `${event.tenant === undefined ? '' : `${event.tenant}: `}${event.message}`)
      : log.text(eventText(event, PLAIN));
  const { actor: by, runUrl, pullRequest } = trigger;
  const changedFiles = async (): Promise<ReadonlySet<string> | null> =>
    pullRequest && (await pullRequests.changesOf(pullRequest.number)).files;
  return runCommand(command, {
    hold: true,
    ...inputs.options,
    root: checkout.root,
    unmerged: trigger.unmerged !== null || (command === 'preview' && isBranchPush(trigger)),
    // The commit of an open pull request is not deployed, so its age does not matter.
    requireAncestry: !trigger.unmerged || projectInfo.allowUnmerged,
    compareCommits: (base, head) => pullRequests.compareCommits(base, head),
    by,
    commit: checkout.head ?? trigger.commit,
    runUrl,
    signal,
    changedFiles,
    onEvent,
    onSecret: (secret) => log.mask(secret),
  });
}

/** The stage that the pull request's comment records, or null if the outcome gets no comment. */
function stageOf({ command, problem }: Outcome, { inputs, trigger }: Job): CommentMarker['stage'] | null {
  if (!inputs.comment) return null;
  if (['apply', 'promote', 'rollback'].includes(command) && changesTarget(command, inputs))
    return problem ? 'failed' : 'deployed';
  return (command === 'preview' || command === 'plan') && trigger.pullRequest?.state === 'open' ? 'preview' : null;
}

async function publishOutcome(outcome: Outcome, job: Job): Promise<void> {
  const { trigger, projectInfo, pullRequests, log } = job;
  const { pullRequest, runUrl } = trigger;
  const open = pullRequest?.state === 'open' ? pullRequest : undefined;
  const details: RunDetails = {
    environment: projectInfo.environment,
    label: projectInfo.label,
    commit: open?.head ?? job.checkout.head ?? trigger.commit,
    runUrl,
  };
  reportOutcome(log, outcome);
  warnOfMaskedOutputs(outcome, job);
  log.resumeCommands();
  setResultOutputs(outcome);
  writeReports(outcome, { ...details, pullRequest: open && (await pullRequests.changesOf(open.number)) });
  const stage = stageOf(outcome, job);
  const includesAll = outcome.command === 'apply' && job.inputs.options.to === undefined;
  setOutput('comment-url', (stage && (await pullRequests.postComments(outcome, details, stage, includesAll))) ?? '');
}

/** Runs the step, and returns the exit code. */
export async function runAction(signal: AbortSignal): Promise<number> {
  const log = new Log();
  try {
    for (const secret of sensitiveInputs()) log.mask(secret);
    const inputs = readInputs();
    const trigger = readTrigger(process.env);
    const decision = decide(inputs, trigger);
    if ('skip' in decision) {
      setResultOutputs(null);
      log.annotate('notice', decision.skip);
      return 0;
    }
    for (const warning of checkUnusedInputs(inputs, process.env)) log.annotate('warning', warning);
    const checkout = await Checkout.find(inputs, trigger);
    log.repositoryPath = (file) => checkout.repositoryPath(file);
    const projectInfo = await readProjectInfo(inputs, checkout);
    const pullRequests = new PullRequests(inputs.token, trigger, checkout, projectInfo, log);
    const job: Job = { inputs, trigger, checkout, projectInfo, pullRequests, log, signal };
    const outcome = await passIfUnaffected(await runGuarded(decision.command, job), job);
    outcome.problem &&= withGitHubHint(outcome.problem, job);
    await publishOutcome(outcome, job).catch((error) =>
      log.annotate('warning', `The report could not be written: ${messageOf(error)}`),
    );
    return outcome.problem ? exitCodeOf(outcome.problem) : 0;
  } catch (error) {
    const problem = problemOf(error);
    reportProblem(log, problem);
    return exitCodeOf(problem);
  } finally {
    log.resumeCommands();
  }
}
