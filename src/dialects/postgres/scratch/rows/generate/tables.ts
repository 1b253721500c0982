import pg from 'pg';
import { quoteIdentifier } from '../../../../wire/identifier.js';
import { wordsOf } from '../access.js';
import { runAttempts, type AdminQuery, type Attempt } from './attempts.js';
import { rootOf, withPartitions, type Relation, type Relations } from './relations.js';
import { domainTerms } from './solve.js';
import { parseCheck, type Check } from './terms.js';
import { parseType, type ColumnType, type UserType } from './types.js';
import { GUESSES, hasGenerator, type Value } from './values.js';

export interface Column {
  table: string;
  column: string;
  /** As in the schema model. */
  shown: string;
  type: ColumnType;
  notNull: boolean;
  default: string | null;
  /** The sequence of an identity or a serial column, and the first value that no row has. */
  sequence?: { sql: string; first: number };
}

export interface ForeignKey {
  name: string;
  table: Table;
  columns: string[];
  parent: Table;
  parentColumns: string[];
  cascades: boolean;
  /** Only a script adds it, or joins the tables in this way. */
  assumed?: boolean;
}

export interface UnvalidatedConstraint {
  name: string;
  /** It ends in NOT VALID. */
  definition: string;
}

export interface UniqueKey {
  name: string;
  columns: string[];
  /** False for a partial index, one on expressions, and an exclusion constraint. */
  isPlain: boolean;
  isPrimary: boolean;
}

export interface Partition {
  relation: Relation;
  isDefault: boolean;
  checks: Check[];
}

export type Values = Map<string, Value>;

/** A table that gets rows. A partitioned table stands for its partitions. */
export interface Table {
  name: string;
  relation: Relation;
  /** Without the generated ones. */
  columns: Map<string, Column>;
  /** The names of all its columns, in order. */
  columnNames: string[];
  checks: Check[];
  uniqueKeys: UniqueKey[];
  foreignKeys: ForeignKey[];
  /** The columns that refer to a table that gets no rows. */
  unfilled: Set<string>;
  partitions: Partition[];
  partitionKey: string[];
  rowCount: number;
  /** The keys of some of the rows that it has already. */
  existing: Values[];
  reachesOutside: boolean;
}

const COLUMNS = `SELECT attrelid, attnum, attname, quote_ident(attname), format_type(atttypid, atttypmod), attnotnull, attgenerated <> '',
    (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE atthasdef AND adrelid = attrelid AND adnum = attnum),
    CASE WHEN attidentity <> '' THEN pg_get_serial_sequence(attrelid::regclass::text, attname) END
  FROM pg_attribute WHERE attrelid = ANY ($1::oid[]) AND attnum > 0 AND NOT attisdropped ORDER BY attrelid, attnum`;

const CHECKS = `SELECT conrelid, conname, pg_get_expr(conbin, conrelid), conislocal FROM pg_constraint
  WHERE conrelid = ANY ($1::oid[]) AND contype = 'c' ORDER BY conname`;

const UNIQUE_KEYS = `SELECT indrelid, (pg_identify_object_as_address('pg_class'::regclass, indexrelid, 0)).object_names[2],
    array_to_string(indkey[0:indnkeyatts - 1], ' '), pg_get_expr(indexprs, indrelid), indisunique AND indpred IS NULL, indisprimary
  FROM pg_index WHERE indrelid = ANY ($1::oid[]) AND (indisunique OR indisexclusion) ORDER BY 2`;

const STORAGE = `SELECT oid, relkind = 'p' OR pg_relation_size(oid) > 0, CASE WHEN relispartition THEN pg_get_partition_constraintdef(oid) END,
    pg_get_expr(relpartbound, oid) = 'DEFAULT', (SELECT partattrs::text FROM pg_partitioned_table WHERE partrelid = c.oid)
  FROM pg_class c WHERE oid = ANY ($1::oid[])`;

// The range of a multirange is in a column that older servers lack.
const USER_TYPES = `SELECT format_type(t.oid, NULL), json_build_object('kind', typtype, 'notNull', typnotnull,
    'parts', CASE typtype WHEN 'd' THEN ARRAY[format_type(typbasetype, typtypmod)]
      WHEN 'c' THEN ARRAY(SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0 AND NOT attisdropped ORDER BY attnum)
      WHEN 'e' THEN '{}' ELSE ARRAY(SELECT format_type(rngsubtype, NULL) FROM pg_range r WHERE t.oid::text IN (rngtypid::text, to_json(r) ->> 'rngmultitypid')) END,
    'labels', ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder),
    'checks', ARRAY(SELECT json_build_object('name', conname, 'sql', pg_get_expr(conbin, 0)) FROM pg_constraint WHERE contypid = t.oid AND contype = 'c'))
  FROM pg_type t WHERE t.oid >= 16384 AND typtype IN ('d', 'e', 'c', 'r', 'm')
    AND (typtype <> 'c' OR (SELECT relkind = 'c' FROM pg_class WHERE oid = typrelid))`;

const SEQUENCES = 'SELECT seqrelid::regclass, seqstart FROM pg_sequence WHERE seqstart > 1 AND seqstart < 1e15';

const partsOf = (type: ColumnType): ColumnType[] => type.parts.flatMap((part) => [part, ...partsOf(part)]);

/** Reads what rows of these tables must be like. */
export async function readTables(
  ask: AdminQuery,
  graph: Relations,
  roots: readonly Relation[],
): Promise<{ tables: Table[]; userTypes: Map<string, UserType> }> {
  const values = [
    `{${roots
      .flatMap(withPartitions)
      .map(({ oid }) => oid)
      .join()}}`,
  ];
  const [columns = [], checks = [], uniqueKeys = [], storage = [], types = [], starts = []] = (await ask([
    ...[COLUMNS, CHECKS, UNIQUE_KEYS, STORAGE].map((text) => ({ text, values })),
    { text: USER_TYPES },
    { text: SEQUENCES },
  ])) as string[][][];
  const userTypes = new Map(types.map(([name = '', json = '']) => [name, JSON.parse(json) as UserType]));
  const of = (rows: string[][], { oid }: Relation): string[][] => rows.filter(([owner]) => owner === oid);
  const names = new Map(columns.map(([oid, number, name = '']) => [`${oid}/${number}`, name]));
  const namesAt = ({ oid }: Relation, numbers: readonly (number | string)[]): string[] =>
    numbers.flatMap((number) => names.get(`${oid}/${number}`) ?? []);

  const readTable = async (relation: Relation): Promise<Table> => {
    const { name } = relation;
    const own = new Map<string, Column>();
    const checksOf = (owner: Relation): Promise<Check>[] =>
      of(checks, owner)
        .filter(([, , , isLocal]) => owner === relation || isLocal === 't')
        .map(([, constraint = '', sql = '']) => parseCheck(constraint, sql, name));
    const ownChecks = checksOf(relation);
    for (const [, , column = '', shown = '', sql = '', notNull, generated, expression = null, identity] of of(
      columns,
      relation,
    )) {
      if (generated === 't') continue;
      const type = parseType(sql, userTypes);
      const serial = identity ?? /^nextval\('(.*)'::regclass\)$/.exec(expression ?? '')?.[1]?.replaceAll("''", "'");
      const first = Number(
        starts.find(([sequence]) => serial === sequence || serial?.endsWith(`.${sequence}`))?.[1] ?? 1,
      );
      const sequence = serial && /integer|numeric/.test(type.family) ? { sql: serial, first } : undefined;
      own.set(column, {
        table: name,
        column,
        shown,
        type,
        notNull: notNull === 't' || type.notNull,
        default: expression,
        sequence,
      });
      ownChecks.push(...type.checks.map((check) => parseCheck(check.name, check.sql, name, column)));
      for (const part of partsOf(type)) {
        const inner = await Promise.all(part.checks.map((check) => parseCheck(check.name, check.sql, name, column)));
        domainTerms.set(
          part,
          inner.flatMap(({ alternatives }) => alternatives[0] ?? []),
        );
      }
    }
    const family = withPartitions(relation);
    const partitions: Partition[] = [];
    for (const leaf of family.slice(1).filter(({ kind }) => kind === 'r')) {
      const [[, , bounds, isDefault] = []] = of(storage, leaf);
      const all = await Promise.all([parseCheck('', bounds ?? 'true', name), ...checksOf(leaf)]);
      partitions.push({ relation: leaf, isDefault: isDefault === 't', checks: all });
    }
    const columnNames = of(columns, relation).map(([, , column = '']) => column);
    const keys = family.flatMap((member) =>
      of(uniqueKeys, member).map(([, index = '', numbers = '', expressions, isTotal, primary]): UniqueKey => {
        const words = wordsOf(expressions?.toLowerCase() ?? '');
        const used = columnNames.filter((column) => words.includes(column.toLowerCase()));
        return {
          name: index,
          columns: [...namesAt(member, numbers.split(' ')), ...used],
          isPlain: isTotal === 't' && !expressions,
          isPrimary: primary === 't',
        };
      }),
    );
    const allChecks = await Promise.all(ownChecks);
    const code = [...of(columns, relation).map((row) => row[7]), ...allChecks.map(({ sql }) => sql)];
    return {
      name,
      relation,
      columns: own,
      columnNames,
      checks: allChecks,
      uniqueKeys: keys,
      foreignKeys: [],
      unfilled: new Set(),
      partitions,
      partitionKey: namesAt(relation, of(storage, relation)[0]?.[4]?.split(' ') ?? []),
      rowCount: 0,
      existing: [],
      reachesOutside: graph.reachesOutside(relation, code.flatMap((sql) => sql?.match(/[\w$]+"?\(/g) ?? []).join(' ')),
    };
  };

  const tables = new Map<Relation, Table>();
  for (const root of roots) tables.set(root, await readTable(root));
  for (const { from, to, cascades, ...key } of graph.references) {
    const [table, parent] = [tables.get(rootOf(from)), tables.get(rootOf(to))];
    const own = namesAt(from, key.columns);
    if (table && parent)
      table.foreignKeys.push({
        name: key.name,
        table,
        parent,
        cascades,
        columns: own,
        parentColumns: namesAt(to, key.parentColumns),
      });
    else for (const column of own) table?.unfilled.add(column);
  }
  const all = [...tables.values()];
  await readExisting(
    ask,
    all.filter((table) => !table.reachesOutside && of(storage, table.relation)[0]?.[1] === 't'),
  );
  await guessForms(ask, all);
  return { tables: all, userTypes };
}

/** The columns that a foreign key can refer to. */
export function keyColumns({ uniqueKeys }: Table): string[] {
  return [...new Set(uniqueKeys.flatMap(({ columns, isPlain }) => (isPlain ? columns : [])))];
}

export function textArray(columns: readonly string[]): string {
  return `ARRAY[${columns.map((column) => `${quoteIdentifier(column)}::text`).join()}]::text[]`;
}

/** Migrations and earlier fills leave rows in the scratch. New rows must differ from them, and may refer to them. */
async function readExisting(ask: AdminQuery, tables: readonly Table[]): Promise<void> {
  const serials = (table: Table): Column[] => [...table.columns.values()].filter(({ sequence }) => sequence);
  const attempts = tables.map((table): Attempt => {
    // The filter leaves out the extreme values.
    const highest = serials(table).map(({ column, sequence, type }) => {
      const [name, limit] = [quoteIdentifier(column), (sequence?.first ?? 0) + (type.name === 'int2' ? 30_000 : 1e9)];
      return `max(${name}) FILTER (WHERE ${name} < ${limit})`;
    });
    const keys = `array_to_json((array_agg(to_json(${textArray(keyColumns(table))})))[1:3])`;
    return {
      steps: [
        {
          mode: 'read',
          sql: `SELECT json_build_array(${['count(*)', keys, ...highest].join()}) FROM ${table.relation.sql}`,
        },
      ],
    };
  });
  for (const [at, outcome] of (await runAttempts(ask, attempts)).entries()) {
    const table = tables[at] as Table;
    if (!outcome || outcome.refusal) continue;
    const [count, rows, ...highest] = JSON.parse(outcome.value ?? '') as [
      number,
      Value[][] | null,
      ...(number | null)[],
    ];
    table.rowCount = count;
    table.existing = (rows ?? []).map(
      (row) => new Map(keyColumns(table).map((column, index) => [column, row[index] ?? null])),
    );
    for (const [index, { sequence }] of serials(table).entries())
      if (sequence) sequence.first = Math.max(sequence.first, Math.floor(highest[index] ?? 0) + 1);
  }
}

/** Lets the server tell which form it reads, for each type that is not known here. */
async function guessForms(ask: AdminQuery, tables: readonly Table[]): Promise<void> {
  const types = tables.flatMap(({ columns }) => [...columns.values()].flatMap(({ type }) => [type, ...partsOf(type)]));
  const unknown = types.filter((type) => !hasGenerator(type));
  const attempts = unknown.flatMap(({ sql }) =>
    GUESSES.map((guess, at): Attempt => ({
      steps: [{ mode: 'run', sql: `SELECT ${pg.escapeLiteral(guess(11))}::${sql}` }],
      isFallback: at > 0,
    })),
  );
  for (const [at, outcome] of (await runAttempts(ask, attempts)).entries())
    if (outcome && !outcome.refusal)
      (unknown[Math.floor(at / GUESSES.length)] as ColumnType).guess = at % GUESSES.length;
}
