import { digitsOf, largestInteger, maxLength, type ColumnType } from './types.js';

/** As the type's input function reads it. */
export type Value = string | null;

/** No generated row has it. */
export const UNUSED_ID = '32123';

const DAY = 86_400;
const FIRST_DAY = Date.UTC(2020, 0, 1) / 1000;
const INTERVAL_UNITS: Record<string, number> = {
  y: 365 * DAY,
  mo: 30 * DAY,
  w: 7 * DAY,
  d: DAY,
  h: 3600,
  mi: 60,
  s: 1,
};

const hex = (n: number, digits: number): string => n.toString(16).padStart(digits, '0').slice(-digits);
const letters = (n: number): string =>
  (n >= 26 ? letters(Math.floor(n / 26)) : '') + String.fromCharCode(97 + (n % 26));
const quoted = (value: Value): string => `"${value?.replace(/["\\]/g, '\\$&')}"`;
const macAddress = (n: number): string => `0800.2b${hex(n >> 16, 2)}.${hex(n, 4)}`;
const address = (n: number): string => `10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`;

export function arrayOf(items: readonly Value[]): string {
  return `{${items.map((item) => (item === null ? 'NULL' : quoted(item))).join()}}`;
}

export function compositeOf(fields: readonly Value[]): string {
  return `(${fields.map((field) => (field === null ? '' : quoted(field))).join()})`;
}

/** A number, or a time in seconds. NaN for a type that is not ordered in this way. */
export function toNumber({ family }: ColumnType, value: string): number {
  if (family === 'integer' || family === 'numeric' || family === 'float') return value === '' ? NaN : Number(value);
  const [, hours = 0, minutes = 0, seconds = 0] = /(\d+):(\d+)(?::([\d.]+))?/.exec(value) ?? [];
  const time = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (family === 'time') return time;
  if (family === 'date' || family === 'timestamp') return Date.parse(value.slice(0, 10)) / 1000 + time;
  if (family !== 'interval') return NaN;
  const units = [...value.matchAll(/(-?[\d.]+) *(y|mo|w|d|h|mi|s)/g)];
  return units.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (INTERVAL_UNITS[unit] ?? 0), time);
}

export function fromNumber({ family }: ColumnType, n: number): string {
  if (family === 'interval') return n % DAY === 0 ? `${n / DAY} days` : `${n} seconds`;
  if (family !== 'date' && family !== 'timestamp' && family !== 'time') return String(Number(n.toFixed(6)));
  const text = new Date(n * 1000).toJSON()?.replace('T', ' ') ?? '';
  return family === 'time' ? text.slice(11, 19) : text.slice(0, family === 'date' ? 10 : 19);
}

/** The steps in which values of an ordered type can differ, from the largest to the smallest. */
export function stepsOf(type: ColumnType): number[] {
  if (type.family === 'integer') return [1];
  if (type.family === 'date') return [DAY];
  if (type.family !== 'numeric' && type.family !== 'float') return [DAY, 60, 1];
  const scale = type.family === 'numeric' ? (digitsOf(type)?.[1] ?? 4) : 4;
  return [1, 0.1, 0.01, 0.001, 0.0001].slice(0, Math.max(scale, 0) + 1);
}

function shape(n: number, [kind = 'point', srid]: string[]): string {
  const [, name = 'POINT', extra = ''] =
    /^((?:MULTI)?(?:POINT|LINESTRING|POLYGON))(Z?M?)$/.exec(kind.toUpperCase()) ?? [];
  const point = (x: number, y: number): string => `${(n % 8000) / 100 + x} ${y}${' 0'.repeat(extra.length)}`;
  const line = `${point(0, 1)},${point(1, 1)},${point(1, 2)}`;
  const body = name.endsWith('POINT') ? point(0, 1) : name.endsWith('STRING') ? line : `(${line},${point(0, 1)})`;
  return `${srid ? `SRID=${srid};` : ''}${name} ${extra}${name.startsWith('MULTI') ? `((${body}))` : `(${body})`}`;
}

const vector = (n: number, [size = '3']: string[]): string => `[${n}${',1'.repeat(Number(size) - 1)}]`;
const bits = (n: number, [size = '16']: string[]): string => n.toString(2).padStart(Number(size), '0').slice(-size);

const BY_NAME = new Map<string, (n: number, modifiers: string[]) => string>(
  Object.entries({
    uuid: (n) => `00000000-0000-4000-8000-a${hex(n, 11)}`,
    bytea: (n) => `v${n}`,
    char: (n) => letters(n % 26),
    inet: address,
    cidr: (n) => `${address(n)}/32`,
    macaddr: macAddress,
    macaddr8: macAddress,
    bit: bits,
    varbit: bits,
    xml: (n) => `<v>${n}</v>`,
    point: (n) => `(${n},1)`,
    line: (n) => `{1,1,${n}}`,
    lseg: (n) => `[(${n},0),(${n},1)]`,
    box: (n) => `(${n},0),(${n}.5,1)`,
    path: (n) => `[(${n},0),(${n},1)]`,
    polygon: (n) => `((${n},0),(${n},1),(${n}.5,1))`,
    circle: (n) => `<(${n},0),0.25>`,
    tsvector: (n) => `v${n}`,
    tsquery: (n) => `v${n}`,
    jsonpath: (n) => `$.v${n}`,
    pg_lsn: (n) => `0/${hex(n, 8)}`,
    tid: (n) => `(${n},1)`,
    pg_snapshot: (n) => `${n}:${n}:`,
    txid_snapshot: (n) => `${n}:${n}:`,
    oid: String,
    regclass: (n) => ['pg_class', 'pg_type', 'pg_proc'][n % 3] as string,
    regtype: (n) => ['int4', 'text', 'date'][n % 3] as string,
    regconfig: (n) => ['simple', 'english', 'german'][n % 3] as string,
    ltree: (n) => `v${n}`,
    hstore: (n) => `k=>v${n}`,
    vector,
    halfvec: vector,
    sparsevec: (n, [size = '3']) => `{1:${n}}/${size}`,
    geometry: shape,
    geography: shape,
  } satisfies Record<string, (n: number, modifiers: string[]) => string>),
);

/** The forms that are tried for a type that is not known here. */
export const GUESSES: readonly ((n: number) => string)[] = [
  String,
  (n) => `v${n}`,
  (n) => `${n}.0.0`,
  (n) => `(${n},1)`,
  (n) => `[${n},1]`,
  (n) => `{"v":${n}}`,
  (n) => `${String(n).padStart(12, '0')}?`,
  (n) => `978${String(n).padStart(9, '0')}?`,
];

export function hasGenerator({ family, name }: ColumnType): boolean {
  return family !== 'other' || BY_NAME.has(name);
}

/** The nth value of a type: short, positive and whole, so that few statements refuse it. Null if none is known. */
export function plainValue(type: ColumnType, n: number): Value {
  switch (type.family) {
    case 'integer':
      return String(BigInt(n) % largestInteger(type));
    case 'numeric': {
      const [whole, scale] = digitsOf(type) ?? [9, 0];
      if (scale < 0) return String((n % 10 ** (whole + scale)) * 10 ** -scale);
      if (whole > 2 || scale === 0) return String(n % 10 ** whole);
      const digits = Math.min(whole + scale, 3);
      return ((n % 10 ** digits) / 10 ** (digits - whole)).toFixed(digits - whole);
    }
    case 'float':
      return String(n);
    case 'text':
      return `v${n}`.length <= maxLength(type) ? `v${n}` : letters(n).slice(-maxLength(type));
    case 'boolean':
      return String(n % 2 === 0);
    case 'date':
      return fromNumber(type, FIRST_DAY + (n % 1999) * DAY);
    case 'timestamp':
      return fromNumber(type, FIRST_DAY + (n % 1999) * DAY + 36_000 + Math.floor(n / 1999));
    case 'time':
      return fromNumber(type, (n * 60) % (DAY - 1));
    case 'interval':
      return `${n} ${/year|month/.exec(type.name)?.[0] ?? 'day'}s`;
    case 'json':
      return `{"v": ${n}}`;
    case 'enum':
      return type.labels[n % type.labels.length] ?? null;
    case 'range': {
      const [low, high] = [2 * n, 2 * n + 1].map((at) => quoted(plainValue(type.parts[0] as ColumnType, at)));
      return type.name.endsWith('multirange') ? `{[${low},${high})}` : `[${low},${high})`;
    }
    case 'array':
      return arrayOf(type.parts.map((part) => plainValue(part, n)));
    case 'composite':
      return compositeOf(type.parts.map((part, at) => plainValue(part, n + at)));
    case 'other':
      return BY_NAME.get(type.name)?.(n, type.modifiers) ?? GUESSES[type.guess ?? -1]?.(n) ?? null;
  }
}

export function isVersion(table: string, column: string): boolean {
  return (
    /(^|_)(version|semver)$/i.test(column) || (/(version|release)s?"?$/i.test(table) && /^num(ber)?$/i.test(column))
  );
}

/** Functions and triggers often expect the form that a text column's name suggests. */
export function likelyText(table: string, column: string, n: number): string | undefined {
  if (isVersion(table, column)) return `${n}.0.0`;
  if (/mail(_?address)?$/i.test(column)) return `v${n}@a.test`;
  return /ur[li]$/i.test(column) ? `https://a.test/${n}` : undefined;
}

/** Values of other forms, for a check or a function that cannot be read. */
export function otherValues(type: ColumnType, n: number): string[] {
  if (type.family === 'text') {
    const [mail, url, word] = [`v${n}@example.com`, `https://example.com/${n}`, letters(n + 702)];

    const coded = [`00000000-0000-4000-8000-${hex(n, 12)}`, hex(n, 64), `+1555${1e6 + n}`, '2024-01-02', '{}', 'UTC'];
    const forms = [word, String(n), `${n}.0.0`, word.toUpperCase(), mail, url, ...coded];
    return forms.filter((form) => form.length <= maxLength(type));
  }
  if (type.family === 'json') return [`[${n}]`, '{}', '[]', `"v${n}"`, String(n)];
  if (type.family === 'array') return ['{}'];
  if (type.family === 'date' || type.family === 'timestamp')
    return [`${2000 + (n % 25)}-01-01`, `${2090 + (n % 900)}-01-01`, fromNumber(type, FIRST_DAY + (n * 7 + 5) * DAY)];
  if (/^(integer|numeric|float)$/.test(type.family)) return [n * 60, n * 100, 2 * n + 1, 1, 0, -n].map(String);
  return [];
}
