import type { TableSize } from '../../../core/table-size.js';
import type { LedgerPlace, Session } from '../../dialect.js';
import { shortName } from './names.js';
import { FIXED_OUTPUT } from './sql.js';

// A partitioned table is the sum of its partitions. A table that was never analysed has no estimate.
// The live count has rows twice if their session analysed them before it reported them. So the pages limit it, and on
// a single page exactly twice the analysed number is taken for that.
const SIZES = `SELECT t.oid::regclass, sum(pg_total_relation_size(c.oid)), sum(CASE WHEN pg_relation_size(c.oid) = 0 THEN 0
    ELSE nullif(greatest(c.reltuples::bigint, 0, CASE
      WHEN c.reltuples > 0 AND c.relpages > 1 THEN least(pg_stat_get_live_tuples(c.oid),
        (c.reltuples::float8 / c.relpages * pg_relation_size(c.oid) / current_setting('block_size')::int)::bigint)
      ELSE nullif(pg_stat_get_live_tuples(c.oid), 2 * c.reltuples::bigint) END), 0) END),
    bool_or(pg_relation_size(nullif(c.reltoastrelid, 0)) > 0)
  FROM pg_class t, LATERAL (SELECT t.oid UNION SELECT relid FROM pg_partition_tree(t.oid)) AS tree(member)
    JOIN pg_class c ON c.oid = member
  WHERE t.relkind IN ('r', 'p', 'm') AND (c.relkind <> 'p' OR NOT c.relhassubclass)
    AND regexp_replace(t.oid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))
  GROUP BY 1`;

export async function readSizes(read: Session['read'], tables: string[]): Promise<Map<string, TableSize>> {
  const [, rows = []] = await read([{ text: FIXED_OUTPUT }, { text: SIZES, values: [JSON.stringify(tables)] }]);
  return new Map(
    rows.map(([name, bytes, count, isToasted]) => [
      shortName(name ?? ''),
      { rows: count ? Number(count) : null, bytes: Number(bytes), ...(isToasted === 't' && { hasLongValues: true }) },
    ]),
  );
}

const NAMESAKES = `SELECT own.oid::regclass, other.oid::regclass, nspname
  FROM pg_class own JOIN pg_class other USING (relname, relkind) JOIN pg_namespace n ON n.oid = other.relnamespace
  WHERE own.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = $2)
    AND regexp_replace(own.oid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))
    AND nspname IN (SELECT json_array_elements_text($3)) ORDER BY 3`;

function isLarger(size: TableSize, than: TableSize): boolean {
  if ((size.rows === 0) !== (than.rows === 0)) return than.rows === 0;
  return ((size.bytes ?? 0) - (than.bytes ?? 0) || (size.rows ?? 0) - (than.rows ?? 0)) > 0;
}

/** One tenant is rehearsed for all that are alike, so each of its tables counts with the largest size in any of them. */
export async function readLargestSizes(
  read: Session['read'],
  tables: string[],
  { scope, alike = [] }: LedgerPlace,
): Promise<Map<string, TableSize>> {
  const largest = await readSizes(read, tables);
  if (scope === undefined || alike.length === 0) return largest;
  const values = [JSON.stringify(tables), scope, JSON.stringify(alike)];
  const [, rows = []] = await read([{ text: FIXED_OUTPUT }, { text: NAMESAKES, values }]);
  const namesakes = rows.map(([own, other, tenant]) => ({
    own: shortName(own ?? ''),
    other: shortName(other ?? ''),
    tenant: tenant ?? '',
  }));
  const sizes = await readSizes(
    read,
    namesakes.map(({ other }) => other),
  );
  for (const { own, other, tenant } of namesakes) {
    const [size, known] = [sizes.get(other), largest.get(own)];
    if (size && known && isLarger(size, known)) largest.set(own, { ...size, tenant });
  }
  return largest;
}

const CHANGED = `SELECT relid::regclass FROM pg_stat_all_tables WHERE n_tup_upd + n_tup_del > 0
  AND regexp_replace(relid::regclass::text, '^public[.]', '') IN (SELECT json_array_elements_text($1))`;

export async function readChangedTables(read: Session['read'], tables: string[]): Promise<string[]> {
  const [, rows = []] = await read([{ text: FIXED_OUTPUT }, { text: CHANGED, values: [JSON.stringify(tables)] }]);
  return rows.map(([name]) => shortName(name ?? ''));
}
