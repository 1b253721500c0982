import { userInfo } from 'node:os';
import { describeBrokenDown, problemOfDown } from '../core/broken-downs.js';
import { CommandFailure, problemOf, SmtError, usageError } from '../core/errors.js';
import type { Listener } from '../core/events.js';
import type { Provenance } from '../core/ledger.js';
import { scriptsOf } from '../core/migration.js';
import { redactResult } from '../core/redact-result.js';
import { Redactor } from '../core/secrets.js';
import type { Dialect } from '../dialects/dialect.js';
import { withDatabase, type LedgerTarget, type Database, type Runtime } from './database.js';
import { toMilliseconds } from '../project/duration.js';
import type { Options } from '../project/settings.js';
import { differingFilters } from '../project/changeset-filters.js';
import { headCommit } from '../project/git.js';
import { Project, type ProjectOptions } from '../project/project.js';
import { Repository, type ProjectScripts } from '../project/repository.js';
import { tenantMatcher } from '../project/tenancy.js';
import { runtimeFor } from './runtime.js';

/** What every command takes. */
export interface CommonOptions extends ProjectOptions {
  /** Stops the run at the next safe point, and cancels the running statement. */
  signal?: AbortSignal;
  onEvent?: Listener;
  /** A dialect of your own for the main database, in place of the one that its URL names. */
  adapter?: Dialect;
  /** Called with each password and secret as soon as it is known, so that a log can mask it. */
  onSecret?: (secret: string) => void;
}

/** What the ledger records about a run. */
export interface ProvenanceOptions extends Options<'remark'> {
  /** Default: the operating system's user. */
  by?: string;
  /** Default: git's HEAD, if there is one. */
  commit?: string;
  runUrl?: string;
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return 'unknown';
  }
}

/** A command's view of the project and its database. */
export class Context {
  readonly repository: Repository;

  constructor(
    readonly project: Project,
    readonly runtime: Runtime,
    private readonly answers: Map<string, Promise<unknown>> = new Map(),
    repository?: Repository,
  ) {
    this.repository =
      repository ?? new Repository(project, runtime.dialectOf, (message) => runtime.emit({ type: 'warning', message }));
  }

  /** Asks a question once for the whole command, however many tenants need the answer. */
  once<T>(question: string, ask: () => Promise<T>): Promise<T> {
    if (!this.answers.has(question)) this.answers.set(question, ask());
    return this.answers.get(question) as Promise<T>;
  }

  /** Reads and transforms every script, and checks the downs. */
  async scripts(): Promise<ProjectScripts> {
    const { compile, dialectOf } = this.runtime;
    const scripts = await this.repository.scripts();
    this.runtime.scriptsRead = scripts.migrations.flatMap(({ steps }) => scriptsOf(steps));
    for (const { name, steps } of scripts.migrations) {
      for (const { down } of steps) {
        const problem = down && problemOfDown(down, compile, dialectOf(down.database).isSimple?.(down) ?? false);
        if (problem) this.runtime.emit({ type: 'warning', message: describeBrokenDown(name, problem) });
      }
    }
    return scripts;
  }

  get ledgerPlace(): LedgerTarget['ledger'] {
    const { settings, tenantOf, alike } = this.project;
    const { schema: scope, ledgerSchema: schema = scope, ledgerPrefix: prefix } = settings;
    if ((scope ?? settings.tenants) !== undefined && !this.runtime.dialect.hasSchemas) {
      const message = `\`schema\` and \`tenants\` are not supported for ${this.runtime.dialect.name}.`;
      throw usageError('bad-option', message, 'Give each schema an environment with a `url` of its own.');
    }
    // A server truncates longer names, and the tables would then have the same name.
    if (schema === '' || Buffer.byteLength(schema ?? '') > 63 || Buffer.byteLength(prefix) > 50) {
      throw usageError(
        'bad-option',
        'The `ledger-schema` or the `ledger-prefix` is not a valid name.',
        'Give a `ledger-schema` of 1 to 63 bytes, and a `ledger-prefix` of at most 50.',
      );
    }
    if (scope === undefined) return { schema, prefix };
    return { schema, prefix, scope, alike, isTenant: tenantOf === undefined ? undefined : tenantMatcher(tenantOf) };
  }

  ledgerTarget(): LedgerTarget {
    const { tenants, shard, schema } = this.project.settings;
    if (tenants !== undefined)
      throw usageError(
        'several-tenants',
        'This command works on one tenant at a time.',
        'Name it with `--schema NAME`.',
      );
    if (shard !== undefined && schema === undefined)
      throw usageError(
        'bad-option',
        '`shard` is set, but `tenants` is not.',
        'Give the pattern of the schemas to split.',
      );
    return { target: this.project.target(), ledger: this.ledgerPlace };
  }

  /** Connects without the lock, and creates nothing. */
  readOnly<T>(work: (database: Database) => Promise<T>): Promise<T> {
    return withDatabase(this.runtime, this.ledgerTarget(), 'read', work);
  }

  /** Connects and takes the migration lock; a dry run only reads. */
  withLock<T>({ dryRun }: { dryRun?: boolean }, work: (database: Database) => Promise<T>): Promise<T> {
    if (dryRun) return this.readOnly(work);
    const waitMs = toMilliseconds(this.project.settings.lockWait, 'lock-wait');
    return withDatabase(this.runtime, this.ledgerTarget(), 'write', async (database) => {
      await database.lock(waitMs);
      return work(database);
    });
  }

  forEnvironment(name: string | undefined, url?: string): Context {
    return new Context(this.project.inEnvironment(name, url), this.runtime);
  }

  /** The migrations of another environment. They differ from this one's only if it has other Liquibase filters. */
  sourcesIn(environment: string): Promise<ProjectScripts> {
    const other = this.project.asReadIn(environment);
    return differingFilters(this.project.settings, other.settings).length === 0
      ? this.once('sources', () => this.repository.sources())
      : this.once(`sources in ${environment}`, () => new Repository(other, this.runtime.dialectOf, () => {}).sources());
  }

  forTenant(schema: string, emit: Listener, alike?: readonly string[]): Context {
    return new Context(this.project.inTenant(schema, alike), { ...this.runtime, emit }, this.answers, this.repository);
  }

  /** The run's commit: the given one, else the checkout's. */
  commit({ commit }: ProvenanceOptions): Promise<string | undefined> {
    return this.once('commit', async () => commit ?? headCommit(this.project.cwd));
  }

  async provenance(options: ProvenanceOptions): Promise<Provenance> {
    const { by, remark, runUrl } = options;
    const redactedRemark = remark === undefined ? null : this.runtime.redactor.redact(remark);
    return {
      by: by ?? systemUser(),
      remark: redactedRemark,
      commit: (await this.commit(options)) ?? null,
      runUrl: runUrl ?? null,
    };
  }
}

/** Opens the project for a command, and keeps secrets out of whatever the command says, returns or throws. */
export async function withContext<T>(
  options: CommonOptions,
  work: (context: Context) => Promise<T>,
  choose: (project: Project) => Project = (project) => project,
): Promise<T> {
  const redactor = new Redactor(options.onSecret);
  redactor.addPassword(options.password);
  const emit: Listener = (event) => options.onEvent?.(redactResult(event, redactor));
  try {
    const project = choose(await Project.open(options));
    const { settings, variables } = project;
    for (const name of Object.values(settings.secrets)) redactor.add(variables[name]);
    if (options.url?.trim() === '')
      throw usageError('no-url', 'The database URL is empty.', 'Check the value of `--url`.');
    const runtime = await runtimeFor(project, { redactor, emit, signal: options.signal, adapter: options.adapter });
    return redactResult(await work(new Context(project, runtime)), redactor);
  } catch (error) {
    const problem = redactResult(problemOf(error), redactor);
    throw error instanceof CommandFailure
      ? new CommandFailure(problem, redactResult(error.result, redactor))
      : new SmtError(problem);
  }
}

/** For a command that needs no target, and so takes the first environment if none is chosen. */
export function inSomeEnvironment<T>(options: CommonOptions, work: (context: Context) => Promise<T>): Promise<T> {
  return withContext(options, work, (project) => project.inSomeEnvironment());
}
