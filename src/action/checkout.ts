import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { headCommitAt, originUrl } from '../project/git.js';
import { Project } from '../project/project.js';
import type { Inputs } from './inputs.js';
import type { Trigger } from './trigger.js';

export function isWithinFolder(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return !isAbsolute(steps) && steps.split(sep)[0] !== '..';
}

/** The folders from `path` up to the workspace, the nearest first. */
function foldersUp(path: string, workspace: string): string[] {
  if (!isWithinFolder(path, workspace)) return [];
  return relative(workspace, path) === '' ? [path] : [path, ...foldersUp(dirname(path), workspace)];
}

/** A submodule has a `.git` file, and is part of the repository above it. Without git, checkout leaves no `.git`. */
function rootAmong(folders: readonly string[]): string | undefined {
  const marked = (name: string): string[] => folders.filter((folder) => existsSync(join(folder, name)));
  const repositories = marked('.git');
  return (
    repositories.find((folder) => statSync(join(folder, '.git')).isDirectory()) ??
    repositories.at(-1) ??
    marked('.github').at(-1)
  );
}

/** Where the migrations may be, the most exact place first. */
async function projectPaths({ options }: Inputs): Promise<string[]> {
  // The command reports a broken config.
  const project = await Project.open(options).catch(() => null);
  const watched = project?.watchedPaths().map((label) => project.files.pathOf(label)) ?? [];
  const named = [options.dir, options.config, '.'].flat().flatMap((path) => (path ? resolve(options.cwd, path) : []));
  return [...watched, ...named];
}

/** The files that the job checked out. They need not be the event's commit, nor start at the workspace. */
export class Checkout {
  private constructor(
    /** The top folder of the repository that holds the migrations. */
    readonly folder: string,
    /** Where paths start: the repository, or the workspace if the repository is not the workflow's. */
    readonly root: string,
    /** Undefined where there is no git. */
    readonly head: string | undefined,
    /** False for another repository than the workflow's, to which the workflow's pull requests do not apply. */
    readonly isOwn: boolean,
    /** The `path` of the checkout step. */
    readonly path: string,
  ) {}

  static async find(inputs: Inputs, { repository, origin, server }: Trigger): Promise<Checkout> {
    const { workspace } = inputs.options;
    const roots = (await projectPaths(inputs)).map((path) => rootAmong(foldersUp(path, workspace)));
    const folder = roots.find((root) => root !== undefined) ?? workspace;
    const hasGit = existsSync(join(folder, '.git'));
    const [head, url] = hasGit ? await Promise.all([headCommitAt(folder), originUrl(folder)]) : [];
    const [, host, name] =
      /^(?:\w+:\/\/)?(?:.*@)?([^/:]+)(?::\d+)?[/:]([^/]+\/[^/]+?)(?:\.git)?$/.exec(url ?? '') ?? [];
    const isOwn =
      host !== new URL(server).hostname ||
      [repository, origin].some((own) => own?.toLowerCase() === name?.toLowerCase());
    const root = isOwn ? folder : workspace;
    return new Checkout(folder, root, head, isOwn, relative(workspace, root).replaceAll(sep, '/'));
  }

  /** A ledger may hold a path that starts at the workspace. This returns it as GitHub knows it. */
  repositoryPath(file: string): string {
    const prefixed = file.startsWith(`${this.path}/`) && this.path !== '' && !existsSync(join(this.root, this.path));
    return prefixed ? file.slice(this.path.length + 1) : file;
  }

  /** Git's id for the content of a file, or null if there is no such file. */
  blobId(file: string): string | null {
    const path = join(this.root, file);
    if (!existsSync(path) || !statSync(path).isFile()) return null;
    const bytes = readFileSync(path);
    return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  }
}
