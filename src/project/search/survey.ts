import { dirname } from 'node:path';
import { configLines, type ConfigValues } from '../../core/config-lines.js';
import { SmtError, usageError, type Problem } from '../../core/errors.js';
import { scriptsOf } from '../../core/migration.js';
import { listProblems } from '../../core/problem-list.js';
import { logicIn, markValues, templateMarksIn, type TemplateSyntax } from '../../core/template-marks.js';
import { count, listOf } from '../../core/wording.js';
import type { Discovery } from '../discovered.js';
import {
  configPath,
  describeFileProblems,
  ignoreValue,
  migrationsValue,
  unfilledPlaceholders,
} from '../file-problems.js';
import type { LayoutName } from '../layouts/layout.js';
import { isAtOrInside } from '../paths.js';
import type { Project } from '../project.js';
import { replacementsOf } from '../transformations.js';
import { RANKS, searchMigrations, type Candidate } from './candidates.js';
import { tableUseOf, type TableUse } from './table-use.js';

type Place = Pick<Project, 'config' | 'settings' | 'source' | 'files'>;
/** Settings that a config is about to get. The path is absolute. */
export interface AssumedSettings {
  layout?: LayoutName;
  changelog?: string;
}
export type ReadFolders = (
  folders: string[],
  assumed?: AssumedSettings,
) => Promise<Discovery & { templates?: TemplateSyntax }>;

/** What reading some folders gave. */
export interface FoundHistory {
  folders: string[];
  /** Undefined if they cannot be read at all. */
  layout: LayoutName | undefined;
  /** The layout for a new config, if it is to have one. */
  layoutToName?: LayoutName;
  /** Liquibase's root changelog, if the config must name it. */
  changelog?: string;
  names: string[];
  /** The files of its ups. */
  upFiles: string[];
  problem: Problem | undefined;
  /** The settings that it needs, other than `migrations`. */
  needs: ConfigValues;
  /** What the user must know before they rely on it. */
  notes: string[];
  /** Those of reading it. */
  warnings: string[];
  tables?(): TableUse;
}

type RankedHistory = FoundHistory & Pick<Candidate, 'rank'>;

export interface Survey {
  /** The best ones, the best first. */
  histories: RankedHistory[];
  /** How many more there are. */
  others: number;
  inCode: string[];
}

const MOST_READ = 12;

export const FROM_DUMP =
  'smt runs only SQL. To move over, make the output of `pg_dump --schema-only` the first migration, and record it with `smt baseline --to NAME`.';

export async function readHistory(
  project: Place,
  folders: string[],
  read: ReadFolders,
  assumed: AssumedSettings = {},
): Promise<FoundHistory> {
  const { settings } = project;
  const { changelog } = assumed;
  const named = { changelog: changelog && configPath(project, changelog) };
  try {
    const found = await read(folders, assumed);
    const filled = Object.keys({ ...replacementsOf(settings), ...settings.secrets });
    const unfilled = found.layout.hasPlaceholders
      ? unfilledPlaceholders(found, settings, String)
      : found.variables.unfilled(found.migrations, settings, (key) => (filled.includes(key) ? '' : key), []);
    const scripts = found.migrations.flatMap(({ steps }) => scriptsOf(steps));
    const marks = templateMarksIn(scripts, found.templates).filter(
      (mark) => !unfilled.has(mark.slice(2, -1)) && !filled.some((key) => mark.includes(key) || key.includes(mark)),
    );
    let tables: TableUse | undefined;
    const logic = settings.transform.length > 0 ? [] : logicIn(marks);
    return {
      folders,
      layout: found.layout.name,
      names: found.migrations.map(({ name }) => name),
      layoutToName: found.layoutToName,
      changelog,
      upFiles: found.migrations.flatMap(({ steps }) => steps.map(({ up }) => up.file)),
      problem: describeFileProblems({ ...project, source: { folders } }, found, unfilled),
      needs: {
        ...named,
        layout: found.needsLayout ? found.layout.name : undefined,
        ignore: ignoreValue(project, found),
        placeholders: Object.fromEntries([...unfilled.keys()].map((name) => [name, 'VALUE'])),
        replace: settings.transform.length > 0 ? {} : markValues(marks),
      },
      notes:
        logic.length > 0
          ? [`The scripts are templates with ${listOf(logic, 3)}. Name a module that renders them under \`transform\`.`]
          : [],
      warnings: found.warnings,
      tables: () => (tables ??= tableUseOf(found.migrations)),
    };
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    const nothing = { names: [], upFiles: [], notes: [], warnings: [] };
    return { ...nothing, folders, changelog, layout: undefined, problem: error.problem, needs: named };
  }
}

/** `folders` is the layout of a folder in which no other is detected. */
function isNothing({ layout, names }: FoundHistory): boolean {
  return layout === 'folders' && names.length === 0;
}

/** A tool's config in one folder may lead to its plan in another. */
function isSame(one: FoundHistory, other: FoundHistory): boolean {
  const [first] = one.upFiles;
  return first !== undefined && first === other.upFiles[0] && one.names.join() === other.names.join();
}

/** A folder of scripts that a root changelog includes, or has below it, is no history of its own. */
function isPartOf(part: FoundHistory, { changelog, upFiles }: FoundHistory): boolean {
  if (changelog === undefined || part.changelog !== undefined) return false;
  const isBelow = part.folders.every((folder) => isAtOrInside(folder, dirname(changelog)));
  return (isBelow && part.layout === 'liquibase') || upFiles.includes(part.upFiles[0] ?? '');
}

/**
 * A history that needs a table which just one other folder creates is one history with that folder, if the versions
 * put the table first.
 */
async function joinNeeded(
  project: Place,
  histories: readonly RankedHistory[],
  read: ReadFolders,
): Promise<RankedHistory[]> {
  let all = [...histories];
  const problemsOf = ({ problem }: FoundHistory): number => problem?.problems?.length ?? Number(problem !== undefined);
  for (const history of histories) {
    const peers = all.filter(
      (other) => other !== history && other.layout === history.layout && other.rank === 'likely' && !other.changelog,
    );
    if (peers.length === 0 || history.changelog || !all.includes(history)) continue;
    const sources = [...(history.tables?.().needed ?? [])].flatMap((table) => {
      const [source, another] = peers.filter((other) => other.tables?.().created.has(table));
      return source && !another ? { table, source } : [];
    });
    if (sources.length === 0) continue;
    const parts = [...new Set([history, ...sources.map(({ source }) => source)])];
    const joined = await readHistory(
      project,
      parts.flatMap(({ folders }) => folders),
      read,
    );
    const versions = parts.flatMap(({ names }) => [...new Set(names.map((name) => /\d[\d.]*/.exec(name)?.[0]))]);
    const fits =
      joined.layout === history.layout &&
      new Set(versions).size === versions.length &&
      problemsOf(joined) <= parts.reduce((sum, part) => sum + problemsOf(part), 0) &&
      !sources.some(({ table }) => joined.tables?.().needed.has(table));
    if (!fits) continue;
    const tables = listOf(
      sources.map(({ table }) => table),
      3,
    );
    const note = `The folders are taken as one history, because the first uses tables that it does not create: ${tables}.`;
    const first = all.find((each) => parts.includes(each));
    const whole = { ...joined, rank: 'likely' as const, notes: [...joined.notes, note] };
    all = all.flatMap((each) => (each === first ? whole : parts.includes(each) ? [] : each));
  }
  return all;
}

/** Finds the histories in and below the project's folder, and reads the best of them. */
export async function survey(project: Place, database: string, read: ReadFolders): Promise<Survey> {
  const { candidates, inCode, inJava } = searchMigrations(project.files, project.config.folder, database);
  const hasBetter = candidates.some(({ rank }) => rank !== 'unlikely');
  const all = await Promise.all(
    candidates
      .filter(({ rank }) => !hasBetter || rank !== 'unlikely')
      .slice(0, MOST_READ)
      .map(async ({ folders, rank, changelog, isDoubtful }): Promise<RankedHistory> => {
        const history = await readHistory(project, folders, read, { changelog });
        const java = history.layout === 'flyway' ? inJava.filter((folder) => !folders.includes(folder)) : [];
        const where = listOf(
          java.map((folder) => project.files.label(folder)),
          3,
        );
        const note = `Flyway also runs the classes in ${where}, and smt cannot. A new database needs them as SQL.`;
        // What is in the files may show a tool where their names do not.
        const hasTool = history.layout !== 'plain' && history.names.length > 0;
        return {
          ...history,
          rank: rank === 'possible' && hasTool && !isDoubtful ? 'likely' : rank,
          notes: [...history.notes, ...(java.length > 0 ? [note] : [])],
        };
      }),
  );
  const histories = all
    .filter((history) => !all.some((other) => isPartOf(history, other)))
    .filter((history, index) => !isNothing(history) && !all.slice(0, index).some((other) => isSame(history, other)))
    .sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  return { histories: await joinNeeded(project, histories, read), others: candidates.length - all.length, inCode };
}

function describeHistory({ files }: Pick<Project, 'files'>, { folders, layout, names }: FoundHistory): string {
  const contents = layout === undefined ? 'cannot be read' : `${count(names.length, 'migration')}, ${layout} layout`;
  return `${folders.map((folder) => files.label(folder)).join(',')} (${contents})`;
}

export function listHistories(project: Pick<Project, 'files'>, { histories, others }: Survey): string {
  const rest = `... and ${others} more, which are smaller or are kept with tests, examples or another database`;
  return [...histories.map((history) => describeHistory(project, history)), ...(others > 0 ? [rest] : [])].join('\n');
}

/** What is to be said of the values and the files that a history's lines name. */
export function adviceOnNeeds({ needs }: FoundHistory): string[] {
  const has = (key: string): boolean => Object.keys(needs[key] ?? {}).length > 0;
  return [
    ...(has('ignore') ? ['Check that the database needs nothing that is under `ignore`: smt will not run it.'] : []),
    ...(has('placeholders') || has('replace')
      ? ['The scripts are templates. Change each VALUE to the text that your tool puts there.']
      : []),
  ];
}

/** Says where the migrations are instead, with the lines that make smt read them. Undefined if none were found. */
export function pointElsewhere(project: Place, message: string, found: Survey): SmtError | undefined {
  const { files, config } = project;
  const { histories, inCode } = found;
  const [best, second] = histories;
  if (!best || (best.rank === 'unlikely' && inCode.length > 0)) {
    if (inCode.length === 0) return undefined;
    const where = listOf(
      inCode.map((folder) => files.label(folder)),
      2,
    );
    return usageError('no-migrations', `${message} The migrations in ${where} are not in SQL.`, FROM_DUMP);
  }
  const file = config.file === null ? 'a new smt.yml' : files.label(config.file);
  const { problem } = best;
  const faults = problem && listProblems(problem.problems ?? [{ ...problem, next: problem.next.slice(0, 1) }]);
  return usageError(
    'no-migrations',
    `${message} ${second ? 'These folders hold migrations:' : `Found ${describeHistory(project, best)}.`}`,
    [
      `${second ? 'For the first of them, put' : 'Put'} the lines below in ${file}${config.file === null && !second && best.rank === 'likely' ? ', or run `smt init`' : ''}.`,
      ...adviceOnNeeds(best),
      ...best.notes,
      ...best.warnings,
      ...(second
        ? [
            'For another, pass it as `--dir`. Folders that are one history go in one list, as in `--dir a,b`; separate histories in one database each need a `ledger-schema`.',
          ]
        : []),
    ],
    {
      detail: [second && listHistories(project, found), faults].filter(Boolean).join('\n\n') || undefined,
      config: configLines({ migrations: migrationsValue(project, best.folders), ...best.needs }),
    },
  );
}
