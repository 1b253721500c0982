import type { TableLock } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import type { TransactionMode } from '../core/schedule.js';
import type { Schema } from '../core/schema/model.js';
import type { MoveFailure } from '../engine/recovery.js';
import { throwIfScratchDiffers } from './blame.js';
import { measured } from './copy/measure.js';
import type { FindingMap } from './hazards.js';
import { Observations } from './observations.js';
import type { Scratch } from './scratch.js';
import { TargetOnly } from './target-only.js';
import type { RehearsalInput } from './work.js';

/** What running the plan on the scratch database showed. */
export interface PlanRun {
  /** The move that failed, if its own script is the cause. */
  failure: MoveFailure | null;
  before: Schema;
  /** After a failure, the same as before. */
  after: Schema;
  findings: FindingMap;
  locks: TableLock[];
  targetOnly: TargetOnly;
}

async function runEach(
  scratch: Scratch,
  moves: readonly Move[],
  transaction: TransactionMode,
  between: () => Promise<void>,
): Promise<MoveFailure | null> {
  for (const [index, move] of moves.entries()) {
    if (index > 0) await between();
    const failure = await scratch.run([move], transaction);
    if (failure) return failure;
  }
  return null;
}

/** `between` is only for moves that each commit by themselves. It runs between them, and is not observed. */
export async function runPlan(
  scratch: Scratch,
  moves: readonly Move[],
  transaction: TransactionMode,
  before: Schema,
  target: RehearsalInput['target'],
  between?: () => Promise<void>,
): Promise<PlanRun> {
  const { session } = scratch;
  const seen = new Observations();
  const watch = await session.watch?.(before, seen.add);
  const failure = await measured(scratch, moves, () =>
    between
      ? runEach(scratch, moves, transaction, () => watch?.without?.(between) ?? between())
      : scratch.run(moves, transaction),
  );
  await watch?.stop();
  const targetOnly = new TargetOnly(target?.live, before, scratch.runtime.dialect);
  if (failure && target)
    await throwIfScratchDiffers(failure, scratch, { before, targetOnly, target: target.database.session });
  const after = failure ? before : await session.readSchema();
  return { failure, before, after, findings: seen.findings, locks: seen.locks, targetOnly };
}
