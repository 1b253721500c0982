import type { Move, UpMove } from '../core/move.js';
import type { RowsProof } from '../core/rows.js';
import type { TransactionMode } from '../core/schedule.js';
import type { Schema } from '../core/schema/model.js';
import { isProvedWithoutTrace, proveDown, withRowsProof, type DownProof } from './downs.js';
import { proveRows } from './rows/round-trip.js';
import type { Scratch } from './scratch.js';

/**
 * The usual plan only applies migrations. Each down can then be proved right after its up, so that the scratch database
 * need not be copied, nor the plan run twice.
 */
export class InterleavedProofs {
  readonly #proofs: DownProof[] = [];
  readonly #start: Schema;

  /** `before` and `rows` belong to the first of the `moves` whose down is not proved yet. */
  private constructor(
    private readonly scratch: Scratch,
    private readonly moves: readonly UpMove[],
    private before: Schema,
    private rows: RowsProof,
  ) {
    this.#start = before;
  }

  /** Undefined if a proof could change what a later migration finds, or cannot be made between two of them. */
  static async start(
    scratch: Scratch,
    moves: readonly Move[],
    before: Schema,
    { transaction, addsRows }: { transaction: TransactionMode; addsRows: boolean },
  ): Promise<InterleavedProofs | undefined> {
    const ups = moves.filter((move): move is UpMove => move.direction === 'up' && move.migration.steps.length > 0);
    const [first] = ups;
    if (!first || ups.length < moves.length) return undefined;
    const canPause = scratch.rows !== undefined && transaction !== 'all' && !addsRows;
    if (!ups.slice(0, -1).every(({ migration }) => canPause && isProvedWithoutTrace(scratch, migration)))
      return undefined;
    return new InterleavedProofs(scratch, ups, before, await proveRows(scratch, first.migration, before));
  }

  async #proveDown(after: Schema): Promise<void> {
    const { migration } = this.moves[this.#proofs.length] as UpMove;
    const { proof } = await proveDown(this.scratch, migration, this.before, after);
    this.#proofs.push(withRowsProof(proof, this.rows));
  }

  /** After each migration but the last: proves its down, and the next one's round trip on rows. */
  readonly between = async (): Promise<void> => {
    const { scratch } = this;
    const after = await scratch.session.readSchema();
    await scratch.rows?.keepingSequences(() => this.#proveDown(after));
    this.before = after;
    const done = this.moves.slice(0, this.#proofs.length);
    const statements = done.flatMap(({ parts }) => parts.flatMap(({ program }) => program.statements));
    const { migration } = this.moves[done.length] as UpMove;
    this.rows = await proveRows(scratch, migration, after, false, { start: this.#start, statements });
  };

  /** `after` is the schema after the whole plan, if that ran. */
  async finish(after: Schema | undefined): Promise<DownProof[]> {
    if (after) await this.#proveDown(after);
    return this.#proofs;
  }
}
