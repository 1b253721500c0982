import type { ChainedMigration } from '../../core/chain.js';
import { formatLine, type Problem } from '../../core/errors.js';
import { locate } from '../../core/excerpt.js';
import { asStored } from '../../core/ledger.js';
import { moveDown, moveUp, type Move } from '../../core/move.js';
import type { Statement } from '../../core/program.js';
import { describeLoss, untested, type RowLoss, type RowsProof } from '../../core/rows.js';
import { listOf } from '../../core/wording.js';
import type { Checksums, Copy, Costs } from '../../dialects/copy.js';
import { OperationError } from '../../dialects/dialect.js';
import type { DownProof } from '../downs.js';
import type { RehearsalReport } from '../report.js';
import { attribute, type ObservedMoves } from '../rows/losses.js';
import type { Scratch } from '../scratch.js';
import { measurementOf, scriptsByStatement } from './measure.js';

const CHANGES_ROWS = /^(UPDATE|DELETE|MERGE)\b/i;

function proofOf(rows: RowsProof['rows'], rowFindings: string[], lostRows: RowLoss[] = []): RowsProof {
  return { rows, rowSource: 'copy', rowFindings, lostRows, laterRows: [] };
}

const reasonOf = ({ message }: Problem): string => message.replace(/^.*? failed[^:]*: /s, '');

/** Why an unchanged copy does not show that the rows are kept, a clause each. */
function doubtsAbout(
  { session }: Scratch,
  { counts }: Checksums,
  up: Move,
  down: Move,
  { statements }: Costs,
): string[] {
  const scripts = new Map([...scriptsByStatement(up), ...scriptsByStatement(down)]);
  const say = (statement: Statement, what: string): string[] => {
    const script = scripts.get(statement);
    return script ? [`${formatLine(locate(script, statement.offset))} ${what}`] : [];
  };
  const idle = statements.filter(
    ({ statement, rowsWritten }) => rowsWritten === 0 && CHANGES_ROWS.test(statement.text),
  );
  const isEmpty = counts.size > 0 && [...counts.values()].every((rows) => rows === 0);
  return [
    ...(isEmpty ? [`the copy has no rows in ${listOf([...counts.keys()])}`] : []),
    ...idle.flatMap(({ statement }) => say(statement, 'matched no row of the copy')),
    ...new Set(
      [...(session.unproved?.keys() ?? [])].flatMap(({ statement }) =>
        say(statement, 'did not run as it would on the target'),
      ),
    ),
  ];
}

function ran(move: Move, { statements }: Costs): ObservedMoves {
  return { moves: [move], effects: new Map(statements.map((cost) => [cost.statement, cost])) };
}

/** Applies and reverts a migration as a deployment would, with commits, and compares the rows with those before. */
async function roundTrip(
  scratch: Scratch,
  copy: Copy,
  checksums: Checksums,
  migration: ChainedMigration,
): Promise<RowsProof> {
  const { compile } = scratch.runtime;
  const [up, down] = [moveUp({ ...migration, tests: [] }, compile), moveDown(asStored(migration), compile)];
  const forward = await copy.measure(() => scratch.run([up]));
  if (forward.result) return untested(`the up fails when it runs again: ${reasonOf(forward.result.problem)}`);
  const afterUp = await checksums.differences('follow');
  const back = await copy.measure(() => scratch.run([down]));
  scratch.measurements.push(...measurementOf(down, back.costs));
  if (back.result) return proofOf('fails', [`the rollback fails: ${reasonOf(back.result.problem)}`]);
  const losses = attribute(
    await checksums.differences('by name'),
    afterUp,
    ran(up, forward.costs),
    ran(down, back.costs),
  );
  const broken = (await checksums.broken()).map((clause) => `after the rollback, ${clause}`);
  const findings = [...broken, ...losses.map((loss) => describeLoss(loss))];
  if (findings.length > 0) return proofOf(broken.length > 0 ? 'fails' : 'lost', findings, losses);
  const doubts = doubtsAbout(scratch, checksums, up, down, forward.costs);
  return proofOf(doubts.length > 0 ? 'untested' : 'kept', doubts);
}

/**
 * Gives each new down its verdict on the rows of the copy. The ups and downs have run under `measure` once, which
 * showed the tables that need checksums. `restore` goes back to the target's state.
 */
export async function proveRowsOnCopy(
  scratch: Scratch,
  moves: readonly Move[],
  restore: (() => Promise<void>) | undefined,
  report: RehearsalReport,
): Promise<RehearsalReport> {
  const { copy } = scratch;
  if (!copy || !restore) return report;
  const results: DownProof[] = [];
  /** How many of the moves the copy has, if it is exactly in the state after them. */
  let reached: number | undefined;
  for (const proof of report.downs) {
    const index = moves.findIndex(({ direction, name }) => direction === 'up' && name === proof.name);
    const move = moves[index];
    if (move?.direction !== 'up' || proof.down === 'missing') {
      results.push(proof);
      continue;
    }
    if (reached === undefined) await restore();
    const failure = await scratch.run(moves.slice(reached ?? 0, index));
    let checksums: Checksums | undefined;
    let rows: RowsProof;
    try {
      checksums = await copy.checksums();
      rows = failure ? untested(failure.problem.message) : await roundTrip(scratch, copy, checksums, move.migration);
    } catch (error) {
      scratch.runtime.signal?.throwIfAborted();
      if (!(error instanceof OperationError)) throw error;
      rows = untested(`the checksums of the copy could not be computed: ${error.message}`);
    } finally {
      await checksums?.close();
    }
    results.push({ ...proof, ...rows });
    reached = rows.rows === 'kept' && proof.down === 'restores' ? index : undefined;
  }
  return { ...report, downs: results };
}
