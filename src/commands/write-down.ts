import { forNewDatabase } from '../core/alignment.js';
import type { ChainedMigration } from '../core/chain.js';
import { checkUps } from '../core/check-ups.js';
import { CommandFailure, usageError, type Problem } from '../core/errors.js';
import type { RowsVerdict } from '../core/rows.js';
import { count, namesOf } from '../core/wording.js';
import { inSomeEnvironment, type CommonOptions } from '../engine/context.js';
import type { FlagsOf } from '../project/settings.js';
import type { Draft } from '../rehearsal/write-down/draft.js';
import { draftHistory } from '../rehearsal/write-down/history.js';
import { saveDrafts } from '../rehearsal/write-down/save.js';
import { isBlank, requestsForAll, requestFor, withEmptyDown } from '../rehearsal/write-down/requests.js';

export interface WriteDownOptions extends CommonOptions, FlagsOf<'write-down'> {
  /** The migration, unless `all` is set. */
  name?: string;
}

export interface WrittenDown {
  name: string;
  /** Whether the down was written, or would be without `dryRun`. */
  written: boolean;
  /** Whether it takes the place of a down that somebody wrote. */
  replaces: boolean;
  /** Why it was not written. */
  reason: string | null;
  /** One for each step. Of a down that was not written, they are a draft that is not proved. */
  scripts: { file: string; sql: string }[];
  rows: RowsVerdict;
  /** What the comment at the top says. */
  notes: string[];
}

export interface WriteDownResult {
  /** What they were proved on. */
  engine: string | null;
  dryRun: boolean;
  migrations: WrittenDown[];
}

function toWritten(
  { migration: { name }, scripts, notes, rows, fault }: Draft,
  old: readonly ChainedMigration[],
): WrittenDown {
  const steps = old.find((migration) => migration.name === name)?.steps ?? [];
  const replaces = steps.some((step, at) => !isBlank(step) && scripts.some((script) => script.step === at));
  const texts = scripts.map(({ file, sql }) => ({ file, sql }));
  return {
    name,
    written: fault === null,
    replaces,
    reason: fault,
    scripts: texts,
    rows: rows?.rows ?? 'untested',
    notes,
  };
}

function refuseUnproved(migrations: readonly WrittenDown[]): Problem | null {
  const left = migrations.filter(({ written }) => !written);
  if (left.length === 0) return null;
  return {
    kind: 'check',
    code: 'downs-not-written',
    message: `${count(left.length, 'down-script was', 'down-scripts were')} not written: ${namesOf(left, 3)}.`,
    next: ['Write each by hand, and check it with `smt verify`. `smt write-down NAME` shows a draft to start from.'],
  };
}

/** Derives downs on a scratch database, and writes those that it proves. It needs no target. */
export async function writeDown(options: WriteDownOptions): Promise<WriteDownResult> {
  return inSomeEnvironment(options, async (context) => {
    const { name, all = false, overwrite = false, dryRun = false } = options;
    const { dialect, compile, emit } = context.runtime;
    if ((name === undefined) !== all)
      throw usageError('bad-option', 'Give either the name of a migration or `--all`.', '`smt list` shows the names.');
    if (!dialect.writesDowns)
      throw usageError(
        'unsupported',
        `smt cannot write downs for ${dialect.name}.`,
        'Write the down by hand, and check it with `smt verify`.',
      );
    if ('built' in context.project.source && !dryRun)
      throw usageError(
        'bad-option',
        'These migrations are built in code.',
        'Set `dryRun`, and copy the downs from the result.',
      );

    const found = await context.scripts();
    const scripts = { ...found, migrations: forNewDatabase(found.migrations) };
    const requests =
      name === undefined
        ? requestsForAll(scripts.migrations, scripts.layout, overwrite)
        : requestFor(scripts.migrations, name, overwrite);
    const elsewhere = scripts.migrations.filter(
      ({ database, steps }) => all && database && steps.some(({ down }) => !down),
    );
    if (elsewhere.length > 0)
      emit({ type: 'warning', message: `Left out, because they run on another database: ${namesOf(elsewhere)}.` });
    const empty = all ? withEmptyDown(scripts.migrations, requests) : [];
    if (empty.length > 0)
      emit({
        type: 'warning',
        message: `Left out, because an empty down may be meant: ${namesOf(empty, 3)}. \`--overwrite\` replaces the downs that are wrong.`,
      });
    if (requests.size === 0) return { engine: null, dryRun, migrations: [] };
    checkUps(scripts.migrations, compile);

    const { engine, drafts, stopped } = await draftHistory(context, scripts, requests);
    const readAgain = (): Promise<typeof found.migrations> =>
      inSomeEnvironment(
        { ...options, onEvent: undefined },
        async ({ repository }) => (await repository.scripts()).migrations,
      );
    const saved = dryRun ? drafts : await saveDrafts(context, scripts.layout, drafts, readAgain);
    const result = { engine, dryRun, migrations: saved.map((draft) => toWritten(draft, scripts.migrations)) };
    const state = 'That was on the scratch database. The migrations from there on got no down.';
    const problem = stopped ? { ...stopped, state } : refuseUnproved(result.migrations);
    if (problem) throw new CommandFailure(problem, result);
    return result;
  });
}
