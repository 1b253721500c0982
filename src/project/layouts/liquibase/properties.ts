import { refuseSize, LIMITS } from '../../limits.js';
import { edited, type Fragment } from '../fragment.js';

const REFERENCE = /\$\{([^${}\n]{1,200})\}/g;

/** The values of `${name}`. As in Liquibase, the first definition holds, and one from outside the changelog wins. */
export class Properties {
  readonly #global = new Map<string, string>();
  /** Those of the changelogs that are being read, the innermost last. */
  readonly #local: Map<string, string>[] = [];

  constructor(private readonly placeholders: Readonly<Record<string, string>>) {}

  within(read: () => void): void {
    this.#local.push(new Map());
    try {
      read();
    } finally {
      this.#local.pop();
    }
  }

  define(name: string, value: string, isGlobal: boolean): void {
    const values = isGlobal ? this.#global : this.#local.at(-1);
    if (!values?.has(name.toLowerCase())) values?.set(name.toLowerCase(), value);
  }

  /** Gives undefined for a name that stays in the text. */
  #valueOf(written: string, file: string, inSql: boolean, known: Map<string, string | undefined>): string | undefined {
    const name = written.trim();
    if (Object.hasOwn(this.placeholders, name)) return inSql ? undefined : this.placeholders[name];
    const key = name.toLowerCase();
    if (known.has(key) || known.size > LIMITS.nestedProperties) return known.get(key);
    known.set(key, undefined);
    const own = this.#global.get(key) ?? this.#local.findLast((values) => values.has(key))?.get(key);
    let length = 0;
    const value = own?.replace(REFERENCE, (whole, inner: string) => {
      const text = this.#valueOf(inner, file, inSql, known) ?? whole;
      refuseSize((length += text.length), file, LIMITS.config);
      return text;
    });
    known.set(key, value);
    return value;
  }

  inSetting(text: string, file: string): string {
    return text.replace(REFERENCE, (whole, name: string) => this.#valueOf(name, file, false, new Map()) ?? whole);
  }

  /** The names under `placeholders` stay, so that the source is the same in every environment. */
  inSql(sql: Fragment): Fragment {
    let length = sql.text.length;
    const edits = [...sql.text.matchAll(REFERENCE)].flatMap(({ 0: whole, 1: name = '', index }) => {
      const text = this.#valueOf(name, sql.file, true, new Map());
      refuseSize((length += text?.length ?? 0), sql.file);
      return text === undefined ? [] : [{ start: index, end: index + whole.length, text }];
    });
    return edited(sql, edits);
  }
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f' };

/** The entries of a file in Java's properties format. */
export function readPropertiesFile(text: string): [name: string, value: string][] {
  const unescape = (written: string): string =>
    written.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, other: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[other] ?? other),
    );
  const joined = text
    .replace(/^[ \t]*[#!].*/gm, '')
    .replace(/\\(\n[ \t]*|.)/g, (whole, next: string) => (next.startsWith('\n') ? '' : whole));
  return [...joined.matchAll(/^[ \t]*((?:[^\s=:\\]|\\.)+)[ \t]*[=:]?[ \t]*(.*)/gm)].map(([, name = '', value = '']) => [
    unescape(name),
    unescape(value),
  ]);
}
