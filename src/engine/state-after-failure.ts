import type { Problem } from '../core/errors.js';
import type { LedgerState } from '../core/ledger.js';
import { isAtomic, type Move } from '../core/move.js';
import { adviceAfterStop, describeStopPoint } from '../core/unfinished.js';
import { listOf, namesOf } from '../core/wording.js';
import type { Database } from './database.js';

export interface Interruption {
  /** The moves that committed. */
  done: readonly Move[];
  /** The moves whose transaction was rolled back. */
  undone: readonly Move[];
  ledger: LedgerState;
}

function whatCommitted(done: readonly Move[]): string[] {
  const reverted = done.filter(({ direction }) => direction === 'down');
  const applied = done.filter(({ direction }) => direction === 'up');
  return [
    ...(reverted.length > 0 ? [`Before that, this run reverted ${namesOf(reverted, 4)}.`] : []),
    ...(applied.length > 0
      ? [`${reverted.length > 0 ? 'It' : 'Before that, this run'} applied ${namesOf(applied, 4)}.`]
      : []),
  ];
}

/** Adds to a failure the state that it left the database in, as the ledger has it. */
export async function withStateAfterFailure(
  problem: Problem,
  database: Database,
  interruption: Interruption,
): Promise<Problem> {
  const { done, undone, ledger } = interruption;
  if (!ledger.exists) {
    const next = [
      'See what else it dropped. Then restore the database, or adopt what is left with `smt baseline --to NAME`.',
    ];
    return { ...problem, state: "The script ran, and dropped smt's ledger.", next };
  }
  const last = ledger.entries.at(-1);
  const [stopped] = last && last.state !== 'applied' ? await database.ledger.withScripts([last]) : [];
  if (stopped && stopped.state !== 'applied') {
    const { summary } = describeStopPoint(stopped, database.runtime.compile);
    const half = `${stopped.name} is partly ${stopped.progress.direction === 'up' ? 'applied' : 'reverted'}: ${summary}`;
    const resume =
      stopped.progress.step === stopped.steps.length
        ? 'The next run tries the tests again. `smt rollback --steps 1` undoes the migration.'
        : 'The next run resumes at that statement, if the statements that ran are unchanged.';
    const next = adviceAfterStop(stopped, database.runtime.compile, [...problem.next, resume]);
    return { ...problem, state: [half, ...whatCommitted(done)].join(' '), next };
  }
  const [script] = undone;
  if (script?.direction === 'repeat' && !isAtomic(script)) {
    return {
      ...problem,
      state: [`${script.name} may have run in part. The next run starts it again.`, ...whatCommitted(done)].join(' '),
    };
  }
  const names = [...new Set(undone.map(({ name }) => name))];
  const outcome =
    done.length === 0
      ? 'Everything was rolled back: nothing was changed.'
      : names.length === 0
        ? 'It stopped between two migrations.'
        : `The work on ${listOf(names, 4)} was rolled back.`;
  const place = last ? `The database is at ${last.name}.` : 'No migration is applied.';
  return { ...problem, state: [outcome, ...whatCommitted(done), place].join(' ') };
}
