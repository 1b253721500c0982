import type { ChainedMigration } from '../core/chain.js';
import { problemOf, SmtError, type Problem } from '../core/errors.js';
import { EMPTY_LEDGER } from '../core/ledger.js';
import type { Measurement } from '../core/measurements.js';
import type { Script } from '../core/migration.js';
import { moveUp, type Move } from '../core/move.js';
import { replayOf, type StoredVersion } from '../core/repeatables.js';
import { schedule, type TransactionMode } from '../core/schedule.js';
import type { SchemaChange } from '../core/schema/diff.js';
import { MASK, type Masker } from '../core/schema/masks.js';
import {
  OperationError,
  type ScratchRequest,
  type ScratchSession,
  type ServerError,
  type Twin,
} from '../dialects/dialect.js';
import { Database, toSmtError, retryWhileStarting, type Runtime } from '../engine/database.js';
import type { TableSize } from '../core/table-size.js';
import type { Context } from '../engine/context.js';
import { Executor, type ExecutionResult } from '../engine/executor.js';
import { locateError } from '../engine/failure.js';
import { RESET, senderFor, type Sender } from '../engine/operations.js';
import { inAtomicForm, inGroups } from './replay-groups.js';
import { keptStatements, replayByStatement } from './lenient-replay.js';
import { quietRuntime, scratchOptions, scratchPlace } from './scratch-options.js';

/** All that may run on the scratch database, and the target that it imitates. */
export interface ScratchScripts extends Omit<ScratchRequest, 'server'> {
  /** The repeatable scripts' texts that the target has run. */
  versions?: StoredVersion[];
  /** Whether it is to get all that the target has, and not only what the history creates. */
  asTwin?: boolean;
  mask?: Masker;
}

/** The rehearsal cannot continue, and the change is not the cause. */
export class NotRehearsed extends SmtError {
  constructor(problem: Omit<Problem, 'kind' | 'code'>) {
    super({ ...problem, kind: 'check', code: 'not-rehearsed', state: undefined });
  }
}

const PROVENANCE = { by: 'rehearsal', remark: null, commit: null, runUrl: null };
const DUMMY = 'smt_dummy_secret';
const SCRATCH_AT_FAULT = new Set<ServerError['kind'] | undefined>(['denied', 'unavailable', 'connection-lost']);
const USE_A_SERVER =
  'Set `scratch-url` to a server like the target, with the same version and extensions, and a user who may do all that the scripts do.';
export const USE_SETUP =
  'If the scripts need something that none of them creates, create it in a `scratch-setup` file.';

/** A scratch database that can be rebuilt from empty, with an executor on it. */
export class Scratch {
  #open: { session: ScratchSession; executor: Executor } | undefined;
  readonly runtime: Runtime;
  /** How a deployment groups its migrations. */
  readonly transaction: TransactionMode;
  readonly #secrets: Map<string, string>;
  /** Such as "PGlite 19.0"; null until one has been opened. */
  engine: string | null = null;
  /** Why the server of `scratch-url` was not used. */
  fallback: ScratchSession['fallback'];
  /** The migrations of the history of which a statement failed here. */
  readonly notReplayed = new Set<string>();
  /** Those that did not run at once: they need objects of others, or an administrator, or do not run at all. */
  readonly replayedByStatement = new Set<string>();
  /** What the report should say about how it was set up. With `limits`, the rehearsal is not complete. */
  readonly remarks: { text: string; limits: boolean }[] = [];
  /** What the plan and its downs cost, if this is a copy. */
  readonly measurements: Measurement[] = [];
  /** What the replay did not create, and was copied from the target. */
  onlyOnTarget: SchemaChange[] = [];
  #hasObjectsOfOthers = false;

  constructor(
    private readonly context: Context,
    private readonly scripts: ScratchScripts,
  ) {
    this.runtime = context.runtime;
    this.transaction = context.project.settings.transaction;
    this.#secrets = new Map(
      Object.keys(context.project.settings.secrets).map((placeholder, index) => [placeholder, `${DUMMY}${index}`]),
    );
  }

  get #current(): { session: ScratchSession; executor: Executor } {
    if (!this.#open) throw new Error('The scratch database is not open.');
    return this.#open;
  }

  get session(): ScratchSession {
    return this.#current.session;
  }

  get executor(): Executor {
    return this.#current.executor;
  }

  get #advice(): string[] {
    return [this.fallback ? `${this.fallback.reason} ${this.fallback.advice}` : USE_A_SERVER, USE_SETUP];
  }

  /** Set if this is a clone of the `scratch-template`. */
  get copy(): ScratchSession['copy'] {
    return this.#open?.session.copy;
  }

  /** Generated rows, if the dialect has them. A copy has rows of its own. */
  get rows(): ScratchSession['rows'] {
    return this.copy ? undefined : this.session.rows;
  }

  /** Makes statements ready to run here. */
  get send(): Sender {
    return senderFor(this.runtime.dialectOf, this.#secrets);
  }

  /** For SQL that was read from this database, where secrets have stand-in values. */
  withPlaceholders(sql: string): string {
    const placeholders = [...this.#secrets.keys()];
    return sql.replace(
      new RegExp(`${DUMMY}(\\d+)`, 'g'),
      (value, index: string) => placeholders[Number(index)] ?? value,
    );
  }

  /** The twin that this scratch database is to become, if the dialect can make one. */
  get twin(): Twin | undefined {
    return this.scripts.asTwin ? this.session.twin : undefined;
  }

  /** Starts from an empty database, or a clone, and runs the given migrations. `onOpen` comes before the ledger is created. */
  async rebuild(
    history: readonly ChainedMigration[],
    clone?: { template: string; onOpen(session: ScratchSession): Promise<void> },
  ): Promise<void> {
    await this.close();
    const { project } = this.context;
    const request = { ...this.scripts, ...scratchPlace(this.context) };
    const setup = clone ? undefined : project.scratchSetup();
    const { dialect, signal, compile } = this.runtime;
    if (project.settings.initMigration && !request.target && !setup) {
      const message =
        'The oldest migrations were removed from the repository, and there is no target whose ledger has them.';
      throw new NotRehearsed({ message, next: ['Give `scratch-setup` a dump of the schema that they made.'] });
    }
    const quiet = quietRuntime(this.context);
    try {
      const pending = [...request.pending, ...(setup ? [compile(setup)] : [])];
      const session = await retryWhileStarting(quiet, quiet.connectWaitMs, () =>
        dialect.openScratch({ ...request, pending, template: clone?.template }, scratchOptions(this.context)),
      );
      const database = new Database(quiet, session, () => Promise.reject(new Error('the scratch database is gone')));
      this.#open = {
        session,
        executor: new Executor(database, EMPTY_LEDGER, {
          provenance: PROVENANCE,
          secrets: this.#secrets,
          placeholders: [...this.#secrets.keys()],
          retryPolicy: { lockTimeoutMs: 0, lockRetries: 0 },
        }),
      };
      this.engine = `${session.server.product} ${session.server.version}`;
      this.fallback = session.fallback;
      if (setup) await this.#runSetup(setup);
      await clone?.onOpen(session);
      await session.run([RESET]);
      await this.executor.record([]);
      await this.twin?.start(setup !== undefined);
      this.#hasObjectsOfOthers = false;
      this.onlyOnTarget = [];
      this.notReplayed.clear();
    } catch (error) {
      signal?.throwIfAborted();
      const problem = problemOf(toSmtError(error));
      throw problem.kind === 'usage' ? error : new NotRehearsed(problem);
    }
    await this.replay(history);
  }

  async #runSetup(setup: Script): Promise<void> {
    const { compile } = this.runtime;
    try {
      for (const operation of this.send(compile(setup))) {
        // A dump creates schemas that were copied from the target already, and may have settings of a newer server.
        const isHarmless = (error: unknown): boolean =>
          error instanceof OperationError &&
          (/already exists/.test(error.message) || operation.statement.role === 'setting');
        await this.session.run([operation]).catch((error: unknown) => isHarmless(error) || Promise.reject(error));
      }
      await this.session.run([RESET]);
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      const { location, excerpt } = locateError(error);
      throw new NotRehearsed({
        message: `The scratch setup failed: ${error.message}`,
        location,
        detail: excerpt,
        next: [`Fix ${setup.file}.`],
      });
    }
  }

  /** Runs migrations that are known to work on the target, each followed by the repeatable scripts that ran after it. */
  async replay(history: readonly ChainedMigration[], which: 'both' | 'ups' | 'repeats' = 'both'): Promise<void> {
    const { compile } = this.runtime;
    const repeatsAfter = ({ position }: ChainedMigration): Move[] =>
      which === 'ups' ? [] : replayOf(this.scripts.versions ?? [], position, compile);
    const up = (migration: ChainedMigration): Move[] =>
      which === 'repeats' ? [] : [inAtomicForm(moveUp({ ...migration, tests: [] }, compile))];
    for (const group of inGroups(history.flatMap((migration) => [...up(migration), ...repeatsAfter(migration)])))
      if (group.length === 1 || !(await this.executor.tryAtOnce(group))) await this.#replayEach(group);
  }

  async #replayEach(all: readonly Move[]): Promise<void> {
    const { twin } = this;
    let moves = all;
    while (moves.length > 0) {
      const { done, failure } = await this.#execute(moves, 'each');
      if (!failure) return;
      if (!twin || failure.server?.kind === 'connection-lost') {
        const message = `The applied migrations could not be run again on ${this.engine}. ${failure.problem.message}`;
        throw new NotRehearsed({ ...failure.problem, message, next: this.#advice });
      }
      if (!this.#hasObjectsOfOthers) await twin.addObjectsOfOthers(this.mask);
      this.#hasObjectsOfOthers = true;
      this.replayedByStatement.add(failure.move.name);
      if (!(await replayByStatement(this.executor, twin, moves[done.length] as Move, this.#secrets)))
        this.notReplayed.add(failure.move.name);
      moves = moves.slice(done.length + 1);
    }
  }

  /** The sizes on the target. Without one, none is known. */
  async targetSizes(tables: readonly string[]): Promise<Map<string, TableSize>> {
    const { target } = this.scripts;
    return target && tables.length > 0 ? target.tableSizes([...new Set(tables)]) : new Map();
  }

  /** Runs the statements that the target has run of a migration that stopped. */
  async replayHalf(parts: Move['parts']): Promise<void> {
    const send = senderFor(this.runtime.dialectOf, this.#secrets);
    for (const { program, done } of parts)
      for (const operation of send(program, keptStatements(program, 0, done))) await this.twin?.replay(operation);
  }

  /** Takes secrets out of DDL that is copied from the target. */
  get mask(): Masker {
    return this.scripts.mask ?? String;
  }

  async #execute(moves: readonly Move[], transaction: TransactionMode): Promise<ExecutionResult> {
    const result = await this.executor.execute({ stages: schedule(moves, transaction) });
    this.runtime.signal?.throwIfAborted();
    return result;
  }

  /** Returns a failure that the move caused. Throws `NotRehearsed` for one that the scratch database caused. */
  async run(moves: readonly Move[], transaction: TransactionMode = 'each'): Promise<ExecutionResult['failure']> {
    const { failure } = await this.#execute(moves, transaction);
    if (failure && [DUMMY, MASK].some((standIn) => failure.server?.message.includes(standIn))) {
      const message = `A rehearsal has a stand-in for each secret, and a script failed on one. ${failure.problem.message}`;
      const next = ['Apply the migration to a test environment first, where the secret has a real value.'];
      throw new NotRehearsed({ ...failure.problem, message, next });
    }
    if (failure && SCRATCH_AT_FAULT.has(failure.server?.kind)) {
      const message = `The scratch database (${this.engine}) lacks what a script needs. ${failure.problem.message}`;
      throw new NotRehearsed({ ...failure.problem, message, next: this.#advice });
    }
    return failure;
  }

  async close(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    await open?.session.close();
  }
}
