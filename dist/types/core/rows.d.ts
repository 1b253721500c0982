import type { Location } from './errors.js';
/** What an up and then its down do to rows. */
export type RowsVerdict = 'kept' | 'lost' | 'fails' | 'untested';
/** Made up by smt, or those of the `scratch-template`. */
export type RowSource = 'generated' | 'copy';
/** Something that a table's rows may have, and on which a statement may fail. */
export interface RowCondition {
    kind: 'any' | 'null' | 'duplicate' | 'orphan' | 'check' | 'cast' | 'size' | 'pending' | 'value';
    table: string;
    columns: string[];
    /** A clause such as "users.phone has a NULL". It never has a value of the target or of a copy. */
    text: string;
}
/** Rows that are not as they were before the up, once the down has run. */
export interface RowLoss {
    table: string;
    /** Empty where whole rows are gone or were added. */
    columns: string[];
    /** How many; null where a checksum cannot tell. */
    rows: number | null;
    kind: 'removed' | 'added' | 'changed';
    /** `up` if the up destroys or changes them and the down does not restore them. */
    by: 'up' | 'down';
    /** Whether the statement that does it has `-- smt: allow RULE`. */
    allowed: boolean;
}
/** What a down does to rows that only the new schema allows. */
export interface LaterRowsFinding {
    effect: 'fails' | 'changes';
    /** "fails once users.email is longer than 100" */
    finding: string;
    /** "the rollback fails once users.email is longer than 100" */
    message: string;
    location?: Location;
}
export interface RowsProof {
    rows: RowsVerdict;
    /** Null if there were no rows. */
    rowSource: RowSource | null;
    /** Why it is not `kept`, a clause each: what fails, and then each of `lostRows`, as "the rollback loses users.phone in 4 rows". */
    rowFindings: string[];
    lostRows: RowLoss[];
    laterRows: LaterRowsFinding[];
}
export declare function untested(reason: string): RowsProof;
export declare function listColumns({ table, columns }: Pick<RowLoss, 'table' | 'columns'>): string;
/** `noun` is what a counted row is called. */
export declare function describeLoss(loss: RowLoss, noun?: string): string;
