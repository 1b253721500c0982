import { messageOf, problemOf, type Problem } from '../core/errors.js';
import type { Move } from '../core/move.js';
import { OperationError, type ServerError } from '../dialects/dialect.js';
import { withStateAfterFailure } from './state-after-failure.js';
import { describeFailure } from './failure.js';
import type { ExecutionContext } from './execution-context.js';
import { ledgerTransaction, RESET, ROLLBACK } from './operations.js';

export interface MoveFailure {
  problem: Problem;
  move: Move;
  server?: ServerError;
}

/** A stage that threw. */
export interface StageFailure {
  error: unknown;
  /** The move that was running. */
  move: Move;
  stage: readonly Move[];
  /** False if the run stopped before it sent anything of the stage. */
  hasStarted: boolean;
  /** The moves of the stages before it. */
  done: readonly Move[];
  /** The id of the last event before the run. */
  firstEventId: number;
}

export interface Recovery {
  /** The duration of each move that the ledger shows as committed. Set only after a lost connection. */
  durations?: number[];
  /** Null if the stage did commit, and the run can continue. */
  failure: MoveFailure | null;
}

function problemFor({ database }: ExecutionContext, { error, move }: StageFailure): Problem {
  if (!(error instanceof OperationError)) return problemOf(error);
  const { runtime } = database;
  const problem = describeFailure(error, move, runtime.signal?.aborted === true, runtime);
  const denied = error.operation?.kind === 'ledger' && error.server.kind === 'denied';
  return denied ? { ...problem, next: database.session.ledgerSql.accessAdvice('write') } : problem;
}

/** Only warns if the history cannot be written, as by a role without rights: the failure itself matters more. */
async function recordFailure(
  { database, writer }: ExecutionContext,
  { name, migration }: Move,
  problem: Problem,
): Promise<void> {
  const { session, runtime } = database;
  try {
    const detail = runtime.redactor.redact(problem.message);
    await session.run(ledgerTransaction([writer.event({ action: 'failure', name, hash: migration.hash, detail })]));
  } catch (error) {
    runtime.emit({ type: 'warning', message: `The failure could not be added to the history: ${messageOf(error)}` });
    await session.run([ROLLBACK]);
  }
}

/** If the connection is lost during a COMMIT, only the ledger shows whether the COMMIT succeeded. */
async function readCommitted(
  { database, writer }: ExecutionContext,
  firstEventId: number,
): Promise<{ durations: number[]; alone: boolean }> {
  await database.reconnect();
  const events = await database.ledger.history(firstEventId);
  const own = events.filter(({ runId }) => runId === writer.runId);
  return { durations: own.map(({ durationMs }) => durationMs), alone: own.length === events.length };
}

/** Reads from the ledger what a failed stage has committed, and records the failure. */
export async function recover(execution: ExecutionContext, stageFailure: StageFailure): Promise<Recovery> {
  const { database } = execution;
  const { error, move, stage } = stageFailure;
  const server = error instanceof OperationError ? error.server : undefined;
  const problem = problemFor(execution, stageFailure);
  try {
    const committed =
      server?.kind === 'connection-lost' ? await readCommitted(execution, stageFailure.firstEventId) : undefined;
    const { durations } = committed ?? {};
    const done = [...stageFailure.done, ...stage].slice(0, durations?.length ?? stageFailure.done.length);
    if (done.length > stageFailure.done.length) {
      database.runtime.emit({
        type: 'warning',
        message: `The connection was lost, but the ledger shows that ${move.name} committed.`,
      });
      if (committed?.alone) return { durations, failure: null };
      const state = `${move.name} had committed. Another run has changed the database since, so this one stops.`;
      return { durations, failure: { move, server, problem: { ...problem, state } } };
    }
    if (!committed) await database.session.run([ROLLBACK, RESET]);
    const ledger = await database.ledger.state();
    await recordFailure(execution, move, problem);
    return {
      durations,
      failure: {
        move,
        server,
        problem: await withStateAfterFailure(problem, database, {
          done,
          undone: stageFailure.hasStarted ? stage : [],
          ledger,
        }),
      },
    };
  } catch (unreachable) {
    const state = `The ledger could not be read afterwards (${messageOf(unreachable)}), so it is not known how far the run got.`;
    return {
      failure: { move, server, problem: { ...problem, state, next: ['Run `smt status` when the database is back.'] } },
    };
  }
}
