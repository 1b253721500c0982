import type { Problem } from './errors.js';
import type { Script } from './migration.js';
import type { TemplateSyntax } from './template-marks.js';
export type StatementRole = 'ordinary'
/** Cannot run in a transaction. */
 | 'standalone'
/** A block of code that may commit, though it need not. */
 | 'procedural'
/** Changes only the session, so it runs again when a script resumes after it. */
 | 'setting' | 'begin' | 'commit'
/** Commits and begins again. */
 | 'chain' | 'rollback';
export interface Statement {
    /** Without the comments before it and without its terminator. */
    text: string;
    /** Where the text starts in its script. */
    offset: number;
    role: StatementRole;
    /** What follows the statement as its input, as the rows after `COPY ... FROM stdin` do. */
    data?: string;
    /** The name of the temporary object that it creates, such as a temporary table. */
    transient?: string;
    /** Whether, outside a transaction, it may commit part of its work and then fail. A `procedural` one always may. */
    mayCommit?: boolean;
    /** Whether it ends by rolling back its own work. */
    undoesItself?: boolean;
    /** Set on a check that the dialect added. In an up, it runs after the migration's last script. */
    finalCheck?: boolean;
    /** How long it is in its script, where the dialect changed its text. */
    writtenLength?: number;
}
/** Statements `start` to `end` (exclusive) of a program: the unit in which progress is recorded. */
export interface Block {
    /** A `discarded` transaction ends in the script's own ROLLBACK; a `bare` statement runs outside any. */
    kind: 'transaction' | 'discarded' | 'bare';
    start: number;
    end: number;
    /** Whether one of its statements may commit by itself, so that a failure can leave part of the work. */
    commitsInside?: boolean;
}
/** Whether a script keeps any change. If not, `rollback` is the last statement by which it rolls one back. */
export interface NetEffect {
    keeps: boolean;
    rollback?: Statement;
}
/** A script that has been split and checked. */
export interface Program {
    script: Script;
    statements: Statement[];
    blocks: Block[];
    /** Whether all of it can commit together with its ledger rows. */
    atomic: boolean;
    /** The isolation level that it asks for. A transaction has one. */
    isolation?: string;
    /** Text that can be used only once this script has committed, such as a new enum label. */
    usableAfterCommit?: string[];
    /** How it runs if it turns out to use such text itself. */
    fallback?: Program;
    /** For one that is not atomic: an atomic script with the same effect on a database that nobody else uses. */
    atomicForm?: () => Program;
    /** Whether it only defines objects, and so leaves no setting and no deferred check in its session. */
    onlyDefines?: boolean;
    /** Splits a statement's text into tokens, comments included. The default knows the common kinds of quotes. */
    tokensOf?: (sql: string) => string[];
    /** The default judges by the common keywords. */
    netEffect?: () => NetEffect;
    /** Set for a down-script that cannot run. It then has no statements. */
    problem?: Problem;
}
/** A line of a script that is replaced by the text of another file. */
export interface Include {
    /** The text that is replaced. */
    offset: number;
    length: number;
    path: string;
    /** Where the path is looked for first: beside the script, or in the project's folder. */
    from: 'script' | 'project';
}
/** The variables that a script's command-line client is started with. */
export interface ClientVariables {
    /** A value that is the same in every environment. */
    valueOf(name: string): string | undefined;
    isPlaceholder(name: string): boolean;
    /** The text that stands for a value until the script is transformed, between these quotes. */
    placeholder(name: string, quote: string): string;
    /** Throws if a script would grow too large. */
    refuseSize(characters: number, file: string): void;
}
/** For scripts that their own tool runs through the database's command-line client. */
export interface ClientSyntax {
    /** Prepares one file for `findIncludes`. */
    takeCommands(script: Script): Script;
    /** For a script with its includes. */
    fillVariables(script: Script, variables: ClientVariables): Script;
}
/** What reading a script needs to know of its dialect. */
export interface Syntax {
    /** Alone on a line, it ends the statement before it, and does nothing if that one has ended. */
    readonly terminator: string;
    /** In the order of the text. They are replaced when the file is read, so a compiler never sees one. */
    findIncludes(script: Script): Include[];
    readonly client?: ClientSyntax;
    readonly templates?: TemplateSyntax;
}
export type Compiler = (script: Script) => Program;
export declare function mayCommit(statement: Statement): boolean;
export declare function controlsTransaction({ role }: Statement): boolean;
/**
 * Decides how a script runs on a database whose DDL is transactional. It is atomic when it controls no
 * transaction, or when one `BEGIN ... COMMIT` holds everything except its settings. Otherwise it runs as written.
 */
export declare function arrange(script: Script, statements: Statement[], forced: boolean): Program;
/**
 * Decides how a script runs on a database whose DDL commits by itself. The data changes between two such
 * statements are one transaction, which also records the progress; a script with only data changes is atomic.
 * Blocks of code join that transaction, since a commit before one would empty temporary tables and release locks.
 */
export declare function arrangeAroundCommits(script: Script, statements: Statement[], forced: boolean): Program;
/** A test's work is rolled back, which a statement that commits would prevent. */
export declare function checkTest({ script, statements }: Program): void;
/** Checking, planning and storing all need a script's statements, so the result is cached. */
export declare function compileOnce(compile: Compiler): Compiler;
