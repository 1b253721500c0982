import { basename, dirname, join, resolve, sep } from 'node:path';
import { SmtError } from '../../core/errors.js';
import type { Files } from '../files.js';
import { LIMITS } from '../limits.js';
import { databaseNamed } from '../variants/names.js';
import type { FilesByFolder } from './walk.js';

/** Not those of a profile, such as application-dev.yml, which add test data. */
const SETTINGS_FILE =
  /^(flyway\.(conf|toml|properties)|application\.(properties|ya?ml|conf)|pom\.xml|build\.(gradle(\.kts)?|sbt))$/;
/** The first `locations` after the word Flyway, with the lines of its list. */
const LOCATIONS = /flyway[^]{0,2000}?locations\b(.*(?:\n\s*(?:-\s|<location>|["']|classpath:|filesystem:).*)*)/i;

function textOf(files: Files, path: string): string {
  try {
    return files.text(path, LIMITS.config).replace(/^\s*(#|\/\/).*\n/gm, '');
  } catch (error) {
    if (error instanceof SmtError) return '';
    throw error;
  }
}

function folderAt(tree: FilesByFolder, module: string, location: string, database: string): string | undefined {
  const path = location.replace(/^(classpath\*?:\/?|filesystem:)/, '').replace(/^\$\{[\w.]*dir\}\//i, '');
  const isVendor = basename(path) === '{vendor}';
  const named = isVendor ? dirname(path) : path;
  const folders = [...tree.keys()];
  // The class path may hold another module's resources.
  const ending = sep + join('main', 'resources', named).replace(/[\\/]$/, '');
  const found =
    [resolve(module, 'src/main/resources', named), resolve(module, named)].find((each) => tree.has(each)) ??
    folders.find((each) => each.endsWith(ending));
  return isVendor
    ? folders.find((each) => dirname(each) === found && databaseNamed(basename(each)) === database)
    : found;
}

/** Each list of several folders that a project's Flyway settings read as one history. */
export function flywayLocations(files: Files, tree: FilesByFolder, database: string): string[][] {
  return [...tree].flatMap(([folder, names]) =>
    names
      .filter((name) => SETTINGS_FILE.test(name))
      .flatMap((name) => {
        const module = folder.replace(/[\\/]src[\\/]main[\\/]resources([\\/].*)?$/, '');
        const written = LOCATIONS.exec(textOf(files, join(folder, name)))?.[1] ?? '';
        const locations = written
          .replace(/<\/?\w+>/g, ' ')
          .match(/(?:(?:classpath\*?|filesystem):)?[\w./${}-]*\w[\w./${}-]*/g);
        const folders = new Set(locations?.flatMap((location) => folderAt(tree, module, location, database) ?? []));
        return folders.size > 1 ? [[...folders]] : [];
      }),
  );
}
