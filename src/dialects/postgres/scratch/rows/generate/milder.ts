import { grouped } from '../../../../../core/wording.js';
import type { Extreme } from './extremes.js';
import { maxLength, type ColumnType } from './types.js';
import { arrayOf, plainValue } from './values.js';

export type MilderValue = Pick<Extreme, 'text' | 'value'>;

/** Each is just past a usual limit, or at it. */
const LENGTHS = [255, 101, 51, 21];
/** Primes, so that a division leaves a remainder. */
const SIZES = [10_000_000_019n, 10_000_019n, 100_003n, 1009n, 7n];
const FRACTIONS = ['1237', '123', '13', '5'];

const exactly = (value: string): MilderValue => ({ text: `is ${value}`, value });

function ofText(type: ColumnType, { kind, value }: Extreme, n: number): MilderValue[] {
  if (kind === 'large')
    return LENGTHS.filter((length) => length < value.length).map((length) => ({
      text: `is ${grouped(length)} characters long`,
      value: value.slice(0, length),
    }));
  if (kind !== 'precise') return [];
  return [
    { text: 'has mixed case', value: `aB${n}` },
    { text: 'has spaces', value: ` a ${n} ` },
    { text: 'has a non-ASCII character', value: `é${n}` },
    { text: 'has punctuation', value: `a'${n},` },
  ].map((one) => ({ ...one, value: one.value.slice(0, maxLength(type)) }));
}

function ofNumber({ kind, value }: Extreme): MilderValue[] {
  const [, sign = '', whole = '0', fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(value) ?? [];
  return kind === 'precise'
    ? FRACTIONS.filter(({ length }) => length < fraction.length).map((digits) => exactly(`${whole}.${digits}`))
    : SIZES.filter((size) => size < BigInt(whole)).map((size) => exactly(`${sign}${size}`));
}

/**
 * Values of the same sort as an extreme, and nearer to the plain ones. An up may refuse the extreme only for its size,
 * as `-n` refuses the lowest integer. The round trip must still have a negative number then.
 */
export function milderThan(extreme: Extreme, type: ColumnType, n: number): MilderValue[] {
  const { kind, value, isPadded } = extreme;
  switch (type.family) {
    case 'text':
      return isPadded ? [] : ofText(type, extreme, n);
    case 'integer':
    case 'numeric':
    case 'float':
      return ofNumber(extreme);
    case 'date':
    case 'timestamp':
      return kind === 'large' ? [{ text: 'is in 2037', value: value.replace(/^\d+/, '2037') }] : [];
    case 'array': {
      const elements = [n + 1, n].map((at) => plainValue(type.parts[0] ?? type, at));
      return kind === 'precise' ? [{ text: 'has two different elements', value: arrayOf(elements) }] : [];
    }
    default:
      return [];
  }
}
