import { type FileEntry } from '../files.js';
import { type LayoutReader } from '../layouts/reader.js';
/** Which files of a project are for which database. Paths are absolute. */
export declare class Variants {
    #private;
    private readonly listAll;
    /** The files and folders for other databases, and the general ones that are replaced. */
    readonly leftOut: Set<string>;
    /** What a squash for this database stands in for. */
    readonly squashed: Set<string>;
    constructor(database: string, listAll: (folder: string) => readonly FileEntry[]);
    /** A folder as this database sees it. A chosen variant has the name that a general file would have. */
    list(folder: string): readonly FileEntry[];
    /** Leaves out what a squash among this database's own files names. */
    readSquashes({ files, down }: LayoutReader, entries: readonly FileEntry[]): void;
    /** What is skipped with nothing in its place: a variant that was forgotten, or a name that only looks like one. */
    get skipped(): string[];
    get isUsed(): boolean;
    isOwn(path: string): boolean;
    replacedBy(path: string): string[];
    /** Whether other databases may run this file too. */
    isShared(path: string): boolean;
    /** Where a script belongs that takes the place of this general one, for this database only. */
    ownPath(general: string): string;
}
