import type { Listener } from '../core/events.js';
import type { Provenance } from '../core/ledger.js';
import type { Dialect } from '../dialects/dialect.js';
import { type LedgerTarget, type Database, type Runtime } from './database.js';
import type { Options } from '../project/settings.js';
import { Project, type ProjectOptions } from '../project/project.js';
import { Repository, type ProjectScripts } from '../project/repository.js';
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
/** A command's view of the project and its database. */
export declare class Context {
    readonly project: Project;
    readonly runtime: Runtime;
    private readonly answers;
    readonly repository: Repository;
    constructor(project: Project, runtime: Runtime, answers?: Map<string, Promise<unknown>>, repository?: Repository);
    /** Asks a question once for the whole command, however many tenants need the answer. */
    once<T>(question: string, ask: () => Promise<T>): Promise<T>;
    /** Reads and transforms every script, and checks the downs. */
    scripts(): Promise<ProjectScripts>;
    get ledgerPlace(): LedgerTarget['ledger'];
    ledgerTarget(): LedgerTarget;
    /** Connects without the lock, and creates nothing. */
    readOnly<T>(work: (database: Database) => Promise<T>): Promise<T>;
    /** Connects and takes the migration lock; a dry run only reads. */
    withLock<T>({ dryRun }: {
        dryRun?: boolean;
    }, work: (database: Database) => Promise<T>): Promise<T>;
    forEnvironment(name: string | undefined, url?: string): Context;
    /** The migrations of another environment. They differ from this one's only if it has other Liquibase filters. */
    sourcesIn(environment: string): Promise<ProjectScripts>;
    forTenant(schema: string, emit: Listener, alike?: readonly string[]): Context;
    /** The run's commit: the given one, else the checkout's. */
    commit({ commit }: ProvenanceOptions): Promise<string | undefined>;
    provenance(options: ProvenanceOptions): Promise<Provenance>;
}
/** Opens the project for a command, and keeps secrets out of whatever the command says, returns or throws. */
export declare function withContext<T>(options: CommonOptions, work: (context: Context) => Promise<T>, choose?: (project: Project) => Project): Promise<T>;
/** For a command that needs no target, and so takes the first environment if none is chosen. */
export declare function inSomeEnvironment<T>(options: CommonOptions, work: (context: Context) => Promise<T>): Promise<T>;
