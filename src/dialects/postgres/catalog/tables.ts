import { ofRelation, ofType } from './scope.js';
import {
  columnId,
  foreignOptions,
  idOf,
  joinedRows,
  identitySql,
  on,
  options,
  ownedBy,
  type,
  when,
  type ObjectSource,
  type Source,
} from './sql.js';

const firing = (column: string): string =>
  `CASE ${column} WHEN 'D' THEN 'never' WHEN 'R' THEN 'on replicas' WHEN 'A' THEN 'always' END`;
const TABLESPACE = `(pg_identify_object('pg_tablespace'::regclass, nullif(reltablespace, 0), 0)).name`;

const RELATIONS: ObjectSource = {
  id: idOf('pg_class', 'c.oid'),
  kind: `CASE relkind WHEN 'v' THEN 'view' WHEN 'm' THEN 'materialized view' WHEN 'f' THEN 'foreign table' ELSE 'table' END`,
  name: 'c.oid::regclass',
  scope: ofRelation('c.oid'),
  from: `pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't'`,
  ...ownedBy('relowner', 'relacl', 'r'),
  attributes: {
    definition: when(`relkind IN ('v', 'm')`, 'pg_get_viewdef(c.oid, true)'),
    'partition by': when(`relkind = 'p'`, 'pg_get_partkeydef(c.oid)'),
    'partition of': when(
      'relispartition',
      '(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid)',
    ),
    bounds: 'pg_get_expr(relpartbound, c.oid)',
    inherits: when(
      'NOT relispartition',
      joinedRows('SELECT inhparent::regclass FROM pg_inherits WHERE inhrelid = c.oid ORDER BY inhseqno'),
    ),
    'of type': type('reloftype'),
    unlogged: on(`relpersistence = 'u'`),
    'row security': on('relrowsecurity'),
    'forced row security': on('relforcerowsecurity'),
    'replica identity': when(
      `relkind IN ('r', 'p')`,
      `CASE relreplident WHEN 'f' THEN 'full' WHEN 'n' THEN 'nothing' END`,
    ),
    options: options('reloptions'),
    'toast options': when(
      'reltoastrelid <> 0',
      joinedRows('SELECT unnest(t.reloptions) FROM pg_class t WHERE t.oid = c.reltoastrelid ORDER BY 1'),
    ),
    // 2 is heap.
    'access method': identitySql('pg_am', 'nullif(relam, 2)'),
    tablespace: TABLESPACE,
  },
};

const columns = (version: number): ObjectSource => ({
  id: columnId('attrelid', 'attnum'),
  kind: `'column'`,
  name: 'quote_ident(attname)',
  parent: 'attrelid::regclass',
  number: 'attnum',
  scope: `${ofRelation('attrelid')} AND ${ofRelation('r.oid')}`,
  from: `pg_attribute a JOIN pg_class r ON r.oid = attrelid LEFT JOIN pg_attrdef d ON adrelid = attrelid AND adnum = attnum
    WHERE attrelid >= 16384 AND r.oid >= 16384 AND attnum > 0 AND NOT attisdropped
      AND relkind IN ('r', 'p', 'v', 'm', 'f') AND relpersistence <> 't'`,
  acl: ['attacl', 'NULL::text'],
  attributes: {
    type: 'format_type(atttypid, atttypmod)',
    collation: when('attcollation NOT IN (0, 100)', 'attcollation::regcollation::text'),
    'not null': on('attnotnull'),
    default: when(`attgenerated = ''`, 'pg_get_expr(adbin, adrelid)'),
    generated: `CASE attgenerated WHEN 's' THEN pg_get_expr(adbin, adrelid) || ' stored' WHEN 'v' THEN pg_get_expr(adbin, adrelid) END`,
    identity: `CASE attidentity WHEN 'a' THEN 'always' WHEN 'd' THEN 'by default' END`,
    inherited: on('NOT attislocal AND NOT relispartition'),
    compression: version >= 14 ? `CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END` : 'NULL',
    statistics: 'nullif(attstattarget, -1)::text',
    storage: when(
      'attlen = -1 AND attstorage <> (SELECT typstorage FROM pg_type WHERE oid = atttypid)',
      'attstorage::text',
    ),
    // From version 19 on, the server keeps counters of its own among them.
    options: when(
      'attoptions IS NOT NULL',
      joinedRows(`SELECT o FROM unnest(attoptions) o WHERE o NOT LIKE 'pg\\_%' ORDER BY 1`),
    ),
  },
});

const HAS_OWN_NAME = `rtrim(conname, '0123456789') NOT LIKE '%\\_not\\_null'`;

/**
 * NOT NULL is a constraint from version 18 on, and is shown as part of its column or domain. A name that the server
 * chose is left out: it depends on what the table was called at the time.
 */
const NOT_NULL: Source = {
  id: `CASE contypid WHEN 0 THEN ${columnId('conrelid', 'conkey[1]')} ELSE ${idOf('pg_type', 'contypid')} END`,
  scope: `c.oid = ANY (ARRAY(SELECT oid FROM pg_constraint WHERE ${ofRelation('conrelid')}
    UNION ALL SELECT oid FROM pg_constraint WHERE ${ofType('contypid')}))`,
  from: `pg_constraint c LEFT JOIN pg_description ON objoid = c.oid AND classoid = c.tableoid AND objoid >= 16384
    WHERE c.oid >= 16384 AND contype = 'n'
      AND (${HAS_OWN_NAME} OR NOT convalidated OR connoinherit OR description IS NOT NULL)`,
  attributes: {
    'not null name': when(HAS_OWN_NAME, 'quote_ident(conname)'),
    'not null not valid': on('NOT convalidated'),
    'not null no inherit': on('connoinherit'),
    'not null comment': 'description',
  },
};

// Of what a partition inherits, only a constraint with an index has a name and options of its own.
const CONSTRAINTS: ObjectSource = {
  id: idOf('pg_constraint', 'c.oid'),
  kind: `'constraint'`,
  name: 'quote_ident(conname)',
  parent: 'conrelid::regclass',
  index: when(`contype IN ('p', 'u', 'x')`, idOf('pg_class', 'conindid')),
  scope: ofRelation('conrelid'),
  from: `pg_constraint c WHERE c.oid >= 16384 AND conrelid <> 0 AND contype NOT IN ('n', 't')
    AND (conparentid = 0 AND conislocal OR contype IN ('p', 'u', 'x'))
    AND NOT pg_is_other_temp_schema(connamespace)`,
  attributes: {
    definition: 'pg_get_constraintdef(c.oid)',
    disabled: on(`contype = 'f' AND (SELECT bool_or(tgenabled = 'D') FROM pg_trigger WHERE tgconstraint = c.oid)`),
    references: when(`contype = 'f'`, 'confrelid::regclass::text'),
  },
};

/** The index of a constraint has no definition here, and is merged into that constraint. */
const INDEXES: ObjectSource = {
  id: idOf('pg_class', 'c.oid'),
  kind: `'index'`,
  name: 'c.oid::regclass',
  parent: 'indrelid::regclass',
  scope: ofRelation('indrelid'),
  from: `pg_index i JOIN pg_class c ON c.oid = indexrelid
    WHERE indexrelid >= 16384 AND c.oid >= 16384 AND relnamespace <> 'pg_toast'::regnamespace AND relpersistence <> 't'`,
  attributes: {
    definition: when(
      `NOT (indisunique OR indisexclusion) OR NOT EXISTS (SELECT FROM pg_constraint
        WHERE conrelid = indrelid AND conindid = indexrelid AND contype IN ('p', 'u', 'x') OFFSET 0)`,
      'pg_get_indexdef(c.oid)',
    ),
    invalid: on('NOT indisvalid'),
    clustered: on('indisclustered'),
    'replica identity': on('indisreplident'),
    'attached to': when('relispartition', '(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid)'),
    'index options': options('reloptions'),
    statistics: when(
      'indexprs IS NOT NULL',
      joinedRows(`SELECT attstattarget::text || ' for column ' || attnum::text FROM pg_attribute
        WHERE attrelid = c.oid AND attstattarget >= 0 ORDER BY attnum`),
    ),
    tablespace: TABLESPACE,
  },
};

const SEQUENCES: ObjectSource = {
  id: idOf('pg_class', 'r.oid'),
  kind: `'sequence'`,
  name: 'r.oid::regclass',
  parent: 'refobjid::regclass',
  scope: ofRelation('seqrelid'),
  from: `pg_sequence JOIN pg_class r ON r.oid = seqrelid AND r.oid >= 16384 AND relpersistence <> 't'
    LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = r.oid
      AND refclassid = 'pg_class'::regclass AND deptype IN ('a', 'i')`,
  ...ownedBy('relowner', 'relacl', 's'),
  attributes: {
    type: type('seqtypid'),
    start: 'nullif(seqstart, 1)::text',
    increment: 'nullif(seqincrement, 1)::text',
    minimum: 'nullif(seqmin, 1)::text',
    maximum: `nullif(seqmax, CASE seqtypid WHEN 'int2'::regtype THEN 32767 WHEN 'int4'::regtype THEN 2147483647
      ELSE 9223372036854775807 END)::text`,
    cache: 'nullif(seqcache, 1)::text',
    cycle: on('seqcycle'),
    unlogged: on(`relpersistence = 'u'`),
    'owned by': '(SELECT quote_ident(attname) FROM pg_attribute WHERE attrelid = refobjid AND attnum = refobjsubid)',
  },
};

// A partition's copy of a trigger counts only where it fires differently. Up to version 14 such a copy is internal.
const TRIGGERS: ObjectSource = {
  id: idOf('pg_trigger', 't.oid'),
  kind: `'trigger'`,
  name: 'quote_ident(tgname)',
  parent: 'tgrelid::regclass',
  scope: ofRelation('tgrelid'),
  from: `pg_trigger t WHERE CASE tgparentid WHEN 0 THEN NOT tgisinternal
    ELSE tgenabled <> 'O' AND (NOT tgisinternal OR tgconstraint = 0) END
    AND (SELECT relpersistence <> 't' FROM pg_class WHERE oid = tgrelid)`,
  attributes: { definition: 'pg_get_triggerdef(t.oid)', fires: firing('tgenabled') },
};

const RULES: ObjectSource = {
  id: idOf('pg_rewrite', 'w.oid'),
  kind: `'rule'`,
  name: 'quote_ident(rulename)',
  parent: 'ev_class::regclass',
  scope: ofRelation('ev_class'),
  from: `pg_rewrite w WHERE w.oid >= 16384 AND rulename <> '_RETURN'`,
  attributes: { definition: 'pg_get_ruledef(w.oid, true)', fires: firing('ev_enabled') },
};

const POLICIES: ObjectSource = {
  id: idOf('pg_policy', 'p.oid'),
  kind: `'policy'`,
  name: 'quote_ident(polname)',
  parent: 'polrelid::regclass',
  scope: ofRelation('polrelid'),
  from: 'pg_policy p',
  needs: 'pg_policy',
  attributes: {
    restrictive: on('NOT polpermissive'),
    for: `CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' END`,
    to: joinedRows('SELECT pg_get_userbyid(role) FROM unnest(polroles) role WHERE role <> 0 ORDER BY 1'),
    using: 'pg_get_expr(polqual, polrelid)',
    'with check': 'pg_get_expr(polwithcheck, polrelid)',
  },
};

const FOREIGN_TABLES: Source = {
  id: idOf('pg_class', 'ftrelid'),
  scope: ofRelation('ftrelid'),
  from: 'pg_foreign_table',
  needs: 'pg_foreign_server',
  attributes: { server: identitySql('pg_foreign_server', 'ftserver'), 'foreign options': foreignOptions('ftoptions') },
};

const FOREIGN_COLUMNS: Source = {
  id: columnId('attrelid', 'attnum'),
  scope: ofRelation('ftrelid'),
  from: 'pg_foreign_table JOIN pg_attribute ON attrelid = ftrelid WHERE attfdwoptions IS NOT NULL',
  needs: 'pg_foreign_server',
  attributes: { 'foreign options': foreignOptions('attfdwoptions') },
};

/** Tables and views, and what belongs to them. */
export function tableSources(version: number): Source[] {
  return [
    RELATIONS,
    columns(version),
    CONSTRAINTS,
    INDEXES,
    SEQUENCES,
    TRIGGERS,
    RULES,
    POLICIES,
    FOREIGN_TABLES,
    FOREIGN_COLUMNS,
    ...(version >= 17 ? [NOT_NULL] : []),
  ];
}
