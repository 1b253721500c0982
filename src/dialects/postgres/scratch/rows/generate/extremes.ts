import { count, grouped } from '../../../../../core/wording.js';
import { digitsOf, largestInteger, maxLength, type ColumnType } from './types.js';
import { arrayOf, compositeOf, plainValue } from './values.js';

export interface Extreme {
  /** Columns that no script names share one row for each kind. */
  kind: 'large' | 'small' | 'precise' | 'empty';
  /** Follows the column's name: "is negative". */
  text: string;
  value: string;
  isPadded?: boolean;
}

const LONG_TEXT = 1000;

const extreme = (kind: Extreme['kind'], text: string, value: string): Extreme => ({ kind, text, value });

function ofText(type: ColumnType, others: readonly ColumnType[], n: number): Extreme[] {
  const most = maxLength(type);
  const limits = [...new Set(others.map(maxLength))]
    .filter((limit) => limit < Math.min(most, 100_000))
    .sort((a, b) => b - a);
  const longest = Math.min(most, Math.max(LONG_TEXT, (limits[0] ?? 0) + 1));
  const long = (length: number): string => `${n}`.padEnd(length, 'x').slice(0, length);
  return [
    ...limits.map((limit, at) => extreme('large', `is longer than ${limit}`, long(at === 0 ? longest : limit + 1))),
    ...(limits.length > 0 ? [] : [extreme('large', `is ${grouped(longest)} characters long`, long(longest))]),
    extreme(
      'precise',
      'has mixed case, spaces and non-ASCII characters',
      ` É${n} aB'ß, `.slice(most < 4 ? 1 : 0).slice(0, most),
    ),
    // A shorter type cuts these without an error.
    ...limits.slice(-1).map((limit) => ({
      ...extreme('precise', `has spaces past ${count(limit, 'character')}`, long(limit).padEnd(limit + 1)),
      isPadded: true,
    })),
    extreme('empty', 'is empty', ''),
  ];
}

function ofNumber(type: ColumnType, others: readonly ColumnType[], n: number): Extreme[] {
  const zero = extreme('empty', 'is zero', '0');
  const largest = (one: ColumnType): string | undefined => {
    if (one.family === 'integer') return String(largestInteger(one));
    const [whole, scale] = (one.family === 'numeric' && digitsOf(one)) || [];
    return whole === undefined
      ? undefined
      : '9'.repeat(Math.max(whole + Math.min(scale ?? 0, 0), 0)).padEnd(whole, '0') || '0';
  };
  const top = largest(type) ?? '123456789012345678901234';
  const limit = others.flatMap((other) => largest(other) ?? []).find((other) => BigInt(other) < BigInt(top));
  const above = /^(9+|0)$/.test(limit ?? '') ? `is at least ${BigInt(limit ?? 0) + 1n}` : `is above ${limit}`;
  const large = extreme('large', limit ? above : 'is very large', top);
  // One set is enough to tell that a narrower type fails.
  const bottom = limit ? '-1' : type.family === 'integer' ? String(-BigInt(top) - 1n) : `-${top}`;
  const ends = [large, extreme('small', limit ? 'is negative' : 'is far below zero', bottom), zero];
  if (type.family === 'integer') return ends;
  const scaleOf = (one: ColumnType): number =>
    one.family === 'integer' ? 0 : (digitsOf(one)?.[1] ?? (one.name === 'float4' ? 5 : 12));
  const scale = scaleOf(type);
  const fewer = others.map(scaleOf).find((other) => other < scale);
  const text =
    fewer === undefined
      ? `has ${scale} decimal places`
      : fewer
        ? `has more than ${fewer} decimal places`
        : 'has a fraction';
  const whole = Math.trunc(Number(plainValue(type, n % 9)));
  return scale > 0 ? [...ends, extreme('precise', text, `${whole}.${'7'.padStart(scale, '123456789')}`)] : ends;
}

/** The values at the edges of a type. `others` are the types that the scripts give to the column. */
export function extremesOf(type: ColumnType, others: readonly ColumnType[], n: number): Extreme[] {
  const plain = plainValue(type, n) ?? '';
  const fraction = 'has a fraction of a second';
  switch (type.family) {
    case 'text':
      return ofText(
        type,
        others.filter(({ family }) => family === 'text'),
        n,
      );
    case 'integer':
    case 'numeric':
    case 'float':
      return ofNumber(
        type,
        others.filter(({ family }) => family === 'integer' || family === 'numeric'),
        n,
      );
    case 'date':
    case 'timestamp':
      return [
        extreme('large', 'is far in the future', plain.replace(/^\d+-\d+/, '2999-12')),
        extreme('small', 'is before 1970', plain.replace(/^\d+-\d+/, '1960-01')),
        ...(type.family === 'date' ? [] : [extreme('precise', fraction, `${plain}.123456`)]),
      ];
    case 'time':
      return [extreme('precise', fraction, `${plain}.123456`), extreme('empty', 'is midnight', '00:00')];
    case 'interval':
      return [
        extreme('precise', fraction, `1 mon ${n} days 00:00:01.123456`),
        extreme('small', 'is negative', `-${plain}`),
      ];
    case 'json':
      return [
        extreme('precise', 'has nested values', `{"z": [1.50, null, {"É": "a\\"b"}],  "v": ${n}, "y": null}`),
        extreme('empty', 'is an empty object', '{}'),
        extreme('small', 'is an array', `[${n}]`),
      ];
    case 'array': {
      const [element = type] = type.parts;
      const inner = extremesOf(
        element,
        others.flatMap(({ parts }) => parts),
        n,
      ).filter(({ kind }) => kind === 'large');
      const items = [n + 1, n, n].map((at) => plainValue(element, at));
      return [
        extreme('precise', 'has several elements', arrayOf(items)),
        extreme('empty', 'is empty', '{}'),
        extreme('small', 'has a NULL element', arrayOf([plainValue(element, n), null])),
        ...inner.map(({ text, value }) => extreme('large', `has an element that ${text}`, arrayOf([value]))),
        ...element.labels.slice(0, 1).map(() => extreme('large', 'has every label', arrayOf(element.labels))),
      ];
    }
    case 'range':
      return type.name.endsWith('multirange')
        ? [extreme('empty', 'is empty', '{}')]
        : [
            extreme('empty', 'is empty', 'empty'),
            extreme('small', 'has no lower bound', `(,"${plainValue(type.parts[0] ?? type, 1)}")`),
          ];
    case 'composite':
      return [extreme('empty', 'has NULL fields', compositeOf(type.parts.map(() => null)))];
    default:
      if (type.name === 'inet') return [extreme('large', 'is an IPv6 address', `2001:db8::${n % 9999}/64`)];
      return type.name === 'bytea'
        ? [extreme('precise', 'has bytes that are not text', '\\x00ff80'), extreme('empty', 'is empty', '')]
        : [];
  }
}

/** A text that the type reads, and prints in another way. */
export function unusualForm(type: ColumnType, n: number): string | undefined {
  if (/integer|numeric|float/.test(type.family)) return `00${plainValue(type, n)}`;
  if (type.name === 'uuid') return plainValue(type, n)?.toUpperCase();
  return { boolean: 'yes', json: `{"z":1,"v":${n}}`, date: '2024-1-2', timestamp: '2024-01-02T03:04' }[
    type.family as string
  ];
}
