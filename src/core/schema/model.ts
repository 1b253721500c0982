import { groupBy } from '../group-by.js';

export type Attributes = Record<string, string>;

/** Anything that a catalog describes. Every dialect reduces its catalog to these. */
export interface SchemaObject {
  /** In words: `table`, `materialized view`. */
  kind: string;
  /** Qualified enough to be unique in its kind: `orders.total`, `audit.log`. */
  name: string;
  /** The name of the table or view that it belongs to. */
  parent?: string;
  /** A column's position in its table. */
  position?: number;
  /** A flag that is on has an empty value; one that is off is left out. */
  attributes: Attributes;
}

export interface Schema {
  /** The server's major version. Servers of different versions print the same definition differently. */
  version: string;
  objects: Map<string, SchemaObject>;
}

const RELATIONS = new Set(['table', 'foreign table', 'view', 'materialized view']);

export function isRelation({ kind }: { kind: string }): boolean {
  return RELATIONS.has(kind);
}

export function keyOf({ kind, name }: Pick<SchemaObject, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
}

export function schemaOf(version: string, objects: Iterable<SchemaObject>): Schema {
  const keyed = new Map<string, SchemaObject>();
  for (const object of objects) keyed.set(keyOf(object), object);
  return { version, objects: keyed };
}

/** The name within its table: `total` of `orders.total`. */
export function ownName({ name, parent }: Pick<SchemaObject, 'name' | 'parent'>): string {
  return parent !== undefined && name.startsWith(`${parent}.`) ? name.slice(parent.length + 1) : name;
}

/** The columns, indexes and other parts of each table or view, by its name. */
export function partsByParent({ objects }: Schema): Map<string, SchemaObject[]> {
  const parts = [...objects.values()].filter(({ parent }) => parent !== undefined);
  return groupBy(parts, ({ parent = '' }) => parent);
}

export function mapAttributes(
  schema: Schema,
  map: (value: string, attribute: string, object: SchemaObject) => string | undefined,
): Schema {
  const objects = [...schema.objects.values()].map((object) => {
    const entries = Object.entries(object.attributes).map(([attribute, value]) => [
      attribute,
      map(value, attribute, object),
    ]);
    return {
      ...object,
      attributes: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Attributes,
    };
  });
  return schemaOf(schema.version, objects);
}
