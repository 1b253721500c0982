import { compileSteps } from '../core/broken-downs.js';
import { programsOf } from '../core/move.js';
import { firstRun } from '../core/repeatables.js';
import type { Context } from '../engine/context.js';
import type { ProjectScripts } from '../project/repository.js';
import { applyAndProve, runUpOn, type DownProof } from './downs.js';
import { runOnEmptyScratch, throttledProgress, type HistoryRun } from './history-run.js';
import { notShown } from './limits.js';
import { withoutSecondaryScripts } from './secondary-databases.js';

/** Applies a whole history on an empty scratch database, and proves every down. */
export async function proveHistory(
  context: Context,
  scripts: ProjectScripts,
): Promise<HistoryRun & { proofs: DownProof[] }> {
  const { compile, emit } = context.runtime;
  const migrations = scripts.migrations.map(withoutSecondaryScripts);
  const repeats = firstRun(scripts.repeatables, migrations.length, compile);
  const pending = [
    ...migrations.flatMap(({ steps, tests }) => [...compileSteps(steps, compile), ...tests.map(compile)]),
    ...repeats.flatMap(programsOf),
  ];
  const proofs: DownProof[] = [];
  const progress = throttledProgress(context);
  const onProof = (proof: DownProof): void => {
    proofs.push(proof);
    progress(`Checked ${proofs.length} of ${migrations.length} down-scripts.`);
  };
  const run = await runOnEmptyScratch(context, pending, async (scratch) => {
    await scratch.rebuild([]);
    const sequence = {
      reset: () => scratch.rebuild([]),
      migrations,
      up: runUpOn(scratch),
      onProof,
      keep: repeats.length > 0,
      quick: true,
    };
    const stopped = (await applyAndProve(scratch, sequence)) ?? (await scratch.run(repeats))?.problem;
    const { notes = [], unproved } = scratch.session;
    const leftOut = unproved?.size ? notShown(scratch, new Set(pending.map(({ script }) => script))) : [];
    for (const message of [...notes, ...leftOut]) emit({ type: 'warning', message });
    return stopped;
  });
  return { ...run, proofs };
}
