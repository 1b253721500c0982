import { dirname, join, resolve } from 'node:path';
import { SmtError } from '../../core/errors.js';
import type { Files } from '../files.js';
import { FORMATTED_HEADER, isChangelog } from '../layouts/signs.js';
import { LIMITS } from '../limits.js';
import type { FilesByFolder } from './walk.js';

const PROPERTIES = /^liquibase(\..*)?\.properties$/;
const CHANGELOG_SETTING = /^[ \t]*(?:liquibase\.command\.)?change-?log-?file[ \t]*[=:][ \t]*(.*\S)/im;
const SAMPLES = 3;

function textOf(files: Files, path: string): string {
  try {
    return files.text(path, LIMITS.config);
  } catch (error) {
    if (error instanceof SmtError) return '';
    throw error;
  }
}

function isFormatted(files: Files, path: string): boolean {
  return /\.sql$/i.test(path) && FORMATTED_HEADER.test(textOf(files, path));
}

/** Whether one of the folder's first scripts is Liquibase's formatted SQL, which may have any name. */
export function hasFormattedSql(files: Files, tree: FilesByFolder, folder: string): boolean {
  const scripts = (tree.get(folder) ?? []).filter((name) => /\.sql$/i.test(name));
  return scripts.slice(0, SAMPLES).some((name) => isFormatted(files, join(folder, name)));
}

function namedInProperties(files: Files, tree: FilesByFolder): string[] {
  return [...tree].flatMap(([folder, names]) =>
    names
      .filter((name) => PROPERTIES.test(name))
      .flatMap((name) => {
        const written = CHANGELOG_SETTING.exec(textOf(files, join(folder, name)))?.[1];
        if (written === undefined) return [];
        const path = written.replace(/\\+/g, '/').replace(/^(classpath:)?\/?/, '');
        // Maven reads the file from the resources, and starts the path in the module.
        const starts = [folder, join(folder, 'src/main/resources'), folder.replace(/[\\/]src[\\/]main[\\/].*/, '')];
        const places = starts.map((start) => resolve(start, path));
        return places.find((place) => tree.has(dirname(place)) && files.kind(place) === 'file') ?? [];
      }),
  );
}

/** The root changelogs that no folder's name leads to: those that the properties name, or the only one in `root`. */
export function rootChangelogs(files: Files, tree: FilesByFolder, root: string): string[] {
  const named = [...new Set(namedInProperties(files, tree))];
  if (named.length > 0) return named;
  const entries = (tree.get(root) ?? []).map((name) => ({ kind: 'file' as const, name, path: join(root, name) }));
  const including = entries.filter((entry) => isChangelog(files, entry));
  const found = including.length > 0 ? including : entries.filter(({ path }) => isFormatted(files, path));
  return found.length === 1 ? found.map(({ path }) => path) : [];
}
