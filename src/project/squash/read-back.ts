import { refusal, SmtError } from '../../core/errors.js';
import type { Migration } from '../../core/migration.js';
import { readConfig } from '../config.js';
import type { ScriptSyntax } from '../expansion.js';
import type { Project } from '../project.js';
import { Repository, type ProjectScripts } from '../repository.js';
import { sourceOf } from '../source.js';
import { ChangedFiles, type FileChanges } from './changed-files.js';

type SyntaxOf = (database: string | undefined) => ScriptSyntax;

/** All that planning knows of the repository from this position on, except for that migration's own scripts. */
function outlineFrom({ migrations, repeatables }: ProjectScripts, position: number): string {
  return JSON.stringify([
    migrations
      .slice(position - 1)
      .map(({ name, sourceHash, downsHash, tests }, index) => [name, sourceHash, index > 0 && [downsHash, tests]]),
    repeatables.map(({ name, sourceHash }) => [name, sourceHash]),
  ]);
}

/** Reads the project as the changes would leave it, and gives the squash. Throws if anything after that would change. */
export async function readBack(
  project: Project,
  syntaxOf: SyntaxOf,
  changes: FileChanges,
  position: number,
): Promise<Migration> {
  const { cwd, settings, environment, variables } = project;
  const quiet = (): void => {};
  const before = await new Repository(project, syntaxOf, quiet).sources();
  const refuse = (reason: string): never => {
    const message = `smt would not read the project back as it is now${environment === null ? '' : ` in ${environment}`}.`;
    const next = [
      `If the layout would be taken for another, set \`layout: ${before.layout.name}\` in the config.`,
      'Every environment must have the same migrations up to the squash.',
    ];
    throw new SmtError(refusal('squash-unreadable', message, next, { detail: reason }));
  };
  let after: ProjectScripts;
  try {
    const files = new ChangedFiles(project.files, changes);
    const isListed = 'listed' in project.source;
    const config = isListed ? await readConfig(files, cwd, project.config.file ?? undefined) : project.config;
    const source = isListed ? sourceOf(config.migrations ?? [], config.folder) : project.source;
    after = await new Repository(
      { cwd, settings, environment, variables, files, config, source },
      syntaxOf,
      quiet,
    ).sources();
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    return refuse(error.message);
  }
  const squash = after.migrations[position - 1];
  if (!squash?.squashes || outlineFrom(before, position) !== outlineFrom(after, position))
    return refuse(
      'The migrations after the squash, or the repeatable scripts, would have other names, hashes or places.',
    );
  return squash;
}
