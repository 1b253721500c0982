import { compileSteps } from '../../core/broken-downs.js';
import { hashDowns } from '../../core/chain.js';
import { SmtError } from '../../core/errors.js';
import type { StoredMigration } from '../../core/ledger.js';
import { moveDown } from '../../core/move.js';
import type { Compiler } from '../../core/program.js';
import {
  alignLedger,
  repairError,
  inRepository,
  storedFrom,
  type LedgerCorrection,
  type RepairContext,
} from './correction.js';

function downStatementsRun(stored: StoredMigration, compile: Compiler): string {
  const run = moveDown(stored, compile).parts.flatMap(({ program, done }) => program.statements.slice(0, done));
  return JSON.stringify(run.map(({ text }) => text));
}

export async function replaceDown(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const { compile } = repair.context.runtime;
  const [stored] = await storedFrom(repair, name);
  const { migration } = await inRepository(repair, name);
  if (migration.steps.length !== stored.steps.length) {
    const message = `${name} has ${migration.steps.length} steps in the repository and ${stored.steps.length} in the ledger.`;
    throw repairError(message, 'Run this from a checkout in which it has the steps that were applied.');
  }
  const steps = stored.steps.map(({ up }, index) => ({ up, down: migration.steps[index]?.down ?? null }));
  if (steps.some(({ down }) => down === null))
    throw repairError(`${name} lacks a down-script in the repository.`, 'Add it first.');
  const broken = compileSteps(steps, compile).find(({ problem }) => problem)?.problem;
  if (broken) throw new SmtError(broken);
  if (downStatementsRun(stored, compile) !== downStatementsRun({ ...stored, steps }, compile)) {
    const message = `${name} is half reverted, and the new down changes statements that have run.`;
    throw repairError(message, 'Keep those as they were, and fix only the rest. `smt status` says how many ran.');
  }
  const queries = repair.writer.restate({ ...stored, steps, tests: [], downsHash: hashDowns(steps) });
  return { summary: `The stored down of ${name} is now the repository's.`, fromRepository: true, queries };
}

export async function acceptEdit(repair: RepairContext, name: string): Promise<LedgerCorrection> {
  const { alignment, migration } = await inRepository(repair, name, true);
  const [stored] = await storedFrom(repair, name);
  if (stored.state !== 'applied')
    throw repairError(`${name} is unfinished.`, 'Resolve that first. `smt status` says how.');
  if (alignment.common < stored.position) {
    throw repairError(
      `The repository and the database already differ before ${name}.`,
      'Resolve that first. `smt plan` shows where.',
    );
  }
  if (!alignment.restated.some((each) => each.edit && each.migration.name === name))
    throw repairError(`${name} is not edited.`, '`smt plan` shows what differs.');
  const queries = [...alignLedger(repair, alignment, alignment.common), ...repair.writer.restate(migration)];
  return { summary: `The edit of ${name} is accepted. The edit was not run.`, fromRepository: true, queries };
}
