import type { Schema } from '../../core/schema/model.js';
import type { TableSize } from '../../core/table-size.js';
import type {
  LedgerSql,
  Operation,
  Query,
  Row,
  ServerInfo,
  Session,
  SessionOptions,
  StatementOperation,
} from '../dialect.js';
import { cancellable } from '../wire/cancel.js';
import { readCatalog, readSizes } from './catalog.js';
import { H2Connection, type H2Params } from './connection.js';
import { ledgerSql } from './ledger-sql.js';
import { MigrationLock } from './lock.js';
import { ScriptSettings } from './script-settings.js';

const CONTROL = {
  commit: 'COMMIT',
  rollback: 'ROLLBACK',
  mark: 'SAVEPOINT smt_mark',
  undo: 'ROLLBACK TO SAVEPOINT smt_mark',
};
const CHANGES_SESSION = /^(SET|USE|PREPARE|DECLARE|CALL|EXECUTE|RUNSCRIPT)\b|\bTEMP(ORARY)?\b|@/i;
/** The value that means no limit to H2. */
const FOREVER_MS = 2 ** 31 - 1;

export class H2Session implements Session {
  readonly ledgerSql: LedgerSql;
  readonly state = new ScriptSettings(
    (query) => this.connection.query(query),
    (text) => {
      this.#state = 'changed';
      return this.connection.query(text);
    },
  );
  readonly #schema: string;
  readonly #lock: MigrationLock;
  #inTransaction = false;
  /** H2 cannot reset a session, so one that a script has changed is replaced once its transaction has ended. */
  #state: 'fresh' | 'changed' | 'to-replace' = 'fresh';

  constructor(
    protected connection: H2Connection,
    private readonly params: H2Params,
    readonly server: ServerInfo,
    schema: string,
    private readonly options: SessionOptions,
  ) {
    this.#schema = options.ledger.schema ?? schema;
    this.ledgerSql = ledgerSql(this.#schema, options.ledger.prefix, server.user);
    this.#lock = new MigrationLock(params, this.#schema, this.ledgerSql.table('lock'));
  }

  async run(operations: Operation[]): Promise<void> {
    for (const operation of operations) {
      await this.#perform(operation);
      if (this.#state !== 'to-replace' || this.#inTransaction) continue;
      const old = this.connection;
      this.connection = await H2Connection.open(this.params);
      this.#state = 'fresh';
      await old.close();
      await this.#perform({ kind: 'reset' });
    }
  }

  async #perform(operation: Operation): Promise<unknown> {
    const send = (text: string): Promise<unknown> => this.connection.query(text, operation);
    switch (operation.kind) {
      case 'begin':
        this.#inTransaction = true;
        await this.#lock.check();
        return send('BEGIN');
      case 'settle':
        return undefined;
      case 'statement':
        return this.#statement(operation);
      case 'ledger':
        for (const query of operation.queries) await this.connection.query(query, operation);
        return undefined;
      case 'reset': {
        this.state.clear();
        if (this.#state === 'changed') this.#state = 'to-replace';
        const { lockMs, statementMs } = this.options.timeouts;
        return send(`SET LOCK_TIMEOUT ${lockMs || FOREVER_MS}; SET QUERY_TIMEOUT ${statementMs}`);
      }
      default:
        this.#inTransaction &&= operation.kind === 'mark' || operation.kind === 'undo';
        return send(CONTROL[operation.kind]);
    }
  }

  async #statement(operation: StatementOperation): Promise<void> {
    const { connection } = this;
    // Turning autocommit on would end the transaction that holds the ledger's progress.
    if (operation.statement.role === 'begin' || /^SET\s+AUTOCOMMIT\b/i.test(operation.sql)) return;
    if (CHANGES_SESSION.test(operation.sql)) this.#state = 'changed';
    await cancellable(
      () => connection.query(operation.sql, operation),
      () => connection.cancel(),
      this.options.signal,
    );
  }

  async read(queries: Query[]): Promise<Row[][]> {
    const results: Row[][] = [];
    for (const query of queries) results.push(await this.connection.query(query));
    return results;
  }

  tryLock(): Promise<boolean> {
    return this.#lock.tryAcquire();
  }

  lockHolder(): Promise<string | null> {
    return this.#lock.holder();
  }

  /** H2 shows other sessions only to an administrator, and does not tell who blocks a row. */
  async blockers(): Promise<string[]> {
    return [];
  }

  readSchema(): Promise<Schema> {
    const { prefix, tables } = this.options.ledger;
    return readCatalog((queries) => this.read(queries), this.server.version, {
      schema: this.#schema,
      tables: tables.map((name) => prefix + name),
    });
  }

  tableSizes(tables: string[]): Promise<Map<string, TableSize>> {
    return readSizes((queries) => this.read(queries), tables);
  }

  async close(): Promise<void> {
    await this.connection.close();
    await this.#lock.close();
  }
}

/** Opens a session of the given class: `H2Session`, or its subclass for a scratch database. */
export async function openSession<S extends H2Session>(
  Class: new (...parts: ConstructorParameters<typeof H2Session>) => S,
  params: H2Params,
  options: SessionOptions,
): Promise<S> {
  const connection = await H2Connection.open(params);
  const [row = []] = await connection.query('SELECT H2VERSION(), CURRENT_USER, SESSION_ID(), CURRENT_SCHEMA');
  const [version = '', user = '', sessionId = '', schema = ''] = row.map(String);
  return new Class(connection, params, { product: 'H2', version, user, sessionId }, schema, options);
}
