import { usageError } from '../../core/errors.js';
import { withoutImplied, type SchemaChange } from '../../core/schema/diff.js';
import { diffComparable, withLiveTexts } from '../../core/schema/drift.js';
import { maskLike } from '../../core/schema/masks.js';
import { keyOf, type Schema } from '../../core/schema/model.js';
import { listOf } from '../../core/wording.js';
import type { Context } from '../../engine/context.js';
import type { DownProof } from '../downs.js';
import type { Scratch } from '../scratch.js';
import { matchTarget, replayHistory } from '../target-state.js';
import type { RehearsalWork } from '../work.js';
import { catchUp } from './catch-up.js';
import { mentions } from '../mentions.js';

/** A scratch database in the target's state. */
export interface TargetState {
  before: Schema;
  /** The proofs of the stored downs that matter to the plan. */
  storedDowns: DownProof[];
}

/** Where the owner cannot be copied, the report already says that rights were not checked. */
function isOfOwner({ before, after }: SchemaChange): boolean {
  return Object.keys({ ...before, ...after }).join() === 'owner';
}

function holdsValues(change: SchemaChange): boolean {
  if (change.kind !== 'table' && change.kind !== 'column') return false;
  return change.change === 'changed'
    ? ['type', 'generated', 'partition by'].some((name) => change.before?.[name] !== change.after?.[name])
    : change.change === 'added';
}

async function emptyOnlyOnCopy({ session }: Scratch, { scripts }: RehearsalWork, tables: string[]): Promise<string[]> {
  const [here, there] = await Promise.all([session.tableSizes(tables), scripts.target?.tableSizes(tables)]);
  return tables.filter((table) => here.get(table)?.rows === 0 && there?.get(table)?.rows !== 0);
}

/** Matches the copy's schema to the target's, and says where the copy's rows are then not like the target's. */
async function matchCopy(scratch: Scratch, work: RehearsalWork, live: Schema): Promise<Schema> {
  const { dialect } = scratch.runtime;
  const differences = async (schema: Schema): Promise<SchemaChange[]> =>
    withoutImplied(diffComparable(await withLiveTexts(maskLike(schema, live), live, dialect), live, dialect));
  const sql = work.scripts.pending.map(({ script }) => script.text).join('\n');
  const remark = (changes: SchemaChange[], say: (list: string) => string): void => {
    const limits = changes.some(({ name, parent }) => mentions(sql, parent ?? name));
    if (changes.length > 0) scratch.remarks.push({ text: say(listOf(changes.map(keyOf))), limits });
  };
  const found = await differences(await scratch.session.readSchema());
  const schema = await matchTarget(scratch, work, live);
  const left = (await differences(schema)).filter((change) => change.change !== 'removed' && !isOfOwner(change));
  const made = found.filter((change) => holdsValues(change) && !left.some((each) => keyOf(each) === keyOf(change)));
  remark(made, (list) => `The copy did not have ${list} as the target has, so it lacks the target's values there.`);
  remark(
    left,
    (list) => `The copy could not be given the target's ${list}. Its rows were kept, and may not allow that.`,
  );
  const named = [...schema.objects.values()].filter(({ kind, name }) => kind === 'table' && mentions(sql, name));
  const empty = await emptyOnlyOnCopy(
    scratch,
    work,
    named.map(({ name }) => name),
  );
  if (empty.length > 0)
    scratch.remarks.push({ text: `The target has rows in ${listOf(empty)}, and the copy has none.`, limits: true });
  return schema;
}

/** Brings the scratch database to the target's state: a clone of the `scratch-template` if possible, else an empty one. */
export async function reachTarget(
  { project }: Context,
  scratch: Scratch,
  work: RehearsalWork,
  live: Schema | undefined,
  template: string | undefined,
): Promise<TargetState> {
  if (template !== undefined && live) {
    if (!project.scratchServer())
      throw usageError(
        'bad-option',
        '`scratch-template` needs `scratch-url`.',
        `Set it to the server that has ${template}.`,
      );
    // These proofs need the schema from before each migration, which the copy does not have.
    const storedDowns = work.toProve.size > 0 ? await replayHistory(scratch, work) : [];
    if (await catchUp(scratch, work, template)) {
      scratch.copy?.trust(live);
      return { storedDowns, before: await matchCopy(scratch, work, live) };
    }
  }
  const storedDowns = await replayHistory(scratch, work);
  if (template !== undefined) {
    // Without a target the author may be anyone, and nothing shows that the template is not the target.
    const reason = !live
      ? 'there is no target, as for a fork, and such a run may not read its rows'
      : scratch.fallback
        ? 'the rehearsal is not on the server of `scratch-url`'
        : 'only a PostgreSQL server can clone a database';
    scratch.remarks.push({ text: `The \`scratch-template\` was not used: ${reason}.`, limits: true });
  }
  return { storedDowns, before: await matchTarget(scratch, work, live) };
}
