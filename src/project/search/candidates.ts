import { basename, dirname, join, relative } from 'node:path';
import type { Files } from '../files.js';
import { isAtOrInside } from '../paths.js';
import { databaseNamed, isSharedFolder } from '../variants/names.js';
import { flywayLocations } from './flyway-locations.js';
import { hasFormattedSql, rootChangelogs } from './liquibase.js';
import { listFilesByFolder, type FilesByFolder } from './walk.js';

/** `likely`: named or laid out as migrations are. `unlikely`: kept with tests or examples, or for another database. */
export const RANKS = ['likely', 'possible', 'unlikely'] as const;

/** Folders that may be a history, judged by names alone. */
export interface Candidate {
  folders: string[];
  rank: (typeof RANKS)[number];
  /** The names of the scripts in them. */
  scripts: string[];
  /** Liquibase's root changelog, where the folder alone may not show it. */
  changelog?: string;
  /** Set for the project's own folder, where the history would take every script in the project. */
  isDoubtful?: boolean;
}

export interface SearchResult {
  /** The best first. */
  candidates: Candidate[];
  /** Folders whose migrations are programs. */
  inCode: string[];
  /** Folders with Flyway's Java migrations, which share their versions with SQL files elsewhere. */
  inJava: string[];
}

const NUMBERED = /^([a-z]{0,2}\d|R__).*\.sql$/i;
const IN_OWN_FOLDER = /^(up|migration)(\.\w+)?\.sql$/i;
const TOOLS_NAME = /^V\d.*__|\.up\.sql$|^(up|migration)\./i;
const CODE = /^([\da-f]{12}_|\d{3}|m\d{6}|V\d|Version\d).*\.(go|java|kt|rs|rb|py|php|cs|exs|fizz|[cm]?[jt]s)$/;
/** A folder that is a part of the one above it. */
const PART = /^(v?\d.*|(up|down|undo|rollback|revert|downgrade|repeatable)s?)$/i;
const NAMED = /migrat|evolution|change-?(log|set)|flyway|liquibase|drizzle|sqitch/i;
const ROOT_CHANGELOG =
  /^(.*change-?log.?(master|root|main)|(master|root).?change-?log|db.change-?log)\.(xml|ya?ml|json|sql)$/i;
/** Only reading it tells Liquibase's from a list of releases. */
const ANY_CHANGELOG = /^(master|.*change-?log.*)\.(xml|ya?ml|sql)$/i;
const ASIDE =
  /^((unit|migra|smoke)?tests?|testing|test(data|suite)|e2e|specs?|fixtures?|stubs?|mocks?|examples?|samples?|demos?|docs?|templates?|seed(s|ers?)?|legacy|old|archived?|backups?|bench(marks?)?)$/;

/** Whether a tool's list of its migrations is here, which makes this folder the history. */
function hasIndex(tree: FilesByFolder, folder: string): boolean {
  return (
    tree.get(folder)?.some((name) => /^sqitch\.(plan|conf)$/.test(name) || ROOT_CHANGELOG.test(name)) === true ||
    tree.get(join(folder, 'meta'))?.includes('_journal.json') === true
  );
}

/** The migrations folder that this folder's files belong to. */
function homeOf(tree: FilesByFolder, root: string, folder: string): string | undefined {
  if (hasIndex(tree, folder)) return folder;
  const names = tree.get(folder) ?? [];
  if (names.some((name) => ANY_CHANGELOG.test(name)) && !PART.test(basename(folder))) return folder;
  const isStep =
    names.some((name) => IN_OWN_FOLDER.test(name)) ||
    (basename(folder) === 'up' && names.some((name) => /\.sql$/i.test(name)));
  if (!isStep && !names.some((name) => NUMBERED.test(name))) return undefined;
  let home = isStep && folder !== root ? dirname(folder) : folder;
  // As in 0.0.1/schema/table/up/, the steps of one migration may be some folders deep.
  for (let above = home; isStep && above !== root && !NAMED.test(basename(above)); above = dirname(above))
    if (/^v?\d/i.test(basename(above))) home = above;
  while (home !== root && PART.test(basename(home))) home = dirname(home);
  return home;
}

/** Liquibase's scripts may be sorted into folders below the one that is named for it. */
function formattedHome(root: string, folder: string): string {
  for (let above = folder; above !== root; above = dirname(above)) if (NAMED.test(basename(above))) return above;
  return folder;
}

/** `common/` and `postgres/` are read through the folder that holds them. */
function withSharedFolders(homes: readonly string[]): string[] {
  const parentsOf = (test: (name: string) => unknown): Set<string> =>
    new Set(homes.filter((home) => test(basename(home))).map(dirname));
  const [shared, named] = [parentsOf(isSharedFolder), parentsOf(databaseNamed)];
  const hasSeveral = (parent: string): boolean =>
    homes.filter((home) => dirname(home) === parent && databaseNamed(basename(home))).length > 1;
  return [...new Set([...homes, ...[...shared].filter((parent) => named.has(parent) && hasSeveral(parent))])];
}

function wordsOf(root: string, folder: string): string[] {
  return relative(root, folder)
    .toLowerCase()
    .split(/[^a-z\d]+/);
}

/** A Java package's name says nothing of what it is for, as with com.example. */
function isAside(root: string, folder: string): boolean {
  const withoutPackage = folder.replace(/([\\/]src[\\/]main)[\\/](java|kotlin)[\\/].*/, '$1');
  return wordsOf(root, withoutPackage).some((word) => ASIDE.test(word));
}

function rankOf(
  tree: FilesByFolder,
  root: string,
  folder: string,
  scripts: string[],
  database: string,
): Candidate['rank'] {
  const path = relative(root, folder);
  const databases = wordsOf(root, folder).flatMap((word) => databaseNamed(word) ?? []);
  if (isAside(root, folder)) return 'unlikely';
  if (databases.length > 0 && !databases.includes(database)) return 'unlikely';
  const isNamed = NAMED.test(path || basename(root)) || hasIndex(tree, folder);
  return isNamed || scripts.some((name) => TOOLS_NAME.test(name)) ? 'likely' : 'possible';
}

/** Folders side by side that share one count, as with V1 in one and V2 in the other. Timestamps never clash, and show nothing. */
function continuesCount(group: readonly Candidate[]): boolean {
  const versionsOf = ({ scripts }: Candidate): string[] => [
    ...new Set(scripts.flatMap((name) => /^V?0*(\d+(?:[._]\d+)*)/.exec(name)?.[1] ?? [])),
  ];
  const versions = group.map(versionsOf);
  const all = versions.flat();
  const styles = new Set(group.map(({ scripts }) => scripts.some((name) => /^V\d/.test(name))));
  return (
    styles.size === 1 &&
    versions.every((own) => own.length > 0) &&
    new Set(all).size === all.length &&
    all.every((version) => !/\d{6}|^20\d\d/.test(version))
  );
}

function joinSiblings(candidates: readonly Candidate[]): Candidate[] {
  const mayJoin = ({ folders, rank }: Candidate): boolean => folders.length === 1 && rank === 'likely';
  const parentOf = ({ folders: [folder = ''] }: Candidate): string => dirname(folder);
  return candidates.flatMap((candidate) => {
    const group = candidates.filter((other) => mayJoin(other) && parentOf(other) === parentOf(candidate));
    if (!mayJoin(candidate) || group.length < 2 || !continuesCount(group)) return candidate;
    if (group[0] !== candidate) return [];
    return {
      ...candidate,
      folders: group.flatMap(({ folders }) => folders),
      scripts: group.flatMap(({ scripts }) => scripts),
    };
  });
}

/** Looks for migrations in and below a folder. */
export function searchMigrations(files: Files, root: string, database: string): SearchResult {
  const tree = listFilesByFolder(root);
  const withSql = [...tree].filter(([, names]) => names.some((name) => /\.sql$/i.test(name)));
  const formatted = (folder: string): string | undefined =>
    hasFormattedSql(files, tree, folder) ? formattedHome(root, folder) : undefined;
  const found = [...tree.keys()].flatMap((folder) => homeOf(tree, root, folder) ?? formatted(folder) ?? []);
  const homes = withSharedFolders([...new Set(found)])
    // Reading a whole repository as one folder would take every script in it.
    .filter((home) => home !== root || hasIndex(tree, home) || NAMED.test(basename(home)));
  const groups = [...new Map(flywayLocations(files, tree, database).map((group) => [group.join(), group])).values()];
  const hasChangelog = (home: string): boolean =>
    tree
      .get(home)
      ?.some((name) => ROOT_CHANGELOG.test(name) || (ANY_CHANGELOG.test(name) && NAMED.test(relative(root, home)))) ===
    true;
  const isPart = (home: string): boolean =>
    groups.flat().some((folder) => isAtOrInside(home, folder)) ||
    homes.some((other) => hasIndex(tree, other) && /^(deploy|revert|verify)([\\/]|$)/.test(relative(other, home))) ||
    (!hasIndex(tree, home) &&
      homes.some(
        (other) =>
          other !== home && isAtOrInside(home, other) && (hasChangelog(other) || !NAMED.test(relative(other, home))),
      ));

  const candidateOf = (folders: string[]): Candidate => {
    const scripts = withSql
      .flatMap(([folder, names]) => (folders.some((own) => isAtOrInside(folder, own)) ? names : []))
      .filter((name) => /\.sql$/i.test(name));
    return { folders, scripts, rank: rankOf(tree, root, folders[0] ?? root, scripts, database) };
  };
  const changelogs = rootChangelogs(files, tree, root);
  const ofChangelogs = changelogs.map((changelog): Candidate => {
    const own = candidateOf([dirname(changelog)]);
    return { ...own, changelog, rank: own.rank === 'unlikely' ? own.rank : 'likely' };
  });
  const inRoot: Candidate[] =
    changelogs.length === 0 && !homes.includes(root) && hasFormattedSql(files, tree, root)
      ? [{ ...candidateOf([root]), rank: 'possible', isDoubtful: true }]
      : [];
  const others = homes.filter((home) => !isPart(home) && !changelogs.some((path) => dirname(path) === home));
  const candidates = joinSiblings([...groups, ...others.map((home) => [home])].map(candidateOf));
  return {
    candidates: [...ofChangelogs, ...candidates, ...inRoot].sort(
      (a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || b.scripts.length - a.scripts.length,
    ),
    inJava: [...tree]
      .filter(
        ([folder, names]) =>
          !isAside(root, folder) && names.some((name) => /^(V\d[\d_]*|R)__.*\.(java|kt)$/.test(name)),
      )
      .map(([folder]) => folder),
    inCode: [...tree]
      .filter(
        ([folder, names]) => /migrat|alembic/i.test(relative(root, folder)) && names.some((name) => CODE.test(name)),
      )
      .map(([folder]) => folder),
  };
}
