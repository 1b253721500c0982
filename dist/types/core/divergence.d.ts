import type { ChainedMigration } from './chain.js';
import { type Edit } from './edits.js';
import { type Location, type Problem } from './errors.js';
import type { StoredMigration } from './ledger.js';
import type { Compiler } from './program.js';
/** Why a migration is reverted. */
export type RevertCause = 'edited'
/** Only its comments or white space were edited. That alone reverts nothing. */
 | 'reworded'
/** Its files are the same, and the environment transforms them differently. */
 | 'transformed' | 'removed'
/** It is now set to run on another database. */
 | 'moved'
/** Another migration now sorts before it. */
 | 'displaced'
/** It is unchanged, and comes after one that is reverted. */
 | 'follows'
/** It comes after the migration that the command is to stop at. */
 | 'requested' | 'unfinished';
export interface Explanation {
    cause: RevertCause;
    /** How the repository's ups differ from those that were applied. */
    edits: Edit[];
    /** For an edit: the line that accepts it without a revert. */
    declaration?: string;
}
/** `current` is the repository's migration of the same name. `first` is set where the two chains begin to differ. */
export declare function explain(stored: StoredMigration, current: ChainedMigration | undefined, first: boolean, compile: Compiler): Explanation;
export interface Divergence extends Explanation {
    /** The oldest first. */
    reverted: [StoredMigration, ...StoredMigration[]];
    /** The repository's migrations that were inserted before the first of them. */
    mergedBefore: ChainedMigration[];
    /** For each of them that is edited, where to add which line. */
    declarations: {
        location: Location;
        text: string;
    }[];
    /** The applied migration that sorts last. */
    newest: string | undefined;
}
/** Says why the repository and the database differ, and how to continue without reverting. */
export declare function describeDivergence(divergence: Divergence): Pick<Problem, 'message' | 'location' | 'diff' | 'next'>;
export declare function refuseDivergence(divergence: Divergence): Problem;
