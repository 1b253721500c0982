import { ownName, type Attributes, type SchemaObject } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { withInLists } from '../../in-lists.js';
import { inSchema, literal, reference, splitName, withoutPublic, withSuffix } from './names.js';
import { partsOf, type SchemaState } from './state.js';

type Clause = string | false | undefined;

export function words(...clauses: Clause[]): string {
  return clauses.filter(Boolean).join(' ');
}

const block = (items: readonly string[]): string => (items.length > 0 ? `(\n  ${items.join(',\n  ')}\n)` : '()');
const SERIALS: Record<string, string> = { smallint: 'smallserial', integer: 'serial', bigint: 'bigserial' };

export function sequenceOf(state: SchemaState, column: SchemaObject): SchemaObject | undefined {
  return partsOf(state, column.parent ?? '', 'sequence').find(
    ({ attributes }) => attributes['owned by'] === ownName(column),
  );
}

/** Whether `serial` gives the column's sequence its name and type. Its other options are set afterwards. */
export function isSerial(state: SchemaState, column: SchemaObject): boolean {
  const { type = '', default: value = '' } = column.attributes;
  const sequence = sequenceOf(state, column);
  const { schema, bare } = splitName(column.parent ?? '');
  return (
    sequence?.name === inSchema(schema, withSuffix(bare, `_${unquoted(ownName(column))}_seq`)) &&
    sequence.attributes['type'] === type &&
    withoutPublic(value) === `nextval(${literal(sequence.name)}::regclass)` &&
    'not null' in column.attributes
  );
}

export function identityOf(state: SchemaState, column: SchemaObject): string {
  const sequence = sequenceOf(state, column)?.name ?? '';
  const usual = withSuffix(splitName(column.parent ?? '').bare, `_${unquoted(ownName(column))}_seq`);
  return words(
    `GENERATED ${column.attributes['identity']?.toUpperCase()} AS IDENTITY`,
    splitName(sequence).bare !== usual && `(SEQUENCE NAME ${sequence})`,
  );
}

export function typeWithCollation({ type, collation }: Attributes): string {
  return words(type, collation && `COLLATE ${collation}`);
}

export function columnSql(state: SchemaState, column: SchemaObject, asSerial: boolean): string {
  const { attributes } = column;
  const { type = '', default: value, generated, identity } = attributes;
  if (asSerial) return `${ownName(column)} ${SERIALS[type]}`;
  return words(
    ownName(column),
    typeWithCollation(attributes),
    'not null name' in attributes && `CONSTRAINT ${attributes['not null name']}`,
    'not null' in attributes && 'NOT NULL',
    value && `DEFAULT ${value}`,
    generated &&
      `GENERATED ALWAYS AS (${generated.replace(/ stored$/, '')})${generated.endsWith(' stored') ? ' STORED' : ''}`,
    identity && identityOf(state, column),
  );
}

export function constraintSql(constraint: SchemaObject): string {
  return `CONSTRAINT ${ownName(constraint)} ${withInLists(constraint.attributes['definition'] ?? '')}`;
}

/** `items` are its columns and the constraints that are written with them. */
export function tableSql({ name, attributes: a }: SchemaObject, items: readonly string[]): string {
  return words(
    `CREATE ${'unlogged' in a ? 'UNLOGGED ' : 'server' in a ? 'FOREIGN ' : ''}TABLE ${name}`,
    a['partition of'] ? `PARTITION OF ${a['partition of']} ${a['bounds']}` : block(items),
    a['inherits'] && `INHERITS (${a['inherits']})`,
    a['partition by'] && `PARTITION BY ${a['partition by']}`,
    a['server'] && `SERVER ${a['server']}`,
  );
}

function dollarQuoted(body: string): string {
  let tag = '$$';
  for (let n = 0; `${body}$`.includes(tag); n++) tag = `$body${n || ''}$`;
  return tag + body + tag;
}

/** The server shows a list unquoted, and any other value as it is. */
function routineSettings(settings: string): string[] {
  return settings.split(/, (?=[\w.]+=)/).map((setting) => {
    const [, name = '', value = ''] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
    const isList = name === 'search_path' && value !== '""' && value !== '';
    return `SET ${name} = ${isList ? value : literal(value === '""' ? '' : value)}`;
  });
}

export function routineSql({ kind, name, attributes: a }: SchemaObject, replaces: boolean): string {
  const { schema, bare } = splitName(name);
  const source = a['library'] ? `${literal(a['library'])}, ${literal(a['source'] ?? '')}` : undefined;
  return [
    words(
      `CREATE ${replaces ? 'OR REPLACE ' : ''}${kind.toUpperCase()} ${inSchema(schema, bare)}(${a['arguments'] ?? ''})`,
      a['returns'] && `RETURNS ${a['returns']}`,
    ),
    words(
      `LANGUAGE ${a['language']}`,
      a['volatility']?.toUpperCase(),
      ...['window', 'strict', 'leakproof', 'security definer'].map((flag) => flag in a && flag.toUpperCase()),
      ...['parallel', 'cost', 'rows'].map((option) => a[option] && `${option} ${a[option]}`.toUpperCase()),
      ...(a['settings'] ? routineSettings(a['settings']) : []),
    ),
    a['definition'] ?? `AS ${source ?? dollarQuoted(a['body'] ?? a['source'] ?? '')}`,
  ].join('\n');
}

function viewSql({ kind, name, attributes: a }: SchemaObject): string {
  const head = words(`CREATE ${kind.toUpperCase()} ${name}`, a['options'] && `WITH (${a['options']})`);
  return `${head} AS\n${withInLists(a['definition'] ?? '').replace(/;$/, '')}`;
}

const SEQUENCE_OPTIONS: Record<string, [set: string, unset: string]> = {
  type: ['AS', 'AS bigint'],
  increment: ['INCREMENT BY', 'INCREMENT BY 1'],
  minimum: ['MINVALUE', 'MINVALUE 1'],
  maximum: ['MAXVALUE', 'NO MAXVALUE'],
  start: ['START WITH', 'START WITH 1'],
  cache: ['CACHE', 'CACHE 1'],
  cycle: ['CYCLE', 'NO CYCLE'],
};

/** The options in which a sequence differs from `now`. */
export function sequenceOptions(wanted: Attributes, now: Attributes = { type: 'bigint' }): string {
  return words(
    ...Object.entries(SEQUENCE_OPTIONS).map(
      ([name, [set, unset]]) => wanted[name] !== now[name] && (name in wanted ? words(set, wanted[name]) : unset),
    ),
  );
}

/** The model has a domain's checks in one list. */
export function domainChecks({ checks = '' }: Attributes): Map<string, string> {
  const found = checks.matchAll(/(?:^|, )(\S+) (CHECK \(.*?)(?=, \S+ CHECK \(|$)/gs);
  return new Map([...found].map(([, name = '', definition = '']) => [withSuffix(name, ''), withInLists(definition)]));
}

function aggregateSql({ name, attributes: a }: SchemaObject): string {
  const options = [
    `SFUNC = ${a['state function']}`,
    a['final function'] && `FINALFUNC = ${a['final function'].replace(/\(.*/, '')}`,
    'initial state' in a && `INITCOND = ${literal(a['initial state'] ?? '')}`,
    a['options']?.replace(/(func = [^(,]+)\([^)]*\)/g, '$1'),
    a['parallel'] && `PARALLEL = ${a['parallel'].toUpperCase()}`,
  ];
  const { schema, bare } = splitName(name);
  return `CREATE AGGREGATE ${inSchema(schema, bare)}(${a['arguments'] ?? '*'}) ${block(options.filter((each) => typeof each === 'string'))}`;
}

function eventTriggerSql({ name, attributes: { definition = '' } }: SchemaObject): string {
  const [, event, tags, routine] = /^(\w+) (?:\{(.*)\} )?(.*) \w$/.exec(definition) ?? [];
  const when =
    tags &&
    `WHEN TAG IN (${tags
      .split(',')
      .map((tag) => literal(unquoted(tag)))
      .join(', ')})`;
  return words(`CREATE EVENT TRIGGER ${name} ON ${event}`, when, `EXECUTE FUNCTION ${routine}()`);
}

/** For all but tables and columns. Undefined for a kind that smt cannot write. */
export function createSql(object: SchemaObject): string | undefined {
  const { kind, name, parent, attributes: a } = object;
  switch (kind) {
    case 'schema':
      return `CREATE SCHEMA ${name}`;
    case 'extension':
      return words(`CREATE ${reference(object)}`, a['schema'] !== 'public' && `WITH SCHEMA ${a['schema']}`);
    case 'enum':
      return `CREATE TYPE ${name} AS ENUM (${a['values'] ?? ''})`;
    case 'domain':
      return words(
        `CREATE DOMAIN ${name} AS ${typeWithCollation(a)}`,
        'not null' in a && 'NOT NULL',
        a['default'] && `DEFAULT ${a['default']}`,
        ...[...domainChecks(a)].map(([check, definition]) => `CONSTRAINT ${check} ${definition}`),
      );
    case 'type':
      if (a['range of']) return `CREATE TYPE ${name} AS RANGE (SUBTYPE = ${a['range of']})`;
      return 'implementation' in a ? undefined : `CREATE TYPE ${name} AS (${a['fields'] ?? ''})`;
    case 'sequence':
      return words(`CREATE ${'unlogged' in a ? 'UNLOGGED ' : ''}SEQUENCE ${name}`, sequenceOptions(a));
    case 'function':
    case 'procedure':
      return routineSql(object, false);
    case 'aggregate':
      return aggregateSql(object);
    case 'view':
    case 'materialized view':
      return viewSql(object);
    case 'constraint':
      return `ALTER TABLE ${parent} ADD ${constraintSql(object)}`;
    case 'index':
      // Without ONLY, each partition gets its index.
      return withInLists(a['definition'] ?? '')
        .replace(' ON ONLY ', ' ON ')
        .replace(' USING btree (', ' (');
    case 'trigger':
    case 'rule':
    case 'statistics object':
      return withInLists(a['definition'] ?? '').replace(/;$/, '');
    case 'policy':
      return words(
        `CREATE ${reference(object)}`,
        'restrictive' in a && 'AS RESTRICTIVE',
        a['for'] && `FOR ${a['for']}`,
        a['to'] &&
          `TO ${a['to']
            .split(', ')
            .map((role) => withSuffix(role, ''))
            .join(', ')}`,
        a['using'] && `USING (${withInLists(a['using'])})`,
        a['with check'] && `WITH CHECK (${withInLists(a['with check'])})`,
      );
    case 'event trigger':
      return eventTriggerSql(object);
    case 'collation': {
      const [provider, deterministic] = a['definition']?.split(' ') ?? [];
      const options = [
        `provider = ${{ i: 'icu', b: 'builtin' }[provider ?? ''] ?? 'libc'}`,
        `locale = ${literal(a['locale'] ?? '')}`,
      ];
      return `CREATE COLLATION ${name} (${[...options, ...(deterministic === 'f' ? ['deterministic = false'] : [])].join(', ')})`;
    }
    case 'publication':
      return words(
        `CREATE PUBLICATION ${name}`,
        'all tables' in a && 'FOR ALL TABLES',
        `WITH (publish = '${a['publish']}')`,
      );
    case 'publication relation':
      return words(
        publicationChange(object, 'ADD'),
        a['columns'] && `(${a['columns']})`,
        a['row filter'] && `WHERE (${a['row filter']})`,
      );
    default:
      return undefined;
  }
}

/** Each table that inherits from a published one is an object of its own. */
function publicationChange({ name }: SchemaObject, verb: 'ADD' | 'DROP'): string {
  const [table, publication = ''] = name.split(' in publication ');
  return `ALTER PUBLICATION ${withSuffix(publication, '')} ${verb} TABLE ONLY ${table}`;
}

export function dropSql(object: SchemaObject): string {
  const { kind, parent } = object;
  if (kind === 'publication relation') return publicationChange(object, 'DROP');
  return kind === 'column' || kind === 'constraint'
    ? `ALTER TABLE ${parent} DROP ${kind.toUpperCase()} ${ownName(object)}`
    : `DROP ${reference(object)}`;
}
