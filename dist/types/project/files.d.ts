import type { Script } from '../core/migration.js';
export interface FileEntry {
    name: string;
    path: string;
    kind: 'file' | 'folder';
    /** Set where it is neither, as with a link that leads nowhere. It counts as a file that cannot be read. */
    isBroken?: boolean;
}
export interface FileOptions {
    /** Paths are shown relative to this folder. */
    root: string;
    /** Refuses to read anything outside this folder. */
    confinedTo?: string;
    /** The code page of files that are not Unicode. */
    encoding?: string;
}
export declare function byName(a: FileEntry, b: FileEntry): number;
/** All reading of a project's files. It is synchronous, which for many small files is several times faster. */
export declare class Files {
    #private;
    private readonly options;
    constructor(options: FileOptions);
    withEncoding(encoding: string | undefined): Files;
    get isConfined(): boolean;
    label(path: string): string;
    /** The opposite of `label`. */
    pathOf(label: string): string;
    kind(path: string): FileEntry['kind'] | null;
    /** Sorted by name. Links are followed, and junk files are left out. */
    list(folder: string): readonly FileEntry[];
    text(path: string, maxBytes?: number): string;
    /** A down that cannot be decoded becomes a script that fails to compile, which stops only a plan that runs it. */
    down(path: string): Script;
    script(path: string): Script;
}
