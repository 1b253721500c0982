import type { ChainedMigration } from '../../core/chain.js';
import type { Problem } from '../../core/errors.js';
import type { Step } from '../../core/migration.js';
import type { Schema } from '../../core/schema/model.js';
import type { Context } from '../../engine/context.js';
import type { ProjectScripts } from '../../project/repository.js';
import { proveDown, runUpOn, withRowsProof } from '../downs.js';
import { proveRows } from '../rows/round-trip.js';
import type { Scratch } from '../scratch.js';
import { draftDown, isWrong, proveDraft, type DownStyle, type Draft } from './draft.js';
import { PlaceholderRestorer } from './placeholders.js';

/** Which downs of a migration to write. */
export interface DownRequest {
  steps(step: Step): boolean;
  /** Set if the downs that it has are kept unless they are wrong. */
  onlyIfWrong?: boolean;
}

export interface DraftSequence {
  /** Takes the scratch database back to where the sequence began. */
  reset(): Promise<void>;
  migrations: readonly ChainedMigration[];
  /** By the migration's name. The others only run. */
  requests: ReadonlyMap<string, DownRequest>;
  style: DownStyle;
  /** Gives false to end the sequence. */
  onDraft(draft: Draft): boolean;
}

export async function styleOf(
  { project, repository }: Context,
  { layout, migrations }: Pick<ProjectScripts, 'layout' | 'migrations'>,
): Promise<DownStyle> {
  return {
    files: project.files,
    layout,
    variants: repository.variants,
    placeholders: new PlaceholderRestorer(project, await repository.transformation(), migrations),
    steps: migrations.flatMap(({ steps }) => steps),
  };
}

/** Applies migrations one after the other, and derives and proves the downs that were requested. An up's failure ends it. */
export async function applyAndDraft(
  scratch: Scratch,
  { reset, migrations, requests, style, onDraft }: DraftSequence,
): Promise<Problem | null> {
  const up = runUpOn(scratch);
  const last = migrations.findLastIndex(({ name }) => requests.has(name));
  let known: Schema | undefined;
  for (const [index, migration] of migrations.slice(0, last + 1).entries()) {
    const request = requests.get(migration.name);
    if (!request) {
      const problem = await up(migration);
      if (problem) return problem;
      known = undefined;
      continue;
    }
    const before = known ?? (await scratch.session.readSchema());
    const ownRows = request.onlyIfWrong ? await proveRows(scratch, migration, before, true) : undefined;
    const draft = await draftDown(scratch, migration, before, style, request.steps);
    const problem = await up(migration);
    if (problem) return problem;
    const after = (known = await scratch.session.readSchema());
    const rebuild = (): Promise<void> => reset().then(() => scratch.replay(migrations.slice(0, index + 1)));

    if (ownRows) {
      const own = await proveDown(scratch, migration, before, after);
      if (await own.needsRebuild?.()) await rebuild();
      if (!isWrong(withRowsProof(own.proof, ownRows))) continue;
    }
    const proved = await proveDraft(scratch, draft, before, after);
    if (!onDraft(proved.draft)) break;
    if (index < last && (await proved.needsRebuild?.())) await rebuild();
  }
  return null;
}
