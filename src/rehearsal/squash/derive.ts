import { formatLine, messageOf, SmtError } from '../../core/errors.js';
import { locate } from '../../core/excerpt.js';
import { upsOf, type Migration } from '../../core/migration.js';
import type { Program } from '../../core/program.js';
import { listOf } from '../../core/wording.js';
import type { Squashing } from '../../dialects/dialect.js';
import type { Deriver } from '../../dialects/squashing.js';
import type { BuildResult } from './build.js';
import { differencesBetween, volatileColumns, type VolatileColumn } from './comparison.js';
import { PlaceholderWords } from './placeholders.js';
import { NotSquashed, type Environment, type ProvedScript, type SquashWork } from './work.js';

/** The statements that go into the script unchanged. Throws on the first whose effect cannot be derived. */
function copiedStatements(programs: readonly Program[], derivation: Deriver, placeholders: PlaceholderWords): string[] {
  const classify = derivation.classifier(programs);
  return programs.flatMap(({ script, statements }) =>
    statements.flatMap((statement) => {
      const treatment = classify(statement);
      if (treatment.kind === 'copied') return statement.text;
      const unknown = placeholders.unknownIn(statement.text + (statement.data ?? ''));
      const reason =
        treatment.kind === 'obstacle'
          ? treatment.reason
          : unknown && `uses ${unknown}, whose value is not in the config`;
      if (reason) throw new NotSquashed(`${formatLine(locate(script, statement.offset))} ${reason}.`);
      return [];
    }),
  );
}

async function buildAndDerive(
  { context, builder, old }: SquashWork,
  squashing: Squashing,
  placeholders: PlaceholderWords,
): Promise<{ build: BuildResult; text: string }> {
  let derivation: Deriver;
  let copied: string[] = [];
  let text = '';
  const build = await builder.build(old, placeholders.hide, {
    async before(session, programs) {
      derivation = await squashing.startDerivation(session, context.ledgerPlace);
      copied = copiedStatements(programs, derivation, placeholders);
    },
    async after(programs) {
      text = await derivation.script(programs, copied).catch((error: unknown) => {
        throw new NotSquashed(`The result cannot be written as a script: ${messageOf(error)}`);
      });
    },
  });
  if (build.isPartial) throw new NotSquashed(build.limits.join(' '));
  return { build, text: placeholders.restore(text) };
}

export function countRows({ tables }: BuildResult): number {
  return [...tables.values()].reduce((sum, { rows }) => sum + rows.length, 0);
}

/** A random token must not end up in the repository, nor be the same in every new database. */
function refuseRandom(volatile: readonly VolatileColumn[]): void {
  const random = volatile.filter(({ holds }) => holds === 'other').map(({ table, column }) => `${table}.${column}`);
  if (random.length > 0)
    throw new NotSquashed(
      `Each run gives other values to ${listOf(random)}, and they may be meant to be secret. \`--method derive\` writes one run's values into the script anyway.`,
    );
}

/** Writes a script from the catalog and the rows that the old migrations leave, and proves it in each environment. */
export async function deriveScript(work: SquashWork): Promise<ProvedScript> {
  const { context, squashing, builder, old, environments } = work;
  if (!squashing) throw new NotSquashed(`smt derives no script for ${context.runtime.dialect.name}.`);
  const placeholders = new PlaceholderWords(environments);
  const textsOf = (migrations: readonly Migration[], transform: Environment['transform']): string =>
    JSON.stringify(
      migrations.flatMap(({ steps }) => upsOf(steps).map(({ text, file }) => transform(text, 'up', file))),
    );
  const hidden = textsOf(old, placeholders.hide);
  const failing =
    (what: string) =>
    (error: unknown): never => {
      context.runtime.signal?.throwIfAborted();
      throw error instanceof SmtError ? new NotSquashed(`${what}: ${error.message}`) : error;
    };

  const { build, text } = await buildAndDerive(work, squashing, placeholders).catch((error: unknown) =>
    hidden === textsOf(old, String)
      ? Promise.reject(error)
      : failing('A placeholder is used in a place where only its real value works')(error),
  );
  const rows = countRows(build);
  const volatile = rows > 0 ? volatileColumns(build, await builder.build(old, placeholders.hide)) : [];
  if (work.method !== 'derive') refuseRandom(volatile);

  const squash = [await work.asMigration(text)];
  const proved = new Set<string>();
  let limits: string[] = [];
  for (const { name, transform } of environments) {
    const oldTexts = textsOf(old, transform);
    const texts = oldTexts + textsOf(squash, transform);
    if (proved.has(texts)) continue;
    proved.add(texts);
    const where = name === null || environments.length === 1 ? '' : ` in ${name}`;
    const expected =
      oldTexts === hidden
        ? build
        : await builder.build(old, transform).catch(failing(`The old migrations failed${where}`));
    const actual = await builder.build(squash, transform).catch(failing(`The derived script failed${where}`));
    const differences = differencesBetween(expected, actual, expected === build ? [] : volatile);
    if (differences.length > 0)
      throw new NotSquashed(`The derived script${where} differs in ${listOf(differences, 3)}.`);
    limits = expected.limits;
  }
  return { method: 'derived', text, engine: build.engine, volatile, rows, limits };
}
