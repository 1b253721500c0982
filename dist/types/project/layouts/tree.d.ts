import type { FileEntry } from '../files.js';
import { type LayoutReader } from './reader.js';
/** What the migrations folders hold, at any depth. It is walked once, and only if that is needed. */
export declare class Tree {
    #private;
    private readonly reader;
    /** Those of the migrations folders themselves. */
    readonly entries: readonly FileEntry[];
    constructor(reader: LayoutReader, 
    /** Those of the migrations folders themselves. */
    entries: readonly FileEntry[]);
    /** In the order of their paths. */
    get files(): readonly FileEntry[];
    /** The files and folders of each depth, the highest first. */
    get levels(): readonly (readonly FileEntry[])[];
}
