import { anyOf, DISTINCTIVE_LENGTH, spellingsOf, type Truncation } from '../secrets.js';
import { keyOf, mapAttributes, type Schema, type SchemaObject } from './model.js';

/** Replaces a secret in a stored schema. */
export const MASK = '«secret»';

export type Masker = (text: string) => string;

/** The parts of `text` that the masks hide, or undefined if the two differ anywhere else. */
export function behindMasks(masked: string, text: string): string[] | undefined {
  const [first = '', ...rest] = masked.split(MASK);
  if (rest.length === 0 || !text.startsWith(first)) return undefined;
  const values: string[] = [];
  let at = first.length;
  for (const [index, part] of rest.entries()) {
    const end = index < rest.length - 1 ? text.indexOf(part, at) : text.length - part.length;
    if (end < at || !text.startsWith(part, end)) return undefined;
    values.push(text.slice(at, end));
    at = end + part.length;
  }
  return values;
}

/** A server prints a value in the form of its type: bytes in hex, a UUID with dashes, and a name truncated. */
function printedForms(value: string, { nameBytes }: Truncation): string[] {
  const [lower, bytes] = [value.toLowerCase(), Buffer.from(value)];
  const uuid = lower.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
  const forms = [lower, uuid, bytes.toString('hex'), bytes.subarray(0, nameBytes).toString()];
  return [value, ...(value.length < DISTINCTIVE_LENGTH ? [] : forms)].flatMap(spellingsOf);
}

/** A short value that was read from the catalog may not be a secret, so it is masked only as a whole word. */
export function maskerFor(truncation: Truncation, given: Iterable<string>, read: Iterable<string> = []): Masker {
  const found = [...read].flatMap((value) => [value, value.replaceAll("''", "'")]);
  const isShort = (value: string): boolean => value.length < DISTINCTIVE_LENGTH;
  const values = [...given, ...found.filter((value) => !isShort(value))];
  const anywhere = anyOf([MASK, ...values.flatMap((value) => printedForms(value, truncation))]);
  const words = anyOf(found.filter(isShort).flatMap(spellingsOf));
  const pattern = new RegExp(String.raw`${anywhere.source}|(?<!\w)(?:${words.source})(?!\w)`, 'g');
  return (text) => text.replace(pattern, MASK);
}

/** A server may change a name's case. A short secret is not masked, since it would match many names by chance. */
export function nameMaskerFor(truncation: Truncation, values: Iterable<string>): Masker {
  const long = [...values].filter((value) => value.length >= DISTINCTIVE_LENGTH);
  return maskerFor(
    truncation,
    long.flatMap((value) => [value, value.toLowerCase(), value.toUpperCase()]),
  );
}

/** The name of an attribute can hold a role's name. */
export function maskObject(object: SchemaObject, maskName: Masker, maskValue: Masker): SchemaObject {
  const attributes = Object.entries(object.attributes).map(([name, value]) => [maskName(name), maskValue(value)]);
  return {
    ...object,
    name: maskName(object.name),
    parent: object.parent && maskName(object.parent),
    attributes: Object.fromEntries(attributes) as SchemaObject['attributes'],
  };
}

export function maskSchema(schema: Schema, maskName: Masker, maskValue: Masker = (value) => value): Schema {
  const objects = new Map<string, SchemaObject>();
  for (const object of schema.objects.values()) {
    const masked = maskObject(object, maskName, maskValue);
    // Two names may differ only in their secrets.
    while (objects.has(keyOf(masked))) masked.name += MASK;
    objects.set(keyOf(masked), masked);
  }
  return { version: schema.version, objects };
}

export function hasMask({ name, attributes }: SchemaObject): boolean {
  return (
    name.includes(MASK) || Object.entries(attributes).some(([key, value]) => key.includes(MASK) || value.includes(MASK))
  );
}

/** Copies the masks of another schema where the rest of the text matches, so that secrets cause no difference. */
export function maskLike(schema: Schema, masked: Schema): Schema {
  if (![...masked.objects.values()].some(hasMask)) return schema;
  return mapAttributes(schema, (value, attribute, object) => {
    const other = masked.objects.get(keyOf(object))?.attributes[attribute] ?? '';
    return behindMasks(other, value) ? other : value;
  });
}
