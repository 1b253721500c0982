import { problemOfMove, type Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import type { RowCondition } from '../../core/rows.js';
import { schedule } from '../../core/schedule.js';
import type { Schema } from '../../core/schema/model.js';
import { OperationError, type Operation } from '../../dialects/dialect.js';
import {
  RowsUntested,
  type Filler,
  type Reach,
  type RowFailure,
  type RowSet,
  type ScratchRows,
} from '../../dialects/rows.js';
import { COMMIT, RESET, SETTLE } from '../../engine/operations.js';
import type { Scratch } from '../scratch.js';
import { mentions } from '../mentions.js';

/** Limits the runs that look for the rows on which a script fails. */
const MOST_RUNS = 120;
const MOST_CAUSES = 4;
/** A script that refuses one extreme of a column often refuses most. Halving them then takes twice the runs. */
const FEW_SETS = 12;

/** The scripts of moves, with the deferred checks after each, and a commit wherever a deployment would have one. */
export function operationsOf(scratch: Scratch, moves: readonly Move[]): Operation[] {
  const scriptsOf = (move: Move): Operation[] => {
    if (problemOfMove(move)) throw new RowsUntested(`a script of ${move.name} cannot run`);
    const earlier = move.direction === 'down' ? (move.earlierRepeatables ?? []) : [];
    const scripts = [...earlier, ...move.parts].flatMap(({ program }) =>
      program.blocks.flatMap(({ kind, start, end }) => {
        const operations = kind === 'discarded' ? [] : scratch.send(program, program.statements.slice(start, end));
        return program.atomic ? operations : [...operations, SETTLE, COMMIT];
      }),
    );
    return [...scripts, SETTLE, RESET];
  };
  const joinsNext = schedule(moves, scratch.transaction).flatMap((stage) =>
    stage.moves.map((_, at) => at < stage.moves.length - 1),
  );
  return [RESET, ...moves.flatMap((move, at) => (joinsNext[at] ? scriptsOf(move) : [...scriptsOf(move), COMMIT]))];
}

export function statementsOf(operations: readonly Operation[]): Statement[] {
  return operations.flatMap((operation) => (operation.kind === 'statement' ? operation.statement : []));
}

/** Runs `work` and undoes it. Where rows cannot show anything, it gives the reason to `otherwise`. */
export async function inTrial<T>(
  rows: ScratchRows,
  work: () => Promise<T>,
  otherwise: (reason: string) => T,
): Promise<T> {
  try {
    return await rows.attempt(work);
  } catch (error) {
    if (error instanceof RowsUntested) return otherwise(error.message);
    if (!(error instanceof OperationError) || error.server.kind === 'connection-lost') throw error;
    return otherwise(`rows could not be generated or read: ${error.message}`);
  }
}

/** Plans the rows on which these operations are tried. */
export async function planFillFor(
  rows: ScratchRows,
  tables: readonly string[],
  operations: readonly Operation[],
  remade?: Reach['remade'],
): Promise<Filler> {
  const statements = statementsOf(operations);
  const writesNothing = !(await writesRows(rows, statements));
  return rows.planFill({ tables, scripts: statements.map(({ text }) => text), writesNothing, remade });
}

export async function writesRows(rows: ScratchRows, statements: readonly Statement[]): Promise<boolean> {
  return (await rows.usesOfValues(statements)).some((uses) => uses.has('writes'));
}

/** Gives plain rows to the tables. `unfilled` has a clause for each one that the scripts touch and that stays empty. */
export async function fillPlain(
  rows: ScratchRows,
  tables: readonly string[],
  operations: readonly Operation[],
  remade?: Reach['remade'],
): Promise<{ filler: Filler; unfilled: string[] }> {
  const filler = await planFillFor(rows, tables, operations, remade);
  const refused = [...(await filler.addPlain())].filter(([table]) => tables.includes(table));
  const unfilled: string[] = [];
  for (const [table, reason] of refused)
    if ((await rows.rowIds(table)).length === 0) unfilled.push(`no row could be generated for ${table}: ${reason}`);
  return { filler, unfilled };
}

export interface Bisection<T> {
  accepted: T[];
  refused: { item: T; failure: RowFailure }[];
  /** False if some were left untried. */
  complete: boolean;
}

/**
 * Splits items into those that `test` accepts and those that it refuses. The suspects of a failure are tried first, and
 * `few` items one by one.
 */
export async function bisect<T>(
  items: readonly T[],
  test: (items: T[]) => Promise<RowFailure | null>,
  isSuspect: (item: T, failure: RowFailure) => boolean = () => false,
  few: number = 2,
): Promise<Bisection<T>> {
  const result: Bisection<T> = { accepted: [], refused: [], complete: true };
  const halves = (list: readonly T[]): T[][] => [list.slice(0, list.length >> 1), list.slice(list.length >> 1)];
  const split = (list: readonly T[], failure: RowFailure): T[][] => {
    const suspects = list.filter((item) => isSuspect(item, failure));
    const others = list.filter((item) => !suspects.includes(item));
    return suspects.length > 0 && others.length > 0
      ? [suspects, others]
      : list.length <= few
        ? list.map((item) => [item])
        : halves(list);
  };
  const queue = items.length > 0 ? [items] : [];
  for (let runs = 0, next = queue.shift(); next; next = queue.shift()) {
    if (++runs > MOST_RUNS) return { ...result, complete: false };
    const failure = await test([...result.accepted, ...next]);
    if (!failure) result.accepted.push(...next);
    else if (next.length > 1) queue.unshift(...split(next, failure));
    else result.refused.push({ item: next[0] as T, failure });
  }
  return result;
}

function failureOn(
  rows: ScratchRows,
  filler: Filler,
  sets: readonly RowSet[],
  operations: readonly Operation[],
): Promise<RowFailure | null> {
  return rows.attempt(async () => {
    await filler.add(sets);
    return (await rows.run(operations)).failure;
  });
}

/** Finds the sets on which scripts fail that work on the rows that are there. */
export function bisectSets(
  rows: ScratchRows,
  filler: Filler,
  sets: readonly RowSet[],
  operations: readonly Operation[],
): Promise<Bisection<RowSet>> {
  return bisect(
    sets,
    (some) => failureOn(rows, filler, some, operations),
    ({ condition: { columns } }, { condition }) => columns.some((column) => condition.columns.includes(column)),
  );
}

/** The sets on which scripts work, with milder ones in place of those on which they fail. */
export async function acceptedSets(
  rows: ScratchRows,
  filler: Filler,
  sets: readonly RowSet[],
  operations: readonly Operation[],
): Promise<RowSet[]> {
  const accepted: RowSet[] = [];
  const failureWith = (some: readonly RowSet[]): Promise<RowFailure | null> =>
    failureOn(rows, filler, [...accepted, ...some], operations);
  const isSuspect = ({ condition: { columns } }: RowSet, { condition, operation }: RowFailure): boolean =>
    columns.some((column) =>
      condition.columns.length > 0 ? condition.columns.includes(column) : mentions(operation.statement.text, column),
    );
  const first = await bisect(sets, failureWith, isSuspect, FEW_SETS);
  accepted.push(...first.accepted);
  const milder = first.refused.flatMap(({ item }) => item.milder ?? []);
  return [...accepted, ...(await bisect(milder, failureWith, isSuspect, FEW_SETS)).accepted];
}

/** The refused sets that explain each error of each statement best: one for each of its columns that can cause it. */
export function causesOf({ refused }: Bisection<RowSet>): { set: RowSet; failure: RowFailure }[] {
  const fit = ({ item: { condition }, failure }: (typeof refused)[number]): number =>
    Number(condition.kind === failure.condition.kind) * 2 +
    Number(condition.columns.some((column) => mentions(failure.operation.statement.text, column))) * 3 +
    Number(condition.columns.some((column) => failure.condition.columns.includes(column))) * 4;
  const isSame = (a: RowFailure, b: RowFailure): boolean =>
    a.operation.statement === b.operation.statement && a.condition.text === b.condition.text;
  const causes: typeof refused = [];
  for (const one of refused.toSorted((a, b) => fit(b) - fit(a))) {
    const { kind, table, columns } = one.item.condition;
    const known = causes.filter(({ failure }) => isSame(failure, one.failure)).map(({ item }) => item.condition);
    const isApart = (other: RowCondition): boolean =>
      other.kind === 'check'
        ? kind === 'check'
        : other.table === table && !other.columns.some((column) => columns.includes(column));
    const isNamed =
      columns.length > 0 && columns.every((column) => mentions(one.failure.operation.statement.text, column));
    if (known.length === 0 || (known.length < MOST_CAUSES && isNamed && known.every(isApart))) causes.push(one);
  }
  return refused.filter((one) => causes.includes(one)).map(({ item, failure }) => ({ set: item, failure }));
}

/** The table of `before` whose plain rows made a statement fail. It may have been renamed or copied since. */
export function tableAtFault(
  failure: RowFailure,
  { tables }: Reach,
  operations: readonly Operation[],
  before: Schema,
): string {
  const { table } = failure.condition;
  if (before.objects.has(`table ${table}`)) return table;
  const texts = [failure.operation.statement, ...statementsOf(operations).filter(({ text }) => mentions(text, table))];
  return texts.flatMap(({ text }) => tables.filter((name) => mentions(text, name)))[0] ?? tables[0] ?? table;
}

/** What it takes for a statement to fail that failed on the plain rows. */
export function conditionOf({ condition, failsFrom }: RowFailure, table: string): RowCondition {
  if (failsFrom === undefined) return { ...condition, table };
  return {
    kind: 'any',
    table,
    columns: condition.columns,
    text: `${table} has ${failsFrom > 1 ? 'more than one' : 'any'} row`,
  };
}
