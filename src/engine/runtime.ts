import { compileOnce } from '../core/program.js';
import { usageError } from '../core/errors.js';
import type { Listener } from '../core/events.js';
import type { Redactor } from '../core/secrets.js';
import { didYouMean } from '../core/wording.js';
import { compilerOf, truncationOf } from '../dialects/defaults.js';
import type { Dialect } from '../dialects/dialect.js';
import { dialectFor, dialectNamed } from '../dialects/registry.js';
import type { Runtime } from './database.js';
import { toMilliseconds } from '../project/duration.js';
import type { Project } from '../project/project.js';
import { unlessUnset } from '../project/variables.js';

async function chooseDialect(
  named: string | undefined,
  url: string | undefined,
  fallback: string | Dialect,
): Promise<Dialect> {
  const choice = named ?? (url === undefined ? fallback : await dialectFor(url));
  return typeof choice === 'string' ? dialectNamed(choice) : choice;
}

export interface RuntimeOptions {
  redactor: Redactor;
  emit: Listener;
  signal?: AbortSignal;
  adapter?: Dialect;
}

/** Loads the dialects that a project needs, and turns its settings into what the engine runs with. */
export async function runtimeFor(project: Project, { adapter, ...runtimeOptions }: RuntimeOptions): Promise<Runtime> {
  const { settings } = project;
  const dialect =
    adapter ??
    (await chooseDialect(settings.dialect, project.optionalUrl() ?? project.scratchServer()?.url, 'postgres'));
  const secondaries = new Map<string, Dialect>();
  for (const [name, secondary] of Object.entries(settings.databases)) {
    const url = unlessUnset(() => project.secondaryTarget(name).url);
    secondaries.set(name, await chooseDialect(secondary.dialect, url, dialect));
  }
  for (const each of [dialect, ...secondaries.values()]) runtimeOptions.redactor.expect(truncationOf(each));
  const dialectOf = (database: string | undefined): Dialect => {
    const found = database === undefined ? dialect : secondaries.get(database);
    if (found) return found;
    const next = `${didYouMean(database ?? '', [...secondaries.keys()])}Name it under \`databases\` in the config, and choose the environment.`;
    throw usageError(
      'unknown-database',
      `A migration runs on the database ${database}, which this environment does not have.`,
      next,
    );
  };
  return {
    ...runtimeOptions,
    dialect,
    dialectOf,
    secondaryTarget: (name) => project.secondaryTarget(name),
    compile: compileOnce((script) => compilerOf(dialectOf(script.database))(script)),
    timeouts: {
      lockMs: toMilliseconds(settings.lockTimeout, 'lock-timeout'),
      statementMs: toMilliseconds(settings.statementTimeout, 'statement-timeout'),
    },
    connectWaitMs: toMilliseconds(settings.connectWait, 'connect-wait'),
  };
}
