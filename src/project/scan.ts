import { usageError } from '../core/errors.js';
import type { Migration } from '../core/migration.js';
import { inVersionOrder } from '../core/version-order.js';
import { fromBuilt } from './built.js';
import { byName, type FileEntry } from './files.js';
import { detectLayout, type Detection } from './layouts/detection.js';
import { folders as ownLayout } from './layouts/directories.js';
import { readMigration } from './layouts/folders.js';
import type { Layout } from './layouts/layout.js';
import { ALMOST_SQL, filesUnder, isFolder, isSql, type LayoutReader } from './layouts/reader.js';
import { loadLayout } from './layouts/registry.js';
import { Tree } from './layouts/tree.js';
import { LIMITS } from './limits.js';
import { pathFrom } from './paths.js';
import type { DiscoveryInput } from './reading.js';
import { repeatableFolders } from './source.js';
import { mayBeVariant } from './variants/names.js';
import { Variants } from './variants/variants.js';

/** The migrations as their layout gives them. */
export interface Scan {
  layout: Layout;
  migrations: Migration[];
  /** What the migrations folders hold, as the layout got it. */
  entries: readonly FileEntry[];
  variants?: Variants;
  tool?: Detection['tool'];
}

function refuseCount(count: number): void {
  if (count <= LIMITS.migrations) return;
  throw usageError(
    'too-large',
    `There are more than ${LIMITS.migrations} migrations.`,
    'Check the path, or retire old ones with `init-migration`.',
  );
}

function treeOf(reader: LayoutReader, folders: readonly string[], input: DiscoveryInput): Tree {
  const repeatable = repeatableFolders(input);
  const entries = folders.flatMap((folder) => reader.list(folder)).filter(({ path }) => !repeatable.includes(path));
  return new Tree(reader, entries.sort(byName));
}

function withVariants(reader: LayoutReader, variants: Variants | undefined): LayoutReader {
  return variants ? { ...reader, list: (folder) => variants.list(folder) } : reader;
}

type Choice = Pick<Scan, 'layout' | 'tool'>;

async function layoutOf(reader: LayoutReader, tree: Tree, folder: string, input: DiscoveryInput): Promise<Choice> {
  const { layout, tool }: Detection = input.layout ? { layout: input.layout } : detectLayout(reader, tree, folder);
  return { layout: await loadLayout(layout), tool: reader.folders.length === 1 ? tool : undefined };
}

async function refuseSeveral(reader: LayoutReader, input: DiscoveryInput): Promise<void> {
  const { folders } = reader;
  for (const folder of folders) {
    const { name, hasOneFolder } = (await layoutOf(reader, treeOf(reader, [folder], input), folder, input)).layout;
    if (!hasOneFolder) continue;
    const message = `A history in the ${name} layout has one folder, and ${folders.length} are given.`;
    throw usageError('bad-layout', message, 'Name one. Each of the others is a project with its own `ledger-schema`.');
  }
}

async function scanFolders(all: LayoutReader, input: DiscoveryInput): Promise<Scan> {
  const { folders } = all;
  const [folder = ''] = folders;
  const read = ({ layout, tool }: Choice, reader: LayoutReader, { entries }: Tree, variants?: Variants): Scan => {
    const migrations = reader.attempt(() => layout.read(reader, entries, folder)) ?? [];
    return { layout, migrations, entries, variants, tool };
  };
  const written = treeOf(all, folders, input);
  // A migration is a folder, or at most two files.
  refuseCount(Math.max(written.entries.filter(isFolder).length, written.entries.length / 2));
  if (folders.length > 1) await refuseSeveral(all, input);
  const detected = await layoutOf(all, written, folder, input);
  if (input.variant === undefined || detected.layout.isStrict) return read(detected, all, written);

  const variants = new Variants(input.variant, all.list);
  if (!written.levels.some((level) => level.some(mayBeVariant))) return read(detected, all, written, variants);
  const reader = withVariants(all, variants);
  variants.readSquashes(all, treeOf(reader, folders, input).entries);
  const chosen = treeOf(reader, folders, input);
  const layout = variants.isUsed ? await layoutOf(reader, chosen, folder, input) : detected;
  return read(layout, reader, chosen, variants);
}

export async function scanMigrations(reader: LayoutReader, input: DiscoveryInput): Promise<Scan> {
  const { source } = input;
  const readListed = (): Migration[] =>
    ('listed' in source ? source.listed : []).flatMap(
      ({ name, directories, database }) =>
        reader.attempt(() => ({ ...readMigration(reader, name, directories), database })) ?? [],
    );
  const found =
    'folders' in source
      ? await scanFolders(reader, input)
      : { layout: ownLayout, migrations: 'built' in source ? source.built.map(fromBuilt) : readListed(), entries: [] };
  refuseCount(found.migrations.length);
  return found;
}

export function scanRepeatables(all: LayoutReader, input: DiscoveryInput, { layout, variants }: Scan): void {
  if (layout.listsRepeatables && input.repeatable === undefined) return;
  const reader = withVariants(all, variants);
  const folders = repeatableFolders(input).filter(
    (folder) => input.repeatable !== undefined || reader.files.kind(folder) === 'folder',
  );
  for (const folder of folders) {
    const named = (reader.attempt(() => filesUnder(reader, reader.list(folder))) ?? [])
      .filter((entry) => isSql(entry) || ALMOST_SQL.test(entry.name))
      .map(({ path }) => ({
        path,
        name: pathFrom(folder, path)
          .normalize()
          .replace(/\.sql$/i, ''),
      }));
    for (const { name, path } of inVersionOrder(named)) {
      if (/(^|[/._-])(down|undo|rollback)(\/|$)/i.test(name))
        reader.reportStray(path, 'looks like a down, and a repeatable script has none.', 'Remove or rename it.');
      else reader.repeatable(name, reader.script(path));
    }
  }
}
