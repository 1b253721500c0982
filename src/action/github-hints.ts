import type { Outcome } from '../commands/catalog.js';
import type { Problem } from '../core/errors.js';
import type { Job } from './job.js';

const DROPPED_RELEASE =
  'If the workflow passes `release`, look for "Skip output \'release\' since it may contain secret" in the job that ' +
  "gave it: the runner drops a job's output that contains a masked value. Change the secret or password that is " +
  "part of it, often the environment's name, or use `from-url`.";

/** Adds the causes that a command cannot know: an output that the runner dropped, or a rate limit. */
export function withGitHubHint(problem: Problem, { pullRequests }: Job): Problem {
  const { code, message, next } = problem;
  // The runner passes a missing input and an empty one in the same way.
  if (code === 'no-evidence' || code === 'no-predecessor')
    return { ...problem, message: `${message} The \`release\` input is empty.`, next: [...next, DROPPED_RELEASE] };
  const { rateLimit } = pullRequests;
  if (rateLimit && code === 'maybe-stale')
    return { ...problem, message: `${message} ${rateLimit.cause}.`, next: [rateLimit.advice, ...next.slice(1)] };
  return problem;
}

/** Warns in the job that sets the output, because the job that reads it sees only an empty input. */
export function warnOfMaskedOutputs({ result }: Outcome, { log }: Job): void {
  const outputs = {
    release: result && 'release' in result && result.release,
    'plan-id': result && 'planId' in result && result.planId,
  };
  for (const [name, value] of Object.entries(outputs)) {
    if (!value || !log.isMasked(value)) continue;
    log.annotate(
      'warning',
      `The \`${name}\` output contains a masked value, so the runner will not pass it to another job. ` +
        "Change the password or secret that is part of it, such as one that is the environment's name.",
    );
  }
}
