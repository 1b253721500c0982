import { createHash } from 'node:crypto';
import { relative, resolve, sep } from 'node:path';
import { Project } from '../project/project.js';
import { isWithinFolder, type Checkout } from './checkout.js';
import type { Inputs } from './inputs.js';

/** The project and environment that a run is about. */
export interface ProjectInfo {
  /** The same in every workflow that names the project in the same way. */
  projectId: string;
  /** Comments may carry this id too, whose paths start at the workspace. */
  workspaceId: string;
  label: string | undefined;
  /** Undefined when the config is invalid and no input names it. */
  environment: string | null | undefined;
  allowUnmerged: boolean;
  /** The environments that changes are promoted through, in order; none where nothing is promoted. */
  promotions: string[];
  /** Whether a change to this path can change the plan. */
  watches(path: string): boolean;
}

function within(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

export async function readProjectInfo(inputs: Inputs, { root }: Checkout): Promise<ProjectInfo> {
  const { options } = inputs;
  const { cwd, workspace, schema, shard } = options;
  // The jobs of a matrix must not overwrite each other's comments.
  const commentKey = [inputs.commentKey, schema, shard && `shard ${shard}`].filter(Boolean).join(', ') || undefined;
  const from = (start: string, path: string): string => relative(start, path).replaceAll(sep, '/') || '.';
  const shown = (path: string): string => from(root, path);
  const pathsIn = (folder: string): string[] =>
    [
      { given: options.config, usual: 'smt.yml' },
      { given: options.dir?.toString(), usual: 'migrations' },
    ].map(({ given, usual }) => resolve(given ? cwd : folder, given ?? usual));
  const idOf = (paths: string[]): string =>
    createHash('sha256')
      .update(JSON.stringify([paths, commentKey]))
      .digest('hex')
      .slice(0, 16);
  // The working directory is above the repository where the inputs themselves name the checkout's `path`.
  const folder = isWithinFolder(cwd, root) ? cwd : root;
  const named = pathsIn(folder).map(shown);
  // The command reports a broken config; this only needs enough to post the comment.
  const project = await Project.open({ ...options, root }).catch(() => null);
  const watched = project ? [...project.watchedPaths(), ...named.slice(0, 1)] : [...named, shown(folder)];
  return {
    projectId: idOf(named),
    workspaceId: idOf(pathsIn(cwd).map((path) => from(workspace, path))),
    label: commentKey ?? (options.config ? named[0] : folder === root ? undefined : shown(folder)),
    environment: project ? project.environment : options.env,
    promotions:
      project
        ?.environmentsInOrder()
        .filter((name) =>
          [...project.config.environments].some(
            ([other, { promotesFrom }]) => promotesFrom !== undefined && (other === name || promotesFrom === name),
          ),
        ) ?? [],
    allowUnmerged: project?.settings.allowUnmerged ?? false,
    // A changed path above a watched one is a submodule or a link.
    watches: (path) => watched.some((own) => within(path, own) || within(own, path)),
  };
}
