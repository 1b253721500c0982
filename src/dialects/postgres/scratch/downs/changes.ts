import { changeOf } from '../../../../core/schema/diff.js';
import { isRelation, keyOf, type SchemaObject } from '../../../../core/schema/model.js';
import { differs, type ObjectPair } from './alter.js';
import { holdsRows, isForeignKey, withoutPublic } from './names.js';
import { isOfIdentity, oldestFirst, type SchemaState } from './state.js';

/** How the schema differs from the old one, once the renames are undone. */
export interface Changes {
  /** Of the present schema, the newest first. An object that is rebuilt is in both lists. */
  drop: Set<SchemaObject>;
  /** Of the old schema, the oldest first. */
  create: Set<SchemaObject>;
  /** The objects that stay, and differ or must be converted, the oldest first. */
  alter: ObjectPair[];
  /** The present enums that are replaced by new types, since a label cannot be dropped. */
  swapped: Set<SchemaObject>;
  /** The present columns whose values are converted. */
  converted: Set<SchemaObject>;
  /** The present columns whose defaults use something that is dropped. */
  loseDefault: Set<SchemaObject>;
}

/** The attributes that no ALTER can change. */
const FIXED: Record<string, string[]> = {
  column: ['generated'],
  constraint: ['definition'],
  index: ['definition'],
  trigger: ['definition'],
  rule: ['definition'],
  view: ['definition'],
  'materialized view': ['definition'],
  'statistics object': ['definition'],
  'event trigger': ['definition'],
  'text search dictionary': ['definition'],
  'text search configuration': ['definition'],
  policy: ['restrictive', 'for', 'to', 'using', 'with check'],
  function: ['arguments', 'returns'],
  procedure: ['arguments'],
  aggregate: ['state function', 'final function', 'initial state', 'options'],
  'publication relation': ['columns', 'row filter'],
};

/** A foreign key survives a conversion within one of these. */
const FAMILIES = [/^(smallint|integer|bigint)$/, /^(text|character varying)/];

export const baseType = ({ attributes }: SchemaObject): string =>
  withoutPublic(attributes['type'] ?? '').replace(/\[\]$/, '');

/** `replaced` says whether an object only shares its name with an old one, and cannot be altered into it. */
export function changesBetween(
  now: SchemaState,
  before: SchemaState,
  replaced: (pair: ObjectPair) => boolean,
): Changes {
  const pairs = new Map<SchemaObject, ObjectPair>();
  const drop = new Set<SchemaObject>();
  // A partition has columns, although the model leaves them out.
  const isOfPartition = ({ kind, parent }: SchemaObject): boolean => {
    const [is, was] = [now, before].map(({ objects }) => objects.get(`table ${parent}`)?.attributes);
    return kind === 'column' && is !== undefined && was !== undefined && 'partition of' in is !== 'partition of' in was;
  };
  for (const [key, object] of now.objects) {
    if (isOfPartition(object)) continue;
    const old = before.objects.get(key);
    const pair = old && { now: object, old };
    if (pair) pairs.set(object, pair);
    if (!pair || differs(pair, ...(FIXED[object.kind] ?? [])) || replaced(pair)) drop.add(object);
    else if (isOfIdentity(now, object) !== isOfIdentity(before, pair.old)) drop.add(object);
  }
  const staying = (): ObjectPair[] => [...pairs.values()].filter((pair) => !drop.has(pair.now));
  const swapped = new Set(
    staying().flatMap((pair) => (pair.old.kind === 'enum' && differs(pair, 'values') ? pair.now : [])),
  );
  const swappedNames = new Set([...swapped].map(({ name }) => name));
  const converted = new Set(
    staying().flatMap((pair) =>
      pair.old.kind === 'column' && (differs(pair, 'type', 'collation') || swappedNames.has(baseType(pair.now)))
        ? pair.now
        : [],
    ),
  );

  const survivesConversion = (dependent: SchemaObject, column: SchemaObject): boolean => {
    if (!isForeignKey(dependent))
      return ['index', 'constraint', 'sequence', 'statistics object'].includes(dependent.kind);
    const types = [column, pairs.get(column)?.old ?? column].map(baseType);
    return FAMILIES.some((family) => types.every((type) => family.test(type)));
  };
  const loseDefault = new Set<SchemaObject>();
  for (let size = -1; size !== drop.size;) {
    size = drop.size;
    const relations = new Set([...drop].filter(isRelation).map(({ name }) => name));
    for (const object of now.objects.values())
      if (
        relations.has(object.parent ?? '') &&
        !(object.kind === 'sequence' && pairs.has(object) && !pairs.get(object)?.old.parent)
      )
        drop.add(object);
    for (const { dependent, on, isDefault } of now.dependencies) {
      const isInTheWay = drop.has(on) || swapped.has(on) || (converted.has(on) && !survivesConversion(dependent, on));
      if (!isInTheWay || on.kind === 'schema') continue;
      if (isDefault && !('generated' in dependent.attributes)) loseDefault.add(dependent);
      // Nothing that holds data is rebuilt because of another object.
      else if (
        isDefault ||
        !(holdsRows(dependent) || ['column', 'sequence', 'domain', 'type'].includes(dependent.kind))
      )
        drop.add(dependent);
    }
  }

  const isMissing = (old: SchemaObject): boolean => {
    const object = now.objects.get(keyOf(old));
    return !isOfPartition(old) && (!object || drop.has(object));
  };
  const altered = staying()
    .filter((pair) => changeOf(pair.now, pair.old) || converted.has(pair.now) || loseDefault.has(pair.now))
    .map((pair) => pair.now);
  return {
    drop: new Set(oldestFirst(now, drop).reverse()),
    create: new Set(oldestFirst(before, [...before.objects.values()].filter(isMissing))),
    alter: oldestFirst(now, altered).flatMap((object) => pairs.get(object) ?? []),
    swapped,
    converted,
    loseDefault,
  };
}
