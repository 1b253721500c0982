import type { Step } from '../../core/migration.js';
import type { FileEntry } from '../files.js';
import { isFolder, layoutError, type LayoutReader } from './reader.js';

/** The folders of the original smt, in the order in which they are applied. */
export const KINDS = ['table', 'function', 'package', 'procedure', 'view', 'other'];

export function folderNamed(entries: readonly FileEntry[], name: string): FileEntry | undefined {
  return entries.find((entry) => isFolder(entry) && entry.name.toLowerCase() === name);
}

/** Any extension is accepted, since Oracle packages are .pks and .pkb files. */
export function scriptsIn({ files, list, report }: LayoutReader, folder: FileEntry | undefined): FileEntry[] {
  const entries = folder ? list(folder.path).filter(({ name }) => !/^readme\b|\.md$/i.test(name)) : [];
  for (const { path } of entries.filter(isFolder))
    report(
      layoutError(files, path, 'is a folder where only scripts can be.', 'Move its scripts into the parent folder.'),
    );
  return entries.filter((entry) => !isFolder(entry));
}

/** `up/` and `down/`, with matching file names, in alphabetical order. */
export function readPairs(reader: LayoutReader, entries: readonly FileEntry[]): Step[] {
  const [ups, downs] = [scriptsIn(reader, folderNamed(entries, 'up')), scriptsIn(reader, folderNamed(entries, 'down'))];
  const partnerOf = ({ name, path }: FileEntry, others: FileEntry[], folder: string): FileEntry | undefined => {
    const partner = others.find((other) => other.name === name);
    const next = 'Add it, or make the names match. An empty down says that there is nothing to undo.';
    if (!partner) reader.report(layoutError(reader.files, path, `has no file of the same name in ${folder}/.`, next));
    return partner;
  };
  const steps = ups.map((up) => {
    const down = partnerOf(up, downs, 'down');
    return { up: reader.script(up.path), down: down ? reader.down(down.path) : null };
  });
  for (const down of downs) partnerOf(down, ups, 'up');
  return steps;
}
