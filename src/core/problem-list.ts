import { formatLine, SmtError, type Problem } from './errors.js';
import { groupBy } from './group-by.js';
import { count } from './wording.js';

const MOST_PER_CAUSE = 10;
const MOST_CAUSES = 30;

/** Returns the result of `work`. If that throws a problem with a file, the problem is added to `problems` instead. */
export function collectProblems<T>(problems: Problem[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SmtError) || !error.problem.location) throw error;
    problems.push(...(error.problem.problems ?? [error.problem]));
    return undefined;
  }
}

function lineOf({ message, location }: Problem): string {
  return !location || message.includes(location.file) ? message : `${formatLine(location)}: ${message}`;
}

function firstOf(lines: readonly string[], most: number): string[] {
  return lines.length > most ? [...lines.slice(0, most), `... and ${lines.length - most} more`] : [...lines];
}

/** Where a list is cut, many places of one problem must not hide another problem. */
function eachMessageFirst(problems: readonly Problem[]): readonly Problem[] {
  if (problems.length <= MOST_PER_CAUSE) return problems;
  const alike = [...groupBy(problems, ({ message }) => message).values()];
  return [...alike.flatMap((group) => group.slice(0, 1)), ...alike.flatMap((group) => group.slice(1))];
}

/** Grouped by their advice. */
export function listProblems(problems: readonly Problem[]): string {
  const byAdvice = groupBy(problems, ({ next }) => next.join(' '));
  const groups = [...byAdvice].map(
    ([advice, group]) => `${firstOf(eachMessageFirst(group).map(lineOf), MOST_PER_CAUSE).join('\n')}\n  ${advice}`,
  );
  return firstOf(groups, MOST_CAUSES).join('\n\n');
}

/** One problem as it is, or several as one. */
export function asOneProblem([first, ...others]: readonly [Problem, ...Problem[]]): Problem {
  if (others.length === 0) return first;
  const problems = [first, ...others];
  return {
    kind: first.kind,
    code: first.code,
    message: `The migration files have ${count(problems.length, 'problem')}. The first: ${first.message}`,
    location: first.location,
    detail: listProblems(problems),
    next: ['Fix each as it says above.'],
    problems,
  };
}

export function throwAll([first, ...others]: readonly Problem[]): void {
  if (first) throw new SmtError(asOneProblem([first, ...others]));
}
