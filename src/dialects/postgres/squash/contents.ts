import type { LedgerPlace, Row, Session } from '../../dialect.js';
import type { Contents } from '../../squashing.js';
import { FIXED_OUTPUT } from '../catalog/sql.js';
import { ledgerSchema } from '../ledger-sql.js';
import { readGrants } from './grants.js';

export interface DumpedColumn {
  name: string;
  /** As pg_type.typcategory has it. */
  category: string;
  isOid: boolean;
  isGenerated: boolean;
  isAlwaysIdentity: boolean;
}

export interface DumpedRelation {
  /** With its schema, and quoted. */
  name: string;
  kind: 'table' | 'sequence' | 'materialized view';
  isOfExtension: boolean;
  isPopulated: boolean;
  columns: DumpedColumn[];
  /** A table's, in the order of a dump. A sequence has one: its last value, and whether that was used. */
  rows: Row[];
}

const RELATIONS = `SELECT json_build_object('name', c.oid::regclass, 'isPopulated', relispopulated,
    'kind', CASE relkind WHEN 'r' THEN 'table' WHEN 'S' THEN 'sequence' ELSE 'materialized view' END,
    'isOfExtension', EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype = 'e'),
    'columns', ARRAY(SELECT json_build_object('name', quote_ident(attname), 'category', typcategory,
        'isOid', t.oid = 'oid'::regtype, 'isGenerated', attgenerated <> '', 'isAlwaysIdentity', attidentity = 'a')
      FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = c.oid AND attnum > 0 ORDER BY attnum))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE c.oid >= 16384 AND relkind IN ('r', 'S', 'm') AND relpersistence <> 't' AND NOT (nspname = $1 AND starts_with(relname, $2))
  ORDER BY c.oid`;

/** What a dump shows and the schema reader leaves out, each with its name. */
const FACTS = `SELECT 'large object ' || oid, (SELECT md5(lo_get(oid))) FROM pg_largeobject_metadata
  UNION ALL SELECT 'the comment on extension ' || extname, obj_description(oid, 'pg_extension') FROM pg_extension
  UNION ALL SELECT format('the name of the NOT NULL constraint of %s.%I', conrelid::regclass, attname), conname
    FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] JOIN pg_class c ON c.oid = conrelid
    WHERE conrelid >= 16384 AND contype = 'n' AND conislocal AND relpersistence <> 't'`;

/** Everything that holds data, except for the ledger. */
export async function readRelations(session: Session, ledger: Omit<LedgerPlace, 'tables'>): Promise<DumpedRelation[]> {
  const [found = []] = await session.read([
    { text: RELATIONS, values: [ledgerSchema({ ...ledger, tables: [] }), ledger.prefix] },
  ]);
  const relations = found.map(([json]) => JSON.parse(json ?? '') as Omit<DumpedRelation, 'rows'>);
  const select = ({ kind, name }: Omit<DumpedRelation, 'rows'>): string => {
    if (kind === 'sequence') return `SELECT last_value, is_called FROM ${name}`;
    return kind === 'table' ? `SELECT * FROM ONLY ${name} ORDER BY ctid` : 'SELECT WHERE false';
  };
  // Where a policy would hide rows, this setting makes the query fail.
  const texts = [FIXED_OUTPUT, 'SET LOCAL row_security = off', ...relations.map(select)];
  const [, , ...results] = await session.read(texts.map((text) => ({ text })));
  return relations.map((relation, index) => ({ ...relation, rows: results[index] ?? [] }));
}

export async function readContents(session: Session, ledger: Omit<LedgerPlace, 'tables'>): Promise<Contents> {
  const [others = []] = await session.read([{ text: FACTS }]);
  const facts = new Map(others.map(([name, value]) => [name ?? '', value ?? '']));
  for (const { on, statements, grantors } of await readGrants(session))
    facts.set(`the grants on ${on}`, [...statements, ...grantors].join('; '));
  const tables: Contents['tables'] = new Map();
  for (const { name, kind, isPopulated, columns, rows } of await readRelations(session, ledger)) {
    if (kind === 'table') tables.set(name, { columns: columns.map((column) => column.name), rows });
    else if (kind === 'sequence') facts.set(`the position of sequence ${name}`, rows.join());
    else facts.set(`whether materialized view ${name} is populated`, String(isPopulated));
  }
  return { tables, facts };
}
