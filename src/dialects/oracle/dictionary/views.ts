import type { Query, Row } from '../../dialect.js';

interface View {
  columns: string;
  /** The column that names the schema, if not `owner`. */
  owner?: string;
  where?: string;
  order?: string;
}

/** What is read from each view. LONG columns allow no expressions, so rows are joined and filtered in JavaScript. */
export const VIEWS = {
  all_objects: {
    columns: 'object_name object_type',
    where: `generated = 'N' AND secondary = 'N' AND subobject_name IS NULL`,
  },
  all_tables: { columns: 'table_name temporary duration iot_type read_only' },
  all_part_tables: { columns: 'table_name partitioning_type subpartitioning_type interval' },
  all_part_key_columns: { columns: 'name column_name', where: `object_type = 'TABLE'`, order: 'column_position' },
  all_tab_partitions: { columns: 'table_name partition_name high_value', owner: 'table_owner' },
  all_tab_cols: {
    columns:
      'table_name column_name internal_column_id data_type data_type_owner data_length data_precision data_scale char_length char_used nullable data_default default_on_null virtual_column hidden_column',
    where: `user_generated = 'YES'`,
  },
  all_tab_identity_cols: { columns: 'table_name column_name generation_type identity_options' },
  all_constraints: {
    columns:
      'table_name constraint_name constraint_type search_condition r_owner r_constraint_name delete_rule status deferrable deferred validated generated',
  },
  all_cons_columns: { columns: 'constraint_name table_name column_name', order: 'position' },
  all_indexes: { columns: 'index_name table_owner table_name index_type uniqueness visibility partitioned' },
  all_ind_columns: {
    columns: 'index_name column_name column_position descend',
    owner: 'index_owner',
    order: 'column_position',
  },
  all_ind_expressions: { columns: 'index_name column_position column_expression', owner: 'index_owner' },
  all_views: { columns: 'view_name text' },
  all_mviews: { columns: 'mview_name query refresh_mode refresh_method' },
  all_sequences: {
    columns: 'sequence_name min_value max_value increment_by cycle_flag order_flag cache_size',
    owner: 'sequence_owner',
  },
  all_source: { columns: 'name type text', order: 'line' },
  all_triggers: { columns: 'trigger_name table_owner table_name status' },
  all_synonyms: { columns: 'synonym_name table_owner table_name db_link' },
  all_tab_comments: { columns: 'table_name comments', where: 'comments IS NOT NULL' },
  all_col_comments: { columns: 'table_name column_name comments', where: 'comments IS NOT NULL' },
  all_tab_privs: { columns: 'table_name grantee privilege grantable', owner: 'table_schema' },
  all_col_privs: { columns: 'table_name column_name grantee privilege grantable', owner: 'table_schema' },
} as const satisfies Record<string, View>;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type ViewName = keyof typeof VIEWS;

/** NULL is the empty string, as it is to Oracle. */
export type Entry<V extends ViewName> = Record<Words<(typeof VIEWS)[V]['columns']>, string>;

export type Dictionary = { [V in ViewName]: Entry<V>[] } & { owner: string };

/** A sequence's bounds have more digits than a JavaScript number. */
const HUGE = new Set(['min_value', 'max_value']);

/** One query for each view, however large the schema is. */
export async function readViews(rows: (query: Query) => Promise<Row[]>, schema: string): Promise<Dictionary> {
  const dictionary: Record<string, unknown> = { owner: schema };
  for (const [view, { columns, owner = 'owner', where, order }] of Object.entries<View>(VIEWS)) {
    const names = columns.split(' ');
    // Some of the names are keywords.
    const list = names.map((name) => (HUGE.has(name) ? `TO_CHAR(${name})` : `"${name.toUpperCase()}"`));
    const text = `SELECT ${list.join(', ')} FROM ${view} WHERE ${owner} = :1${where ? ` AND ${where}` : ''}${order ? ` ORDER BY ${order}` : ''}`;
    dictionary[view] = (await rows({ text, values: [schema] })).map((row) =>
      Object.fromEntries(names.map((name, index) => [name, row[index] ?? ''])),
    );
  }
  return dictionary as Dictionary;
}
