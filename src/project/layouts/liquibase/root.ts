import { basename, dirname, sep } from 'node:path';
import { usageError } from '../../../core/errors.js';
import { listOf } from '../../../core/wording.js';
import type { FileEntry } from '../../files.js';
import { pathFrom } from '../../paths.js';
import { filesUnder, type LayoutReader } from '../reader.js';
import { isChangelog } from '../signs.js';

const depthOf = ({ path }: FileEntry): number => path.split(sep).length;

function leastDepth(entries: readonly FileEntry[]): number {
  return entries.reduce((depth, entry) => Math.min(depth, depthOf(entry)), Infinity);
}

/** The changelog in the folder above that names this folder. It decides the order, so the folder alone will not do. */
function refuseChangelogAbove({ files }: Pick<LayoutReader, 'files'>, folder: string): void {
  if (folder === files.pathOf('.')) return;
  const names = (entry: FileEntry): boolean =>
    isChangelog(files, entry) && files.down(entry.path).text.includes(basename(folder));
  const above = files.list(dirname(folder)).find(names);
  if (!above) return;
  const file = files.label(above.path);
  throw usageError(
    'bad-layout',
    `The order of the files in ${files.label(folder)} is given by ${file}.`,
    `Add this line to smt.yml: \`changelog: ${file}\``,
    { location: { file } },
  );
}

/** The changelog that includes the others. Without any, the SQL files are read as `includeAll` would read them. */
export function findRoot(reader: Pick<LayoutReader, 'files' | 'list'>, folder: string): string | undefined {
  const { files } = reader;
  const all = filesUnder(reader, reader.list(folder)).filter((entry) => isChangelog(files, entry));
  if (all.length === 0) refuseChangelogAbove(reader, folder);
  const least = leastDepth(all);
  const highest = all.filter((entry) => depthOf(entry) === least);
  const masters = highest.filter(({ name }) => /master|root/i.test(name));
  const candidates = masters.length > 0 ? masters : highest;
  const texts = candidates.length > 1 ? candidates.map(({ path }) => files.down(path).text) : [];
  const unnamed = candidates.filter(
    ({ name }, at) => !texts.some((text, other) => other !== at && text.includes(name)),
  );
  const [root, another] = unnamed.length > 0 ? unnamed : candidates;
  if (root && !another && candidates.length === 1 && dirname(root.path) === folder) return root.path;
  if (!root) return undefined;
  if (masters.length === 0) refuseChangelogAbove(reader, folder);
  if (!another) return root.path;
  const labels = (unnamed.length > 0 ? unnamed : candidates).map(({ path }) => pathFrom(folder, path));
  throw usageError(
    'bad-layout',
    `${files.label(folder)} has several changelogs, and smt cannot tell which one Liquibase starts with: ${listOf(labels)}.`,
    `Name it in smt.yml, as in \`changelog: ${files.label(root.path)}\``,
  );
}
