import type { Extreme } from './extremes.js';
import type { ColumnType } from './types.js';
import { arrayOf } from './values.js';

const MOST_CONSTANTS = 20;
/** These hours do not exist in North America, Europe and Australia. */
const SKIPPED_HOURS = ['2024-03-10 02:30', '2024-03-31 02:30', '2024-03-31 01:30', '2024-10-06 02:30'];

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

/** Values that already have what the scripts add or remove, and those that their calendar arithmetic cannot undo. */
export function scriptValues({ family, name, parts }: ColumnType, sql: string): Extreme[] {
  if (!/\b(UPDATE|USING)\b/i.test(sql)) return [];
  const found = [...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text = '']) => text);
  const constants = [...new Set(found)].filter((text) => /^[{\w][\w\s,.{}-]*$/.test(text)).slice(0, MOST_CONSTANTS);
  if (family === 'json' && constants.length > 0 && /jsonb_(set|insert)|#-|[^-]-\s*'|\|\|/i.test(sql))
    return [value('has the keys that the scripts name', JSON.stringify(objectWith(constants)))];
  if (family === 'array' && parts[0]?.family === 'text' && constants.length > 0)
    return [value('has all the elements that the scripts name', arrayOf(constants))];
  if (family !== 'date' && family !== 'timestamp') return [];
  const hasZone = name === 'timestamp' && /\bAT\s+TIME\s+ZONE\b/i.test(sql);
  return [
    ...(/\b(mon(th)?|year)s?\b/i.test(sql) ? ['2024-01-31', '2024-02-29'] : []).map((day) => value(`is ${day}`, day)),
    ...(hasZone ? SKIPPED_HOURS : []).map((time) => value(`is ${time}, an hour that some time zones skip`, time)),
  ];
}
