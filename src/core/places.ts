import type { Hashes, Place } from './chain.js';
import type { LedgerState } from './ledger.js';

type Link = Pick<Hashes, 'sourceHash'> & { position: number };

export function placeOf({ position, sourceHash }: Link, places: LedgerState['places']): Place {
  return places[sourceHash] ?? { position, sourceHash };
}

/** Identifies the migrations of a ledger that ends with this entry, whatever order they were applied in. */
export function releaseHead(head: Link | undefined, places: LedgerState['places']): Link | undefined {
  return head && (places[head.sourceHash]?.release ?? head);
}

/** The places to store for a ledger that is to have these migrations, in this order. */
export function placesOf(
  migrations: readonly (Link & { place?: Place })[],
  stored: LedgerState['places'],
): LedgerState['places'] {
  const places: LedgerState['places'] = {};
  let [size, newest] = [0, { position: 0, sourceHash: '' }];
  for (const migration of migrations) {
    const { position, sourceHash, size: own } = migration.place ?? (migration as Place);
    size += own ?? 1;
    if (position > newest.position) newest = { position, sourceHash };
    // Until a late merge is applied, the database runs what an earlier commit has.
    const release = size === newest.position ? newest : stored[migration.sourceHash]?.release;
    if (migration.place ?? release?.sourceHash !== migration.sourceHash)
      places[migration.sourceHash] = { position, sourceHash, size: own, release };
  }
  return places;
}
