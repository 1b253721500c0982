import { hashDowns, type ChainedMigration } from '../../core/chain.js';
import { formatLine, SmtError } from '../../core/errors.js';
import { locate } from '../../core/excerpt.js';
import { normalise, upsOf, type Step } from '../../core/migration.js';
import { moveUp } from '../../core/move.js';
import { describeLoss, type RowsProof } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import { listOf } from '../../core/wording.js';
import { NotDerived, type DerivedDown } from '../../dialects/downs.js';
import { RowsUntested } from '../../dialects/rows.js';
import { isScriptOperation } from '../../engine/operations.js';
import { downPath, downText } from '../../project/down-files.js';
import type { Files } from '../../project/files.js';
import type { Layout } from '../../project/layouts/layout.js';
import type { Variants } from '../../project/variants/variants.js';
import { proveDown, type DownProof } from '../downs.js';
import { proveRows } from '../rows/round-trip.js';
import { inTrial, operationsOf } from '../rows/trial.js';
import type { Scratch } from '../scratch.js';
import { commentOf, notesOnTarget, withRowNotes } from './header.js';
import type { PlaceholderRestorer } from './placeholders.js';

/** What decides how a down is written, and where. */
export interface DownStyle {
  files: Files;
  layout: Layout;
  variants: Variants | undefined;
  placeholders: PlaceholderRestorer;
  /** All of the project's. */
  steps: readonly Step[];
}

/** The down of one step. */
export interface DownScript {
  /** Counted from 0. */
  step: number;
  file: string;
  /** With its placeholders, and with the marks that the layout needs. */
  sql: string;
  noTransaction: boolean;
}

export interface Draft {
  /** With the new downs. */
  migration: ChainedMigration;
  scripts: DownScript[];
  /** What the comment at the top says. */
  notes: string[];
  /** Undefined if there was nothing to try. */
  rows: RowsProof | undefined;
  /** Why it is not proved, as a clause. */
  fault: string | null;
}

export function isWrong({ down, rows, lostRows }: DownProof): boolean {
  const loses = lostRows.some(({ by, allowed }) => by === 'down' && !allowed);
  return down === 'missing' || down === 'differs' || down === 'fails' || rows === 'fails' || loses;
}

/** For each step, the downs that may undo it, or none if it keeps its own. */
async function deriveSteps(
  scratch: Scratch,
  migration: ChainedMigration,
  isWanted: (step: Step) => boolean,
): Promise<DerivedDown[][]> {
  const { rows, session, runtime } = scratch;
  const downs = await session.downWriter?.();
  if (!rows || !downs) throw new NotDerived('this scratch database cannot derive downs');
  const move = moveUp({ ...migration, tests: [] }, runtime.compile);
  const derive = async (): Promise<DerivedDown[][]> => {
    const derived: DerivedDown[][] = [];
    for (const part of move.parts) {
      const runUp = async (): Promise<void> => {
        const { failure } = await rows.run(operationsOf(scratch, [{ ...move, parts: [part] }]));
        if (failure) throw new RowsUntested(`the up fails: ${failure.error.message}`);
      };
      derived.push(
        isWanted(migration.steps[part.step] as Step)
          ? await downs.derive(part.program, runUp)
          : await runUp().then(() => []),
      );
    }
    return derived;
  };
  return inTrial(rows, derive, (reason) => {
    throw new NotDerived(reason);
  });
}

function toDraft(
  scratch: Scratch,
  migration: ChainedMigration,
  style: DownStyle,
  derived: readonly (DerivedDown | undefined)[],
  rows?: RowsProof,
): Draft {
  const { files, layout, placeholders } = style;
  const { compile, dialect } = scratch.runtime;
  const scripts: DownScript[] = [];
  const all = derived.flatMap((down) => down?.notes ?? []);
  const namedInNotes = derived.flatMap((down) => down?.namedInNotes ?? []);
  const notes = rows ? withRowNotes({ notes: all, namedInNotes }, rows) : all;
  const steps = migration.steps.map((step, at): Step => {
    const down = derived[at];
    if (!down) return step;
    const own = [
      ...down.notes,
      ...notesOnTarget(down.statements, scratch.onlyOnTarget),
      ...(derived.findLast(Boolean) === down ? notes.filter((note) => !all.includes(note)) : []),
    ];
    const usual = downPath(files, layout, step, style.steps);
    // The down is proved only for this dialect, so it must not go into a file that other dialects share.
    const isShared = style.variants?.isShared(usual) && usual !== files.pathOf(step.up.file);
    const file = files.label((isShared && style.variants?.ownPath(usual)) || usual);
    const ran = down.statements.map((sql) => scratch.withPlaceholders(sql) + dialect.terminator);
    const statements = ran.map((sql) => placeholders.restore(layout.downs?.statement?.(sql) ?? sql, migration));
    const noTransaction = !compile({ file, line: 1, text: ran.join('\n') }).atomic;
    const header = commentOf(
      own.map((note) => placeholders.restoreInComment(scratch.withPlaceholders(note), migration)),
      statements.length === 0,
    );
    scripts.push({ step: at, file, sql: downText(layout, step, { header, statements, noTransaction }), noTransaction });
    const isBare = layout.downs?.followsUp === true && step.up.noTransaction;
    const text = normalise(placeholders.transform(statements.join('\n'), 'down', file));
    return { ...step, down: { file, line: 1, text, noTransaction: isBare } };
  });
  return { migration: { ...migration, steps, downsHash: hashDowns(steps) }, scripts, notes, rows, fault: null };
}

function faultOnRows({ rows, rowFindings, lostRows }: RowsProof): string | null {
  if (rows === 'fails') return rowFindings[0] ?? 'the rollback fails on rows';
  const own = lostRows.filter(({ by, allowed }) => by === 'down' && !allowed);
  return own.length > 0 ? listOf(own.map((loss) => describeLoss(loss, 'generated row'))) : null;
}

/**
 * Derives a migration's downs, and gives the best that hold on rows. The scratch must be in the state before the up,
 * and stays in it.
 */
export async function draftDown(
  scratch: Scratch,
  migration: ChainedMigration,
  before: Schema,
  style: DownStyle,
  isWanted: (step: Step) => boolean,
): Promise<Draft> {
  try {
    const derived = await deriveSteps(scratch, migration, isWanted);
    const drafts: Draft[] = [];
    for (let choice = 0; derived.some(({ length }) => choice < length); choice++) {
      const chosen = derived.map((downs) => downs[choice] ?? downs.at(-1));
      const loses = chosen.find((down) => down?.loses)?.loses;
      if (loses) {
        drafts.push({ ...toDraft(scratch, migration, style, chosen), fault: loses });
        continue;
      }
      const rows = await proveRows(scratch, toDraft(scratch, migration, style, chosen).migration, before, true);
      const draft = { ...toDraft(scratch, migration, style, chosen, rows), fault: faultOnRows(rows) };
      if (draft.fault === null) return draft;
      drafts.push(draft);
    }
    return drafts[0] as Draft;
  } catch (error) {
    const isOwn = error instanceof NotDerived || (error instanceof SmtError && error.problem.code === 'bad-script');
    if (!isOwn) throw error;
    return { migration, scripts: [], notes: [], rows: undefined, fault: error.message };
  }
}

/** Proves a draft on the schema, once its up has run. */
export async function proveDraft(
  scratch: Scratch,
  draft: Draft,
  before: Schema,
  after: Schema,
): Promise<{ draft: Draft; needsRebuild?(): Promise<boolean> }> {
  if (draft.fault !== null) return { draft };
  const ups = upsOf(draft.migration.steps);
  for (const [operation, reason] of scratch.session.unproved ?? []) {
    if (!isScriptOperation(operation) || !ups.includes(operation.script)) continue;
    const place = formatLine(locate(operation.script, operation.statement.offset));
    return { draft: { ...draft, fault: `${place} did not run as it would on a target: ${reason}` } };
  }
  const { proof, needsRebuild } = await proveDown(scratch, draft.migration, before, after);
  const isGood = proof.down === 'restores' || proof.down === 'cosmetic';
  return {
    draft: isGood ? draft : { ...draft, fault: `the derived down is not right: ${listOf(proof.findings, 3)}` },
    needsRebuild,
  };
}
