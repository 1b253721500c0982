import { lstatSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isMap, isNode, isSeq, parseDocument } from 'yaml';
import { refusal, SmtError } from '../../core/errors.js';
import { filesOf, scriptsOf, type Migration, type Script } from '../../core/migration.js';
import { listOf } from '../../core/wording.js';
import type { DiscoveredScripts } from '../discovered.js';
import { isInside } from '../paths.js';
import type { Project } from '../project.js';
import { repeatableFolders } from '../source.js';
import { withInsteadOf } from '../variants/instead-of.js';
import type { FileChanges } from './changed-files.js';

/** The squash's file, and what else changes with it. */
export interface SquashFiles {
  path: string;
  changesFor(text: string): FileChanges;
  /** Included files outside the migrations folder, whose text the squash now has. */
  unused: string[];
}

/** These go with their folder. */
const DISPOSABLE = /^(metadata\.toml|\.gitkeep|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

const allScripts = ({ steps, tests }: Migration): Script[] => [...scriptsOf(steps), ...tests];

function foldersOf({ source, files }: Project, { entries }: DiscoveredScripts, { name, steps }: Migration): string[] {
  if ('listed' in source) return source.listed.find((each) => each.name === name)?.directories ?? [];
  const up = files.pathOf(steps[0]?.up.file ?? '');
  return entries.flatMap(({ path }) => (isInside(up, path) ? path : []));
}

function pathFor(project: Project, found: DiscoveredScripts, upName: string | undefined, last: Migration): string {
  const up = project.files.pathOf(last.steps[0]?.up.file ?? '');
  const [folder] = upName === undefined ? [] : foldersOf(project, found, last);
  if (folder !== undefined && upName !== undefined) return dirname(up) === folder ? up : join(folder, upName);
  // `1_a_up.sql` is the migration `1_a` only while its down is beside it.
  const keepsName =
    found.variants?.isOwn(up) ||
    basename(up)
      .normalize()
      .replace(/\.(up|do)(?=\.)/i, '')
      .slice(0, -4) === last.name;
  return keepsName ? up : join(dirname(up), `${last.name}.sql`);
}

/** Cuts entries out of the config's list of migrations, and leaves the rest of its text as it is. */
function withoutEntries(config: string, names: readonly string[], last: string): string {
  const list: unknown = parseDocument(config, { schema: 'failsafe' }).get('migrations', true);
  const entries = isSeq(list) ? list.items.filter(isMap) : [];
  const cuts = entries.flatMap((entry, index): [number | undefined, number | undefined][] => {
    const name = String(entry.get('name'));
    const directories: unknown = entry.get('directories', true);
    const folders = isSeq(directories) ? directories.items.filter(isNode) : [];
    if (name === last) return [[folders[0]?.range?.[1], folders.at(-1)?.range?.[1]]];
    if (!names.includes(name)) return [];
    const next = entries[index + 1];
    return [next ? [entry.range?.[0], next.range?.[0]] : [entries[index - 1]?.range?.[1], entry.range?.[1]]];
  });
  return cuts.reduceRight((text, [from, to]) => (from && to ? text.slice(0, from) + text.slice(to) : text), config);
}

/** Adds the folder to `removed` if nothing is left in it. Gives the files that are left. */
function sweep(folder: string, removed: Set<string>, kept: ReadonlySet<string>): string[] {
  const left = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return sweep(path, removed, kept);
    if (DISPOSABLE.test(entry.name)) removed.add(path);
    return removed.has(path) && !kept.has(path) ? [] : path;
  });
  if (left.length === 0 && ![...kept].some((path) => isInside(path, folder))) removed.add(folder);
  return left;
}

function refuseLeftovers({ files }: Project, left: readonly string[]): never {
  const message = `The folder of a replaced migration would stay, without an up: it also holds ${listOf(left.map((path) => files.label(path)))}.`;
  throw new SmtError(refusal('squash-leftovers', message, 'Move or remove what is no script, and run this again.'));
}

/** What is behind a link may belong to another project too. `homes` themselves may be links. */
function refuseLinks({ files }: Project, paths: readonly string[], homes: readonly string[]): void {
  for (let folder of new Set(paths.map(dirname)))
    for (; homes.some((home) => isInside(folder, home)); folder = dirname(folder)) {
      if (!lstatSync(folder).isSymbolicLink()) continue;
      const message = `${files.label(folder)} is a link, and the squash would remove the files that it leads to.`;
      throw new SmtError(
        refusal('squash-link', message, 'Put a copy of that folder in its place, and run this again.'),
      );
    }
}

/** Decides which files go, and where the squash is written. It has the name of the last of the `old` migrations. */
export function planFiles(
  project: Project,
  found: DiscoveredScripts,
  old: readonly Migration[],
  config: string | undefined,
): SquashFiles {
  const { files, source, settings } = project;
  const { layout } = found;
  const last = old.at(-1) as Migration;
  const [home] = 'folders' in source ? source.folders : [];
  const own =
    home === undefined ? undefined : layout.squash?.({ files, folder: home, migrations: found.migrations }, old);
  const upName = own?.upName ?? layout.upName;
  const { variants } = found;
  // What other databases run stays as it is, and the squash is this database's variant.
  const isShared = (each: string): boolean => variants?.isShared(each) === true;
  const general = pathFor(project, found, upName, last);
  const path = variants && isShared(general) ? variants.ownPath(general) : general;
  const pathsOf = (labels: readonly string[]): string[] => labels.map((label) => files.pathOf(label));
  const isOwnTest = ({ file }: Script): boolean =>
    [dirname(path), join(dirname(path), 'test')].includes(dirname(files.pathOf(file)));
  const staying = [
    ...found.migrations.filter(({ name }) => !old.some((each) => each.name === name)).flatMap(allScripts),
    ...found.repeatables.map(({ script }) => script),
    ...last.tests.filter(isOwnTest),
  ];
  const kept = new Set([path, ...(own?.kept ?? []), ...pathsOf(filesOf(staying))]);
  const folders = upName === undefined ? [] : old.flatMap((migration) => foldersOf(project, found, migration));
  const homes = [
    ...('folders' in source ? source.folders : folders),
    ...repeatableFolders({ source, base: project.config.folder, repeatable: settings.repeatable }),
  ];
  const used = pathsOf(filesOf(old.flatMap(allScripts)));
  const isAtHome = (file: string): boolean => homes.some((home) => isInside(file, home));
  const settingsFiles = used.flatMap((file) => layout.settingsFile?.(file) ?? []).filter((file) => files.kind(file));
  const replaced = [...used, ...settingsFiles, ...(own?.removed ?? [])].filter(
    (file) => isAtHome(file) && !kept.has(file),
  );
  const removed = new Set(replaced.filter((file) => !isShared(file)));
  const passed = folders.filter((folder) => isShared(folder) && !isInside(path, folder));
  const insteadOf = [
    ...passed,
    ...[
      ...(variants?.squashed ?? []),
      ...replaced.filter(isShared),
      ...[...replaced, ...folders].flatMap((each) => variants?.replacedBy(each) ?? []),
    ].filter((file) => !passed.some((folder) => isInside(file, folder))),
  ];
  refuseLinks(project, [path, ...removed], 'folders' in source ? homes : [...homes, ...folders.map(dirname)]);
  for (const folder of folders.filter((each) => !isShared(each))) {
    const left = sweep(folder, removed, kept);
    // Only a scanned folder must be a migration, or hold included files.
    if ('folders' in source && !isInside(path, folder) && left.length > 0 && !left.some((file) => kept.has(file)))
      refuseLeftovers(project, left);
  }

  const changesFor = (text: string): FileChanges => {
    const noTransaction = /^-- smt: no-transaction$/m.test(text);
    const sql = withInsteadOf(text, path, insteadOf);
    const written = new Map([[path, `${layout.squashText?.(sql, noTransaction) ?? sql}\n`]]);
    if (own?.index) written.set(own.index.path, own.index.text);
    const beside = isShared(dirname(path)) ? undefined : layout.squashSettings?.(noTransaction);
    if (beside) written.set(join(dirname(path), beside.name), beside.text);
    if (config !== undefined && project.config.file !== null)
      written.set(
        project.config.file,
        withoutEntries(
          config,
          old.map(({ name }) => name),
          last.name,
        ),
      );
    return { written, removed: new Set([...removed].filter((file) => !written.has(file))) };
  };
  return { path, changesFor, unused: used.filter((file) => !isAtHome(file) && !kept.has(file) && !isShared(file)) };
}
