import type { Direction, Migration, Script } from '../core/migration.js';
import type { ClientVariables, Compiler, Syntax } from '../core/program.js';
import type { Files } from './files.js';
import { type ScriptPurpose } from '../core/stray-markers.js';
export type ScriptSyntax = Syntax & {
    name: string;
    compile: Compiler;
};
export interface ExpansionOptions {
    files: Files;
    /** The project's folder. */
    folder: string;
    separator: string | undefined;
    /** For the main database, or a named one. */
    syntaxOf(database: string | undefined): ScriptSyntax;
}
/** How a tool starts the database's command-line client, which then runs its scripts. */
export interface ClientRules {
    /** Where it starts. */
    folder: string;
    variablesFor(kind: Direction | 'test'): ClientVariables;
}
/** A migration as its layout gives it. */
export type WrittenMigration = Migration & {
    client?: ClientRules;
};
/** Makes scripts self-contained for hashing and storing: inserts includes, and turns separators into terminators. */
export declare class Expander {
    #private;
    private readonly options;
    /** The files that were included. */
    readonly included: Set<string>;
    constructor(options: ExpansionOptions);
    /** Throws about all of its scripts that cannot be expanded. */
    migration({ client, ...written }: WrittenMigration): Migration;
    /** One that is not a migration's. Those are checked only when they are about to run. */
    script(written: Script, kind: ScriptPurpose): Script;
}
