import type { Transformation } from '../core/chain.js';
import { configLines } from '../core/config-lines.js';
import { SmtError, type Problem } from '../core/errors.js';
import { scriptError } from '../core/excerpt.js';
import { scriptsOf } from '../core/migration.js';
import { asOneProblem } from '../core/problem-list.js';
import { listOf } from '../core/wording.js';
import type { DiscoveredScripts, Discovery } from './discovered.js';
import { pathFrom } from './paths.js';
import type { Project } from './project.js';
import type { Settings } from './settings.js';
import { replacementsOf } from './transformations.js';

type Place = Pick<Project, 'config' | 'settings' | 'source' | 'files'>;

/** Flyway stops at a placeholder that has no value. Here it would reach the database as text. By name, its first use. */
export function unfilledPlaceholders(
  { migrations, repeatables }: DiscoveredScripts,
  settings: Settings,
  transform: Transformation,
): Map<string, Problem> {
  const known = { ...replacementsOf(settings), ...settings.secrets };
  const unfilled = new Map<string, Problem>();
  const scripts = [...migrations.flatMap(({ steps }) => scriptsOf(steps)), ...repeatables.map(({ script }) => script)];
  for (const script of scripts) {
    for (const { 0: text, 1: name = '', index } of script.text.matchAll(/\$\{([\w.:-]+)\}/g)) {
      if (text in known || unfilled.has(name)) continue;
      if (!(['up', 'down'] as const).every((way) => transform(script.text, way, script.file).includes(text))) continue;
      const next = `Give it one under \`placeholders\`. To keep it as text, the value is '$${text}'.`;
      unfilled.set(name, scriptError(script, index, `The placeholder ${text} has no value.`, next).problem);
    }
  }
  return unfilled;
}

/** A path as the config writes it. */
export function configPath({ config }: Pick<Project, 'config'>, path: string): string {
  return pathFrom(config.folder, path) || '.';
}

/** The value of `migrations` for these folders. */
export function migrationsValue(project: Pick<Project, 'config'>, folders: readonly string[]): string | string[] {
  const paths = folders.map((folder) => configPath(project, folder));
  return paths.length === 1 ? String(paths[0]) : paths;
}

/** The value of `ignore` that leaves out the stray files, and those with warnings. Empty without stray files. */
export function ignoreValue(project: Pick<Project, 'config' | 'settings'>, { strays, doubtful }: Discovery): string[] {
  if (strays.length === 0) return [];
  return [...project.settings.ignore, ...[...strays, ...doubtful].map((path) => configPath(project, path))];
}

/** Every problem with the files as one, with the config lines that resolve those that a setting can. */
export function describeFileProblems(
  project: Place,
  found: Discovery,
  unfilled: ReadonlyMap<string, Problem> = new Map(),
): Problem | undefined {
  const { config, settings, source, files } = project;
  const { problems, strays, doubtful, layout, needsLayout } = found;
  const [first, ...others] = [...problems, ...unfilled.values()];
  if (!first) return undefined;
  const problem = asOneProblem([first, ...others]);
  if (strays.length + unfilled.size === 0) return problem;

  // Without a config, the folder came from a flag. With these lines it needs none.
  const folders = config.file === null && 'folders' in source ? migrationsValue(project, source.folders) : undefined;
  const file = config.file === null ? 'a new smt.yml' : files.label(config.file);
  const ignoring = `To leave out what smt is not to run, put the lines below in ${file}${settings.ignore.length > 0 ? ' (they replace its `ignore`)' : ''}.`;
  const labels = doubtful.map((path) => files.label(path));
  const keeping = labels.length > 0 ? [`Take out of that list what smt has applied of ${listOf(labels)}.`] : [];
  const filling = `Add the \`placeholders\` below to ${file}, each with its value.`;
  return {
    ...problem,
    next: [
      ...problem.next,
      ...(strays.length > 0 ? [ignoring, ...keeping] : []),
      ...(unfilled.size > 0 ? [filling] : []),
    ],
    config: configLines({
      migrations: folders === 'migrations' ? undefined : folders,
      layout: needsLayout ? layout.name : undefined,
      ignore: ignoreValue(project, found),
      placeholders: Object.fromEntries([...unfilled.keys()].map((name) => [name, 'VALUE'])),
    }),
  };
}

export function refuseFileProblems(project: Place, found: Discovery, unfilled?: ReadonlyMap<string, Problem>): void {
  const problem = describeFileProblems(project, found, unfilled);
  if (problem) throw new SmtError(problem);
}
