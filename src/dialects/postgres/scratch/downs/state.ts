import type { Schema, SchemaObject } from '../../../../core/schema/model.js';
import type { LedgerPlace, Session } from '../../../dialect.js';
import { CatalogReader } from '../../catalog/read.js';
import { columnId, idOf } from '../../catalog/sql.js';

export interface Dependency {
  dependent: SchemaObject;
  on: SchemaObject;
  /** Whether the server drops the dependent by itself. */
  isAutomatic: boolean;
  /** Whether it is a column's default, or its generation expression, that depends. */
  isDefault: boolean;
}

export interface Member {
  typeId: string;
  /** As in SQL: a label is a literal. */
  name: string;
}

/** A schema with the server's object ids, which stay the same through a rename. */
export interface SchemaState {
  objects: Schema['objects'];
  byId: Map<string, SchemaObject>;
  ids: Map<SchemaObject, string>;
  dependencies: Dependency[];
  /** The labels of enums and the attributes of composite types, by their own ids. */
  members: Map<string, Member>;
}

/** The id in the schema model. That has no view's rule, array type, row type or default as an object of its own. */
const modelId = (catalog: string, oid: string, number: string): string => `coalesce(CASE ${catalog}
    WHEN 'pg_rewrite'::regclass THEN (SELECT ${idOf('pg_class', 'ev_class')} FROM pg_rewrite WHERE oid = ${oid} AND rulename = '_RETURN')
    WHEN 'pg_attrdef'::regclass THEN (SELECT ${columnId('adrelid', 'adnum')} FROM pg_attrdef WHERE oid = ${oid})
    WHEN 'pg_type'::regclass THEN (SELECT CASE WHEN typcategory = 'A' AND typtype = 'b' THEN ${idOf('pg_type', 'typelem')}
      WHEN typrelid <> 0 THEN (SELECT ${idOf('pg_class', 'c.oid')} FROM pg_class c WHERE c.oid = typrelid AND relkind <> 'c') END
      FROM pg_type WHERE oid = ${oid}) END, concat_ws('/', ${catalog}, ${oid}, nullif(${number}, 0)))`;

const DEPENDENCIES = `SELECT ${modelId('classid', 'objid', 'objsubid')}, ${modelId('refclassid', 'refobjid', 'refobjsubid')},
    deptype <> 'n', classid = 'pg_attrdef'::regclass
  FROM pg_depend WHERE objid >= 16384 AND refobjid >= 16384 AND refclassid <> 'pg_extension'::regclass
    AND (deptype IN ('n', 'a', 'P') OR deptype = 'i' AND classid = 'pg_class'::regclass AND refobjsubid <> 0)`;

const MEMBERS = `(SELECT oid::text, ${idOf('pg_type', 'enumtypid')}, quote_literal(enumlabel) FROM pg_enum ORDER BY enumtypid, enumsortorder)
  UNION ALL (SELECT ${columnId('attrelid', 'attnum')}, ${idOf('pg_type', 'reltype')}, quote_ident(attname)
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE c.oid >= 16384 AND relkind = 'c' AND NOT attisdropped ORDER BY c.oid, attnum)`;

export class StateReader {
  readonly #catalog: CatalogReader;

  constructor(
    private readonly read: Session['read'],
    version: string,
    ledger: LedgerPlace,
  ) {
    this.#catalog = new CatalogReader(read, version, ledger);
  }

  async readState(): Promise<SchemaState> {
    const found = new Map<string, SchemaObject>();
    const { objects } = await this.#catalog.readSchema(found);
    const kept = new Set(objects.values());
    const byId = new Map([...found].filter(([, object]) => kept.has(object)));
    // A constraint has the id of its index too, after its own.
    const ids = new Map([...byId].reverse().map(([id, object]) => [object, id]));
    const [edges = [], members = []] = await this.read([{ text: DEPENDENCIES }, { text: MEMBERS }]);
    // The columns of a view are not in the model.
    const objectOf = (id: string | null | undefined): SchemaObject | undefined =>
      byId.get(id ?? '') ?? byId.get(id?.split('/', 2).join('/') ?? '');
    const dependencies = edges.flatMap(([from, to, automatic, ofDefault]): Dependency[] => {
      const [dependent, on] = [objectOf(from), objectOf(to)];
      if (!dependent || !on || dependent === on) return [];
      return [{ dependent, on, isAutomatic: automatic === 't', isDefault: ofDefault === 't' }];
    });
    return {
      objects,
      byId,
      ids,
      dependencies,
      members: new Map(members.map(([id, typeId, name]) => [id ?? '', { typeId: typeId ?? '', name: name ?? '' }])),
    };
  }
}

/** In the order of their creation. */
export function oldestFirst({ ids }: SchemaState, objects: Iterable<SchemaObject>): SchemaObject[] {
  const oid = (object: SchemaObject): number => Number(ids.get(object)?.split('/')[1] ?? 0);
  return [...objects].sort((a, b) => oid(a) - oid(b) || (a.position ?? 0) - (b.position ?? 0));
}

export function partsOf({ objects }: SchemaState, table: string, kind: string): SchemaObject[] {
  return [...objects.values()]
    .filter((object) => object.parent === table && object.kind === kind)
    .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

export function isOfIdentity({ objects }: SchemaState, { kind, parent, attributes }: SchemaObject): boolean {
  const column = kind === 'sequence' ? objects.get(`column ${parent}.${attributes['owned by']}`) : undefined;
  return column !== undefined && 'identity' in column.attributes;
}

/** The columns of the primary key, then those of each other unique key that covers the whole table. */
export function uniqueKeysOf(state: SchemaState, table: string): string[][] {
  const definitions = ['constraint', 'index']
    .flatMap((kind) => partsOf(state, table, kind))
    .map(({ attributes }) => attributes['definition'] ?? '')
    .sort((a, b) => Number(b.startsWith('PRIMARY')) - Number(a.startsWith('PRIMARY')));
  return definitions.flatMap((definition) => {
    const columns = /^(?:PRIMARY KEY|UNIQUE|CREATE UNIQUE INDEX .* USING \w+) \(([^()]*)\)$/.exec(definition)?.[1];
    return columns === undefined ? [] : [columns.split(', ')];
  });
}
