import { anyOf } from '../secrets.js';
import { COLUMN_ORDER, isCosmetic, type SchemaChange } from './diff.js';

const LONGEST_VALUE = 80;

/** In this file, `schema` is the dialect's default schema, which messages leave out. */
export function unqualified(text: string, schema: string | undefined): string {
  return schema === undefined ? text : text.replace(new RegExp(`(?<![\\w".])${anyOf([schema]).source}\\.`, 'g'), '');
}

/** Names the labels in which two lists of an enum's quoted labels differ. */
function contrastLabels(expected: string, actual: string): string {
  const labelsOf = (list: string): string[] => list.match(/(?:'[^']*'|[^', ])+/g) ?? [];
  const only = (one: string, other: string): string[] => {
    const others = new Set(labelsOf(other));
    return labelsOf(one).filter((label) => !others.has(label));
  };
  const named = (words: string, labels: string[]): string[] =>
    labels.length === 0 ? [] : [`${words} label${labels.length > 1 ? 's' : ''} ${labels.join(', ')}`];
  const found = [...named('with the extra', only(actual, expected)), ...named('without the', only(expected, actual))];
  return found.join(' and ') || 'with its labels in another order';
}

function isShort(name: string, value: string = ''): boolean {
  return name !== 'body' && !/\n/.test(value) && value.length <= LONGEST_VALUE;
}

/** Whether the description of a change says all that differs in this attribute. */
export function isShownInMessage(name: string, expected: string | undefined, actual: string | undefined): boolean {
  return name === 'values' || (isShort(name, expected) && isShort(name, actual));
}

export function hasUnshownText({ before, after }: SchemaChange): boolean {
  return Object.keys({ ...before, ...after }).some((name) => !isShownInMessage(name, before[name], after[name]));
}

/** Compares an attribute with its expected value: "as nullable", "with type text instead of integer". */
function contrast(name: string, expected: string | undefined, actual: string | undefined, schema?: string): string {
  if (name === COLUMN_ORDER) return 'with its columns in another order';
  if (name === 'values') return contrastLabels(expected ?? '', actual ?? '');
  if (name === 'not null') return actual === undefined ? 'as nullable' : 'as NOT NULL';
  const shown = (value: string): string =>
    value !== '' && isShort(name, value) ? `${name} ${unqualified(value, schema)}` : name;
  if (actual === undefined) return `without ${shown(expected ?? '')}`;
  if (expected === undefined) return `with ${shown(actual)}`;
  return isShownInMessage(name, expected, actual)
    ? `with ${shown(actual)} instead of ${unqualified(expected, schema)}`
    : `with ${/[^s]s$/.test(name) ? 'other' : 'another'} ${name}`;
}

export function contrasts(change: SchemaChange, schema: string | undefined): string {
  const { before, after } = change;
  if ('body' in after && isCosmetic(change)) return 'with other white space';
  return Object.keys({ ...before, ...after })
    .map((name) => contrast(name, before[name], after[name], schema))
    .join(', ');
}

/** What a down got wrong, from the diff between the schema before its up and the schema after it. */
export function describeLeftover(change: SchemaChange, schema: string | undefined): string {
  const what = `${change.kind} ${unqualified(change.name, schema)}`;
  if (change.change === 'changed') return `down restores ${what} ${contrasts(change, schema)}`;
  return change.change === 'added' ? `down leaves ${what}` : `down does not restore ${what}`;
}

/** What a new database gets wrong, from the diff between the target's schema and its own. */
export function describeMismatch(change: SchemaChange, schema: string | undefined): string {
  const what = `${change.kind} ${unqualified(change.name, schema)}`;
  if (change.change === 'changed') return `gets ${what} ${contrasts(change, schema)}`;
  return change.change === 'added' ? `gets ${what}, which the target lacks` : `lacks ${what}`;
}

/** It shows no definition of an added object, which could hold anything that somebody typed. */
export function describeDrift(change: SchemaChange, schema: string | undefined): string {
  const what = `${change.kind} ${unqualified(change.name, schema)}`;
  if (change.change === 'changed') return `${what} was changed: found ${contrasts(change, schema)}`;
  return `${what} was ${change.change === 'added' ? 'added' : 'dropped'}`;
}
