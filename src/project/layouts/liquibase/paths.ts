import { dirname, join, resolve } from 'node:path';
import type { FileEntry, Files } from '../../files.js';
import { pathFrom } from '../../paths.js';

/** Without what Liquibase itself drops from a path. */
export function plainPath(written: string): string {
  return written.replaceAll('\\', '/').replace(/^(classpath\*?:)?(\.?\/)*/, '');
}

/** A path from one file to another, as an `include` that is relative to its changelog has it. */
export function pathBetween(from: string, to: string): string {
  return pathFrom(dirname(from), to);
}

/**
 * Liquibase's search path is set outside the changelog. It is the folder of the root changelog or one above it, such
 * as `src/main/resources`, so those are tried in turn.
 */
export function onSearchPath(
  files: Files,
  start: string,
  written: string,
  kind: FileEntry['kind'],
): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const path = resolve(folder, plainPath(written));
    if (files.kind(path) === kind) return path;
    const isTop = folder === files.pathOf('.') || files.kind(join(folder, '.git')) !== null;
    if (isTop || folder === dirname(folder)) return undefined;
  }
}
