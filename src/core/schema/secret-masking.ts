import type { Truncation } from '../secrets.js';
import { wordsIn } from '../wording.js';
import type { ExpectedObjects, SchemaRules } from './drift.js';
import { hasMask, behindMasks, MASK, maskerFor, maskObject, maskSchema, nameMaskerFor, type Masker } from './masks.js';
import { keyOf, mapAttributes, ownName, type Schema, type SchemaObject } from './model.js';

/** Attributes in which a secret may appear without single quotes. */
const FREE_TEXT = new Set(['body', 'comment']);
const LITERAL = /'((?:[^']|'')*)'/g;

/** The live objects that a stored one may be: itself, or else a new one of its kind under another name. */
function successorsOf(object: SchemaObject, stored: Schema, live: Schema): SchemaObject[] {
  const same = live.objects.get(keyOf(object));
  if (same) return [same];
  return [...live.objects].flatMap(([key, other]) =>
    other.kind !== object.kind || stored.objects.has(key) ? [] : other,
  );
}

/** Reads the masked values of a stored text from its live forms. There are none if `mask` covers them all. */
function readValues(masked: string, texts: readonly string[], mask: Masker): string[] {
  if (!masked.includes(MASK) || texts.some((text) => mask(text) === masked)) return [];
  return texts.flatMap((text) => behindMasks(masked, text) ?? []);
}

/**
 * Takes secrets out of the schemas of one run. The run may lack a value, or have a newer one than the catalog. So the
 * values are also read from the live schema, at the places where the stored one has masks.
 */
export class SchemaMasking {
  /** The values that were read from the catalog. */
  readonly found = new Set<string>();
  readonly #inNames: string[];
  /** The schema before the run, with and without the secrets in its attributes. */
  #first: { plain: Schema; masked: Schema } | undefined;

  constructor(
    private readonly given: readonly string[],
    private readonly rules: SchemaRules,
    private readonly truncation: Truncation,
  ) {
    this.#inNames = [...given];
  }

  /** An earlier run may have stored a value that it did not know to be a secret. */
  stored(schema: Schema): Schema {
    return this.given.length === 0
      ? schema
      : maskSchema(schema, nameMaskerFor(this.truncation, this.given), maskerFor(this.truncation, this.given));
  }

  corrections(corrections: ExpectedObjects): ExpectedObjects {
    const [maskName, maskValue] = [nameMaskerFor(this.truncation, this.given), maskerFor(this.truncation, this.given)];
    return corrections.map(([key, object]) => [maskName(key), object && maskObject(object, maskName, maskValue)]);
  }

  /**
   * Masks the schema before the run. `missing` are stored objects that were dropped by hand, and may exist again.
   * `unchecked` are statements with a secret of unknown value, whose effect the stored schema may not have yet.
   */
  before(live: Schema, stored: Schema, missing: readonly SchemaObject[], unchecked: readonly string[]): Schema {
    const masked = [...stored.objects.values()].filter(hasMask);
    const sources = [...masked, ...missing.filter(hasMask)];
    if (this.given.length + sources.length + unchecked.length === 0) return live;
    for (const object of sources) this.#readNames(object, stored, live);
    const plain = this.#withMaskedNames(live);
    const liveForms = (object: SchemaObject, attribute: string): string[] =>
      successorsOf(object, stored, plain).flatMap(({ attributes }) => attributes[attribute] ?? []);
    const maskGiven = maskerFor(this.truncation, this.given);
    for (const object of sources) {
      for (const [attribute, value] of Object.entries(object.attributes))
        for (const found of readValues(value, liveForms(object, attribute), maskGiven)) this.found.add(found);
    }

    const { mask } = this;
    const masksIn = (text: string): number => text.split(MASK).length - 1;
    // Where a secret is no longer at its place, it may be in anything that has changed.
    const lost = masked.flatMap((object) =>
      Object.entries(object.attributes)
        .filter(([name, value]) => masksIn(value) > Math.max(0, ...liveForms(object, name).map(mask).map(masksIn)))
        .map(([name]) => name),
    );
    const scripts = unchecked.join('\n');
    const named = new Set(wordsIn(scripts));
    const isNamed = (object: SchemaObject): boolean =>
      [ownName(object), object.parent ?? ''].some((name) => named.has(wordsIn(name.replace(/\(.*/, '')).at(-1) ?? ''));
    const result = mapAttributes(plain, (value, attribute, object) => {
      const was = stored.objects.get(keyOf(object))?.attributes[attribute] ?? '';
      if (was === value || behindMasks(was, value)) return was;
      if (lost.length === 0 && !isNamed(object)) return mask(value);
      const whole = FREE_TEXT.has(attribute) || (lost.includes(attribute) && !value.includes("'"));
      return this.#maskUnknown(mask(value), whole, `${was}\n${scripts}`);
    });
    this.#first = { plain, masked: result };
    return result;
  }

  /** Masks any text that was read from the catalog, once `before` has run. */
  get mask(): Masker {
    return maskerFor(this.truncation, this.given, this.found);
  }

  /** Masks the schema after the run. Every secret in it was there before, or was given to the run. */
  after(live: Schema): Schema {
    if (!this.#first) return live;
    const { plain, masked } = this.#first;
    const { mask } = this;
    return mapAttributes(this.#withMaskedNames(live), (value, attribute, object) => {
      const [was, shown] = [plain, masked].map(({ objects }) => objects.get(keyOf(object))?.attributes[attribute]);
      return was === value ? shown : mask(value);
    });
  }

  #withMaskedNames(schema: Schema): Schema {
    return this.#inNames.length === 0 ? schema : maskSchema(schema, nameMaskerFor(this.truncation, this.#inNames));
  }

  #readNames(object: SchemaObject, stored: Schema, live: Schema): void {
    const mask = nameMaskerFor(this.truncation, this.#inNames);
    const successors = successorsOf(object, stored, live);
    const newAttributes = successors
      .flatMap(({ attributes }) => Object.keys(attributes))
      .filter((name) => !(name in object.attributes));
    const newNames = successors.map(({ name }) => name);
    const values = [
      ...readValues(object.name, newNames, mask),
      ...Object.keys(object.attributes).flatMap((name) => readValues(name, newAttributes, mask)),
    ];
    this.#inNames.push(...values);
    for (const value of values) this.found.add(value);
  }

  /** Masks what could be a secret: a whole value, or its strings. Text that occurs in `harmless` is kept. */
  #maskUnknown(value: string, whole: boolean, harmless: string): string {
    const mask = (text: string): string => {
      if (harmless.includes(text) || text === MASK) return text;
      for (const part of text.split(MASK)) this.found.add(part);
      return MASK;
    };
    if (whole) return mask(value);
    return value.replace(LITERAL, (all, text: string, at: number) =>
      this.rules.isNameCast?.(value.slice(at + all.length)) ? all : `'${mask(text)}'`,
    );
  }
}
