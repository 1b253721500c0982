import { anyOf } from '../../../../core/secrets.js';
import type { Query, Row, Session } from '../../../dialect.js';
import {
  aggregate,
  createTypeSql,
  OWN_SCHEMA,
  createFunctionSql,
  schema,
  createTableSql,
  type ExtensionDefinition,
} from './definition.js';

/** One version of an extension that the target has or could install. */
export interface AvailableVersion {
  name: string;
  version: string;
  isDefault: boolean;
  /** Who may create it: only a superuser, a role with CREATE on the database, or any role. */
  needs: 'superuser' | 'create' | 'nothing';
  relocatable: boolean;
  /** Set where it must be in this schema. */
  schema: string | undefined;
  requires: string[];
  /** Set where it is installed. */
  owner: string | undefined;
}

const VERSIONS = `SELECT name, version, version = default_version,
    CASE WHEN NOT superuser THEN 'nothing' WHEN (to_jsonb(v) ->> 'trusted')::boolean THEN 'create' ELSE 'superuser' END,
    relocatable, schema, to_json(requires), (SELECT pg_get_userbyid(extowner) FROM pg_extension WHERE extname = name)
  FROM pg_available_extension_versions v JOIN (SELECT name, default_version FROM pg_available_extensions) a USING (name)
  UNION ALL SELECT extname, extversion, true, 'nothing', extrelocatable, NULL, NULL, pg_get_userbyid(extowner)
  FROM pg_extension WHERE extname NOT IN (SELECT name FROM pg_available_extension_versions)`;

/** Gives a row if the database has the extension. */
export function findInstalled(extension: string): Query {
  return { text: 'SELECT 1 FROM pg_catalog.pg_extension WHERE extname = $1', values: [extension] };
}

/** Slow: the server reads the files of every extension that it has. */
export async function readAvailableVersions(target: Session): Promise<AvailableVersion[]> {
  const [rows = []] = await target.read([{ text: VERSIONS }]);
  return rows.map(([name, version, isDefault, needs, relocatable, fixedSchema, requires, owner]) => ({
    name: name ?? '',
    version: version ?? '',
    isDefault: isDefault === 't',
    needs: needs as AvailableVersion['needs'],
    relocatable: relocatable === 't',
    schema: fixedSchema ?? undefined,
    requires: JSON.parse(requires ?? '[]') as string[],
    owner: owner ?? undefined,
  }));
}

const MEMBERS = `SELECT classid, objid FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
  WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e' AND extname = $1`;
const membersIn = (catalog: string): string => `${catalog} o WHERE (o.tableoid, o.oid) IN (${MEMBERS})`;
const columnsOf = (relation: string): string => `array_to_string(ARRAY(
  SELECT quote_ident(attname) || ' ' || format_type(atttypid, atttypmod) FROM pg_attribute
  WHERE attrelid = ${relation} AND attnum > 0 AND NOT attisdropped ORDER BY attnum), ', ')`;
/** PL/pgSQL can stand in for these: it has no window functions, and takes few pseudo-types. */
const PLAIN_ROUTINE = `prokind <> 'w'
  AND NOT (prorettype || proargtypes::oid[]) && '{internal,cstring,"\\"any\\""}'::regtype[]::oid[]`;

/** Each reads pg_catalog alone, which needs no grant. */
const QUERIES = {
  home: 'SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = $1',
  schemas: `SELECT quote_ident(nspname) FROM ${membersIn('pg_namespace')}`,
  typesAndTables: `SELECT oid, CASE WHEN typtype = 'b' THEN 'base' ELSE 'type' END, oid::regtype::text, CASE typtype
      WHEN 'b' THEN (typmodin <> 0)::text
      WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', oid::regtype, ${columnsOf('typrelid')})
      WHEN 'd' THEN format('CREATE DOMAIN %s AS %s', oid::regtype, format_type(typbasetype, typtypmod))
      WHEN 'r' THEN format('CREATE TYPE %s AS RANGE (SUBTYPE = %s)', oid::regtype,
        (SELECT rngsubtype::regtype FROM pg_range WHERE rngtypid = o.oid))
      ELSE format('CREATE TYPE %s AS ENUM (%s)', oid::regtype,
        (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = o.oid)) END
    FROM ${membersIn('pg_type')} AND typtype IN ('b', 'c', 'd', 'e', 'r')
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = o.tableoid AND objid = o.oid AND deptype = 'i')
    UNION ALL SELECT oid, 'table', oid::regclass::text, ${columnsOf('o.oid')}
    FROM ${membersIn('pg_class')} AND relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY 1`,
  routines: `SELECT format('%s.%I(%s)', pronamespace::regnamespace, proname, pg_get_function_arguments(oid)),
      pg_get_function_result(oid), CASE provolatile WHEN 'i' THEN 'IMMUTABLE' WHEN 's' THEN 'STABLE' ELSE 'VOLATILE' END
    FROM ${membersIn('pg_proc')} AND ${PLAIN_ROUTINE} AND prokind <> 'a'`,
  aggregates: `SELECT format('%s.%I', pronamespace::regnamespace, proname), oidvectortypes(proargtypes), prorettype::regtype
    FROM ${membersIn('pg_proc')} AND ${PLAIN_ROUTINE} AND prokind = 'a'`,
  rest: `SELECT format('CREATE OPERATOR %s.%s (FUNCTION = %s, %sRIGHTARG = %s)', oprnamespace::regnamespace, oprname,
      oprcode, 'LEFTARG = ' || nullif(oprleft, 0)::regtype::text || ', ', oprright::regtype) FROM ${membersIn('pg_operator')}
    UNION ALL SELECT format('CREATE CAST (%s AS %s) WITH INOUT%s', castsource::regtype, casttarget::regtype,
      CASE castcontext WHEN 'i' THEN ' AS IMPLICIT' WHEN 'a' THEN ' AS ASSIGNMENT' END)
      FROM ${membersIn('pg_cast')} AND castsource <> casttarget AND castmethod <> 'f'
    UNION ALL SELECT format('CREATE CAST (%s AS %s) WITH FUNCTION %s%s', castsource::regtype, casttarget::regtype,
      castfunc::regprocedure, CASE castcontext WHEN 'i' THEN ' AS IMPLICIT' WHEN 'a' THEN ' AS ASSIGNMENT' END)
      FROM ${membersIn('pg_cast')} AND castsource <> casttarget AND castmethod = 'f'
    UNION ALL SELECT format('CREATE SEQUENCE %s', oid::regclass) FROM ${membersIn('pg_class')} AND relkind = 'S'`,
  names: `SELECT DISTINCT coalesce(p.proname, object_names[CASE WHEN type LIKE 'operator %' THEN 3 ELSE cardinality(object_names) END]),
      coalesce(${PLAIN_ROUTINE}, type IN ('type', 'table', 'view', 'schema', 'sequence'))
    FROM (${MEMBERS}) m LEFT JOIN pg_proc p ON (p.tableoid, p.oid) = (classid, objid),
      pg_identify_object_as_address(classid, objid, 0) WHERE type NOT IN ('cast', 'operator')`,
};

function namesPattern(rows: readonly Row[]): RegExp {
  const names = rows.map(([name]) => (name ?? '').replace(/^.*\.|"/g, ''));
  return new RegExp(`^(${anyOf(names).source})$`, 'i');
}

/** Undefined if the target has not installed the extension. */
export async function readDefinition(target: Session, extension: string): Promise<ExtensionDefinition | undefined> {
  const [homes = [], schemas = [], typesAndTables = [], routines = [], aggregates = [], rest = [], names = []] =
    await target.read(Object.values(QUERIES).map((text) => ({ text, values: [extension] })));
  const home = homes[0]?.[0];
  if (!home) return undefined;
  // The server prints no schema for pg_catalog, and the history may create the extension in another schema.
  const inHome = new RegExp(`(?<![\\w"])${anyOf([home]).source}\\.`, 'g');
  const moved = (sql?: string | null): string =>
    home === 'pg_catalog' ? (sql ?? '') : (sql ?? '').replace(inHome, `${OWN_SCHEMA}.`);
  return {
    members: [
      ...schemas.map(([name]) => schema(name ?? '')),
      ...typesAndTables.map(([, kind, name, detail]) => {
        if (kind === 'base') return createTypeSql(moved(name), detail === 'true');
        return kind === 'table' ? createTableSql(moved(name), moved(detail)) : moved(detail);
      }),
      ...routines.map(([signature, result, volatility]) =>
        createFunctionSql(extension, moved(signature), result ? moved(result) : null, volatility ?? ''),
      ),
      ...aggregates.map(([name, types, result]) => aggregate(extension, moved(name), moved(types), moved(result))),
      ...rest.map(([sql]) => moved(sql)),
    ],
    names: namesPattern(names),
    withoutStandIn: namesPattern(names.filter(([, hasStandIn]) => hasStandIn !== 't')),
  };
}
