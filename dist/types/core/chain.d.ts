import { type Direction, type Migration, type Step } from './migration.js';
export interface Hashes {
    /** The hash of the previous migration's hash and this migration's transformed ups. */
    hash: string;
    /** The same chain before transformations, and so equal across environments. */
    sourceHash: string;
    /** The hash of this migration's downs only. It shows a changed down without reading the stored one. */
    downsHash: string;
}
/** Where a migration stands in the repository's chain. After a late merge or a squash, that differs from the ledger's. */
export interface Place {
    position: number;
    sourceHash: string;
    /** For a squash: how many migrations it stands for. */
    size?: number;
    /** For a ledger that ends with this entry: the migration up to which it has the whole of the repository's chain. */
    release?: {
        position: number;
        sourceHash: string;
    };
}
/** A migration after transformation, in its place in the chain. */
export interface ChainedMigration extends Migration, Hashes {
    /** Counted from 1. */
    position: number;
    /** Its steps before transformation, where they are known. */
    sources?: readonly Step[];
    /** Set on a squash: how many migrations it replaces. It has the source hash of the last of them. */
    squashes?: number;
    /** Set once it is put in a ledger's order, if it has another place in the repository. */
    place?: Place;
}
export type Transformation = (text: string, direction: Direction, file: string) => string;
/** Each part is prefixed with its length, so that no two lists of parts give the same bytes. */
export declare function digest(parts: Iterable<string>): string;
export declare function shortHash(hash: string, digits?: number): string;
/** A script runs the same with and without its last semicolon. */
export declare function hashable(text: string): string;
export declare function chainHash(predecessor: string, steps: readonly Step[]): string;
export declare function hashDowns(steps: readonly Step[]): string;
export declare function chain(migrations: readonly Migration[], transform: Transformation, after?: ChainedMigration): ChainedMigration[];
