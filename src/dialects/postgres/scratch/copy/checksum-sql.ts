/** A table, with its columns as quoted names. */
export interface ChecksumTable {
  oid: string;
  /** As in the schema model. */
  name: string;
  /** What follows FROM. */
  from: string;
  columns: { number: number; name: string; isKey: boolean }[];
}

/** A column that had a checksum and still exists. `place` is that of its checksum in the stored array. */
export interface SharedColumn {
  place: number;
  now: string;
  isKey: boolean;
}

// The key is the primary key, or else a unique index on columns without NULLs. A partition's rows count for its table.
export const TABLES_TO_CHECKSUM: string = `SELECT json_build_object('oid', c.oid::text, 'name', c.oid::regclass::text,
    'from', CASE relkind WHEN 'r' THEN 'ONLY ' ELSE '' END || c.oid::regclass::text,
    'columns', (SELECT coalesce(json_agg(json_build_object('number', attnum, 'name', quote_ident(attname),
        'isKey', coalesce(attnum = ANY (key), false)) ORDER BY attnum), '[]')
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)),
    ARRAY(SELECT c.oid UNION SELECT relid::oid FROM pg_partition_tree(c.oid)), relispartition
  FROM pg_class c LEFT JOIN LATERAL (SELECT indkey::int2[] FROM pg_index
    WHERE indrelid = c.oid AND indisunique AND indisvalid AND indpred IS NULL AND indexprs IS NULL
      AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attnum = ANY (indkey) AND NOT attnotnull)
    ORDER BY indisprimary DESC, indexrelid LIMIT 1) k (key) ON true
  WHERE c.oid >= 16384 AND relkind IN ('r', 'p') AND relpersistence <> 't' ORDER BY c.oid`;

/** 64 bits for each value, and 0 for NULL. */
const hashOf = (column: string): string => `coalesce(hashtextextended(${column}::text COLLATE "C", 0), 0)`;

/** One checksum of several, in which their order counts. */
const combined = (hashes: readonly string[]): string =>
  hashes.length === 1 ? (hashes[0] ?? '') : `hash_array_extended(ARRAY[${hashes.join(', ')}]::int8[], 0)`;

export function storeSql(store: string, { from, columns }: ChecksumTable): string {
  const hashes = columns.map(({ name }) => hashOf(`t.${name}`));
  return `CREATE TEMP TABLE ${store} AS SELECT ARRAY[${hashes.join(', ')}]::int8[] AS hashes FROM ${from} t`;
}

/** The rows of both moments, as relations with the columns c0, c1 and so on. */
function sides(store: string, from: string, shared: readonly SharedColumn[]): [before: string, after: string] {
  const select = (hashes: string[], source: string): string =>
    `(SELECT ${['true AS found', ...hashes.map((hash, index) => `${hash} AS c${index}`)].join(', ')} FROM ${source} OFFSET 0)`;
  return [
    select(
      shared.map(({ place }) => `hashes[${place}]`),
      store,
    ),
    select(
      shared.map(({ now }) => hashOf(`t.${now}`)),
      `${from} t`,
    ),
  ];
}

const columnsOf = (shared: readonly SharedColumn[], side: string): string[] =>
  shared.map((_, index) => `${side}.c${index}`);

/** For each side: the number of rows, a sum over whole rows, and a sum for each column. No sum depends on the rows' order. */
export function sumsSql(store: string, from: string, shared: readonly SharedColumn[]): string[] {
  // The hash of an array is linear in its items, so without a second hash the sum would miss values that change rows.
  const sums = [`hashint8extended(${combined(columnsOf(shared, 's'))}, 0)`, ...columnsOf(shared, 's')].map(
    (hash) => `sum(${hash})`,
  );
  return sides(store, from, shared).map((side) => `SELECT count(*), ${sums.join(', ')} FROM ${side} s`);
}

/** Pairs rows by their key. Gives how many are gone, and how many changed in each column. */
export function byKeySql(store: string, from: string, shared: readonly SharedColumn[]): string {
  const [before, after] = sides(store, from, shared);
  const same = shared.flatMap(({ isKey }, index) => (isKey ? `b.c${index} = a.c${index}` : []));
  const differs = shared.map((_, index) => `b.c${index} <> a.c${index}`);
  const counts = ['a.found IS NULL', ...differs].map((test) => `count(*) FILTER (WHERE ${test})`);
  return `SELECT ${counts.join(', ')} FROM ${before} b LEFT JOIN ${after} a ON ${same.join(' AND ')}`;
}

/** Without a key: how many of the earlier rows have no equal row now. */
export function unmatchedSql(store: string, from: string, shared: readonly SharedColumn[]): string {
  const rows = sides(store, from, shared).map(
    (side, index) => `SELECT ${combined(columnsOf(shared, 's'))}, ${index === 0 ? 1 : -1} FROM ${side} s`,
  );
  return `SELECT coalesce(sum(n), 0) FROM (SELECT sum(n) AS n FROM (${rows.join(' UNION ALL ')}) r (hash, n) GROUP BY hash) g WHERE n > 0`;
}

/** For each column of a table that takes its values from a sequence, a query for whether the next value may be taken. */
export const SEQUENCE_CHECKS: string = `SELECT attrelid::regclass, quote_ident(attname),
    format('SELECT EXISTS (SELECT FROM %s t, %s s WHERE t.%I >= s.last_value + s.is_called::int)', attrelid::regclass, seqrelid::regclass, attname)
  FROM pg_attribute JOIN pg_sequence ON seqincrement > 0 AND seqrelid IN (
      SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'i' AND refobjid = attrelid AND refobjsubid = attnum
      UNION SELECT refobjid FROM pg_depend JOIN pg_attrdef d ON classid = d.tableoid AND objid = d.oid WHERE adrelid = attrelid AND adnum = attnum)
  WHERE attrelid::regclass::text IN (SELECT json_array_elements_text($1)) AND atttypid = ANY ('{int2, int4, int8}'::regtype[])
    AND EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisunique AND indnkeyatts = 1 AND indkey[0] = attnum)`;

export const MATERIALIZED_VIEWS: string = `SELECT oid::regclass, relispopulated FROM pg_class WHERE relkind = 'm'`;
