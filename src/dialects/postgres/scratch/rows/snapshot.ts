import type { Query, Row } from '../../../dialect.js';
import { RowsUntested, type RowDifference, type RowSnapshot } from '../../../rows.js';
import { FIXED_OUTPUT } from '../../catalog/sql.js';
import { listed, modelNameSql, type RowsAccess } from './access.js';
import { compareRows } from './compare.js';

interface Table {
  oid: string;
  name: string;
  /** What follows FROM. */
  from: string;
  /** The partitioned tables that it is part of. */
  ancestors: string[];
  columns: { number: number; name: string; isKey: boolean }[];
}

/** Only a history that inserts reference data makes a table this large. */
const MOST_ROWS = 200_000;

const TABLES = `SELECT json_build_object('oid', c.oid::text, 'name', ${modelNameSql('c.oid')},
    'from', CASE relkind WHEN 'r' THEN 'ONLY ' ELSE '' END || c.oid::regclass::text,
    'ancestors', ARRAY(SELECT relid::oid::text FROM pg_partition_ancestors(c.oid) WHERE relid <> c.oid),
    'columns', ARRAY(SELECT json_build_object('number', attnum, 'name', quote_ident(attname),
        'isKey', EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisprimary AND attnum = ANY (indkey)))
      FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum))
  FROM pg_class c WHERE c.oid >= 16384 AND relkind IN ('r', 'p')
    AND (${modelNameSql('c.oid')} IN ${listed(1)} OR c.oid::text IN ${listed(2)}) ORDER BY c.oid`;

async function readTables({ read }: RowsAccess, names: readonly string[], oids: readonly string[]): Promise<Table[]> {
  const [rows = []] = await read([{ text: TABLES, values: [JSON.stringify(names), JSON.stringify(oids)] }]);
  return rows.map(([json]) => JSON.parse(json ?? '') as Table);
}

/** A long value is read as its hash. Row security must fail rather than hide a row. */
async function readValues({ read }: RowsAccess, tables: readonly Table[]): Promise<Row[][]> {
  const valueOf = (column: string): string =>
    `CASE WHEN octet_length(t.${column}::text) > 40 THEN md5(t.${column}::text) ELSE t.${column}::text END`;
  const queries = tables.map(({ from, columns }): Query => ({
    text: `SELECT ${columns.map(({ name }) => valueOf(name)).join()} FROM ${from} t LIMIT ${MOST_ROWS + 1}`,
  }));
  const values = (await read([{ text: FIXED_OUTPUT }, { text: 'SET LOCAL row_security = off' }, ...queries])).slice(2);
  const large = tables.find((_, index) => (values[index]?.length ?? 0) > MOST_ROWS);
  if (large) throw new RowsUntested(`${large.name} has too many rows to compare`);
  return values;
}

function differencesOf(
  was: Table,
  before: readonly Row[],
  now: { table: Table; rows: readonly Row[]; byNumber: boolean },
  ignoreDropped: boolean,
): RowDifference[] {
  const columns = was.columns.map((column, at) => {
    const same = now.byNumber ? now.table.columns.findIndex(({ number }) => number === column.number) : -1;
    return { ...column, at, atNow: same >= 0 ? same : now.table.columns.findIndex(({ name }) => name === column.name) };
  });
  const compared = ignoreDropped ? columns.filter(({ atNow }) => atNow >= 0) : columns;
  const found = compareRows(
    compared,
    before.map((row) => compared.map(({ at }) => row[at] ?? null)),
    now.rows.map((row) => compared.map(({ atNow }) => row[atNow] ?? null)),
  );
  return found.map((difference) => ({ table: was.name, ...difference }));
}

/** The rows of a partition count for its table, so a row that only moves between partitions is kept. */
export async function takeSnapshot(access: RowsAccess, names: readonly string[]): Promise<RowSnapshot> {
  const all = await readTables(access, names, []);
  const tables = all.filter(({ ancestors }) => !all.some(({ oid }) => ancestors.includes(oid)));
  const values = await readValues(access, tables);
  const taken = tables.map((table, index) => ({ table, rows: values[index] ?? [] }));
  const emptyColumns = taken.flatMap(({ table, rows }) =>
    table.columns.filter((_, at) => rows.every((row) => row[at] === null)).map(({ name }) => `${table.name}.${name}`),
  );
  return {
    counts: new Map(taken.map(({ table, rows }) => [table.name, rows.length])),
    emptyColumns: new Set(emptyColumns),
    async differences({ followRenames = false, ignoreDropped = false } = {}) {
      const oids = followRenames ? tables.map(({ oid }) => oid) : [];
      const current = await readTables(
        access,
        tables.map(({ name }) => name),
        oids,
      );
      const currentValues = await readValues(access, current);
      return taken.flatMap(({ table: was, rows }): RowDifference[] => {
        const same = followRenames ? current.find(({ oid }) => oid === was.oid) : undefined;
        const table = same ?? current.find(({ name }) => name === was.name);
        if (table) {
          const now = { table, rows: currentValues[current.indexOf(table)] ?? [], byNumber: table === same };
          return differencesOf(was, rows, now, ignoreDropped);
        }
        return ignoreDropped || rows.length === 0
          ? []
          : [{ table: was.name, columns: [], rows: rows.length, kind: 'removed' }];
      });
    },
  };
}
