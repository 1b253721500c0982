import { usageError, type SmtError } from './errors.js';

/** Makes a value safe for its place in the SQL. `earlier` is the script up to that SQL. */
export type Escaper = (sql: string, offset: number, value: string, earlier?: string) => string;

/** A shorter secret can be part of a name or a word by chance. */
export const DISTINCTIVE_LENGTH = 8;

/** For a value that would not arrive as given. `reason` completes "A secret cannot be filled in". */
export function badSecret(reason: string, next: string): SmtError {
  return usageError('bad-secret', `A secret cannot be filled in ${reason}.`, next);
}

export interface Filled {
  text: string;
  /** Maps an offset in the filled text back to the text with placeholders. */
  originalOffset(offset: number): number;
}

/** With the anchor it is tried once, and not at every place of a long text. */
const NOTHING = '^(?!)';

/** Matches any of the texts, the longest first. */
export function anyOf(texts: Iterable<string>, flags: string = 'g'): RegExp {
  const sorted = [...texts].sort((a, b) => b.length - a.length);
  return new RegExp(sorted.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || NOTHING, flags);
}

export function fillSecrets(sql: string, values: ReadonlyMap<string, string>, escape: Escaper): Filled {
  if (values.size === 0) return { text: sql, originalOffset: (offset) => offset };
  const fills: { offset: number; was: number; is: number }[] = [];
  const text = sql.replace(anyOf(values.keys()), (placeholder: string, offset: number) => {
    const value = escape(sql, offset, values.get(placeholder) ?? '');
    fills.push({ offset, was: placeholder.length, is: value.length });
    return value;
  });
  const originalOffset = (filled: number): number =>
    fills.reduce((at, { offset, was, is }) => (at <= offset ? at : at < offset + is ? offset : at - is + was), filled);
  return { text, originalOffset };
}

/** The spellings in which a secret can come back from a server or be part of a URL. */
export function spellingsOf(secret: string): string[] {
  const quoted = secret.replaceAll("'", "''");
  const spellings = [
    secret,
    quoted,
    quoted.replaceAll('\\', '\\\\'),
    secret.replaceAll('"', '""'),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(Buffer.from(secret).toString()),
  ];
  return [...new Set(spellings)].filter((spelling) => spelling.trim() !== '');
}

/** The lengths to which a server cuts a name, and a value in a message. */
export interface Truncation {
  nameBytes: number;
  valueBytes: number;
}

/** Knows the passwords and secrets of a run, and takes them out of text. */
export class Redactor {
  readonly #spellings = new Set<string>();
  readonly #distinctive = new Set<string>();
  readonly #cuts = new Set<number>();
  #pattern = anyOf([]);
  #namePattern = anyOf([]);

  /** `onSecret` is called with each new spelling, before any text that could contain it is produced. */
  constructor(private readonly onSecret?: (spelling: string) => void) {}

  add(secret: string | undefined): void {
    for (const spelling of spellingsOf(secret ?? '')) {
      if (!this.#spellings.has(spelling)) this.onSecret?.(spelling);
      this.#spellings.add(spelling);
      if (secret && secret.length >= DISTINCTIVE_LENGTH) this.#distinctive.add(spelling);
    }
    this.#buildPatterns();
  }

  /** From now on, a secret is also hidden where a server has truncated it in this way. */
  expect({ nameBytes, valueBytes }: Truncation): void {
    this.#cuts.add(nameBytes).add(valueBytes);
    this.#buildPatterns();
  }

  #buildPatterns(): void {
    const withTruncated = (spelling: string): string[] => [
      spelling,
      ...[...this.#cuts].map((bytes) =>
        Buffer.from(spelling)
          .toString('utf8', 0, bytes)
          .replace(/\uFFFD$/, ''),
      ),
    ];
    // A server may change the case of text that it reads as an identifier.
    this.#pattern = anyOf([...this.#spellings].flatMap(withTruncated), 'gi');
    this.#namePattern = anyOf([...this.#distinctive].flatMap(withTruncated), 'gi');
  }

  /**
   * A connection's password is never in SQL, so no message repeats it. If it is a plain word such as "postgres",
   * hiding that word in messages would make them hard to read, and would reveal the password.
   */
  addPassword(password: string | undefined): void {
    if (password !== undefined && /^[a-z]{1,8}$/.test(password)) this.onSecret?.(password);
    else this.add(password);
  }

  redact(text: string): string {
    return text.replace(this.#pattern, '***');
  }

  /** Does not hide a short secret: in a name it matches only by chance, and hiding it would break the name. */
  redactName(name: string): string {
    return name.replace(this.#namePattern, '***');
  }
}
