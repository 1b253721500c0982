import { constants, statSync } from 'node:fs';
import { chown, copyFile, link, mkdir, readdir, readlink, stat, symlink } from 'node:fs/promises';
import { dirname } from 'node:path';

/** PostgreSQL refuses to run as root, so it then runs as `nobody`. */
export const SERVER_USER: { uid: number; gid: number } | undefined =
  process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export function serverCanReach(path: string): boolean {
  if (!SERVER_USER) return true;
  return (statSync(path).mode & 0o001) !== 0 && (path === dirname(path) || serverCanReach(dirname(path)));
}

export async function setOwner(path: string, owner: typeof SERVER_USER): Promise<void> {
  if (owner) await chown(path, owner.uid, owner.gid);
}

/** Other threads do the work, since smt reads the target meanwhile. After an error, nothing is still being written. */
async function copyTree(
  from: string,
  to: string,
  copyOne: (from: string, to: string) => Promise<void>,
  folderOwner?: typeof SERVER_USER,
): Promise<void> {
  await mkdir(to, { mode: 0o700 });
  const copies = (await readdir(from, { withFileTypes: true })).map(async (entry) => {
    const [source, copy] = [`${from}/${entry.name}`, `${to}/${entry.name}`];
    if (entry.isDirectory()) return copyTree(source, copy, copyOne, folderOwner);
    return entry.isSymbolicLink() ? symlink(await readlink(source), copy) : copyOne(source, copy);
  });
  await Promise.allSettled(copies);
  await Promise.all(copies);
  await setOwner(to, folderOwner);
}

async function copyForServer(from: string, to: string): Promise<void> {
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  await setOwner(to, SERVER_USER);
}

/** The copy is smt's own, so that the server's user cannot change it. */
export function copyToCache(from: string, to: string): Promise<void> {
  return copyTree(from, to, async (source, copy) => {
    await copyFile(source, copy);
    await setOwner(copy, SERVER_USER && { uid: 0, gid: 0 });
  });
}

export function copyToServer(from: string, to: string): Promise<void> {
  return copyTree(from, to, copyForServer, SERVER_USER);
}

/** For files that the server only reads. A hard link is quicker than a copy, where one can be made. */
export function linkToServer(from: string, to: string): Promise<void> {
  const linkOne = async (source: string, copy: string): Promise<void> => {
    if (((await stat(source)).mode & 0o004) === 0) return copyForServer(source, copy);
    return link(source, copy).catch(() => copyForServer(source, copy));
  };
  return copyTree(from, to, linkOne, SERVER_USER);
}
