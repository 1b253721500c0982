import type { DeleteStmt, Node, SubLink, UpdateStmt } from 'libpg-query';
import type { Finding } from '../../../../core/hazard.js';
import type { Query } from '../../../dialect.js';
import type { RowEffect } from '../../../rows.js';
import { nodesOf, parseTrees } from '../parser.js';
import { listed, mayRunCode, modelNameSql, routinesQuery, withBodies, wordsOf, type RowsAccess } from './access.js';
import { assignmentsOf, digestQueries, unchangedBetween } from './assignments.js';

const NAME = String.raw`(?:ONLY\s+)?((?:"[^"]+"|[\w%$]+|\.)+)`;
/** The groups are the table of an UPDATE, of a statement that deletes, and of the others. */
const WRITES = new RegExp(
  String.raw`\b(?:UPDATE\s+${NAME}\s+(?:\w+\s+){0,2}SET\b|(?:DELETE\s+FROM|MERGE\s+INTO(?=[^;]*\bTHEN\s+DELETE\b))\s+${NAME}|MERGE\s+INTO\s+${NAME}|INSERT\s+INTO\s+${NAME}(?=[^;]*\bSELECT\b[^;]*\bFROM\b))`,
  'gi',
);

const COUNTERS = `SELECT ${modelNameSql('coalesce(pg_partition_root(oid), oid)')}, sum(changes),
    sum(pg_stat_get_xact_tuples_deleted(oid)) FROM pg_class,
    LATERAL (SELECT pg_stat_get_xact_tuples_inserted(oid) + pg_stat_get_xact_tuples_updated(oid) + pg_stat_get_xact_tuples_deleted(oid)) c (changes)
  WHERE oid >= 16384 AND relkind = 'r' AND changes > 0 GROUP BY 1`;

const COLUMNS = `SELECT relname, attname, ${modelNameSql('c.oid')}, c.oid::regclass FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
  WHERE c.oid >= 16384 AND relname::text IN ${listed(1)} AND relkind IN ('r', 'p', 'v', 'm') AND attnum > 0 AND NOT attisdropped`;

function namesIn(tree: unknown, key: 'sval' | 'relname'): string[] {
  return nodesOf(tree, [key]).map(([, name]) => String(name));
}

/** In `x IN (SELECT x FROM t)`, where t has no x, both are the outer row's. */
function comparesWithItself(where: Node, has: (table: string, column: string) => boolean): boolean {
  if (!('SubLink' in where) || where.SubLink.subLinkType !== 'ANY_SUBLINK') return false;
  const { testexpr, subselect }: SubLink = where.SubLink;
  const select = subselect && 'SelectStmt' in subselect ? subselect.SelectStmt : {};
  const [column, ...more] = namesIn(select.targetList, 'sval');
  const tables = namesIn(select.fromClause, 'relname');
  const isPlain = nodesOf(select.fromClause, ['RangeSubselect', 'RangeFunction']).length === 0;
  if (column === undefined || more.length > 0 || !isPlain || namesIn(testexpr, 'sval').at(-1) !== column) return false;
  return tables.length > 0 && tables.every((table) => has(table, '') && !has(table, column));
}

/** Finds a WHERE that selects every row. One with a range, a function, a NULL test or another table may do so only for generated rows. */
async function everyRow({ read }: RowsAccess, sql: string, written: readonly string[]): Promise<Finding[]> {
  const statements = nodesOf(await parseTrees(sql), ['DeleteStmt', 'UpdateStmt']) as [
    string,
    DeleteStmt & UpdateStmt,
  ][];
  const suspects = statements.filter(
    ([kind, { whereClause }]) => whereClause && (kind === 'DeleteStmt' || 'SubLink' in whereClause),
  );
  if (suspects.length === 0) return [];
  const [columns = []] = await read([{ text: COLUMNS, values: [JSON.stringify(wordsOf(sql))] }]);
  const has = (table: string, column: string): boolean =>
    columns.some(([relname, attname]) => relname === table && (column === '' || attname === column));
  const findings: Finding[] = [];
  for (const [kind, { relation, whereClause, usingClause }] of suspects) {
    const named = columns.filter(([relname]) => relname === relation?.relname);
    const [, , table, from] = named.find(([, , name]) => written.includes(name ?? '')) ?? named[0] ?? [];
    if (!table || !whereClause) continue;
    let isEvery = comparesWithItself(whereClause, has);
    const isOpen = nodesOf(whereClause, ['SubLink', 'NullTest', 'FuncCall', 'SQLValueFunction']).length > 0;
    const isSimple =
      !usingClause && !isOpen && !namesIn(whereClause, 'sval').some((name) => /^([<>]=?|.*BETWEEN.*)$/.test(name));
    if (kind === 'DeleteStmt' && isSimple && written.includes(table)) {
      const text = `SELECT FROM ${from} t WHERE NOT EXISTS (SELECT FROM jsonb_each(to_jsonb(t.*)) WHERE value = 'null' AND key IN ${listed(1)}) LIMIT 1`;
      isEvery = (await read([{ text, values: [JSON.stringify(namesIn(whereClause, 'sval'))] }]))[0]?.length === 0;
    }
    const advice = 'Its WHERE is true for every row. Check it, and qualify the columns of a subquery with their table.';
    if (isEvery)
      findings.push({ rule: kind === 'DeleteStmt' ? 'delete-without-where' : 'update-without-where', table, advice });
  }
  return findings;
}

/** The tables that some code writes to, as it names them. */
function targetsOf(code: string): { all: string[]; updated: string[]; deleted: string[] } {
  const writes = [...code.matchAll(WRITES)];
  return {
    all: writes.map((match) => match.slice(1).join('')),
    updated: writes.flatMap(([, name]) => name ?? []),
    deleted: writes.flatMap(([, , name]) => name ?? []),
  };
}

function countTables(names: readonly string[]): number {
  return new Set(
    names.map((name) =>
      name
        .toLowerCase()
        .replaceAll('"', '')
        .replace(/^public\./, ''),
    ),
  ).size;
}

/** Runs a statement between two readings of the server's counters, which also count what code and triggers write. */
export async function observeWrites(access: RowsAccess, sql: string, run: () => Promise<void>): Promise<RowEffect> {
  const readingFor = async (code: string): Promise<Query[]> => [
    { text: COUNTERS },
    ...digestQueries(await assignmentsOf(sql, targetsOf(code).updated)),
  ];
  let reading = await readingFor(withBodies(sql));
  let before = await access.read([...reading, ...(mayRunCode(sql) ? [routinesQuery(sql)] : [])]);
  const [bodies = []] = before.splice(reading.length);
  const code = withBodies(sql, bodies);
  if (bodies.length > 0) before = await access.read((reading = await readingFor(code)));
  await run();
  const after = await access.read(reading);

  const tablesThatCount = (counter: number): string[] =>
    (after[0] ?? []).flatMap((is) => {
      const was = before[0]?.find(([table]) => table === is[0]);
      return is[counter] === (was?.[counter] ?? '0') ? [] : (is[0] ?? []);
    });
  const [written, targets] = [tablesThatCount(1), targetsOf(code)];
  return {
    matched: written.length >= countTables(targets.all) && tablesThatCount(2).length >= countTables(targets.deleted),
    unchanged: unchangedBetween(before.slice(1), after.slice(1)),
    written,
    findings: await everyRow(access, sql, written),
  };
}
