import { accessSync, constants, realpathSync, statfsSync } from 'node:fs';
import { freemem, tmpdir } from 'node:os';
import { serverCanReach } from './files.js';

const SHARED_MEMORY = '/dev/shm';
/** Far more than the rehearsal of any usual history writes. */
const ENOUGH_BYTES = 4 * 2 ** 30;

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
