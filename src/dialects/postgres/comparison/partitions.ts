import { changeOf } from '../../../core/schema/diff.js';
import {
  keyOf,
  ownName,
  partsByParent,
  type Attributes,
  type Schema,
  type SchemaObject,
} from '../../../core/schema/model.js';
import type { Session } from '../../dialect.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { asGrantee, granteeOf, privilegesIn } from './privileges.js';

/** What makes a table a partition, and so cannot be its parent's. */
const PLACEMENT = new Set(['partition of', 'bounds', 'partition by']);
/** Of an index that is attached to the parent's, which the server only allows if the two are alike. */
const ATTACHMENT = new Set(['definition', 'attached to', 'index options']);

function only(attributes: Attributes, keep: (name: string, value: string) => boolean): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name, value]) => keep(name, value)));
}

function parentOf(table: SchemaObject | undefined, { objects }: Schema): SchemaObject | undefined {
  const name = table?.attributes['partition of'];
  return name === undefined ? undefined : objects.get(keyOf({ kind: 'table', name }));
}

/** The nearest table above a partition that is in both schemas. Without one, the partition came or went with its table. */
function lastingAncestor(table: SchemaObject, schema: Schema, other: Schema): SchemaObject | undefined {
  const parent = parentOf(table, schema);
  return parent && (other.objects.has(keyOf(parent)) ? parent : lastingAncestor(parent, schema, other));
}

/** A table's column, which the schema leaves out where it equals that of the table above. */
function columnOf(table: SchemaObject | undefined, name: string, schema: Schema): SchemaObject | undefined {
  return (
    table && (schema.objects.get(`column ${table.name}.${name}`) ?? columnOf(parentOf(table, schema), name, schema))
  );
}

/** The grants that default privileges give to a new table of this owner and schema. */
function defaultGrants({ name, attributes }: SchemaObject, { objects }: Schema): Attributes[] {
  const schema = /^("(?:[^"]|"")*"|[^."]+)\./.exec(name)?.[1] ?? 'public';
  const owner = attributes['owner'] ?? '';
  return [owner, quoteIdentifier(owner)]
    .flatMap((role) => [`for role ${role} on tables`, `for role ${role} in schema ${schema} on tables`])
    .map((identity) => objects.get(`default privileges ${identity}`)?.attributes ?? {});
}

/** The part of a partition's attributes that it has from its parent or from default privileges. */
function inheritedAttributes(table: SchemaObject, parent: SchemaObject, schema: Schema): Attributes {
  // The parent's grants on a partition without row security would be a way around the parent's policies.
  const isExposed = 'row security' in parent.attributes && !('row security' in table.attributes);
  const sources = [...(isExposed ? [] : [parent.attributes]), ...defaultGrants(table, schema)];
  const attributes = only(table.attributes, (name, value) => PLACEMENT.has(name) || parent.attributes[name] === value);
  for (const [name, value] of Object.entries(table.attributes)) {
    const grantee = granteeOf(name);
    if (grantee === undefined) continue;
    const isOwner = grantee === asGrantee(parent.attributes['owner'] ?? '');
    const allowed = new Set(sources.flatMap((source) => privilegesIn(source[name])));
    const held = value.split(', ').filter((word) => allowed.has(word) || isOwner || name.startsWith('revoked'));
    if (held.length > 0) attributes[name] = held.join(', ');
    else delete attributes[name];
  }
  return attributes;
}

/** The index or constraint that a partition's is attached to. */
function originalOf({ kind, attributes }: SchemaObject, parent: string, { objects }: Schema): SchemaObject | undefined {
  const index = attributes['attached to'];
  if (index === undefined) return undefined;
  const name = /"(?:[^"]|"")*"$|[^."]+$/.exec(index)?.[0];
  return objects.get(kind === 'index' ? `index ${index}` : `constraint ${parent}.${name}`);
}

/** What a part of a partition would be if it followed the tables above. Undefined if it does not come from them. */
function inheritedPart(part: SchemaObject, table: SchemaObject, schema: Schema): SchemaObject | undefined {
  const parent = parentOf(table, schema);
  if (!parent) return undefined;
  // A partition may lack what its parent has, such as a comment, since the server does not pass all of it on.
  const following = (original: SchemaObject | undefined, own?: ReadonlySet<string>): SchemaObject | undefined => {
    const attributes = Object.entries(part.attributes).flatMap(([name, value]): [string, string][] => {
      const should = own?.has(name) ? value : original?.attributes[name];
      return should === undefined ? [] : [[name, should]];
    });
    return original && { ...part, attributes: Object.fromEntries(attributes) };
  };
  const { kind, attributes } = part;
  if ('attached to' in attributes) return following(originalOf(part, parent.name, schema), ATTACHMENT);
  if (kind === 'column') return following(columnOf(parent, ownName(part), schema));
  // `LIKE ... INCLUDING ALL` gives an identity column a sequence of its own.
  if (kind === 'sequence')
    return columnOf(parent, attributes['owned by'] ?? '', schema)?.attributes['identity'] ? part : undefined;
  const original = schema.objects.get(`${kind} ${parent.name}.${ownName(part)}`);
  if (!original) return inheritedPart(part, parent, schema);
  if (kind === 'policy') return { ...part, attributes: original.attributes };
  // Only a row trigger is inherited, and no other trigger can then have its name.
  const isInherited = kind === 'trigger' && original.attributes['definition']?.includes(' FOR EACH ROW ');
  return isInherited && original.attributes['fires'] === attributes['fires'] ? part : undefined;
}

/** Rows that have no partition are refused, and only a range or a list is expected to run out. */
function isRotated({ attributes }: SchemaObject): boolean {
  return /^FOR VALUES (FROM|IN) /.test(attributes['bounds'] ?? '');
}

/** The pairs of roles, as JSON, in which the first could have made a partition of a table of the second. */
async function mayActAs(pairs: string[][], read: Session['read']): Promise<Set<string>> {
  if (pairs.length === 0) return new Set();
  const text = `SELECT member.rolname, owner.rolname FROM json_array_elements($1::json) pair
    JOIN pg_roles member ON member.rolname = pair ->> 0 JOIN pg_roles owner ON owner.rolname = pair ->> 1
    WHERE pg_has_role(member.oid, owner.oid, 'USAGE')`;
  const [rows = []] = await read([{ text, values: [JSON.stringify(pairs)] }]);
  return new Set(rows.map((row) => JSON.stringify(row)));
}

/** A partition lists only the columns that differ from its parent's, so a change of the parent's can list or unlist one. */
function matchListedColumns(objects: Schema['objects'], expected: Schema, live: Schema): void {
  const parentColumn = (column: SchemaObject, schema: Schema): SchemaObject | undefined =>
    columnOf(parentOf(schema.objects.get(`table ${column.parent}`), schema), ownName(column), schema);
  for (const [key, column] of live.objects) {
    const original = column.kind === 'column' && !objects.has(key) && parentColumn(column, expected);
    if (original && parentColumn(column, live)) objects.set(key, { ...column, attributes: original.attributes });
  }
  for (const [key, column] of expected.objects) {
    const original = column.kind === 'column' && !live.objects.has(key) && parentColumn(column, live);
    if (original && changeOf(column, original) === null) objects.delete(key);
  }
}

/** A partition that was made while its parent lacked an index gets its copy when that index is put back. */
function matchRestoredCopies(objects: Schema['objects'], expected: Schema, live: Schema): void {
  const placeOf = ({ parent, attributes }: SchemaObject): string => `${parent} ${attributes['attached to']}`;
  const copies = ({ objects: all }: Schema): SchemaObject[] =>
    [...all.values()].filter(({ attributes }) => 'attached to' in attributes);
  const taken = new Set(copies(expected).map(placeOf));
  for (const copy of copies(live)) {
    const table = expected.objects.get(`table ${copy.parent}`);
    const isNew = table && !objects.has(keyOf(copy)) && !taken.has(placeOf(copy));
    const inherited = isNew && inheritedPart(copy, table, expected);
    if (inherited) objects.set(keyOf(copy), inherited);
  }
}

/**
 * Gives the expected schema the partitions that were made since, as far as they follow their parents, so that only
 * what they have of their own is drift. It loses those that were dropped and had nothing of their own.
 */
export async function matchPartitions(expected: Schema, live: Schema, read: Session['read']): Promise<Schema> {
  const onlyIn = (schema: Schema, other: Schema): { table: SchemaObject; ancestor: SchemaObject }[] =>
    [...schema.objects].flatMap(([key, table]) => {
      const ancestor = table.kind === 'table' && !other.objects.has(key) && lastingAncestor(table, schema, other);
      return ancestor ? [{ table, ancestor: expected.objects.get(keyOf(ancestor)) ?? ancestor }] : [];
    });
  const [made, dropped] = [onlyIn(live, expected), onlyIn(expected, live)];
  const objects = new Map(expected.objects);
  matchListedColumns(objects, expected, live);
  matchRestoredCopies(objects, expected, live);

  const ownersOf = ({ table, ancestor }: (typeof made)[number]): string[] =>
    [table, ancestor].map(({ attributes }) => attributes['owner'] ?? '');
  const makers = await mayActAs(
    made.map(ownersOf).filter(([one, other]) => one !== other),
    read,
  );
  const liveParts = partsByParent(live);
  const depthOf = (table: SchemaObject | undefined): number => (table ? 1 + depthOf(parentOf(table, live)) : 0);
  for (const partition of made.sort((a, b) => depthOf(a.table) - depthOf(b.table))) {
    const { table, ancestor } = partition;
    const attributes = inheritedAttributes(table, ancestor, expected);
    const owner = (makers.has(JSON.stringify(ownersOf(partition))) ? table : ancestor).attributes['owner'];
    objects.set(keyOf(table), { ...table, attributes: { ...attributes, ...(owner !== undefined && { owner }) } });
    for (const part of liveParts.get(table.name) ?? []) {
      const inherited = inheritedPart(part, table, { ...expected, objects });
      if (inherited) objects.set(keyOf(part), inherited);
    }
  }

  const expectedParts = partsByParent(expected);
  for (const { table, ancestor } of dropped) {
    const parent = parentOf(table, expected) ?? ancestor;
    const parts = expectedParts.get(table.name) ?? [];
    let top = table;
    for (let above = parent; above !== ancestor; above = parentOf(above, expected) ?? ancestor) top = above;
    const follows = (part: SchemaObject): boolean => changeOf(inheritedPart(part, table, expected), part) === null;
    if (!isRotated(top) || !parts.every(follows)) continue;
    // An index's name may have gone over to a new partition, as it does with a rename.
    for (const object of [table, ...parts])
      if (objects.get(keyOf(object))?.parent === object.parent) objects.delete(keyOf(object));
  }
  return { ...expected, objects };
}
