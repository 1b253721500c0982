import { locate } from '../../core/excerpt.js';
import type { Progress, StoredMigration } from '../../core/ledger.js';
import type { Step } from '../../core/migration.js';
import { mayCommit, type Program, type Statement } from '../../core/program.js';
import { ownName } from '../../core/schema/model.js';
import { stoppedIn } from '../../core/unfinished.js';
import {
  alignLedger,
  repairError,
  inRepository,
  storedFrom,
  type LedgerCorrection,
  type RepairContext,
} from './correction.js';

async function stopPoint(
  repair: RepairContext,
  name: string,
): Promise<{ stored: StoredMigration; progress: Progress; program: Program }> {
  const [stored] = await storedFrom(repair, name);
  const { program } = stored.state === 'applied' ? {} : stoppedIn(stored, repair.context.runtime.compile);
  if (stored.state === 'applied' || !program) {
    throw repairError(
      `${name} did not stop halfway, so it has no statement to mark.`,
      '`smt status` shows what is unfinished.',
    );
  }
  return { stored, progress: stored.progress, program };
}

function describe({ script, statements }: Program, index: number): string {
  return `Statement ${index + 1} of ${script.file} (line ${locate(script, statements[index]?.offset ?? 0).line})`;
}

/** An interrupted concurrent build leaves an invalid index, which looks as if the statement had worked. */
async function refuseInvalidIndex(
  { database }: RepairContext,
  name: string,
  statements: readonly Statement[],
): Promise<void> {
  const builds = statements.filter(({ text }) => /^CREATE\s+(UNIQUE\s+)?INDEX\b/i.test(text));
  const words = new Set(builds.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? []));
  const mentioned = (qualified: string = ''): boolean =>
    words.has(qualified.split('.').at(-1)?.replaceAll('"', '').toLowerCase() ?? '');
  const objects = builds.length > 0 ? (await database.session.readSchema()).objects.values() : [];
  const invalid = [...objects].find(
    (object) =>
      object.kind === 'index' &&
      'invalid' in object.attributes &&
      (mentioned(ownName(object)) || mentioned(object.parent)),
  );
  if (!invalid) return;
  throw repairError(
    `The index ${invalid.name} is invalid, so its build did not finish.`,
    `\`smt apply\` drops the index and builds it again. If a statement is in doubt, run \`smt repair --statement-undone ${name}\` first.`,
  );
}

export async function statementDone(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const { stored, progress, program } = await stopPoint(repair, name);
  const { writer } = repair;
  const block = program.blocks.find(({ end }) => end > progress.done);
  if (!block)
    throw repairError(
      `No statement of ${program.script.file} is left.`,
      'Run the command that stopped again, to finish it.',
    );
  // If a later statement had committed, the ledger's progress would be past the first statement that may commit.
  const committing = program.statements.findIndex(
    (each, at) => at >= progress.done && at < block.end && mayCommit(each),
  );
  const done = block.commitsInside && committing !== -1 && stored.database === undefined ? committing + 1 : block.end;
  if (stored.state !== 'unknown' && block.kind !== 'bare' && done - progress.done > 1) {
    const message = `Statements ${progress.done + 1} to ${done} of ${program.script.file} are one transaction, and none of them has taken effect.`;
    throw repairError(message, `Fix the script and run again. If you did all of ${name} by hand, use \`--mark-done\`.`);
  }
  await refuseInvalidIndex(repair, name, program.statements.slice(progress.done, done));
  const through = done - progress.done > 1 ? `, and those after it up to statement ${done}` : '';
  const summary = `${describe(program, progress.done)} counts as done${through}.`;
  const step = progress.step + (progress.direction === 'up' ? 1 : -1);
  const rest =
    done < program.statements.length ? { ...progress, done } : stored.steps[step] && { ...progress, step, done: 0 };
  const { position } = stored;
  if (rest)
    return { summary, byHand: true, queries: [writer.setState(position, { state: 'partial', progress: rest })] };
  const up = progress.direction === 'up';
  const queries = up ? [writer.setState(position, { state: 'applied' })] : writer.remove(position);
  return { summary: `${summary} With that, ${name} is ${up ? 'applied' : 'reverted'}.`, byHand: true, queries };
}

export async function statementUndone(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const { stored, progress, program } = await stopPoint(repair, name);
  // If no statement failed or is in doubt, the user has undone the last one that ran.
  const last = program.blocks.findLast(({ start }) => start < progress.done);
  const done = stored.state !== 'partial' ? progress.done : last?.commitsInside ? progress.done - 1 : last?.start;
  if (done === undefined)
    throw repairError(`No statement of ${program.script.file} has run.`, `To forget ${name}, use \`--mark-undone\`.`);
  const queries = [repair.writer.setState(stored.position, { state: 'partial', progress: { ...progress, done } })];
  return { summary: `${describe(program, done)} counts as not done.`, byHand: true, queries };
}

export async function markDone(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const { ledger, writer, context } = repair;
  const summary = `${name} counts as applied.`;
  const checkIndexes = ({ steps }: { steps: Step[] }): Promise<void> => {
    const statements = steps.flatMap(({ up }) => context.runtime.compile(up).statements);
    return refuseInvalidIndex(repair, name, statements);
  };
  if (ledger.entries.some((entry) => entry.name === name)) {
    const [stored] = await storedFrom(repair, name);
    if (stored.state === 'applied')
      throw repairError(`${name} is applied already.`, '`smt status` shows what is unfinished or pending.');
    await checkIndexes(stored);
    return { summary, byHand: true, queries: [writer.setState(stored.position, { state: 'applied' })] };
  }
  const { alignment, migration } = await inRepository(repair, name);
  const applied = ledger.entries.length;
  if (alignment.common !== applied || migration.position !== applied + 1) {
    throw repairError(
      `${name} is not the next migration to apply.`,
      'Apply or repair the migrations before it first. `smt status` shows them.',
    );
  }
  await checkIndexes(migration);
  const queries = [...alignLedger(repair, alignment, applied + 1), ...writer.add(migration, { state: 'applied' }, 0)];
  return { summary, byHand: true, fromRepository: true, queries };
}

export async function markUndone(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const [stored, ...later] = await storedFrom(repair, name);
  if (later.length > 0)
    throw repairError(`${name} is not the last migration in the database.`, `First undo ${later.at(-1)?.name}.`);
  return { summary: `${name} counts as not applied.`, byHand: true, queries: repair.writer.remove(stored.position) };
}
