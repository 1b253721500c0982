import { basename } from 'node:path';
import type { ChainedMigration } from '../../core/chain.js';
import { refusal, SmtError, usageError } from '../../core/errors.js';
import { countThrough, type Migration } from '../../core/migration.js';
import { isRetired } from '../../core/retired.js';
import { chainWithSquash } from '../../core/squash.js';
import { listOf } from '../../core/wording.js';
import type { DiscoveredScripts } from '../../project/discovered.js';
import { uncommittedFiles } from '../../project/git.js';
import type { Project } from '../../project/project.js';
import type { FileChanges } from '../../project/squash/changed-files.js';
import { loadTransformation } from '../../project/transformations.js';
import type { Environment } from './work.js';

function refuse(code: string, message: string, next: string | string[]): never {
  throw new SmtError(refusal(code, message, next));
}

/** The migrations up to `to`, untransformed, and the last of them in its place in the chain. */
export function migrationsToSquash(
  projects: readonly Project[],
  found: DiscoveredScripts,
  to: string,
): { old: Migration[]; last: ChainedMigration } {
  if (projects.some(({ source }) => 'built' in source))
    throw usageError('bad-option', 'These migrations are built in code.', 'Only migrations in files can be squashed.');
  if (projects.some(({ settings }) => settings.initMigration))
    refuse(
      'squash-retired',
      'A squash must build an empty database, and `init-migration` covers migrations that were removed.',
      [
        'Restore them from version control, remove `init-migration` from the config, and run this again. No database needs a change for that.',
      ],
    );
  const live = chainWithSquash(found.migrations, String).filter((migration) => !isRetired(migration));
  const chosen = live.slice(0, countThrough(live, to, 'in the repository'));
  if (chosen.length < 2)
    throw usageError(
      'bad-option',
      `${to} is the first migration, so there is nothing to squash.`,
      'Give `--to` a later one.',
    );
  const at = chosen.findIndex(({ database }) => database !== undefined);
  if (at !== -1)
    refuse(
      'squash-databases',
      `${chosen[at]?.name} runs on the database ${chosen[at]?.database}, and a squash runs only on the main one.`,
      at > 1
        ? `Squash the migrations before it, with \`--to ${chosen[at - 1]?.name}\`.`
        : 'Retire old migrations with `init-migration` instead.',
    );
  const old = chosen.map(({ name, steps, tests }) => ({ name, steps, tests }));
  return { old, last: chosen.at(-1) as ChainedMigration };
}

/** The first project must have its variables. For the others, a word takes the place of one that is not set. */
export function environmentsOf(projects: readonly [Project, ...Project[]]): Promise<[Environment, ...Environment[]]> {
  const load = async (
    { environment, settings, config, files, variables }: Project,
    index: number,
  ): Promise<Environment> => {
    const lenient = new Proxy({}, { get: (_, name) => variables[String(name)] || 'smt_unset_variable' });
    const transform = await loadTransformation(settings, config.folder, files, index === 0 ? variables : lenient);
    return { name: environment, settings, transform };
  };
  return Promise.all(projects.map(load)) as Promise<[Environment, ...Environment[]]>;
}

/** A database that has only some of the migrations needs the old files, so they must be in a commit. */
export async function refuseUncommitted(
  { cwd, files }: Project,
  { removed }: FileChanges,
  replaced: string,
): Promise<void> {
  const isReplaced = (path: string): boolean =>
    (removed.has(path) || path === replaced) && !basename(path).startsWith('.');
  const lost = (await uncommittedFiles(cwd)).filter(isReplaced);
  if (lost.length > 0)
    refuse(
      'squash-uncommitted',
      `The squash would replace changes that are not committed: ${listOf(lost.map((path) => files.label(path)))}.`,
      'Commit and deploy them first (`git add -f` adds an ignored file), or squash to an earlier migration.',
    );
}
