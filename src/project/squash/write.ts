import { renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, usageError } from '../../core/errors.js';
import type { Files } from '../files.js';
import type { FileChanges } from './changed-files.js';

/** Hidden, so that no layout reads it if the process dies. */
const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.tmp`);

/** Nothing is replaced or removed until every new text is on the disk. */
export function writeSquash(files: Files, { written, removed }: FileChanges): void {
  try {
    for (const [path, text] of written)
      writeFileSync(draftOf(path), text, { flush: true, mode: statSync(path, { throwIfNoEntry: false })?.mode });
  } catch (error) {
    for (const path of written.keys()) if (files.kind(draftOf(path)) === 'file') rmSync(draftOf(path));
    throw usageError(
      'unwritable',
      `Cannot write the squash: ${messageOf(error)}`,
      'Check the permissions and the free space.',
      {
        state: 'No file was changed.',
      },
    );
  }
  try {
    for (const path of written.keys()) renameSync(draftOf(path), path);
    // A folder's path is shorter than those of its files.
    for (const path of [...removed].sort((a, b) => b.length - a.length))
      (files.kind(path) === 'folder' ? rmdirSync : rmSync)(path);
  } catch (error) {
    const next = 'Restore the migrations from version control, check the permissions, and run this again.';
    throw usageError('unwritable', `Cannot replace the old migrations: ${messageOf(error)}`, next, {
      state: 'Some of them are removed. Do not commit the folder as it is.',
    });
  }
}
