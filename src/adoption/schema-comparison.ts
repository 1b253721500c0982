import type { ChainedMigration } from '../core/chain.js';
import { firstRun, type Repeatable } from '../core/repeatables.js';
import { diffComparable, toDrift, withLiveTexts, type Drift } from '../core/schema/drift.js';
import { maskerFor, maskLike } from '../core/schema/masks.js';
import { mapAttributes, schemaOf, type Schema } from '../core/schema/model.js';
import { truncationOf } from '../dialects/defaults.js';
import type { Session } from '../dialects/dialect.js';
import { NotRehearsed, Scratch } from '../rehearsal/scratch.js';
import { withoutSecondaryScripts } from '../rehearsal/secondary-databases.js';
import type { Context } from '../engine/context.js';
import { oldToolObjects } from './old-history.js';

export interface SchemaComparison {
  /** How the live schema differs from what the scripts make. Null if they could not be rehearsed. */
  differences: Drift[] | null;
  notes: string[];
}

/** A rehearsal makes no user mappings or subscriptions. `privileges` are the grants on an extension's objects. */
const NOT_COMPARED = new Set(['user mapping', 'subscription', 'privileges']);

/** Who owns what, and who may use it, depends on who ran the scripts. */
function withoutPrivileges({ version, objects }: Schema): Schema {
  const compared = [...objects.values()].filter(({ kind }) => !NOT_COMPARED.has(kind));
  return mapAttributes(schemaOf(version, compared), (value, name) =>
    /^(owner|grant|revoked)/.test(name) ? undefined : value,
  );
}

/** Runs the migrations on a scratch database, and compares the live schema with the result. */
export async function compareWithScripts(
  context: Context,
  target: Session,
  live: Schema,
  migrations: readonly ChainedMigration[],
  repeatables: readonly Repeatable[],
): Promise<SchemaComparison> {
  const { compile, emit, dialect } = context.runtime;
  const history = migrations.map(withoutSecondaryScripts);
  const programs = [
    ...history.flatMap(({ steps }) => steps.map(({ up }) => up)),
    ...repeatables.map(({ script }) => script),
  ].map(compile);
  emit({ type: 'progress', message: 'Rehearsing the scripts, to compare the schema with them.' });
  const scratch = new Scratch(context, { history: programs, pending: [], target });
  try {
    await scratch.rebuild(history);
    await scratch.run(firstRun(repeatables, history.length, compile));
    const maskSecrets = maskerFor(truncationOf(dialect), Object.keys(context.project.settings.secrets));
    const masked = mapAttributes(maskLike(await scratch.session.readSchema(), live), (value) => {
      const withPlaceholders = scratch.withPlaceholders(value);
      return withPlaceholders === value ? value : maskSecrets(withPlaceholders);
    });
    const made = await withLiveTexts(masked, live, dialect);
    const ignore = [...context.project.settings.driftIgnore, ...oldToolObjects(live)];
    const otherVersion = `They were rehearsed on ${scratch.engine}, so definitions were not compared. For that, set \`scratch-url\` to a server of the target's version.`;
    return {
      differences: toDrift(diffComparable(withoutPrivileges(made), withoutPrivileges(live), dialect), ignore, dialect),
      notes: made.version === live.version ? [] : [otherVersion],
    };
  } catch (error) {
    if (!(error instanceof NotRehearsed)) throw error;
    return {
      differences: null,
      notes: [`The schema was not compared with the scripts. ${error.message} ${error.problem.next.join(' ')}`],
    };
  } finally {
    await scratch.close();
  }
}
