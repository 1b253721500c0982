import { groupBy } from '../../core/group-by.js';
import type { FileEntry } from '../files.js';
import { DOWN, variantOf, type Variant } from './names.js';

/** One folder's files as one database sees them. */
export interface FileChoice {
  /** A chosen variant has the name that a general file would have. */
  entries: FileEntry[];
  leftOut: string[];
  /** The left-out ups in whose place nothing runs. */
  unmatched: string[];
  /** The database's own files, each with the general ones that it replaces. */
  own: Map<string, string[]>;
  /** How the folder spells the database. */
  spelling: string | undefined;
}

const DIRECTION = new RegExp(`${DOWN.source}|[._-](up|do)(?=\\.)|^(up|migration)(?=\\.)`, 'i');

const pathOf = ({ entry }: Variant): string => entry.path;
const keyOf = ({ name }: Variant): string => name.replace(/\.autocommit(?=\.)/i, '').toLowerCase();
const stemOf = (variant: Variant): string => keyOf(variant).replace(DIRECTION, '');
const versionOf = (variant: Variant): string =>
  /^V?(\d[\d._-]*?)(?=[._-]\D)/.exec(variant.name)?.[1] ?? stemOf(variant);

/** Pop chooses by the version alone. Only a timestamp is sure to belong to one migration. */
function slotOf(variant: Variant): string {
  return /^(\d{14,})_.*(\.(?:up|down)\.sql)$/.exec(variant.name)?.slice(1).join('') ?? keyOf(variant);
}

/** `.autocommit` is a setting of one variant, and no part of the migration's name. */
function withoutMode(name: string): string {
  return name.replace(/\.autocommit(?=\.(up|down)\.sql$)/i, '');
}

/** A database in a name may be part of a description. It is then taken as one, unless the folder shows otherwise. */
function confirmed(parsed: readonly Variant[], own: string): Variant[] {
  const alike = groupBy(parsed, keyOf);
  const rivalsOf = (variant: Variant): Variant[] =>
    (alike.get(keyOf(variant)) ?? []).filter(({ database }) => database !== variant.database);
  const hasVariants = parsed.some(
    (each) =>
      each.database &&
      each.form !== 'word' &&
      (each.form === 'sure' || each.database === own || rivalsOf(each).length > 0),
  );
  const worded = new Set(
    parsed.filter((each) => each.database === own && rivalsOf(each).some(({ database }) => database)).map(stemOf),
  );
  return parsed.map((each) => {
    const counts = each.form === 'word' ? worded.has(stemOf(each)) : hasVariants;
    return counts ? each : { entry: each.entry, name: each.entry.name };
  });
}

/** A file that has no other variant keeps its whole name, as it did before smt knew variants. */
function renamed(chosen: readonly Variant[], left: readonly Variant[]): FileEntry[] {
  const contested = new Set(left.filter(({ name }) => !DOWN.test(name)).map(stemOf));
  const whole = new Set(
    chosen.filter((each) => each.form && !DOWN.test(each.name) && !contested.has(stemOf(each))).map(stemOf),
  );
  return chosen.map((each) => {
    const { entry, name } = each;
    const keepsName = whole.has(stemOf(each)) && /^(?!(up|down|migration|test)\.).*\.sql$/i.test(entry.name);
    return keepsName ? entry : { ...entry, name: contested.has(stemOf(each)) ? withoutMode(name) : name };
  });
}

export function chooseFiles(entries: readonly FileEntry[], database: string): FileChoice {
  const parsed = entries.map(variantOf);
  const variants = confirmed(parsed, database);
  const own = variants.filter((each) => each.database === database);
  const taken = new Set(own.map(slotOf));
  const isChosen = (each: Variant): boolean =>
    each.database === undefined ? !taken.has(slotOf(each)) : each.database === database;
  const left = variants.filter((each) => !isChosen(each));
  const ups = variants.filter(({ name }) => /\.sql$/i.test(name) && !DOWN.test(name) && !/^(U\d|test\.)/.test(name));
  const running = new Set(ups.filter(isChosen).map(versionOf));
  const replaced = groupBy(
    left.filter((each) => !each.database),
    slotOf,
  );
  return {
    entries: renamed(variants.filter(isChosen), left),
    leftOut: left.map(pathOf),
    unmatched: ups.filter((each) => !running.has(versionOf(each))).map(pathOf),
    own: new Map(own.map((each) => [pathOf(each), replaced.get(slotOf(each))?.map(pathOf) ?? []])),
    spelling: parsed.findLast((each) => each.database === database && each.form !== 'word')?.word,
  };
}
