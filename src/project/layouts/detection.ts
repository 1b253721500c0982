import { basename, dirname, join } from 'node:path';
import { unquotedMatches } from '../../core/stray-markers.js';
import type { FileEntry } from '../files.js';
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
  const isConfig = (path: string): boolean =>
    files.kind(path) === 'file' && HASURA_SETTING.test(files.text(path, LIMITS.config));
  const isMigration = (entry: FileEntry): boolean => isFolder(entry) && /^\d{13}_/.test(entry.name);
  const hasItsNames = entries.some(
    (entry) => isMigration(entry) || (isFolder(entry) && !/^\d/.test(entry.name) && list(entry.path).some(isMigration)),
  );
  return hasItsNames && [dirname(folder), dirname(dirname(folder))].some((each) => isConfig(join(each, 'config.yaml')));
}

/** Where downs have files of their own, such comments are only headings. */
function isNodePgMigrate(reader: LayoutReader, entries: readonly FileEntry[]): boolean {
  const scripts = entries.filter((entry) => isSql(entry) && /^\d/.test(entry.name));
  const startsWithMarker = ({ path }: FileEntry): boolean => {
    const { text } = reader.down(path);
    const start = text.search(NODE_PG_UP_MARKER);
    return start !== -1 && firstCode(text.slice(0, start)) === undefined;
  };
  if (![...scripts.slice(0, SAMPLES), ...scripts.slice(-1)].some(startsWithMarker)) return false;
  const hasDownFolder = entries.some((entry) => isFolder(entry) && /^(down|undo|rollback|revert)/i.test(entry.name));
  return !hasDownFolder && !nameFiles(scripts).some(({ down }) => down);
}

/** Projects that paste their scripts into the dashboard use that folder too, with names of their own. */
function isSupabase(entries: readonly FileEntry[], folder: string): boolean {
  const isItsFolder = basename(folder) === 'migrations' && basename(dirname(folder)) === 'supabase';
  return isItsFolder && entries.some((entry) => isSql(entry) && SUPABASE_NAME.test(entry.name));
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

/** One stray name such as `R__view.sql` does not make another tool's folder Flyway's. */
function isMostlyNumbered(tree: Tree): boolean {
  const scripts = tree.files.filter(isSql);
  const numbered = scripts.filter(({ name }) => /^\d/.test(name));
  return numbered.length > scripts.filter((entry) => FLYWAY_NAME.test(stemOf(entry))).length;
}

export function detectLayout(reader: LayoutReader, tree: Tree, folder: string): LayoutName {
  const { entries } = tree;
  if (isDrizzle(reader, entries, folder)) return 'drizzle';
  if (isSqitch(reader, entries, folder)) return 'sqitch';
  if (isPlay(reader, entries)) return 'play';
  if (isLiquibase(reader, tree)) return 'liquibase';
  if (isHasura(reader, entries, folder)) return 'hasura';
  const layout = byFolders(reader, entries) ?? byFiles(reader, tree);
  if (layout !== 'plain' && !(layout === 'flyway' && isMostlyNumbered(tree))) return layout;
  // Atlas keeps its sum beside the files of other tools too.
  if (entries.some(({ name }) => name === 'atlas.sum')) return 'atlas';
  if (isNodePgMigrate(reader, entries)) return 'node-pg-migrate';
  return isSupabase(entries, folder) ? 'supabase' : layout;
}
