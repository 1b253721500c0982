import { CommandFailure } from '../core/errors.js';
import type { Context } from '../engine/context.js';
import { checkFindingsOf, firstFailing } from './checks.js';
import { addLaterRows } from './copy/later-rows.js';
import { maskReport } from './copy/mask-report.js';
import { measured } from './copy/measure.js';
import { reachTarget } from './copy/reach-target.js';
import { proveRowsOnCopy } from './copy/round-trip.js';
import { compareWithNewDatabase } from './new-database.js';
import { proveNewDowns } from './new-downs.js';
import { InterleavedProofs } from './interleaved-proofs.js';
import { NOT_NEEDED, reportNotRehearsed, reportRehearsed, type RehearsalReport } from './report.js';
import { withRows } from './rows/findings.js';
import { addNeededRows, tryPlanOnRows } from './rows/plan.js';
import { proveWholeRollback, withWholeRollback } from './rows/whole-rollback.js';
import { runPlan } from './run-plan.js';
import { NotRehearsed, Scratch } from './scratch.js';
import { needsRehearsal, readWork, type RehearsalInput } from './work.js';
import { lacksDown, offerDowns } from './write-down/offers.js';

/** A rehearsal from start to end. The target is only read. */
async function rehearseOn(context: Context, input: RehearsalInput, template?: string): Promise<RehearsalReport> {
  const { plan } = input;
  if (!needsRehearsal(plan)) return NOT_NEEDED;
  let opened: Scratch | undefined;
  try {
    // Read what the target has run.
    const { deployRole, transaction } = context.project.settings;
    const work = await readWork(input, context.runtime.compile, deployRole);
    context.runtime.emit({ type: 'progress', message: 'Rehearsing on a scratch database.' });

    // Make a scratch database a twin of the target. On the way, prove the stored downs that matter to the plan.
    const scratch = (opened = new Scratch(context, work.scripts));
    const { before, storedDowns } = await reachTarget(context, scratch, work, input.target?.live, template);

    // Try the plan on generated rows. That is undone, except for rows without which it cannot run.
    const onRows = await tryPlanOnRows(scratch, work.moves, before);
    const ups = work.moves.flatMap((move) => (move.direction === 'up' ? move.migration : []));
    const whole = plan.revert.length === 0 ? await proveWholeRollback(scratch, ups, before) : undefined;
    const addsRows = onRows.needsRowsIn.length > 0;
    const proofs = await InterleavedProofs.start(scratch, work.moves, before, { transaction, addsRows });
    await addNeededRows(scratch, work.moves, onRows.needsRowsIn);
    const runsAgain =
      plan.apply.length > 0 && (!proofs || scratch.copy || plan.apply.some(({ migration }) => lacksDown(migration)));
    const restore = runsAgain ? await scratch.session.save?.() : undefined;

    // Run the plan as a deployment would, and observe each statement.
    const ran = await runPlan(scratch, work.moves, transaction, before, input.target, proofs?.between);
    const run = withRows(ran, onRows);

    // Prove the down of each new migration that ran, as far as that was not done on the way.
    const ofEach = await measured(scratch, [], () =>
      proofs ? proofs.finish(run.failure ? undefined : run.after) : proveNewDowns(scratch, work, run, restore),
    );
    const downs = withWholeRollback(ofEach, run.failure ? undefined : whole);

    // Report. On a copy, that needs one more run of each up and down, between checksums.
    const report = await reportRehearsed(input, scratch, { run, onRows, storedDowns, downs });
    const masked = maskReport(await proveRowsOnCopy(scratch, work.moves, restore, report), scratch);

    // Offer a proved down in place of each that is missing or wrong.
    const backToTarget =
      restore ?? (() => reachTarget(context, scratch, { ...work, toProve: new Set() }, input.target?.live, undefined));
    const offeredDowns = await offerDowns(context, input, scratch, work, masked.downs, backToTarget);
    return offeredDowns.length > 0 ? { ...masked, offeredDowns } : masked;
  } catch (error) {
    if (!(error instanceof NotRehearsed)) throw error;
    return maskReport(await reportNotRehearsed(context.runtime, input, error.problem), opened);
  } finally {
    await opened?.close();
  }
}

export async function rehearse(context: Context, input: RehearsalInput): Promise<RehearsalReport> {
  const report = await rehearseOn(context, input, context.project.settings.scratchTemplate);
  return compareWithNewDatabase(context, input, await addLaterRows(report, () => rehearseOn(context, input)));
}

/** Adds a rehearsal to the result of a rollback's dry run, which fails if a down does. */
export async function rehearseRollback<T>(
  context: Context,
  input: RehearsalInput,
  planned: T,
): Promise<T & RehearsalReport> {
  const rehearsed = await rehearse(context, input);
  const problem = firstFailing(checkFindingsOf(rehearsed), ['down-fails']);
  if (problem) throw new CommandFailure(problem, { ...planned, ...rehearsed });
  return { ...planned, ...rehearsed };
}
