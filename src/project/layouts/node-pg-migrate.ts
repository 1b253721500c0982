import { countLineBreaks, scriptError } from '../../core/excerpt.js';
import { normalise, type Migration, type Script } from '../../core/migration.js';
import { unquotedMatches } from '../../core/stray-markers.js';
import type { FileEntry } from '../files.js';
import { nextMilliseconds, nextVersion } from '../scaffold.js';
import { firstCode } from './delimiters.js';
import { UP_TEMPLATE, type DownForm, type Layout } from './layout.js';
import { withLines } from './line-changes.js';
import { filesUnder, isFolder, isSql, numberedFiles, stemOf, type LayoutReader } from './reader.js';
import { NODE_PG_UP_MARKER as UP_MARKER } from './signs.js';

const DOWN_MARKER = /^[ \t]*--[ \t-]*down[ \t]+migration.*/gim;
const UTC_PREFIX = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d{3})(?!\d)/;

/** A prefix of 17 digits is a time in UTC, and counts as its milliseconds. */
function numberOf(name: string): number {
  const utc = UTC_PREFIX.exec(name)?.[0].replace(UTC_PREFIX, '$1-$2-$3T$4:$5:$6.$7Z');
  return (utc && Date.parse(utc)) || parseInt(name, 10);
}

function compareNames({ name: a }: FileEntry, { name: b }: FileEntry): number {
  return numberOf(a) - numberOf(b) || a.localeCompare(b, 'en', { numeric: true, ignorePunctuation: true });
}

function part({ file, text }: Script, start: number, end: number | undefined): Script {
  return { file, line: countLineBreaks(text, start) + 1, text: normalise(text.slice(start, end)) };
}

/** The tool's template has both markers, so a down without SQL is one that nobody has written. */
function migrationOf({ files, compile, report }: LayoutReader, entry: FileEntry): Migration {
  const file = files.script(entry.path);
  const [[up], [down]] = [unquotedMatches(file, UP_MARKER, compile), unquotedMatches(file, DOWN_MARKER, compile)];
  const name = stemOf(entry);
  const before = up && firstCode(file.text.slice(0, Math.min(up.index, down?.index ?? Infinity)));
  if (before !== undefined)
    report(
      scriptError(
        file,
        before,
        'This SQL is before the first marker, where node-pg-migrate never runs it.',
        'Move it below `-- Up Migration`, or remove it. To run it where it is, set `layout: plain`.',
      ),
    );
  const isUpFirst = !up || !down || up.index < down.index;
  const undo = down && part(file, down.index + down[0].length + 1, isUpFirst ? undefined : up.index);
  if (!down || !undo || firstCode(undo.text) === undefined)
    return { name, tests: [], steps: [{ up: file, down: null }] };
  if (!up)
    throw scriptError(
      file,
      down.index,
      'This file has no up marker, so node-pg-migrate would run this down as part of the up.',
      'Put `-- Up Migration` above the SQL of the up.',
    );
  const change = isUpFirst ? part(file, 0, down.index) : part(file, up.index, undefined);
  return { name, tests: [], steps: [{ up: change, down: undo }] };
}

const downs: DownForm = {
  text: (_, sql) => `-- Down Migration\n${sql}${firstCode(sql) === undefined ? '\nSELECT 1;' : ''}`,
  edit(files, _, path, text) {
    const lines = files.text(path).split('\n');
    const [upAt = -1, downAt = -1] = [UP_MARKER, DOWN_MARKER].map((marker) =>
      lines.findIndex((line) => line.search(marker) === 0),
    );
    const start = downAt === -1 ? lines.length : downAt;
    const end = upAt > start ? upAt : lines.length;
    const gap = downAt === -1 ? '\n' : '';
    return withLines(files, path, {
      removed: Array.from({ length: end - start }, (_, at) => start + at + 1),
      inserted: new Map([
        [start, `${gap}${text}${upAt > start ? '\n' : ''}`],
        ...(upAt === -1 ? [[0, '-- Up Migration'] as const] : []),
      ]),
    });
  },
};

export const nodePgMigrate: Layout = {
  name: 'node-pg-migrate',
  isStrict: true,
  read(reader, entries) {
    for (const { path } of filesUnder(reader, entries.filter(isFolder)).filter(isSql))
      reader.warnUnused(path, 'node-pg-migrate reads no sub-folder, and so skips');
    const own = entries.filter((entry) => !isFolder(entry));
    return numberedFiles(reader, own)
      .sort(compareNames)
      .flatMap((entry) => reader.attempt(() => migrationOf(reader, entry)) ?? []);
  },
  create({ migrations }, words, now) {
    const last = migrations.at(-1)?.name;
    const inUtc = (name: string): string =>
      new Date(Math.max(now.getTime(), numberOf(name) + 1)).toISOString().replace(/\D/g, '');
    const isMilliseconds = last === undefined || /^\d{13}(?!\d)/.test(last);
    const version = isMilliseconds
      ? nextMilliseconds(last, now)
      : UTC_PREFIX.test(last)
        ? inUtc(last)
        : nextVersion(last, now);
    const name = `${version}_${words}`;
    return { name, files: { [`${name}.sql`]: `-- Up Migration\n${UP_TEMPLATE}\n-- Down Migration\n` } };
  },
  squashText: (sql) => `-- Up Migration\n${sql}`,
  downs,
};
