import { databaseSources } from './database-objects.js';
import { routineSources } from './routines.js';
import { SCOPE_OBJECTS } from './scope.js';
import { idOf, queryOf, type Source } from './sql.js';
import { tableSources } from './tables.js';
import { typeSources } from './types.js';

export interface CatalogQuery {
  text: string;
  needs: string | undefined;
  attributes: string[];
}

function scoped({ from, scope, ...source }: Source): Source[] {
  if (scope === undefined) return [];
  // Users made everything in the schema, and the test of the oid could make the planner scan a whole index.
  const rows = from.replace(/[\w.:]+ >= 16384/g, 'true');
  return [{ ...source, from: `${rows} ${/\bWHERE\b/.test(rows) ? 'AND' : 'WHERE'} ${scope}` }];
}

/** Objects come before the sources that add to them, and constraints before indexes. */
export function catalogQueries(version: number, isScoped: boolean = false): CatalogQuery[] {
  return [databaseSources, typeSources, tableSources, routineSources]
    .flatMap((sources): Source[] => sources(version))
    .flatMap((source) => (isScoped ? scoped(source) : source))
    .map((source) => ({ text: queryOf(source), needs: source.needs, attributes: Object.keys(source.attributes) }));
}

/** Where the plain test, an oid that is not the server's own, does not fit. */
const USER_ROWS: Record<string, string> = {
  pg_aggregate: `${idOf('pg_proc', 'aggfnoid::oid')} FROM pg_aggregate WHERE aggfnoid::oid >= 16384`,
  'composite types': `${idOf('pg_type', 'reltype')} FROM pg_class WHERE oid >= 16384 AND relkind = 'c'`,
  'base types': `${idOf('pg_type', 'oid')} FROM pg_type WHERE oid >= 16384 AND typtype = 'b' AND typcategory <> 'A'`,
  'range types': `${idOf('pg_type', 'rngtypid')} FROM pg_range WHERE rngtypid >= 16384`,
  domains: `${idOf('pg_type', 'oid')} FROM pg_type WHERE oid >= 16384 AND typtype = 'd'`,
};

/** Gives the name of the catalog and the id for each row that a user or an extension made in one of them. */
export function userRowsQuery(catalogs: readonly string[]): string {
  const rows = (catalog: string): string =>
    USER_ROWS[catalog] ?? `${idOf(catalog, 'oid')} FROM ${catalog} WHERE oid >= 16384`;
  return catalogs.map((catalog) => `SELECT '${catalog}', ${rows(catalog)}`).join(' UNION ALL ') || 'SELECT WHERE false';
}

const ANNOTATED = `concat_ws('/', classoid, objoid, nullif(objsubid, 0))`;

/** Gives an id, an attribute and its value. 2200 is the public schema. */
export const ANNOTATIONS = `SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid >= 16384 AND classoid <> 'pg_extension'::regclass
  UNION ALL SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid = 2200 AND classoid = 'pg_namespace'::regclass AND description <> 'standard public schema'
  UNION ALL SELECT ${ANNOTATED}, 'security label for ' || provider, label FROM pg_seclabel`;

export const SCOPE_ANNOTATIONS = `SELECT ${ANNOTATED}, 'comment', description FROM pg_description
    WHERE objoid = ANY (${SCOPE_OBJECTS}) AND classoid <> 'pg_extension'::regclass AND description <> 'standard public schema'
  UNION ALL SELECT ${ANNOTATED}, 'security label for ' || provider, label FROM pg_seclabel`;

/** Gives an id and, if the object only depends on an extension, its name. The others come with an extension or a range. */
export const EXTENSION_MEMBERS = `SELECT concat(classid, '/', objid),
    CASE deptype WHEN 'x' THEN (pg_identify_object(refclassid, refobjid, 0)).name END
  FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND deptype IN ('e', 'x')
  UNION ALL SELECT concat(classid, '/', objid), NULL FROM pg_depend WHERE classid = 'pg_cast'::regclass AND deptype = 'i'`;
