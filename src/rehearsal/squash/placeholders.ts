import type { Transformation } from '../../core/chain.js';
import { anyOf } from '../../core/secrets.js';
import { replacementsOf } from '../../project/transformations.js';
import { expand, unlessUnset } from '../../project/variables.js';
import { NotSquashed, type Environment } from './work.js';

/** Replaces each placeholder with a unique word before the scripts run, and that word with the placeholder afterwards. */
export class PlaceholderWords {
  readonly #words: Map<string, string>;
  /** Those whose values are not in the config, so that no proof can cover them. */
  readonly #unknown: string[];

  constructor(environments: readonly Environment[]) {
    if (environments.some(({ settings }) => settings.transform.length > 0 || settings.ups.transform?.length))
      throw new NotSquashed('A `transform` module may depend on the text of the old scripts.');
    const values = environments.flatMap(({ settings }) => [
      ...Object.entries(replacementsOf(settings)),
      ...Object.entries(settings.ups.replace ?? {}),
    ]);
    const secrets = environments.flatMap(({ settings }) => Object.keys(settings.secrets));
    const needsVariable = ([, value]: [string, string]): boolean =>
      unlessUnset(() => expand(value, {}, '')) === undefined;
    const holdsSecret = ([, value]: [string, string]): boolean => secrets.some((secret) => value.includes(secret));
    const keys = [...new Set([...values.map(([key]) => key), ...secrets])];
    this.#words = new Map(keys.map((key, index) => [key, `smtvalue${index}x`]));
    this.#unknown = [
      ...secrets,
      ...values.filter((each) => needsVariable(each) || holdsSecret(each)).map(([key]) => key),
    ];
  }

  readonly hide: Transformation = (text) =>
    text.replace(anyOf(this.#words.keys()), (key) => this.#words.get(key) ?? key);

  restore(text: string): string {
    const keys = new Map([...this.#words].map(([key, word]) => [word, key]));
    return text.replace(anyOf(keys.keys()), (word) => keys.get(word) ?? word);
  }

  /** The first secret, or value from a variable, that a hidden text has. */
  unknownIn(text: string): string | undefined {
    return this.#unknown.find((key) => text.includes(this.#words.get(key) ?? key));
  }
}
