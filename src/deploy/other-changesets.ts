import { refusal, SmtError, type Problem } from '../core/errors.js';
import { listOf, namesOf } from '../core/wording.js';
import type { Context } from '../engine/context.js';
import { differingFilters } from '../project/changeset-filters.js';

type Named = readonly { name: string }[];

function missingFrom(others: Named, migrations: Named): Named {
  const names = new Set(others.map(({ name }) => name));
  return migrations.filter(({ name }) => !names.has(name));
}

/** Refuses if the predecessor's filters select different changesets from this checkout. No deployment can fix that. */
export async function refuseOtherChangesets(context: Context, own: Named): Promise<Problem | null> {
  const { environment, settings } = context.project;
  const from = settings.promotesFrom;
  if (from === undefined) return null;
  const filters = differingFilters(settings, context.project.asReadIn(from).settings).map((name) => `\`${name}\``);
  if (filters.length === 0) return null;
  const theirs = await context.sourcesIn(from).catch((error: unknown) => {
    // The predecessor's filters may be set only in its own job.
    if (error instanceof SmtError) return null;
    throw error;
  });
  if (!theirs) return null;
  const [onlyThere, onlyHere] = [missingFrom(own, theirs.migrations), missingFrom(theirs.migrations, own)];
  const differences = [
    ...(onlyThere.length > 0 ? [`only ${from} runs ${namesOf(onlyThere)}`] : []),
    ...(onlyHere.length > 0 ? [`only ${environment} runs ${namesOf(onlyHere)}`] : []),
  ];
  if (differences.length === 0) return null;
  return refusal(
    'not-promoted',
    `${environment} and ${from} differ in ${listOf(filters)}, and so have other histories: ${differences.join(', and ')}.`,
    [
      `Set \`promotes-from\` of ${environment} to an environment with the same ${listOf(filters)}.`,
      `Or remove \`promotes-from\`, and deploy ${environment} with \`smt apply\`.`,
    ],
  );
}
