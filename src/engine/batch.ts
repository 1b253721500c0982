import { problemOfMove, type Move } from '../core/move.js';
import type { Stage } from '../core/schedule.js';
import type { Operation } from '../dialects/dialect.js';
import { openTransactionOf } from './atomic.js';
import type { ExecutionContext } from './execution-context.js';

/** Bounds what can still commit after a signal. A run of no more stages than this is sent one stage at a time. */
export const BATCH_SIZE = 20;

export interface BatchResult {
  /** How many of the stages committed. */
  committed: number;
  /** What stopped the stage after those. */
  failure?: { error: unknown };
}

/** A stage's transaction, except for its commit. */
interface Transaction {
  stage: Stage;
  move: Move;
  operations: Operation[];
}

function upOf(stage: Stage): Move | undefined {
  const [move, other] = stage.moves;
  const isPlain = stage.kind === 'transaction' && !stage.fallback && !other;
  return isPlain && move?.direction === 'up' && !problemOfMove(move) ? move : undefined;
}

/** Sends stages in one round trip, each as a transaction of its own. After an error the server skips the rest. */
export class BatchRunner {
  /** Built while the server ran the last batch. */
  #next: Transaction[] = [];

  constructor(private readonly execution: ExecutionContext) {}

  /** A script that cannot be sent, as for a secret that does not fit, ends the batch. It then fails in its own turn. */
  #build(stages: readonly Stage[]): Transaction[] {
    const batch: Transaction[] = [];
    for (const stage of stages.slice(0, BATCH_SIZE)) {
      const move = upOf(stage);
      try {
        const operations = move && openTransactionOf(this.execution, move);
        if (!move || !operations) break;
        batch.push({ stage, move, operations });
      } catch {
        break;
      }
    }
    return batch;
  }

  /** Runs the first of the stages that are left. It sends nothing if that one must run alone. */
  async run(stages: readonly Stage[], onCommit: (stage: Stage, durationMs: number) => void): Promise<BatchResult> {
    const { execution } = this;
    const batch = this.#next[0]?.stage === stages[0] ? this.#next : this.#build(stages);
    const listenerErrors: unknown[] = [];
    let committed = 0;
    if (!batch[0]) return { committed };
    let start = Date.now();

    const advance = (): void => {
      const { stage } = batch[committed] as Transaction;
      const durationMs = Date.now() - start;
      start += durationMs;
      const next = batch[++committed];
      // This runs inside the driver, where nothing may throw.
      try {
        onCommit(stage, durationMs);
        if (next) execution.onStart(next.move);
      } catch (error) {
        listenerErrors.push(error);
      }
    };
    // The last one waits for the end of the round trip, so that any failure belongs to a stage that was sent.
    const commitOf = (index: number): Operation => ({
      kind: 'commit',
      deferred: index < stages.length - 1,
      onDone: () => void (index < batch.length - 1 && advance()),
    });

    execution.onStart(batch[0].move);
    const sent = execution.database.session.run(
      batch.flatMap(({ operations }, index) => [...operations, commitOf(index)]),
    );
    this.#next = this.#build(stages.slice(batch.length));
    const failure = await sent.then(
      () => void advance(),
      (error: unknown) => ({ error }),
    );
    if (listenerErrors.length > 0 && !failure) throw listenerErrors[0];
    return { committed, failure };
  }
}
