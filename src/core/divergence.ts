import { declarationOf } from './accepted-edits.js';
import type { ChainedMigration } from './chain.js';
import { editsBetween, type Edit } from './edits.js';
import { refusal, type Location, type Problem } from './errors.js';
import type { StoredMigration } from './ledger.js';
import { upsOf } from './migration.js';
import type { Compiler } from './program.js';
import { isSameCode } from './same-code.js';
import { count, listOf, namesOf } from './wording.js';

/** Why a migration is reverted. */
export type RevertCause =
  | 'edited'
  /** Only its comments or white space were edited. That alone reverts nothing. */
  | 'reworded'
  /** Its files are the same, and the environment transforms them differently. */
  | 'transformed'
  | 'removed'
  /** It is now set to run on another database. */
  | 'moved'
  /** Another migration now sorts before it. */
  | 'displaced'
  /** It is unchanged, and comes after one that is reverted. */
  | 'follows'
  /** It comes after the migration that the command is to stop at. */
  | 'requested'
  | 'unfinished';

export interface Explanation {
  cause: RevertCause;
  /** How the repository's ups differ from those that were applied. */
  edits: Edit[];
  /** For an edit: the line that accepts it without a revert. */
  declaration?: string;
}

/** `current` is the repository's migration of the same name. `first` is set where the two chains begin to differ. */
export function explain(
  stored: StoredMigration,
  current: ChainedMigration | undefined,
  first: boolean,
  compile: Compiler,
): Explanation {
  if (!current) return { cause: 'removed', edits: [] };
  const edits = editsBetween(stored.steps, current.steps);
  if (first && current.position !== stored.position) return { cause: 'displaced', edits };
  if (stored.database !== current.database) return { cause: 'moved', edits };
  if (edits.length > 0 && stored.state === 'applied' && isSameCode(upsOf(stored.steps), upsOf(current.steps), compile))
    return { cause: 'reworded', edits };
  if (edits.length > 0 && current.sourceHash === stored.sourceHash && !current.squashes)
    return { cause: 'transformed', edits };
  if (edits.length > 0)
    return {
      cause: 'edited',
      edits,
      ...(stored.state === 'applied' && { declaration: declarationOf(stored, current, compile) }),
    };
  if (stored.state !== 'applied') return { cause: 'unfinished', edits };
  return { cause: current.hash === stored.hash ? 'requested' : 'follows', edits };
}

export interface Divergence extends Explanation {
  /** The oldest first. */
  reverted: [StoredMigration, ...StoredMigration[]];
  /** The repository's migrations that were inserted before the first of them. */
  mergedBefore: ChainedMigration[];
  /** For each of them that is edited, where to add which line. */
  declarations: { location: Location; text: string }[];
  /** The applied migration that sorts last. */
  newest: string | undefined;
}

const MOST_DECLARATIONS = 10;

function adviceToDeclare({ declarations }: Divergence): string[] {
  return declarations
    .slice(0, MOST_DECLARATIONS)
    .map(
      ({ location, text }) =>
        `Or, to accept the edit without running it, insert this as line ${location.line} of ${location.file}: ${text}`,
    );
}

function describeCause(divergence: Divergence): { message: string; next: string[] } {
  const { cause, edits, reverted, mergedBefore } = divergence;
  const [{ name }] = reverted;
  const files = listOf(edits.map((edit) => edit.file));
  switch (cause) {
    case 'edited':
      return {
        message: `${files} was edited after ${name} was applied.`,
        next: [
          'Undo the edit, and put the change in a new migration (`smt new NAME`).',
          ...adviceToDeclare(divergence),
        ],
      };
    case 'transformed':
      return {
        message: `${files} is unchanged, but is now transformed differently than when ${name} was applied.`,
        next: ['Check that the environment is the right one, and restore its `replace` and `transform` settings.'],
      };
    case 'displaced':
      return {
        message: `${namesOf(mergedBefore) || 'Another migration'} ${mergedBefore.length > 1 ? 'were' : 'was'} merged in before ${name}, which is already applied.`,
        next: [
          `Renumber ${namesOf(mergedBefore) || 'it'} to come after ${divergence.newest}. Nothing is reverted then.`,
          'Or set `out-of-order: apply` to apply it as it is. Nothing is reverted then either.',
        ],
      };
    case 'moved':
      return {
        message: `${name} is now set to run on another database than the one that it was applied to.`,
        next: ['Undo that, and write a new migration for the other one.'],
      };
    case 'removed':
      return {
        message: `${name} is applied, but is not in the repository.`,
        next: ['If this checkout is behind, update it. If the migration was deleted by mistake, restore it.'],
      };
    case 'unfinished':
      return { message: `${name} is unfinished, and has to be reverted before anything else.`, next: [] };
    default:
      return { message: `The database is already beyond the chosen migration: ${name} is applied.`, next: [] };
  }
}

/** Says why the repository and the database differ, and how to continue without reverting. */
export function describeDivergence(divergence: Divergence): Pick<Problem, 'message' | 'location' | 'diff' | 'next'> {
  const { message, next } = describeCause(divergence);
  const [edit] = divergence.edits;
  const inserted = divergence.cause === 'displaced' ? divergence.mergedBefore[0]?.steps[0]?.up : undefined;
  const place = inserted ?? edit;
  return {
    message,
    location: place && { file: place.file, line: place.line },
    diff: divergence.edits.map(({ diff }) => diff).join('\n') || undefined,
    next,
  };
}

export function refuseDivergence(divergence: Divergence): Problem {
  const { message, next, ...shown } = describeDivergence(divergence);
  const { reverted } = divergence;
  const what = reverted.length > 1 ? `${count(reverted.length, 'migration')} (${namesOf(reverted)})` : reverted[0].name;
  const allow = `\`--allow-rollback\` (\`allow-rollback: true\`) to revert ${what} with the stored down-scripts`;
  const allowAdvice = `${next.length > 0 ? 'Or pass' : 'Pass'} ${allow}. Data that they drop is lost.`;
  return refusal('rollback-not-allowed', message, [...next, allowAdvice], shown);
}
