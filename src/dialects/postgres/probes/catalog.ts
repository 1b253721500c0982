import { shortName } from '../catalog/names.js';
import type { LimitedReader } from './reader.js';

export interface TargetTable {
  id: string;
  /** As in the schema model. */
  name: string;
  /** Quoted and qualified. */
  sql: string;
  schema: string;
  kind: string;
  /** Its id, and those of its partitions and children at any depth. */
  tree: string[];
  ancestors: string[];
  columns: {
    name: string;
    type: string;
    typeText: string;
    collation: string | null;
    notNull: boolean;
    generated: boolean;
  }[];
  /** Set on a table that the plan creates. */
  isNew?: boolean;
  hasForeignPart?: boolean;
  rowSecurity?: boolean;
  partitionKey?: string | null;
  defaultPartition?: string | null;
}

/** For a domain, this describes the type that it is based on. */
export interface Type {
  /** Quoted and qualified, with no length or precision. */
  sql: string;
  /** As format_type prints it. */
  text: string;
  /** For an array, the name of its elements' type. */
  name: string;
  isArray: boolean;
  isDomain: boolean;
  /** Whether only built-in code reads, compares and casts it. */
  isSafe: boolean;
  labels: string[] | null;
  /** Its own id, its base type's and its elements'. */
  ids: string[];
}

export interface StoredConstraint {
  name: string;
  /** A statement that would add it. */
  sql: string;
  valid: boolean;
  columns: string[];
}

/** What initdb created has a lower id. */
export const FIRST_USER_ID = 16384;

const NAMED = {
  table: 'SELECT oid, relname, relnamespace FROM pg_class',
  type: 'SELECT oid, typname, typnamespace FROM pg_type',
  collation: 'SELECT oid, collname, collnamespace FROM pg_collation',
};

const TABLE = `WITH RECURSIVE
    tree (id) AS (SELECT $1::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = id),
    up (id) AS (SELECT $1::oid UNION SELECT inhparent FROM pg_inherits JOIN up ON inhrelid = id)
  SELECT c.oid AS id, format('%s.%I', relnamespace::regnamespace, relname) AS sql, (SELECT nspname FROM pg_namespace WHERE oid = relnamespace) AS schema,
    relkind AS kind, ARRAY(SELECT id FROM tree) AS tree, ARRAY(SELECT id FROM up WHERE id <> c.oid) AS ancestors,
    EXISTS (SELECT FROM tree JOIN pg_class part ON part.oid = id WHERE part.relkind = 'f') AS "hasForeignPart",
    row_security_active(c.oid) AS "rowSecurity", pg_get_partkeydef(c.oid) AS "partitionKey",
    (SELECT nullif(partdefid, 0) FROM pg_partitioned_table WHERE partrelid = c.oid) AS "defaultPartition",
    ARRAY(SELECT json_build_object('name', attname, 'type', atttypid, 'typeText', format_type(atttypid, atttypmod),
        'collation', nullif(attcollation, 0)::regcollation, 'notNull', attnotnull, 'generated', attgenerated <> '')
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns
  FROM pg_class c WHERE c.oid = $1`;

const TYPE = `WITH RECURSIVE chain (id) AS (SELECT $1::oid UNION SELECT typbasetype FROM pg_type JOIN chain ON oid = id)
  SELECT format('%s.%I', e.typnamespace::regnamespace, e.typname) || CASE WHEN e.oid <> t.oid THEN '[]' ELSE '' END AS sql,
    format_type(t.oid, NULL) AS text, e.typname AS name, e.oid <> t.oid AS "isArray", t.oid <> $1 AS "isDomain",
    ARRAY[$1, t.oid, e.oid] AS ids,
    CASE WHEN e.typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = e.oid) END AS labels,
    CASE WHEN e.typtype = 'e' THEN NOT EXISTS (SELECT FROM pg_cast
        WHERE castfunc >= ${FIRST_USER_ID} AND ARRAY[castsource, casttarget] && ARRAY[t.oid, e.oid, e.typarray])
      ELSE e.oid < ${FIRST_USER_ID} AND e.typtype IN ('b', 'r', 'm') AND e.typname !~ '^(reg|pg_|aclitem|xml)' END AS "isSafe"
  FROM chain JOIN pg_type t ON t.oid = id AND t.typtype <> 'd'
    JOIN pg_type e ON e.oid = CASE WHEN t.typcategory = 'A' THEN t.typelem ELSE t.oid END`;

// Casts and default operator classes apply whatever the search path is.
const OVERRIDES = `SELECT 'the user-defined cast from ' || castsource::regtype::text || ' to ' || casttarget::regtype::text AS name FROM pg_cast
    WHERE castfunc >= ${FIRST_USER_ID} AND greatest(castsource, casttarget) < ${FIRST_USER_ID}
  UNION ALL SELECT 'the operator class ' || opcname FROM pg_opclass c JOIN pg_am am ON am.oid = opcmethod JOIN pg_type t ON t.oid = opcintype
    WHERE c.oid >= ${FIRST_USER_ID} AND opcdefault AND amname IN ('btree', 'hash') AND (t.oid < ${FIRST_USER_ID} OR typtype = 'e')`;

const CONSTRAINTS = `SELECT conname AS name, 'ALTER TABLE t ADD ' || pg_get_constraintdef(oid) AS sql, convalidated AS valid,
      ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = ANY (conkey)) AS columns
    FROM pg_constraint c WHERE $1 IN (conrelid, contypid) AND contype IN ('c', 'f', 'n')
      AND NOT EXISTS (SELECT FROM pg_constraint parent WHERE parent.oid = c.conparentid AND parent.conrelid = c.conrelid)
  UNION ALL SELECT relname, pg_get_indexdef(indexrelid), indisvalid,
      ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = indrelid AND (attnum = ANY (indkey) OR attnum IN (
        SELECT refobjsubid FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = indexrelid AND refobjid = indrelid)))
    FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = $1 AND indisunique`;

const DOMAIN_COLUMNS = `WITH RECURSIVE domains (id) AS (SELECT $1::oid UNION SELECT oid FROM pg_type JOIN domains ON typbasetype = id)
  SELECT attrelid AS "table", attname AS "column" FROM pg_attribute JOIN domains ON atttypid = id JOIN pg_class c ON c.oid = attrelid
  WHERE relkind IN ('r', 'm', 'p') AND NOT relispartition AND relpersistence <> 't' AND NOT attisdropped ORDER BY relname, attnum`;

// A write reaches partitions, children, and the tables whose foreign keys cascade. Any of them may run code.
const WRITE = `WITH RECURSIVE reached (id, cascaded) AS (SELECT $1::oid, false UNION
    SELECT child, cascaded OR by_key FROM reached JOIN (SELECT inhparent, inhrelid, false FROM pg_inherits UNION ALL
      SELECT confrelid, conrelid, true FROM pg_constraint WHERE contype = 'f' AND $2 <> 'insert' AND ($2 = 'truncate'
        OR confdeltype NOT IN ('a', 'r') AND $2 <> 'update' OR confupdtype NOT IN ('a', 'r'))
    ) edge (parent, child, by_key) ON parent = id)
  SELECT id, cascaded, relkind NOT IN ('r', 'p') OR relhasrules
    OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = id AND NOT tgisinternal)
    OR EXISTS (SELECT FROM pg_attrdef a JOIN pg_depend ON classid = 'pg_attrdef'::regclass AND objid = a.oid
      JOIN pg_proc p ON refclassid = 'pg_proc'::regclass AND p.oid = refobjid JOIN pg_language l ON l.oid = prolang
      WHERE adrelid = id AND provolatile = 'v' AND lanname <> 'c') AS "runsCode"
  FROM reached JOIN pg_class ON oid = id`;

// Only a volatile function may write. The built-in ones that run a query of the caller's are named.
const MAY_WRITE = `SELECT FROM pg_proc WHERE proname = $1 AND provolatile = 'v' AND proname !~ '^(gen_random_|uuid_generate_)'
  AND (oid >= ${FIRST_USER_ID} OR proname ~ '_to_xml|^ts_(stat|rewrite)$')`;

// The later of two values counts. The connected role's own defaults hide the server's, and are not the deploying role's.
const SETTINGS = `SELECT lower(name) AS name, value FROM (
    SELECT name, CASE WHEN source IN ('user', 'database user') THEN boot_val ELSE reset_val END,
      CASE source WHEN 'client' THEN 5 ELSE 0 END FROM pg_settings
    UNION ALL SELECT split_part(item, '=', 1), substr(item, strpos(item, '=') + 1), 1 + (setdatabase <> 0)::int + 2 * (setrole <> 0)::int
      FROM pg_db_role_setting, unnest(setconfig) item
      WHERE setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database()))
        AND setrole IN (0, (SELECT oid FROM pg_roles WHERE rolname = $1))
  ) s (name, value, rank) WHERE lower(name) IN (SELECT json_array_elements_text($2)) ORDER BY rank`;

/** What the target's catalog says, before the plan. Names are looked up by joins, which needs no right on a schema. */
export class TargetCatalog {
  readonly #answers = new Map<string, Promise<unknown[]>>();

  constructor(readonly reader: LimitedReader) {}

  ask<T>(text: string, ...values: string[]): Promise<T[]> {
    const key = JSON.stringify([text, values]);
    if (!this.#answers.has(key)) this.#answers.set(key, this.reader.objects(text, ...values));
    return this.#answers.get(key) as Promise<T[]>;
  }

  /** The objects of that name, by schema. */
  async named(kind: keyof typeof NAMED, name: string): Promise<Map<string, string>> {
    const text = `SELECT nspname, id FROM (${NAMED[kind]}) o (id, name, schema) JOIN pg_namespace n ON n.oid = schema WHERE name = $1`;
    return new Map((await this.ask<{ nspname: string; id: string }>(text, name)).map((row) => [row.nspname, row.id]));
  }

  async schemasUsableBy(role: string): Promise<string[]> {
    const text = `SELECT nspname FROM pg_namespace n
      WHERE coalesce(has_schema_privilege((SELECT oid FROM pg_roles WHERE rolname = $1), n.oid, 'USAGE'), true)`;
    return (await this.ask<{ nspname: string }>(text, role)).map(({ nspname }) => nspname);
  }

  async table(id: string): Promise<TargetTable> {
    const [table] = (await this.ask(TABLE, id)) as [TargetTable];
    return { ...table, name: shortName(table.sql) };
  }

  async type(id: string): Promise<Type> {
    return ((await this.ask(TYPE, id)) as [Type])[0];
  }

  /** User code that a query on built-in types could reach. */
  async override(): Promise<string | undefined> {
    return (await this.ask<{ name: string }>(OVERRIDES))[0]?.name;
  }

  /** Those of a table or a domain, with the table's unique indexes. */
  constraints(id: string): Promise<StoredConstraint[]> {
    return this.ask(CONSTRAINTS, id);
  }

  domainColumns(id: string): Promise<{ table: string; column: string }[]> {
    return this.ask(DOMAIN_COLUMNS, id);
  }

  reachedByWrite(id: string, verb: string): Promise<{ id: string; cascaded: boolean; runsCode: boolean }[]> {
    return this.ask(WRITE, id, verb);
  }

  async mayWrite(routine: string): Promise<boolean> {
    return (await this.ask(MAY_WRITE, routine)).length > 0;
  }

  async settingsOf(login: string, names: readonly string[]): Promise<Record<string, string>> {
    const rows = await this.ask<{ name: string; value: string }>(SETTINGS, login, JSON.stringify(names));
    return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  }
}
