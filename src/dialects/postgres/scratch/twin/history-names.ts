import type { Program } from '../../../../core/program.js';
import { foldedName, IDENTIFIER } from '../../../wire/identifier.js';

const KINDS =
  'TABLE|VIEW|INDEX|SEQUENCE|TYPE|DOMAIN|FUNCTION|PROCEDURE|AGGREGATE|TRIGGER|POLICY|RULE|SCHEMA|EXTENSION|PUBLICATION|SERVER|COLLATION';
const CREATES = new RegExp(
  String.raw`\b(?:CREATE\s+(?:\w+\s+){0,4}?(${KINDS})\s+(?:CONCURRENTLY\s+)?(?:IF\s+NOT\s+EXISTS\s+)?(?:AUTHORIZATION\s+)?|RENAME\s+TO\s+)(?:(${IDENTIFIER})\.)?(${IDENTIFIER})`,
  'giu',
);

/** What a history's text says that it creates. It only decides what is copied first; the schemas are compared afterwards. */
export class HistoryNames {
  readonly #created = new Set<string>();
  readonly #statements: string[];

  constructor(private readonly history: readonly Program[]) {
    this.#statements = history
      .flatMap(({ statements }) => statements.map(({ text }) => text))
      .filter((text) => !/^INSERT\b/i.test(text));
    for (const text of this.#statements) {
      for (const [, kind = '', schema, name = ''] of text.matchAll(CREATES)) {
        const space = /^(schema|extension)$/i.test(kind)
          ? kind.toLowerCase()
          : schema
            ? `in ${foldedName(schema)}`
            : 'any';
        this.#created.add(`${space} ${foldedName(name)}`);
        if (kind === '' && /^ALTER\s+SCHEMA\b/i.test(text)) this.#created.add(`schema ${foldedName(name)}`);
      }
    }
  }

  creates(kind: 'schema' | 'extension', name: string): boolean {
    return this.#created.has(`${kind} ${name}`);
  }

  /** `unqualified` says whether a name without a schema may stand for an object in this one. */
  createsObject(schema: string | undefined, name: string, unqualified: boolean): boolean {
    return this.#created.has(`in ${schema} ${name}`) || (unqualified && this.#created.has(`any ${name}`));
  }

  mentions(name: string): boolean {
    return this.history.some(({ script }) => script.text.toLowerCase().includes(name.toLowerCase()));
  }

  matches(pattern: RegExp): boolean {
    return this.#statements.some((text) => pattern.test(text));
  }
}
