import { basename, dirname } from 'node:path';
import type { FileEntry } from '../files.js';
import { isFolder, type LayoutReader } from '../layouts/reader.js';
import { databaseNamed, isDatabaseWithVersion, isSharedFolder, variantOf } from './names.js';

/** Where a variant has its database: beside the direction, before the extension, or as the last word. */
const BESIDE_DIRECTION = [/\.([a-z][\w-]*)(?=(?:\.autocommit)?\.up\.sql$)/i, /(?<=\.up)\.([a-z][\w-]*)(?=\.sql$)/i];
const BEFORE_EXTENSION = /\.([a-z][\w-]*(?:\.\d+)?)(?=(?:\.autocommit)?(?:\.(?:up|do))?\.sql$)/i;
const LAST_WORD = /[_-]([a-z]+\d+)(?=(?:[._-]up)?\.sql$)/i;

const keyOf = (name: string): string => name.replace(/\.autocommit(?=\.)/i, '').toLowerCase();

/** A quick test of a path: it has a word with a number, or a name with two dots. */
export function mayBeUnknown(path: string): boolean {
  return /[a-z][_-]?\d|\.[^/]*\./i.test(path);
}

/** Tells the ups that are named as variants are, but for a database that smt does not know. They run as general ones. */
export class UnknownVariants {
  /** For each folder, the names of its files without their databases. */
  readonly #generalNames = new Map<string, Set<string>>();

  constructor(private readonly reader: Pick<LayoutReader, 'list'>) {}

  #hasRival(path: string, pattern: RegExp): boolean {
    const folder = dirname(path);
    const names =
      this.#generalNames.get(folder) ?? new Set(this.reader.list(folder).map((entry) => keyOf(variantOf(entry).name)));
    this.#generalNames.set(folder, names);
    return names.has(keyOf(basename(path).normalize().replace(pattern, '')));
  }

  #isFile(path: string, name: string): boolean {
    const wordAt = (pattern: RegExp): string => pattern.exec(name)?.[1] ?? '';
    const isUnknown = (word: string): boolean => !/^(|all|autocommit)$/i.test(word) && !databaseNamed(word);
    return (
      isDatabaseWithVersion(wordAt(BEFORE_EXTENSION)) ||
      (isDatabaseWithVersion(wordAt(LAST_WORD)) && this.#hasRival(path, LAST_WORD)) ||
      BESIDE_DIRECTION.some((pattern) => isUnknown(wordAt(pattern)) && this.#hasRival(path, pattern))
    );
  }

  #isFolder(path: string): boolean {
    const isVariant = (entry: FileEntry): boolean =>
      isFolder(entry) &&
      entry.path !== path &&
      (databaseNamed(entry.name) !== undefined || isSharedFolder(entry.name) || isDatabaseWithVersion(entry.name));
    return this.reader.list(dirname(path)).some(isVariant);
  }

  /** The up itself or its folder, if that is one. `way` leads from the migrations folder to the up. */
  find(up: string, way: string): string | undefined {
    if (!mayBeUnknown(way)) return undefined;
    const [name = '', ...folders] = way.split('/').reverse();
    let path = up;
    for (const folder of folders) {
      path = dirname(path);
      if (isDatabaseWithVersion(folder) && this.#isFolder(path)) return path;
    }
    return this.#isFile(up, name) ? up : undefined;
  }
}
