import type { Migration } from '../../core/migration.js';
import { inVersionOrder } from '../../core/version-order.js';
import type { FileEntry } from '../files.js';
import {
  isFolder,
  isSql,
  joined,
  layoutError,
  refuseNonSql,
  refuseDepth,
  type FolderContents,
  type LayoutReader,
} from './reader.js';
import { folderNamed, KINDS, readPairs, scriptsIn } from './schema.js';

function inOrder(
  reader: LayoutReader,
  folders: readonly FileEntry[],
  contents: Map<FileEntry, FolderContents>,
): FileEntry[] {
  const rank = ({ name }: FileEntry): number => KINDS.indexOf(name.toLowerCase());
  const filled = folders.filter((folder) => contents.get(folder)?.steps.length);
  if (!filled.some((folder) => rank(folder) !== -1)) return inVersionOrder(folders);
  const message = `is not one of ${KINDS.join(', ')}, so it has no place in their order.`;
  for (const { path } of filled.filter((folder) => rank(folder) === -1))
    reader.report(layoutError(reader.files, path, message, 'Rename it.'));
  return folders.toSorted((a, b) => rank(a) - rank(b));
}

/** Adds what the sub-folders hold to a folder's own scripts. */
function withSubfolders(
  reader: LayoutReader,
  folder: string,
  own: FolderContents,
  subfolders: readonly FileEntry[],
  readInner: (folder: string) => FolderContents,
): FolderContents {
  const parts = subfolders.filter(({ name }) => !/^(up|down|test)$/i.test(name));
  const contents = new Map(parts.map((entry) => [entry, readInner(entry.path)]));
  const inner = joined(inOrder(reader, parts, contents).flatMap((entry) => contents.get(entry) ?? []));
  const forms = [own.steps, readPairs(reader, subfolders), inner.steps].filter((steps) => steps.length > 0);
  if (forms.length > 1) {
    const message = 'has scripts on more than one level, in no clear order.';
    reader.report(layoutError(reader.files, folder, message, 'Move its own scripts into a sub-folder too.'));
  }
  const tests = scriptsIn(reader, folderNamed(subfolders, 'test')).map(({ path }) => reader.script(path));
  return { steps: forms.flat(), tests: [...inner.tests, ...own.tests, ...tests] };
}

/** A folder holds `up.sql` and `down.sql`, or `up/` and `down/`, or sub-folders that do; and `test.sql` or `test/`. */
export function readFolder(
  reader: LayoutReader,
  folder: string,
  upName: string = 'up.sql',
  depth: number = 0,
): FolderContents {
  refuseDepth(reader.files, folder, depth);
  const subfolders: FileEntry[] = [];
  let up: string | undefined, down: string | undefined, test: string | undefined;
  for (const entry of reader.list(folder)) {
    const name = entry.name.toLowerCase();
    if (isFolder(entry)) subfolders.push(entry);
    else if (name === upName && !up) up = entry.path;
    else if (name === 'down.sql' && !down) down = entry.path;
    else if (name === 'test.sql' && !test) test = entry.path;
    else if (isSql(entry)) reader.reportUnused(entry.path, `Name it ${upName}, down.sql or test.sql.`);
    else refuseNonSql(reader, [entry]);
  }
  if (down && !up) reader.reportStray(down, `has no ${upName} beside it.`, 'Add that, or remove the folder.');
  const own = {
    steps: up ? [{ up: reader.script(up), down: down ? reader.down(down) : null }] : [],
    tests: test ? [reader.script(test)] : [],
  };
  if (subfolders.length === 0) return own;
  return withSubfolders(reader, folder, own, subfolders, (inner) => readFolder(reader, inner, upName, depth + 1));
}

export function readMigration(reader: LayoutReader, name: string, folders: readonly string[]): Migration {
  const parts = folders.map((folder) => {
    const contents = readFolder(reader, folder);
    if (contents.steps.length === 0 && !reader.hasProblemIn(folder))
      reader.report(layoutError(reader.files, folder, 'has no up.sql.', 'Add one, or remove the folder.'));
    return contents;
  });
  return { name, ...joined(parts) };
}
