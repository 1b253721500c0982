import { isRelation, schemaOf, type Attributes, type Schema, type SchemaObject } from '../../core/schema/model.js';
import type { TableSize } from '../../core/table-size.js';
import type { Session, Row } from '../dialect.js';
import { qualifiedName } from './names.js';

interface ObjectSource {
  kind: string;
  schema: string;
  name: string;
  /** The table, in the same schema. */
  table?: string;
  position?: string;
  from: string;
  attributes: Record<string, string>;
}

const on = (condition: string): string => `CASE WHEN ${condition} THEN 'on' END`;
const own = (column: string): string => `LOWER(${column}) NOT IN ('information_schema', 'pg_catalog')`;
const keyColumns = (
  schema: string,
  name: string,
): string => `(SELECT LISTAGG(column_name, ', ') WITHIN GROUP (ORDER BY ordinal_position)
  FROM information_schema.key_column_usage k WHERE k.constraint_schema = ${schema} AND k.constraint_name = ${name})`;
const grants = (
  table: string,
): string => `(SELECT LISTAGG(rights || ' to ' || grantee, '; ') WITHIN GROUP (ORDER BY grantee)
  FROM information_schema.rights r WHERE r.table_schema = ${table}.table_schema AND r.table_name = ${table}.table_name)`;

const SOURCES: ObjectSource[] = [
  {
    kind: `'schema'`,
    schema: `'public'`,
    name: 'schema_name',
    from: `schemata WHERE ${own('schema_name')}`,
    attributes: { comment: 'remarks' },
  },
  {
    kind: `CASE table_type WHEN 'VIEW' THEN 'view' ELSE 'table' END`,
    schema: 't.table_schema',
    name: 't.table_name',
    from: `tables t LEFT JOIN information_schema.views v ON v.table_schema = t.table_schema AND v.table_name = t.table_name
      WHERE ${own('t.table_schema')} AND table_type IN ('BASE TABLE', 'VIEW')`,
    attributes: {
      definition: 'view_definition',
      invalid: on(`status = 'INVALID'`),
      grants: grants('t'),
      comment: 't.remarks',
    },
  },
  {
    kind: `'column'`,
    schema: 'table_schema',
    name: 'column_name',
    table: 'table_name',
    position: 'ordinal_position',
    from: `columns WHERE ${own('table_schema')}`,
    attributes: {
      type: `COALESCE(domain_name, DATA_TYPE_SQL(table_schema, table_name, 'TABLE', dtd_identifier))`,
      'not null': on(`is_nullable = 'NO'`),
      default: 'column_default',
      generated: 'generation_expression',
      identity: 'LOWER(identity_generation)',
      'on update': 'column_on_update',
      invisible: on('NOT is_visible'),
      comment: 'remarks',
    },
  },
  {
    kind: `'constraint'`,
    schema: 'c.table_schema',
    name: 'c.constraint_name',
    table: 'c.table_name',
    from: `table_constraints c
      LEFT JOIN information_schema.check_constraints x ON x.constraint_schema = c.constraint_schema AND x.constraint_name = c.constraint_name
      LEFT JOIN information_schema.referential_constraints f ON f.constraint_schema = c.constraint_schema AND f.constraint_name = c.constraint_name
      LEFT JOIN information_schema.table_constraints u ON u.constraint_schema = unique_constraint_schema AND u.constraint_name = unique_constraint_name
      WHERE ${own('c.table_schema')}`,
    attributes: {
      definition: `c.constraint_type || ' (' || COALESCE(check_clause, ${keyColumns('c.constraint_schema', 'c.constraint_name')}) || ')'
        || CASE WHEN u.table_name IS NOT NULL THEN ' REFERENCES ' || u.table_name || ' (' || ${keyColumns('u.constraint_schema', 'u.constraint_name')} || ')' ELSE '' END`,
      references: `CASE LOWER(u.table_schema) WHEN 'public' THEN u.table_name ELSE u.table_schema || '.' || u.table_name END`,
      'on delete': `NULLIF(NULLIF(delete_rule, 'RESTRICT'), 'NO ACTION')`,
      'on update': `NULLIF(NULLIF(update_rule, 'RESTRICT'), 'NO ACTION')`,
    },
  },
  {
    kind: `'index'`,
    schema: 'table_schema',
    name: 'index_name',
    table: 'table_name',
    from: `indexes i WHERE ${own('table_schema')} AND NOT is_generated AND index_type_name <> 'PRIMARY KEY'`,
    attributes: {
      definition: `index_type_name || ' (' || (SELECT LISTAGG(column_name || CASE ordering_specification WHEN 'DESC' THEN ' DESC' ELSE '' END, ', ')
        WITHIN GROUP (ORDER BY ordinal_position) FROM information_schema.index_columns c
        WHERE c.index_schema = i.index_schema AND c.index_name = i.index_name) || ')'`,
    },
  },
  {
    kind: `'sequence'`,
    schema: 'sequence_schema',
    name: 'sequence_name',
    from: `sequences WHERE ${own('sequence_schema')}`,
    attributes: {
      type: 'data_type',
      start: 'NULLIF(start_value, 1)',
      increment: 'NULLIF(increment, 1)',
      cycle: on(`cycle_option = 'YES'`),
    },
  },
  {
    kind: `'domain'`,
    schema: 'domain_schema',
    name: 'domain_name',
    from: `domains d WHERE ${own('domain_schema')}`,
    attributes: {
      type: `DATA_TYPE_SQL(domain_schema, domain_name, 'DOMAIN', dtd_identifier)`,
      default: 'domain_default',
      checks: `(SELECT LISTAGG(check_clause, ', ') WITHIN GROUP (ORDER BY check_clause) FROM information_schema.domain_constraints c
        JOIN information_schema.check_constraints x ON x.constraint_schema = c.constraint_schema AND x.constraint_name = c.constraint_name
        WHERE c.domain_schema = d.domain_schema AND c.domain_name = d.domain_name)`,
    },
  },
  {
    kind: `'trigger'`,
    schema: 'event_object_schema',
    name: 'trigger_name',
    table: 'event_object_table',
    from: 'triggers GROUP BY event_object_schema, trigger_name, event_object_table, action_timing, action_orientation, java_class',
    attributes: {
      definition: `CONCAT_WS(' ', action_timing, LISTAGG(event_manipulation, ', ') WITHIN GROUP (ORDER BY event_manipulation), action_orientation, java_class)`,
    },
  },
  {
    kind: `'function'`,
    schema: 'routine_schema',
    name: 'routine_name',
    from: `routines WHERE ${own('routine_schema')}`,
    attributes: { body: 'routine_definition', calls: 'external_name' },
  },
  {
    kind: `'constant'`,
    schema: 'constant_schema',
    name: 'constant_name',
    from: 'constants',
    attributes: { definition: 'value_definition' },
  },
  {
    kind: `'synonym'`,
    schema: 'synonym_schema',
    name: 'synonym_name',
    from: 'synonyms',
    attributes: { for: 'synonym_for' },
  },
];

const SWITCHES = new Set(['not null', 'invalid', 'invisible', 'cycle']);

function objectOf([kind, schema, written, table, position, ...values]: Row, names: readonly string[]): SchemaObject {
  // In Oracle mode an empty string is NULL, so a boolean attribute is selected as 'on'.
  const entries = names.flatMap((name, index) =>
    values[index] ? [[name, SWITCHES.has(name) ? '' : values[index]]] : [],
  );
  const attributes = Object.fromEntries(entries) as Attributes;
  if (!table) return { kind: kind ?? '', name: qualifiedName(schema, written), attributes };
  const parent = qualifiedName(schema, table);
  // H2 generates a different name each time, so an unnamed constraint is identified by its definition.
  const name =
    kind === 'constraint' && /^CONSTRAINT_[\dA-F_]+$/i.test(written ?? '')
      ? attributes['definition']?.replace(/\s+/g, ' ')
      : written;
  const object = {
    kind: kind ?? '',
    name: kind === 'index' ? qualifiedName(schema, name) : `${parent}.${name}`,
    parent,
    attributes,
  };
  return position ? { ...object, position: Number(position) } : object;
}

export async function readCatalog(
  read: Session['read'],
  version: string,
  ledger: { schema: string; tables: string[] },
): Promise<Schema> {
  const results = await read(
    SOURCES.map(({ kind, schema, name, table = 'NULL', position = 'NULL', from, attributes }) => ({
      text: `SELECT ${[kind, schema, name, table, position, ...Object.values(attributes)].join(', ')} FROM information_schema.${from}`,
    })),
  );
  const hidden = new Set(ledger.tables.map((table) => qualifiedName(ledger.schema, table)));
  const objects = results
    .flatMap((rows, index) => rows.map((row) => objectOf(row, Object.keys(SOURCES[index]?.attributes ?? {}))))
    .filter(
      (object) =>
        !(object.kind === 'schema' && [ledger.schema.toLowerCase(), 'public'].includes(object.name.toLowerCase())) &&
        !hidden.has(object.name),
    );
  const tables = new Set(
    objects.filter((object) => isRelation(object) && object.kind === 'table').map(({ name }) => name),
  );
  return schemaOf(
    version.split('.', 2).join('.'),
    objects.filter(({ parent }) => parent === undefined || tables.has(parent)),
  );
}

export async function readSizes(read: Session['read'], tables: string[]): Promise<Map<string, TableSize>> {
  const [rows = []] = await read([
    { text: 'SELECT table_schema, table_name, row_count_estimate FROM information_schema.tables' },
  ]);
  const sizes = rows.map(([schema, name, count]): [string, TableSize] => [
    qualifiedName(schema, name),
    { rows: Number(count), bytes: null },
  ]);
  return new Map(sizes.filter(([name]) => tables.includes(name)));
}
