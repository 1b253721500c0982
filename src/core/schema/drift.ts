import { globMatcher } from '../glob.js';
import { compareText } from '../version-order.js';
import { joinAlike, type DriftCause } from './causes.js';
import { describeDrift } from './describe.js';
import { diffSchemas, withoutImplied, type SchemaChange } from './diff.js';
import { keyOf, mapAttributes, ownName, type Schema, type SchemaObject } from './model.js';

/** An attribute that was changed. Null is for one that the object did not or does not have. */
export interface AttributeDrift {
  name: string;
  expected: string | null;
  found: string | null;
}

export type DriftedObject = Omit<SchemaChange, 'before' | 'after'>;

/** One cause of drift. If it changed several objects, the first represents them. */
export interface Drift extends DriftedObject {
  message: string;
  /** Only for a changed object. An added one could contain any text that somebody typed, such as a password. */
  attributes?: AttributeDrift[];
  /** All the objects, if there are several. */
  objects?: DriftedObject[];
}

/** What comparing schemas needs to know of a dialect. */
export interface SchemaRules {
  /** The schema that the names of objects leave out. */
  readonly defaultSchema?: string;
  /** An attribute's value in a form that is equal across server versions; undefined if it has no such form. */
  portableValue?(value: string, attribute: string, object: SchemaObject): string | undefined;
  /** Whether the text that follows a string in a definition makes that string the name of an object. */
  isNameCast?(following: string): boolean;
  /** Completes a snapshot of the first format, for a dialect that now reads more than that format holds. */
  upgradeSnapshot?(stored: Schema, live: Schema): Schema;
  /** Gives the expected schema the live text of each definition that the server only prints differently. */
  matchReprints?(expected: Schema, live: Schema): Promise<Schema>;
  /** Groups the changes that one statement makes to many objects. Every change must be in a cause. */
  findCauses?(changes: readonly SchemaChange[]): DriftCause[];
}

/** The expected state of each object that was changed by hand, by key; null if it should not exist. */
export type ExpectedObjects = [key: string, expected: SchemaObject | null][];

/** What a server prints from a parsed form, and may print differently after an upgrade. */
const PRINTED = new Set([
  'definition',
  'default',
  'generated',
  'using',
  'with check',
  'arguments',
  'partition by',
  'bounds',
  'version',
  'checks',
]);

export function corrected(schema: Schema, corrections: ExpectedObjects): Schema {
  if (corrections.length === 0) return schema;
  const objects = new Map(schema.objects);
  for (const [key, expected] of corrections) {
    if (expected) objects.set(key, expected);
    else objects.delete(key);
  }
  return { ...schema, objects };
}

/** Across server versions, the attributes that may be printed differently are not compared. */
export function diffComparable(expected: Schema, live: Schema, rules: SchemaRules): SchemaChange[] {
  const { portableValue = (value: string): string => value } = rules;
  const portable = (schema: Schema): Schema =>
    mapAttributes(schema, (value, name, object) =>
      PRINTED.has(name) ? undefined : portableValue(value, name, object),
    );
  return expected.version === live.version
    ? diffSchemas(expected, live)
    : diffSchemas(portable(expected), portable(live));
}

/** The expected schema, with the live text of each definition that is only printed differently, as after a restore. */
export async function withLiveTexts(expected: Schema, live: Schema, rules: SchemaRules): Promise<Schema> {
  return expected.version === live.version && rules.matchReprints ? rules.matchReprints(expected, live) : expected;
}

function driftedObject({ change, kind, name, parent }: SchemaChange): DriftedObject {
  return { change, kind, name, parent };
}

function driftOf({ changes, message }: DriftCause, { defaultSchema }: SchemaRules): Drift[] {
  const [first] = changes;
  if (!first) return [];
  const { before, after } = first;
  const attributes = Object.keys({ ...before, ...after }).map((name) => ({
    name,
    expected: before[name] ?? null,
    found: after[name] ?? null,
  }));
  const objects = [...new Map(changes.map((change) => [keyOf(change), driftedObject(change)])).values()];
  return [
    {
      ...driftedObject(first),
      message: message ?? describeDrift(first, defaultSchema),
      ...(first.change === 'changed' && { attributes }),
      ...(objects.length > 1 && { objects }),
    },
  ];
}

export function toDrift(changes: readonly SchemaChange[], ignore: readonly string[], rules: SchemaRules = {}): Drift[] {
  const matches = globMatcher(ignore);
  const prefix = rules.defaultSchema === undefined ? '' : `${rules.defaultSchema}.`;
  const spellings = (name: string): string[] => [name, prefix + name, name.replaceAll('"', '')];
  const ignored = ({ kind, name, parent }: SchemaChange): boolean =>
    [name, parent ?? name].flatMap(spellings).some(matches) ||
    matches(`${kind} ${name}`) ||
    (kind === 'schema' && matches(`${name}.`));
  const reported = withoutImplied(changes).filter((change) => !ignored(change));
  const causes = rules.findCauses?.(reported) ?? reported.map((change) => ({ changes: [change] }));
  const order = new Map(reported.map((change, index) => [keyOf(change), index]));
  const rank = (drift: Drift): number => order.get(keyOf(drift)) ?? 0;
  return joinAlike(causes, rules.defaultSchema)
    .flatMap((cause) => driftOf(cause, rules))
    .sort((a, b) => rank(a) - rank(b) || compareText(a.message, b.message));
}

function columnsByTable({ objects }: Schema): Map<string, string> {
  const columns = new Map<string, string>();
  for (const object of objects.values()) {
    if (object.kind === 'table') columns.set(object.name, columns.get(object.name) ?? '');
    else if (object.kind === 'column')
      columns.set(object.parent ?? '', `${columns.get(object.parent ?? '') ?? ''} ${ownName(object)}`);
  }
  return columns;
}

/** The new name of each table that is gone after a run, found by its columns. Null if it was dropped. */
function trackTables(before: Schema, after: Schema): Map<string, string | null> {
  const [was, is] = [columnsByTable(before), columnsByTable(after)];
  const fresh = [...is].filter(([name]) => !was.has(name));
  return new Map(
    [...was]
      .filter(([name]) => !is.has(name))
      .map(([name, columns]) => [name, fresh.find(([, now]) => `${now} `.startsWith(`${columns} `))?.[0] ?? null]),
  );
}

function moved<T extends Pick<SchemaObject, 'name' | 'parent'>>(object: T, table: string | undefined): T {
  if (table === undefined) return object;
  if (object.parent === undefined) return { ...object, name: table };
  return {
    ...object,
    parent: table,
    name: ownName(object) === object.name ? object.name : `${table}.${ownName(object)}`,
  };
}

/** The drift that remains after a run: all that was found before it, except what the run itself changed. */
export function remainingDrift(
  found: readonly SchemaChange[],
  expected: Schema,
  before: Schema,
  after: Schema,
): ExpectedObjects {
  const tables = found.length > 0 ? trackTables(before, after) : new Map<string, null>();
  return found.flatMap((change): ExpectedObjects => {
    const table = tables.get(change.parent ?? (change.kind === 'table' ? change.name : ''));
    if (table === null) return [];
    const key = keyOf(moved(change, table));
    const [was, is, right] = [
      before.objects.get(keyOf(change)),
      after.objects.get(key),
      expected.objects.get(keyOf(change)),
    ];
    if ((was === undefined) !== (is === undefined)) return [];
    if (!was || !is || change.change === 'added') return [[key, right ? moved(right, table) : null]];
    const attributes = { ...is.attributes };
    for (const name of Object.keys({ ...change.before, ...change.after })) {
      if (was.attributes[name] !== is.attributes[name]) continue;
      const should = right?.attributes[name];
      if (should === undefined) delete attributes[name];
      else attributes[name] = should;
    }
    return [[key, { ...is, attributes }]];
  });
}
