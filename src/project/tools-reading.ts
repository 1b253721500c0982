import { SmtError } from '../core/errors.js';
import type { Migration } from '../core/migration.js';
import { count, listOf } from '../core/wording.js';
import type { Discovery } from './discovered.js';
import type { LayoutName } from './layouts/layout.js';
import { loadLayout } from './layouts/registry.js';

const namesOf = ({ migrations }: Discovery): string[] => migrations.map(({ name }) => name);
const upFilesOf = (migrations: readonly Migration[]): string[] =>
  migrations.flatMap(({ steps }) => steps.map(({ up }) => up.file));

/** How smt's list differs from the tool's. */
function differenceOf(found: Discovery, own: Discovery | undefined, tool: string): string {
  const known = new Set(upFilesOf(own?.migrations ?? found.migrations));
  const extra = upFilesOf(found.migrations).filter((file) => !known.has(file));
  if (extra.length > 0) return `runs ${listOf(extra)}, which ${tool} would not`;
  const names = namesOf(found);
  return `has ${count(names.length, 'migration')} (${listOf(names, 3)}), where ${tool} has other names or another order`;
}

/**
 * The names of some files gave one layout, and the project has the signs of another tool. The tool's reading wins if it
 * has the same migrations. If not, a database may have those of `found` from an earlier release, so they stay.
 */
export async function withToolsReading(
  found: Discovery,
  name: LayoutName,
  read: () => Promise<Discovery>,
): Promise<Discovery> {
  const own = await read().catch((error: unknown) => {
    if (error instanceof SmtError) return undefined;
    throw error;
  });
  if (own?.problems.length === 0 && namesOf(own).join('\n') === namesOf(found).join('\n')) return own;

  const layout = await loadLayout(name);
  const tool = layout.toolRule?.tool ?? name;
  const former = found.layout.name;
  const caution = `This is a project of ${tool}, but smt reads it in the ${former} layout, and so ${differenceOf(found, own, tool)}. If smt has applied these migrations, keep them with \`layout: ${former}\`. If not, put this line in smt.yml: \`layout: ${name}\``;
  const byName = new Map(own?.problems.length === 0 ? own.migrations.map((each) => [each.name, each]) : []);
  return {
    ...found,
    // Where the two agree on some, the tool's markers, history table and form of new files apply.
    layout: found.migrations.some((each) => byName.has(each.name)) ? layout : found.layout,
    migrations: found.migrations.map((each) => byName.get(each.name) ?? each),
    warnings: [...found.warnings.filter((warning) => !found.cautions.includes(warning)), caution],
    cautions: [caution],
    doubtful: [],
    layoutToName: name,
  };
}
