import type { Acceptance } from '../core/accepted-edits.js';
import { compileDown } from '../core/broken-downs.js';
import type { Explanation } from '../core/divergence.js';
import { diffText, type Edit } from '../core/edits.js';
import type { Problem } from '../core/errors.js';
import { filesOf, scriptsOf, type Script, type Step } from '../core/migration.js';
import { isAtomic, stepsToUndo, type DownMove, type UpMove } from '../core/move.js';
import type { Plan } from '../core/plan.js';
import { isAllOrNothing } from '../core/schedule.js';
import type { Context } from '../engine/context.js';
import type { Runtime } from '../engine/database.js';

export interface PlannedMove {
  name: string;
  hash: string;
  /** What runs, in order: the stored downs of a revert, the ups otherwise. */
  scripts: { file: string; sql: string }[];
  /** All the files that the migration is made of. */
  files: string[];
  /** Null is the main one. */
  database: string | null;
  /** Whether it commits as a whole. */
  transactional: boolean;
  /** Whether it resumes where an earlier run stopped. */
  resumed: boolean;
  /** Set if it sorts before a migration that is applied already. */
  late?: true;
  /** An `empty` down is a deliberate no-op; a `missing` one makes the migration irreversible. */
  down: 'present' | 'empty' | 'missing';
}

export interface PlannedRevert extends PlannedMove, Explanation {}

export interface PlannedRefresh {
  name: string;
  renamedFrom: string | null;
  downChanged: boolean;
  /** Set if its up is edited: only in `comments` or white space, or as a `replaces` line has `declared`. */
  upChanged?: Acceptance;
  /** How the ups differ, for a declared edit. */
  edits?: Edit[];
  down: PlannedMove['down'];
  files: string[];
}

export interface PlannedRepeat {
  name: string;
  /** `restore` runs an earlier text. `forget` runs nothing, and what the script made stays. */
  action: 'run' | 'restore' | 'forget';
  /** The diff from the current version; null if the text is the same. */
  diff: string | null;
  files: string[];
}

export interface PlanResult {
  environment: string | null;
  planId: string;
  latestCommon: string | null;
  /** The newest first. */
  revert: PlannedRevert[];
  apply: PlannedMove[];
  /** The repeatable scripts, which come last. */
  repeat: PlannedRepeat[];
  /** Changes to the ledger alone. */
  refresh: PlannedRefresh[];
  /** Whether one transaction holds the whole plan. */
  allOrNothing: boolean;
  /** Why the plan would be refused. */
  refusal: Problem | null;
}

const STARTS_WITH_WORD = /^(?:\s|--[^\n]*\n)*[a-z]/i;

function downOf(steps: readonly Step[], { compile, dialectOf }: Runtime): PlannedMove['down'] {
  if (steps.some(({ down }) => down === null)) return 'missing';
  const isPresent = (down: Script): boolean => {
    // A long plan would otherwise split all its downs only for this.
    if (dialectOf(down.database).isSimple?.(down) && STARTS_WITH_WORD.test(down.text)) return true;
    const { statements, problem } = compileDown(down, compile);
    return problem !== undefined || statements.length > 0;
  };
  return steps.some(({ down }) => down && isPresent(down)) ? 'present' : 'empty';
}

export function reportPlan({ project, runtime }: Context, plan: Plan, refusal: Problem | null): PlanResult {
  const planned = (move: UpMove | DownMove): PlannedMove => ({
    name: move.name,
    hash: move.migration.hash,
    scripts: move.parts.map(({ program: { script } }) => ({ file: script.file, sql: script.text })),
    files: filesOf(scriptsOf(move.migration.steps)),
    database: move.migration.database ?? null,
    transactional: isAtomic(move),
    resumed: move.resumed,
    ...(move.direction === 'up' && plan.late.includes(move.migration) && { late: true }),
    down: downOf(move.direction === 'up' ? move.migration.steps : stepsToUndo(move.migration), runtime),
  });
  const lastKept = plan.kept.at(-1);
  return {
    environment: project.environment,
    planId: plan.id,
    latestCommon: plan.refresh.find(({ entry }) => entry === lastKept)?.migration.name ?? lastKept?.name ?? null,
    revert: plan.revert.map((move) => ({
      ...planned(move),
      cause: move.cause,
      edits: move.edits,
      ...(move.declaration && { declaration: move.declaration }),
    })),
    apply: plan.apply.map(planned),
    repeat: plan.repeat.map(({ name, action, migration: { previous }, parts }) => {
      const script = parts[0]?.program.script;
      const changed = script && script.text !== previous?.text;
      const diff = changed ? diffText(previous?.text ?? '', script.text, script.file).diff : null;
      return { name, action, diff, files: filesOf([script ?? previous ?? []].flat()) };
    }),
    refresh: plan.refresh.map(({ entry, migration, edit }) => ({
      name: migration.name,
      renamedFrom: entry.name === migration.name ? null : entry.name,
      downChanged: entry.downsHash !== migration.downsHash,
      ...(edit && { upChanged: edit.acceptance }),
      ...(edit?.acceptance === 'declared' && { edits: edit.edits }),
      down: downOf(migration.steps, runtime),
      files: filesOf(scriptsOf(migration.steps)),
    })),
    allOrNothing: isAllOrNothing(plan.stages),
    refusal,
  };
}
