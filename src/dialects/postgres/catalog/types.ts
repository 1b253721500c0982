import { ofType } from './scope.js';
import {
  idOf,
  joinedRows,
  identitySql,
  on,
  ownedBy,
  routineSignature,
  settings,
  type,
  when,
  type ObjectSource,
  type Source,
} from './sql.js';

const collation = (oid: string): string => when(`${oid} NOT IN (0, 100)`, `${oid}::regcollation::text`);

const TYPES: ObjectSource = {
  id: idOf('pg_type', 't.oid'),
  kind: `CASE typtype WHEN 'e' THEN 'enum' WHEN 'd' THEN 'domain' ELSE 'type' END`,
  name: 't.oid::regtype',
  scope: ofType('t.oid'),
  from: `pg_type t WHERE t.oid >= 16384 AND typtype <> 'm' AND NOT (typtype = 'b' AND typcategory = 'A')
    AND (typrelid = 0 OR (SELECT relkind FROM pg_class WHERE oid = typrelid) = 'c')`,
  ...ownedBy('typowner', 'typacl', 'T'),
  attributes: {
    values: joinedRows('SELECT quote_literal(enumlabel) FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder'),
    type: when(`typtype = 'd'`, 'format_type(typbasetype, typtypmod)'),
    collation: collation('typcollation'),
    'not null': on('typnotnull'),
    default: 'pg_get_expr(typdefaultbin, 0)',
    shell: on('NOT typisdefined'),
  },
};

const DOMAINS: Source = {
  id: idOf('pg_type', 't.oid'),
  scope: ofType('t.oid'),
  from: `pg_type t WHERE t.oid >= 16384 AND typtype = 'd'`,
  needs: 'domains',
  attributes: {
    checks: joinedRows(
      `SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE contypid = t.oid AND contype = 'c' ORDER BY 1`,
    ),
    'check comments': joinedRows(`SELECT conname || ': ' || description FROM pg_constraint c
      JOIN pg_description ON objoid = c.oid AND classoid = c.tableoid WHERE contypid = t.oid AND contype = 'c' ORDER BY 1`),
  },
};

const COMPOSITES: Source = {
  id: idOf('pg_type', 'reltype'),
  scope: `r.oid = ANY (ARRAY(SELECT typrelid FROM pg_type WHERE ${ofType('oid')}))`,
  from: `pg_class r WHERE r.oid >= 16384 AND relkind = 'c'`,
  needs: 'composite types',
  attributes: {
    fields: joinedRows(`SELECT quote_ident(attname) || ' ' || format_type(atttypid, atttypmod) FROM pg_attribute
      WHERE attrelid = r.oid AND NOT attisdropped ORDER BY attnum`),
    'field collations':
      joinedRows(`SELECT quote_ident(attname) || ' ' || attcollation::regcollation::text FROM pg_attribute
      WHERE attrelid = r.oid AND NOT attisdropped AND attcollation NOT IN (0, 100) ORDER BY attnum`),
    'field comments': joinedRows(`SELECT attname || ': ' || description FROM pg_attribute JOIN pg_description
      ON objoid = attrelid AND classoid = 'pg_class'::regclass AND objsubid = attnum WHERE attrelid = r.oid ORDER BY attnum`),
  },
};

const BASE_TYPES: Source = {
  id: idOf('pg_type', 't.oid'),
  scope: ofType('t.oid'),
  from: `pg_type t WHERE t.oid >= 16384 AND typtype = 'b' AND typcategory <> 'A'`,
  needs: 'base types',
  attributes: {
    implementation: settings({
      input: routineSignature('typinput'),
      output: routineSignature('typoutput'),
      receive: routineSignature('typreceive'),
      send: routineSignature('typsend'),
      typmod_in: routineSignature('typmodin'),
      typmod_out: routineSignature('typmodout'),
      analyze: routineSignature('typanalyze'),
      subscript: `nullif(to_jsonb(t) ->> 'typsubscript', '-')`,
      internallength: 'typlen',
      passedbyvalue: 'typbyval',
      alignment: 'typalign',
      storage: 'typstorage',
      category: 'typcategory',
      preferred: 'typispreferred',
      default: 'typdefault',
      element: type('typelem'),
      delimiter: 'typdelim',
      collatable: 'typcollation <> 0',
    }),
  },
};

const ranges = (version: number): Source => ({
  id: idOf('pg_type', 'rngtypid'),
  scope: ofType('rngtypid'),
  from: 'pg_range WHERE rngtypid >= 16384',
  needs: 'range types',
  attributes: {
    'range of': type('rngsubtype'),
    'range options': settings({
      subtype_opclass: identitySql('pg_opclass', 'rngsubopc'),
      collation: collation('rngcollation'),
      canonical: routineSignature('rngcanonical'),
      subtype_diff: routineSignature('rngsubdiff'),
    }),
    multirange: version >= 14 ? type('rngmultitypid') : 'NULL',
  },
});

export function typeSources(version: number): Source[] {
  return [TYPES, DOMAINS, COMPOSITES, BASE_TYPES, ranges(version)];
}
