import type { Migration, Step } from '../../core/migration.js';
import type { FileEntry, Files } from '../files.js';
import type { LayoutReader } from './reader.js';
export declare const LAYOUT_NAMES: readonly ['folders', 'diesel', 'prisma', 'flyway', 'golang-migrate', 'sqlx', 'dbmate', 'goose', 'drizzle', 'play', 'sqitch', 'liquibase', 'node-pg-migrate', 'supabase', 'hasura', 'atlas', 'plain'];
export type LayoutName = (typeof LAYOUT_NAMES)[number];
/** The migrations folder as it is. It need not exist yet. */
export interface MigrationsFolder {
    files: Files;
    folder: string;
    migrations: readonly Migration[];
    /** Liquibase's root changelog, if the config names it. */
    changelog?: string;
}
/** A tool's own list of its migrations, with the text that replaces the file's or is appended to it. */
export interface IndexChange {
    path: string;
    text: string;
    append?: boolean;
}
/** A new migration's name, and its files by their paths from the migrations folder. */
export interface NewFiles {
    name: string;
    files: Record<string, string>;
    index?: IndexChange;
}
/** What a squash changes beside the scripts. */
export interface SquashChanges {
    removed: string[];
    /** Files that stay in the folder of a replaced migration. */
    kept?: string[];
    index?: IndexChange;
    /** In place of the layout's, where that depends on the project. */
    upName?: string;
}
/** How a down is written, where that differs from a plain file that is named as the project's other downs are. */
export interface DownForm {
    /** Where the down of the up at this path belongs. */
    path?(up: string): string | undefined;
    /** The same statement in a spelling that the tool can split. */
    statement?(sql: string): string;
    /** The statements with what the tool needs around them. */
    body?(statements: readonly string[], noTransaction: boolean): readonly string[];
    /** The down with the tool's marks. */
    text?(step: Step, sql: string, noTransaction: boolean): string;
    /** Set if a down is in the file of its up. Gives that file with this down in it. */
    edit?(files: Files, step: Step, path: string, text: string): Uint8Array;
    /** The line of the script's `settingsFile` that keeps it out of a transaction. */
    noTransactionSetting?: string;
    /** Whether the up's setting for transactions is the down's too. */
    followsUp?: boolean;
    /** Whether the tool demands one, so that an empty down is how a migration has none. */
    isRequired?: boolean;
}
/** Which ups a tool runs, where smt takes more. */
export interface ToolRule {
    tool: string;
    /** By the path from the migrations folder. */
    runs(path: string): boolean;
    /** The same, for a message. */
    form: string;
    /** Whether the tool has a list in this folder, and runs what that names in any form. */
    hasIndex?(files: Files, folder: string): boolean;
}
export type Scaffold = (version: string, words: string) => NewFiles;
/** How one tool keeps its migrations. */
export interface Layout {
    name: LayoutName;
    /**
     * Whether it leaves out what its tool does. Then it has no variants, and a first `apply` beside the tool's table is
     * refused. In the other layouts names alone say what runs, and workflows may rely on that `apply`.
     */
    isStrict?: boolean;
    /** Whether a history cannot be spread over several folders. */
    hasOneFolder?: boolean;
    /** Whether `${name}` must have a value. */
    hasPlaceholders?: boolean;
    /** Whether it says itself what repeats, and may use a folder `repeatable` for that. */
    listsRepeatables?: boolean;
    /** The name of the up, if each migration is a folder. */
    upName?: string;
    toolRule?: ToolRule;
    /** The file in which a script may have settings. */
    settingsFile?(script: string): string;
    /** `entries` are those of the migrations folder. Gives the migrations in that tool's order. */
    read(reader: LayoutReader, entries: readonly FileEntry[], folder: string): Migration[];
    /** A new migration. The version sorts after the last one. */
    scaffold?: Scaffold;
    /** In place of `scaffold`, for a tool that has its own way to number or list its migrations. */
    create?(place: MigrationsFolder, words: string, now: Date): NewFiles;
    /** The `old` migrations become one with the name of the last. Throws if the layout cannot have that. */
    squash?(place: MigrationsFolder, old: readonly Migration[]): SquashChanges;
    /** A squash's file, with the tool's marks. */
    squashText?(sql: string, noTransaction: boolean): string;
    /** A file that is written into the folder of a squash. */
    squashSettings?(noTransaction: boolean): {
        name: string;
        text: string;
    };
    downs?: DownForm;
}
export declare const UP_TEMPLATE = "-- The change.\n";
export declare const DOWN_TEMPLATE = "-- How to undo it. Left empty, a rollback does nothing; left out, it is refused.\n";
