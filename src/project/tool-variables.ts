import type { Transformation } from '../core/chain.js';
import type { Problem, SmtError } from '../core/errors.js';
import { scriptError } from '../core/excerpt.js';
import { scriptsOf, type Migration } from '../core/migration.js';

/** The settings that give placeholders their values. */
type Values = Partial<Record<'placeholders' | 'replace' | 'secrets', Record<string, string>>>;

const placeholderOf = (name: string): string => `\${${name}}`;

/**
 * The variables of a tool's own syntax, such as psql's `:name`. A layout turns each into the placeholder `${name}`, so
 * that a script is the same in every environment until it is transformed.
 */
export class ToolVariables {
  /** The names that have a value in any environment. */
  readonly configured: string[];
  /** With the quotes that stand around each. */
  readonly #used = new Map<string, Set<string>>();

  constructor(layers: readonly Values[]) {
    this.configured = layers.flatMap(({ placeholders = {}, replace, secrets }) => [
      ...Object.keys(placeholders),
      ...Object.keys({ ...replace, ...secrets }).flatMap((key) => /^\$\{(.+)\}$/.exec(key)?.[1] ?? []),
    ]);
  }

  /** Gives the text to put in the variable's place. */
  use(name: string, quote: string = ''): string {
    this.#used.set(name, (this.#used.get(name) ?? new Set<string>()).add(quote));
    return quote + placeholderOf(name) + quote;
  }

  /**
   * By name, the first use of each that has no value. A value that would end its quotes is added to `misquoted`. A secret
   * gets its value, and its escapes, when it is sent.
   */
  unfilled(
    migrations: readonly Migration[],
    { secrets = {} }: Values,
    transform: Transformation,
    misquoted: Problem[],
  ): Map<string, Problem> {
    const problems = new Map<string, Problem>();
    if (this.#used.size === 0) return problems;
    const scripts = migrations.flatMap(({ steps, tests }) => [...scriptsOf(steps), ...tests]);
    for (const [name, quotes] of this.#used) {
      const key = placeholderOf(name);
      const script = key in secrets ? undefined : scripts.find(({ text }) => text.includes(key));
      if (!script) continue;
      const values = (['up', 'down'] as const).map((way) => transform(key, way, script.file));
      const errorOf = (message: string, next: string): SmtError =>
        scriptError(script, script.text.indexOf(key), message, next);
      const next = `Give it one under \`placeholders\`. For a password, name its environment variable: \`secrets: { '${key}': NAME }\`.`;
      if (values.every((value) => value.includes(key)))
        problems.set(name, errorOf(`The variable ${name} has no value.`, next).problem);
      for (const quote of quotes) {
        if (quote === '' || !values.some((value) => value.replaceAll(quote + quote, '').includes(quote))) continue;
        misquoted.push(
          errorOf(
            `The value of ${name} has a ${quote}, and a script puts it between such quotes.`,
            `Write it twice, as ${quote}${quote}, or give the value under \`secrets\`, where smt escapes it.`,
          ).problem,
        );
      }
    }
    return problems;
  }
}
