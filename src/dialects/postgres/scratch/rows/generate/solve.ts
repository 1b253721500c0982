import { matches, sampleOf } from './patterns.js';
import type { Term } from './terms.js';
import { maxLength, parseType, type ColumnType } from './types.js';
import { arrayOf, compositeOf, fromNumber, plainValue, stepsOf, toNumber, type Value } from './values.js';

const [TEXT, INTEGER] = [parseType('text'), parseType('int4')];
const LONGEST = 100_000;

/** What the checks of a domain ask for, where it is an array's element or a composite's field. */
export const domainTerms = new WeakMap<ColumnType, Term[]>();

type Json = Record<string, unknown>;

function compare(type: ColumnType, left: string, right: string): number {
  if (type.family === 'enum') return type.labels.indexOf(left) - type.labels.indexOf(right);
  if (type.family === 'boolean') return Number(/^[ty1]/i.test(left)) - Number(/^[ty1]/i.test(right));
  const difference = toNumber(type, left) - toNumber(type, right);
  return Number.isNaN(difference) ? Number(left > right) - Number(left < right) : difference;
}

function lengthOf({ family }: ColumnType, value: string): number {
  if (family !== 'array') return value.length;
  return value === '{}' ? 0 : value.split(',').length;
}

/** Whether a value may meet a term. What only the server can tell counts as true. */
function holds(type: ColumnType, term: Term, value: Value, n: number): boolean {
  const { test, not, values, measure, path } = term;
  if (test === 'null' && !path) return (value === null) !== not;
  if (value === null) return false;
  if (type.family === 'json' && !path && !measure && test === 'in') return values.includes(value) !== not;
  if (path || measure === 'json type' || (measure && type.family === 'json')) return true;
  if (measure) return holds(INTEGER, { ...term, measure: undefined }, String(lengthOf(type, value)), n);
  const [first = ''] = values;
  if (test === 'in') return values.some((other) => compare(type, value, other) === 0) !== not;
  if (test === 'matches') return matches(first, value, term.ignoreCase ?? false) !== not;
  if (test === 'casts') return (value === plainValue(term.type ?? type, n)) !== not;
  if (test === 'contains')
    return type.family !== 'array' || value.includes(first.replace(/^\{"?|["},].*/g, '')) !== not;
  return (test === '<' ? compare(type, value, first) < 0 : compare(type, value, first) > 0) !== not;
}

/** Values within the terms' bounds that differ from row to row, and then the bounds themselves. */
function between(type: ColumnType, terms: readonly Term[], n: number): string[] {
  const bounds = terms.filter(({ test }) => test === '<' || test === '>');
  const written = bounds.flatMap(({ values }) => values);
  const side = (lower: boolean): number[] =>
    bounds
      .filter(({ test, not }) => ((test === '>') !== not) === lower)
      .map(({ values }) => toNumber(type, values[0] ?? ''));
  const [low, high] = [Math.max(...side(true)), Math.min(...side(false))];
  if (bounds.length === 0) return [];
  if (Number.isNaN(high - low)) return [...written.map((bound) => `${bound}${n}`), `0${n}`, ...written];
  const steps = stepsOf(type);
  const step = steps.find((size) => (high - low) / size >= 25) ?? steps.at(-1) ?? 1;
  const places = Math.max(Math.floor((high - low) / step) + 1, 1);
  const at = (offset: number): string =>
    fromNumber(
      type,
      low > -Infinity ? (Math.ceil(low / step) + (offset % places)) * step : (Math.floor(high / step) - offset) * step,
    );
  return [at(n), at(n + 1), at(n + 2), at(1), ...written];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A JSON value with the keys and the values that the terms ask for. */
function document(terms: readonly Term[], n: number): unknown {
  const here = terms.filter(({ path }) => !path?.length);
  const kind = here.find(({ measure, not }) => measure === 'json type' && !not)?.values[0];
  const contained = here
    .filter(({ test, not }) => test === 'contains' && !not)
    .map(({ values }) => parseJson(values[0] ?? ''));
  const keys = [...new Set(terms.flatMap(({ path }) => path?.slice(0, 1) ?? []))];
  if (kind === 'array' || here.some(({ measure }) => measure === 'length') || contained.some(Array.isArray))
    return contained.length > 0 ? contained.flat() : [n];
  if (kind && kind !== 'object') return ({ string: `v${n}`, number: n, boolean: true } as Json)[kind] ?? null;
  const entries = keys.flatMap((key, at): [string, unknown][] => {
    const inner = terms.filter(({ path }) => path?.[0] === key).map((term) => ({ ...term, path: term.path?.slice(1) }));
    if (inner.some(({ path, test, not }) => path?.length === 0 && test === 'null' && !not)) return [];
    if (inner.some(({ path, test, measure }) => path?.length || measure === 'json type' || test === 'contains'))
      return [[key, document(inner, n + at)]];
    const own = inner.map((term) => ({ ...term, path: undefined }));
    const isNumber = own.every(
      ({ test, values }) => test !== 'casts' && values.every((value) => /^-?\d+$/.test(value)),
    );
    const value = valuesFor(isNumber ? INTEGER : TEXT, own, n + at)[0] ?? valuesFor(TEXT, own.slice(0, 1), n)[0] ?? '';
    return [[key, /^(-?[1-9]\d{0,14}|0|true|false)$/.test(value) ? parseJson(value) : value]];
  });
  return Object.assign(Object.fromEntries([['v', n], ...entries]), ...contained);
}

function ofLength(type: ColumnType, start: string, length: number, n: number): string {
  const size = Math.min(Math.max(length, 0), LONGEST);
  const [element] = type.family === 'array' ? type.parts : [];
  if (element) return arrayOf(Array.from({ length: size }, (_, at) => defaultValue(element, n + at)));
  return size < start.length ? start.slice(start.length - size) : start.padEnd(size, 'x');
}

/** The plain value, with the checks of any domains inside it. */
function defaultValue(type: ColumnType, n: number): Value {
  const inner = (part: ColumnType, at: number): Value =>
    valuesFor(part, domainTerms.get(part) ?? [], n + at)[0] ?? null;
  if (type.family === 'array') return arrayOf(type.parts.map(inner));
  return type.family === 'composite' ? compositeOf(type.parts.map(inner)) : plainValue(type, n);
}

function rotated<T>(items: readonly T[], n: number): T[] {
  return items.map((_, at) => items[(n + at) % items.length] as T);
}

function candidates(type: ColumnType, terms: readonly Term[], n: number): Value[] {
  const wanted = terms.filter(({ not, measure, path }) => !not && !measure && !path);
  const listed = wanted.filter(({ test }) => test === 'in').sort((a, b) => a.values.length - b.values.length)[0];
  if (listed) return rotated(listed.values, n);
  if (type.family === 'enum') return rotated(type.labels, n);
  if (type.family === 'boolean') return rotated(['true', 'false'], n);
  if (terms.length === 0) return [defaultValue(type, n)];
  if (type.family === 'json') return [JSON.stringify(document(terms, n))];
  if (type.name === 'hstore' && terms.some(({ path }) => path))
    return [
      Object.entries(document(terms, n) as Json)
        .map((pair) => pair.map((part) => JSON.stringify(String(part))).join('=>'))
        .join(),
    ];
  const found = wanted.flatMap(({ test, values, type: target }): Value[] => {
    const [first = ''] = values;
    if (test === 'casts') return [plainValue(target ?? type, n)];
    if (test === 'contains') return [type.family === 'array' && !first.startsWith('{') ? arrayOf(values) : first];
    if (test !== 'matches') return [];
    const samples = [3, 1, 0, 8, 20].map((repeats) => sampleOf(first, n, repeats));
    // A pattern that is open at one end leaves room for what tells the rows apart.
    const open = !first.includes('$') ? [`${samples[0]}v${n}`] : !first.includes('^') ? [`v${n}${samples[0]}`] : [];
    return [...open, ...samples];
  });
  const plain = defaultValue(type, n);
  const lengths = terms
    .flatMap(({ measure, values }) => (measure === 'length' ? values.map(Number) : []))
    .filter(Number.isInteger);
  const resized = lengths.flatMap((length) =>
    [0, 1, -1].map((more) => ofLength(type, found[0] ?? plain ?? '', length + more, n)),
  );
  const bounded = between(
    type,
    terms.filter(({ measure, path }) => !measure && !path),
    n,
  );
  const unlike =
    type.family === 'text' && terms.some(({ not, test }) => not && test === 'matches') ? [`!${n}`, ''] : [];
  const next = terms.some(({ not }) => not)
    ? [defaultValue(type, n + 1), ...(type.family === 'array' ? ['{}'] : [])]
    : [];
  return [...found, plain, ...bounded, ...resized, ...unlike, ...next];
}

export function accepts(type: ColumnType, terms: readonly Term[], value: Value): boolean {
  return terms.every((term) => holds(type, term, value, 1));
}

/** The values that meet all the terms, the best first. `others` are tried after those that the terms suggest. */
export function valuesFor(type: ColumnType, terms: readonly Term[], n: number, others: readonly Value[] = []): Value[] {
  const wantsNull = terms.some(({ test, not, path }) => test === 'null' && !not && !path);
  const fits = (value: Value): boolean =>
    value === null ||
    (type.family === 'text' ? value.length <= maxLength(type) : type.family !== 'enum' || type.labels.includes(value));
  // No single value shows that two terms about a JSON value disagree.
  const opposes = (a: Term, b: Term): boolean =>
    a.not !== b.not &&
    a.test === b.test &&
    `${a.path}|${a.measure}|${a.values}` === `${b.path}|${b.measure}|${b.values}`;
  if (terms.some((a) => terms.some((b) => opposes(a, b)))) return [];
  const all = wantsNull ? [null] : [...new Set([...candidates(type, terms, n), ...others])];
  return all.filter((value) => fits(value) && terms.every((term) => holds(type, term, value, n)));
}
