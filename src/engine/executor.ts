import { problemOf, SmtError, type Problem } from '../core/errors.js';
import type { MoveEvent } from '../core/events.js';
import type { LedgerState, Provenance } from '../core/ledger.js';
import { keyOfMove, problemOfMove, type Move } from '../core/move.js';
import type { Plan } from '../core/plan.js';
import type { Program } from '../core/program.js';
import type { Stage } from '../core/schedule.js';
import { OperationError, type Query } from '../dialects/dialect.js';
import { runAtomically, runInOneTrip, runInside } from './atomic.js';
import { BATCH_SIZE, BatchRunner, type BatchResult } from './batch.js';
import { toSmtError, type Database } from './database.js';
import { describeFailure, withoutSecrets } from './failure.js';
import { explainDenied } from '../ledger/reader.js';
import { refreshQueries, restatementQueries } from '../ledger/refresh.js';
import { LedgerWriter } from '../ledger/writer.js';
import type { ExecutionContext } from './execution-context.js';
import { runOneOff } from './one-off.js';
import { beginFor, ledgerTransaction, RESET, ROLLBACK, senderFor } from './operations.js';
import { recover, type MoveFailure } from './recovery.js';
import { runRepeat } from './repeats.js';
import type { SessionRestore } from './resume.js';
import { StepwiseRun } from './stepwise.js';
import { ProgressMonitor, type RetryPolicy } from './progress-monitor.js';

export interface ExecutorOptions {
  provenance: Provenance;
  /** Placeholder to value. */
  secrets: ReadonlyMap<string, string>;
  /** All the placeholders of the environment, also those that have no value in this run. */
  placeholders: readonly string[];
  retryPolicy: RetryPolicy;
}

export interface CompletedMove {
  move: Move;
  durationMs: number;
}

export interface ExecutionResult {
  /** What committed, in order. */
  done: CompletedMove[];
  /** Set when the run stopped early. */
  failure: MoveFailure | null;
}

/** Asked before each move that cannot be rolled back whole. A problem stops the run there. */
export type StepwiseGuard = (move: Move) => Promise<Problem | null>;

/** Runs plans on a database whose lock the caller holds. Deployments and rehearsals both go through it. */
export class Executor {
  readonly writer: LedgerWriter;
  readonly #execution: ExecutionContext;
  #ledgerExists: boolean;
  #indexes = new Map<string, number>();
  #current: Move | undefined;

  constructor(
    readonly database: Database,
    private readonly ledger: LedgerState,
    { provenance, secrets, placeholders, retryPolicy }: ExecutorOptions,
  ) {
    const { session, runtime } = database;
    this.#ledgerExists = ledger.exists;
    this.writer = new LedgerWriter(session.ledgerSql, provenance, placeholders);
    this.#execution = {
      database,
      writer: this.writer,
      send: senderFor(runtime.dialectOf, secrets),
      secrets,
      monitor: new ProgressMonitor(database, retryPolicy),
      onStart: (move) => {
        this.#execution.monitor.started(move);
        this.#current = move;
        runtime.emit({ type: 'started', ...this.#eventOf(move) });
      },
    };
  }

  #eventOf(move: Move): MoveEvent {
    const { direction, name } = move;
    return { direction, name, index: this.#indexes.get(keyOfMove(move)) ?? 0, total: this.#indexes.size };
  }

  /** Writes to the ledger in a transaction of its own, and first creates the ledger if there is none. */
  async record(queries: Query[]): Promise<void> {
    const { session } = this.database;
    try {
      const all = this.#ledgerExists ? queries : [...(await this.writer.create()), ...queries];
      if (all.length > 0) await session.run(ledgerTransaction(all));
      this.#ledgerExists = true;
    } catch (error) {
      throw explainDenied(error, session, 'write');
    }
  }

  async execute(
    { stages, refresh = [], restated = [] }: Pick<Plan, 'stages'> & Partial<Pick<Plan, 'refresh' | 'restated'>>,
    restore?: SessionRestore,
    guard?: StepwiseGuard,
  ): Promise<ExecutionResult> {
    const moves = stages.flatMap((stage) => stage.moves);
    await this.database.connectSecondaries(moves.flatMap(({ migration }) => migration.database ?? []));
    await this.record(restated.flatMap((each) => restatementQueries(each, this.writer)));
    this.#indexes = new Map(moves.map((move, index) => [keyOfMove(move), index + 1]));
    const result = await this.#execution.monitor.during(() => this.#runStages(stages, restore, guard));
    // Last, so that a run that fails has replaced no stored down.
    if (!result.failure) await this.record(refresh.flatMap((change) => refreshQueries(change, this.writer)));
    return result;
  }

  /** A faster way for a scratch database to run atomic ups that are known to work. If one fails, none has run, and the result is false. */
  async tryAtOnce(moves: readonly Move[]): Promise<boolean> {
    try {
      await runInOneTrip(
        this.#execution,
        moves.filter((move) => move.direction === 'up'),
      );
      return true;
    } catch (error) {
      this.database.runtime.signal?.throwIfAborted();
      if (!(error instanceof OperationError) || error.server.kind === 'connection-lost') throw error;
      await this.database.session.run([ROLLBACK, RESET]);
      return false;
    }
  }

  /** Returns the problem if the script fails. */
  runOneOff(program: Program): Promise<Problem | null> {
    return this.#execution.monitor.during(() => runOneOff(this.#execution, program));
  }

  async #runStages(
    stages: readonly Stage[],
    restore: SessionRestore | undefined,
    guard?: StepwiseGuard,
  ): Promise<ExecutionResult> {
    const { database } = this;
    const firstEventId = this.ledger.lastEventId;
    const done: CompletedMove[] = [];
    const queue = stages.toReversed();
    const batches = stages.length > BATCH_SIZE ? new BatchRunner(this.#execution) : undefined;
    for (;;) {
      this.#current = undefined;
      const batch: BatchResult = batches ? await this.#runBatch(batches, queue, done) : { committed: 0 };
      if (batch.committed > 0 && !batch.failure) continue;
      const stage = queue.pop();
      if (!stage) return { done, failure: null };
      if (guard && stage.kind === 'stepwise') {
        const [move] = stage.moves;
        const problem = await guard(move).catch((error: unknown) => problemOf(toSmtError(error)));
        if (problem) return { done, failure: { problem, move } };
      }
      try {
        this.#complete(stage, await this.#runStage(stage, queue.length === 0, restore, batch.failure), done);
      } catch (error) {
        const kind = error instanceof OperationError ? error.server.kind : undefined;
        if (stage.kind === 'transaction' && stage.fallback && kind === 'needs-commit') {
          await database.session.run([ROLLBACK, RESET]);
          queue.push(...stage.fallback.toReversed());
          continue;
        }
        const move = this.#current ?? (stage.moves[0] as Move);
        const hasStarted = this.#current !== undefined || error instanceof OperationError;
        const stageFailure = {
          error,
          move,
          stage: stage.moves,
          hasStarted,
          done: done.map((each) => each.move),
          firstEventId,
        };
        const { durations, failure } = await recover(this.#execution, stageFailure);
        // After a lost connection, the ledger may show that this stage committed, and those that were sent with it.
        queue.push(stage);
        while (durations && durations.length > done.length && queue.length > 0)
          this.#complete(queue.pop() as Stage, durations.slice(done.length), done);
        if (failure) return { done: done.slice(0, durations?.length), failure: this.#withBlockers(failure) };
      }
    }
  }

  /** Takes the stages that commit off the end of the queue. */
  async #runBatch(batches: BatchRunner, queue: Stage[], done: CompletedMove[]): Promise<BatchResult> {
    const { session, runtime } = this.database;
    if (!session.reportsCommits || runtime.signal?.aborted) return { committed: 0 };
    return batches.run(queue.slice(-2 * BATCH_SIZE).toReversed(), (stage, durationMs) => {
      queue.pop();
      this.#complete(stage, [durationMs], done);
    });
  }

  #withBlockers(failure: MoveFailure): MoveFailure {
    const { blockers } = this.#execution.monitor;
    if (failure.server?.kind !== 'lock-timeout' || blockers === '') return failure;
    const detail = [failure.problem.detail, `Blocked by ${blockers}.`].filter(Boolean).join('\n');
    return { ...failure, problem: { ...failure.problem, detail } };
  }

  /**
   * Lets `work` run atomic moves in a transaction that is then rolled back, whatever happens. `run` gives
   * the failure of a move.
   */
  async tryOut<T>(
    moves: readonly Move[],
    work: (run: (move: Move) => Promise<MoveFailure | null>) => Promise<T>,
  ): Promise<T> {
    const { database } = this;
    const run = (move: Move): Promise<MoveFailure | null> =>
      runInside(this.#execution, move).then(
        () => null,
        (error: unknown) => {
          database.runtime.signal?.throwIfAborted();
          if (error instanceof OperationError && error.server.kind !== 'connection-lost')
            return {
              move,
              server: withoutSecrets(error),
              problem: describeFailure(error, move, false, database.runtime),
            };
          throw error;
        },
      );
    await database.session.run([beginFor(moves)]);
    try {
      return await work(run);
    } finally {
      await database.session.run([ROLLBACK, RESET]);
    }
  }

  async #runStage(
    stage: Stage,
    last: boolean,
    restore: SessionRestore | undefined,
    tried: BatchResult['failure'],
  ): Promise<number[]> {
    if (!tried) this.database.runtime.signal?.throwIfAborted();
    // A down that cannot run has no statements, and must not be treated as an empty down.
    const broken = stage.moves.map(problemOfMove).find(Boolean);
    if (broken) throw new SmtError(broken);
    if (stage.kind === 'transaction')
      return this.#execution.monitor.retrying(() => runAtomically(this.#execution, stage.moves, last), tried);
    const [move] = stage.moves;
    return [
      await (move.direction === 'repeat'
        ? runRepeat(this.#execution, move)
        : new StepwiseRun(this.#execution, move).run(restore)),
    ];
  }

  #complete(stage: Stage, durations: readonly number[], done: CompletedMove[]): void {
    for (const [index, move] of stage.moves.entries()) {
      const durationMs = durations[index] ?? 0;
      done.push({ move, durationMs });
      this.database.runtime.emit({ type: 'finished', ...this.#eventOf(move), durationMs });
    }
  }
}
