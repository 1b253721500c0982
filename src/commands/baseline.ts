import { checkUps } from '../core/check-ups.js';
import { CommandFailure, refusal, SmtError, usageError } from '../core/errors.js';
import type { LedgerState } from '../core/ledger.js';
import { countThrough } from '../core/migration.js';
import { placesOf } from '../core/places.js';
import { firstRun } from '../core/repeatables.js';
import type { WithTenants } from '../core/tenants.js';
import { isUntouched } from '../core/unfinished.js';
import { count } from '../core/wording.js';
import { alignWith } from '../engine/alignment.js';
import type { Context } from '../engine/context.js';
import type { Database } from '../engine/database.js';
import { restatementQueries } from '../ledger/refresh.js';
import { compareWithScripts, type SchemaComparison } from '../adoption/schema-comparison.js';
import { chooseOldTable, findApplied, notesOnSkipped, readOldHistory } from '../adoption/old-history.js';
import { checkDrift } from '../drift/check.js';
import { executorFor, type ChangeOptions } from '../deploy/changes.js';
import { withReporters } from '../deploy/notify.js';
import { checkLedgerFits } from '../deploy/own-schema.js';
import { recordSearchPath, refuseBaselineElsewhere } from '../deploy/search-path.js';
import type { ProjectScripts } from '../project/repository.js';
import type { FlagsOf } from '../project/settings.js';
import { ledgerChangeRules } from '../tenants/results.js';
import { compareOncePerState } from '../tenants/states.js';
import { inEachTenant } from '../tenants/tenant-run.js';

/** One of `to` and `fromTool` says how far the database is. */
export interface BaselineOptions extends ChangeOptions, FlagsOf<'baseline'> {}

export interface BaselineResult extends SchemaComparison {
  dryRun: boolean;
  /** The migrations that are recorded as applied. */
  baselined: { name: string; hash: string }[];
  /** The old tool and its table. */
  from: { tool: string; table: string } | null;
  /** The migration that the database is at now. */
  current: string | null;
  pending: { name: string }[];
}

/** A first `apply` that failed on existing objects may have left entries. Only the first `common` may have done anything. */
async function refuseOtherEntries(database: Database, { entries }: LedgerState, common: number): Promise<void> {
  const [other] = await database.ledger.withScripts(entries.slice(common, common + 1));
  if (!other || isUntouched(other, database.runtime.compile)) return;
  const message = `smt already manages this database, and has ${other.name} there, which the baseline does not.`;
  throw new SmtError(
    refusal('has-ledger', message, '`smt status` shows what the ledger has. `smt repair` corrects it.'),
  );
}

function adopt(context: Context, options: BaselineOptions, scripts: ProjectScripts): Promise<BaselineResult> {
  const { layout, migrations: repository, repeatables } = scripts;
  const given = repository.slice(
    0,
    options.to === undefined ? 0 : countThrough(repository, options.to, 'in the repository'),
  );
  // Among many tenants, one that is not as far as the others is easily overlooked.
  const onDrift = context.project.tenantOf ? (options.onDrift ?? 'fail') : context.project.settings.onDrift;

  return context.withLock(options, async (database) => {
    const { session } = database;
    const ledger = await database.ledger.state();
    await checkLedgerFits(context, database, ledger, { adopting: true });
    const { comparison } = await checkDrift(context, database, ledger.exists);
    const old = options.to === undefined ? chooseOldTable(comparison.live, layout.name, options.toolTable) : undefined;
    const history = old && (await readOldHistory(session, old, repository, repeatables));
    const ran = old && history ? findApplied(old, history, repository, context.project.settings.outOfOrder) : given;
    const {
      migrations,
      common: recorded,
      reached,
      restated,
    } = await alignWith(context, database, { repository, wanted: ran, ledger });
    await refuseOtherEntries(database, ledger, recorded);
    const wanted = migrations.slice(0, reached);
    const fresh = wanted.slice(recorded);
    checkUps(migrations.slice(recorded), context.runtime.compile);

    const current = wanted.length === migrations.length ? repeatables : [];
    const { differences, notes } = await compareOncePerState(context, comparison.live, wanted, () =>
      compareWithScripts(context, session, comparison.live, wanted, current),
    );
    if (differences?.length && options.onDrift !== 'warn') await refuseBaselineElsewhere(database, wanted);
    const toolNotes =
      old && history ? [...(history.notes ?? []), ...notesOnSkipped(old, history, repository, ran)] : [];
    const result: BaselineResult = {
      dryRun: options.dryRun === true,
      baselined: fresh.map(({ name, hash }) => ({ name, hash })),
      from: old ? { tool: old.tool.name, table: old.table } : null,
      current: wanted.at(-1)?.name ?? null,
      pending: migrations.slice(wanted.length).map(({ name }) => ({ name })),
      differences,
      notes: [...toolNotes, ...notes],
    };
    if (differences?.length && onDrift === 'fail') {
      const message = `The schema has ${count(differences.length, 'difference')} from what the scripts make.`;
      throw new CommandFailure(
        refusal('drift', message, 'Check how far the database is. To continue anyway, pass `--on-drift warn`.'),
        { ...result, dryRun: true },
      );
    }
    if (options.dryRun || fresh.length === 0) return result;

    const executor = await executorFor(context, options, database, ledger, []);
    const { writer } = executor;
    await executor.record([
      ...restated.flatMap((each) => restatementQueries(each, writer)),
      ...writer.setPlaces(placesOf(wanted, ledger.places), ledger.places),
      ...writer.remove(recorded + 1),
      ...fresh.flatMap((migration) => [
        ...writer.add(migration, { state: 'applied' }, 0),
        writer.event({ action: 'baseline', name: migration.name, hash: migration.hash }),
      ]),
      // Their texts are stored for a rollback. They have no hash, so the next apply still runs them.
      ...firstRun(
        current.map((each) => ({ ...each, hash: '' })),
        wanted.length,
        context.runtime.compile,
      ).flatMap((move) => writer.repeat(move)),
      ...recordSearchPath(database, writer),
      ...comparison.accept(writer, 'all').queries,
      ...writer.setValue('commit', (await context.commit(options)) ?? null),
    ]);
    return result;
  });
}

/** Records migrations as applied without running them, and stores their downs. The old tool's table is left alone. */
export function baseline(options: BaselineOptions): Promise<WithTenants<BaselineResult>> {
  return withReporters('baseline', options, async (context) => {
    if ((options.fromTool === true || options.toolTable !== undefined) === (options.to !== undefined))
      throw usageError('bad-option', 'Say how far the database is.', 'Give one of `--to NAME` and `--from-tool`.');
    const scripts = await context.scripts();
    const none = {
      dryRun: options.dryRun === true,
      baselined: [],
      from: null,
      current: null,
      pending: [],
      differences: [],
      notes: [],
    };
    const rules = ledgerChangeRules<BaselineResult>(none, ({ baselined }) => baselined.length);
    return inEachTenant(context, rules, (each) => adopt(each, options, scripts));
  });
}
