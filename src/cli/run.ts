import colours from 'picocolors';
import { runCommand, type Outcome } from '../commands/catalog.js';
import { exitCodeOf, problemOf } from '../core/errors.js';
import type { RunEvent } from '../core/events.js';
import { renderJson } from '../report/json.js';
import { eventText, resultText } from '../report/text/outcome.js';
import { problemText } from '../report/text/problem.js';
import type { Style } from '../report/text/style.js';
import { parseArguments } from './arguments.js';

function styleFor(stream: NodeJS.WriteStream): Style {
  return colours.createColors(stream.isTTY === true && !process.env['NO_COLOR'] && process.env['TERM'] !== 'dumb');
}

function print(stream: NodeJS.WriteStream, text: string | null): void {
  if (text) stream.write(`${text}\n`);
}

/** Runs one command line, and returns the exit code. Results go to stdout, and progress and errors to stderr. */
export async function runCli(args: readonly string[], signal: AbortSignal): Promise<number> {
  const { stdout, stderr } = process;
  const errorStyle = styleFor(stderr);
  const onEvent = (event: RunEvent): void => print(stderr, eventText(event, errorStyle));
  let outcome: Outcome | undefined;
  let problem: Outcome['problem'];
  try {
    const invocation = parseArguments(args);
    if ('text' in invocation) {
      print(stdout, invocation.text);
      return 0;
    }
    if (args.filter((arg) => /^--dir(=|$)/.test(arg)).length > 1)
      onEvent({ type: 'warning', message: 'Only the last `--dir` counts. For several folders, write `--dir a,b`.' });
    outcome = await runCommand(invocation.command, { ...invocation.options, signal, onEvent });
    problem = outcome.problem;
  } catch (error) {
    problem = problemOf(error);
  }
  if (args.includes('--json')) print(stdout, renderJson({ result: outcome?.result ?? null, problem }));
  else if (outcome) print(stdout, resultText(outcome, styleFor(stdout)));
  print(stderr, problem && problemText(problem, errorStyle));
  return problem ? exitCodeOf(problem) : 0;
}
