import { groupBy } from '../../../core/group-by.js';
import type { SchemaObject } from '../../../core/schema/model.js';
import { displayName } from '../names.js';
import { objectOf, relativeName, withoutOwner } from './object.js';
import { type Dictionary, type Entry } from './views.js';

const NOT_NULL = /^"[^"]+" IS NOT NULL$/;
const KEYS: Record<string, string> = { P: 'PRIMARY KEY', U: 'UNIQUE', R: 'FOREIGN KEY' };
const VIEW_OPTIONS: Record<string, string> = { V: 'WITH CHECK OPTION', O: 'WITH READ ONLY' };

export function constraintsOf(dictionary: Dictionary): SchemaObject[] {
  const columns = groupBy(dictionary.all_cons_columns, ({ constraint_name }) => constraint_name);
  const listOf = (constraint: string): string =>
    `(${(columns.get(constraint) ?? []).map(({ column_name }) => displayName(column_name)).join(', ')})`;

  const describe = (entry: Entry<'all_constraints'>): { definition?: string; references?: string } => {
    const { constraint_type: type, r_owner: owner, r_constraint_name: key, delete_rule: rule } = entry;
    if (type === 'C') return { definition: `CHECK (${withoutOwner(dictionary, entry.search_condition)})` };
    if (!KEYS[type]) return { definition: VIEW_OPTIONS[type] };
    const own = `${KEYS[type]} ${listOf(entry.constraint_name)}`;
    if (type !== 'R') return { definition: own };
    const onDelete = rule === 'NO ACTION' ? '' : ` ON DELETE ${rule}`;
    if (owner !== dictionary.owner) {
      const named = /^SYS_C\d+$/.test(key) ? `a key of ${displayName(owner)}` : relativeName(dictionary, owner, key);
      return { definition: `${own} REFERENCES ${named}${onDelete}` };
    }
    const references = displayName(columns.get(key)?.[0]?.table_name ?? '');
    return { definition: `${own} REFERENCES ${references} ${listOf(key)}${onDelete}`, references };
  };

  return dictionary.all_constraints.flatMap((entry) => {
    const { definition, references } = describe(entry);
    // A table that was flashed back keeps the recycle bin's names for its constraints.
    const unnamed = entry.generated === 'GENERATED NAME' || entry.constraint_name.startsWith('BIN$');
    // The column says that it is NOT NULL.
    if (!definition || (unnamed && NOT_NULL.test(entry.search_condition))) return [];
    const onTable = !VIEW_OPTIONS[entry.constraint_type];
    // The server generates a different name each time, so an unnamed constraint is identified by its definition.
    const name = unnamed ? definition.replace(/\s+/g, ' ') : displayName(entry.constraint_name);
    const attributeValues = {
      definition,
      references,
      disabled: entry.status === 'DISABLED',
      'not validated': onTable && entry.status !== 'DISABLED' && entry.validated === 'NOT VALIDATED',
      deferrable: entry.deferrable === 'DEFERRABLE' && `initially ${entry.deferred.toLowerCase()}`,
    };
    return [objectOf('constraint', `${displayName(entry.table_name)}.${name}`, attributeValues, entry.table_name)];
  });
}

export function indexesOf(dictionary: Dictionary): SchemaObject[] {
  const columns = groupBy(dictionary.all_ind_columns, ({ index_name }) => index_name);
  // In an index on expressions, the columns are hidden ones with numbered names.
  const expressions = new Map(
    dictionary.all_ind_expressions.map((entry) => [
      `${entry.column_position} ${entry.index_name}`,
      withoutOwner(dictionary, entry.column_expression),
    ]),
  );
  return dictionary.all_indexes.map((index) => {
    const parts = (columns.get(index.index_name) ?? []).map(
      ({ column_name, column_position, descend }) =>
        (expressions.get(`${column_position} ${index.index_name}`) ?? displayName(column_name)) +
        (descend === 'DESC' ? ' DESC' : ''),
    );
    const method = index.index_type.replace(/^FUNCTION-BASED /, '');
    const attributeValues = {
      definition: `ON ${relativeName(dictionary, index.table_owner, index.table_name)} (${parts.join(', ')})`,
      unique: index.uniqueness === 'UNIQUE',
      method: method !== 'NORMAL' && method.toLowerCase(),
      invisible: index.visibility === 'INVISIBLE',
      partitioned: index.partitioned === 'YES',
    };
    const table = index.table_owner === dictionary.owner ? index.table_name : undefined;
    return objectOf('index', displayName(index.index_name), attributeValues, table);
  });
}
