import { nodesIn } from '../../parser.js';
import { extremesOf, unusualForm, type Extreme } from './extremes.js';
import { cellNumber, termsFor } from './row-values.js';
import type { Derivation, ScriptFacts } from './script-facts.js';
import { scriptValues } from './script-values.js';
import { accepts, valuesFor } from './solve.js';
import type { Column, Table } from './tables.js';
import { hasValue, type Check, type Term } from './terms.js';
import { maxLength, type ColumnType } from './types.js';
import { fromNumber, stepsOf, toNumber } from './values.js';

/** Far from the numbers of other rows. */
export const EXTREME_ROW = 140;

/** Texts that a cast reads, and prints in another way. A check or the type may ask for a number of digits. */
function unusualForms(cast: ColumnType, table: Table, column: Column, n: number): string[] {
  const usual = unusualForm(cast, n);
  if (usual === undefined || !usual.startsWith('00')) return usual === undefined ? [] : [usual];
  const terms = table.checks.flatMap(({ alternatives: [first = []] }) => termsFor(column, first, new Map()));
  const [legal] = terms.length > 0 ? valuesFor(column.type, terms, n) : [];
  const length = legal?.length ?? Math.min(usual.length, maxLength(column.type));
  return length === usual.length ? [usual] : [usual, '0'.padEnd(length, '7')];
}

/** A script that computes with a value may overflow long before the limit of its new type. */
function withoutLimit(facts: ScriptFacts, column: Column, extreme: Extreme): Extreme {
  const isComputed = ({ sources, expression }: Derivation): boolean =>
    sources.includes(column) && nodesIn(expression, 'A_Expr').length > 0;
  const isNumber = /integer|numeric|float/.test(column.type.family);
  return extreme.kind === 'large' && isNumber && facts.derivations.some(isComputed)
    ? { ...extreme, text: 'is very large' }
    : extreme;
}

/** The extremes that the schema and the scripts allow in a column. */
export function legalExtremes(
  facts: ScriptFacts,
  sql: string,
  table: Table,
  column: Column,
  row: number = EXTREME_ROW,
): Extreme[] {
  const { type, sequence } = column;
  const n = cellNumber(table, { ...column, sequence: undefined }, row);
  const ofType = extremesOf(type, facts.types.get(column.column) ?? [], n).map((one) =>
    withoutLimit(facts, column, one),
  );
  const isUsed = facts.derivations.some(({ sources }) => sources.includes(column));
  const extremes = [...ofType, ...scriptValues(type, sql, isUsed)];
  const isId = sequence !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(column.column));
  // An id leaves room for the next ones.
  if (isId)
    return extremes.flatMap((one) => {
      if (one.kind === 'large') return { ...one, value: one.value.replace(/^(\d{2,})\d{3}$/, '$1000') };
      return one.kind === 'precise' && facts.isRewritten(column) ? one : [];
    });
  // What a script's check or cast refuses has a set already.
  const expected = facts.expectations.filter(({ kind }) => kind === 'check' || kind === 'cast').map(({ met }) => met);
  const isOwn = (one: Term): boolean =>
    one.table === table.name && one.column === column.column && !one.other && !one.path;
  const allows = (value: string): boolean =>
    [...expected, ...table.checks.map(({ alternatives }) => alternatives)].every(
      (alternatives) =>
        alternatives.length === 0 || alternatives.some((terms) => accepts(type, terms.filter(isOwn), value)),
    );
  const cast = expected.flat(2).find((one) => isOwn(one) && one.type)?.type;
  const patterns = [...expected, ...table.checks.map(({ alternatives }) => alternatives)]
    .flatMap(([terms = []]) => terms)
    .filter((one) => isOwn(one) && one.test === 'matches' && !one.not);
  const [sample] = patterns.length > 0 ? valuesFor(type, patterns, n) : [];
  const legal = extremes
    .map((one) =>
      sample && one.kind === 'large' ? { ...one, value: sample.padStart(one.value.length, sample[0]) } : one,
    )
    .filter(({ value }) => allows(value));
  const unusual = cast ? unusualForms(cast, table, column, n) : [];
  return [
    ...legal,
    ...unusual.map((value): Extreme => ({ kind: 'precise', text: `is written like '${value}'`, value })),
  ];
}

/** Each value of a check's list, and the last value before each of its bounds. */
export function edgesOf(column: Column, checks: readonly Check[]): Term[] {
  const { type } = column;
  const terms = checks.flatMap(({ alternatives }) => alternatives.flat());
  const own = terms.filter((one) => one.column === column.column && !one.other && !one.shown && !one.path);
  return own.flatMap((one): Term[] => {
    if (one.test === 'in') return one.not ? [] : one.values.map((value) => ({ ...one, values: [value] }));
    if (one.test !== '<' && one.test !== '>') return [];
    const [bound = ''] = one.values;
    const step = (one.measure ? 1 : (stepsOf(type).at(-1) ?? 1)) * (one.test === '<' ? -1 : 1);
    const inside = one.measure ? Number(bound) + step : toNumber(type, bound) + step;
    if (Number.isNaN(inside)) return [];
    return [
      {
        ...one,
        test: 'in',
        not: false,
        values: [one.not ? bound : one.measure ? String(inside) : fromNumber(type, inside)],
      },
    ];
  });
}

/** Each label, and the edges of the checks. */
export function allowedValues(table: Table, column: Column, isNamed: boolean): Term[] {
  const { type } = column;
  const labels = type.family === 'boolean' && isNamed ? ['true', 'false'] : type.labels;
  const edges = edgesOf(column, table.checks);
  return [...labels.map((label) => hasValue(column, label)), ...edges].slice(0, isNamed ? undefined : 12);
}
