import { refusal, SmtError, usageError, type Problem } from '../core/errors.js';
import { EMPTY_LEDGER, type LedgerState } from '../core/ledger.js';
import { findPromoted } from '../core/promoted.js';
import { releaseHead } from '../core/places.js';
import type { Plan } from '../core/plan.js';
import {
  parseRelease,
  refuseOtherRepeatables,
  refuseOtherSources,
  refuseSkipping,
  type Release,
} from '../core/release.js';
import { digestOfRepeatables, currentVersions, versionsAt } from '../core/repeatables.js';
import { listOf } from '../core/wording.js';
import { readLedgers } from '../engine/tenants.js';
import type { Context } from '../engine/context.js';
import { refuseOtherChangesets } from './other-changesets.js';
import { readGoal, type Goal } from './planning.js';
import type { Options } from '../project/settings.js';

/** The evidence of what the predecessor runs. Without either, it is the ledger at the predecessor's own `url`. */
export type EvidenceOptions = Options<'release' | 'from-url'>;

/** `ledger` is set if the release was read from one. */
type Evidence = Release & { ledger?: LedgerState };

const NO_EVIDENCE = 'no-evidence';

function predecessorOf({ project }: Context): string {
  return project.settings.promotesFrom ?? 'the predecessor';
}

async function readEvidence(context: Context, { release: given, fromUrl }: EvidenceOptions): Promise<Evidence> {
  const { promotesFrom } = context.project.settings;
  const from = predecessorOf(context);
  if (given) {
    const release = parseRelease(given);
    if (promotesFrom === undefined || release.environment === promotesFrom) return release;
    const message = `The release is from ${release.environment ?? 'no environment'}, but ${context.project.environment} is promoted from ${from}.`;
    throw new SmtError(refusal('not-promoted', message, `Deploy to ${from} first, and pass its \`release\`.`));
  }
  const predecessor = context.forEnvironment(promotesFrom, fromUrl);
  if (!predecessor.project.hasOwnUrl()) {
    const next = `Pass the \`release\` output of the job that deployed ${from}, or its database as \`--from-url\`, or set the variables of its \`url\`.`;
    throw new SmtError(refusal(NO_EVIDENCE, `There is no evidence of what ${from} runs.`, next));
  }
  const ledgers = await context.once('predecessor', () => readLedgers(predecessor));
  const [{ ledger } = { ledger: EMPTY_LEDGER }] = ledgers;
  if (ledgers.length > 1) {
    const message = `The tenants of ${from} do not all run the same: ${listOf(ledgers.map(({ schema = '' }) => schema))} differ.`;
    throw new SmtError(refusal('not-promoted', message, `Finish the deployment to ${from} first.`));
  }
  const { entries, versions, places } = ledger;
  const last = entries.at(-1);
  if (last && last.state !== 'applied') {
    const message = `${from} is in a failed state: ${last.name} is unfinished there, so nothing is promoted.`;
    throw new SmtError(
      refusal('not-promoted', message, `Resolve that there first. \`smt status --env ${from}\` says how.`),
    );
  }
  const head = releaseHead(last, places);
  return {
    environment: promotesFrom ?? null,
    count: head?.position ?? 0,
    sourceHash: head?.sourceHash ?? '',
    repeatables: digestOfRepeatables(currentVersions(versions)),
    ledger,
    // In another order they cannot be compared with the repository one by one.
    entries: entries.some(({ sourceHash }) => sourceHash in places) ? undefined : entries,
  };
}

/** A release can only name the first migrations of a checkout. A ledger may also lack a late merge among them. */
async function promotedPart(
  context: Context,
  repository: Goal['repository'],
  evidence: Evidence,
): Promise<Goal['wanted']> {
  const from = predecessorOf(context);
  const problem = refuseOtherSources(evidence, repository, from);
  if (!problem) return repository.slice(0, evidence.count);
  const found =
    context.project.settings.outOfOrder === 'apply' && evidence.ledger && findPromoted(repository, evidence.ledger);
  if (found && 'promoted' in found) return found.promoted;
  const other = found ? found.other : undefined;
  const message = other && `${from} runs ${other.name}, which this checkout lacks or has edited since.`;
  throw new SmtError(
    (await refuseOtherChangesets(context, repository)) ?? { ...problem, message: message ?? problem.message },
  );
}

/** What the predecessor runs, and the part of this checkout that is the same. */
export async function readPromotion(
  context: Context,
  options: EvidenceOptions,
): Promise<{ goal: Goal; release: Release }> {
  const { project } = context;
  // Throws if no environment is chosen, which the user must fix first.
  project.target();
  if (project.settings.promotesFrom === undefined && !options.release && !options.fromUrl) {
    const message = `${project.environment ?? 'The database'} is not promoted from anything.`;
    throw usageError(
      'no-predecessor',
      message,
      'Set `promotes-from` for its environment in smt.yml, or use `smt apply`.',
    );
  }
  const goal = await readGoal(context, undefined);
  const release = await readEvidence(context, options);
  const wanted = await promotedPart(context, goal.repository, release);
  // Without this warning, the user would expect the remaining changesets to be promoted later.
  const other = wanted.length < goal.repository.length && (await refuseOtherChangesets(context, goal.repository));
  if (other) context.runtime.emit({ type: 'warning', message: [other.message, ...other.next].join(' ') });
  const repeatables =
    digestOfRepeatables(goal.repeatables ?? []) === release.repeatables ? goal.repeatables : undefined;
  return {
    release,
    goal: { repository: goal.repository, wanted, repeatables },
  };
}

/** If the checkout's repeatable scripts are not the predecessor's, the database must already have those. */
export function refuseOtherRepeatablesInLedger(
  context: Context,
  { ledger, kept }: Plan,
  release: Release,
): Problem | null {
  const inLedger = digestOfRepeatables(versionsAt(ledger.versions, kept.length));
  return inLedger === release.repeatables ? null : refuseOtherRepeatables(predecessorOf(context));
}

/** The guard for `apply` on an environment that is promoted from another. `plan` may be run where there is no evidence. */
export async function refuseUnpromoted(
  context: Context,
  options: EvidenceOptions,
  { repository, wanted, repeatables }: Goal,
  plan: Plan,
  evidence: 'required' | 'optional',
): Promise<Problem | null> {
  if (context.project.settings.promotesFrom === undefined || plan.stages.length === 0) return null;
  try {
    const [release, from] = [await readEvidence(context, options), predecessorOf(context)];
    const untested = repeatables && plan.repeat.length > 0 && digestOfRepeatables(repeatables) !== release.repeatables;
    const skipping = refuseSkipping(release, repository, wanted.length, from);
    if (skipping) return (await refuseOtherChangesets(context, repository)) ?? skipping;
    return untested ? refuseOtherRepeatables(from) : null;
  } catch (error) {
    if (!(error instanceof SmtError)) throw error;
    if (evidence === 'optional' && (error.problem.code === NO_EVIDENCE || error.problem.kind === 'connection'))
      return null;
    if (error.problem.kind === 'refused') return error.problem;
    throw error;
  }
}
