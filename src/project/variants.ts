import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { usageError } from '../core/errors.js';
import { groupBy } from '../core/group-by.js';
import { compareText } from '../core/version-order.js';
import { didYouMean } from '../core/wording.js';
import type { FileEntry, Files } from './files.js';
import { filesUnder, isFolder } from './layouts/reader.js';

/** How file and folder names spell each database. */
const SPELLINGS: Record<string, string[]> = {
  postgres: ['postgresql', 'pg', 'pgsql', 'psql', 'pgx'],
  oracle: ['oracledb'],
  h2: [],
  cockroach: ['cockroachdb', 'crdb'],
  yugabyte: ['yugabytedb'],
  mysql: [],
  mariadb: [],
  tidb: [],
  sqlite: ['sqlite3'],
  sqlserver: ['mssql'],
  db2: [],
  derby: [],
  hsqldb: ['hsql'],
  firebird: [],
  hana: [],
  spanner: [],
  clickhouse: [],
  duckdb: [],
  redshift: [],
  snowflake: [],
  cassandra: [],
};
const DATABASES = new Map(
  Object.entries(SPELLINGS).flatMap(([name, others]) => [name, ...others].map((spelling) => [spelling, name])),
);
const SHARED_FOLDER = /^(common|shared|all|generic)$/i;
const DOWN = /[._-](down|undo|rollback|revert|downgrade)(?=\.)|^down(?=\.)/i;
const DIRECTION = new RegExp(`${DOWN.source}|[._-](up|do)(?=\\.)|^(up|migration)(?=\\.)`, 'i');
const INSTEAD_OF = /^--[ \t]*smt:[ \t]*instead-of[ \t]+(.+?)[ \t]*$/gim;

export function databaseNamed(name: string): string | undefined {
  return DATABASES.get(name.toLowerCase());
}

export function isSharedFolder(name: string): boolean {
  return SHARED_FOLDER.test(name);
}

/** Adds the lines with which a squash takes the place of the files and folders that other databases still run. */
export function withInsteadOf(text: string, squash: string, paths: readonly string[]): string {
  if (paths.length === 0) return text;
  const lines = [...new Set(paths)].map(
    (path) => `-- smt: instead-of ${relative(dirname(squash), path).replaceAll(sep, '/')}`,
  );
  const heading = '-- Other databases still run these. Without its line here, each would run again after this script.';
  return [text.replace(INSTEAD_OF, '').trimEnd(), '', heading, ...lines.sort(compareText)].join('\n');
}

interface Variant {
  entry: FileEntry;
  /** Undefined for a general file. */
  database?: string;
  /** The file's name without the database. */
  name: string;
  /** `sure`: nothing else is named so. `dotted` and `word` may be part of a description, as in `3_import_mysql.sql`. */
  form?: 'sure' | 'dotted' | 'word';
}

const FORMS: [Variant['form'], RegExp][] = [
  ['sure', /\.(\w+)(?=(?:\.autocommit)?\.(?:up|down)\.sql$)/i],
  ['sure', /(?<=(?:^|\.)(?:up|down))\.(\w+)(?=\.sql$)/i],
  // X.sql.postgres
  ['dotted', /(?<=\.sql)\.(\w+)$/i],
  ['dotted', /\.(\w+)(?=(?:\.(?:do|undo))?\.sql$)/i],
  // Without a version, two such names do not clash, and Flyway runs both `R__grants_oracle` and `R__grants_postgres`.
  ['word', /(?<=^[VU]?\d.*)(?<!_)[_-]([a-z\d]+)(?=(?:[._-](?:up|down))?\.sql$)/i],
];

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
  readonly #lists = new Map<string, FileEntry[]>();
  readonly #database: string;
  #spelling: string;

  constructor(
    database: string,
    private readonly listAll: (folder: string) => FileEntry[],
  ) {
    const known = databaseNamed(database);
    // A mistyped name would run the general files in place of the variants.
    if (known === undefined) {
      const names = [...Object.keys(SPELLINGS), 'none'];
      throw usageError(
        'bad-option',
        `There is no variant ${database}.`,
        `${didYouMean(database, names)}Use ${names.join(', ')}.`,
      );
    }
    this.#database = this.#spelling = known;
  }

  /** A folder as this database sees it. A chosen variant has the name that a general file would have. */
  list(folder: string): FileEntry[] {
    const entries = this.#lists.get(folder) ?? this.#chooseFolders(folder, this.#chooseFiles(this.listAll(folder)));
    this.#lists.set(folder, entries);
    return this.squashed.size === 0 ? entries : entries.filter(({ path }) => !this.squashed.has(path));
  }

  /** Leaves out what a squash among this database's own files names. */
  readSquashes(files: Files, entries: readonly FileEntry[]): void {
    for (const { path } of filesUnder({ files, list: (folder) => this.list(folder) }, entries)) {
      if (!this.isOwn(path) || !/\.sql(\.\w+)?$/i.test(path) || DOWN.test(basename(path))) continue;
      for (const [, other = ''] of files.down(path).text.matchAll(INSTEAD_OF))
        this.squashed.add(resolve(dirname(path), other));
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
    const { database } = this.#variantOf({ name, path: general, kind: 'file' });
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

  #variantOf(entry: FileEntry): Variant {
    const { name } = entry;
    for (const [form, pattern] of entry.kind === 'file' ? FORMS : []) {
      const word = pattern.exec(name)?.[1] ?? '';
      const database = databaseNamed(word);
      if (database === undefined && word !== 'all') continue;
      if (database === this.#database && form !== 'word') this.#spelling = word;
      return { entry, database, name: name.replace(pattern, ''), form };
    }
    return { entry, name };
  }

  #chooseFiles(entries: FileEntry[]): FileEntry[] {
    const parsed = entries.map((entry) => this.#variantOf(entry));
    if (parsed.every(({ database }) => database === undefined)) return entries;
    const keyOf = (name: string): string => name.replace(/\.autocommit(?=\.)/i, '').toLowerCase();
    const stemOf = ({ name }: Variant): string => keyOf(name).replace(DIRECTION, '');
    const alike = groupBy(parsed, ({ name }) => keyOf(name));
    const rivalsOf = (variant: Variant): Variant[] =>
      (alike.get(keyOf(variant.name)) ?? []).filter(({ database }) => database !== variant.database);
    const hasVariants = parsed.some(
      (each) =>
        each.database &&
        each.form !== 'word' &&
        (each.form === 'sure' || each.database === this.#database || rivalsOf(each).length > 0),
    );
    const worded = new Set(
      parsed
        .filter((each) => each.database === this.#database && rivalsOf(each).some(({ database }) => database))
        .map(stemOf),
    );
    const variants = parsed.map((each): Variant => {
      const counts = each.form === 'word' ? worded.has(stemOf(each)) : hasVariants;
      return counts ? each : { entry: each.entry, name: each.entry.name };
    });

    // Pop chooses by the version alone. Only a timestamp is sure to belong to one migration.
    const slotOf = ({ name }: Variant): string =>
      /^(\d{14,})_.*(\.(?:up|down)\.sql)$/.exec(name)?.slice(1).join('') ?? keyOf(name);
    const taken = new Set(variants.filter(({ database }) => database === this.#database).map(slotOf));
    const isChosen = (each: Variant): boolean =>
      each.database === undefined ? !taken.has(slotOf(each)) : each.database === this.#database;
    const left = variants.filter((each) => !isChosen(each));
    for (const { entry } of left) this.leftOut.add(entry.path);
    const versionOf = (variant: Variant): string =>
      /^V?(\d[\d._-]*?)(?=[._-]\D)/.exec(variant.name)?.[1] ?? stemOf(variant);
    const ups = variants.filter(({ name }) => /\.sql$/i.test(name) && !DOWN.test(name) && !/^(U\d|test\.)/.test(name));
    const running = new Set(ups.filter(isChosen).map(versionOf));
    for (const each of ups) if (!running.has(versionOf(each))) this.#unmatched.add(each.entry.path);
    const replaced = groupBy(
      left.filter(({ database }) => !database),
      slotOf,
    );
    // A file that has no other variant keeps its whole name, as it did before smt knew variants.
    const contested = new Set(left.filter(({ name }) => !DOWN.test(name)).map(stemOf));
    const whole = new Set(
      variants
        .filter((each) => each.form && isChosen(each) && !DOWN.test(each.name) && !contested.has(stemOf(each)))
        .map(stemOf),
    );
    return variants.filter(isChosen).map((each) => {
      const { entry, database, name } = each;
      if (database) this.#own.add(entry.path);
      if (database) this.#replaced.set(entry.path, replaced.get(slotOf(each))?.map((other) => other.entry.path) ?? []);
      const keepsName = whole.has(stemOf(each)) && /^(?!(up|down|migration|test)\.).*\.sql$/i.test(entry.name);
      return keepsName ? entry : { ...entry, name: contested.has(stemOf(each)) ? withoutMode(name) : name };
    });
  }

  /** With a folder for each database, this one's and the shared one count as if their entries were in the parent. */
  #chooseFolders(parent: string, entries: FileEntry[]): FileEntry[] {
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
    return [...general.filter((entry) => !replaced.includes(entry)), ...own].sort((a, b) =>
      compareText(a.name, b.name),
    );
  }
}

function isWithin(path: string, paths: ReadonlySet<string>): boolean {
  return paths.has(path) || (dirname(path) !== path && isWithin(dirname(path), paths));
}

/** `.autocommit` is a setting of one variant, and no part of the migration's name. */
function withoutMode(name: string): string {
  return name.replace(/\.autocommit(?=\.(up|down)\.sql$)/i, '');
}
