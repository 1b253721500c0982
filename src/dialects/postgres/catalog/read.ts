import { changeOf } from '../../../core/schema/diff.js';
import {
  isRelation,
  keyOf,
  ownName,
  schemaOf,
  type Attributes,
  type Schema,
  type SchemaObject,
} from '../../../core/schema/model.js';
import type { Session, LedgerPlace, Row } from '../../dialect.js';
import { ledgerSchema } from '../ledger-sql.js';
import { grantAttributes } from './grants.js';
import { shortName } from './names.js';
import {
  ANNOTATIONS,
  catalogQueries,
  EXTENSION_MEMBERS,
  SCOPE_ANNOTATIONS,
  userRowsQuery,
  type CatalogQuery,
} from './queries.js';
import { ENTER_SCOPE, SCOPE_ROWS } from './scope.js';
import { FIXED_COLUMNS, FIXED_OUTPUT } from './sql.js';

const NAMES_OF_RELATIONS = new Set(['references', 'partition of', 'attached to']);
const NAMED_WITHIN_TABLE = new Set(['column', 'constraint', 'trigger', 'rule', 'policy']);

/** Puts the rows of the catalog queries together. */
class ObjectBuilder {
  readonly objects: SchemaObject[] = [];
  readonly byId = new Map<unknown, SchemaObject>();
  readonly #constraintIndexes = new Set<unknown>();

  add(row: Row, names: readonly string[]): void {
    const [id, kind, name, parent, number, index, acl, defaultAcl, owner] = row;
    const attributes: Attributes = {};
    for (let at = 0; at < names.length; at++) {
      const [attribute = '', value] = [names[at], row[FIXED_COLUMNS + at]];
      if (typeof value === 'string')
        attributes[attribute] = NAMES_OF_RELATIONS.has(attribute) ? shortName(value) : value;
    }
    if (kind === 'index') {
      // An index's own definition has its options, and a constraint's has not.
      delete attributes[this.#constraintIndexes.has(id) ? 'invalid' : 'index options'];
    }
    if (!kind || this.#constraintIndexes.has(id)) {
      Object.assign(this.byId.get(id)?.attributes ?? {}, attributes);
      return;
    }
    if (owner) attributes['owner'] = owner;
    if (acl) Object.assign(attributes, grantAttributes(acl, defaultAcl ?? '[]'));
    if (kind === 'privileges' && Object.keys(attributes).length === 0) return;
    const fullName = NAMED_WITHIN_TABLE.has(kind) ? `${parent}.${name}` : (name ?? '');
    const object: SchemaObject = { kind, name: shortName(fullName), attributes };
    if (parent) object.parent = shortName(parent);
    if (number) object.position = Number(number);
    this.objects.push(object);
    this.byId.set(id, object);
    if (!index) return;
    this.byId.set(index, object);
    this.#constraintIndexes.add(index);
  }

  annotate([id, attribute, value]: Row): void {
    const object = this.byId.get(id);
    if (object) object.attributes[`${this.#constraintIndexes.has(id) ? 'index ' : ''}${attribute}`] = value ?? '';
  }
}

/** A view's columns follow from its definition, and a partition's from its table, unless they have something of their own. */
export function isImplied(column: SchemaObject, relation: SchemaObject, objects: Schema['objects']): boolean {
  if (relation.kind.endsWith('view'))
    return Object.keys(column.attributes).every((name) => name === 'type' || name === 'collation');
  const table = relation.attributes['partition of'];
  return table !== undefined && changeOf(objects.get(`column ${table}.${ownName(column)}`), column) === null;
}

function isLedger({ kind, name }: SchemaObject, place: LedgerPlace): boolean {
  if (kind !== 'schema' && kind !== 'table') return false;
  const schema = ledgerSchema(place);
  const bare = name.replaceAll('"', '');
  if (kind === 'schema') return bare === schema.replaceAll('"', '') && schema !== 'public' && schema !== place.scope;
  return place.tables.some((table) => bare === shortName(`${schema}.${place.prefix}${table}`).replaceAll('"', ''));
}

function withoutUnwanted(version: string, found: SchemaObject[], ledger: LedgerPlace): Schema {
  const schema = schemaOf(
    version,
    found.filter((object) => !object.name.startsWith('pg_temp') && !isLedger(object, ledger)),
  );
  const kept = [...schema.objects.values()];
  const relations = new Map(kept.filter(isRelation).map((relation) => [relation.name, relation]));
  const unwanted = kept.filter((object) => {
    if (object.parent === undefined) return false;
    const relation = relations.get(object.parent);
    return !relation || (object.kind === 'column' && isImplied(object, relation, schema.objects));
  });
  for (const object of unwanted) schema.objects.delete(keyOf(object));
  return schema;
}

export class CatalogReader {
  readonly #major: number;
  #queries: CatalogQuery[] | undefined;
  /** Of the catalogs that are often unused, those in which this session has seen a user's object. */
  readonly #used = new Set<string>();

  constructor(
    private readonly read: Session['read'],
    version: string,
    private readonly ledger: LedgerPlace,
  ) {
    this.#major = Number.parseInt(version);
  }

  /**
   * Planning a query costs more than running it on an empty catalog, so unused catalogs are only checked. If one is in
   * use after all, everything is read again, which keeps the result within one snapshot. `byId` is given the objects
   * by their ids in the catalog.
   */
  async readSchema(byId?: Map<string, SchemaObject>): Promise<Schema> {
    const { scope } = this.ledger;
    const isFirst = !this.#queries;
    this.#queries ??= catalogQueries(this.#major, scope !== undefined);
    const isUsed = ({ needs }: CatalogQuery): boolean => needs === undefined || this.#used.has(needs);
    const queries = isFirst ? [] : this.#queries.filter(isUsed);
    const unused = new Set(this.#queries.flatMap((query) => (isUsed(query) ? [] : (query.needs ?? []))));
    const setUp = [{ text: FIXED_OUTPUT }, ...(scope === undefined ? [] : [{ text: ENTER_SCOPE, values: [scope] }])];
    const texts =
      scope === undefined
        ? [userRowsQuery([...unused]), EXTENSION_MEMBERS, ANNOTATIONS]
        : [SCOPE_ROWS, EXTENSION_MEMBERS, SCOPE_ANNOTATIONS];
    const [userRows = [], dependents = [], annotations = [], ...results] = (
      await this.read([...setUp, ...[...texts, ...queries.map(({ text }) => text)].map((text) => ({ text }))])
    ).slice(setUp.length);
    const members = new Set(dependents.flatMap(([id, extension]) => (extension ? [] : [id])));
    const nowUsed = userRows.filter(([catalog, id]) => unused.has(catalog ?? '') && !members.has(id));
    for (const [catalog] of nowUsed) this.#used.add(catalog ?? '');
    if (isFirst || nowUsed.length > 0) return this.readSchema(byId);

    const builder = new ObjectBuilder();
    for (const [index, { attributes }] of queries.entries())
      for (const row of results[index]?.splice(0) ?? []) if (!members.has(row[0])) builder.add(row, attributes);
    for (const row of annotations) builder.annotate(row);
    for (const [id = null, extension] of dependents)
      if (extension) builder.annotate([id, `depends on extension ${extension}`, '']);
    if (byId) for (const [id, object] of builder.byId) byId.set(String(id), object);
    return withoutUnwanted(String(this.#major), builder.objects, this.ledger);
  }
}
