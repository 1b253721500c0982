import { basename, dirname, join } from 'node:path';
import { lineEnd } from '../../core/excerpt.js';
import type { Migration, Script } from '../../core/migration.js';
import type { Compiler } from '../../core/program.js';
import { isSquashText } from '../../core/squash.js';
import { statementSpans, unquotedMatches } from '../../core/stray-markers.js';
import type { FileEntry } from '../files.js';
import { pathFrom } from '../paths.js';
import { nextVersion } from '../scaffold.js';
import { prisma } from './directories.js';
import { nextSnapshot, readJournal, snapshotPath, toJson, type Journal, type JournalEntry } from './drizzle-journal.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout, type MigrationsFolder, type NewFiles } from './layout.js';
import { nameFiles } from './numbered.js';
import { ALMOST_SQL, filesUnder, isFolder, isSql, layoutError, type LayoutReader } from './reader.js';
import { DRIZZLE_BREAKPOINT as BREAKPOINT, hasJournal, journalPath } from './signs.js';

const PULLED = /^-- Current sql file was generated after introspecting the database\n--.*\n\/\*[^]*\*\/$/;

const lineBefore = (text: string, at: number): string => text.slice(text.lastIndexOf('\n', at - 1) + 1, at);

function hasSqlAfter({ 0: mark, index, input }: RegExpExecArray): boolean {
  return !/^\s*(--|$)/.test(input.slice(index + mark.length, lineEnd(input, index)));
}

function followsSemicolon({ index, input }: RegExpExecArray): boolean {
  const line = lineBefore(input, input.slice(0, index).trimEnd().length);
  return line.endsWith(';') && !line.includes('--');
}

/** Puts a semicolon in the place of those breakpoints that are wanted, and not in a string. */
function terminate(compile: Compiler, script: Script, isWanted: (found: RegExpExecArray) => boolean): Script {
  const { text } = script;
  if (![...text.matchAll(BREAKPOINT)].some(isWanted)) return script;
  const places = new Set(
    unquotedMatches(script, BREAKPOINT, compile)
      .filter(isWanted)
      .map(({ index }) => index),
  );
  const semicolon = (at: number): string => (lineBefore(text, at).includes('--') ? '\n;' : ';');
  return { ...script, text: text.replace(BREAKPOINT, (mark, at: number) => (places.has(at) ? semicolon(at) : mark)) };
}

/**
 * Drizzle ends a statement at each breakpoint. Most follow a semicolon and end their line, and so are only comments.
 * Those stay as they are, which gives a script the same hash in every layout.
 */
function withBreakpoints({ compile }: LayoutReader, written: Script): Script {
  const script = terminate(compile, written, hasSqlAfter);
  let statements: ReturnType<typeof statementSpans>;
  const isInStatement = (at: number): boolean =>
    (statements ??= statementSpans(script, compile) ?? []).some(
      ({ offset, text }) => offset < at && at < offset + text.length,
    );
  return terminate(compile, script, (found) => !followsSemicolon(found) && isInStatement(found.index));
}

function finish(reader: LayoutReader, migration: Migration): Migration {
  const steps = migration.steps.map(({ up, down }) => {
    if (PULLED.test(up.text) && statementSpans(up, reader.compile)?.length === 0)
      reader.warn(
        `${up.file} is commented out, as \`drizzle-kit pull\` wrote it, so a new database does not get its schema. Remove its /* and */ before you baseline.`,
      );
    return { up: withBreakpoints(reader, up), down: down && withBreakpoints(reader, down) };
  });
  return { ...migration, steps };
}

function readListed(reader: LayoutReader, entries: readonly FileEntry[], folder: string): Migration[] {
  const { files } = reader;
  const journal = readJournal(files, folder, reader.report);
  const label = files.label(journalPath(folder));
  if (typeof journal.dialect === 'string' && /mysql|sqlite|turso|singlestore|mssql|gel/i.test(journal.dialect))
    reader.warn(`${label} says that these migrations are for ${journal.dialect}, which smt does not support.`);

  const all = filesUnder(reader, entries);
  const tagOf = ({ path }: FileEntry): string => pathFrom(folder, path).slice(0, -4).normalize();
  const scripts = new Map(all.filter(isSql).map((entry) => [tagOf(entry), entry]));
  const tags = new Set(journal.entries.map(({ tag }) => tag.normalize()));
  const downs = new Map<string, FileEntry>();
  const leaveOut = ({ path }: FileEntry): void => reader.warnUnused(path, `${label} does not list`);
  all.filter(({ name }) => ALMOST_SQL.test(name)).forEach(leaveOut);
  for (const { entry, name, down } of nameFiles([...scripts.values()])) {
    if (tags.has(tagOf(entry))) continue;
    if (!down || !tags.has(name)) leaveOut(entry);
    else if (!downs.has(name)) downs.set(name, entry);
    else reader.report(layoutError(files, entry.path, `is a second down for ${name}.`, 'Keep one.'));
  }

  const migrationOf = ({ tag, when }: JournalEntry): Migration[] => {
    const name = tag.normalize();
    const [up, down] = [scripts.get(name), downs.get(name)];
    if (!up && files.kind(join(folder, `${tag}.sql`)) === 'file') return [];
    if (!up) {
      const next = 'Restore that file, or remove its entry.';
      throw layoutError(files, journalPath(folder), `lists ${tag}, but there is no ${tag}.sql.`, next);
    }
    const steps = [{ up: reader.script(up.path), down: down ? reader.down(down.path) : null }];
    return [{ name, steps, tests: [], toolKey: typeof when === 'object' ? undefined : String(when) }];
  };
  return journal.entries.flatMap((entry) => reader.attempt(() => migrationOf(entry)) ?? []);
}

/** Drizzle compares the names as `localeCompare` does, and takes their first 14 digits as the time. */
function readFolders(reader: LayoutReader, entries: readonly FileEntry[], folder: string): Migration[] {
  const { compare } = new Intl.Collator('en');
  const scriptsIn = ({ path }: FileEntry): FileEntry[] => reader.list(path).filter(isSql);
  const first = entries.findIndex((entry) => isFolder(entry) && scriptsIn(entry).length > 0);
  const isSquash = ({ path }: FileEntry): boolean => isSquashText(reader.down(path).text);
  // A squash leaves the snapshots of what it replaced.
  const replaced = first > 0 && scriptsIn(entries[first] as FileEntry).some(isSquash) ? first : 0;
  const own = entries.filter((entry, at) => at >= replaced || !isFolder(entry));
  return prisma
    .read(reader, own, folder)
    .sort((a, b) => compare(a.name, b.name))
    .map((migration) => {
      const time = Date.parse(migration.name.replace(/^(\d{4})(..)(..)(..)(..)(..).*/, '$1-$2-$3T$4:$5:$6Z'));
      return { ...migration, toolKey: String(time) };
    });
}

/** The prefix is a count, a timestamp or Unix time, as the project's `migrations.prefix` made the last one. */
function nextPrefix({ entries }: Journal, idx: number, now: Date): string {
  const prefixes = entries.flatMap(({ tag }) => /^\d+/.exec(tag) ?? []);
  const last = prefixes.at(-1) ?? '';
  if (last.length === 14) return nextVersion(last, now);
  const least = last.length === 10 ? Math.floor(now.getTime() / 1000) : idx;
  const used = prefixes.filter(({ length }) => length <= Math.max(last.length, 4));
  return String(used.reduce((most, prefix) => Math.max(most, Number(prefix) + 1), least)).padStart(4, '0');
}

function addToJournal({ files, folder }: MigrationsFolder, words: string, now: Date): NewFiles {
  const journal = readJournal(files, folder);
  const last = journal.entries.at(-1);
  const idx = typeof last?.idx === 'number' ? last.idx + 1 : journal.entries.length;
  const name = `${nextPrefix(journal, idx, now)}_${words}`;
  // Drizzle skips a migration that is not later than the last one that it ran.
  const when = journal.entries.reduce((most, entry) => Math.max(most, Number(entry.when) + 1), now.getTime());
  const entry = { idx, version: last?.version ?? journal.version, when, tag: name, breakpoints: true };
  const snapshot = nextSnapshot(files, folder);
  const path = journalPath(folder);
  return {
    name,
    files: {
      [`${name}.sql`]: UP_TEMPLATE,
      [`down/${name}.sql`]: DOWN_TEMPLATE,
      ...(snapshot !== undefined && { [snapshotPath(folder, name)]: snapshot }),
    },
    index: { path, text: toJson(files, path, { ...journal, entries: [...journal.entries, entry] }) },
  };
}

export const drizzle: Layout = {
  name: 'drizzle',
  isStrict: true,
  hasOneFolder: true,
  toolRule: {
    tool: 'Drizzle',
    runs: (path) => /^[^/]+\/migration\.sql$/.test(path),
    hasIndex: hasJournal,
    form: 'TIME_NAME/migration.sql',
  },
  downs: { path: (up) => (basename(up) === 'migration.sql' ? join(dirname(up), 'down.sql') : undefined) },

  read(reader, entries, folder) {
    if (hasJournal(reader.files, folder))
      return readListed(reader, entries, folder).map((migration) => finish(reader, migration));
    const loose = entries.find(isSql);
    if (loose && !entries.some((entry) => isFolder(entry) && /^\d{14}_/.test(entry.name))) {
      const next = 'Restore it from version control, or set another `layout`.';
      throw layoutError(reader.files, journalPath(folder), 'does not exist, and Drizzle needs it.', next);
    }
    return readFolders(reader, entries, folder).map((migration) => finish(reader, migration));
  },

  create(place, words, now) {
    if (hasJournal(place.files, place.folder)) return addToJournal(place, words, now);
    const name = `${nextVersion(place.migrations.at(-1)?.name, now)}_${words}`;
    return { name, files: { [`${name}/migration.sql`]: UP_TEMPLATE, [`${name}/down.sql`]: DOWN_TEMPLATE } };
  },

  /** The last entry stays as it is, so Drizzle still takes the squash as applied where that migration was. */
  squash({ files, folder }, old) {
    const gone = old.slice(0, -1).map(({ name }) => name);
    if (!hasJournal(files, folder)) {
      // Here a snapshot may hold only what changed since the one before.
      const snapshots = gone.map((name) => join(folder, name, 'snapshot.json'));
      return { removed: [], kept: snapshots.filter((path) => files.kind(path)), upName: 'migration.sql' };
    }
    const journal = readJournal(files, folder);
    const isGone = new Set(gone);
    const entries = journal.entries.filter(({ tag }) => !isGone.has(tag.normalize()));
    const kept = new Set(entries.map(({ tag }) => snapshotPath(folder, basename(tag))));
    const path = journalPath(folder);
    return {
      removed: gone
        .map((tag) => snapshotPath(folder, basename(tag)))
        .filter((each) => !kept.has(each) && files.kind(each)),
      index: { path, text: toJson(files, path, { ...journal, entries }) },
    };
  },
};
