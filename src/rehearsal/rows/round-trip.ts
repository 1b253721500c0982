import type { ChainedMigration } from '../../core/chain.js';
import { formatLine } from '../../core/errors.js';
import { locate } from '../../core/excerpt.js';
import { asStored } from '../../core/ledger.js';
import { moveDown, moveUp, type Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import { describeLoss, untested, type RowLoss, type RowsProof } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import { listOf } from '../../core/wording.js';
import type { Operation } from '../../dialects/dialect.js';
import {
  RowsUntested,
  type Filler,
  type Reach,
  type RowEffect,
  type RowFailure,
  type RowRun,
  type RowSet,
  type RowSnapshot,
  type ScratchRows,
  type UseOfValues,
} from '../../dialects/rows.js';
import { isScriptOperation } from '../../engine/operations.js';
import type { Scratch } from '../scratch.js';
import { tryLaterRows, type LaterRowsResult } from './later.js';
import { attribute } from './losses.js';
import { isInPendingAddition, type EarlierInPlan } from './pending-additions.js';
import {
  acceptedSets,
  causesOf,
  conditionOf,
  fillPlain,
  inTrial,
  operationsOf,
  bisect,
  bisectSets,
  statementsOf,
  tableAtFault,
} from './trial.js';

/** One run of the up and the down. */
interface RoundTripResult {
  failure: RowFailure | null;
  losses: RowLoss[];
  /** What no longer works afterwards, a clause each. */
  broken: string[];
  effects: RowRun['effects'];
}

/** A few generated rows all fit under such a limit. In a block of code, it is usually the size of a loop's batches. */
const LIMITS_ROWS = /^(INSERT|UPDATE|DELETE|WITH|CREATE\s+(UNLOGGED\s+)?TABLE)\b[^]*\b(LIMIT|FETCH\s+FIRST)\s+\d{2,}/i;

const NOTHING_TO_LOSE: RowsProof = { rows: 'kept', rowSource: null, rowFindings: [], lostRows: [], laterRows: [] };

/** Ups, and their downs in the order in which they run. */
export interface TripMoves {
  ups: Move[];
  downs: Move[];
}

export class RoundTrip {
  /** Once it is proved: the statement of a down that failed, or else one that wrote to a table with a loss. */
  culprit: Statement | undefined;
  readonly #up: Operation[];
  readonly #down: Operation[];
  readonly #both: Operation[];
  /** Whether the up writes no value, and the down looks at none. Then the plain rows show all that there is to see. */
  #ignoresValues = false;

  constructor(
    private readonly scratch: Scratch,
    private readonly rows: ScratchRows,
    private readonly moves: TripMoves,
    private readonly before: Schema,
    private readonly earlier: EarlierInPlan | undefined,
  ) {
    this.#up = operationsOf(scratch, moves.ups);
    this.#down = operationsOf(scratch, moves.downs);
    this.#both = [...this.#up, ...this.#down];
  }

  async prove(quick: boolean): Promise<RowsProof> {
    const { rows } = this;
    const [byUp = new Set<UseOfValues>(), byDown = new Set<UseOfValues>()] = await rows.usesOfValues(
      statementsOf(this.#up),
      statementsOf(this.#down),
    );
    this.#ignoresValues = !byUp.has('writes') && byDown.size === 0;
    const reach = await rows.reachOf([this.#up, this.#down], this.before);
    const isUntouched = quick && this.#ignoresValues && reach.leavesSameObjects;
    if (isUntouched || reach.tables.length + reach.views.length + reach.sequences.length === 0) {
      if (reach.failure && this.#isOfUp(reach.failure)) return untested(`the up fails: ${reach.failure.error.message}`);
      const leftOut = this.#leftOut();
      return leftOut.length > 0 ? { ...untested(''), rowFindings: leftOut } : NOTHING_TO_LOSE;
    }
    const { trip, failures, doubts, sets } = await rows.attempt(() => this.#onOldRows(reach));
    const later =
      trip.failure || reach.failure || this.moves.ups.length > 1
        ? undefined
        : await rows.attempt(() => this.#onLaterRows(reach, sets, trip, byDown));

    this.culprit ??= statementsOf(this.#down).find((statement) =>
      trip.losses.some(({ table }) => trip.effects.get(statement)?.written.includes(table)),
    );

    const effectsOf = (statement: Statement): RowEffect[] =>
      [trip.effects, ...(later?.effects ?? [])].flatMap((effects) => effects.get(statement) ?? []);
    const isUnmatched = (effects: RowEffect[]): boolean =>
      effects.length > 0 && !effects.some(({ matched }) => matched);
    const unmatched = this.#placesOf(({ statement }) => isUnmatched(effectsOf(statement)));
    const idle = this.#placesOf(({ statement }) => this.#changesNoValue(effectsOf(statement), byDown));
    const limited = this.#placesOf(({ statement }) => LIMITS_ROWS.test(statement.text));
    const dynamic = this.#placesOf(({ statement }) => reach.dynamic.has(statement));
    const unproved = [
      ...doubts,
      ...this.#leftOut(),
      ...(unmatched ? [`no generated row is written by ${unmatched}`] : []),
      ...(idle ? [`no generated value shows all that is changed by ${idle}`] : []),
      ...(limited ? [`the target may have more rows than the LIMIT of ${limited}`] : []),
      ...(dynamic ? [`what is destroyed by ${dynamic} depends on the rows`] : []),
    ];
    const [fails, losses] = [[...failures, ...trip.broken], trip.losses.map((loss) => describeLoss(loss))];
    const verdict = fails.length > 0 ? 'fails' : losses.length > 0 ? 'lost' : unproved.length > 0 ? 'untested' : 'kept';
    return {
      rows: verdict,
      rowSource: 'generated',
      rowFindings: verdict === 'untested' ? unproved : [...fails, ...losses],
      lostRows: trip.losses,
      laterRows: later?.findings ?? [],
    };
  }

  /**
   * Whether a statement left a column as it was in each of its runs. Then other values may show what these did not.
   * That does not matter for a new column that the down only drops.
   */
  #changesNoValue(effects: readonly RowEffect[], byDown: ReadonlySet<UseOfValues>): boolean {
    const [first, ...others] = effects.filter(({ matched }) => matched);
    const mayComeBack = byDown.has('writes') || statementsOf(this.#both).some(({ text }) => /\bRENAME\b/i.test(text));
    return (first?.unchanged ?? []).some(
      ({ table, column }) =>
        (mayComeBack || this.before.objects.has(column ? `column ${table}.${column}` : `table ${table}`)) &&
        !isInPendingAddition({ table, columns: column ? [column] : [], kind: 'changed' }, this.earlier) &&
        others.every(({ unchanged }) => unchanged.some((other) => other.table === table && other.column === column)),
    );
  }

  #isOfUp({ operation }: RowFailure): boolean {
    return this.#up.includes(operation);
  }

  #placesOf(test: (operation: Extract<Operation, { kind: 'statement' }>) => boolean): string {
    const found = this.#both.filter(isScriptOperation).filter(test);
    return listOf(
      found.map(({ script, statement }) => formatLine(locate(script, statement.offset))),
      3,
    );
  }

  #leftOut(): string[] {
    const { unproved = new Map(), skipped } = this.scratch.session;
    const mayHoldRows = [...skipped].filter(({ sql }) => /\bDROP\s+OWNED\b/i.test(sql));
    const statements = new Set([...unproved.keys(), ...mayHoldRows].map(({ statement }) => statement));
    const places = this.#placesOf(({ statement }) => statements.has(statement));
    return places ? [`the scratch database could not run ${places} as the target would`] : [];
  }

  async #onOldRows(
    reach: Reach,
  ): Promise<{ trip: RoundTripResult; failures: string[]; doubts: string[]; sets: readonly RowSet[] }> {
    const { rows } = this;
    const { filler, unfilled } = await fillPlain(rows, reach.tables, this.#both, reach.remade);
    const outcome = { failures: [] as string[], doubts: [...unfilled, ...filler.untried], sets: filler.sets };
    let sets = this.#ignoresValues ? [] : filler.sets;
    let trip = await this.#run(filler, sets, reach);
    if (trip.failure && this.#isOfUp(trip.failure)) {
      sets = await this.#keepAcceptedRows(filler, reach);
      trip = await this.#run(filler, sets, reach);
      if (trip.failure && this.#isOfUp(trip.failure)) throw refusedByUp(trip.failure);
    }
    if (!trip.failure) return { ...outcome, trip };
    this.culprit = trip.failure.operation.statement;
    if (trip.failure.hasIllegalRows)
      throw new RowsUntested(`a deferred trigger refuses the generated rows themselves: ${trip.failure.error.message}`);

    const plain = reach.failure ?? (await rows.attempt(() => rows.run(this.#both))).failure;
    if (plain && !this.#isOfUp(plain)) {
      const { text } = conditionOf(plain, tableAtFault(plain, reach, this.#both, this.before));
      const when = reach.failure ? '' : plain.failsFrom === undefined ? ' on generated rows' : ` if ${text}`;
      return { ...outcome, trip, failures: [`the rollback fails${when}: ${plain.error.message}`] };
    }
    const bisection = await bisectSets(rows, filler, sets, this.#both);
    const failures = causesOf(bisection).map(
      ({ set, failure }) => `the rollback fails if ${set.condition.text}: ${failure.error.message}`,
    );
    if (failures.length === 0) failures.push(`the rollback fails on generated rows: ${trip.failure.error.message}`);
    return { ...outcome, trip: await this.#run(filler, bisection.accepted, reach), failures };
  }

  /** Gives the sets that the up accepts. If it refuses the plain rows, it leaves in the tables those rows that it accepts. */
  async #keepAcceptedRows(filler: Filler, reach: Reach): Promise<RowSet[]> {
    const { rows } = this;
    const failureOfUp = (prepare?: () => Promise<unknown>): Promise<RowFailure | null> =>
      rows.attempt(async () => {
        await prepare?.();
        return (await rows.run(this.#up)).failure;
      });
    const plain = await failureOfUp();
    if (!plain) return acceptedSets(rows, filler, filler.sets, this.#up);
    const table = tableAtFault(plain, reach, this.#up, this.before);
    if (plain.failsFrom !== undefined) throw refusedByUp(plain);
    await filler.add(filler.sets.filter(({ condition }) => condition.table === table));
    const all = await rows.rowIds(table);
    const keepOnly = (ids: readonly string[]): Promise<void> =>
      rows.remove(
        table,
        all.filter((id) => !ids.includes(id)),
      );
    const { accepted } = await bisect(all, (ids) => failureOfUp(() => keepOnly(ids)));
    if (accepted.length === 0) throw refusedByUp(plain);
    await keepOnly(accepted);
    const others = filler.sets.filter(({ condition }) => condition.table !== table);
    return (await failureOfUp(() => filler.add(others))) ? acceptedSets(rows, filler, others, this.#up) : others;
  }

  #run(filler: Filler, sets: readonly RowSet[], { tables, views, sequences }: Reach): Promise<RoundTripResult> {
    const { rows, moves } = this;
    const isSimple = this.#ignoresValues;
    const reach = { tables: isSimple ? tables : [...new Set([...tables, ...filler.tables])], views };
    return rows.attempt(async (): Promise<RoundTripResult> => {
      await filler.add(sets);
      if (!isSimple) await rows.backdate(reach.tables);
      const inSequences = sequences.length > 0 ? await rows.useSequences(sequences) : undefined;
      const snapshot = await rows.snapshot(reach.tables);
      const compare: RowSnapshot['differences'] = async (options) => [
        ...(await snapshot.differences(options)),
        ...((await inSequences?.(options)) ?? []),
      ];
      // What code does to a sequence is not undone, so that must be looked at first.
      const earlyFaults = isSimple ? undefined : await rows.faults(reach);
      const after = await rows.attempt(async () => {
        const up = await rows.run(this.#up, true);
        const down = up.failure ? up : await rows.run(this.#down, true);
        if (down.failure) return down.failure;
        const differences = (await compare()).filter((one) => !isInPendingAddition(one, this.earlier));
        const faults = await rows.faults(reach);
        return { up, down, differences, faults, refused: await filler.tryInsert() };
      });
      if ('error' in after) return { failure: after, losses: [], broken: [], effects: new Map() };

      // These are seldom needed, so they are only found out now.
      const faultsBefore = earlyFaults ?? (after.faults.size > 0 ? await rows.faults(reach) : after.faults);
      const refusedBefore = after.refused.size > 0 ? await filler.tryInsert() : after.refused;
      const afterUp =
        after.differences.length === 0 ? [] : await rows.run(this.#up).then(() => compare({ followRenames: true }));
      const faults = [...after.faults].filter(([name]) => !faultsBefore.has(name));
      const inserts = [...after.refused].filter(
        ([table]) => !refusedBefore.has(table) && !faults.some(([name]) => name === table),
      );
      const broken = [
        ...faults.map(([, fault]) => fault),
        ...inserts.map(([table, error]) => `an INSERT into ${table} fails: ${error}`),
      ];
      return {
        failure: null,
        losses: attribute(
          after.differences,
          afterUp,
          { moves: moves.ups, ...after.up },
          { moves: moves.downs, ...after.down },
        ),
        broken: broken.map((fault) => `after the rollback, ${fault}`),
        effects: new Map([...after.up.effects, ...after.down.effects]),
      };
    });
  }

  async #onLaterRows(
    reach: Reach,
    old: readonly RowSet[],
    { losses }: RoundTripResult,
    byDown: ReadonlySet<UseOfValues>,
  ): Promise<LaterRowsResult | undefined> {
    const { rows } = this;
    const mayPartition = statementsOf(this.#up).some(({ text }) => /\bPARTITION\b/i.test(text));
    const usesRows = mayPartition || byDown.size > 0;
    if (!usesRows || reach.tables.length === 0 || (await rows.run(this.#up)).failure) return undefined;
    const lost = losses.flatMap((loss) =>
      loss.kind === 'changed' ? loss.columns.map((column) => ({ ...loss, columns: [column] })) : loss,
    );
    return tryLaterRows(rows, {
      up: this.#up,
      down: this.#down,
      tables: [...new Set([...reach.tables, ...reach.afterFirst])],
      old,
      lost,
      before: this.before,
      earlier: this.earlier,
    });
  }
}

function refusedByUp({ error }: RowFailure): RowsUntested {
  return new RowsUntested(`the up fails on the generated rows: ${error.message}`);
}

/**
 * Runs a migration's up and down on generated rows, and undoes it. The scratch must be in the state before the up.
 * With `quick`, no rows are generated where the catalog proves that every value stays in its place.
 */
export async function proveRows(
  scratch: Scratch,
  migration: ChainedMigration,
  before: Schema,
  quick: boolean = false,
  earlier?: EarlierInPlan,
): Promise<RowsProof> {
  const { rows, runtime } = scratch;
  if (!rows) return untested(`smt generates no rows for ${runtime.dialect.name}`);
  if (migration.steps.some(({ down }) => down === null)) return untested('there is no down-script');
  const moves = { ups: [moveUp(migration, runtime.compile)], downs: [moveDown(asStored(migration), runtime.compile)] };
  return inTrial(rows, () => new RoundTrip(scratch, rows, moves, before, earlier).prove(quick), untested);
}
