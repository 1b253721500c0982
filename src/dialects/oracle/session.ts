import { SmtError } from '../../core/errors.js';
import type { Schema } from '../../core/schema/model.js';
import type { TableSize } from '../../core/table-size.js';
import {
  OperationError,
  type LedgerSql,
  type Operation,
  type Query,
  type Row,
  type ServerInfo,
  type Session,
  type SessionOptions,
  type SessionStateAccess,
  type StatementOperation,
} from '../dialect.js';
import { BlockerMonitor } from './blockers.js';
import { readDictionary } from './dictionary/read.js';
import { readSizes } from './dictionary/sizes.js';
import type { SessionInfo } from './session-info.js';
import { LedgerNames, ledgerSql } from './ledger-sql.js';
import { NO_LIMIT, type OracleConnection } from './connection.js';
import { MigrationLock } from './lock.js';
import { quoted } from './names.js';
import { serial } from './parallel-dml.js';
import { hasCode, hasKind } from './server-error.js';
import { ScriptRunner } from './script-runner.js';

const INITIALLY_DEFERRED = `SELECT constraint_name FROM all_constraints
  WHERE owner = :1 AND deferred = 'DEFERRED' AND table_name NOT LIKE 'BIN$%'`;

/** What Oracle refuses once a transaction has begun. */
const NEEDS_NO_TRANSACTION = /PARALLEL\s+DML|SET\s+TRANSACTION/i;

/** To a user without rights on a table, Oracle says that there is none. */
function asLedgerError(error: unknown): unknown {
  if (!(error instanceof OperationError && hasCode(error, 'ORA-00942'))) return error;
  return new OperationError({ ...error.server, kind: 'denied' });
}

export class OracleSession implements Session {
  readonly server: ServerInfo;
  readonly ledgerSql: LedgerSql;
  readonly ledgerNames: LedgerNames;
  protected readonly runner: ScriptRunner;
  protected readonly lock: MigrationLock;
  readonly #blockerMonitor = new BlockerMonitor();
  #transaction: 'none' | 'open' | 'settled' = 'none';
  /** Whether the open transaction holds a script's work. */
  #scripted = false;

  readonly state: SessionStateAccess = {
    read: async () => {
      await this.runner.reconnectIfNeeded();
      return this.runner.readState();
    },
    restore: async (settings) => {
      await this.runner.reconnectIfNeeded();
      await this.runner.restoreState(settings);
    },
    // A trigger or function that another statement calls could also change a setting, but that is very rare.
    mayChange: ({ role }) => Promise.resolve(role === 'setting' || role === 'procedural'),
  };

  constructor(
    connection: OracleConnection,
    readonly info: SessionInfo,
    protected readonly options: SessionOptions,
    lockTable?: string,
  ) {
    this.server = info.server;
    this.ledgerNames = new LedgerNames(options.ledger, info.schema);
    this.ledgerSql = ledgerSql(this.ledgerNames, this.server.user, (query) => this.connection.rows(query));
    this.runner = new ScriptRunner(connection, info.schema, options);
    this.lock = new MigrationLock(lockTable ?? this.ledgerNames.qualified('lock'), this.server);
  }

  get connection(): OracleConnection {
    return this.runner.connection;
  }

  async run(operations: Operation[]): Promise<void> {
    for (const [index, operation] of operations.entries()) {
      try {
        if (this.#transaction === 'none') await this.runner.reconnectIfNeeded();
        await this.#perform(operation, operations[index + 1]);
        if (operations[index + 1]?.kind !== 'statement') await this.runner.relayOutput();
      } catch (thrown) {
        const error = operation.kind === 'ledger' ? asLedgerError(thrown) : thrown;
        throw error instanceof OperationError ? new OperationError(error.server, operation) : error;
      }
    }
  }

  async #perform(operation: Operation, next: Operation | undefined): Promise<void> {
    const { connection } = this;
    const { statementMs } = this.options.timeouts;
    switch (operation.kind) {
      case 'begin':
        // Oracle begins one with the first change, and a script sets its own isolation level.
        this.#transaction = 'open';
        return;
      case 'commit':
      case 'rollback': {
        const limitMs = this.#scripted ? statementMs : undefined;
        this.#transaction = 'none';
        this.#scripted = false;
        return operation.kind === 'commit' ? connection.commit(limitMs) : connection.rollback();
      }
      case 'mark':
        return void (await connection.change('SAVEPOINT smt_mark'));
      case 'undo':
        return void (await connection.change('ROLLBACK TO SAVEPOINT smt_mark', NO_LIMIT));
      case 'settle':
        await connection.change('SET CONSTRAINTS ALL IMMEDIATE', NO_LIMIT);
        if (this.#transaction === 'open') this.#transaction = 'settled';
        return;
      case 'ledger': {
        // Where the script has nothing open, a ledger write must not begin a transaction that makes its next block fail.
        const apart = next?.kind === 'statement' && NEEDS_NO_TRANSACTION.test(next.sql) && !connection.inTransaction;
        if (!this.#scripted) await this.runner.suspendParallelDml();
        await this.lock.confirm(connection);
        for (const query of operation.queries) await connection.change(serial(query));
        return apart ? connection.commit() : undefined;
      }
      case 'reset':
        return this.runner.reset();
      case 'statement':
        return this.runStatement(operation);
    }
  }

  protected async runStatement(operation: StatementOperation): Promise<void> {
    if (this.#transaction === 'settled') await this.#deferAgain();
    this.#scripted = this.#transaction !== 'none';
    await this.runner.run(operation);
    if (this.#transaction === 'none') await this.connection.commit(this.options.timeouts.statementMs);
  }

  /** The next migration in a shared transaction finds the constraints as they were declared. */
  async #deferAgain(): Promise<void> {
    const { schema } = this.info;
    const rows = await this.connection.rows({ text: INITIALLY_DEFERRED, values: [schema] });
    const names = rows.map(([name]) => `${quoted(schema)}.${quoted(name ?? '')}`);
    if (names.length > 0) await this.connection.change(`SET CONSTRAINTS ${names.join(', ')} DEFERRED`);
    this.#transaction = 'open';
  }

  async #each(queries: Query[]): Promise<Row[][]> {
    const results: Row[][] = [];
    for (const query of queries) results.push(await this.connection.rows(query));
    return results;
  }

  async #inSnapshot(queries: Query[]): Promise<Row[][]> {
    await this.connection.change('SET TRANSACTION READ ONLY');
    try {
      return await this.#each(queries);
    } catch (error) {
      // For some seconds after a table was created, Oracle gives no snapshot of it.
      if (!hasCode(error, 'ORA-01466')) throw error;
    } finally {
      await this.connection.rollback();
    }
    return this.#each(queries);
  }

  async read(queries: Query[]): Promise<Row[][]> {
    // Under the lock nobody else writes, and one query is consistent by itself.
    const steady = this.#transaction !== 'none' || this.lock.lockConnection !== undefined || queries.length < 2;
    try {
      if (this.#transaction === 'none') await this.runner.reconnectIfNeeded();
      return await (steady ? this.#each(queries) : this.#inSnapshot(queries));
    } catch (error) {
      throw asLedgerError(error);
    }
  }

  async tryLock(): Promise<boolean> {
    try {
      return await this.lock.tryAcquire(this.connection);
    } catch (error) {
      if (!(error instanceof OperationError && hasKind(asLedgerError(error), 'denied'))) throw error;
      throw new SmtError({
        kind: 'sql',
        code: 'ledger-denied',
        message: `${this.server.user} may not create or write the lock's table: ${error.message}`,
        next: this.ledgerSql.accessAdvice('write'),
      });
    }
  }

  lockHolder(): Promise<string | null> {
    return this.lock.holder(this.connection);
  }

  blockers(): Promise<string[]> {
    return this.#blockerMonitor.blockers(this.lock.lockConnection, this.runner.sid);
  }

  /** The tables of smt's own that stand in the migrated schema. */
  protected ownTables(): string[] {
    const names = this.ledgerNames;
    return names.schema === this.info.schema ? names.all.map((table) => names.stored(table)) : [];
  }

  readSchema(): Promise<Schema> {
    const rows = (query: Query): Promise<Row[]> => this.connection.rows(query, NO_LIMIT);
    return readDictionary(rows, this.info.schema, this.server.version, this.ownTables());
  }

  tableSizes(tables: string[]): Promise<Map<string, TableSize>> {
    return readSizes(this.connection, this.info.schema, tables);
  }

  async close(): Promise<void> {
    await this.lock.release(this.connection);
    await this.connection.close();
  }
}
