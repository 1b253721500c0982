import { keyOf, ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { hasIndex, inSchema, keywordOf, NAMED_ON_TABLE, reference, splitName, withSuffix } from './names.js';
import type { Member, SchemaState } from './state.js';

const RELATIONS = ['table', 'foreign table', 'view', 'materialized view'];
const TYPES = ['enum', 'domain', 'type'];
const ROUTINES = ['function', 'procedure', 'aggregate'];
const OTHERS = ['collation', 'statistics object', 'text search configuration', 'text search dictionary'];
const WITHOUT_SCHEMA = ['schema', 'publication', 'server', 'event trigger'];

const isWithinTable = ({ kind }: SchemaObject): boolean => kind === 'column' || NAMED_ON_TABLE.has(kind);

/** A rename changes the names of what is inside the object, so the schema is read again after each stage. */
export const RENAME_STAGES: readonly ((object: SchemaObject) => boolean)[] = [
  ({ kind }) => WITHOUT_SCHEMA.includes(kind),
  ({ kind, parent }) => parent === undefined && [...RELATIONS, ...TYPES, ...OTHERS, 'sequence'].includes(kind),
  (object) => object.parent !== undefined || ROUTINES.includes(object.kind),
];

/** An object's namespace and name. Two objects cannot share them. */
function placeOf(object: SchemaObject): string {
  const { kind, name, parent = '' } = object;
  if (hasIndex(object)) return inSchema(splitName(parent).schema, ownName(object));
  return [...RELATIONS, ...TYPES, 'index', 'sequence'].includes(kind) ? name : keyOf(object);
}

const bareName = (object: SchemaObject): string =>
  isWithinTable(object) ? ownName(object) : splitName(object.name).bare;

function named(object: SchemaObject, bare: string, schema?: string): SchemaObject {
  if (isWithinTable(object)) return { ...object, name: `${object.parent}.${bare}` };
  const now = splitName(object.name);
  return { ...object, name: inSchema(schema ?? now.schema, bare) + now.rest };
}

function rename(object: SchemaObject, bare: string): string[] {
  if (bareName(object) === bare) return [];
  return object.kind === 'column' || object.kind === 'constraint'
    ? [`ALTER TABLE ${object.parent} RENAME ${keywordOf(object)} ${ownName(object)} TO ${bare}`]
    : [`ALTER ${reference(object)} RENAME TO ${bare}`];
}

/** The statements that give objects the names that they had. What is in the way gets another name first. */
export function renamesBack(
  now: SchemaState,
  before: SchemaState,
  isOfStage: (object: SchemaObject) => boolean,
): string[] {
  const wanted = [...now.ids].flatMap(([object, id]) => {
    const old = before.byId.get(id);
    // The server renames an inherited column with its parent's.
    if (old?.kind !== object.kind || !isOfStage(object) || 'inherited' in object.attributes) return [];
    const target = named(object, bareName(old), object.parent === undefined ? splitName(old.name).schema : undefined);
    return target.name === object.name ? [] : [{ object, target }];
  });
  const places = new Map([...now.objects.values()].map((object) => [placeOf(object), object]));
  const current = new Map<SchemaObject, SchemaObject>();
  const schemas = new Set([...now.objects.values()].flatMap(({ kind, name }) => (kind === 'schema' ? name : [])));
  const statements: string[] = [];
  const move = (object: SchemaObject, to: SchemaObject): void => {
    const from = current.get(object) ?? object;
    statements.push(...rename(from, bareName(to)));
    const { schema } = splitName(to.name);
    if (object.parent === undefined && schema !== splitName(from.name).schema) {
      if (!schemas.has(schema)) statements.push(`CREATE SCHEMA ${schema}`);
      schemas.add(schema);
      statements.push(`ALTER ${reference(named(from, bareName(to)))} SET SCHEMA ${schema}`);
    }
    places.delete(placeOf(from));
    places.set(placeOf(to), object);
    current.set(object, to);
  };
  while (wanted.length > 0) {
    const free = wanted.findIndex(({ target }) => !places.has(placeOf(target)));
    for (const { object, target } of wanted.splice(Math.max(free, 0), 1)) {
      const occupant = places.get(placeOf(target));
      if (occupant) {
        let aside = current.get(occupant) ?? occupant;
        for (let n = 1, first = aside; places.has(placeOf(aside)); n++)
          aside = named(first, withSuffix(bareName(first), n > 1 ? `_new${n}` : '_new'));
        move(occupant, aside);
      }
      move(object, target);
    }
  }
  return statements;
}

export function memberRenamesBack(now: SchemaState, before: SchemaState): string[] {
  const members = new Map([...now.members].map(([id, member]) => [id, { ...member }]));
  const statements: string[] = [];
  for (const [id, member] of members) {
    const [to, type] = [before.members.get(id)?.name, now.byId.get(member.typeId)];
    if (to === undefined || !type || to === member.name) continue;
    const isEnum = type.kind === 'enum';
    const renameTo = (renamed: Member, name: string): void => {
      statements.push(`ALTER TYPE ${type.name} RENAME ${isEnum ? 'VALUE' : 'ATTRIBUTE'} ${renamed.name} TO ${name}`);
      renamed.name = name;
    };
    const occupant = [...members.values()].find(({ typeId, name }) => typeId === member.typeId && name === to);
    if (occupant) renameTo(occupant, isEnum ? `${to.slice(0, -1)}_new'` : withSuffix(to, '_new'));
    renameTo(member, to);
  }
  return statements;
}
