import { groupBy } from '../../../core/group-by.js';
import { keyOf, schemaOf, type Schema, type SchemaObject } from '../../../core/schema/model.js';
import type { Query, Row } from '../../dialect.js';
import { displayName } from '../names.js';
import { sequencesOf, synonymsOf, unitsOf, viewsOf } from './code.js';
import { constraintsOf, indexesOf } from './keys.js';
import { objectOf } from './object.js';
import { columnsOf, tablesOf } from './tables.js';
import { readViews, type Dictionary } from './views.js';

/** The recycle bin, and what the server makes for its own use without marking it as generated. */
const INTERNAL =
  /^(BIN\$|SYS_(PLSQL_|IOT_|IL\d|LOB\d|C\d|JOURNAL_|FBA_|YOID|AI_)|SYSTP|ISEQ\$\$_|I_SNAP\$|I_MLOG\$|RUPD\$_)/;
const PARTS = new Set(['column', 'constraint', 'partition']);
/** These kinds do not share a namespace with tables, and have neither grants nor table comments. */
const OTHER_NAMESPACE = /^(index|trigger|constraint|partition|database link)$| body$/;

function annotate(dictionary: Dictionary, objects: readonly SchemaObject[]): void {
  const named = new Map(objects.filter(({ kind }) => !OTHER_NAMESPACE.test(kind)).map((each) => [each.name, each]));
  const nameOf = ({ table_name, column_name }: { table_name: string; column_name?: string }): string =>
    column_name === undefined ? displayName(table_name) : `${displayName(table_name)}.${displayName(column_name)}`;
  for (const entry of [...dictionary.all_tab_comments, ...dictionary.all_col_comments]) {
    const object = named.get(nameOf(entry));
    if (object) object.attributes['comment'] = entry.comments;
  }
  for (const [name, grants] of groupBy([...dictionary.all_tab_privs, ...dictionary.all_col_privs], nameOf)) {
    const object = named.get(name);
    if (!object) continue;
    for (const [grantee, own] of groupBy(grants, (grant) => grant.grantee)) {
      const rights = new Set(own.map(({ privilege, grantable }) => privilege + (grantable === 'YES' ? '*' : '')));
      object.attributes[`granted to ${displayName(grantee)}`] = [...rights].sort().join(', ');
    }
  }
}

export async function readDictionary(
  rows: (query: Query) => Promise<Row[]>,
  owner: string,
  version: string,
  ownTables: readonly string[],
): Promise<Schema> {
  const dictionary = await readViews(rows, owner);
  const materialized = new Set(dictionary.all_mviews.map(({ mview_name }) => mview_name));
  // ALL_OBJECTS decides what belongs to the schema. For kinds without a reader, only the name is recorded.
  const listed = dictionary.all_objects
    .filter(({ object_name: name }) => !INTERNAL.test(name))
    .filter(
      ({ object_name: name, object_type: type }) =>
        type !== 'TABLE' || !(ownTables.includes(name) || materialized.has(name)),
    )
    .map(({ object_name, object_type }) => objectOf(object_type.toLowerCase(), displayName(object_name), {}));
  const keys = new Set(listed.map(keyOf));
  const relations = new Set(listed.filter(({ kind }) => /^table$|view$/.test(kind)).map(({ name }) => name));
  const readers = [tablesOf, columnsOf, constraintsOf, indexesOf, viewsOf, unitsOf, sequencesOf, synonymsOf];
  const described = readers
    .flatMap((read) => read(dictionary))
    .filter((object) => PARTS.has(object.kind) || keys.has(keyOf(object)));
  const objects = [...schemaOf('', [...listed, ...described]).objects.values()].filter(
    ({ parent }) => parent === undefined || relations.has(parent),
  );
  annotate(dictionary, objects);
  return schemaOf(String(Number.parseInt(version)), objects);
}
