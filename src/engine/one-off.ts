import { digest } from '../core/chain.js';
import { problemOf, type Problem } from '../core/errors.js';
import type { Program } from '../core/program.js';
import { count } from '../core/wording.js';
import { OperationError, type Operation } from '../dialects/dialect.js';
import { runAsWritten } from './as-written.js';
import { describeError } from './failure.js';
import type { ExecutionContext } from './execution-context.js';
import { BEGIN, COMMIT, ledger, ledgerTransaction, RESET, ROLLBACK } from './operations.js';

function stateAfter(program: Program, done: number, lost: boolean): string {
  if (lost)
    return program.atomic
      ? 'It is not known whether it committed: `smt history` lists it if it did.'
      : `${done} of its statements ran, and the next is in doubt.`;
  if (done === 0 && program.atomic) return 'It was rolled back: nothing was changed.';
  const partly = program.blocks.find(({ end }) => end > done)?.commitsInside;
  const doubt = partly ? ' What followed may have committed part of its work, so look in the database first.' : '';
  return `${done} of its ${count(program.statements.length, 'statement')} ran.${doubt}`;
}

/** Runs a script that is not a migration. Only the history records it, so it cannot be resumed. */
export async function runOneOff(execution: ExecutionContext, program: Program): Promise<Problem | null> {
  const { database, writer, monitor } = execution;
  const { file: name, text } = program.script;
  const run = (operations: Operation[]): Promise<void> => database.session.run(operations);
  const event = (action: 'script' | 'failure', detail?: string): Operation =>
    ledger([writer.event({ action, name, hash: digest([text]), detail })]);
  let done = 0;
  monitor.started({ name });
  try {
    // A script that is not atomic is recorded first, in case the run is interrupted.
    if (!program.atomic || program.blocks.length === 0) await run([BEGIN, event('script'), COMMIT]);
    await runAsWritten(
      execution,
      program,
      () => (program.atomic ? [event('script')] : []),
      (end) => (done = end),
    );
    await run([RESET]);
    return null;
  } catch (error) {
    const { runtime } = database;
    const { signal, redactor } = runtime;
    const advice = 'Fix the script, leave out what ran, and run it again.';
    const problem =
      error instanceof OperationError
        ? describeError(error, name, advice, signal?.aborted === true, runtime)
        : problemOf(error);
    const state = stateAfter(program, done, problem.code === 'connection-lost');
    if (problem.code === 'connection-lost') return { ...problem, state };
    await run([ROLLBACK, RESET]);
    await run(
      ledgerTransaction([
        writer.event({ action: 'failure', name, detail: redactor.redact(`${problem.message}. ${state}`) }),
      ]),
    );
    return { ...problem, state };
  }
}
