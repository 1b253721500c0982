import { type SmtError } from '../../core/errors.js';
import type { Migration, Script } from '../../core/migration.js';
import type { Compiler } from '../../core/program.js';
import type { FileEntry, Files } from '../files.js';
import type { ToolVariables } from '../tool-variables.js';
export type FolderContents = Pick<Migration, 'steps' | 'tests'>;
export interface LiquibaseSettings {
    /** The path of the root changelog, where the config names it. */
    changelog: string | undefined;
    contexts: readonly string[] | undefined;
    labelFilter: string | undefined;
    placeholders: Readonly<Record<string, string>>;
}
export type Report = (error: SmtError) => void;
/** For a file that was read without a problem before. */
export declare const throwFirst: Report;
/** What a layout uses to read its files. */
export interface LayoutReader {
    files: Files;
    /** The migrations folders. */
    folders: readonly string[];
    /** The dialect's name, such as `postgres`. */
    dialect: string;
    /** The dialect's. */
    terminator: string;
    compile: Compiler;
    liquibase: LiquibaseSettings;
    variables: ToolVariables;
    /** Whether `init-migration` stands for migrations that were removed. */
    hasRetired: boolean;
    isIgnored(path: string): boolean;
    /** A folder's entries, except the ignored ones. */
    list(folder: string): readonly FileEntry[];
    /** If the file cannot be read, that is reported and the script is empty, so that the reading goes on. */
    script(path: string): Script;
    /** The same for a down, and for a look at a file that may not run: see `Files.down`. */
    down(path: string): Script;
    warn(message: string): void;
    repeatable(name: string, script: Script): void;
    /** Reports a file that the layout does not use. Unless a script includes it, that is an error with this advice. */
    reportUnused(path: string, advice: string): void;
    /** The same as a warning, for a file that its own tool leaves out. The reason is such as "the plan does not list". */
    warnUnused(path: string, reason: string): void;
    /** Reports a file or a folder that is no migration that smt can run. The error offers the `ignore` line for it. */
    reportStray(path: string, message: string, advice: string): void;
    /** Adds an error to those with which the reading ends. */
    report: Report;
    /** Whether an error about the folder, or about a file in it, has been reported. */
    hasProblemIn(folder: string): boolean;
    /**
     * Runs one file's part of the reading. An error about a file is reported, and gives undefined. With `file`, an error
     * that names no file is about that one.
     */
    attempt<T>(read: () => T, file?: string): T | undefined;
}
export declare function isSql({ kind, name }: FileEntry): boolean;
export declare function isFolder({ kind }: FileEntry): boolean;
export declare function layoutError(files: Files, path: string, message: string, next: string): SmtError;
export declare function joined(parts: readonly FolderContents[]): FolderContents;
/** A file's name without its extension. */
export declare function stemOf({ name }: FileEntry): string;
export declare function refuseDepth(files: Files, folder: string, depth: number): void;
type Lister = Pick<LayoutReader, 'files' | 'list'>;
/** Visits the entries and all that is in their folders, in the order of their paths. */
export declare function walk(reader: Lister, entries: readonly FileEntry[], visit: (entry: FileEntry, depth: number) => void, depth?: number): void;
/** The files among the entries and in their folders. */
export declare function filesUnder(reader: Lister, entries: readonly FileEntry[]): FileEntry[];
export declare const ALMOST_SQL: RegExp;
/** A migration written in a programming language, or with a mistyped extension, must not just be left out. */
export declare function refuseNonSql(reader: LayoutReader, entries: readonly FileEntry[]): void;
/** The scripts, in sub-folders too, whose names start with a number. The others are reported as unused. */
export declare function numberedFiles(reader: LayoutReader, entries: readonly FileEntry[]): FileEntry[];
/** By the whole number that the name starts with; equal numbers are sorted by name. */
export declare function inNumberOrder<T extends {
    name: string;
}>(items: readonly T[]): T[];
export {};
