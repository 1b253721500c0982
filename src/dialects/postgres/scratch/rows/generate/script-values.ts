import type { Extreme } from './extremes.js';
import { maxLength, type ColumnType } from './types.js';
import { arrayOf } from './values.js';

const MOST_CONSTANTS = 20;
/** These hours do not exist in North America, Europe and Australia. */
const SKIPPED_HOURS = ['2024-03-10 02:30', '2024-03-31 02:30', '2024-03-31 01:30', '2024-10-06 02:30'];
/** In UTC: the first of the two hours that have the same name in Europe, North America, Australia and New Zealand. */
const REPEATED_HOURS = [
  '2024-10-27 00:30',
  ...['05', '06', '07', '08'].map((hour) => `2024-11-03 ${hour}:30`),
  '2024-04-06 15:30',
  '2024-04-06 13:30',
];
const STRIPS_TEXT = /\b([blr]?trim|translate|regexp_replace)\s*\(/i;
const MOST_STRIPPED = 6;

type Json = { [key: string]: Json | string };

const value = (text: string, content: string): Extreme => ({ kind: 'precise', text, value: content });

/** An object with a value at each key, and at each path such as `{a,b}`. */
function objectWith(constants: readonly string[]): Json {
  const root: Json = Object.create(null) as Json;
  for (const constant of constants) {
    const path = /^\{([\w\s,.-]+)\}$/.exec(constant)?.[1]?.split(/\s*,\s*/) ?? [constant];
    let node = root;
    for (const key of path.slice(0, -1)) {
      const child = node[key];
      node = node[key] = typeof child === 'object' ? child : (Object.create(null) as Json);
    }
    node[path.at(-1) ?? ''] ??= '1';
  }
  return root;
}

function ofText(type: ColumnType, sql: string, strings: readonly string[]): Extreme[] {
  const stripped = STRIPS_TEXT.test(sql) ? strings.filter((text) => /^.{1,20}$/.test(text)) : [];
  return [
    value('has double quotes', '"a" b"'),
    value('has a backslash', 'a\\z'),
    value('has < and &', 'a<b&c'),
    value('has a line break', 'a\n\tb'),
    ...stripped.slice(0, MOST_STRIPPED).map((text) => value(`starts and ends with '${text}'`, `${text}1${text}`)),
  ].filter((one) => one.value.length <= maxLength(type));
}

function ofTime({ family, name }: ColumnType, sql: string, isUsed: boolean): Extreme[] {
  const zones = [...sql.matchAll(/\btime\s*zone\s*(?:=|TO|\()?\s*'([^']*)'/gi)].map(([, zone]) => zone);
  const isOnlyUtc = zones.length > 0 && zones.every((zone) => zone === 'UTC');
  const changesZone =
    !isOnlyUtc && (/\bAT\s+TIME\s+ZONE\b|\btimezone\s*\(/i.test(sql) || (isUsed && /\btimestamp/i.test(sql)));
  const skipped = changesZone && name === 'timestamp' ? SKIPPED_HOURS : [];
  const repeated = changesZone && name === 'timestamptz' ? REPEATED_HOURS : [];
  return [
    ...(/\b(mon(th)?|year)s?\b/i.test(sql) ? ['2024-01-31', '2024-02-29'] : []).map((day) => value(`is ${day}`, day)),
    ...(isUsed && family === 'timestamp' ? [value('is late on 31 December', '2024-12-31 23:45:56')] : []),
    ...skipped.map((time) => value(`is ${time}, an hour that some time zones skip`, time)),
    ...repeated.map((time) => value(`is ${time} UTC, an hour that some time zones repeat`, `${time}+00`)),
  ];
}

/**
 * Values that already have what the scripts add or remove, and those that their quoting or their calendar arithmetic
 * may not undo. `isUsed` is whether a script computes something from the column.
 */
export function scriptValues(type: ColumnType, sql: string, isUsed: boolean): Extreme[] {
  const { family, parts } = type;
  if (!isUsed && !/\b(UPDATE|USING)\b/i.test(sql)) return [];
  const strings = [...new Set([...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text = '']) => text))];
  const constants = strings.filter((text) => /^[{\w][\w\s,.{}-]*$/.test(text)).slice(0, MOST_CONSTANTS);
  if (family === 'json' && constants.length > 0 && /jsonb_(set|insert)|#-|[^-]-\s*'|\|\|/i.test(sql))
    return [value('has the keys that the scripts name', JSON.stringify(objectWith(constants)))];
  if (family === 'array' && parts[0]?.family === 'text' && constants.length > 0)
    return [value('has all the elements that the scripts name', arrayOf(constants))];
  if (family === 'text') return isUsed ? ofText(type, sql, strings) : [];
  if (family === 'time') return isUsed ? [value('is late in the evening', '23:45:56')] : [];
  return family === 'date' || family === 'timestamp' ? ofTime(type, sql, isUsed) : [];
}
