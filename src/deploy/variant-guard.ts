import { refusal, type Problem } from '../core/errors.js';
import type { Plan, Revert } from '../core/plan.js';
import { isUntouched } from '../core/unfinished.js';
import { listOf } from '../core/wording.js';
import type { Context } from '../engine/context.js';

/**
 * A database may have run every variant of a migration, or another database's. A different choice of files
 * is not a request to revert anything, so `allow-rollback` does not cover it.
 */
export function refuseOtherVariants({ project, repository, runtime }: Context, plan: Plan): Problem | null {
  const { variants } = repository;
  if (!plan.repository || !variants?.isUsed) return null;
  const { files } = project;
  const current = new Map(plan.repository.map(({ name, steps }) => [name, steps[0]?.up.file ?? '']));
  const taken = new Set(plan.repository.slice(0, plan.kept.length).map(({ name }) => name));
  const leftOut = [...variants.leftOut].map((path) => `/${files.label(path)}`);
  const own = [...current.values()].filter((file) => variants.isOwn(files.pathOf(file))).map((file) => `/${file}`);
  // The stored path may be relative to another folder.
  const isSame = (stored: string, path: string): boolean => stored.endsWith(path) || path.endsWith(stored);
  const isChosenDifferently = ({ name, migration: { steps } }: Revert): boolean =>
    steps.some(({ up }) => {
      const parts = up.file.split('/');
      const places = parts
        .map((_, index) => `/${parts.slice(0, index + 1).join('/')}`)
        .slice(Math.min(1, parts.length - 1));
      return (
        leftOut.some((path) => places.some((place) => isSame(place, path))) ||
        // Another variant's entry with the same text has taken its place.
        taken.has(name) ||
        (!current.has(name) && own.some((path) => isSame(`/${up.file}`, path)))
      );
    });
  const affected = plan.revert
    .filter(({ cause, migration }) => cause !== 'requested' && !isUntouched(migration, runtime.compile))
    .filter(isChosenDifferently)
    .reverse();
  const [first] = affected;
  if (!first) return null;

  const before = plan.kept.at(-1)?.name;
  const declared = affected.length === 1 && first.declaration;
  return refusal(
    'other-variants',
    `The database ran ${listOf(affected.map(({ migration }) => migration.steps[0]?.up.file ?? migration.name))}, and smt now chooses one variant of each migration, so the histories differ.`,
    [
      'To keep the history that the database has, put the line below in smt.yml. Every variant then runs, so list under `ignore` any new ones that must not run.',
      ...(declared
        ? [
            `Or, if the database needs nothing from ${current.get(first.name)}, insert this as its first line: ${declared}`,
          ]
        : []),
      `Or, where the data may be lost, run \`smt rollback ${before === undefined ? '--all' : `--to ${before}`}\`, and apply again.`,
    ],
    { config: 'variant: none' },
  );
}
