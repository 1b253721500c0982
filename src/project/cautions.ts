import { basename, dirname, sep } from 'node:path';
import { scalar } from '../core/config-lines.js';
import { scriptsOf, type Migration } from '../core/migration.js';
import { listOf } from '../core/wording.js';
import type { FileEntry } from './files.js';
import { golangMigrate, sqlx } from './layouts/numbered.js';
import { isFolder, type LayoutReader } from './layouts/reader.js';
import { DRIZZLE_BREAKPOINT, journalPath } from './layouts/signs.js';
import { isInside, pathFrom } from './paths.js';
import type { DiscoveryInput } from './reading.js';
import type { Scan } from './scan.js';
import { mayBeUnknown, UnknownVariants } from './variants/unknown.js';

// Scripts that smt runs and the project's own tool would not. Earlier releases ran them, so a database may have them.
// Leaving them out would ask for their rollback, and so they are warnings.

export interface Caution {
  message: string;
  /** The paths that silence it under `ignore`, and the word for them. */
  leaveOut?: { paths: string[]; it: string };
  /** Set if naming the detected layout in the config would silence it, and fix nothing. */
  doubtsLayout?: boolean;
}

interface PlacedUp {
  migration: Migration;
  path: string;
  /** Of the migrations folders, the entry that is it or holds it. */
  entry: FileEntry;
  /** From the migrations folder, and with the entry's name as the layout got it. */
  way: string;
}

function upsOf({ files }: LayoutReader, { migrations, entries }: Scan): PlacedUp[] {
  const byLabel = new Map(entries.map((entry) => [files.label(entry.path), entry]));
  return migrations.flatMap((migration) => {
    const label = migration.steps[0]?.up.file ?? '';
    for (let end = label.length; end > 0; end = label.lastIndexOf('/', end - 1)) {
      const entry = byLabel.get(label.slice(0, end));
      const rest = label.slice(end);
      if (entry) return { migration, path: entry.path + rest.replaceAll('/', sep), entry, way: entry.name + rest };
    }
    return [];
  });
}

function filesOfMigration({ files }: LayoutReader, { migration }: PlacedUp): string[] {
  return scriptsOf(migration.steps).map(({ file }) => files.pathOf(file));
}

/** The entry is more than the migration where it is one of Hasura's databases. */
function folderOfMigration({ migration, path, entry }: PlacedUp): string {
  if (entry.name.normalize() === migration.name.normalize()) return entry.path;
  for (let folder = dirname(path); isInside(folder, entry.path); folder = dirname(folder))
    if (basename(folder).normalize() === migration.name.normalize()) return folder;
  return entry.path;
}

function subjectOf({ files }: LayoutReader, paths: readonly string[]): [labels: string, it: string] {
  return [listOf(paths.map((path) => files.label(path))), paths.length === 1 ? 'it' : 'them'];
}

function skippedByTool(
  reader: LayoutReader,
  input: DiscoveryInput,
  { layout, variants }: Scan,
  ups: PlacedUp[],
): Caution[] {
  const { toolRule, isStrict } = layout;
  if (!toolRule || toolRule.hasIndex?.(reader.files, reader.folders[0] ?? '')) return [];
  const { tool, runs, form } = toolRule;
  const skipped = ups.filter(({ path, way }) => !runs(way) && !variants?.isOwn(path));
  // If the tool would run none of them, the project has another tool, or only smt.
  if (skipped.length === 0 || (skipped.length === ups.length && !isStrict)) return [];
  if (isStrict && input.layout) {
    // No earlier release knew this value of `layout`.
    for (const { path } of skipped)
      reader.reportStray(path, `is not named ${form}, so ${tool} skips it.`, 'Rename it if it is to run.');
    return [];
  }
  const [labels, it] = subjectOf(
    reader,
    skipped.map(({ path }) => path),
  );
  const paths = skipped.flatMap((up) => (form.includes('/') ? folderOfMigration(up) : filesOfMigration(reader, up)));
  const fitsSqlx = layout === golangMigrate && skipped.every(({ way }) => sqlx.toolRule?.runs(way));
  const other = fitsSqlx ? '`layout: sqlx` if the project has that tool' : '`layout` if the project has another tool';
  const message = `smt runs ${labels}, but ${tool} would not: it runs only ${form} in the migrations folder itself. Rename or move ${it}, or set ${other}.`;
  return [{ message, leaveOut: { paths, it } }];
}

function unknownVariants(reader: LayoutReader, input: DiscoveryInput, ups: PlacedUp[]): Caution[] {
  const unknown = new UnknownVariants(reader);
  const found = new Map<string, string[]>();
  for (const up of ups) {
    const path = unknown.find(up.path, up.way);
    if (path !== undefined) found.set(path, isInside(up.path, path) ? [path] : filesOfMigration(reader, up));
  }
  if (found.size === 0) return [];
  const [labels, it] = subjectOf(reader, [...found.keys()]);
  const message = `smt runs ${labels} on every database, as it knows no variant of that name. Name the database as in \`.${input.variant}.\`, or set \`variant: none\` if every file is to run.`;
  return [{ message, leaveOut: { paths: [...found.values()].flat(), it } }];
}

function drizzleWithoutJournal({ files, list }: LayoutReader, { entries }: Scan, ups: PlacedUp[]): Caution[] {
  const snapshots = entries.find(
    (entry) =>
      isFolder(entry) && entry.name === 'meta' && list(entry.path).some(({ name }) => name.endsWith('_snapshot.json')),
  );
  const sign =
    snapshots ?? ups.find(({ migration }) => migration.steps[0]?.up.text.search(DRIZZLE_BREAKPOINT) !== -1)?.entry;
  if (!sign) return [];
  const message = `These are Drizzle Kit's files, but ${files.label(journalPath(dirname(sign.path)))} does not exist. Drizzle would run none of them, and smt runs them all by their numbers, also any that the journal left out. Restore the journal, or put \`layout: plain\` in smt.yml to silence this warning.`;
  return [{ message, doubtsLayout: true }];
}

/** Gives the warnings. Where no project can rely on such a script, it is reported as a stray instead. */
export function cautionsFor(reader: LayoutReader, input: DiscoveryInput, scan: Scan): Caution[] {
  const { layout, variants, migrations } = scan;
  const mayBeDrizzle = layout.name === 'plain' && !input.layout;
  const mayHaveUnknown = variants && migrations.some(({ steps }) => mayBeUnknown(steps[0]?.up.file ?? ''));
  if (!layout.toolRule && !mayBeDrizzle && !mayHaveUnknown) return [];
  const ups = upsOf(reader, scan);
  return [
    ...skippedByTool(reader, input, scan, ups),
    ...(mayHaveUnknown ? unknownVariants(reader, input, ups) : []),
    ...(mayBeDrizzle ? drizzleWithoutJournal(reader, scan, ups) : []),
  ];
}

export function pathsToLeaveOut(cautions: readonly Caution[]): string[] {
  return [...new Set(cautions.flatMap(({ leaveOut }) => leaveOut?.paths ?? []))];
}

/** A config has one `ignore`, so a run gives one: with its error if it has strays, and else in the last warning. */
export function describeCautions(
  { ignore, base }: DiscoveryInput,
  cautions: readonly Caution[],
  hasStrays: boolean,
): string[] {
  const offers = cautions.filter(({ leaveOut }) => leaveOut);
  const patterns = [...ignore, ...pathsToLeaveOut(cautions).map((path) => pathFrom(base, path))];
  return cautions.map((caution) => {
    const { message, leaveOut } = caution;
    if (!leaveOut) return message;
    const { it } = leaveOut;
    if (hasStrays || caution !== offers.at(-1))
      return `${message} Unless smt has applied ${it}, name ${it} under \`ignore\`.`;
    const all = offers.length > 1 ? 'the scripts of these warnings' : it;
    const them = offers.length > 1 ? 'them' : it;
    return `${message} Unless smt has applied ${all}, this line in smt.yml leaves ${them} out: \`ignore: [${patterns.map(scalar).join(', ')}]\``;
  });
}
