import { isRelation, type Schema } from '../../../core/schema/model.js';
import { listOf } from '../../../core/wording.js';
import {
  OperationError,
  type Observation,
  type Operation,
  type ScratchSession,
  type Session,
  type SessionOptions,
  type StatementOperation,
  type Watch,
} from '../../dialect.js';
import type { DownWriter } from '../../downs.js';
import type { ScratchRows } from '../../rows.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import type { PostgresConnection } from '../connection.js';
import { howItLeaves } from '../scope.js';
import { queryRows } from '../send.js';
import type { SessionInfo } from '../session-info.js';
import { isInert, type Identity } from '../session-state.js';
import { Administrator } from './administrator.js';
import { CopyAwareSession } from './copy/session.js';
import { explainDenial } from './denials.js';
import type { Isolation } from './isolation.js';
import { refuseBadSyntax } from './parser.js';
import { PostgresRows } from './rows/rows.js';
import { tryQuery, type ScratchDatabase } from './scratch-database.js';
import { confine, GUARD, inOwnTransactions } from './server-wide.js';
import { StatementObserver } from './statement-observer.js';
import type { ScratchRoles } from './twin/roles.js';
import type { PostgresTwin, TwinSession } from './twin/twin.js';
import { mayTimeOut, needsSequenceValue } from './twin/unproved.js';

/** Errors about another database, a limit of the server, or a file: a private server has none of the real ones. */
const NEEDS_A_REAL_SERVER = /^(3D000|53400|58)/;
const DENIED = '42501';

const SET_FOR_DATABASE = `DO $$ DECLARE s record; BEGIN
  EXECUTE format('ALTER DATABASE %I RESET ALL', current_database());
  FOR s IN SELECT * FROM json_each_text(current_setting('smt.settings')::json) LOOP
    BEGIN
      PERFORM set_config(s.key, s.value, true);
      EXECUTE format('ALTER DATABASE %I SET %s FROM CURRENT', current_database(), s.key);
    EXCEPTION WHEN OTHERS THEN NULL;
    END;
  END LOOP; END $$`;

export interface ScratchParts {
  database: ScratchDatabase;
  isolation: Isolation;
  roles: ScratchRoles;
  target: Session | undefined;
}

/** A session on a scratch database. It keeps scripts inside that database, and can observe each statement. */
export class PostgresScratch extends CopyAwareSession implements ScratchSession, TwinSession {
  readonly skipped = new Set<StatementOperation>();
  readonly fallback: ScratchSession['fallback'];
  twin: PostgresTwin | undefined;
  readonly rows: ScratchRows = new PostgresRows(
    {
      run: (operations) => this.run(operations),
      read: (queries) => this.read(queries),
      inTransaction: () => this.inTransaction,
      send: (queries) => this.asScript(queries),
      ask: (queries) => (this.scriptIdentity ? this.#administrator.ask(queries) : this.asScript(queries)),
    },
    (table) => this.sqlName(table),
  );
  #downs: DownWriter | undefined;
  readonly #administrator = new Administrator((queries) => this.asScript(queries), this.identity);
  /** The statements that may end otherwise on the target, such as those that only a managed service allows. */
  readonly #unproved = new Map<StatementOperation, string>();
  #replayed = false;
  /** The database's settings when this session began, as JSON. */
  #settings: string | undefined;
  /** The connection in use, where that is not the scratch database's own. */
  #own: PostgresConnection | undefined;
  /** Whether something has run since the last guard that could hide a change to the server. */
  #ranCode = false;
  #watching: { observer: StatementObserver; schema: Schema; listener(observation: Observation): void } | undefined;

  constructor(
    private readonly parts: ScratchParts,
    info: SessionInfo,
    options: SessionOptions,
  ) {
    super(parts.database.connection, info, options, parts.target);
    this.fallback = parts.database.fallback;
  }

  get unproved(): ReadonlyMap<StatementOperation, string> {
    const leftOut = [...this.leftOut].map(
      ([operation, name]) => [operation, `it needs the extension ${name}, which the scratch server lacks`] as const,
    );
    return new Map([...leftOut, ...this.#unproved]);
  }

  get notes(): string[] {
    const names = [...this.standIns];
    return names.length > 0
      ? [
          `The rehearsal ran without ${listOf(names)}: stand-ins took the place of ${names.length > 1 ? 'their' : 'its'} types and functions.`,
        ]
      : [];
  }

  async downWriter(): Promise<DownWriter> {
    const { PostgresDownWriter } = await import('./downs/writer.js');
    const access = { read: this.read.bind(this), send: this.asScript.bind(this) };
    return (this.#downs ??= new PostgresDownWriter(access, this.rows, this.server.version, this.options.ledger));
  }

  actAs(identity: Identity | undefined): void {
    this.scriptIdentity = identity;
    this.markDirty();
  }

  asAdministrator<T>(work: () => Promise<T>): Promise<T> {
    return this.#administrator.during(work);
  }

  async useSettings(settings: ReadonlyMap<string, string>, mayKeepSession: boolean = false): Promise<void> {
    const json = JSON.stringify({ ...Object.fromEntries(settings), synchronous_commit: 'off' });
    await queryRows(this.connection, `SELECT pg_catalog.set_config('smt.settings', $1, false)`, [json]);
    await tryQuery(this.connection, SET_FOR_DATABASE);
    if (!mayKeepSession || json !== this.#settings || this.defaultsChanged) await this.#reconnect();
    this.#settings = json;
  }

  /** Only a new session has the database's settings as its defaults. An embedded database has no other session. */
  async #reconnect(): Promise<void> {
    const { connection: admin, name } = this.parts.database;
    const fresh = await admin.sibling?.(name);
    await this.#closeOwnConnection();
    this.useConnection(fresh ?? admin);
    this.defaultsChanged = fresh === undefined;
    await super.run([{ kind: 'reset' }]);
  }

  protected override useConnection(connection: PostgresConnection): void {
    super.useConnection(connection);
    this.#own = connection === this.parts.database.connection ? undefined : connection;
  }

  async #closeOwnConnection(): Promise<void> {
    await this.#own?.close();
    this.#own = undefined;
  }

  async endReplay(): Promise<void> {
    await this.parts.roles.matchTarget();
    this.#replayed = true;
  }

  async save(): Promise<() => Promise<void>> {
    const { database, roles } = this.parts;
    const replacing = async <T>(replace: () => Promise<T>): Promise<T> => {
      await this.asScript([{ text: `SET SESSION AUTHORIZATION ${quoteIdentifier(this.identity.sessionUser)}` }]);
      await this.#closeOwnConnection();
      const result = await replace();
      if (this.#replayed) await roles.matchTarget();
      this.useConnection(database.connection);
      await super.run([{ kind: 'reset' }]);
      return result;
    };
    const restore = await replacing(() => database.save());
    return () => replacing(restore);
  }

  /** Nobody else uses the database, and a second connection would keep it from being copied. */
  override async blockers(): Promise<string[]> {
    return [];
  }

  override async close(): Promise<void> {
    await this.#closeOwnConnection();
    await this.parts.database.close((admin) => this.parts.roles.drop(admin));
  }

  async watch(current: Schema, listener: (observation: Observation) => void): Promise<Watch> {
    const tables = new Set([...current.objects.values()].filter(isRelation).map(({ name }) => name));
    const observer = await StatementObserver.start(
      (queries) => this.read(queries),
      tables,
      (queries) => this.asScript(queries),
      // Advice must work on the target, and pass its next rehearsal here.
      Math.min(...[this, this.parts.target ?? this].map(({ server }) => Number.parseInt(server.version))),
    );
    const timeoutMs = this.twin?.statementTimeoutMs;
    const resume = (): Promise<void> => {
      this.#watching = { observer, schema: current, listener };
      return super.run(this.#timeout());
    };
    const pause = async (): Promise<void> => {
      this.#watching = undefined;
      if (timeoutMs) await this.asScript([{ text: 'RESET statement_timeout' }]);
    };
    await resume();
    return {
      without: (work) => pause().then(work).finally(resume),
      stop: async () => {
        await pause();
        (await observer.finish()).forEach(listener);
        // A copy has the rows, so a statement that is too slow has already timed out there.
        if (!timeoutMs || !this.parts.target || this.copy) return;
        for (const entry of await mayTimeOut(this.parts.target, observer.scans, timeoutMs))
          this.#unproved.set(...entry);
      },
    };
  }

  /** Only the statements that are watched get the deployment's timeout: the history and smt's own work must not fail by it. */
  #timeout(): Operation[] {
    const timeoutMs = this.#watching && this.twin?.statementTimeoutMs;
    const sql = `SET statement_timeout = ${timeoutMs}`;
    return timeoutMs ? [{ kind: 'statement', statement: { text: sql, offset: 0, role: 'setting' }, sql }] : [];
  }

  #confined(operation: Operation): Operation[] {
    const { database, isolation } = this.parts;
    if (operation.kind === 'ledger' && database.shared && this.#ranCode) {
      this.#ranCode = false;
      return [{ ...operation, queries: [{ text: GUARD }, ...operation.queries] }];
    }
    if (operation.kind === 'rollback') this.#ranCode = false;
    if (operation.kind === 'reset') return [operation, ...this.#timeout()];
    if (operation.kind !== 'statement') return [operation];
    const doubt = this.twin && this.#watching && needsSequenceValue(operation, this.#watching.schema);
    if (doubt) this.#unproved.set(operation, doubt);
    const { scope } = this.options.ledger;
    const outside = scope !== undefined && this.#watching && howItLeaves(scope, operation.sql);
    if (outside) this.#unproved.set(operation, `${outside}, and only the schema ${scope} is compared`);
    isolation.check(operation);
    this.#ranCode ||= !isInert(operation.sql);
    // The history's roles are there already, as copies of the target's.
    const sql = confine(operation.sql, database.name, this.#replayed && !database.shared);
    if (sql === null || (sql !== operation.sql && !sql.includes(database.name))) this.skipped.add(operation);
    return sql === null ? [] : [sql === operation.sql ? operation : { ...operation, sql }];
  }

  override async run(operations: Operation[]): Promise<void> {
    const guarded = this.parts.database.shared ? inOwnTransactions(operations, this.inTransaction) : operations;
    const confined: Operation[] = [];
    for (const operation of guarded) {
      const rest = this.#confined(operation);
      if (rest.length === 0 && operation.kind === 'statement' && this.#watching) await refuseBadSyntax(operation);
      confined.push(...rest);
    }
    try {
      await this.#runInBatches(confined);
    } catch (error) {
      // The caller knows nothing of a transaction that was added here. A lost connection has ended it already.
      if (guarded.length > operations.length) await super.run([{ kind: 'rollback' }]).catch(() => {});
      throw error instanceof OperationError ? await this.#explained(error) : error;
    }
  }

  async #explained(error: OperationError): Promise<OperationError> {
    const { server, message, operation } = error;
    const { target, roles } = this.parts;
    const role = this.#replayed ? this.twin?.role : undefined;
    if (server.kind === 'denied' && target && role !== undefined && operation?.kind === 'statement')
      return new OperationError(await explainDenial(server, operation.sql, role, target), operation);
    if (this.fallback && (NEEDS_A_REAL_SERVER.test(server.code ?? '') || /\bwal_level\b/.test(message)))
      return new OperationError({ ...server, kind: 'unavailable' }, operation);
    if (!roles.notCreated.some((name) => message === `role "${name}" does not exist`)) return error;
    const denied = `${message}, and the user of \`scratch-url\` needs CREATEROLE to make a stand-in`;
    return new OperationError({ ...server, kind: 'denied', message: denied }, operation);
  }

  async #runInBatches(operations: Operation[]): Promise<void> {
    const mayElevate = this.#replayed && this.parts.roles.isManagedService && this.twin?.role !== undefined;
    let batch: Operation[] = [];
    for (const operation of operations) {
      const watching =
        operation.kind === 'statement' && this.#watching?.observer.shouldObserve(operation)
          ? this.#watching
          : undefined;
      if (operation.kind !== 'statement' || !(watching || (mayElevate && operation.statement.role !== 'begin'))) {
        batch.push(operation);
        continue;
      }
      await super.run(batch);
      batch = [];
      const run = (): Promise<void> => (mayElevate ? this.#runOrElevate(operation) : super.run([operation]));
      await (watching ? this.#observe(watching.observer, operation, run).then(watching.listener) : run());
    }
    await super.run(batch);
  }

  /** A managed service may allow what the catalog denies. Such a statement runs as the administrator, and proves nothing. */
  async #runOrElevate(operation: StatementOperation): Promise<void> {
    const savepoint = (command: string): unknown =>
      this.inTransaction &&
      !/^(SAVEPOINT|RELEASE|ROLLBACK|SET\s+TRANSACTION)\b/i.test(operation.sql) &&
      this.asScript([{ text: `${command} smt_denial` }]);
    await savepoint('SAVEPOINT');
    try {
      await super.run([operation]);
    } catch (error) {
      if (!(error instanceof OperationError && error.server.code === DENIED)) throw error;
      const explained = await this.#explained(error);
      if (explained.server.kind !== 'unavailable') throw explained;
      await savepoint('ROLLBACK TO');
      this.#unproved.set(operation, explained.message);
      await this.asAdministrator(() => super.run([operation]));
    }
    await savepoint('RELEASE');
  }

  /** Outside a transaction a statement's locks are gone when it ends, so it gets one of its own if it can. */
  async #observe(
    observer: StatementObserver,
    operation: StatementOperation,
    run: () => Promise<void>,
  ): Promise<Observation> {
    if (this.inTransaction || operation.statement.role === 'standalone')
      return observer.observe(operation, this.inTransaction, run);
    try {
      await super.run([{ kind: 'begin' }]);
      const observation = await observer.observe(operation, true, run);
      await this.run([{ kind: 'ledger', queries: [] }, { kind: 'commit' }]);
      return observation;
    } catch (error) {
      await super.run([{ kind: 'rollback' }]);
      if (!(error instanceof OperationError && /^(25001|2D000)$/.test(error.server.code ?? ''))) throw error;
      return observer.observe(operation, false, run);
    }
  }
}
