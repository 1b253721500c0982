import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../../core/errors.js';
import { WorkFolder } from './work-folder.js';

/** Why no private server is available, and what would help. */
export class NoServer extends Error {
  constructor(
    reason: string,
    readonly advice: string,
  ) {
    super(reason);
  }
}

function workFolderIn(cache: string): WorkFolder {
  try {
    mkdirSync(cache, { recursive: true });
    return new WorkFolder(cache);
  } catch (error) {
    throw new NoServer(`the cache cannot be written (${messageOf(error)})`, 'Set SMT_CACHE_DIR to a writable folder.');
  }
}

/** Makes a folder of the cache if it is missing. It appears whole or not at all, so runs need no lock. */
export async function cached(
  entry: string,
  make: (folder: string, work: WorkFolder) => Promise<void>,
): Promise<string> {
  if (existsSync(entry)) return entry;
  const work = workFolderIn(dirname(entry));
  try {
    const made = join(work.path, 'made');
    await make(made, work);
    renameSync(made, entry);
  } catch (error) {
    // Another run may have been quicker.
    if (!existsSync(entry)) throw error;
  } finally {
    await work.remove();
  }
  return entry;
}
