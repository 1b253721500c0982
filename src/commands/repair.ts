import { usageError } from '../core/errors.js';
import { toDrift } from '../core/schema/drift.js';
import type { WithTenants } from '../core/tenants.js';
import type { Context } from '../engine/context.js';
import { checkDrift } from '../drift/check.js';
import { executorFor, type ChangeOptions } from '../deploy/changes.js';
import { markDone, markUndone, statementDone, statementUndone } from '../deploy/repairs/progress.js';
import type { LedgerCorrection, RepairContext } from '../deploy/repairs/correction.js';
import { acceptEdit, replaceDown } from '../deploy/repairs/scripts.js';
import { withReporters } from '../deploy/notify.js';
import { CommitAncestry, type StalenessOptions } from '../deploy/ancestry.js';
import { checkLedgerFits } from '../deploy/own-schema.js';
import { acceptSearchPath } from '../deploy/search-path.js';
import type { FlagsOf } from '../project/settings.js';
import { ledgerChangeRules } from '../tenants/results.js';
import { inEachTenant } from '../tenants/tenant-run.js';

/** Exactly one repair is given. All but `acceptDrift` and `acceptSearchPath` take a migration's name. */
export interface RepairOptions extends ChangeOptions, Pick<StalenessOptions, 'compareCommits'>, FlagsOf<'repair'> {}

export interface RepairResult {
  dryRun: boolean;
  /** What was corrected, a sentence each. */
  repairs: string[];
}

const REPAIRS = { statementDone, statementUndone, markDone, markUndone, replaceDown, acceptEdit };

type Repair = { name: string; correct(repair: RepairContext, name: string): Promise<LedgerCorrection> } | 'drift';

function chosenRepair(options: RepairOptions): Repair {
  const named = Object.entries(REPAIRS).flatMap(([key, correct]) => {
    const name = options[key as keyof typeof REPAIRS];
    return name === undefined ? [] : [{ name, correct }];
  });
  if (options.acceptSearchPath) named.push({ name: 'search-path', correct: acceptSearchPath });
  if (named.length + Number(options.acceptDrift === true) === 1) return named[0] ?? 'drift';
  throw usageError('bad-option', 'Give exactly one repair option.', [
    'After a failure: `--statement-done`, `--statement-undone`, `--mark-done` or `--mark-undone`, with the name of the migration.',
    'Otherwise: `--replace-down NAME`, `--accept-edit NAME`, `--accept-drift` or `--accept-search-path`.',
  ]);
}

function repairLedger(context: Context, options: RepairOptions, choice: Repair): Promise<RepairResult> {
  return context.withLock(options, async (database) => {
    const ledger = await database.ledger.state();
    if (!options.acceptSearchPath) await checkLedgerFits(context, database, ledger);
    const executor = await executorFor(context, options, database, ledger, []);
    const { writer } = executor;
    const correction =
      choice === 'drift' ? undefined : await choice.correct({ context, database, ledger, writer }, choice.name);
    const repairs = correction ? [correction.summary] : [];
    const queries = correction?.queries ?? [];
    if (!correction || correction.byHand) {
      const { comparison } = await checkDrift(context, database, ledger.exists);
      const accepted = comparison.accept(writer, correction ? 'new' : 'all');
      repairs.push(
        ...toDrift(accepted.changes, [], context.runtime.dialect).map(({ message }) => `Accepted that ${message}.`),
      );
      queries.push(...accepted.queries);
    }
    // The ledger now holds this commit's text, which a run of an older one must not put back.
    const ancestry = new CommitAncestry(context, options);
    const commit = correction?.fromRepository ? await context.commit(options) : undefined;
    if (commit !== undefined && (await ancestry.against(ledger.commit)) !== 'behind')
      queries.push(...writer.setValue('commit', commit));
    if (repairs.length === 0) repairs.push('There is no drift to accept.');
    const event = writer.event({
      action: 'repair',
      name: choice === 'drift' ? 'drift' : choice.name,
      detail: repairs.join(' '),
    });
    if (!options.dryRun) await executor.record([...queries, event]);
    return { dryRun: options.dryRun === true, repairs };
  });
}

/** Corrects the ledger, and records that in the history. It runs no script. */
export function repair(options: RepairOptions): Promise<WithTenants<RepairResult>> {
  return withReporters('repair', options, (context) => {
    const choice = chosenRepair(options);
    // The other repairs are about one tenant, so they need `schema`.
    const fitsAll = options.acceptDrift === true || (options.acceptEdit ?? options.replaceDown) !== undefined;
    if (!fitsAll) return repairLedger(context, options, choice);
    const rules = ledgerChangeRules<RepairResult>(
      { dryRun: options.dryRun === true, repairs: [] },
      ({ repairs }) => repairs.length,
    );
    return inEachTenant(context, rules, (each) => repairLedger(each, options, choice));
  });
}
