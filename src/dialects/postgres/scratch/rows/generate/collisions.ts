import type { FuncCall, Node } from 'libpg-query';
import { nameParts, nodesIn } from '../../parser.js';
import type { Derivation, Group, ScriptFacts } from './script-facts.js';
import type { Column } from './tables.js';
import { constantOf, functionName } from './terms.js';
import { maxLength, parseType, type ColumnType } from './types.js';
import { fromNumber, stepsOf, toNumber } from './values.js';

/** Two values that differ, and that a script may make the same. */
export interface Pair {
  column: string;
  /** Follows "has". */
  text: string;
  /** Makes the two from an ordinary value. */
  from(value: string): [string, string];
}

/** Columns from which a script computes a unique key. */
export interface Collision extends Group {
  pairs: Pair[];
}

const INTERVAL = parseType('interval');
const LONG_TEXT = 300;

function textPairs(type: ColumnType, expression: Node): Omit<Pair, 'column'>[] {
  const most = Math.min(maxLength(type), LONG_TEXT);
  const ending = (what: string, a: string, b: string): Omit<Pair, 'column'> => ({
    text: `values that differ only in ${what}`,
    from: (value) => [value + a, value + b],
  });
  const replaced = nodesIn<FuncCall>(expression, 'FuncCall').flatMap((call) => {
    const [, old, now] = functionName(call) === 'replace' ? (call.args ?? []).map(constantOf) : [];
    return old && now !== undefined ? ending(`'${old}' for '${now}'`, `${old}1`, `${now}1`) : [];
  });
  return [
    // These come first, since what cuts a text makes the other pairs the same too.
    { text: 'values that start alike', from: (value) => [value.padEnd(most, '1'), value.padEnd(most - 1, '1') + '2'] },
    {
      text: 'values that end alike',
      from: (value) => [value.padStart(most, '1'), '2' + value.padStart(most - 1, '1')],
    },
    ending('spaces at the end', '', ' '),
    ...replaced,
    ending('punctuation', ' 1', '-1'),
    ending('accents', 'e', 'é'),
  ];
}

/** What arithmetic or concatenation with constants makes of a column's value. Undefined for any other expression. */
function evaluate(node: Node | undefined, type: ColumnType, value: string): string | undefined {
  if (node && 'ColumnRef' in node) return value;
  if (!node || !('A_Expr' in node)) return constantOf(node);
  const { name, lexpr, rexpr } = node.A_Expr;
  const operator = nameParts(name).join();
  const [left, right] = [lexpr ? evaluate(lexpr, type, value) : '0', evaluate(rexpr, type, value)];
  if (left === undefined || right === undefined) return undefined;
  if (type.family === 'text') return operator === '||' ? left + right : undefined;
  const isTime = type.family === 'date' || type.family === 'timestamp';
  const step = /^\d+$/.test(right) ? `${right} days` : right;
  const [a, b] = [toNumber(type, left), isTime ? toNumber(INTERVAL, step) : toNumber(type, right)];
  const result = { '+': a + b, '-': a - b, '*': a * b }[operator] ?? NaN;
  return Number.isFinite(result) ? fromNumber(type, result) : undefined;
}

function pairsOf(source: Column, { expression, target, sources }: Derivation): Omit<Pair, 'column'>[] {
  const { type } = source;
  if ('ColumnRef' in expression && (target?.type.sql ?? type.sql) === type.sql) return [];
  // A key that is not deferrable is checked after each row, so a row can run into one that has not moved yet.
  const sample = type.family === 'date' || type.family === 'timestamp' ? '2020-01-01' : '1';
  const moves = source === target && sources.length === 1 && evaluate(expression, type, sample) !== undefined;
  if (moves)
    return [
      {
        text: 'a value that the update gives to another row',
        from: (value) => [value, evaluate(expression, type, value) ?? value],
      },
    ];
  if (type.family === 'text') return textPairs(type, expression);
  if (!/^(integer|numeric|float|date|timestamp|time)$/.test(type.family)) return [];
  const next = (value: string): string =>
    type.family.startsWith('time')
      ? `${value}.001`
      : fromNumber(type, toNumber(type, value) + (stepsOf(type).at(-1) ?? 1));
  const close: Omit<Pair, 'column'> = { text: 'values that are close together', from: (value) => [value, next(value)] };
  const opposite: typeof close = { text: 'values that differ only in sign', from: (value) => [value, `-${value}`] };
  const dropsSign = nodesIn<FuncCall>(expression, 'FuncCall').some((call) => functionName(call) === 'abs');
  return dropsSign ? [close, opposite] : [close];
}

/** Finds the rows that may end up with the same unique key, though they do not have it now. */
export function collisionsOf(facts: ScriptFacts): Collision[] {
  return facts.derivations.flatMap((derivation) => {
    const { relation, name, target, sources } = derivation;
    const table = facts.table(sources[0]?.table);
    if (!table) return [];
    const old = (facts.table(target?.table)?.uniqueKeys ?? []).map(({ columns }) => ({ columns, terms: [] }));
    const added = facts.newUniqueKeys.filter((key) => facts.root.isSameTable(key.relation, relation));
    const isOwn = (column: string): boolean => facts.root.isSameColumn(column, name);
    const sourcesOf = (column: string): Column[] =>
      isOwn(column)
        ? sources
        : (facts.derivations.find((other) => other.relation === relation && other.name === column)?.sources ??
          [table.columns.get(column) ?? []].flat());
    const own = sources.filter((source) => source.table === table.name);
    const isReference = ({ column }: Column): boolean => table.foreignKeys.some((key) => key.columns.includes(column));
    const pairs = own
      .filter((source) => !isReference(source) && !source.sequence)
      .flatMap((source) => pairsOf(source, derivation).map((pair) => ({ ...pair, column: source.column })));
    return [...old, ...added]
      .filter(({ columns }) => columns.some(isOwn))
      .map((key): Collision => {
        const columns = key.columns.flatMap(sourcesOf).filter((source) => source.table === table.name);
        const terms = [...derivation.terms, ...key.terms].filter((one) => one.table === table.name);
        const nulls = nodesIn(derivation.expression, 'CoalesceExpr').length > 0;
        return { table, columns: [...new Set(columns.map(({ column }) => column))], terms, nulls, pairs };
      });
  });
}
