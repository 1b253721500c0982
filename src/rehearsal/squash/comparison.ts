import { diffSchemas, reorderedTables } from '../../core/schema/diff.js';
import type { Row } from '../../dialects/dialect.js';
import type { BuildResult } from './build.js';

/** A column whose values are not the same each time that the migrations run. */
export interface VolatileColumn {
  table: string;
  column: string;
  holds: 'times' | 'UUIDs' | 'other';
}

const TIME = /^(\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d)[\d\s:.+TZ-]*$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function project(rows: readonly Row[], indexes: readonly number[]): string {
  return rows
    .map((row) => JSON.stringify(indexes.map((index) => row[index])))
    .sort()
    .join('\n');
}

/** Compares two builds of the same migrations. Today's date is the same in both, and counts too. */
export function volatileColumns(one: BuildResult, other: BuildResult): VolatileColumn[] {
  const today = new Date().toISOString().slice(0, 10);
  return [...one.tables].flatMap(([table, { columns, rows }]) =>
    columns.flatMap((column, index) => {
      const others = other.tables.get(table)?.rows ?? [];
      const stable = new Set(others.map((row) => row[index]));
      const values = rows.flatMap((row) => row[index] ?? []);
      const changing = values.filter((value) => !stable.has(value) || (TIME.test(value) && value.startsWith(today)));
      if (changing.length === 0 && project(rows, [index]) === project(others, [index])) return [];
      const are = (pattern: RegExp): boolean => changing.length > 0 && changing.every((value) => pattern.test(value));
      return { table, column, holds: are(TIME) ? 'times' : are(UUID) ? 'UUIDs' : 'other' };
    }),
  );
}

/** Names what differs, and shows no value. */
export function differencesBetween(
  old: BuildResult,
  squashed: BuildResult,
  ignored: readonly VolatileColumn[],
): string[] {
  const inSchema = [
    ...diffSchemas(old.schema, squashed.schema).map(({ kind, name }) => `${kind} ${name}`),
    ...reorderedTables(old.schema, squashed.schema).map(({ name }) => `the column order of ${name}`),
  ];
  if (inSchema.length > 0) return inSchema;
  const facts = [...new Set([...old.facts.keys(), ...squashed.facts.keys()])];
  const tables = [...old.tables].filter(([table, { columns, rows }]) => {
    const others = squashed.tables.get(table)?.rows ?? [];
    if (ignored.length === 0) return project(rows, [...columns.keys()]) !== project(others, [...columns.keys()]);
    // Random values also decide which row gets which number, so each column is compared by itself.
    const isIgnored = (column: string): boolean =>
      ignored.some((each) => each.table === table && each.column === column);
    return (
      rows.length !== others.length ||
      columns.some((column, at) => !isIgnored(column) && project(rows, [at]) !== project(others, [at]))
    );
  });
  return [
    ...facts.filter((name) => old.facts.get(name) !== squashed.facts.get(name)),
    ...tables.map(([name]) => `the rows of ${name}`),
  ];
}
