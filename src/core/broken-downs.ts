import { formatLine, refusal, SmtError, usageError, type Problem } from './errors.js';
import { findMarkers } from './markers.js';
import type { Script, Step } from './migration.js';
import type { Compiler, Program } from './program.js';
import { findFullRollback, FULL_ROLLBACK_ADVICE } from './rolled-back.js';
import { refuseStrayMarkers } from './stray-markers.js';

/** An error in a down-script matters only to a plan that runs it, so it becomes the program's `problem`. */
export function compileDown(script: Script, compile: Compiler): Program {
  try {
    refuseStrayMarkers(script, 'down', compile);
    const program = compile(script);
    const place = findFullRollback([program]);
    if (!place) return program;
    throw usageError('bad-script', 'It rolls back every change that it makes.', FULL_ROLLBACK_ADVICE, place);
  } catch (error) {
    if (!(error instanceof SmtError && error.problem.code === 'bad-script')) throw error;
    return { script, statements: [], blocks: [], atomic: true, problem: error.problem };
  }
}

/** Every command checks every down, and most need not be split for that. */
export function problemOfDown(script: Script, compile: Compiler, isSimple: boolean): Problem | undefined {
  return isSimple && findMarkers(script.text).length === 0 ? undefined : compileDown(script, compile).problem;
}

/** The ups and downs of a migration, in the order of its steps. */
export function compileSteps(steps: readonly Step[], compile: Compiler): Program[] {
  return steps.flatMap(({ up, down }) => (down ? [compile(up), compileDown(down, compile)] : [compile(up)]));
}

export function describeBrokenDown(name: string, { message, location, next }: Problem): string {
  const place = location ? ` (${formatLine(location)})` : '';
  return `The down-script of ${name} cannot run${place}, so ${name} cannot be rolled back. ${message} ${next.join(' ')}`;
}

export function refuseBrokenDown(name: string, { message, location, detail, next }: Problem): Problem {
  const store = `Fix the down-script in the repository, and store it with \`smt repair --replace-down ${name}\`.`;
  return refusal('broken-down', `The stored down-script of ${name} cannot run. ${message}`, [...next, store], {
    location,
    detail,
  });
}
