import type { Context } from '../../engine/context.js';
import type { ProjectScripts } from '../../project/repository.js';
import { compileSteps } from '../../core/broken-downs.js';
import { runOnEmptyScratch, throttledProgress, type HistoryRun } from '../history-run.js';
import { withoutSecondaryScripts } from '../secondary-databases.js';
import type { Draft } from './draft.js';
import { applyAndDraft, styleOf, type DownRequest } from './sequence.js';

/** Builds the history once on an empty scratch database, and drafts downs on the way. */
export async function draftHistory(
  context: Context,
  scripts: ProjectScripts,
  requests: ReadonlyMap<string, DownRequest>,
): Promise<HistoryRun & { drafts: Draft[] }> {
  const { compile, emit } = context.runtime;
  const last = scripts.migrations.findLastIndex(({ name }) => requests.has(name));
  const all = scripts.migrations
    .slice(0, last + 1)
    .map((migration) => withoutSecondaryScripts({ ...migration, tests: [] }));
  const first = all.findIndex(({ name }) => requests.has(name));
  const pending = all.flatMap(({ steps }) => compileSteps(steps, compile));
  const drafts: Draft[] = [];
  const progress = throttledProgress(context);
  const onDraft = (draft: Draft): boolean => {
    drafts.push(draft);
    progress(`Derived ${drafts.length} of ${requests.size} down-scripts.`);
    return true;
  };
  const run = await runOnEmptyScratch(context, pending, async (scratch) => {
    const reset = (): Promise<void> => scratch.rebuild(all.slice(0, first));
    const style = await styleOf(context, scripts);
    await reset();
    const stopped = await applyAndDraft(scratch, { reset, migrations: all.slice(first), requests, style, onDraft });
    for (const message of scratch.session.notes ?? []) emit({ type: 'warning', message });
    return stopped ?? undefined;
  });
  context.runtime.signal?.throwIfAborted();
  return { ...run, drafts };
}
