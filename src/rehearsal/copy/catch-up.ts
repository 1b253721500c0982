import { acceptanceOf } from '../../core/accepted-edits.js';
import type { ChainedMigration } from '../../core/chain.js';
import { SmtError } from '../../core/errors.js';
import type { LedgerEntry, StoredMigration } from '../../core/ledger.js';
import { moveDown, moveUp, problemOfMove, stepsToUndo } from '../../core/move.js';
import type { Compiler } from '../../core/program.js';
import { replayOf, type StoredVersion } from '../../core/repeatables.js';
import { isRelation } from '../../core/schema/model.js';
import { canResume } from '../../core/unfinished.js';
import { count, listOf } from '../../core/wording.js';
import { OperationError, type ScratchSession } from '../../dialects/dialect.js';
import { LedgerReader } from '../../ledger/reader.js';
import { NotRehearsed, type Scratch } from '../scratch.js';
import { withoutSecondaryParts } from '../secondary-databases.js';
import type { RehearsalWork } from '../work.js';

/** Where a copy stands, compared with the target. */
interface CopyState {
  /** How many of the target's migrations it has. */
  common: number;
  /** What it has after those, the oldest first. */
  others: StoredMigration[];
  /** False if it has tables, and no ledger says how it got them. */
  isKnown: boolean;
}

const RENEW = 'Replace the template with a copy of the target as it is now.';

/** A copy of another environment has other hashes where the scripts are transformed. */
function isSame(entry: LedgerEntry, migration: ChainedMigration | undefined): boolean {
  return entry.state === 'applied' && (entry.hash === migration?.hash || entry.sourceHash === migration?.sourceHash);
}

/** How many of the first migrations are the same in both lists, though accepted edits or late merges changed their hashes. */
function countEquivalent(
  ofCopy: readonly StoredMigration[],
  ofTarget: readonly ChainedMigration[],
  compile: Compiler,
): number {
  const indexes = new Map(ofTarget.map(({ name }, index) => [name, index]));
  let [equivalent, last] = [0, -1];
  for (const [at, stored] of ofCopy.entries()) {
    const index = indexes.get(stored.name) ?? -1;
    const migration = ofTarget[index];
    if (!migration || stored.state !== 'applied' || !acceptanceOf(stored, migration, compile)) break;
    last = Math.max(last, index);
    if (last === at) equivalent = at + 1;
  }
  return equivalent;
}

async function readState(
  session: ScratchSession,
  history: readonly ChainedMigration[],
  compile: Compiler,
): Promise<CopyState> {
  const reader = new LedgerReader(session);
  try {
    const { entries } = await reader.state();
    const first = entries.findIndex((entry, index) => !isSame(entry, history[index]));
    const rest = first === -1 ? [] : await reader.withScripts(entries.slice(first));
    const others = rest.slice(countEquivalent(rest, history.slice(first), compile));
    const common = entries.length - others.length;
    // A ledger that shares nothing with the target's may have been masked, or the history was squashed since.
    if (common > 0 || (entries[0] && (entries[0].state !== 'applied' || history.length === 0)))
      return { common, others, isKnown: true };
  } catch (error) {
    // A dump may have only a part of the ledger.
    const isDamaged = error instanceof SmtError && error.problem.code === 'ledger-damaged';
    if (!isDamaged && !(error instanceof OperationError && error.server.kind === 'error')) throw error;
  }
  const isEmpty = ![...(await session.readSchema()).objects.values()].some(isRelation);
  return { common: isEmpty ? 0 : history.length, others: [], isKnown: isEmpty };
}

/** The copy gets a new ledger, which has the target's scripts and owner whatever the dump did to its own. */
async function recordCommon(
  scratch: Scratch,
  common: readonly ChainedMigration[],
  versions: StoredVersion[],
): Promise<void> {
  const { executor, runtime } = scratch;
  const repeats = common.flatMap(({ position }) => replayOf(versions, position, runtime.compile));
  await executor.record([
    ...common.flatMap((migration) => executor.writer.add(migration, { state: 'applied' }, 0)),
    ...repeats.flatMap((move) => executor.writer.repeat(move)),
  ]);
}

async function revert(scratch: Scratch, template: string, migration: StoredMigration): Promise<void> {
  const has = `The \`scratch-template\` ${template} has ${migration.name}, which the target lacks`;
  if (stepsToUndo(migration).some(({ down }) => down === null))
    throw new NotRehearsed({ message: `${has} and which has no down-script.`, next: [RENEW] });
  const move = withoutSecondaryParts(moveDown(migration, scratch.runtime.compile));
  const problem = problemOfMove(move) ?? (await scratch.run([move]))?.problem;
  if (problem) throw new NotRehearsed({ message: `${has}. ${problem.message}`, next: [RENEW] });
}

/** Undoes what the copy has and the target lacks, and finishes a migration of the target that the copy has a part of. */
async function reconcileWithTarget(
  scratch: Scratch,
  template: string,
  { common, others }: CopyState,
  next: ChainedMigration | undefined,
): Promise<number> {
  const { executor, runtime, remarks } = scratch;
  await executor.record(others.flatMap((other) => executor.writer.add({ ...other, tests: [] }, other, 0)));
  const [first] = others;
  if (first && first.state !== 'applied' && next && canResume(first, next, runtime.compile)) {
    const failure = await scratch.run([moveUp(next, runtime.compile, first.progress)]);
    if (!failure) return common + 1;
    const message = `The \`scratch-template\` ${template} has a part of ${first.name}. ${failure.problem.message}`;
    throw new NotRehearsed({ message, next: [RENEW] });
  }
  for (const migration of others.toReversed()) await revert(scratch, template, migration);
  const text = `The copy had ${listOf(others.map(({ name }) => name))}, which the target lacks. It was reverted there, so its rows may differ from the target's.`;
  if (first) remarks.push({ text, limits: false });
  return common;
}

/** Clones the template, and runs on the clone what takes it to the target's migrations. False if there is no clone. */
export async function catchUp(scratch: Scratch, work: RehearsalWork, template: string): Promise<boolean> {
  const { history } = work;
  let state: CopyState | undefined;
  await scratch.rebuild([], {
    template,
    async onOpen(session) {
      state = session.copy && (await readState(session, history, scratch.runtime.compile));
      await session.copy?.dropLedger();
    },
  });
  if (!state) return false;
  if (work.halfDone.length > 0 && (!state.isKnown || state.others.some((other) => other.state !== 'applied'))) {
    const message = `The plan resumes a migration, and the \`scratch-template\` ${template} may have a part of it too.`;
    throw new NotRehearsed({
      message,
      next: ['Use a copy from before that migration, or leave `scratch-template` out.'],
    });
  }
  await recordCommon(scratch, history.slice(0, state.common), work.scripts.versions ?? []);
  const missing = history.slice(await reconcileWithTarget(scratch, template, state, history[state.common]));
  await scratch.replay(missing);

  const remark = (text: string, limits: boolean): number => scratch.remarks.push({ text, limits });
  if (!state.isKnown && history.length > 0)
    remark(
      "The copy has no ledger that matches the target's, so only its schema was brought to the target's state.",
      false,
    );
  if (missing.length > 0)
    remark(`The copy lacked ${count(missing.length, 'migration')} of the target, which ran on it first.`, false);
  if (scratch.notReplayed.size > 0)
    remark(
      `${listOf([...scratch.notReplayed])} failed on the copy, so its rows are not in the target's state. ${RENEW}`,
      true,
    );
  return true;
}
