import { usageError, type SmtError } from '../../core/errors.js';
import type { Migration, Script } from '../../core/migration.js';
import type { Compiler } from '../../core/program.js';
import { compareText } from '../../core/version-order.js';
import type { FileEntry, Files } from '../files.js';
import { LIMITS } from '../limits.js';
import type { ToolVariables } from '../tool-variables.js';

export type FolderContents = Pick<Migration, 'steps' | 'tests'>;

export interface LiquibaseSettings {
  /** The path of the root changelog, where the config names it. */
  changelog: string | undefined;
  contexts: readonly string[] | undefined;
  labelFilter: string | undefined;
  placeholders: Readonly<Record<string, string>>;
}

export type Report = (error: SmtError) => void;

/** For a file that was read without a problem before. */
export const throwFirst: Report = (error) => {
  throw error;
};

/** What a layout uses to read its files. */
export interface LayoutReader {
  files: Files;
  /** The migrations folders. */
  folders: readonly string[];
  /** The dialect's name, such as `postgres`. */
  dialect: string;
  /** The dialect's. */
  terminator: string;
  compile: Compiler;
  liquibase: LiquibaseSettings;
  variables: ToolVariables;
  /** Whether `init-migration` stands for migrations that were removed. */
  hasRetired: boolean;
  isIgnored(path: string): boolean;
  /** A folder's entries, except the ignored ones. */
  list(folder: string): readonly FileEntry[];
  /** If the file cannot be read, that is reported and the script is empty, so that the reading goes on. */
  script(path: string): Script;
  /** The same for a down, and for a look at a file that may not run: see `Files.down`. */
  down(path: string): Script;
  warn(message: string): void;
  repeatable(name: string, script: Script): void;
  /** Reports a file that the layout does not use. Unless a script includes it, that is an error with this advice. */
  reportUnused(path: string, advice: string): void;
  /** The same as a warning, for a file that its own tool leaves out. The reason is such as "the plan does not list". */
  warnUnused(path: string, reason: string): void;
  /** Reports a file or a folder that is no migration that smt can run. The error offers the `ignore` line for it. */
  reportStray(path: string, message: string, advice: string): void;
  /** Adds an error to those with which the reading ends. */
  report: Report;
  /** Whether an error about the folder, or about a file in it, has been reported. */
  hasProblemIn(folder: string): boolean;
  /**
   * Runs one file's part of the reading. An error about a file is reported, and gives undefined. With `file`, an error
   * that names no file is about that one.
   */
  attempt<T>(read: () => T, file?: string): T | undefined;
}

export function isSql({ kind, name }: FileEntry): boolean {
  return kind === 'file' && /\.sql$/i.test(name);
}

export function isFolder({ kind }: FileEntry): boolean {
  return kind === 'folder';
}

export function layoutError(files: Files, path: string, message: string, next: string): SmtError {
  const file = files.label(path);
  return usageError('bad-layout', `${file} ${message}`, next, { location: { file } });
}

export function joined(parts: readonly FolderContents[]): FolderContents {
  return { steps: parts.flatMap((part) => part.steps), tests: parts.flatMap((part) => part.tests) };
}

/** A file's name without its extension. */
export function stemOf({ name }: FileEntry): string {
  return name.replace(/\.[^.]*$/, '');
}

export function refuseDepth(files: Files, folder: string, depth: number): void {
  if (depth <= LIMITS.folderDepth) return;
  throw layoutError(
    files,
    folder,
    `is more than ${LIMITS.folderDepth} folders deep.`,
    'Check for a circular symbolic link.',
  );
}

type Lister = Pick<LayoutReader, 'files' | 'list'>;

/** Visits the entries and all that is in their folders, in the order of their paths. */
export function walk(
  reader: Lister,
  entries: readonly FileEntry[],
  visit: (entry: FileEntry, depth: number) => void,
  depth: number = 0,
): void {
  for (const entry of entries) {
    visit(entry, depth);
    if (!isFolder(entry)) continue;
    refuseDepth(reader.files, entry.path, depth);
    walk(reader, reader.list(entry.path), visit, depth + 1);
  }
}

/** The files among the entries and in their folders. */
export function filesUnder(reader: Lister, entries: readonly FileEntry[]): FileEntry[] {
  const found: FileEntry[] = [];
  walk(reader, entries, (entry) => isFolder(entry) || found.push(entry));
  return found;
}

const CODE =
  /^(?:(?:\d|[VU]\d|R__).*|up|down|migration)\.(go|java|class|kt|scala|groovy|rs|rb|py|php|cs|exs|sh|[cm]?[jt]s)$/;
export const ALMOST_SQL = /\.(sq|slq|sqll|psql|pgsql|ddl|sql\.txt|pk[sbg]|pl[sb]|prc|fnc|trg|vw)$/i;

/** A migration written in a programming language, or with a mistyped extension, must not just be left out. */
export function refuseNonSql(reader: LayoutReader, entries: readonly FileEntry[]): void {
  for (const { kind, name, path } of entries) {
    if (kind === 'file' && ALMOST_SQL.test(name)) reader.reportUnused(path, 'Give it the extension .sql.');
    if (kind === 'file' && /\.(up|down)\.fizz$/.test(name)) reader.warnUnused(path, 'only Pop can translate');
    if (kind !== 'file' || !CODE.test(name) || name.endsWith('_test.go')) continue;
    const advice = 'Write it in SQL. If it is left out, what it does is not done.';
    reader.reportStray(path, 'is a migration in a programming language, which smt cannot run.', advice);
  }
}

/** The scripts, in sub-folders too, whose names start with a number. The others are reported as unused. */
export function numberedFiles(reader: LayoutReader, entries: readonly FileEntry[]): FileEntry[] {
  const all = filesUnder(reader, entries);
  refuseNonSql(reader, all);
  const scripts = all.filter(isSql);
  // A letter or two may come first, as in m1 or v2, if they do in all the names.
  const [prefix = ''] = scripts.some(({ name }) => /^\d/.test(name))
    ? []
    : scripts.flatMap(({ name }) => /^[a-z]{1,2}(?=\d)/i.exec(name) ?? []);
  const isNumbered = ({ name }: FileEntry): boolean => name.startsWith(prefix) && /^\d/.test(name.slice(prefix.length));
  for (const { path } of scripts.filter((entry) => !isNumbered(entry)))
    reader.reportUnused(path, 'Start its name with a number.');
  return scripts.filter(isNumbered);
}

/** By the whole number that the name starts with; equal numbers are sorted by name. */
export function inNumberOrder<T extends { name: string }>(items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, key: (/^0*(\d+)/.exec(item.name)?.[1] ?? '').padStart(40, '0') }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.item.name, b.item.name))
    .map(({ item }) => item);
}
