import { readFileSync } from 'node:fs';
import { usageError } from '../core/errors.js';
import type { Migration } from '../core/migration.js';
import { SQUASH_METHODS, squashDirective } from '../core/squash.js';
import { count, listOf } from '../core/wording.js';
import { inSomeEnvironment, type CommonOptions, type Context } from '../engine/context.js';
import { Project } from '../project/project.js';
import type { FlagsOf } from '../project/settings.js';
import { readBack } from '../project/squash/read-back.js';
import { writeSquash } from '../project/squash/write.js';
import { environmentsOf, migrationsToSquash, refuseUncommitted } from '../rehearsal/squash/request.js';
import { proveSquash, type SquashScript } from '../rehearsal/squash/script.js';

export interface SquashOptions extends CommonOptions, FlagsOf<'squash'> {}

export interface SquashResult {
  /** The squash has the name of the last migration that it replaces. */
  name: string;
  file: string;
  replaced: string[];
  /** `derived` from the schema and the rows, or the old ups `joined`. */
  method: SquashScript['method'];
  /** Why it is joined, unless that was asked for. */
  notDerived: string | null;
  /** What it was proved on. */
  engine: string;
  /** How many rows the old migrations leave. */
  rows: number;
  /** The columns whose values change from run to run. A derived script fixes them; a joined one does not. */
  volatile: string[];
  /** What the proof does not cover, a sentence each. */
  limits: string[];
  sql: string;
  written: string[];
  removed: string[];
  dryRun: boolean;
  next: string[];
}

function headerOf(old: readonly Migration[], directive: string, script: SquashScript, volatile: string[]): string {
  const isDerived = script.method === 'derived';
  return [
    directive,
    `-- Written by \`smt squash\` in place of ${old[0]?.name} to ${old.at(-1)?.name}.`,
    `-- ${isDerived ? 'Derived from their result' : 'Their ups, joined'}, and proved on ${script.engine}. Only an empty database runs it.`,
    ...(isDerived && volatile.length > 0
      ? [`-- These values are fixed as one run gave them: ${listOf(volatile, 20)}.`]
      : []),
  ].join('\n');
}

async function squashIn(context: Context, options: SquashOptions, to: string): Promise<SquashResult> {
  const { project, runtime } = context;
  const { files, config, source } = project;
  const otherNames = [...config.environments.keys()].filter((env) => env !== project.environment);
  const projects = [
    project,
    ...(await Promise.all(otherNames.map((env) => Project.open({ ...options, env })))),
  ] as const;
  const found = await context.repository.find();
  const { old, last } = migrationsToSquash(projects, found, to);
  const directive = squashDirective(last);
  const { planFiles } = await import('../project/squash/file-changes.js');
  const list = 'listed' in source && config.file !== null ? readFileSync(config.file, 'utf8') : undefined;
  const { path, changesFor, unused } = planFiles(project, found, old, list);
  const readIn = (each: Project, text: string): Promise<Migration> =>
    readBack(each, runtime.dialectOf, changesFor(text), last.position);
  for (const each of projects) await readIn(each, directive);
  if (!options.dryRun) await refuseUncommitted(project, changesFor(directive), path);

  const asMigration = (text: string): Promise<Migration> => readIn(project, `${directive}\n\n${text}`);
  const environments = await environmentsOf(projects);
  const script = await proveSquash({ context, old, environments, asMigration, method: options.method ?? 'auto' });
  const volatile = script.volatile.map(({ table, column }) => `${table}.${column}`);
  const sql = `${headerOf(old, directive, script, volatile)}\n\n${script.text}`.trimEnd();
  for (const each of projects) await readIn(each, sql);
  const changes = changesFor(sql);
  runtime.signal?.throwIfAborted();
  if (!options.dryRun) writeSquash(files, changes);

  const labels = (paths: Iterable<string>): string[] => [...paths].map((each) => files.label(each));
  const isVersionChosen = project.settings.scratchVersion !== undefined || project.scratchServer() !== undefined;
  return {
    name: last.name,
    file: files.label(path),
    replaced: old.map(({ name }) => name),
    method: script.method,
    notDerived: script.notDerived,
    engine: script.engine,
    rows: script.rows,
    volatile,
    limits: [
      ...script.limits,
      ...(script.method === 'derived' && !isVersionChosen
        ? [`The script is written for ${script.engine}. If your servers are older, squash with \`--scratch-version\`.`]
        : []),
    ],
    sql,
    written: labels(changes.written.keys()),
    removed: labels(changes.removed).sort(),
    dryRun: options.dryRun === true,
    next: [
      `Before you merge it, deploy every environment up to ${last.name}: a database that has only some of the ${count(last.position, 'migration')} is refused.`,
      'Commit it with no other change. It has no down, so a database that runs it cannot be rolled back past it.',
      ...(unused.length > 0
        ? [`No migration includes ${listOf(labels(unused))} any more. Remove what nothing else needs.`]
        : []),
    ],
  };
}

/** Replaces the migrations up to `to` by one that is proved to give the same database. It needs no target. */
export async function squash(options: SquashOptions): Promise<SquashResult> {
  const { to, method = 'auto' } = options;
  if (!to)
    throw usageError('bad-option', 'Which migrations to squash is not given.', 'Name the last of them with `--to`.');
  if (!SQUASH_METHODS.includes(method))
    throw usageError('bad-option', `There is no method ${method}.`, `Use one of ${SQUASH_METHODS.join(', ')}.`);
  return inSomeEnvironment(options, (context) => squashIn(context, options, to));
}
