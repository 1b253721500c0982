import { basename, dirname, join } from 'node:path';
import { SmtError } from '../../core/errors.js';
import { unquotedMatches } from '../../core/stray-markers.js';
import type { FileEntry, Files } from '../files.js';
import { LIMITS } from '../limits.js';
import { firstCode } from './delimiters.js';
import { FLYWAY_NAME } from './flyway.js';
import type { LayoutName } from './layout.js';
import { nameFiles } from './numbered.js';
import { filesUnder, isFolder, isSql, stemOf, type LayoutReader } from './reader.js';
import {
  DBMATE_MARKER,
  defaultEvolutions,
  DRIZZLE_BREAKPOINT,
  FORMATTED_HEADER,
  GOOSE_MARKER,
  hasJournal,
  isChangelog,
  isEvolution,
  NODE_PG_UP_MARKER,
  SUPABASE_NAME,
} from './signs.js';
import { findConfig } from './sqitch-config.js';
import type { Tree } from './tree.js';

/** A few files are enough to detect the layout, which then reports any file that does not fit. */
const SAMPLES = 3;
/** Any line that starts as a comment and has the word, even in a string. */
const PLAY_MARKER = /^[ \t]*(?:#|--).*!(?:Ups|Downs)/gm;
const HASURA_SETTING = /^(endpoint|metadata_directory|admin_secret|migrations_directory):/m;
const HASURA_VERSION = /^version:[ \t]*["']?[23]["']?[ \t]*(#.*)?$/m;
const NODE_PG_DOWN_MARKER = /^[ \t]*--[ \t-]*down[ \t]+migration/im;

export interface Detection {
  layout: LayoutName;
  /** The tool that the project shows by its own signs, where the names of some files gave another layout. */
  tool?: LayoutName;
}

/** Of a tool's own config. One that cannot be read is no sign. */
function fileMatches(files: Files, path: string, pattern: RegExp): boolean {
  try {
    return files.kind(path) === 'file' && pattern.test(files.text(path, LIMITS.config));
  } catch (error) {
    if (error instanceof SmtError) return false;
    throw error;
  }
}

/** The folders look like Prisma's, except for their snapshots and breakpoints. */
function isDrizzle({ files, list, down }: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  if (hasJournal(files, folder)) return true;
  if (entries.some(({ name }) => name === 'migration_lock.toml')) return false;
  const has = ({ path }: FileEntry, name: string): boolean => list(path).some((each) => each.name === name);
  const own = entries.filter((entry) => isFolder(entry) && /^\d{14}_/.test(entry.name) && has(entry, 'migration.sql'));
  return (
    own.some((entry) => has(entry, 'snapshot.json')) ||
    own.slice(0, SAMPLES).some(({ path }) => down(join(path, 'migration.sql')).text.search(DRIZZLE_BREAKPOINT) !== -1)
  );
}

function isSqitch({ files, report }: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  if (entries.some(({ name }) => name === 'sqitch.plan' || name === 'sqitch.conf')) return true;
  const mayBe = entries.some((entry) => (isFolder(entry) ? entry.name === 'deploy' : entry.name.endsWith('.plan')));
  return mayBe && files.kind(findConfig(files, folder, report).plan) === 'file';
}

function isPlay({ list, down, compile }: LayoutReader, entries: readonly FileEntry[]): boolean {
  const inner = defaultEvolutions(entries);
  return (inner ? list(inner.path) : entries)
    .filter(isEvolution)
    .slice(0, SAMPLES)
    .some(({ path }) => unquotedMatches(down(path), PLAY_MARKER, compile).length > 0);
}

/** A changelog that lies deeper than the scripts is left over from earlier days. */
function isLiquibase({ files, liquibase, down }: LayoutReader, tree: Tree): boolean {
  if (liquibase.changelog !== undefined) return true;
  for (const level of tree.levels) {
    if (level.some((entry) => isChangelog(files, entry))) return true;
    if (!level.some(isSql)) continue;
    const scripts = level.filter((entry) => !/^(up|down|test|migration)\.sql$/i.test(entry.name) && isSql(entry));
    return [...scripts.slice(0, SAMPLES), ...scripts.slice(SAMPLES).slice(-1)].some(({ path }) =>
      FORMATTED_HEADER.test(down(path).text),
    );
  }
  return false;
}

/** Its `config.yaml` is beside `migrations/`, which from version 3 of that file on has a folder for each database. */
function isHasura({ files, list }: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  const isConfig = (path: string): boolean => fileMatches(files, path, HASURA_SETTING);
  const isMigration = (entry: FileEntry): boolean => isFolder(entry) && /^\d{13}_/.test(entry.name);
  const hasItsNames = entries.some(
    (entry) => isMigration(entry) || (isFolder(entry) && !/^\d/.test(entry.name) && list(entry.path).some(isMigration)),
  );
  return hasItsNames && [dirname(folder), dirname(dirname(folder))].some((each) => isConfig(join(each, 'config.yaml')));
}

/** A folder for each database, with any versions in it. As `folders`, each database would be one migration. */
function hasHasuraDatabases({ files, list }: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  const isMigration = (entry: FileEntry): boolean => isFolder(entry) && /^\d+_/.test(entry.name);
  const folders = entries.filter(isFolder);
  if (folders.some(({ name }) => /^v?\d/i.test(name))) return false;
  const databases = folders.filter(({ path }) => list(path).some(isMigration));
  if (databases.length === 0) return false;
  if (folders.length === 1 && databases[0]?.name === 'default') return true;
  const config = join(dirname(folder), 'config.yaml');
  return fileMatches(files, config, HASURA_VERSION) || fileMatches(files, config, HASURA_SETTING);
}

function numberedIn(entries: readonly FileEntry[]): FileEntry[] {
  return entries.filter((entry) => isSql(entry) && /^\d/.test(entry.name));
}

function samplesOf(scripts: readonly FileEntry[]): FileEntry[] {
  return [...scripts.slice(0, SAMPLES), ...scripts.slice(SAMPLES).slice(-1)];
}

function startsWithUpMarker({ down }: LayoutReader, { path }: FileEntry): boolean {
  const { text } = down(path);
  const start = text.search(NODE_PG_UP_MARKER);
  return start !== -1 && firstCode(text.slice(0, start)) === undefined;
}

/** Where downs have files of their own, such comments are only headings. */
function isNodePgMigrate(reader: LayoutReader, entries: readonly FileEntry[]): boolean {
  const scripts = numberedIn(entries);
  if (!samplesOf(scripts).some((entry) => startsWithUpMarker(reader, entry))) return false;
  const hasDownFolder = entries.some((entry) => isFolder(entry) && /^(down|undo|rollback|revert)/i.test(entry.name));
  return !hasDownFolder && !nameFiles(scripts).some(({ down }) => down);
}

/** Projects that paste their scripts into the dashboard use that folder too, with names of their own. */
function isSupabase(entries: readonly FileEntry[], folder: string): boolean {
  const isItsFolder = basename(folder) === 'migrations' && basename(dirname(folder)) === 'supabase';
  return isItsFolder && entries.some((entry) => isSql(entry) && SUPABASE_NAME.test(entry.name));
}

/** In Supabase's folder, `-- Up Migration` is a heading, unless it is the rule. Beside its config, that takes downs too. */
function hasOnlyHeadings(reader: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  const samples = samplesOf(numberedIn(entries));
  if (!samples.every((entry) => startsWithUpMarker(reader, entry))) return true;
  const hasConfig = reader.files.kind(join(dirname(folder), 'config.toml')) === 'file';
  return hasConfig && !samples.some(({ path }) => NODE_PG_DOWN_MARKER.test(reader.down(path).text));
}

/** The tools that run the numbered scripts in the folder itself, and read no sub-folder. */
function topLevelTool(reader: LayoutReader, entries: readonly FileEntry[], folder: string): LayoutName | undefined {
  if (entries.some(({ name }) => name === 'atlas.sum')) return 'atlas';
  const hasMarkers = isNodePgMigrate(reader, entries);
  if (isSupabase(entries, folder) && (!hasMarkers || hasOnlyHeadings(reader, entries, folder))) return 'supabase';
  return hasMarkers ? 'node-pg-migrate' : undefined;
}

/** Whether the folder itself has at least as many simple numbered scripts as migrations in the form of `layout`. */
function isMostlySimple(reader: LayoutReader, entries: readonly FileEntry[], layout: LayoutName): boolean {
  const simple = numberedIn(entries).filter(({ name }) => !/\.(up|down)\.sql$/i.test(name));
  if (simple.length === 0) return false;
  if (layout === 'dbmate' || layout === 'goose') {
    const samples = samplesOf(simple);
    const marker = layout === 'dbmate' ? DBMATE_MARKER : GOOSE_MARKER;
    return samples.filter(({ path }) => reader.down(path).text.search(marker) !== -1).length * 2 <= samples.length;
  }
  const isOther = (entry: FileEntry): boolean => {
    if (layout === 'golang-migrate') return /\.up\.sql$/i.test(entry.name);
    if (layout === 'flyway') return isSql(entry) && /^V\d/.test(entry.name);
    return isFolder(entry) && /^v?\d/i.test(entry.name);
  };
  return simple.length >= entries.filter(isOther).length;
}

/** Only sqlx runs `1_a.sql` beside `2_b.up.sql`. Pairs alone may be golang-migrate's, in a Rust project too. */
function isSqlx({ files }: LayoutReader, entries: readonly FileEntry[], folder: string): boolean {
  if (numberedIn(entries).every(({ name }) => /\.(up|down)\./i.test(name))) return false;
  return ['..', '../..', '../../..'].some((above) => fileMatches(files, join(folder, above, 'Cargo.toml'), /\bsqlx\b/));
}

function byFolders(reader: LayoutReader, entries: readonly FileEntry[]): LayoutName | undefined {
  const subfolders = entries.filter(isFolder);
  if (subfolders.some(({ name }) => name.endsWith('_diesel_initial_setup'))) return 'diesel';
  for (const folder of subfolders) {
    const paths = filesUnder(reader, [folder]).map(({ path }) =>
      path.slice(folder.path.length).replaceAll('\\', '/').toLowerCase(),
    );
    if (paths.includes('/migration.sql')) return 'prisma';
    if (!paths.some((path) => /\/(up|down)(\.sql$|\/)/.test(path))) continue;
    return subfolders.some(({ path }) => reader.list(path).some(({ name }) => name === 'metadata.toml'))
      ? 'diesel'
      : 'folders';
  }
  return undefined;
}

function byFiles(reader: LayoutReader, tree: Tree): LayoutName {
  const scripts = tree.files.filter(isSql);
  if (scripts.some((entry) => FLYWAY_NAME.test(stemOf(entry)) && entry.name.includes('__'))) return 'flyway';
  if (scripts.some(({ name }) => /^V\d/.test(name)) && scripts.some(({ name }) => /^U\d/.test(name))) return 'flyway';
  const numbered = scripts.filter(({ name }) => /^\d/.test(name));
  const samples = numbered.slice(0, SAMPLES).map(({ path }) => reader.down(path));
  const have = (marker: RegExp): boolean =>
    samples.some((each) => unquotedMatches(each, marker, reader.compile).length > 0);
  if (have(DBMATE_MARKER)) return 'dbmate';
  if (have(GOOSE_MARKER)) return 'goose';
  if (numbered.some(({ name }) => /\.up\.sql$/i.test(name))) return 'golang-migrate';
  return scripts.some((entry) => /^[a-z]{0,2}\d/i.test(entry.name)) ? 'plain' : 'folders';
}

export function detectLayout(reader: LayoutReader, tree: Tree, folder: string): Detection {
  const { entries } = tree;
  if (isDrizzle(reader, entries, folder)) return { layout: 'drizzle' };
  if (isSqitch(reader, entries, folder)) return { layout: 'sqitch' };
  if (isPlay(reader, entries)) return { layout: 'play' };
  if (isLiquibase(reader, tree)) return { layout: 'liquibase' };
  if (isHasura(reader, entries, folder)) return { layout: 'hasura' };
  const layout = byFolders(reader, entries) ?? byFiles(reader, tree);
  if (layout === 'plain') return { layout: topLevelTool(reader, entries, folder) ?? layout };
  if (layout === 'folders' && hasHasuraDatabases(reader, entries, folder)) return { layout, tool: 'hasura' };
  // Atlas keeps its sum beside the files of other tools too, and any tool may use Supabase's folder.
  const tool = isMostlySimple(reader, entries, layout) ? topLevelTool(reader, entries, folder) : undefined;
  if (tool) return { layout, tool };
  return { layout: layout === 'golang-migrate' && isSqlx(reader, entries, folder) ? 'sqlx' : layout };
}
