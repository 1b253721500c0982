import { accessSync, constants, realpathSync, statfsSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { freemem, tmpdir } from 'node:os';
import { join } from 'node:path';
import { SERVER_USER, serverCanReach } from './files.js';
import { WORK_PREFIX } from './work-folder.js';

const SHARED_MEMORY = '/dev/shm';
/** Far more than the rehearsal of any usual history writes. */
const ENOUGH_BYTES = 4 * 2 ** 30;
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

/** A socket's path may have about 100 bytes, and a list of hosts is split at commas. */
export function temporaryFolder(): string {
  try {
    const folder = realpathSync(tmpdir());
    return /^[\w/.-]{1,70}$/.test(folder) && serverCanReach(folder) ? folder : '/tmp';
  } catch {
    return '/tmp';
  }
}

/**
 * A rehearsal creates and removes thousands of small files, which is much quicker in memory. Undefined if memory is
 * short, or the user has chosen a folder. Programs may not be allowed to run from it.
 */
export function folderInMemory(): string | undefined {
  if (process.platform !== 'linux' || tmpdir() !== '/tmp') return undefined;
  try {
    accessSync(SHARED_MEMORY, constants.W_OK);
    const { bavail, bsize } = statfsSync(SHARED_MEMORY);
    const free = Math.min(bavail * bsize, freemem(), process.constrainedMemory() || Infinity);
    return free >= ENOUGH_BYTES && serverCanReach(SHARED_MEMORY) ? SHARED_MEMORY : undefined;
  } catch {
    return undefined;
  }
}

/** A run that is killed together with its watchdog leaves its folder. This removes the old ones of this user, if it can. */
export async function removeAbandoned(parent: string): Promise<void> {
  const names = await readdir(parent).catch(() => []);
  const remove = async (path: string): Promise<void> => {
    const { uid, mtimeMs } = await lstat(path);
    if (uid === (SERVER_USER?.uid ?? process.getuid?.()) && Date.now() - mtimeMs > ABANDONED_AFTER_MS)
      await rm(path, { recursive: true, force: true });
  };
  await Promise.allSettled(
    names.filter((name) => name.startsWith(WORK_PREFIX)).map((name) => remove(join(parent, name))),
  );
}
