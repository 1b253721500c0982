import type { ChainedMigration } from '../core/chain.js';
import type { Location, Problem } from '../core/errors.js';
import type { RowsProof } from '../core/rows.js';
import type { Schema } from '../core/schema/model.js';
import type { MoveFailure } from '../engine/recovery.js';
import { type DownRisks } from './down-hazards.js';
import type { Scratch } from './scratch.js';
export type DownVerdict = 'restores' | 'cosmetic' | 'differs' | 'fails' | 'missing';
/** What a down does to the schema, on empty tables. */
export interface SchemaProof extends Partial<DownRisks> {
    name: string;
    down: DownVerdict;
    /** Exactly what is wrong: each difference in the schema, or the error. */
    findings: string[];
    /** Data from before the up that the down destroys, though the schema may not show it. */
    losses: string[];
    /** The failing statement, else the down-script, else the up that lacks one. */
    location: Location;
    /** The excerpt of a failing statement. */
    detail?: string;
    /** What to do about the failure, where that is not to fix the script, as for a missing right. */
    advice?: string;
}
export interface DownProof extends SchemaProof, RowsProof {
}
/** A down that fails on empty tables keeps no row, whatever it touches. */
export declare function withRowsProof(proof: SchemaProof, rows: RowsProof): DownProof;
export declare function describeMoveFailure({ server, problem }: MoveFailure): string;
/** Whether `proveDown` leaves the scratch database as it was, except for its sequences. */
export declare function isProvedWithoutTrace({ runtime: { compile } }: Scratch, migration: ChainedMigration): boolean;
/**
 * Proves the down of the migration that the scratch ran last: down, compare with the schema before, up again.
 * If possible, this runs in a transaction that is rolled back, so that a bad down changes nothing. Otherwise
 * the result says whether the scratch database must be rebuilt before it is used again.
 */
export declare function proveDown(scratch: Scratch, migration: ChainedMigration, before: Schema, after: Schema): Promise<{
    proof: SchemaProof;
    needsRebuild?(): Promise<boolean>;
}>;
export interface ProofSequence {
    /** Takes the scratch database back to where the sequence began. */
    reset(): Promise<void>;
    migrations: readonly ChainedMigration[];
    /** Runs one up; a problem ends the sequence. */
    up(migration: ChainedMigration): Promise<Problem | null>;
    /** Runs what follows a migration once its down is proved. */
    after?(migration: ChainedMigration): Promise<void>;
    /** Default: all. */
    proves?(migration: ChainedMigration): boolean;
    onProof(proof: DownProof): void;
    /** Whether the scratch is needed afterwards. */
    keep: boolean;
    /** For a whole history: see `proveRows`. */
    quick?: boolean;
    /** Set if the migrations are deployed together: the schema before them. */
    start?: Schema;
}
/** Applies migrations one after the other, and proves the down of each. */
export declare function applyAndProve(scratch: Scratch, { reset, migrations, up, after, proves, onProof, keep, quick, start }: ProofSequence): Promise<Problem | null>;
/** An `up` for migrations that are not yet known to work. */
export declare function runUpOn(scratch: Scratch): ProofSequence['up'];
