import { scriptError } from '../../../core/excerpt.js';
import type { Script } from '../../../core/migration.js';
import { anyOf } from '../../../core/secrets.js';
import { commandWords } from './commands.js';
import { tokensOf, type Token } from './lexer.js';
import type { ScriptPart } from './split.js';

const NAME = String.raw`[\p{L}\p{N}_]+`;
const DEFINITION = new RegExp(
  String.raw`^\w+\s+(${NAME})\s*=\s*(?:'((?:[^']|'')*)'|"((?:[^"]|"")*)"|([^\s'";]+))\s*;?\s*(?:--.*)?$`,
  'u',
);
const USE_A_PLACEHOLDER = 'use a placeholder, and give its value under `replace` or `secrets` in smt.yml';

/** The character that ON, OFF or a character chooses in a SET command. */
function chosen(value: string, standard: string): string | null {
  return /^ON$/i.test(value) ? standard : /^OFF$/i.test(value) ? null : value.replace(/^(['"])(.)\1$/, '$2');
}

/** The substitution variables of SQL*Plus, as far as the script's own text gives their values. */
export class Substitution {
  readonly #values = new Map<string, string>();
  /** Those that a query sets, through COLUMN ... NEW_VALUE. */
  readonly #computed = new Set<string>();
  #prefix: string | null = '&';
  #escape: string | null = null;
  #terminator: string | null = '.';
  #scan = true;
  /** Until a script shows that it uses variables, an ampersand in quotes is text, as in 'R&D'. */
  #used: boolean;

  constructor(
    private readonly script: Script,
    parts: readonly ScriptPart[],
  ) {
    this.#used = parts.some(({ kind }) => kind === 'define');
  }

  /** Takes note of a SQL*Plus command. */
  follow(part: ScriptPart): void {
    if (part.kind === 'define') return this.#define(part);
    const [command = '', ...words] = commandWords(this.script.text.slice(part.start, part.end));
    for (const [index, word] of words.entries()) {
      const value = words[index + 1];
      if (/^UNDEF/i.test(command)) this.#values.delete(word.toUpperCase());
      else if (value === undefined) break;
      else if (/^SET$/i.test(command)) this.#set(word, value);
      else if (/^COL/i.test(command) && /^(NEW|OLD)_V/i.test(word)) this.#computed.add(value.toUpperCase());
    }
  }

  #set(option: string, value: string): void {
    if (/^DEF(I|IN|INE)?$/i.test(option)) {
      this.#prefix = chosen(value, '&');
      this.#used = true;
    } else if (/^SCAN$/i.test(option)) {
      this.#scan = /^ON$/i.test(value);
      this.#used = true;
    } else if (/^ESC(A|AP|APE)?$/i.test(option)) this.#escape = chosen(value, '\\');
    else if (/^CON(C|CA|CAT)?$/i.test(option)) this.#terminator = chosen(value, '.');
  }

  #define(part: ScriptPart): void {
    const command = this.fill(part).replace(/-[ \t]*\n/g, ' ');
    // Without a value, it only prints.
    if (/^\w+(\s+\w+)?\s*;?\s*$/.test(command)) return;
    const [, name, single, double, bare] = DEFINITION.exec(command) ?? [];
    if (name === undefined) {
      const next = "Write DEFINE name = 'value' on a line of its own.";
      throw scriptError(this.script, part.start, 'This DEFINE does not give one name one value.', next);
    }
    this.#values.set(name.toUpperCase(), single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare ?? '');
  }

  /** A part's text with its variables replaced. It throws where SQL*Plus would prompt for a value. */
  fill({ start, end, foreign }: ScriptPart): string {
    const text = this.script.text.slice(start, end);
    const prefix = this.#prefix;
    if (prefix === null || !this.#scan || !text.includes(prefix)) return text;
    const [mark, escape, terminator] = [prefix, this.#escape, this.#terminator].map(
      (character) => `(?:${anyOf(character ?? []).source})`,
    );
    const tokens = tokensOf(text);
    let token: Token | undefined = tokens.next().value;
    const pattern = new RegExp(`${escape}${mark}|${mark}{1,2}[ \\t]*(${NAME})${terminator}?`, 'gu');
    return text.replace(pattern, (written: string, name: string | undefined, at: number) => {
      if (name === undefined) return prefix;
      const computed = this.#computed.has(name.toUpperCase());
      const value = computed ? undefined : this.#values.get(name.toUpperCase());
      if (value !== undefined) return value;
      while (token && token.end <= at) token = tokens.next().value;
      const inComment = !token || token.start > at;
      if (inComment || (!this.#used && !computed && (foreign || token?.kind !== 'symbol'))) return written;
      throw scriptError(
        this.script,
        start + at,
        `The substitution variable ${name} ${computed ? 'gets its value from a query' : 'has no value'}.`,
        computed
          ? `Read the value in a PL/SQL block, or ${USE_A_PLACEHOLDER}.`
          : `Write DEFINE ${name} = 'value' above it, or ${USE_A_PLACEHOLDER}. If the ${prefix} is plain text, write SET DEFINE OFF above it.`,
      );
    });
  }
}
