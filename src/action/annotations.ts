import { outcomeOf, tenantsOf, type Outcome } from '../commands/catalog.js';
import { checkFindingsOf, downFinding, type CheckFinding } from '../rehearsal/checks.js';
import type { Problem } from '../core/errors.js';
import { resultText } from '../report/text/outcome.js';
import { problemText } from '../report/text/problem.js';
import { PLAIN } from '../report/text/style.js';
import type { Log } from './log.js';

const FLAG_NOTE = 'In a workflow, `smt COMMAND --flag` is the input `command` with the input named like the flag.';

/** GitHub shows no more errors of one step. */
const MOST_ANNOTATIONS = 10;

/** Logs the full problem, and annotates its file and line with a summary. */
export function reportProblem(log: Log, problem: Problem): void {
  const { message, state, next, location, config, problems = [] } = problem;
  log.text(problemText(problem, PLAIN));
  if (next.some((step) => step.includes('--'))) log.text(FLAG_NOTE);
  log.annotate('error', [message, state, ...next, config].filter(Boolean).join('\n'), location);
  for (const other of problems.slice(1, MOST_ANNOTATIONS))
    log.annotate('error', [other.message, ...other.next].join('\n'), other.location);
}

function findingsOf(outcome: Outcome): CheckFinding[] {
  const { command, result } = outcome;
  if (result && command === 'verify') return result.migrations.flatMap((proof) => downFinding(proof));
  return result && 'rehearsal' in result ? checkFindingsOf(result).filter(({ quiet }) => !quiet) : [];
}

/** What fails the step is an error, and every other finding a warning on its line. */
export function reportOutcome(log: Log, outcome: Outcome): void {
  const refusal = outcome.result && 'refusal' in outcome.result ? outcome.result.refusal : null;
  // The plan of a branch that is behind is not what its merge would do, so it is left out.
  if (refusal?.code === 'behind')
    return outcome.problem ? reportProblem(log, outcome.problem) : log.text(problemText(refusal, PLAIN));
  log.text(resultText(outcome, PLAIN));
  if (outcome.problem) reportProblem(log, outcome.problem);
  const outcomes = tenantsOf(outcome)?.groups.map((group) => outcomeOf(outcome, group)) ?? [outcome];
  for (const { problem } of outcomes.flatMap(findingsOf)) {
    if (problem.message !== outcomes[0]?.problem?.message)
      log.annotate('warning', [problem.message, ...problem.next].join('\n'), problem.location);
  }
}
