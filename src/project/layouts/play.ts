import { join, relative } from 'node:path';
import type { Migration, Script } from '../../core/migration.js';
import { isSquashText } from '../../core/squash.js';
import type { FileEntry } from '../files.js';
import { DOWN_TEMPLATE, UP_TEMPLATE, type Layout } from './layout.js';
import { readEvolution, toEvolution } from './play-script.js';
import { filesUnder, inNumberOrder, isSql, layoutError, refuseNonSql, stemOf, type LayoutReader } from './reader.js';
import { defaultEvolutions, isEvolution } from './signs.js';

const revisionOf = (entry: FileEntry): number => Number(stemOf(entry));
const hasSql = (script: Script | null): boolean => /^(?!--)\S/m.test(script?.text ?? '');

/** Play counts up from 1, and stops at the first number that has no file. */
function inSequence(reader: LayoutReader, entries: readonly FileEntry[]): FileEntry[] {
  const found: FileEntry[] = [];
  const shortestFirst = inNumberOrder(entries).sort(
    (a, b) => revisionOf(a) - revisionOf(b) || a.name.length - b.name.length,
  );
  for (const entry of shortestFirst) {
    const [revision, last] = [revisionOf(entry), found.at(-1)];
    const expected = last ? revisionOf(last) + 1 : 1;
    const followsRemoved = (): boolean => !last && (reader.hasRetired || isSquashText(reader.script(entry.path).text));
    if (revision === expected || (revision > 1 && followsRemoved())) found.push(entry);
    else if (revision > expected)
      reader.reportUnused(entry.path, `Play stops where ${expected}.sql is missing: add that, or renumber the rest.`);
    else reader.reportUnused(entry.path, last ? `Play reads ${last.name} in its place.` : 'Play starts at 1.sql.');
  }
  return found;
}

function read(reader: LayoutReader, entries: readonly FileEntry[], folder: string): Migration[] {
  const { files } = reader;
  const inner = defaultEvolutions(entries);
  if (inner) {
    const others = entries.filter((entry) => entry !== inner);
    for (const { path } of filesUnder(reader, others).filter(isSql))
      reader.warnUnused(path, `only ${files.label(inner.path)} is read, which does not hold`);
    return read(reader, reader.list(inner.path), inner.path);
  }

  const all = filesUnder(reader, entries);
  refuseNonSql(reader, all);
  const evolutions = entries.filter(isEvolution);
  const downFile = (entry: FileEntry): string => join(folder, 'down', `${stemOf(entry)}.sql`);
  const own = new Set(evolutions.flatMap((entry) => [entry.path, downFile(entry)]));
  for (const { path } of all.filter((entry) => isSql(entry) && !own.has(entry.path)))
    reader.reportUnused(path, `Play reads only 1.sql, 2.sql and so on, in ${files.label(folder)} itself.`);
  const present = new Set(all.map(({ path }) => path));

  const migrationOf = (entry: FileEntry): Migration => {
    const file = reader.script(entry.path);
    const { up, down, hash } = readEvolution(reader, file);
    if (up.line === 1 && hasSql(down))
      reader.report(
        layoutError(files, entry.path, 'has Downs, but no Ups.', 'Put a line of exactly `-- !Ups` above the change.'),
      );
    // An edit of the Downs would make Play revert this evolution and all after it, so smt writes a down beside them.
    const beside = downFile(entry);
    if (present.has(beside) && hasSql(down))
      reader.warn(
        `${files.label(beside)} takes the place of the Downs in ${file.file}. Once Play no longer runs them, keep only one of the two.`,
      );
    const step = {
      up: { ...up, downFile: files.label(beside) },
      down: present.has(beside) ? reader.down(beside) : down,
    };
    return { name: stemOf(entry), steps: [step], tests: [], toolKey: hash };
  };
  return inSequence(reader, evolutions).map(migrationOf);
}

export const play: Layout = {
  name: 'play',
  isStrict: true,
  hasOneFolder: true,
  toolRule: { tool: 'Play', runs: (path) => path.endsWith('.sql'), form: 'NUMBER.sql' },
  squashText: toEvolution,
  read,
  create({ files, folder, migrations }) {
    const last = migrations.at(-1);
    const name = String(Number(last?.name ?? 0) + 1).padStart(last?.name.length ?? 1, '0');
    const beside = last ? relative(folder, join(files.pathOf(last.steps[0]?.up.file ?? ''), '..')) : '';
    // Play would cut the comment at a single semicolon.
    const text = `-- !Ups\n${UP_TEMPLATE}\n-- !Downs\n${DOWN_TEMPLATE.replace(';', ';;')}`;
    return { name, files: { [join(beside, `${name}.sql`)]: text } };
  },
};
