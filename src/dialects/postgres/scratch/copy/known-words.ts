import type { Script } from '../../../../core/migration.js';
import type { Schema } from '../../../../core/schema/model.js';
import type { ClonedObject } from './disconnect.js';

/** The names in a catalog, and the words in which the server prints definitions. */
export const CATALOG_WORDS: string = `SELECT string_agg(name, ' ') FROM (SELECT word FROM pg_get_keywords() ${[
  'relname FROM pg_class',
  'attname FROM pg_attribute',
  'conname FROM pg_constraint',
  'proname FROM pg_proc',
  'typname FROM pg_type',
  'nspname FROM pg_namespace',
  'amname FROM pg_am',
  'opcname FROM pg_opclass',
  'lanname FROM pg_language',
  'rolname FROM pg_roles',
  'name FROM pg_available_extensions',
]
  .map((source) => `UNION SELECT ${source}`)
  .join(' ')}) names (name)`;

/** The endings of the names that the server makes up, and the limits of sequences. */
const GENERATED = /^((pkey|fkey|key|idx|check|excl|seq|null|expr)\d*|\d|32767|2147483647|9223372036854775807|up|down)$/;
const WORD = /[\p{L}\p{N}]+/gu;
const TOKEN = /[\p{L}\p{N}_]+/gu;
const EXECUTES = /\bEXECUTE\b(?!\s+(FUNCTION|PROCEDURE|ON)\b)/i;
const DEFINES = /\b(CREATE(?!\s+OR\s+REPLACE\s+(FUNCTION|PROCEDURE))|ALTER|COMMENT|GRANT)\b/i;

const nameParts = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

function textsOf({ objects }: Schema): string[] {
  return [...objects.values()].flatMap(({ name, attributes }) => [name, ...Object.values(attributes)]);
}

/** Whether the scripts, a trigger, or a routine that one of those names can run DDL that is put together from values. */
function mayRunDynamicDdl(scripts: readonly Script[], definitions: readonly ClonedObject[]): boolean {
  if (scripts.some(({ text }) => EXECUTES.test(text))) return true;
  const reached = new Set(definitions.filter(({ isTrigger }) => isTrigger));
  const reach = (text: string): void => {
    const tokens = new Set(text.toLowerCase().match(TOKEN));
    for (const each of definitions) if (tokens.has(each.name.toLowerCase())) reached.add(each);
  };
  for (const { text } of scripts) reach(text);
  for (const { sql } of reached) reach(sql);
  return [...reached].some(({ sql }) => EXECUTES.test(sql) && DEFINES.test(sql));
}

/** The words that the scripts and the target's schema have. Any other word may come from a row of the copy. */
export class KnownWords {
  readonly #words = new Set<string>();
  readonly #code: string[];
  readonly #hidden = new Set<string>();
  /** Whether the catalog may have names or constants that were made from rows. */
  readonly hasDynamicDdl: boolean;

  constructor(
    catalog: string,
    scripts: readonly Script[],
    definitions: readonly ClonedObject[],
    pending: readonly Script[],
  ) {
    this.#code = [...scripts.map(({ text }) => text), ...definitions.map(({ sql }) => sql)];
    this.#learn([catalog, ...scripts.flatMap(({ file, text }) => [file, text])]);
    this.hasDynamicDdl = mayRunDynamicDdl(pending, definitions);
  }

  #learn(texts: readonly string[]): void {
    for (const text of texts) for (const word of nameParts(text)) this.#words.add(word);
  }

  trust(schema: Schema): void {
    this.#learn(textsOf(schema));
  }

  has(text: string): boolean {
    return nameParts(text).every((word) => this.#words.has(word) || GENERATED.test(word));
  }

  /** Whether the statement, a script or a routine has this whole text as a constant. */
  hasConstant(text: string, sql: string): boolean {
    const literal = `'${text.replaceAll("'", "''")}'`;
    return [sql, ...this.#code].some((code) => code.includes(literal));
  }

  /** Remembers what `mask` must hide of a schema of the copy. */
  inspect(schema: Schema): void {
    if (!this.hasDynamicDdl) return;
    for (const text of textsOf(schema))
      for (const token of text.match(TOKEN) ?? []) if (!this.has(token)) this.#hidden.add(token);
  }

  mask(text: string): string {
    return this.#hidden.size === 0 ? text : text.replace(TOKEN, (token) => (this.#hidden.has(token) ? '***' : token));
  }
}
