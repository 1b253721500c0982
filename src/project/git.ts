import { resolve as resolvePath } from 'node:path';
import type { Ancestry } from '../core/ledger.js';

async function git(cwd: string, ...args: string[]): Promise<{ code: unknown; text: string }> {
  const { execFile } = await import('node:child_process');
  return new Promise((resolve) => {
    execFile('git', args, { cwd, timeout: 20_000 }, (error, stdout) =>
      resolve({ code: error ? error.code : 0, text: stdout.trim() }),
    );
  });
}

async function gitOutput(cwd: string, ...args: string[]): Promise<string | undefined> {
  const { code, text } = await git(cwd, ...args);
  return code === 0 ? text : undefined;
}

export function headCommit(cwd: string): Promise<string | undefined> {
  return gitOutput(cwd, 'rev-parse', '--verify', '--quiet', 'HEAD');
}

/** In a container job the checkout belongs to another user, and git reads it only where its folder is named. */
export function headCommitAt(root: string): Promise<string | undefined> {
  return gitOutput(root, '--git-dir=.git', 'rev-parse', '--verify', '--quiet', 'HEAD');
}

export function originUrl(root: string): Promise<string | undefined> {
  return gitOutput(root, 'config', '--file', '.git/config', 'remote.origin.url');
}

export function repositoryRoot(cwd: string): Promise<string | undefined> {
  return gitOutput(cwd, 'rev-parse', '--show-toplevel');
}

/** The files that differ from HEAD or are not tracked, ignored ones too. Outside a repository there are none. */
export async function uncommittedFiles(cwd: string): Promise<string[]> {
  const top = resolvePath(cwd, (await gitOutput(cwd, 'rev-parse', '--show-cdup')) ?? '');
  const changed = await gitOutput(top, 'diff', '--name-only', '--no-renames', '-z', 'HEAD', '--');
  const untracked = await gitOutput(top, 'ls-files', '--others', '--exclude-standard', '-z');
  const ignored = await gitOutput(top, 'ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z');
  return [changed, untracked, ignored]
    .flatMap((list) => list?.split('\0').filter(Boolean) ?? [])
    .map((path) => resolvePath(top, path));
}

export async function defaultBranch(cwd: string): Promise<string | undefined> {
  return (await gitOutput(cwd, 'symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD'))?.replace(
    /^origin\//,
    '',
  );
}

/** A commit names its parents even in a shallow clone that lacks them. */
async function parentsOf(cwd: string, commit: string): Promise<string[]> {
  const [header = ''] = (await gitOutput(cwd, 'cat-file', 'commit', commit))?.split('\n\n') ?? [];
  return header.match(/(?<=^parent )\w+/gm) ?? [];
}

/** How `head` is related to `base`. A shallow clone can prove ancestry, but not the lack of it. */
export async function ancestryByGit(cwd: string, base: string, head: string): Promise<Ancestry> {
  if (![base, head].every((commit) => /^[\da-f]{7,64}$/i.test(commit))) return 'unknown';
  const forward = await git(cwd, 'merge-base', '--is-ancestor', base, head);
  if (forward.code === 0 || (await parentsOf(cwd, head)).includes(base)) return 'ahead';
  if (forward.code !== 1) return 'unknown';
  if ((await git(cwd, 'merge-base', '--is-ancestor', head, base)).code === 0) return 'behind';
  return (await gitOutput(cwd, 'rev-parse', '--is-shallow-repository')) === 'false' ? 'diverged' : 'unknown';
}
