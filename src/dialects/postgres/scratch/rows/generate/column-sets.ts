import type { RowCondition } from '../../../../../core/rows.js';
import { listOf } from '../../../../../core/wording.js';
import { EXTREME_ROW, legalExtremes } from './column-values.js';
import { shownColumns } from './describe.js';
import type { Extreme } from './extremes.js';
import { milderThan } from './milder.js';
import type { PlannedSet, SetList } from './set-list.js';
import type { Column, Table } from './tables.js';
import { hasValue } from './terms.js';
import { isVersion } from './values.js';

const COMBINED: Record<Extreme['kind'], string> = {
  large: 'very long or large values',
  small: 'negative or unusual values',
  precise: 'fractions, mixed case or non-ASCII characters',
  empty: 'zeros or empty values',
};

/** A set like one of a single row, with another value in that row. */
function withOneValue(
  { condition, specs }: PlannedSet,
  text: string,
  column: Column,
  value: string | null,
): PlannedSet {
  return {
    condition: { ...condition, columns: [column.shown], text },
    once: text,
    key: `${condition.text}\n${text}`,
    specs: specs.map((spec) => ({ ...spec, terms: [hasValue(column, value)] })),
  };
}

const MOST_PATTERNS = 12;

/** A condition such as `a IS NOT NULL OR b IS NOT NULL` leaves out the rows that have only some other value, or none. */
function addNullPatterns(sets: SetList, table: Table, named: readonly Column[]): void {
  const optional = named.filter(({ notNull }) => !notNull);
  if (optional.length < 2) return;
  for (const kept of [undefined, ...optional.slice(0, MOST_PATTERNS)]) {
    const columns = optional.filter((column) => column !== kept);
    const text = `${table.name} has a row with NULL in ${listOf(
      columns.map(({ shown }) => shown),
      columns.length,
    )}`;
    if (columns.length > 1)
      sets.add('value', text, columns, [{ table, terms: columns.map((one) => hasValue(one, null)) }]);
  }
}

/** Plans rows with NULLs and extremes: a set for each column that the scripts name, and shared ones for the others. */
export function addColumnSets(
  sets: SetList,
  sql: string,
  table: Table,
  named: readonly Column[],
  isChanged: boolean,
): void {
  const all = [...table.columns.values()];
  // A check that refuses one value of a combined row would refuse them all.
  const isChecked = ({ column }: Column): boolean =>
    isVersion(table.name, column) ||
    table.partitionKey.includes(column) ||
    table.checks.some(({ columns }) => columns.includes(column));
  const single = (kind: RowCondition['kind'], text: string, column: Column, value: string | null): void =>
    sets.add(kind, `${shownColumns([column])} ${text}`, [column], [{ table, terms: [hasValue(column, value)] }]);
  const alone = [...named, ...(isChanged ? all.filter((column) => !named.includes(column) && isChecked(column)) : [])];
  const combined = isChanged ? all.filter((column) => !alone.includes(column)) : [];
  const together = (kind: RowCondition['kind'], what: string, cells: [Column, string | null][]): void => {
    const columns = cells.map(([column]) => column);
    const text = `${table.name} has ${what} in ${listOf(columns.map(({ shown }) => shown))}`;
    if (cells.length > 0)
      sets.add(kind, text, columns, [{ table, terms: cells.map(([column, value]) => hasValue(column, value)) }]);
    const set = sets.get(text);
    if (!set || cells.length < 2) return;
    set.isCombined = true;
    set.milder = cells.map(([column, value]) =>
      withOneValue(set, `${table.name} has ${what} in ${column.shown}`, column, value),
    );
  };

  for (const column of alone) if (!column.notNull) single('null', 'has a NULL', column, null);
  if (sets.facts.movesValues) addNullPatterns(sets, table, named);
  const optional = combined.filter(({ notNull }) => !notNull);
  if (optional.length === 1) single('null', 'has a NULL', optional[0] as Column, null);
  else
    together(
      'null',
      'NULLs',
      optional.map((column) => [column, null]),
    );
  const isKey = ({ column, sequence }: Column): boolean =>
    sequence !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(column));
  const free = combined.filter((column) => !isKey(column));
  const extremes = free.map((column) => ({ column, found: legalExtremes(sets.facts, sql, table, column) }));
  for (const [kind, what] of Object.entries(COMBINED))
    together(
      'value',
      what,
      extremes.flatMap(({ column, found }) =>
        found
          .filter((one) => one.kind === kind)
          .slice(0, 1)
          .map(({ value }): [Column, string] => [column, value]),
      ),
    );
  for (const column of alone)
    for (const extreme of legalExtremes(sets.facts, sql, table, column)) {
      const shown = shownColumns([column]);
      single('value', extreme.text, column, extreme.value);
      const set = sets.get(`${shown} ${extreme.text}`);
      if (!set) continue;
      set.isPadded = extreme.isPadded;
      set.milder = milderThan(extreme, column.type, EXTREME_ROW).map(({ text, value }) =>
        withOneValue(set, `${shown} ${text}`, column, value),
      );
    }
}
