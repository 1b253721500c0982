import { compileDown } from '../../core/broken-downs.js';
import type { ChainedMigration } from '../../core/chain.js';
import type { RowLoss, RowsProof } from '../../core/rows.js';
import { MASK } from '../../core/schema/masks.js';
import type { Context } from '../../engine/context.js';
import type { DownProof } from '../downs.js';
import { overlaps } from '../rows/losses.js';
import type { Scratch } from '../scratch.js';
import type { RehearsalInput, RehearsalWork } from '../work.js';
import { isWrong, type Draft } from './draft.js';
import { applyAndDraft, styleOf, type DownRequest } from './sequence.js';

/** A proved down for a migration whose own is missing or wrong. */
export interface OfferedDown {
  name: string;
  /** Whether it takes the place of a down. */
  replaces: boolean;
  /** One for each step, with the file in which it belongs. */
  scripts: { file: string; sql: string }[];
}

/** A preview of a whole history without downs must stay quick. */
const MOST_OFFERS = 5;
const NO_MORE_AFTER_MS = 10_000;
const WRITES_ROWS = /^(UPDATE|INSERT|MERGE|WITH)\b/i;

export function lacksDown({ steps }: ChainedMigration): boolean {
  return steps.some(({ down }) => down === null);
}

/** Whether a derived down loses data that the migration's own down sets out to restore. That one is better fixed. */
function givesUpData(
  { runtime }: Scratch,
  { steps }: ChainedMigration,
  own: DownProof,
  derived: RowsProof | undefined,
): boolean {
  const statements = steps.flatMap(({ down }) => (down ? compileDown(down, runtime.compile).statements : []));
  const isNew = (loss: RowLoss): boolean => !own.lostRows.some((other) => overlaps(loss, other));
  return statements.some(({ text }) => WRITES_ROWS.test(text)) && (derived?.lostRows.some(isNew) ?? false);
}

/**
 * Derives and proves downs for the newest migrations whose own are missing or wrong. It comes last in a rehearsal,
 * and a failure only means no offer. `backToTarget` takes the scratch database to the target's state.
 */
export async function offerDowns(
  context: Context,
  { plan }: RehearsalInput,
  scratch: Scratch,
  { history, moves }: RehearsalWork,
  proofs: readonly DownProof[],
  backToTarget: () => Promise<unknown>,
): Promise<OfferedDown[]> {
  if (!context.project.settings.offerDowns) return [];
  const isSquash = ({ name }: DownProof): boolean =>
    plan.apply.some((move) => move.name === name && move.migration.squashes);
  // A down may fail only because of a repeatable script's objects, and a derived one is proved without those.
  const isUnclear = ({ down }: DownProof): boolean => down === 'fails' && plan.repeat.length > 0;
  const wrong = proofs.filter((proof) => isWrong(proof) && !isSquash(proof) && !isUnclear(proof)).slice(-MOST_OFFERS);
  if (wrong.length === 0 || !plan.repository || !scratch.rows || !scratch.session.downWriter) return [];
  const requests = new Map(
    wrong.map(({ name, down }): [string, DownRequest] => [
      name,
      { steps: (step) => down !== 'missing' || step.down === null },
    ]),
  );
  const isRequested = ({ name }: ChainedMigration): boolean => requests.has(name);
  const offers: OfferedDown[] = [];
  const deadline = Date.now() + NO_MORE_AFTER_MS;
  const onDraft = ({ migration: { name }, scripts, fault, rows }: Draft): boolean => {
    const own = plan.repository?.find((migration) => migration.name === name);
    const isWorse = wrong.some((proof) => proof.name === name && own && givesUpData(scratch, own, proof, rows));
    const replaces = wrong.some((proof) => proof.name === name && proof.down !== 'missing');
    // Such a down has a mask in place of a secret whose placeholder is not known, so it is not offered.
    const isMasked = scripts.some(({ sql }) => sql.includes(MASK));
    if (fault === null && !isMasked && !isWorse)
      offers.push({ name, replaces, scripts: scripts.map(({ file, sql }) => ({ file, sql })) });
    return Date.now() < deadline;
  };
  try {
    const style = await styleOf(context, { layout: await context.repository.layout(), migrations: plan.repository });
    const draft = async (migrations: readonly ChainedMigration[], reset: () => Promise<void>): Promise<void> => {
      if (!migrations.some(isRequested) || Date.now() > deadline) return;
      await reset();
      await applyAndDraft(scratch, { reset, migrations, requests, style, onDraft });
    };
    const applied = moves.flatMap((move) => (move.direction === 'up' ? [{ ...move.migration, tests: [] }] : []));
    const reverts = moves.filter(({ direction }) => direction === 'down');
    await draft(applied, () => backToTarget().then(async () => void (await scratch.run(reverts))));
    // A migration that stays can have a new down too.
    const kept = history.slice(0, plan.kept.length);
    const first = Math.max(kept.findIndex(isRequested), 0);
    await draft(kept.slice(first), () => scratch.rebuild(kept.slice(0, first)));
  } catch {
    context.runtime.signal?.throwIfAborted();
  }
  return offers;
}
