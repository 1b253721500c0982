import { dirname } from 'node:path';
import { SmtError, usageError, type Problem } from '../core/errors.js';
import { filesOf, scriptsOf, type Migration } from '../core/migration.js';
import { compareText } from '../core/version-order.js';
import { listOf } from '../core/wording.js';
import { cautionsFor, describeCautions, pathsToLeaveOut, type Caution } from './cautions.js';
import type { DiscoveredScripts, Discovery } from './discovered.js';
import type { LayoutReader } from './layouts/reader.js';
import { loadLayout } from './layouts/registry.js';
import { pathFrom } from './paths.js';
import { Reading, type DiscoveryInput } from './reading.js';
import { scanMigrations, scanRepeatables, type Scan } from './scan.js';
import { withToolsReading } from './tools-reading.js';

function reportDuplicates<T extends { name: string }>(
  { report }: LayoutReader,
  items: readonly T[],
  fileOf: (item: T) => string | undefined,
): void {
  const seen = new Map<string, T>();
  for (const item of items) {
    const other = seen.get(item.name);
    seen.set(item.name, item);
    if (!other) continue;
    const [file, otherFile] = [fileOf(item), fileOf(other)];
    const next = otherFile === undefined ? 'Rename one.' : `Rename one. The other is ${otherFile}.`;
    const location = file === undefined ? undefined : { file };
    report(usageError('duplicate-name', `Two migrations are named ${item.name}.`, next, { location }));
  }
}

/** A limit, such as that on the depth of folders, leaves nothing to read. */
async function scanOrNothing(reader: LayoutReader, input: DiscoveryInput): Promise<Scan> {
  try {
    return await scanMigrations(reader, input);
  } catch (error) {
    if (!(error instanceof SmtError) || !error.problem.location) throw error;
    reader.report(error);
    return { layout: await loadLayout(input.layout ?? 'folders'), migrations: [], entries: [] };
  }
}

async function readOnce(reading: Reading, input: DiscoveryInput): Promise<DiscoveredScripts & { cautions: Caution[] }> {
  const { files, expander } = input;
  const { reader } = reading;
  const scan = await scanOrNothing(reader, input);
  scanRepeatables(reader, input, scan);
  const upFile = ({ steps }: Migration): string | undefined => steps[0]?.up.file;
  const migrations = scan.migrations.flatMap(
    (each) => reader.attempt(() => expander.migration(each), upFile(each)) ?? [],
  );
  reading.reportUnused();
  const skipped = (scan.variants?.skipped ?? []).map((path) => files.label(path));
  if (skipped.length > 0 && migrations.length > 0)
    reader.warn(
      `Not run, as for another database and without a variant for ${input.variant}: ${listOf(skipped)}. Add that variant, set \`variant: none\` to run every file, or name each under \`ignore\` to silence this warning.`,
    );
  reportDuplicates(reader, scan.migrations, upFile);
  reportDuplicates(reader, reading.repeatables, ({ script }) => script.file);
  const repeatables = reading.repeatables.filter(({ script }) => !expander.included.has(files.pathOf(script.file)));
  return { ...scan, migrations, repeatables, cautions: cautionsFor(reader, input, scan) };
}

function foldersAbove(path: string): string[] {
  const above = dirname(path);
  return above === path ? [] : [above, ...foldersAbove(above)];
}

/** Reads again without the strays until none is left, so that ignoring them reveals no new problem. */
async function readAll(input: DiscoveryInput): Promise<Discovery> {
  const hidden = new Map<string, Problem>();
  for (;;) {
    const reading = new Reading(input, hidden);
    const found = await readOnce(reading, input);
    // No earlier release read these files, so nothing relies on the layout that their names gave.
    if (found.tool && reading.strays.size + reading.errors.length > 0) return readAll({ ...input, layout: found.tool });
    const fresh = [...reading.strays].filter(([path]) => !hidden.has(path));
    for (const [path, problem] of fresh) hidden.set(path, problem);
    if (fresh.length > 0) continue;
    const paths = [...hidden.keys()].sort(compareText);
    // A folder that only its strays leave empty is no further problem.
    const parents = new Set(paths.flatMap(foldersAbove));
    const problems = paths.flatMap((path) => (parents.has(path) ? [] : (hidden.get(path) ?? [])));
    const cautions = describeCautions(input, found.cautions, paths.length > 0);
    return {
      ...found,
      problems: [...problems, ...reading.errors],
      strays: paths.filter((path) => !foldersAbove(path).some((folder) => hidden.has(folder))),
      warnings: [...reading.warnings, ...cautions],
      cautions,
      doubtful: pathsToLeaveOut(found.cautions),
      layoutToName: found.cautions.some(({ doubtsLayout }) => doubtsLayout) ? undefined : found.layout.name,
      variables: input.variables,
    };
  }
}

/** A few files of another tool can decide the detection. Then they are the strays, and not all the others. */
async function byMajority(found: Discovery, input: DiscoveryInput): Promise<Discovery | undefined> {
  if (input.layout || found.problems.length <= found.migrations.length || found.layout.isStrict) return undefined;
  const fitting = filesOf(found.migrations.flatMap(({ steps }) => scriptsOf(steps))).map((file) =>
    pathFrom(input.base, input.files.pathOf(file)),
  );
  const { layout, migrations } = await readAll({ ...input, ignore: [...input.ignore, ...fitting] });
  if (layout === found.layout || migrations.length <= found.migrations.length) return undefined;
  const other = await readAll({ ...input, layout: layout.name });
  const isBetter = other.problems.length > 0 && other.problems.length < found.problems.length;
  return isBetter ? { ...other, needsLayout: true } : undefined;
}

export async function discover(input: DiscoveryInput): Promise<Discovery> {
  const detected = await readAll(input);
  const { tool } = detected;
  if (tool) return withToolsReading(detected, tool, () => readAll({ ...input, layout: tool }));
  return (await byMajority(detected, input)) ?? detected;
}
