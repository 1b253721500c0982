import type { BlockedAccess, Finding, Rule } from '../../../core/hazard.js';
import { narrows } from './narrowing.js';
import type { TableState } from './table-state.js';

/** One statement's effect on one table that existed before the plan. */
export interface TableChange {
  oid: string;
  /** The table before the plan; its name is the one that the target knows. */
  original: TableState;
  before: TableState;
  after: TableState | undefined;
  blocks: BlockedAccess | undefined;
  scanned: boolean;
  truncated: boolean;
}

const ADOPTED = new Set<Rule>(['blocking-index', 'unique', 'foreign-key', 'check']);

type Found = [rule: Rule, subject?: string];

/** Columns that the plan itself added hold nothing that can be lost, and no code knows their names. */
function columnChanges({ original, before }: TableChange, after: TableState): Found[] {
  return Object.entries(before.columns).flatMap(([number, was]): Found[] => {
    const is = after.columns[number];
    if (!(number in original.columns)) return [];
    if (!is) return [['drop-column', was.name]];
    if (is.name !== was.name) return [['rename', `column ${was.name} to ${is.name}`]];
    return is.type !== was.type && narrows(was.type, is.type)
      ? [['narrow-type', `${was.name} from ${was.type} to ${is.type}`]]
      : [];
  });
}

function newRequirements({ before, scanned }: TableChange, after: TableState): Found[] {
  const columns = Object.entries(after.columns).flatMap(([number, { name, notNull, filled }]): Found[] => {
    const was = before.columns[number];
    if (!was) return notNull && !filled ? [['required-column', name]] : [];
    // The server skips the scan where a valid CHECK proves it.
    return notNull && !was.notNull && scanned ? [['not-null', name]] : [];
  });
  // Changing a column's type recreates its constraints and indexes under their old names.
  const known = new Set(Object.values(before.constraints).map(({ name }) => name));
  const constraints = Object.entries(after.constraints).flatMap(
    ([oid, { name, type, valid, columns: keys }]): Found[] => {
      if (oid in before.constraints || !valid || (known.has(name) && !scanned)) return [];
      const hasValues = keys.every((number) => number in before.columns || after.columns[number]?.filled);
      return type === 'c' ? [['check', name]] : type === 'f' && hasValues ? [['foreign-key', name]] : [];
    },
  );
  return [...columns, ...constraints];
}

function indexBuilds({ before, scanned }: TableChange, after: TableState, rewritten: boolean): Found[] {
  const old = Object.values(before.indexes);
  return Object.entries(after.indexes).flatMap(([oid, { name, file, unique, valid }]): Found[] => {
    // An index ON ONLY a partitioned table starts invalid, and nothing is built for it.
    if (!valid) return [];
    const rebuilt = old.some((index) => index.name === name);
    const built = before.indexes[oid]?.file !== file && (!rebuilt || (scanned && !rewritten));
    return built ? [[unique && !rebuilt ? 'unique' : 'blocking-index', name]] : [];
  });
}

export function findingsOfChange(change: TableChange): Finding[] {
  const { original, before, after, blocks, scanned, truncated } = change;
  const table = original.name;
  if (!after) return original.materialized ? [] : [{ rule: 'drop-table', table }];
  const rewritten = after.file !== before.file;
  if (rewritten && truncated) return [{ rule: 'truncate', table }];

  if (original.materialized && rewritten) return [{ rule: 'blocking-refresh', table, blocks }];

  const renamed: Found[] = after.name === before.name ? [] : [['rename', `to ${after.name}`]];
  const instant = [...renamed, ...columnChanges(change, after)];
  // Without a lock, as in a concurrent build, the work blocks no other session.
  const slow = blocks ? [...newRequirements(change, after), ...indexBuilds(change, after, rewritten)] : [];
  if (blocks && rewritten) slow.unshift(['rewrite']);
  if (blocks && scanned && slow.length === 0 && !original.materialized) slow.push(['blocking-scan']);
  return [
    ...instant.map(([rule, subject]) => ({ rule, table, subject })),
    ...slow.map(([rule, subject]) => ({
      rule,
      table,
      subject,
      blocks: rule === 'required-column' ? undefined : blocks,
    })),
  ];
}

/** A partitioned table has no rows of its own. If its partitions have the index or constraint already, it adopts theirs. */
export function withoutAdopted(found: readonly [TableChange, Finding][]): Finding[] {
  const inPartitions = new Set(found.filter(([{ before }]) => !before.partitioned).map(([, { rule }]) => rule));
  return found
    .filter(([{ before }, { rule }]) => !before.partitioned || !ADOPTED.has(rule) || inPartitions.has(rule))
    .map(([, finding]) => finding);
}
