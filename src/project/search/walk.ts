import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../core/version-order.js';
import { LIMITS } from '../limits.js';

/** The names of the files in each folder, by its absolute path. */
export type FilesByFolder = ReadonlyMap<string, readonly string[]>;

/** Dependencies and build output hold copies, and other projects' migrations. */
const SKIPPED =
  /^(\..*|node_modules|bower_components|vendor|venv|site-packages|__pycache__|target|dist|build|out|obj)$/;
const MOST_FOLDERS = 50_000;

/** The nearest folders first. It follows no link, and passes over what it may not read. */
export function listFilesByFolder(root: string): FilesByFolder {
  const tree = new Map<string, string[]>();
  const queue = [{ folder: root, depth: 0 }];
  for (const { folder, depth } of queue) {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    } catch {
      continue;
    }
    tree.set(
      folder,
      entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name),
    );
    for (const entry of entries) {
      if (entry.isDirectory() && !SKIPPED.test(entry.name) && depth < LIMITS.folderDepth && queue.length < MOST_FOLDERS)
        queue.push({ folder: join(folder, entry.name), depth: depth + 1 });
    }
  }
  return tree;
}
