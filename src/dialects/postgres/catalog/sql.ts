/**
 * The parts from which the catalog queries are built. They read pg_catalog alone, which looks the same to every role.
 * Objects that come with the server have oids below 16384.
 */

export interface Source {
  /** SQL that gives the id of the row. Comments, details and extension members are matched by it. */
  id: string;
  from: string;
  /** The condition that a row belongs to the project's one schema. Without it, no row does. */
  scope?: string;
  /** A catalog that is often unused. The query is skipped unless it has a row that no extension made. */
  needs?: string;
  /** SQL for each value. NULL leaves the attribute out. */
  attributes: Record<string, string>;
}

/** A source without a kind and a name adds its attributes to the objects of other sources. */
export interface ObjectSource extends Source {
  kind: string;
  name: string;
  parent?: string;
  /** A column's number. */
  number?: string;
  /** The id of the index that belongs to a constraint. */
  index?: string;
  owner?: string;
  /** The column with the grants, and the grants that such an object starts with. */
  acl?: [column: string, defaults: string];
}

/** An option of a foreign object whose value is never read. The pattern is valid in SQL and in JavaScript. */
export const SECRET_OPTION =
  '^[^=]*(password|passwd|pwd|passphrase|secret|token|credential|(api|access|private|account|sa)_?key)|://[^/]*:[^/]*@|(password|pwd) *=';

export const idOf = (catalog: string, oid: string): string => `concat('${catalog}'::regclass::oid, '/', ${oid})`;
export const columnId = (relation: string, number: string): string =>
  `concat('pg_class'::regclass::oid, '/', ${relation}, '/', ${number})`;
export const when = (condition: string, value: string): string => `CASE WHEN ${condition} THEN ${value} END`;
export const on = (condition: string): string => when(condition, `''`);
export const joinedRows = (select: string): string => `nullif(array_to_string(ARRAY(${select}), ', '), '')`;
export const routineSignature = (oid: string): string => `nullif(${oid}::oid, 0)::regprocedure::text`;
export const operator = (oid: string): string => `nullif(${oid}, 0)::regoperator::text`;
export const type = (oid: string): string => `nullif(${oid}, 0)::regtype::text`;

/** Unlike a subquery, this takes no time to plan. */
export const identitySql = (catalog: string, oid: string): string =>
  `(pg_identify_object('${catalog}'::regclass, nullif(${oid}, 0), 0)).identity`;

/** A column that only some versions of the server have. */
export const ifPresent = (row: string, column: string): string => `(to_jsonb(${row}) ->> '${column}')`;

/** `name = value` for each value that is not NULL. */
export const settings = (values: Record<string, string>): string =>
  `nullif(concat_ws(', ', ${Object.entries(values)
    .map(([name, value]) => `'${name} = ' || (${value})::text`)
    .join(', ')}), '')`;

export const options = (column: string): string =>
  when(`${column} IS NOT NULL`, joinedRows(`SELECT unnest(${column}) ORDER BY 1`));

export const foreignOptions = (column: string): string =>
  joinedRows(`SELECT CASE WHEN setting ~* '${SECRET_OPTION}' THEN split_part(setting, '=', 1) ELSE setting END
    FROM unnest(${column}) setting ORDER BY 1`);

/** `letter` is how acldefault knows the kind of object. */
export const ownedBy = (owner: string, acl: string, letter: string): Pick<ObjectSource, 'owner' | 'acl'> => ({
  owner,
  acl: [acl, `acldefault('${letter}', ${owner})`],
});

export const FIXED_COLUMNS = 9;

/** Gives id, kind, name, parent, number, index, grants, default grants and owner, then the attributes. */
export function queryOf(source: Source & Partial<ObjectSource>): string {
  const { id, kind, name, parent, number, index, acl, owner, attributes, from } = source;
  const grants = acl
    ? [`to_json(${acl[0]})`, when(`${acl[0]} IS NOT NULL`, `to_json(${acl[1]})`)]
    : [undefined, undefined];
  const fixed = [id, kind, name, parent, number, index, ...grants, owner && `pg_get_userbyid(${owner})`];
  return `SELECT ${[...fixed.map((sql) => sql ?? 'NULL'), ...Object.values(attributes)].join(', ')} FROM ${from}`;
}

/**
 * Fixes every setting that changes how a definition is printed, and gives up on a table that is locked for long.
 * Weighing a merge join costs index lookups, which take longer than these queries gain from it.
 */
export const FIXED_OUTPUT = `SELECT set_config(name, value, true) FROM (VALUES ('DateStyle', 'ISO'), ('TimeZone', 'UTC'),
  ('IntervalStyle', 'postgres'), ('extra_float_digits', '1'), ('bytea_output', 'hex'), ('lc_monetary', 'C'),
  ('quote_all_identifiers', 'off'), ('standard_conforming_strings', 'on'), ('lock_timeout', '10s'),
  ('jit', 'off'), ('enable_mergejoin', 'off')) AS s(name, value)`;
