import { SmtError } from '../core/errors.js';
import type { BlockedAccess, Finding, Rule } from '../core/hazard.js';
import type { SessionState } from '../core/ledger.js';
import type { Script } from '../core/migration.js';
import type { Move } from '../core/move.js';
import type { Probe } from '../core/probe.js';
import type { Program, Statement, Syntax } from '../core/program.js';
import type { SchemaRules } from '../core/schema/drift.js';
import type { Schema } from '../core/schema/model.js';
import type { Escaper, Truncation } from '../core/secrets.js';
import type { TableSize } from '../core/table-size.js';
import type { Target, Variables } from '../core/target.js';
import type { Operation, Query, Row, StatementOperation } from './operation.js';
import type { ScratchRows } from './rows.js';
import type { SchemaAccess } from './schemas.js';
import type { Copy } from './copy.js';
import type { DownWriter } from './downs.js';
import type { SquashSupport } from './squashing.js';
export * from './operation.js';
export interface LedgerPlace {
    /** Undefined is the dialect's default. */
    schema?: string;
    prefix: string;
    /** The one schema that is the whole project: scripts run in it, and nothing outside it is read as the schema. */
    scope?: string;
    /** Whether a schema is one of the project's tenants. */
    isTenant?(schema: string): boolean;
    /** The other tenants that this one is rehearsed for. */
    alike?: readonly string[];
    /** The names of its tables, without the prefix. */
    tables: readonly string[];
}
export interface TableDefinition {
    name: string;
    /** `text` holds a name or a hash, and `document` text of any length. */
    columns: Record<string, 'integer' | 'text' | 'document' | 'time'>;
    key: string[];
}
/** The SQL in which one database's ledger differs from another's. */
export interface LedgerSql {
    /** The quoted, schema-qualified name. */
    table(name: string): string;
    /** The SQL for a bind parameter, counted from 1. */
    parameter(index: number): string;
    now: string;
    /** Milliseconds since the open transaction began, where the server can tell. */
    transactionAge?: string;
    /** A time column as ISO 8601 text in UTC. */
    isoTime(column: string): string;
    /** The same rows as one value, which is quicker to read: a JSON list that has a list of texts for each row. */
    asJson?(columns: readonly string[], from: string, order: string): string;
    /** Gives a row if the table exists, whether or not the user may read it. */
    findTable(name: string): Query;
    /** Where DDL commits by itself, an interrupted run may already have created some of the tables. */
    create(tables: TableDefinition[]): Promise<Query[]>;
    /** What to do when the user lacks the right to read, or to create and write, the ledger. */
    accessAdvice(access: 'read' | 'write'): string[];
}
export interface ServerInfo {
    product: string;
    version: string;
    user: string;
    /** The login, where it has a default role and so is not the user. */
    login?: string;
    /** Unique among all sessions that the server has had. */
    sessionId: string;
}
/** Lets an interrupted script continue in a new session, with the settings of the old session. */
export interface SessionStateAccess {
    /**
     * Asks the server what scripts have left in the session. It is called outside any transaction, with the statements
     * that ran since the last call: some settings can only be read by name.
     */
    read(ran: readonly Statement[]): Promise<SessionState>;
    /** Gives a session that was just reset the settings that `read` gave. */
    restore(settings: SessionState['settings']): Promise<void>;
    /** Whether running the statement could change a setting. When in doubt, it could. */
    mayChange(statement: Statement): Promise<boolean>;
}
export interface ProbeRequest {
    /** In the order in which they will run. */
    moves: readonly Move[];
    /** The moves to probe, if not all. The others are read only for what they change. */
    only?: readonly Move[];
    deployer: ScratchRequest['deployer'];
    /** Those of secrets, whose values a probe does not have. */
    placeholders: readonly string[];
}
export interface Session {
    readonly server: ServerInfo;
    readonly ledgerSql: LedgerSql;
    /** Without it, a resumed script runs its `setting` statements again. */
    readonly state?: SessionStateAccess;
    /** Without it, a database holds one project for each ledger, wherever its scripts run. */
    readonly schemas?: SchemaAccess;
    /**
     * Runs the operations in order, and stops at the first that fails with an `OperationError`. A statement outside
     * `begin` and `commit` is committed as it ends. `rollback` may come when no transaction is open.
     */
    run(operations: Operation[]): Promise<void>;
    /** Whether `run` calls each commit's `onDone` as it happens. Then a long run sends several transactions at once. */
    readonly reportsCommits?: boolean;
    /** Runs queries that change nothing, against one state of the database. */
    read(queries: Query[]): Promise<Row[][]>;
    /** Takes the migration lock if it is free. It lasts as long as the session. */
    tryLock(): Promise<boolean>;
    /** Describes the session that has the migration lock, or gives null if none has. */
    lockHolder(): Promise<string | null>;
    /** Describes the sessions that block the running statement. It can be called while that runs, and never fails. */
    blockers(): Promise<string[]>;
    /** Ends an earlier session of this run that lost its connection but may still be open on the server. */
    evict?(sessionId: string): Promise<void>;
    /** Everything but the ledger, in a fixed number of queries. Inside a transaction, it sees that transaction's work. */
    readSchema(): Promise<Schema>;
    /** A table of the schema as `read` has to name it, where that differs. */
    sqlName?(table: string): string;
    /** Those of the tables in which rows were updated or deleted, as far as the server's statistics tell. */
    tablesWithChangedRows?(tables: string[]): Promise<string[]>;
    /** Estimates for those of the tables that exist. */
    tableSizes(tables: string[]): Promise<Map<string, TableSize>>;
    /** Counts the rows that would make the moves fail. It only reads, runs none of their SQL, and gives no value. */
    probe?(request: ProbeRequest): Promise<Probe[]>;
    close(): Promise<void>;
}
export interface Timeouts {
    lockMs: number;
    statementMs: number;
}
/** A connection error that may only mean that the server is still starting. */
export declare class NotReadyError extends SmtError {
}
export interface SessionOptions {
    ledger: LedgerPlace;
    /** A session that only reads creates nothing. */
    access: 'read' | 'write';
    /** In force after a `reset`; 0 is none. */
    timeouts: Timeouts;
    /** Cancels the script's running statement. smt's own queries continue, so that the state is recorded. */
    signal?: AbortSignal;
    onNotice(message: string): void;
    onWarning(message: string): void;
    /** Says what takes long, such as a download. */
    onProgress?(message: string): void;
    /** Called with every password of the target before anything can fail, so that it can be masked. */
    onPassword(password: string): void;
}
/** The observed effects of one statement on the tables that existed when `watch` was called. */
export interface Observation {
    operation: StatementOperation;
    findings: Finding[];
    /** The locks that its transaction holds after it. They are not `brief` if it scans or writes in bulk. */
    locks: {
        table: string;
        blocks: BlockedAccess;
        brief?: boolean;
    }[];
}
export interface Watch {
    /** Runs `work`, which must leave the database as it was, and observes none of it. */
    without?<T>(work: () => Promise<T>): Promise<T>;
    stop(): void | Promise<void>;
}
/** Makes a scratch database a twin of the target. The calls come in this order. `mask` takes secrets out of copied DDL. */
export interface Twin {
    /** The role that scripts run as, or else why they do not run with the deploying role's rights. */
    readonly role: string | undefined;
    readonly rightsUnknown: string | undefined;
    /** Why the target's schema could not be copied. */
    readonly patchError: string | undefined;
    /** Whether the target has objects outside the project's schema, which `matchSchema` would copy. */
    readonly hasOtherSchemas?: boolean;
    /** Called once the ledger exists and any setup file has run. */
    start(hasSetupFile: boolean): Promise<void>;
    /** Copies the target's objects that no migration creates, for a history that needs them. */
    addObjectsOfOthers(mask: (sql: string) => string): Promise<void>;
    /** Runs one statement of a migration that failed to replay, and says whether it worked. */
    replay(operation: StatementOperation): Promise<boolean>;
    /** Removes the differences that the replay has left. `beforeRunning` is called once they are known. */
    matchSchema(mask: (sql: string) => string, beforeRunning?: () => Promise<void>): Promise<void>;
    /** Gives the scratch database the target's settings and roles of today. */
    finish(): Promise<void>;
}
/** A session on a temporary database for one rehearsal. Closing it removes what it created. */
export interface ScratchSession extends Session {
    /** The statements that were skipped because they would change something outside the database. */
    readonly skipped: ReadonlySet<StatementOperation>;
    /** Reports the effects of each later statement. Without it, hazards are read from the statements' text. */
    watch?(current: Schema, listener: (observation: Observation) => void): Promise<Watch>;
    /** The statements that were not run as they would be on the target, each with the reason as a clause. */
    readonly unproved?: ReadonlyMap<StatementOperation, string>;
    /** What the report should say about this scratch database. */
    readonly notes?: readonly string[];
    /** Keeps a copy of the database, and gives the way back to it. Without it, the way back is a new replay. */
    save?(): Promise<() => Promise<void>>;
    /** Without it, the scratch database has only what the history creates. */
    readonly twin?: Twin;
    /** Without it, nothing is rehearsed on rows. */
    readonly rows?: ScratchRows;
    /** Derives downs. It needs `rows`. */
    downWriter?(): Promise<DownWriter>;
    /** Set where the database is a clone of the request's `template`. Its errors then have no value of a row. */
    readonly copy?: Copy;
    /** Set where the server of `scratch-url` was not used: why, and how to get a server used. */
    readonly fallback?: {
        reason: string;
        advice: string;
    };
}
export interface ScratchRequest {
    /** The `scratch-url`, if there is one. */
    server: Target | undefined;
    /** A database on that server to clone. A dialect that cannot do so gives an empty database. */
    template?: string;
    /** Without a server: the `scratch-engine`, and the `scratch-version` for when there is no target. */
    engine?: 'auto' | 'native' | 'embedded';
    version?: number;
    /** The run's environment variables. */
    variables?: Variables;
    /** The role that last deployed, with its login, or the one that `deploy-role` has chosen. */
    deployer?: {
        user: string;
        login?: string;
        chosen?: boolean;
    };
    /** The scripts that the target has run, and those that it is yet to run. */
    history: Program[];
    pending: Program[];
    /** The target database, if there is one. It must only be read. */
    target: Session | undefined;
}
export type Squashing = SquashSupport<Session, Omit<LedgerPlace, 'tables'>>;
export interface Dialect extends Syntax, SchemaRules {
    readonly name: string;
    /** Splits and checks a script. It throws on what must not run. */
    compile(script: Script): Program;
    /** A quick test that may miss: whether a script is sure to compile, and rolls nothing back. */
    isSimple?(script: Script): boolean;
    escapeSecret: Escaper;
    /** A secret is masked in its truncated forms too. */
    readonly truncation?: Truncation;
    connect(target: Target, options: SessionOptions): Promise<Session>;
    /** Gives an empty database, or throws an `SmtError` that says how to get one. */
    openScratch(request: ScratchRequest, options: SessionOptions): Promise<ScratchSession>;
    /** Begins what `openScratch` will need, before the scripts are known. Its result ends whatever was not used. */
    prepareScratch?(request: ScratchRequest, options: SessionOptions): Promise<() => Promise<void>>;
    /** Gives the expected schema the partitions that were made at run time and follow their parents, and not the dropped ones. */
    matchPartitions?(expected: Schema, live: Schema, read: Session['read']): Promise<Schema>;
    /** Whether its sessions have `schemas`, and keep to a ledger's `scope`. */
    readonly hasSchemas?: boolean;
    /** Whether its scratch sessions have a `downWriter`. */
    readonly writesDowns?: boolean;
    /** The data that a statement destroys, judged from its text alone. Table names are those of the schema model. */
    readLosses(statement: Statement): Promise<Finding[]>;
    /** Without it, `smt squash` can only join the old ups. */
    squashing?(): Promise<Squashing>;
    /** For `init`: SQL that creates the role smt_deploy, which deploys, and smt_preview, which only reads the ledger. */
    rolesSql?(place: LedgerPlace): string;
    /** Fills secrets into a statement's `data`, or throws. Without it, they are filled in unescaped. */
    fillData?(sql: string, data: string, secrets: ReadonlyMap<string, string>): string;
    /** The safe way in this database's SQL, in place of a rule's general advice. */
    readonly hazardAdvice?: Partial<Record<Rule, string>>;
}
