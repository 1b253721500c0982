import type { BlockedAccess } from '../../../../core/hazard.js';
import type { Statement } from '../../../../core/program.js';
import type { TimedLock } from '../../../copy.js';
import type { Row } from '../../../dialect.js';
import { toLocks } from '../table-state.js';

/** Adds up how long locks are held. Its time passes only while the scripts and their commits run. */
export class LockClock {
  readonly locks: TimedLock[] = [];
  /** By oid. */
  readonly #held = new Map<string, TimedLock[]>();

  /** `tables` has the names of the tables that existed before the scripts, by oid. Nobody waits for a newer one. */
  constructor(private readonly tables: ReadonlyMap<string, string>) {}

  /** Takes the rows of pg_locks as they are now. A lock that is new in them was taken by `statement`. */
  see(rows: readonly Row[], statement: Statement): void {
    const now = toLocks(rows);
    const covers = (held: BlockedAccess | undefined, blocks: BlockedAccess): boolean =>
      held === blocks || held === 'reads and writes';
    for (const [oid, locks] of this.#held)
      this.#held.set(
        oid,
        locks.filter(({ blocks }) => covers(now.get(oid), blocks)),
      );
    for (const [oid, blocks] of now) {
      const [table, held = []] = [this.tables.get(oid), this.#held.get(oid)];
      if (table === undefined || !blocks || held.some((lock) => covers(lock.blocks, blocks))) continue;
      const lock = { statement, table, blocks, heldMs: 0 };
      this.locks.push(lock);
      this.#held.set(oid, [...held, lock]);
    }
  }

  advance(ms: number): void {
    for (const locks of this.#held.values()) for (const lock of locks) lock.heldMs += ms;
  }

  release(): void {
    this.#held.clear();
  }
}
