import { messageOf, SmtError } from '../../core/errors.js';
import type { Migration, Step } from '../../core/migration.js';
import { isSameCode } from '../../core/same-code.js';
import type { Context } from '../../engine/context.js';
import { downChanges, writeChanges } from '../../project/down-files.js';
import type { Layout } from '../../project/layouts/layout.js';
import type { Draft } from './draft.js';

function write({ project: { files } }: Context, layout: Layout, { migration, scripts }: Draft): () => void {
  const changes = scripts.flatMap(({ step, file, sql, noTransaction }) =>
    downChanges(files, layout, migration.sources?.[step] as Step, files.pathOf(file), sql, noTransaction),
  );
  return writeChanges(files, changes);
}

/** Whether the files give the same ups as before, and the downs that were proved. */
function isReadBack(
  { runtime: { compile } }: Context,
  { migration: { steps } }: Draft,
  read: Migration | undefined,
): boolean {
  const isSame = ({ up, down }: Step, at: number): boolean => {
    const other = read?.steps[at];
    // A marker may have been added to it, or moved out of it.
    const isSameUp = other !== undefined && isSameCode([up], [other.up], compile);
    return isSameUp && statementsOf(other.down) === statementsOf(down);
  };
  const statementsOf = (script: Step['down']): string | undefined =>
    script
      ? JSON.stringify(
          compile(script).statements.flatMap(({ text }) => (/^(SELECT 1|BEGIN|COMMIT)$/.test(text) ? [] : text)),
        )
      : undefined;
  return read?.steps.length === steps.length && steps.every(isSame);
}

/** Writes the proved drafts. If smt reads one back differently, it is removed again and returned with a fault. */
export async function saveDrafts(
  context: Context,
  layout: Layout,
  drafts: readonly Draft[],
  readAgain: () => Promise<Migration[]>,
): Promise<Draft[]> {
  const faults = new Map<Draft, string>();
  // Several downs may share a file, so all are taken back with a wrong one, and the others are written again.
  for (let isRight = false; !isRight;) {
    const undos = new Map<Draft, () => void>();
    for (const draft of drafts.filter((each) => each.fault === null && !faults.has(each))) {
      try {
        undos.set(draft, write(context, layout, draft));
      } catch (error) {
        if (!(error instanceof SmtError)) throw error;
        faults.set(draft, [error.message, ...error.problem.next].join(' ').replace(/\.$/, ''));
      }
    }
    const read = undos.size === 0 ? [] : await readAgain().catch(messageOf);
    const byName = new Map(typeof read === 'string' ? [] : read.map((migration) => [migration.name, migration]));
    const wrong = [...undos.keys()].filter((draft) => !isReadBack(context, draft, byName.get(draft.migration.name)));
    for (const draft of wrong)
      faults.set(draft, `smt would not read the file as this down${typeof read === 'string' ? `: ${read}` : ''}`);
    isRight = wrong.length === 0;
    if (!isRight) for (const undo of [...undos.values()].reverse()) undo();
  }
  return drafts.map((draft) => ({ ...draft, fault: draft.fault ?? faults.get(draft) ?? null }));
}
