import { dirname, resolve } from 'node:path';
import { usageError } from '../core/errors.js';
import type { Script } from '../core/migration.js';
import { didYouMean, listOf } from '../core/wording.js';
import type { Target, Variables } from '../core/target.js';
import type { BuiltMigration } from './built.js';
import { readConfig, type Config } from './config.js';
import { Files } from './files.js';
import { sqitchPaths } from './layouts/sqitch-config.js';
import { layerSettings, type Options, type Settings } from './settings.js';
import { repeatableFolders, sourceOf, type MigrationSource } from './source.js';
import { chooseTenancy } from './tenancy.js';
import { expand, unlessUnset } from './variables.js';

/** Where a project is, and the settings that override its config file. */
export interface ProjectOptions extends Partial<Settings>, Options<'config' | 'dir' | 'env'> {
  /** The folder that paths are relative to. Default: the process's directory. */
  cwd?: string;
  /** Migrations that are built in code, in their order, in place of any files. */
  migrations?: BuiltMigration[];
  /** Overrides the password in the URL. */
  password?: string;
  /** The environment variables. Default: the process's. */
  variables?: Variables;
  /** When set, paths are shown relative to this folder, and nothing outside it is read. */
  workspace?: string;
  /** The repository's folder, where that is below the workspace. Paths are then shown relative to it. */
  root?: string;
}

function chooseEnvironment({ environments, file }: Config, name: string | undefined): string | null {
  const names = [...environments.keys()];
  if (name === undefined) return names.length === 1 ? (names[0] ?? null) : null;
  if (environments.has(name)) return name;
  const known =
    names.length > 0
      ? `${didYouMean(name, names)}The config has ${listOf(names, 20)}.`
      : 'Add it under `environments` in the config.';
  const next = file === null ? 'No smt.yml was found. Name it with `--config`, or leave the environment out.' : known;
  throw usageError('unknown-environment', `There is no environment named ${name}.`, next);
}

/** A folder may have a comma in its name. */
function foldersIn(given: string | string[], cwd: string, files: Files): string[] {
  if (typeof given !== 'string') return given;
  const several = given.split(/\s*[,\n]\s*/).filter(Boolean);
  return several.length === 0 || files.kind(resolve(cwd, given)) === 'folder' ? [given] : several;
}

/** A config, with one environment chosen and the overrides applied. */
export class Project {
  readonly environment: string | null;
  readonly settings: Settings;
  readonly source: MigrationSource;
  /** False where the migrations are looked for in the default folder. */
  readonly namesSource: boolean;
  readonly files: Files;
  readonly variables: Variables;

  private constructor(
    readonly cwd: string,
    files: Files,
    readonly config: Config,
    private readonly options: ProjectOptions,
    /** For one of several tenants: the pattern that matched it. */
    readonly tenantOf?: string,
    /** The other tenants that it stands for. */
    readonly alike: readonly string[] = [],
  ) {
    this.variables = options.variables ?? process.env;
    this.environment = chooseEnvironment(config, options.env);
    const layers = [config.shared, config.environments.get(this.environment ?? ''), options];
    this.settings = { ...layerSettings(...layers), ...chooseTenancy(...layers) };
    this.files = files.withEncoding(this.settings.encoding);
    this.source = options.migrations
      ? { built: options.migrations }
      : options.dir === undefined
        ? sourceOf(config.migrations ?? 'migrations', config.folder)
        : sourceOf(foldersIn(options.dir, cwd, files), cwd);
    this.namesSource = (options.migrations ?? options.dir ?? config.migrations) !== undefined;
  }

  static async open(options: ProjectOptions): Promise<Project> {
    const cwd = resolve(options.cwd ?? '.');
    const files = new Files({
      root: resolve(options.root ?? options.workspace ?? cwd),
      confinedTo: options.workspace === undefined ? undefined : resolve(options.workspace),
      encoding: options.encoding,
    });
    return new Project(cwd, files, await readConfig(files, cwd, options.config), options);
  }

  /** The same project in another environment. The options for this environment's database are not passed on. */
  inEnvironment(env: string | undefined, url?: string): Project {
    const { dir, variables, ledgerSchema, ledgerPrefix, connectWait, schema, tenants } = this.options;
    const own = this.config.environments.get(env ?? '');
    // It need not have the same tenants, so what the config says of its schemas comes first.
    const hasOwnSchemas = (own?.schema ?? own?.tenants ?? this.config.shared.tenants) !== undefined;
    return new Project(this.cwd, this.files, this.config, {
      env: env ?? this.options.env,
      url,
      dir,
      variables,
      ledgerSchema,
      ledgerPrefix,
      connectWait,
      ...(!hasOwnSchemas && (this.tenantOf === undefined ? { schema, tenants } : { tenants: this.tenantOf })),
    });
  }

  /** For reading the files as another environment does, with the same options. */
  asReadIn(env: string): Project {
    return new Project(this.cwd, this.files, this.config, { ...this.options, env });
  }

  /** Migrations need some environment's values to run, even on a scratch database. Without `env`, that is the first. */
  inSomeEnvironment(): Project {
    const env = this.environment ?? this.environmentsInOrder()[0];
    return env === undefined ? this : this.asReadIn(env);
  }

  /** The project as one of its tenants has it. */
  inTenant(schema: string, alike?: readonly string[]): Project {
    const options = { ...this.options, schema, tenants: undefined };
    return new Project(this.cwd, this.files, this.config, options, this.settings.tenants, alike);
  }

  /** Each environment after the one that it is promoted from, and otherwise as the config has them. */
  environmentsInOrder(): string[] {
    const { environments } = this.config;
    const chainTo = (name: string | undefined): string[] =>
      name === undefined ? [] : [...chainTo(environments.get(name)?.promotesFrom), name];
    return [...new Set([...environments.keys()].flatMap(chainTo))];
  }

  /** DATABASE_URL does not count: it belongs to whichever environment is being deployed. */
  hasOwnUrl(): boolean {
    const own = this.options.url ?? this.config.environments.get(this.environment ?? '')?.url;
    return own !== undefined && this.optionalUrl() !== undefined;
  }

  /** The target's URL. An unset variable in the config's URL is an error, and no other URL is used instead. */
  url(): string | undefined {
    const { url } = this.settings;
    const found =
      this.options.url ?? (url === undefined ? this.variables['DATABASE_URL'] : expand(url, this.variables, 'url'));
    // The dialect completes an empty URL from the PG* variables. They never replace a URL that was given but is blank.
    const unnamed = this.options.url === undefined && url === undefined;
    const hasPgVariables =
      unnamed && ['PGHOST', 'PGDATABASE', 'PGSERVICE'].some((name) => this.variables[name]?.trim());
    return found?.trim() || (hasPgVariables ? 'postgres://' : undefined);
  }

  /** For commands that work without a target. */
  optionalUrl(): string | undefined {
    return unlessUnset(() => this.url());
  }

  /** False only if there is no URL. If no environment is chosen yet, `target` reports that. */
  hasTarget(): boolean {
    const unchosen =
      this.environment === null && [...this.config.environments.values()].some(({ url }) => url !== undefined);
    return unchosen || this.optionalUrl() !== undefined;
  }

  target(): Target {
    const names = [...this.config.environments.keys()];
    if (this.environment === null && names.length > 0) {
      throw usageError(
        'no-environment',
        'No environment is chosen.',
        `Pass \`--env\` with one of ${listOf(names, 20)}.`,
      );
    }
    const url = this.url();
    if (url === undefined) {
      const next = 'Pass `--url` (`database-url` in a workflow), set DATABASE_URL or PGHOST, or set `url` in smt.yml.';
      throw usageError('no-url', 'No database URL is given.', next);
    }
    const fromConfig = this.options.url === undefined && this.settings.url !== undefined;
    const cwd = fromConfig ? this.config.folder : this.cwd;
    return { url, password: this.options.password, cwd, variables: this.variables };
  }

  /** If a variable in the URL is not set, as on a fork, the rehearsal uses the embedded database. */
  scratchServer(): Target | undefined {
    const { settings, options, variables, cwd } = this;
    const url = options.scratchUrl ?? unlessUnset(() => expand(settings.scratchUrl ?? '', variables, 'scratch-url'));
    return url?.trim() ? { url: url.trim(), cwd, variables } : undefined;
  }

  scratchSetup(): Script | undefined {
    const { scratchSetup: path } = this.settings;
    return path === undefined
      ? undefined
      : this.files.script(resolve(this.options.scratchSetup ? this.cwd : this.config.folder, path));
  }

  secondaryTarget(name: string): Target {
    const url = expand(this.settings.databases[name]?.url ?? '', this.variables, `databases.${name}`);
    return { url: url.trim(), cwd: this.config.folder, variables: this.variables };
  }

  /** The files and folders whose change can change a plan, as they are shown. */
  watchedPaths(): string[] {
    const { source, config, settings } = this;
    const folders =
      'folders' in source
        ? source.folders
        : 'listed' in source
          ? source.listed.flatMap(({ directories }) => directories)
          : [];
    const transforms = [settings, settings.ups, settings.downs].flatMap(({ transform = [] }) => transform);
    const modules = transforms.flatMap((path) => (typeof path === 'string' ? resolve(config.folder, path) : []));
    const repeatable = repeatableFolders({ source, base: config.folder, repeatable: settings.repeatable });
    const changelog = settings.changelog === undefined ? [] : [dirname(resolve(config.folder, settings.changelog))];
    const sqitch = 'folders' in source ? folders.flatMap((folder) => sqitchPaths(this.files, folder)) : [];
    return [
      ...folders,
      ...changelog,
      ...repeatable,
      ...modules,
      ...(config.file === null ? [] : [config.file]),
      ...sqitch,
    ].map((path) => this.files.label(path));
  }
}
