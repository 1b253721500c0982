import { basename, dirname, join, relative } from 'node:path';
import { byName, type FileEntry } from '../files.js';
import { filesUnder, isFolder, type LayoutReader } from '../layouts/reader.js';
import { chooseFiles } from './file-choice.js';
import { insteadOf } from './instead-of.js';
import { databaseNamed, DOWN, isSharedFolder, knownDatabase, mayBeVariant, variantOf } from './names.js';

/** Which files of a project are for which database. Paths are absolute. */
export class Variants {
  /** The files and folders for other databases, and the general ones that are replaced. */
  readonly leftOut = new Set<string>();
  /** The left-out ups, and folders of them, in whose place nothing runs. */
  readonly #unmatched = new Set<string>();
  /** The files and folders that are for this database only. */
  readonly #own = new Set<string>();
  /** What a squash for this database stands in for. */
  readonly squashed = new Set<string>();
  /** For a folder of general scripts, the folder beside or in it that has this database's. */
  readonly #ownFolders = new Map<string, string>();
  /** For a file or a folder of this database, the general ones that it replaces. */
  readonly #replaced = new Map<string, string[]>();
  readonly #lists = new Map<string, readonly FileEntry[]>();
  readonly #database: string;
  #spelling: string;

  constructor(
    database: string,
    private readonly listAll: (folder: string) => readonly FileEntry[],
  ) {
    this.#database = this.#spelling = knownDatabase(database);
  }

  /** A folder as this database sees it. A chosen variant has the name that a general file would have. */
  list(folder: string): readonly FileEntry[] {
    const entries = this.#lists.get(folder) ?? this.#chooseFolders(folder, this.#chooseFiles(this.listAll(folder)));
    this.#lists.set(folder, entries);
    return this.squashed.size === 0 ? entries : entries.filter(({ path }) => !this.squashed.has(path));
  }

  /** Leaves out what a squash among this database's own files names. */
  readSquashes({ files, down }: LayoutReader, entries: readonly FileEntry[]): void {
    for (const { path } of filesUnder({ files, list: (folder) => this.list(folder) }, entries)) {
      if (!this.isOwn(path) || !/\.sql(\.\w+)?$/i.test(path) || DOWN.test(basename(path))) continue;
      for (const other of insteadOf(down(path).text, path)) this.squashed.add(other);
    }
  }

  /** What is skipped with nothing in its place: a variant that was forgotten, or a name that only looks like one. */
  get skipped(): string[] {
    return [...this.#unmatched].filter(
      (path) => !isWithin(dirname(path), this.leftOut) && !isWithin(path, this.squashed),
    );
  }

  get isUsed(): boolean {
    return this.leftOut.size + this.#own.size > 0;
  }

  isOwn(path: string): boolean {
    return this.#own.size > 0 && isWithin(path, this.#own);
  }

  replacedBy(path: string): string[] {
    return this.#replaced.get(path) ?? [];
  }

  /** Whether other databases may run this file too. */
  isShared(path: string): boolean {
    return this.leftOut.size + this.squashed.size > 0 && !this.isOwn(path);
  }

  /** Where a script belongs that takes the place of this general one, for this database only. */
  ownPath(general: string): string {
    const name = basename(general);
    const { database } = variantOf({ name, path: general, kind: 'file' });
    if (this.isOwn(general) || database === this.#database) return general;
    // A migration that is a folder stays in one piece.
    const isInOwnFolder = /^(up|down|migration)\.sql$/i.test(name);
    for (let folder = dirname(general); !isInOwnFolder && folder !== dirname(folder); folder = dirname(folder)) {
      const own = this.#ownFolders.get(folder);
      if (own !== undefined) return join(own, relative(folder, general));
    }
    return join(
      dirname(general),
      name.replace(/(?=(\.autocommit)?(\.(up|down|do|undo))?\.sql$)/i, `.${this.#spelling}`),
    );
  }

  #chooseFiles(all: readonly FileEntry[]): readonly FileEntry[] {
    if (!all.some(mayBeVariant)) return all;
    const { entries, leftOut, unmatched, own, spelling } = chooseFiles(all, this.#database);
    for (const path of leftOut) this.leftOut.add(path);
    for (const path of unmatched) this.#unmatched.add(path);
    for (const [path, replaced] of own) {
      this.#own.add(path);
      this.#replaced.set(path, replaced);
    }
    this.#spelling = spelling ?? this.#spelling;
    return entries;
  }

  /** With a folder for each database, this one's and the shared one count as if their entries were in the parent. */
  #chooseFolders(parent: string, entries: readonly FileEntry[]): readonly FileEntry[] {
    const named = entries.filter((entry) => isFolder(entry) && databaseNamed(entry.name));
    if (named.length === 0) return entries;
    const shared = entries.filter((entry) => isFolder(entry) && isSharedFolder(entry.name));
    const inside = (folders: FileEntry[]): FileEntry[] => folders.flatMap(({ path }) => this.list(path));
    const general = [
      ...entries.filter((entry) => !named.includes(entry) && !shared.includes(entry)),
      ...inside(shared),
    ];
    const isMigration = (entry: FileEntry): boolean =>
      isFolder(entry)
        ? this.list(entry.path).some(({ name }) => /^(up|migration)\.sql$/i.test(name))
        : /\.sql$/i.test(entry.name);
    const namesIn = (some: FileEntry[]): Set<string> => new Set(some.filter(isMigration).map(({ name }) => name));
    // Among migrations that are folders, one may be named `postgres`.
    if (named.every(isMigration) && general.some((entry) => isFolder(entry) && isMigration(entry))) return entries;
    // A lone `oracle/` may be a part of the application.
    const generalNames = namesIn(general);
    if (named.length < 2 && !inside(named).some(({ name }) => generalNames.has(name))) return entries;

    const ownFolders = named.filter(({ name }) => databaseNamed(name) === this.#database);
    const own = inside(ownFolders);
    const ownNames = namesIn(own);
    const replaced = general.filter(({ name }) => ownNames.has(name));
    for (const { path } of [...named.filter((each) => !ownFolders.includes(each)), ...replaced]) this.leftOut.add(path);
    // With a folder of its own, a database has its own history. Without one, the others may be parts of the application.
    for (const folder of ownFolders.length === 0 ? named : [])
      if (inside([folder]).some((entry) => isMigration(entry) && !generalNames.has(entry.name)))
        this.#unmatched.add(folder.path);
    for (const { name, path } of replaced) {
      const by = own.find((each) => each.name === name)?.path ?? '';
      this.#replaced.set(by, [...this.replacedBy(by), path]);
    }
    for (const { path } of ownFolders) this.#own.add(path);
    for (const { path } of ownFolders.slice(0, 1))
      for (const folder of [parent, ...shared.map((each) => each.path)]) this.#ownFolders.set(folder, path);
    return [...general.filter((entry) => !replaced.includes(entry)), ...own].sort(byName);
  }
}

function isWithin(path: string, paths: ReadonlySet<string>): boolean {
  return paths.has(path) || (dirname(path) !== path && isWithin(dirname(path), paths));
}
