import type { ChainedMigration, Transformation } from '../../core/chain.js';
import { upsOf } from '../../core/migration.js';
import { anyOf } from '../../core/secrets.js';
import { NotDerived } from '../../dialects/downs.js';
import type { Project } from '../../project/project.js';
import { replacementsOf } from '../../project/transformations.js';

const sourceOf = ({ steps, sources = steps }: ChainedMigration): string =>
  upsOf(sources)
    .map(({ text }) => text)
    .join('\n');

/** The server folds names to lower case. A number matches only as a whole word. */
function patternOf(value: string): RegExp {
  const { source } = anyOf([value, value.toLowerCase()]);
  return new RegExp(/^[\d.]+$/.test(value) ? `(?<![\\w.])(?:${source})(?![\\w.])` : source, 'g');
}

/** The catalog has the values of one environment, and a down must work in all of them. */
export class PlaceholderRestorer {
  readonly #keys: string[];
  readonly #hasModules: boolean;

  constructor(
    { settings }: Project,
    readonly transform: Transformation,
    private readonly history: readonly ChainedMigration[],
  ) {
    this.#keys = Object.keys({ ...replacementsOf(settings), ...settings.ups.replace });
    this.#hasModules = [settings.transform, settings.ups.transform].some((modules) => modules?.length);
  }

  /** A comment may keep a value whose placeholder is in doubt. */
  restoreInComment(text: string, migration: ChainedMigration): string {
    try {
      return this.restore(text, migration);
    } catch (error) {
      if (error instanceof NotDerived) return text;
      throw error;
    }
  }

  /** Puts each placeholder back where its value is, or throws if the value may be there for another reason. */
  restore(sql: string, migration: ChainedMigration): string {
    const own = sourceOf(migration);
    const file = migration.steps[0]?.up.file ?? '';
    if (this.#hasModules && this.transform(own, 'up', file) !== own)
      throw new NotDerived('a `transform` module changes its up, and smt cannot reverse that in the down');
    if (this.#keys.length === 0) return sql;
    const at = this.history.findIndex(({ name }) => name === migration.name);
    const sources = this.history
      .slice(0, at + 1)
      .map(sourceOf)
      .join('\n');
    const withoutKeys = (text: string): string => text.replace(anyOf(this.#keys), ' ');
    const values = new Map<string, string>();
    for (const key of this.#keys.filter((each) => sources.includes(each))) {
      const value = this.transform(key, 'up', file);
      const isIn = (text: string): boolean => value !== '' && patternOf(value).test(text);
      const isWritten = (source: string): boolean => isIn(withoutKeys(source).toLowerCase());
      const choose = 'Choose an environment in which it has a value that occurs nowhere else';
      if (own.includes(key) && /^("?public"?\.?)?$/i.test(value) && sql !== '')
        throw new NotDerived(`the value of ${key} does not appear in the schema. ${choose}`);
      if (value === key || !isIn(sql) || (!own.includes(key) && isWritten(own))) continue;
      if (isWritten(sources) || values.has(value) || this.transform(key, 'down', file) !== value)
        throw new NotDerived(`smt cannot tell where ${key} belongs in the down. ${choose}`);
      values.set(value, key).set(value.toLowerCase(), key);
    }
    if (values.size === 0) return sql;
    const longestFirst = [...values.keys()].sort((a, b) => b.length - a.length);
    const pattern = new RegExp(longestFirst.map((value) => patternOf(value).source).join('|'), 'g');
    return sql.replace(pattern, (value) => values.get(value) ?? value);
  }
}
