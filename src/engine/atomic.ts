import type { Move, UpMove } from '../core/move.js';
import type { Operation } from '../dialects/dialect.js';
import type { FieldValue } from '../ledger/tables.js';
import { historyOf, type ExecutionContext } from './execution-context.js';
import { beginFor, ledger, RESET, SETTLE } from './operations.js';
import { runEarlierRepeatables } from './repeats.js';
import { testOperations } from './test-scripts.js';

function scripts(execution: ExecutionContext, move: Move): Operation[] {
  return [...move.parts.flatMap(({ program }) => execution.send(program)), ...testOperations(execution, move), SETTLE];
}

function ledgerOperations({ writer }: ExecutionContext, move: Move, duration: FieldValue): Operation[] {
  const rows =
    move.direction === 'up'
      ? writer.add(move.migration, { state: 'applied' }, duration)
      : move.direction === 'down'
        ? writer.remove(move.position)
        : writer.repeat(move);
  return [ledger([...rows, historyOf(move, writer, duration)]), RESET];
}

/** For a scratch database: runs ups in one transaction and round trip, and records them without scripts or history. */
export function runInOneTrip(execution: ExecutionContext, moves: readonly UpMove[]): Promise<void> {
  const operationsOf = (move: UpMove): Operation[] =>
    move.parts.every(({ program }) => program.onlyDefines)
      ? move.parts.flatMap(({ program }) => execution.send(program))
      : [...scripts(execution, move), RESET];
  return execution.database.session.run([
    beginFor(moves),
    ...moves.flatMap(operationsOf),
    ledger(moves.map(({ migration }) => execution.writer.addEntry(migration, { state: 'applied' }, 0))),
    RESET,
    { kind: 'commit', deferred: true },
  ]);
}

/** Runs a move with its ledger rows in the open transaction, and returns the duration in milliseconds. */
export async function runInside(execution: ExecutionContext, move: Move): Promise<number> {
  const { session } = execution.database;
  execution.onStart(move);
  const start = Date.now();
  if (move.direction === 'down') await runEarlierRepeatables(execution, move, true);
  await session.run(scripts(execution, move));
  const duration = Date.now() - start;
  await session.run(ledgerOperations(execution, move, duration));
  return duration;
}

/** A move's transaction up to its commit, where one round trip can hold it. For that the server must measure its duration. */
export function openTransactionOf(execution: ExecutionContext, move: Move): Operation[] | undefined {
  const { transactionAge } = execution.database.session.ledgerSql;
  if (!transactionAge || (move.direction === 'down' && move.earlierRepeatables?.length)) return undefined;
  return [beginFor([move]), ...scripts(execution, move), ...ledgerOperations(execution, move, { sql: transactionAge })];
}

/** Runs moves and their ledger rows in one transaction, and returns their durations. Only `last` waits for the disk. */
export async function runAtomically(
  execution: ExecutionContext,
  moves: readonly Move[],
  last: boolean,
): Promise<number[]> {
  const commit: Operation = { kind: 'commit', deferred: !last };
  const { session, runtime } = execution.database;
  const [only, other] = moves;
  const transaction = only && !other && openTransactionOf(execution, only);
  if (only && transaction) {
    execution.onStart(only);
    const start = Date.now();
    await session.run([...transaction, commit]);
    return [Date.now() - start];
  }
  const durations: number[] = [];
  await session.run([beginFor(moves)]);
  for (const move of moves) {
    runtime.signal?.throwIfAborted();
    durations.push(await runInside(execution, move));
  }
  await session.run([commit]);
  return durations;
}
