import { compareText } from '../version-order.js';
import { isRelation, type Attributes, type Schema, type SchemaObject } from './model.js';

export interface SchemaChange {
  change: 'added' | 'removed' | 'changed';
  kind: string;
  name: string;
  parent?: string;
  /** All attributes of an added or removed object; of a changed one, those that differ. */
  before: Attributes;
  after: Attributes;
}

export const COLUMN_ORDER = 'column order';

function differing(one: Attributes, other: Attributes): Attributes {
  const found: Attributes = {};
  for (const name in one) if (one[name] !== other[name]) found[name] = one[name] ?? '';
  return found;
}

function hasAllOf(one: Attributes, other: Attributes): boolean {
  for (const name in other) if (one[name] !== other[name]) return false;
  return true;
}

export function changeOf(before: SchemaObject | undefined, after: SchemaObject | undefined): SchemaChange | null {
  const object = after ?? before;
  if (!object) return null;
  if (before && after && hasAllOf(before.attributes, after.attributes) && hasAllOf(after.attributes, before.attributes))
    return null;
  const was = differing(before?.attributes ?? {}, after?.attributes ?? {});
  const is = differing(after?.attributes ?? {}, before?.attributes ?? {});
  const { kind, name, parent } = object;
  return { change: !before ? 'added' : !after ? 'removed' : 'changed', kind, name, parent, before: was, after: is };
}

/** The tables whose remaining columns are in a different order. */
export function reorderedTables(before: Schema, after: Schema): SchemaChange[] {
  const ranks = new Map<string, [was: number, is: number][]>();
  for (const [key, { parent, position }] of after.objects) {
    const was = before.objects.get(key)?.position;
    if (parent === undefined || position === undefined || was === undefined) continue;
    const pairs = ranks.get(parent) ?? [];
    pairs.push([was, position]);
    ranks.set(parent, pairs);
  }
  return [...ranks]
    .filter(([, pairs]) => pairs.sort((a, b) => a[0] - b[0]).some(([, is], index) => is < (pairs[index - 1]?.[1] ?? 0)))
    .map(([name]) => ({ change: 'changed', kind: 'table', name, before: {}, after: { [COLUMN_ORDER]: '' } }));
}

/** Sorted by table: its columns in their order, then its other objects. Column order is not compared. */
export function diffSchemas(before: Schema, after: Schema): SchemaChange[] {
  const found: { change: SchemaChange; rank: number }[] = [];
  const compare = (key: string, object: SchemaObject): void => {
    const change = changeOf(before.objects.get(key), after.objects.get(key));
    if (change)
      found.push({ change, rank: object.parent === undefined ? 0 : (object.position ?? Number.MAX_SAFE_INTEGER) });
  };
  for (const [key, object] of before.objects) if (!after.objects.has(key)) compare(key, object);
  for (const [key, object] of after.objects) compare(key, object);
  return found
    .sort(
      ({ change: a, rank: first }, { change: b, rank: second }) =>
        compareText(a.parent ?? a.name, b.parent ?? b.name) ||
        first - second ||
        compareText(a.kind, b.kind) ||
        compareText(a.name, b.name),
    )
    .map(({ change }) => change);
}

/** Leaves out the partitions' copies of an index or a constraint that was added or removed with them. */
export function withoutPartitionCopies(changes: readonly SchemaChange[]): SchemaChange[] {
  const bare = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
  const originals = new Set(
    changes
      .filter(({ kind }) => kind === 'index' || kind === 'constraint')
      .map(({ change, name }) => `${change} ${bare(name)}`),
  );
  return changes.filter(({ change, before, after }) => {
    const original = after['attached to'] ?? before['attached to'];
    return change === 'changed' || original === undefined || !originals.has(`${change} ${bare(original)}`);
  });
}

/** Leaves out the parts of tables that were added or removed whole. */
export function withoutImplied(changes: readonly SchemaChange[]): SchemaChange[] {
  const whole = new Set(
    changes.filter((change) => isRelation(change) && change.change !== 'changed').map(({ name }) => name),
  );
  return withoutPartitionCopies(changes).filter(({ parent }) => parent === undefined || !whole.has(parent));
}

/** Words, quoted text and comments, so that white space counts only where it is data. */
function definitionTokens(code: string): string[] {
  return code.match(/--.*\S|'(?:[^']|'')*'|"[^"]*"|[\p{L}\p{N}_$]+|\S/gu) ?? [];
}

/** Whether only column order, or the white space in a routine's body, differs. */
export function isCosmetic({ change, before, after }: SchemaChange): boolean {
  const sameCode = (name: string): boolean =>
    definitionTokens(before[name] ?? '').join('\n') === definitionTokens(after[name] ?? '').join('\n');
  const names = Object.keys({ ...before, ...after });
  return change === 'changed' && names.every((name) => name === COLUMN_ORDER || (name === 'body' && sameCode(name)));
}
