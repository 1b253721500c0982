import { groupBy } from '../../../core/group-by.js';
import type { SchemaObject } from '../../../core/schema/model.js';
import { displayName } from '../names.js';
import { objectOf, relativeName, withoutOwner } from './object.js';
import { type Dictionary, type Entry } from './views.js';

/** Interval and hash partitions, which come with the data or are numbered by the server. */
const AUTOMATIC_PARTITION = /^SYS_P\d+$/;

export function tablesOf(dictionary: Dictionary): SchemaObject[] {
  const keys = groupBy(dictionary.all_part_key_columns, ({ name }) => name);
  const schemes = new Map(
    dictionary.all_part_tables.map(({ table_name, partitioning_type, subpartitioning_type, interval }) => [
      table_name,
      [
        `${partitioning_type} (${(keys.get(table_name) ?? []).map(({ column_name }) => displayName(column_name)).join(', ')})`,
        interval && `INTERVAL (${interval})`,
        subpartitioning_type !== 'NONE' && `SUBPARTITION BY ${subpartitioning_type}`,
      ]
        .filter(Boolean)
        .join(' '),
    ]),
  );
  const materialized = new Set(dictionary.all_mviews.map(({ mview_name }) => mview_name));
  const tables = dictionary.all_tables
    .filter(({ table_name }) => !materialized.has(table_name))
    .map(({ table_name, temporary, duration, iot_type, read_only }) =>
      objectOf('table', displayName(table_name), {
        temporary: temporary === 'Y' && (duration === 'SYS$SESSION' ? 'for the session' : 'for the transaction'),
        'index-organized': iot_type === 'IOT',
        'read only': read_only === 'YES',
        'partition by': schemes.get(table_name),
      }),
    );
  const partitions = dictionary.all_tab_partitions
    .filter(({ partition_name }) => !AUTOMATIC_PARTITION.test(partition_name))
    .map(({ table_name, partition_name, high_value }) =>
      objectOf(
        'partition',
        `${displayName(table_name)}.${displayName(partition_name)}`,
        { bounds: high_value },
        table_name,
      ),
    );
  return [...tables, ...partitions];
}

function typeOf(dictionary: Dictionary, column: Entry<'all_tab_cols'>): string {
  const { data_type: type, data_precision: precision, data_scale: scale, char_length: characters } = column;
  if (column.data_type_owner) return relativeName(dictionary, column.data_type_owner, type);
  if (/^(VAR)?CHAR2?$/.test(type)) return `${type}(${characters}${column.char_used === 'C' ? ' CHAR' : ''})`;
  if (/^N(VAR)?CHAR2?$/.test(type)) return `${type}(${characters})`;
  if (type === 'RAW' || type === 'UROWID') return `${type}(${column.data_length})`;
  if (type === 'FLOAT') return `FLOAT(${precision})`;
  if (type !== 'NUMBER' || precision + scale === '') return type;
  if (precision === '') return scale === '0' ? 'INTEGER' : `NUMBER(*,${scale})`;
  return Number(scale) === 0 ? `NUMBER(${precision})` : `NUMBER(${precision},${scale})`;
}

export function columnsOf(dictionary: Dictionary): SchemaObject[] {
  const nameOf = (entry: { table_name: string; column_name: string }): string =>
    `${displayName(entry.table_name)}.${displayName(entry.column_name)}`;
  const identities = new Map(dictionary.all_tab_identity_cols.map((entry) => [nameOf(entry), entry]));
  // A view's columns follow from its definition, and their types change when it is recompiled.
  const views = new Set([
    ...dictionary.all_views.map(({ view_name }) => view_name),
    ...dictionary.all_mviews.map(({ mview_name }) => mview_name),
  ]);
  return dictionary.all_tab_cols
    .filter(({ table_name }) => !views.has(table_name))
    .map((column) => {
      const identity = identities.get(nameOf(column));
      const step = /INCREMENT BY: (-?\d+)/.exec(identity?.identity_options ?? '')?.[1];
      // An identity's default names a numbered sequence, and a default that was taken away reads NULL.
      const expression = identity ? '' : withoutOwner(dictionary, column.data_default).replace(/^NULL$/i, '');
      const attributeValues = {
        type: typeOf(dictionary, column),
        'not null': column.nullable === 'N',
        [column.virtual_column === 'YES' ? 'generated' : 'default']: expression,
        'default on null': column.default_on_null === 'YES',
        identity: identity?.generation_type.toLowerCase(),
        increment: step !== '1' && step,
        invisible: column.hidden_column === 'YES',
      };
      return {
        ...objectOf('column', nameOf(column), attributeValues, column.table_name),
        position: Number(column.internal_column_id),
      };
    });
}
