import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { usageError, type Problem } from '../core/errors.js';
import { globMatcher } from '../core/glob.js';
import { filesOf, scriptsOf, type Migration, type Script } from '../core/migration.js';
import { collectProblems } from '../core/problem-list.js';
import { compareText, inVersionOrder } from '../core/version-order.js';
import { listOf } from '../core/wording.js';
import { fromBuilt, type BuiltMigration } from './built.js';
import type { Config, ConfiguredMigration } from './config.js';
import type { Expander, ScriptSyntax } from './expansion.js';
import type { FileEntry, Files } from './files.js';
import { detectLayout, LAYOUTS } from './layouts/detection.js';
import { flywayVersion } from './layouts/flyway.js';
import { readMigration } from './layouts/folders.js';
import type { LayoutName } from './layouts/layout.js';
import { ALMOST_SQL, filesUnder, isFolder, isSql, layoutError, type LayoutReader } from './layouts/reader.js';
import { LIMITS } from './limits.js';
import type { ToolVariables } from './tool-variables.js';
import { Variants } from './variants.js';

/** Where the migrations are, with absolute paths. */
export type MigrationSource = { folders: string[] } | { listed: ConfiguredMigration[] } | { built: BuiltMigration[] };

export function sourceOf(migrations: NonNullable<Config['migrations']>, base: string): MigrationSource {
  if (typeof migrations === 'string') return sourceOf([migrations], base);
  if (migrations.length > 0 && migrations.every((each) => typeof each === 'string'))
    return { folders: [...new Set(migrations.map((folder) => resolve(base, folder)))] };
  return {
    listed: (migrations as ConfiguredMigration[]).map((listed) => ({
      ...listed,
      directories: listed.directories.map((path) => resolve(base, path)),
    })),
  };
}

export interface DiscoveryInput {
  files: Files;
  source: MigrationSource;
  /** The project's folder. */
  base: string;
  layout: LayoutName | undefined;
  ignore: readonly string[];
  /** The database whose variants are read, if any are. */
  variant: string | undefined;
  /** The folder of the repeatable scripts, where the config names one. */
  repeatable: string | undefined;
  liquibase: LayoutReader['liquibase'];
  variables: ToolVariables;
  hasRetired: boolean;
  expander: Expander;
  syntax: ScriptSyntax;
  warn(message: string): void;
}

export interface DiscoveredScripts {
  layout: LayoutName;
  migrations: Migration[];
  repeatables: { name: string; script: Script }[];
  /** What the migrations folders hold, as the layout got it. */
  entries: readonly FileEntry[];
  variants?: Variants;
}

/** What could be read, and what could not. */
export interface Discovery extends DiscoveredScripts {
  problems: Problem[];
  /** The paths that `ignore` must name to settle the problems that it can. */
  strays: string[];
  /** Set if the layout is another than the detected one, which most of the files do not fit. */
  needsLayout?: boolean;
  variables?: ToolVariables;
}

type Contents = Omit<DiscoveredScripts, 'repeatables'>;

/** In these, names alone say what runs. Another layout has an index, which belongs to one folder and chooses the files. */
const BY_NAMES: readonly LayoutName[] = [
  'folders',
  'diesel',
  'prisma',
  'flyway',
  'golang-migrate',
  'sqlx',
  'dbmate',
  'goose',
  'plain',
];

/** The config's, or `repeatable/` in the migrations folder, or beside it. */
export function repeatableFolders({
  source,
  base,
  repeatable,
}: Pick<DiscoveryInput, 'source' | 'base' | 'repeatable'>): string[] {
  if (repeatable !== undefined) return [resolve(base, repeatable)];
  const around = 'folders' in source ? source.folders.flatMap((folder) => [folder, dirname(folder)]) : [];
  return [...new Set('listed' in source ? [base] : around)].map((place) => join(place, 'repeatable'));
}

function refuseCount(count: number): void {
  if (count <= LIMITS.migrations) return;
  throw usageError(
    'too-large',
    `There are more than ${LIMITS.migrations} migrations.`,
    'Check the path, or retire old ones with `init-migration`.',
  );
}

function entriesOf({ list }: LayoutReader, folders: readonly string[], input: DiscoveryInput): FileEntry[] {
  const repeatable = repeatableFolders(input);
  const entries = folders.flatMap((folder) => list(folder)).filter(({ path }) => !repeatable.includes(path));
  return entries.sort((a, b) => compareText(a.name, b.name));
}

function scan(all: LayoutReader, folders: readonly string[], input: DiscoveryInput): Contents {
  const { files } = all;
  const written = entriesOf(all, folders, input);
  // A migration is a folder, or at most two files.
  refuseCount(Math.max(written.filter(isFolder).length, written.length / 2));
  const [folder = ''] = folders;
  const detected = input.layout ?? detectLayout(all, written, folder);
  const indexed =
    folders.length > 1 &&
    folders
      .map((each) => input.layout ?? detectLayout(all, entriesOf(all, [each], input), each))
      .find((layout) => !BY_NAMES.includes(layout) && layout !== 'node-pg-migrate');
  if (indexed) {
    const message = `A history in the ${indexed} layout has one folder, and ${folders.length} are given.`;
    throw usageError('bad-layout', message, 'Name one. Each of the others is a project with its own `ledger-schema`.');
  }
  if (input.variant === undefined || !BY_NAMES.includes(detected))
    return { layout: detected, migrations: LAYOUTS[detected].read(all, written, folder), entries: written };

  const variants = new Variants(input.variant, all.list);
  const reader = { ...all, list: (inner: string): FileEntry[] => variants.list(inner) };
  variants.readSquashes(files, entriesOf(reader, folders, input));
  const entries = entriesOf(reader, folders, input);
  const layout = input.layout ?? (variants.isUsed ? detectLayout(reader, entries, folder) : detected);
  return { layout, migrations: LAYOUTS[layout].read(reader, entries, folder), entries, variants };
}

function read(reader: LayoutReader, input: DiscoveryInput): Contents {
  const { source } = input;
  if ('folders' in source) return scan(reader, source.folders, input);
  if ('built' in source) return { layout: 'folders', migrations: source.built.map(fromBuilt), entries: [] };
  const migrations = source.listed.flatMap(
    ({ name, directories, database }) =>
      reader.attempt(() => ({ ...readMigration(reader, name, directories), database })) ?? [],
  );
  return { layout: 'folders', migrations, entries: [] };
}

function readRepeatables(all: LayoutReader, input: DiscoveryInput, variants: Variants | undefined): void {
  const reader = variants ? { ...all, list: (folder: string): FileEntry[] => variants.list(folder) } : all;
  const folders = repeatableFolders(input).filter(
    (folder) => input.repeatable !== undefined || reader.files.kind(folder) === 'folder',
  );
  for (const folder of folders) {
    const scripts = filesUnder(reader, reader.list(folder)).filter(
      (entry) => isSql(entry) || ALMOST_SQL.test(entry.name),
    );
    const nameOf = (path: string): string => relative(folder, path).normalize().replaceAll(sep, '/');
    const named = scripts.map(({ path }) => ({ path, name: nameOf(path).replace(/\.sql$/i, '') }));
    for (const { name, path } of inVersionOrder(named)) {
      if (/(^|[/._-])(down|undo|rollback)(\/|$)/i.test(name))
        reader.reportStray(path, 'looks like a down, and a repeatable script has none.', 'Remove or rename it.');
      else reader.attempt(() => reader.repeatable(name, reader.files.script(path)));
    }
  }
}

function duplicatesIn(items: readonly { name: string; file: string | undefined }[]): Problem[] {
  const seen = new Map<string, string | undefined>();
  return items.flatMap(({ name, file }) => {
    const [isNew, other] = [!seen.has(name), seen.get(name)];
    seen.set(name, file);
    if (isNew) return [];
    const next = other === undefined ? 'Rename one.' : `Rename one. The other is ${other}.`;
    const location = file === undefined ? undefined : { file };
    return usageError('duplicate-name', `Two migrations are named ${name}.`, next, { location }).problem;
  });
}

/** Flyway refuses them. Two locations that each start at V1 are two histories, and must not be interleaved. */
function versionClashes({ layout, migrations }: Contents, { files, source }: DiscoveryInput): Problem[] {
  if (layout !== 'flyway' || !('folders' in source) || source.folders.length < 2) return [];
  const innermostFirst = source.folders.toSorted((a, b) => b.length - a.length);
  const placed = migrations.map(({ name, steps }) => {
    const path = files.pathOf(steps[0]?.up.file ?? '');
    const folder = innermostFirst.find((each) => path.startsWith(each + sep));
    return { name, path, folder, version: flywayVersion(name.slice(1).split('__', 1)[0] ?? '') };
  });
  return placed.flatMap(({ name, path, folder, version }, index) => {
    const other = placed[index - 1];
    if (other?.version !== version || other.folder === folder || other.name === name) return [];
    const next = 'Renumber one. If the folders are separate histories, give each its own config and `ledger-schema`.';
    return layoutError(files, path, `has the same version as ${files.label(other.path)}.`, next).problem;
  });
}

interface Pass extends DiscoveredScripts {
  errors: Problem[];
  strays: Map<string, Problem>;
  warnings: string[];
}

function readWithout(hidden: ReadonlyMap<string, Problem>, input: DiscoveryInput): Pass {
  const { files, source, base, expander, syntax } = input;
  const folders = 'folders' in source ? source.folders : [];
  const matches = globMatcher(input.ignore.map((pattern) => pattern.replace(/^\.\/|\/(\*\*)?$/g, '')));
  const spellings = (path: string): string[] =>
    [base, ...folders].map((from) => relative(from, path).replaceAll(sep, '/'));
  const isIgnored = (path: string): boolean =>
    input.ignore.length > 0 && [basename(path), ...spellings(path)].some(matches);
  const unused = new Map<string, string>();
  const leftOut = new Map<string, string[]>();
  const pass: Pass = {
    layout: input.layout ?? 'folders',
    migrations: [],
    repeatables: [],
    entries: [],
    errors: [],
    strays: new Map(),
    warnings: [],
  };
  const reader: LayoutReader = {
    files,
    variables: input.variables,
    hasRetired: input.hasRetired,
    isIgnored,
    dialect: syntax.name,
    liquibase: input.liquibase,
    terminator: syntax.terminator,
    compile: (script) => syntax.compile(script),
    warn: (message) => pass.warnings.push(message),
    // A migrations folder inside another is read once.
    list: (folder) =>
      files.list(folder).filter(({ path }) => !hidden.has(path) && !folders.includes(path) && !isIgnored(path)),
    reportUnused: (path, advice) => unused.set(path, advice),
    warnUnused: (path, reason) => leftOut.get(reason)?.push(path) ?? leftOut.set(reason, [path]),
    reportStray: (path, message, advice) => pass.strays.set(path, layoutError(files, path, message, advice).problem),
    attempt: (work) => collectProblems(pass.errors, work),
    repeatable: (name, script) => pass.repeatables.push({ name, script: expander.script(script, 'repeatable') }),
  };
  const contents = reader.attempt(() => read(reader, input));
  if (!contents) return pass;
  refuseCount(contents.migrations.length);
  // A changelog may include a folder of that name, and then says itself what repeats.
  if (contents.layout !== 'liquibase' || input.repeatable !== undefined)
    reader.attempt(() => readRepeatables(reader, input, contents.variants));
  const migrations = contents.migrations.flatMap((each) => reader.attempt(() => expander.migration(each)) ?? []);
  for (const [path, advice] of unused)
    if (!expander.included.has(path)) reader.reportStray(path, 'would never run.', advice);
  for (const [reason, paths] of leftOut) {
    const labels = paths.filter((path) => !expander.included.has(path)).map((path) => files.label(path));
    const [it, is] = labels.length === 1 ? ['it', 'is'] : ['them', 'are'];
    if (labels.length > 0)
      reader.warn(
        `${listOf(labels)} ${is} not run: ${reason} ${it}. Name ${it} under \`ignore\` to silence this warning.`,
      );
  }
  const skipped = (contents.variants?.skipped ?? []).map((path) => files.label(path));
  if (skipped.length > 0 && migrations.length > 0)
    reader.warn(
      `Not run, as for another database and without a variant for ${input.variant}: ${listOf(skipped)}. Add that variant, set \`variant: none\` to run every file, or name each under \`ignore\` to silence this warning.`,
    );
  pass.errors.push(
    ...duplicatesIn(migrations.map(({ name, steps }) => ({ name, file: steps[0]?.up.file }))),
    ...duplicatesIn(pass.repeatables.map(({ name, script }) => ({ name, file: script.file }))),
    ...versionClashes(contents, input),
  );
  const repeatables = pass.repeatables.filter(({ script }) => !expander.included.has(files.pathOf(script.file)));
  return { ...pass, ...contents, migrations, repeatables };
}

/** Reads again without the strays until none is left, so that ignoring them brings no new problem to light. */
function readAll(input: DiscoveryInput): Discovery & Pick<Pass, 'warnings'> {
  const hidden = new Map<string, Problem>();
  for (;;) {
    const { errors, strays, ...found } = readWithout(hidden, input);
    const fresh = [...strays].filter(([path]) => !hidden.has(path));
    for (const [path, problem] of fresh) hidden.set(path, problem);
    if (fresh.length > 0) continue;
    const paths = [...hidden.keys()].sort(compareText);
    // A folder that only its strays leave empty is no further problem.
    const parents = new Set(paths.map(dirname));
    const problems = paths.flatMap((path) => (parents.has(path) ? [] : (hidden.get(path) ?? [])));
    return { ...found, problems: [...problems, ...errors], strays: paths.filter((path) => !hidden.has(dirname(path))) };
  }
}

/** A few files of another tool can decide the detection. Then they are the strays, and not all the others. */
function byMajority(found: Discovery, input: DiscoveryInput): ReturnType<typeof readAll> | undefined {
  if (input.layout || found.problems.length <= found.migrations.length || !BY_NAMES.includes(found.layout))
    return undefined;
  const fitting = filesOf(found.migrations.flatMap(({ steps }) => scriptsOf(steps))).map((file) =>
    relative(input.base, input.files.pathOf(file)).replaceAll(sep, '/'),
  );
  const { layout, migrations } = readAll({ ...input, ignore: [...input.ignore, ...fitting] });
  if (layout === found.layout || migrations.length <= found.migrations.length) return undefined;
  const other = readAll({ ...input, layout });
  const isBetter = other.problems.length > 0 && other.problems.length < found.problems.length;
  return isBetter ? { ...other, needsLayout: true } : undefined;
}

export function discover(input: DiscoveryInput): Discovery {
  const detected = readAll(input);
  const { warnings, ...found } = byMajority(detected, input) ?? detected;
  for (const warning of warnings) input.warn(warning);
  return { ...found, variables: input.variables };
}
