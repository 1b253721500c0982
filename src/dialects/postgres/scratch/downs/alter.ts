import { ownName, type Attributes, type SchemaObject } from '../../../../core/schema/model.js';
import { domainChecks, sequenceOptions, words } from './create.js';
import { keywordOf, literal, reference, splitName, withSuffix } from './names.js';

/** An object as it is now, and as it was before the up. */
export interface ObjectPair {
  now: SchemaObject;
  old: SchemaObject;
}

export function differs({ now, old }: ObjectPair, ...names: string[]): boolean {
  return names.some((name) => now.attributes[name] !== old.attributes[name]);
}

const FIRING: Record<string, string> = { never: 'DISABLE', 'on replicas': 'ENABLE REPLICA', always: 'ENABLE ALWAYS' };
const STORAGE: Record<string, string> = { p: 'PLAIN', e: 'EXTERNAL', m: 'MAIN', x: 'EXTENDED' };
const DEFAULT_PRIVILEGES = /^for role (.*?)(?: in schema (.*))? on (\w+)$/;

const itemsOf = (list: string | undefined): string[] => list?.split(', ') ?? [];
const without = (one: readonly string[], other: readonly string[]): string[] =>
  one.filter((item) => !other.includes(item));

function options(alter: string, now: string | undefined, old: string | undefined, prefix: string = ''): string[] {
  const names = (list: string | undefined): string[] => itemsOf(list).map((item) => item.replace(/=.*/s, ''));
  const changes = { RESET: without(names(now), names(old)), SET: without(itemsOf(old), itemsOf(now)) };
  return Object.entries(changes).flatMap(([verb, items]) =>
    items.length > 0 ? `${alter} ${verb} (${items.map((item) => prefix + item).join(', ')})` : [],
  );
}

/** The role that runs the scripts has another name on a target. */
function roleSql(name: string, role: string): string {
  return name === role ? 'CURRENT_USER' : withSuffix(name, '');
}

/** Gives the statement that grants or revokes on an object. `role` is the one that runs the scripts. */
function granter(object: SchemaObject, role: string): (verb: string, privileges: string[], rest: string) => string {
  const { kind, name, parent } = object;
  if (kind === 'default privileges') {
    const [, owner = '', schema, objects = ''] = DEFAULT_PRIVILEGES.exec(name) ?? [];
    const head = words(
      'ALTER DEFAULT PRIVILEGES',
      owner !== withSuffix(role, '') && `FOR ROLE ${owner}`,
      schema && `IN SCHEMA ${schema}`,
    );
    return (verb, privileges, rest) => `${head} ${verb} ${privileges.join(', ')} ON ${objects.toUpperCase()} ${rest}`;
  }
  const isRoutine = kind === 'aggregate' || (kind === 'privileges' && name.endsWith(')'));
  const on = /view|table|privileges/.test(kind)
    ? name
    : kind === 'server'
      ? `FOREIGN SERVER ${name}`
      : reference(object);
  return (verb, privileges, rest) =>
    kind === 'column'
      ? `${verb} ${privileges.map((each) => `${each} (${ownName(object)})`).join(', ')} ON ${parent} ${rest}`
      : `${verb} ${privileges.join(', ')} ON ${isRoutine ? `FUNCTION ${name}` : on} ${rest}`;
}

/** The schema that default privileges are limited to. */
export function schemaOfDefaults({ kind, name }: SchemaObject): string | undefined {
  return kind === 'default privileges' ? DEFAULT_PRIVILEGES.exec(name)?.[2] : undefined;
}

/** What an owner may do with a new object, by the word in `ALTER DEFAULT PRIVILEGES`. */
const OWNERS_RIGHTS: Record<string, string> = {
  tables: 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER',
  sequences: 'SELECT, UPDATE, USAGE',
  functions: 'EXECUTE',
  types: 'USAGE',
  schemas: 'USAGE, CREATE',
};

/** The initial state of an object that consists of grants. Default privileges without a schema replace the built-in ones. */
export function unset(object: SchemaObject): SchemaObject {
  const [, owner, schema, objects = ''] =
    (object.kind === 'default privileges' && DEFAULT_PRIVILEGES.exec(object.name)) || [];
  const rights = OWNERS_RIGHTS[objects];
  if (schema !== undefined || rights === undefined) return { ...object, attributes: {} };
  const ofOwner = `granted to ${owner}`;
  // PostgreSQL 17 added MAINTAIN.
  const attributes = {
    [ofOwner]: itemsOf(object.attributes[ofOwner]).includes('MAINTAIN') ? `${rights}, MAINTAIN` : rights,
  };
  if (objects === 'functions' || objects === 'types') attributes['granted to PUBLIC'] = rights;
  return { ...object, attributes };
}

/** The model has grants as differences from those that such an object starts with. */
export function grantsBack({ now, old }: ObjectPair, role: string): string[] {
  const statement = granter(old, role);
  const sql = (verb: string, privileges: string[], rest: string): string[] =>
    privileges.length > 0
      ? [
          statement(
            verb,
            privileges.map((each) => each.replace('*', '')),
            rest,
          ),
        ]
      : [];
  return Object.keys({ ...now.attributes, ...old.attributes }).flatMap((attribute) => {
    const [, verb, name = ''] = /^(granted to|revoked from) (.*)$/s.exec(attribute) ?? [];
    if (verb === undefined) return [];
    const grantee = name === 'PUBLIC' ? name : roleSql(name, role);
    const [is, was] = [itemsOf(now.attributes[attribute]), itemsOf(old.attributes[attribute])];
    const [revoke, grant] =
      verb === 'granted to' ? [without(is, was), without(was, is)] : [without(was, is), without(is, was)];
    const withOption = grant.filter((privilege) => privilege.endsWith('*'));
    return [
      ...sql('REVOKE', revoke, `FROM ${grantee}`),
      ...sql('GRANT', without(grant, withOption), `TO ${grantee}`),
      ...sql('GRANT', withOption, `TO ${grantee} WITH GRANT OPTION`),
    ];
  });
}

function domainChecksBack(alter: string, now: Attributes, old: Attributes): string[] {
  const [is, was] = [domainChecks(now), domainChecks(old)];
  return [
    ...[...is].flatMap(([name, check]) => (was.get(name) === check ? [] : `${alter} DROP CONSTRAINT ${name}`)),
    ...[...was].flatMap(([name, check]) => (is.get(name) === check ? [] : `${alter} ADD CONSTRAINT ${name} ${check}`)),
  ];
}

function fieldsBack(alter: string, now: string = '', old: string = ''): string[] {
  const fieldsOf = (list: string): Map<string, string> =>
    new Map(
      [...list.matchAll(/("(?:[^"]|"")+"|[^\s,]+) (.+?)(?:, |$)/g)].map(([, name = '', type = '']) => [name, type]),
    );
  const [is, was] = [fieldsOf(now), fieldsOf(old)];
  const added = without([...is.keys()], [...was.keys()]);
  return [
    ...added.map((name) => `${alter} DROP ATTRIBUTE ${name}`),
    ...[...was].flatMap(([name, type]) =>
      is.get(name) === type
        ? []
        : `${alter} ${is.has(name) ? `ALTER ATTRIBUTE ${name} TYPE` : `ADD ATTRIBUTE ${name}`} ${type}`,
    ),
  ];
}

function attributeBack({ now, old }: ObjectPair, attribute: string, role: string): string | string[] {
  const { kind, name, parent } = old;
  const [is, was] = [now.attributes[attribute], old.attributes[attribute]];
  const isOn = was !== undefined;
  const alter = kind === 'column' ? `ALTER TABLE ${parent} ALTER COLUMN ${ownName(old)}` : `ALTER ${reference(old)}`;
  const index = kind === 'index' ? splitName(name).bare : ownName(old);
  switch (attribute) {
    case 'comment':
      return `COMMENT ON ${reference(old)} IS ${isOn ? literal(was) : 'NULL'}`;
    case 'owner':
      // A column's sequence follows its table.
      return parent === undefined ? `${alter} OWNER TO ${roleSql(was ?? '', role)}` : [];
    case 'row security':
      return `${alter} ${isOn ? 'ENABLE' : 'DISABLE'} ROW LEVEL SECURITY`;
    case 'forced row security':
      return `${alter} ${isOn ? '' : 'NO '}FORCE ROW LEVEL SECURITY`;
    case 'unlogged':
      return parent === undefined ? `${alter} SET ${isOn ? 'UNLOGGED' : 'LOGGED'}` : [];
    case 'replica identity':
      if (parent === undefined) return `${alter} REPLICA IDENTITY ${was?.toUpperCase() ?? 'DEFAULT'}`;
      return `ALTER TABLE ${parent} REPLICA IDENTITY ${isOn ? `USING INDEX ${index}` : 'DEFAULT'}`;
    case 'clustered':
      return `ALTER TABLE ${parent} ${isOn ? `CLUSTER ON ${index}` : 'SET WITHOUT CLUSTER'}`;
    case 'options':
      return options(alter, is, was);
    case 'toast options':
      return options(alter, is, was, 'toast.');
    case 'index options':
      return options(`ALTER INDEX ${splitName(parent ?? '').schema}.${index}`, is, was);
    case 'inherits':
      return [
        ...without(itemsOf(is), itemsOf(was)).map((table) => `${alter} NO INHERIT ${table}`),
        ...without(itemsOf(was), itemsOf(is)).map((table) => `${alter} INHERIT ${table}`),
      ];
    case 'fires':
      return `ALTER TABLE ${parent} ${FIRING[was ?? ''] ?? 'ENABLE'} ${keywordOf(old)} ${ownName(old)}`;
    case 'statistics':
    case 'target':
      return kind === 'index' ? [] : `${alter} SET STATISTICS ${was ?? -1}`;
    case 'storage':
      return `${alter} SET STORAGE ${STORAGE[was ?? 'x']}`;
    case 'compression':
      return `${alter} SET COMPRESSION ${was ?? 'DEFAULT'}`;
    case 'default':
      return kind === 'domain' ? `${alter} ${isOn ? `SET DEFAULT ${was}` : 'DROP DEFAULT'}` : [];
    case 'not null':
      return kind === 'domain' ? `${alter} ${isOn ? 'SET' : 'DROP'} NOT NULL` : [];
    case 'checks':
      return domainChecksBack(alter, now.attributes, old.attributes);
    case 'fields':
      return fieldsBack(alter, is, was);
    case 'owned by':
      return `${alter} OWNED BY ${isOn ? `${parent}.${was}` : 'NONE'}`;
    case 'schema':
      return `${alter} SET SCHEMA ${was}`;
    case 'publish':
      return `${alter} SET (publish = '${was}')`;
    default:
      return [];
  }
}

/** Sets back what ALTER, COMMENT and GRANT can change without touching another object. */
export function attributesBack(pair: ObjectPair, role: string): string[] {
  const { now, old } = pair;
  const changed = Object.keys({ ...now.attributes, ...old.attributes }).filter((name) => differs(pair, name));
  const ofSequence = old.kind === 'sequence' ? sequenceOptions(old.attributes, now.attributes) : '';
  return [
    ...(ofSequence ? [`ALTER SEQUENCE ${old.name} ${ofSequence}`] : []),
    ...changed.flatMap((attribute) => attributeBack(pair, attribute, role)),
    ...grantsBack(pair, role),
  ];
}
