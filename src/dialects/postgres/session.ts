import type { Probe } from '../../core/probe.js';
import type { Schema } from '../../core/schema/model.js';
import type { TableSize } from '../../core/table-size.js';
import type {
  LedgerSql,
  Operation,
  ProbeRequest,
  Query,
  Row,
  ServerInfo,
  Session,
  SessionOptions,
  StatementOperation,
} from '../dialect.js';
import { CatalogReader } from './catalog/read.js';
import { readChangedTables, readLargestSizes } from './catalog/sizes.js';
import { isConcurrentIndexWork, refuseInvalidIndex, runConcurrently } from './concurrent-index.js';
import type { SessionInfo } from './session-info.js';
import { ledgerSql } from './ledger-sql.js';
import type { PostgresConnection } from './connection.js';
import { MigrationLock } from './lock.js';
import { BlockerMonitor, withLockedTables } from './blockers.js';
import { hasLargeValue, type Request } from './messages.js';
import { PreparedStatements } from './prepared.js';
import { PostgresSchemas } from './schemas.js';
import { enterSchema, guardBlock, refuseFallingThrough, resetsPath } from './scope.js';
import { ScriptSettings } from './script-settings.js';
import { queryRows, send } from './send.js';
import {
  ADOPT_DEFAULTS,
  AS_LOGIN,
  asConnected,
  changesDefaults,
  FAST_COMPRESSION,
  isInert,
  limits,
  reset,
  SETTLE_ALL,
  SETTLE_BY_NAME,
  type Identity,
} from './session-state.js';

// After an error it is not known whether a transaction is open, so smt's own ROLLBACK may cause this warning.
const NO_OPEN_TRANSACTION = '25P01';

// Scripts are decoded when they are read and always sent as UTF-8, whatever encoding they set.
const SETS_ENCODING = /^SET\s+(SESSION\s+)?(client_encoding|NAMES)\b/i;

// Bounds what is buffered for one round trip.
const BATCH_REQUESTS = 2000;
const BATCH_CHARACTERS = 4 << 20;

const keepingRows = (query: Query): Request => ({ ...query, keepRows: true });

export class PostgresSession implements Session {
  readonly server: ServerInfo;
  readonly ledgerSql: LedgerSql;
  readonly state: ScriptSettings;
  readonly schemas: PostgresSchemas;
  protected inTransaction = false;
  protected defaultsChanged = false;
  protected readonly identity: Identity;
  /** Who scripts run as, where that is not the user who connected. */
  protected scriptIdentity: Identity | undefined;
  #onNotice: (notice: { severity?: string; message?: string; code?: string }) => void;
  readonly #lock: MigrationLock;
  readonly #blockerMonitor: BlockerMonitor;
  readonly #catalog: CatalogReader;
  readonly #limits: Query;
  readonly #prepared = new PreparedStatements();
  /** Whether the session is unchanged since the last reset. Most DDL keeps it so, and then no reset is needed. */
  #clean = false;
  /** How the previous statement began, if it was an INSERT. */
  #lastInsert: string | undefined;
  /** An event trigger runs code on any DDL. */
  #mayTrigger: boolean;

  constructor(
    public connection: PostgresConnection,
    { server, identity, pid, checksClient, hasEventTriggers, searchPath }: SessionInfo,
    protected readonly options: SessionOptions,
  ) {
    this.server = server;
    this.identity = identity;
    this.#lock = new MigrationLock(options.ledger);
    // The guard around ledger writes also lifts a statement timeout, so with one it is always needed.
    this.#mayTrigger = hasEventTriggers || options.timeouts.statementMs > 0;
    this.#blockerMonitor = new BlockerMonitor(connection, pid);
    this.#catalog = new CatalogReader((queries) => this.read(queries), server.version, options.ledger);
    this.#limits = limits(options.timeouts, checksClient);
    this.ledgerSql = ledgerSql(options.ledger, server.user, (queries) => this.read(queries));
    this.schemas = new PostgresSchemas((queries) => this.read(queries), options.ledger, searchPath);
    const asScript = (queries: Query[]): Promise<Row[][]> => this.asScript(queries);
    this.state = new ScriptSettings({ asScript, read: (queries) => this.read(queries) }, identity, options.timeouts);
    this.#onNotice = ({ severity, message, code }) => {
      if (code !== NO_OPEN_TRANSACTION) options.onNotice(`${severity}: ${message}`);
    };
    connection.client.on('notice', this.#onNotice);
  }

  /** An embedded database answers only when it has done everything. */
  get reportsCommits(): boolean {
    return this.connection.sibling !== undefined;
  }

  get timeouts(): SessionOptions['timeouts'] {
    return this.options.timeouts;
  }

  get #scope(): string | undefined {
    return this.options.ledger.scope;
  }

  /** Runs queries in the session as the script left it. */
  protected asScript(queries: Query[]): Promise<Row[][]> {
    this.markDirty();
    return send(this.connection, queries.map(keepingRows));
  }

  /** For a scratch database that was replaced by a copy. */
  protected useConnection(connection: PostgresConnection): void {
    this.connection = connection;
    this.inTransaction = false;
    connection.client.on('notice', this.#onNotice);
    this.markDirty();
  }

  async run(operations: Operation[]): Promise<void> {
    const [only] = operations;
    // It cannot share a round trip with its guard.
    if (only?.kind === 'statement' && only.statement.role === 'standalone' && this.#scope !== undefined) {
      const guard = refuseFallingThrough(this.#scope, only.sql).map((query) => ({ ...query, operation: only }));
      if (guard.length > 0) await send(this.connection, guard);
    }
    const run = (): Promise<void> => this.#send(operations);
    if (operations.length > 1 || only?.kind !== 'statement' || !isConcurrentIndexWork(only)) return run();
    this.markDirty();
    return runConcurrently(this.connection, only, {
      lockTimeoutMs: this.options.timeouts.lockMs,
      onNotice: this.options.onNotice,
      run,
    });
  }

  async #send(operations: Operation[]): Promise<void> {
    let batch: Request[] = [];
    let characters = 0;
    for (const [index, operation] of operations.entries()) {
      for (const request of this.#requests(operation, operations, index)) {
        batch.push({ ...request, operation, closes: this.#prepared.takeStale() });
        characters += request.text.length;
      }
      if (batch.length >= BATCH_REQUESTS || characters >= BATCH_CHARACTERS || index === operations.length - 1) {
        const scripted = batch.some((request) => request.operation?.kind === 'statement');
        try {
          if (batch.length > 0) await send(this.connection, batch, scripted ? this.options.signal : undefined);
        } catch (error) {
          this.markDirty();
          throw error;
        }
        batch = [];
        characters = 0;
      }
    }
  }

  protected markDirty(): void {
    this.#clean = false;
    this.#prepared.forget();
  }

  #requests(operation: Operation, all: readonly Operation[], index: number): Request[] {
    if (operation.kind !== 'statement' || operation.statement.role !== 'ordinary') this.#lastInsert = undefined;
    switch (operation.kind) {
      case 'begin':
        this.inTransaction = true;
        return [{ text: `BEGIN READ WRITE${operation.isolation ? `, ISOLATION LEVEL ${operation.isolation}` : ''}` }];
      case 'commit':
        this.inTransaction = false;
        return [
          ...(operation.deferred ? [{ text: 'SET LOCAL synchronous_commit = off' }] : []),
          { text: 'COMMIT', onDone: operation.onDone },
        ];
      case 'rollback':
        this.inTransaction = false;
        // A rollback may undo a reset.
        this.markDirty();
        return [{ text: 'ROLLBACK' }];
      case 'mark':
        return [{ text: 'SAVEPOINT smt_mark' }];
      case 'undo':
        return [{ text: 'ROLLBACK TO smt_mark' }, { text: 'RELEASE smt_mark' }];
      case 'settle':
        if (this.#clean) return [];
        return [all.findLastIndex(({ kind }) => kind === 'commit') > index ? SETTLE_ALL : SETTLE_BY_NAME];
      case 'ledger':
        return this.#ledger(operation.queries);
      case 'reset':
        this.state.clear();
        if (this.#clean) return [];
        this.#clean = !this.#mayTrigger;
        return [
          ...reset(this.scriptIdentity ?? this.identity, this.#lock),
          ...(this.defaultsChanged ? [ADOPT_DEFAULTS] : []),
          ...(this.#scope === undefined ? [] : [enterSchema(this.#scope)]),
          this.#limits,
        ];
      case 'statement':
        return this.#statement(operation);
    }
  }

  #ledger(queries: Query[]): Request[] {
    if (queries.some(hasLargeValue)) {
      // So that the setting is reset before the next script.
      this.markDirty();
      return [asConnected(this.identity), FAST_COMPRESSION, ...queries];
    }
    if (this.#clean) return queries.map((query) => this.#prepared.request(query));
    // The server keeps the unnamed statement until the next one is parsed.
    const reusing = queries.map((query, at) => ({ ...query, parsed: query.text === queries[at - 1]?.text }));
    return [asConnected(this.identity), ...reusing];
  }

  #statement({ statement, sql, data }: StatementOperation): Request[] {
    this.#mayTrigger ||= /\bEVENT\s+TRIGGER\b|^CREATE\s+EXTENSION\b/i.test(sql);
    if (!isInert(sql) && statement.role !== 'begin') this.markDirty();
    // The transaction is open already; what the script's BEGIN adds to it is its isolation level.
    if (statement.role === 'begin') {
      const modes = /\bISOLATION\s+LEVEL\s+(?:SERIALIZABLE|\w+\s+\w+)/i.exec(
        sql.replace(/--.*|\/\*[^]*?\*\//g, ' '),
      )?.[0];
      return modes ? [{ text: `SET TRANSACTION ${modes}` }] : [];
    }
    if (statement.role === 'standalone' && /^DISCARD\b/i.test(sql)) return this.#requests({ kind: 'reset' }, [], 0);
    if (statement.role === 'setting' && SETS_ENCODING.test(sql)) return [];
    this.defaultsChanged ||= changesDefaults(sql);
    const request = { text: sql, data };
    const scope = this.#scope;
    if (scope !== undefined && resetsPath(sql)) return [request, enterSchema(scope)];
    if (/pg_advisory_unlock_all/i.test(sql)) return this.#lock.keptAcross(request);
    if (statement.role !== 'ordinary') return [request];
    const checked = [
      ...(scope === undefined ? [] : this.#keepInSchema(scope, sql)),
      ...refuseInvalidIndex(sql),
      request,
    ];
    const guard = scope !== undefined && this.inTransaction && guardBlock(scope, sql);
    return guard ? [...guard.before, ...checked, ...guard.after] : checked;
  }

  /** A script of seed rows needs the check only for the first of its inserts into a table. */
  #keepInSchema(scope: string, sql: string): Request[] {
    if (this.#lastInsert !== undefined && sql.startsWith(this.#lastInsert)) return [];
    this.#lastInsert = /^INSERT\s+INTO\s+(\w+|"[^"]+")\s*(\(|\sVALUES\b)/i.exec(sql)?.[0];
    return refuseFallingThrough(scope, sql);
  }

  async read(queries: Query[], signal?: AbortSignal): Promise<Row[][]> {
    // Inside a transaction, the savepoint takes back the settings and leaves the transaction as it was.
    const [open, ...close] = this.inTransaction
      ? ['SAVEPOINT smt_read', 'ROLLBACK TO smt_read', 'RELEASE smt_read']
      : ['BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', 'ROLLBACK'];
    const leave = close.map((text) => ({ text }));
    const reads = queries.map(keepingRows);
    try {
      const results = await send(
        this.connection,
        [{ text: open ?? '' }, asConnected(this.identity), ...reads, ...leave],
        signal,
      );
      return results.slice(2, 2 + queries.length);
    } catch (error) {
      await send(this.connection, leave).catch(() => {});
      throw error;
    }
  }

  async tryLock(): Promise<boolean> {
    return (this.#lock.held = (await queryRows(this.connection, this.#lock.tryAcquire.text))[0]?.[0] === 't');
  }

  async lockHolder(): Promise<string | null> {
    const [rows] = await this.read([this.#lock.holder]);
    return rows?.[0]?.[0] ?? null;
  }

  blockers(): Promise<string[]> {
    return this.#blockerMonitor.blockers();
  }

  async evict(sessionId: string): Promise<void> {
    const text = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE pid::text || ' ' || extract(epoch FROM backend_start)::text = $1 AND pid <> pg_backend_pid() AND pid IN (${this.#lock.holderPid})`;
    await this.read([AS_LOGIN, { text, values: [sessionId] }]);
  }

  readSchema(): Promise<Schema> {
    return this.#catalog.readSchema().catch(async (error: unknown) => {
      throw await withLockedTables(error, (queries) => this.read(queries));
    });
  }

  sqlName(table: string): string {
    return table.replace(/"[^"]*"/g, '').includes('.') ? table : `public.${table}`;
  }

  tablesWithChangedRows(tables: string[]): Promise<string[]> {
    return readChangedTables((queries) => this.read(queries), tables);
  }

  tableSizes(tables: string[]): Promise<Map<string, TableSize>> {
    return readLargestSizes((queries) => this.read(queries), tables, this.options.ledger);
  }

  async probe(request: ProbeRequest): Promise<Probe[]> {
    const { probe } = await import('./probes/probe.js');
    return probe(this, (queries) => this.read(queries, this.options.signal), this.options, request);
  }

  close(): Promise<void> {
    this.#blockerMonitor.close();
    return this.connection.close();
  }
}
