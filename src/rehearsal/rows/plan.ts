import type { Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import type { RowCondition } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import type { Operation } from '../../dialects/dialect.js';
import {
  RowsUntested,
  type Filler,
  type Reach,
  type RowFailure,
  type RowRun,
  type RowSet,
  type ScratchRows,
} from '../../dialects/rows.js';
import { describeFailure } from '../../engine/failure.js';
import type { MoveFailure } from '../../engine/recovery.js';
import type { FindingMap } from '../hazards.js';
import type { Scratch } from '../scratch.js';
import {
  causesOf,
  conditionOf,
  fillPlain,
  inTrial,
  operationsOf,
  bisectSets,
  statementsOf,
  tableAtFault,
} from './trial.js';

/** What running a plan on generated rows showed. */
export interface PlanOnRows {
  /** Whether it ran on any. */
  hadRows: boolean;
  /** A move that fails whatever the rows hold, on a table that has rows on the target. */
  failure: MoveFailure | null;
  /** The rows on which each statement fails. */
  conditions: Map<Statement, RowCondition[]>;
  /** The losses that only rows show. */
  findings: FindingMap;
  /** The tables that have all their rows and values afterwards, and the columns that have no value, as `table.column`. */
  keptTables: Set<string>;
  emptyColumns: ReadonlySet<string>;
  backfilled: Filler['backfilled'];
  /** What was not shown, a sentence each. */
  notes: string[];
  /** The tables that need rows before the plan can run at all. */
  needsRowsIn: string[];
}

/** After this many statements that fail on the plain rows, the rest is left untried. */
const MOST_LEFT_OUT = 5;
const MOST_CHOICES = 30;

function withoutRows(notes: string[] = []): PlanOnRows {
  const [conditions, findings] = [new Map(), new Map()];
  return {
    hadRows: false,
    failure: null,
    conditions,
    findings,
    keptTables: new Set(),
    emptyColumns: new Set(),
    backfilled: [],
    notes,
    needsRowsIn: [],
  };
}

function notTried(reason: string): string {
  return `Not tried on rows: ${reason}.`;
}

/** One run of a whole plan, so that each migration gets the rows as the earlier ones leave them. */
class PlanTrial {
  readonly result = withoutRows();
  #operations: Operation[];

  constructor(
    private readonly scratch: Scratch,
    private readonly rows: ScratchRows,
    private readonly moves: readonly Move[],
    private readonly before: Schema,
  ) {
    this.#operations = operationsOf(scratch, moves);
  }

  async run(): Promise<PlanOnRows> {
    const { rows, result } = this;
    const reach = await rows.reachOf([this.#operations], this.before);
    if (reach.tables.length === 0) return result;
    const { filler, unfilled } = await fillPlain(rows, reach.tables, this.#operations);
    result.notes.push(...[...unfilled, ...filler.untried].map(notTried));
    result.backfilled = filler.backfilled;
    const all = [...filler.sets, ...(await this.#likelySets(filler))];
    result.hadRows = unfilled.length < reach.tables.length;
    for (const [statement, findings] of reach.dynamic) result.findings.set(statement, findings);

    const runOn = (sets: readonly RowSet[], isAll: boolean): Promise<RowRun> =>
      rows.attempt(async () => {
        await filler.add(sets);
        const snapshot = isAll || result.conditions.size > 0 ? await rows.snapshot(reach.tables) : undefined;
        const run = await rows.run(this.#operations, true);
        if (run.failure || !snapshot) return run;
        for (const [statement, { findings }] of run.effects)
          if (findings.length > 0) result.findings.set(statement, findings);
        const differing = (await snapshot.differences()).map(({ table }) => table);
        for (const [table, count] of snapshot.counts)
          if (count > 0 && !differing.includes(table)) result.keptTables.add(table);
        if ([...run.effects.values()].every(({ matched }) => matched))
          result.emptyColumns = (await rows.snapshot(reach.tables)).emptyColumns;
        return run;
      });

    const { failure } = await runOn(all, true);
    if (reach.failure) {
      const plain = (await rows.attempt(() => rows.run(this.#operations))).failure;
      if (!(await this.#needsRows(filler.tables, reach.failure, [plain, failure]))) return withoutRows();
      if (plain) return result;
    }
    if (!failure || !(await this.#leaveOutPlainFailures(reach))) return result;
    if (result.conditions.size > 0 && !(await runOn(all, true)).failure) return result;
    const bisection = await bisectSets(rows, filler, all, this.#operations);
    for (const cause of causesOf(bisection)) this.#add(cause.failure, cause.set.condition);
    if (!bisection.complete)
      result.notes.push(notTried('the plan fails on so many generated rows that others were left out'));
    await runOn(bisection.accepted, false);
    return result;
  }

  async #likelySets({ rareSets }: Filler): Promise<RowSet[]> {
    const sizes = await this.scratch.targetSizes(rareSets.map(({ condition }) => condition.table));
    return rareSets.filter(({ condition, isLikelyOn }) => isLikelyOn(sizes.get(condition.table)));
  }

  #add({ operation: { statement } }: RowFailure, condition: RowCondition): void {
    const { conditions } = this.result;
    conditions.set(statement, [...(conditions.get(statement) ?? []), condition]);
  }

  /** Leaves out each statement that fails on the plain rows, so that the later ones are tried. Says whether the rest runs. */
  async #leaveOutPlainFailures(reach: Reach): Promise<boolean> {
    const { rows, result } = this;
    for (let leftOut = 0; leftOut <= MOST_LEFT_OUT; leftOut++) {
      const { failure } = await rows.attempt(() => rows.run(this.#operations));
      if (!failure) return true;
      // The statement may need one that was left out.
      if (leftOut > 0 && failure.condition.kind === 'value') break;
      const table = tableAtFault(failure, reach, this.#operations, this.before);
      const isCertain = failure.failsFrom !== undefined && (await this.#targetHas(table, failure.failsFrom));
      // The failure says which right is missing. A hazard would advise to fix the rows.
      const isDenied = isCertain && failure.error.server.kind === 'denied';
      if (!reach.dynamic.has(failure.operation.statement) && !isDenied) this.#add(failure, conditionOf(failure, table));
      if (isCertain) {
        result.failure = this.#asMoveFailure(failure, table);
        return false;
      }
      this.#operations = this.#operations.filter((operation) => operation !== failure.operation);
    }
    result.notes.push(notTried('the statements after one that fails on the generated rows'));
    return false;
  }

  /** A table that has pages and no estimate has rows. */
  async #targetHas(table: string, count: number): Promise<boolean> {
    const size = (await this.scratch.targetSizes([table])).get(table);
    return size !== undefined && (size.rows ?? count) >= count;
  }

  #asMoveFailure({ error, operation, failsFrom }: RowFailure, table: string): MoveFailure {
    const isOwn = (move: Move): boolean =>
      statementsOf(operationsOf(this.scratch, [move])).includes(operation.statement);
    const move = this.moves.find(isOwn) as Move;
    const problem = describeFailure(error, move, false, this.scratch.runtime);
    const why = `It fails on any ${failsFrom === 1 ? 'row' : 'two rows'}, and ${table} has rows on the target.`;
    return { move, server: error.server, problem: { ...problem, message: `${problem.message}. ${why}` } };
  }

  /** A plan that fails on empty tables may only need a row of the application. */
  async #needsRows(filled: readonly string[], without: RowFailure, withRows: (RowFailure | null)[]): Promise<boolean> {
    const { result } = this;
    if (withRows.every((other) => other?.error.message === without.error.message))
      throw new RowsUntested(`the plan does not run in one transaction: ${without.error.message}`);
    const missing = without.error.server.missing?.name;
    const tables = filled.filter(
      (table) => missing === undefined || table.replaceAll('"', '').split('.').at(-1) === missing,
    );
    for (const table of tables) if (await this.#targetHas(table, 1)) result.needsRowsIn.push(table);
    const [table] = result.needsRowsIn;
    if (table === undefined) return false;
    const text = `${result.needsRowsIn.join(' or ')} lacks the row that it needs`;
    this.#add(without, { kind: 'value', table, columns: [], text });
    result.notes.push(
      `The plan needs a row in ${result.needsRowsIn.join(' or ')} that no migration inserts. It ran on a generated one: whether the target has that row is not known.`,
    );
    return true;
  }
}

/** Runs the plan on generated rows, and undoes it. */
export async function tryPlanOnRows(scratch: Scratch, moves: readonly Move[], before: Schema): Promise<PlanOnRows> {
  const { rows } = scratch;
  if (!rows || moves.length === 0) return withoutRows();
  return inTrial(
    rows,
    () => new PlanTrial(scratch, rows, moves, before).run(),
    (reason) => withoutRows([notTried(reason)]),
  );
}

/** Commits generated rows for a plan that cannot run without them. */
export async function addNeededRows(
  scratch: Scratch,
  moves: readonly Move[],
  tables: readonly string[],
): Promise<void> {
  const { rows, session } = scratch;
  if (!rows || tables.length === 0) return;
  const operations = operationsOf(scratch, moves);
  await session.run([{ kind: 'begin' }]);
  const { filler } = await fillPlain(rows, tables, operations);
  const failsOn = (sets: readonly RowSet[]): Promise<unknown> =>
    rows.attempt(() => filler.add(sets).then(async () => (await rows.run(operations)).failure));
  // The row may be one that has a constant of the scripts.
  const choices = [[], ...filler.sets.filter(({ condition }) => condition.kind === 'value').map((set) => [set])];
  for (const sets of choices.slice(0, MOST_CHOICES)) {
    if (await failsOn(sets)) continue;
    await filler.add(sets);
    break;
  }
  await session.run([{ kind: 'commit' }, { kind: 'reset' }]);
}
