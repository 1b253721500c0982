import type { Query } from '../dialect.js';
import type { Request } from './messages.js';

/** The ledger's statements are the same for every migration, so the server parses and plans each once. */
export class PreparedStatements {
  readonly #names = new Map<string, string>();
  readonly #stale: string[] = [];
  #serial = 0;

  request({ text, values }: Query): Request {
    const known = this.#names.get(text);
    const name = known ?? `smt_${++this.#serial}`;
    this.#names.set(text, name);
    return { text, values, name, parsed: known !== undefined };
  }

  /** For when the server may not have them: after an error, which skips what follows it, or after a script. */
  forget(): void {
    this.#stale.push(...this.#names.values());
    this.#names.clear();
  }

  /** The forgotten ones, once, to be closed before a script can see them. */
  takeStale(): string[] {
    return this.#stale.splice(0);
  }
}
