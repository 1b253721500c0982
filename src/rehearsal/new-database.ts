import type { ChainedMigration } from '../core/chain.js';
import { allowedRules } from '../core/directives.js';
import type { Problem } from '../core/errors.js';
import { explainFinding, type Hazard } from '../core/hazard.js';
import { filesOf, upsOf } from '../core/migration.js';
import { moveUp } from '../core/move.js';
import { placeOf } from '../core/places.js';
import { movesOf, type Plan } from '../core/plan.js';
import { describeMismatch } from '../core/schema/describe.js';
import { diffSchemas, isCosmetic, reorderedTables, withoutImplied, type SchemaChange } from '../core/schema/diff.js';
import { diffComparable } from '../core/schema/drift.js';
import { maskLike } from '../core/schema/masks.js';
import { keyOf, type Schema } from '../core/schema/model.js';
import { listOf } from '../core/wording.js';
import type { Context } from '../engine/context.js';
import type { NewDatabase, RehearsalReport } from './report.js';
import { NotRehearsed, Scratch } from './scratch.js';
import { withoutSecondaryScripts } from './secondary-databases.js';
import { readWork, type RehearsalInput } from './work.js';

/** The same migrations as the target will have run them, and as a new database runs them. */
interface Orders {
  ofTarget: ChainedMigration[];
  ofRepository: ChainedMigration[];
  /** How many are the same in both. */
  common: number;
}

/** The late merges, and the applied migrations that a new name has put in another place. */
function outOfOrder({ late, refresh, ledger }: Plan): ChainedMigration[] {
  const moved = refresh.filter(
    ({ entry, migration }) =>
      entry.name !== migration.name &&
      (migration.place ?? migration).position !== placeOf(entry, ledger.places).position,
  );
  return [...late, ...moved.map(({ migration }) => migration)];
}

function declaredEdits({ refresh }: Plan): ChainedMigration[] {
  return refresh.flatMap(({ migration, edit }) => (edit?.acceptance === 'declared' ? migration : []));
}

/**
 * The squash, if the target runs none of it and it may be what is under review: the pull request changes it, or there
 * is no list of changed files and nothing else to rehearse.
 */
export async function squashToCompare(
  repository: readonly ChainedMigration[],
  plan: Plan,
  changedFiles: (() => Promise<ReadonlySet<string> | null>) | undefined,
): Promise<ChainedMigration | undefined> {
  const squash = repository.find(({ squashes }) => squashes);
  if (!squash || plan.repository?.some(({ squashes }) => squashes)) return undefined;
  const changed = await changedFiles?.();
  const isInQuestion = changed
    ? filesOf(upsOf(squash.steps)).some((file) => changed.has(file))
    : movesOf(plan).length === 0;
  return isInQuestion ? squash : undefined;
}

/** What is retired has no files, so its stored scripts stand for it. So do those of a squash that is not in question. */
function ordersOf({ plan, squash }: RehearsalInput, history: readonly ChainedMigration[]): Orders {
  const runnable = (migration: ChainedMigration): ChainedMigration =>
    withoutSecondaryScripts({ ...migration, tests: [] });
  const ofTarget = [...history.slice(0, plan.kept.length), ...plan.apply.map(({ migration }) => runnable(migration))];
  const edited = new Set(declaredEdits(plan));
  const unsquashed = (plan.repository ?? [])
    .slice(0, ofTarget.length)
    .filter((each) => (each.place ?? each).position > (squash?.position ?? 0))
    .toSorted((a, b) => (a.place ?? a).position - (b.place ?? b).position)
    .map((each) => (edited.has(each) ? runnable(each) : (ofTarget[each.position - 1] as ChainedMigration)));
  const sorted = squash ? [runnable(squash), ...unsquashed] : unsquashed;
  const common = sorted.findIndex((migration, index) => migration !== ofTarget[index]);
  const ofRepository = sorted.map((migration, index) => ({ ...migration, position: index + 1 }));
  return { ofTarget, ofRepository, common: common === -1 ? sorted.length : common };
}

/** A migration that needed help in the target's order gets it here too. Any other must run as it is. */
async function buildNew(scratch: Scratch, { ofRepository, common }: Orders): Promise<Problem | null> {
  const needsHelp = new Set(scratch.replayedByStatement);
  await scratch.rebuild(ofRepository.slice(0, common));
  for (const migration of ofRepository.slice(common)) {
    if (needsHelp.has(migration.name) && !migration.squashes) await scratch.replay([migration]);
    else {
      const failure = await scratch.run([moveUp(migration, scratch.runtime.compile)]);
      if (failure) return failure.problem;
    }
  }
  return null;
}

/** The target may have got by hand what an edit adds. So only what differs from the target too counts. */
function mismatches(
  { runtime }: Context,
  [expected, built, live]: [Schema, Schema, Schema],
  changedByPlan: readonly SchemaChange[],
): SchemaChange[] {
  const differing = new Set(
    [...diffComparable(live, maskLike(built, live), runtime.dialect), ...changedByPlan].map(keyOf),
  );
  return withoutImplied(diffSchemas(expected, built).filter((change) => differing.has(keyOf(change))));
}

async function compare(
  context: Context,
  input: RehearsalInput,
  live: Schema,
  { schemaDiff }: RehearsalReport,
): Promise<NewDatabase> {
  const { compile, emit, dialect } = context.runtime;
  const describe = (change: SchemaChange): string => describeMismatch(change, dialect.defaultSchema);
  let scratch: Scratch | undefined;
  try {
    const work = await readWork(input, compile, context.project.settings.deployRole);
    emit({ type: 'progress', message: 'Building a new database from the repository, to compare it with the target.' });
    const orders = ordersOf(input, work.history);
    const edits = [...declaredEdits(input.plan), ...(input.squash ? [input.squash] : [])].flatMap(({ steps }) =>
      upsOf(steps).map(compile),
    );
    // A new database runs the repeatable scripts last, and the same ones.
    scratch = new Scratch(context, { ...work.scripts, pending: [...work.scripts.pending, ...edits], versions: [] });
    await scratch.rebuild(orders.ofTarget);
    const expected = await scratch.session.readSchema();
    const problem = await buildNew(scratch, orders);
    if (problem) return { schema: 'fails', findings: [problem.message] };
    const built = await scratch.session.readSchema();
    const changes = mismatches(context, [expected, built, live], schemaDiff);
    const real = changes.filter((change) => !isCosmetic(change));
    if (real.length > 0)
      return { schema: 'differs', findings: real.map(describe), table: real[0]?.parent ?? real[0]?.name };
    if (scratch.notReplayed.size > 0)
      return {
        schema: 'not-known',
        findings: [`${listOf([...scratch.notReplayed])} did not run on ${scratch.engine} in either order`],
      };
    const findings = [...changes, ...reorderedTables(expected, built)].map(describe);
    return { schema: findings.length > 0 ? 'cosmetic' : 'same', findings };
  } catch (error) {
    if (!(error instanceof NotRehearsed)) throw error;
    return { schema: 'not-known', findings: [[error.message, ...error.problem.next].join(' ')] };
  } finally {
    await scratch?.close();
  }
}

function hazardOf({ plan, squash }: RehearsalInput, { schema, findings, table = '' }: NewDatabase): Hazard[] {
  if (schema !== 'fails' && schema !== 'differs') return [];
  const late = outOfOrder(plan);
  const rule = squash ? 'squash-differs' : late.length > 0 ? 'order-matters' : 'edit-matters';
  const causes = squash ? [squash] : late.length > 0 ? late : declaredEdits(plan);
  const cause = causes.find(({ name }) => findings[0]?.includes(name)) ?? (causes[0] as ChainedMigration);
  const ups = upsOf(cause.steps);
  const subject = `a new database ${schema === 'fails' ? 'cannot be built: ' : ''}${listOf(findings)}`;
  return [
    {
      rule,
      table,
      ...explainFinding({ rule, table, subject }, undefined),
      migration: cause.name,
      direction: 'up',
      location: { file: ups[0]?.file ?? '', line: ups[0]?.line },
      allowed: ups.some((up) => allowedRules(up, { offset: 0, text: up.text }, undefined).includes(rule)),
    },
  ];
}

/** After a late merge, a declared edit or a squash, the repository is no longer what the target has run. This shows if that matters. */
export async function compareWithNewDatabase(
  context: Context,
  input: RehearsalInput,
  report: RehearsalReport,
): Promise<RehearsalReport> {
  const { plan, target } = input;
  const ran = report.rehearsal.status === 'passed' || report.rehearsal.status === 'not-needed';
  if (!target || !ran || (outOfOrder(plan).length + declaredEdits(plan).length === 0 && !input.squash)) return report;
  const newDatabase = await compare(context, input, target.live, report);
  return { ...report, newDatabase, hazards: [...report.hazards, ...hazardOf(input, newDatabase)] };
}
