import { SmtError, type Problem } from '../../core/errors.js';
import type { Context } from '../../engine/context.js';
import type { ProjectScripts } from '../../project/repository.js';
import { compileSteps } from '../../core/broken-downs.js';
import { Scratch } from '../scratch.js';
import { withoutSecondaryScripts } from '../secondary-databases.js';
import type { Draft } from './draft.js';
import { applyAndDraft, styleOf, type DownRequest } from './sequence.js';

const PROGRESS_EVERY_MS = 5000;

/** Builds the history once on an empty scratch database, and drafts downs on the way. `stopped` is why it ended early. */
export async function draftHistory(
  context: Context,
  scripts: ProjectScripts,
  requests: ReadonlyMap<string, DownRequest>,
): Promise<{ engine: string | null; drafts: Draft[]; stopped?: Problem }> {
  const { compile, emit } = context.runtime;
  const last = scripts.migrations.findLastIndex(({ name }) => requests.has(name));
  const all = scripts.migrations
    .slice(0, last + 1)
    .map((migration) => withoutSecondaryScripts({ ...migration, tests: [] }));
  const first = all.findIndex(({ name }) => requests.has(name));
  const pending = all.flatMap(({ steps }) => compileSteps(steps, compile));
  const scratch = new Scratch(context, { history: [], pending, target: undefined });
  const reset = (): Promise<void> => scratch.rebuild(all.slice(0, first));
  const drafts: Draft[] = [];
  let saidAt = Date.now();
  const onDraft = (draft: Draft): boolean => {
    drafts.push(draft);
    if (Date.now() - saidAt < PROGRESS_EVERY_MS) return true;
    emit({ type: 'progress', message: `Derived ${drafts.length} of ${requests.size} down-scripts.` });
    saidAt = Date.now();
    return true;
  };
  let stopped: Problem | undefined;
  try {
    const style = await styleOf(context, scripts);
    await reset();
    stopped =
      (await applyAndDraft(scratch, { reset, migrations: all.slice(first), requests, style, onDraft })) ?? undefined;
    for (const message of scratch.session.notes ?? []) emit({ type: 'warning', message });
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    stopped = error.problem;
  } finally {
    await scratch.close();
  }
  context.runtime.signal?.throwIfAborted();
  if (scratch.fallback) emit({ type: 'warning', message: `${scratch.fallback.reason} ${scratch.fallback.advice}` });
  return { engine: scratch.engine, drafts, stopped };
}
