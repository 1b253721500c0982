import type { Migration } from '../../core/migration.js';
import { compareText } from '../../core/version-order.js';
import type { FileEntry } from '../files.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Scaffold } from './layout.js';
import { plainLayout } from './numbered.js';
import { filesUnder, isFolder, isSql, type LayoutReader } from './reader.js';

const DOWN_FOLDER = /^(down|undo|rollback|revert|downgrade)s?$/i;

/**
 * For a tool that runs the scripts directly in its folder, in the order of their names as text. It has no downs, and
 * so leaves smt's alone in `down/`. `skipped` says why the tool leaves out a script.
 */
export function readTopLevel(
  reader: LayoutReader,
  entries: readonly FileEntry[],
  folder: string,
  tool: string,
  skipped: (script: FileEntry) => string | undefined,
): Migration[] {
  const kept = entries.filter((entry) => {
    if (isFolder(entry) && DOWN_FOLDER.test(entry.name)) return true;
    const reason = isFolder(entry) ? `${tool} reads no sub-folder, and so skips` : isSql(entry) && skipped(entry);
    if (reason) for (const { path } of filesUnder(reader, [entry]).filter(isSql)) reader.warnUnused(path, reason);
    return !reason;
  });
  const fileOf = ({ steps }: Migration): string => steps[0]?.up.file ?? '';
  return plainLayout.read(reader, kept, folder).sort((a, b) => compareText(fileOf(a), fileOf(b)));
}

export const scaffoldTopLevel: Scaffold = (version, words) => {
  const name = `${version}_${words}`;
  return { name, files: { [`${name}.sql`]: UP_TEMPLATE, [`down/${name}.sql`]: DOWN_TEMPLATE } };
};
