import type { ChainedMigration } from '../../core/chain.js';
import { asStored } from '../../core/ledger.js';
import { moveDown, moveUp } from '../../core/move.js';
import { describeLoss, type RowsProof } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import type { DownProof } from '../downs.js';
import type { Scratch } from '../scratch.js';
import { overlaps } from './losses.js';
import { RoundTrip } from './round-trip.js';
import { inTrial, operationsOf, statementsOf, writesRows } from './trial.js';

/** What a rollback of several migrations did to rows, and whose down is the cause. */
export type WholeRollback = RowsProof & { name: string };

/**
 * Each down is proved on the rows that its own up leaves. A later migration may leave other rows behind, on which that
 * down fails or cascades. So where a later one writes, this runs all the ups and then all the downs.
 */
export async function proveWholeRollback(
  scratch: Scratch,
  migrations: readonly ChainedMigration[],
  before: Schema,
): Promise<WholeRollback | undefined> {
  const { rows, runtime } = scratch;
  const [first] = migrations;
  const isReversible = migrations.every(({ steps }) => steps.every(({ down }) => down !== null));
  if (!rows || !first || !isReversible) return undefined;
  const ups = migrations.map((migration) => moveUp(migration, runtime.compile));
  if (!(await writesRows(rows, statementsOf(operationsOf(scratch, ups.slice(1)))))) return undefined;
  const downs = migrations.map((migration) => moveDown(asStored(migration), runtime.compile)).reverse();
  const prove = async (): Promise<WholeRollback> => {
    const trip = new RoundTrip(scratch, rows, { ups, downs }, before, undefined);
    const proof = await trip.prove(false);
    const cause = downs.find(({ parts }) =>
      parts.some(({ program }) => program.statements.some((each) => each === trip.culprit)),
    );
    return { ...proof, name: (cause ?? first).name };
  };
  // The proof of each migration says why rows show nothing.
  return inTrial<WholeRollback | undefined>(rows, prove, () => undefined);
}

/** Adds what only the whole rollback has shown to the proof of the migration that causes it. */
export function withWholeRollback(proofs: DownProof[], whole: WholeRollback | undefined): DownProof[] {
  if (!whole) return proofs;
  const known = proofs.flatMap(({ lostRows }) => lostRows);
  const isKnown = (loss: RowsProof['lostRows'][number]): boolean =>
    known.some(
      (other) =>
        overlaps(loss, other) ||
        (other.table === loss.table &&
          loss.columns.length > 0 &&
          loss.columns.every((column) => other.columns.includes(column))),
    );
  const lostRows = whole.lostRows.filter((loss) => !isKnown(loss));
  const failsAlone = proofs.some(({ rows, name }) => rows === 'fails' && name === whole.name);
  const failures =
    whole.rows === 'fails' && !failsAlone
      ? whole.rowFindings.slice(0, whole.rowFindings.length - whole.lostRows.length)
      : [];
  if (lostRows.length + failures.length === 0) return proofs;
  return proofs.map((proof) => {
    if (proof.name !== whole.name) return proof;
    const own = proof.rows === 'untested' ? [] : proof.rowFindings;
    const together = (finding: string): string => `with the later migrations, ${finding}`;
    return {
      ...proof,
      rows: failures.length > 0 || proof.rows === 'fails' ? 'fails' : 'lost',
      rowSource: whole.rowSource,
      rowFindings: [...failures.map(together), ...own, ...lostRows.map((loss) => describeLoss(loss))],
      lostRows: [...proof.lostRows, ...lostRows],
    };
  });
}
