import { SmtError, type Problem } from '../core/errors.js';
import type { Context } from '../engine/context.js';
import { Scratch, type ScratchScripts } from './scratch.js';

const PROGRESS_EVERY_MS = 5000;

export interface HistoryRun {
  engine: string | null;
  /** Why it ended early. */
  stopped?: Problem;
}

/** Gives `run` an empty scratch database for the `pending` programs. An error in it ends the run, and is not thrown. */
export async function runOnEmptyScratch(
  context: Context,
  pending: ScratchScripts['pending'],
  run: (scratch: Scratch) => Promise<Problem | undefined>,
): Promise<HistoryRun> {
  const scratch = new Scratch(context, { history: [], pending, target: undefined });
  let stopped: Problem | undefined;
  try {
    stopped = await run(scratch);
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    stopped = error.problem;
  } finally {
    await scratch.close();
  }
  const { fallback, engine } = scratch;
  if (fallback) context.runtime.emit({ type: 'warning', message: `${fallback.reason} ${fallback.advice}` });
  return { engine, stopped };
}

/** Gives a function that reports progress, at most once in `PROGRESS_EVERY_MS`. */
export function throttledProgress({ runtime }: Context): (message: string) => void {
  let reportedAt = Date.now();
  return (message) => {
    if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
    runtime.emit({ type: 'progress', message });
    reportedAt = Date.now();
  };
}
