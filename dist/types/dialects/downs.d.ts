import type { Program } from '../core/program.js';
/** A down that is not proved yet. */
export interface DerivedDown {
    /** Without their terminators. */
    statements: string[];
    /** What it cannot bring back, a sentence each. */
    notes: string[];
    /** The tables and columns that those notes are about. */
    namedInNotes: string[];
    /** Set if it would destroy data that the up has kept: a clause that says which. */
    loses?: string;
}
/** No down can be derived. The message is a clause that says why. */
export declare class NotDerived extends Error {
}
/** Derives downs on a scratch database. */
export interface DownWriter {
    /**
     * Within an attempt of `ScratchRows`, calls `runUp`, and gives the downs that may undo it, the best first.
     * It leaves the database as the up left it.
     */
    derive(up: Program, runUp: () => Promise<void>): Promise<DerivedDown[]>;
}
