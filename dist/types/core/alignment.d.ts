import { type Acceptance } from './accepted-edits.js';
import { type ChainedMigration } from './chain.js';
import { type Edit } from './edits.js';
import { type LedgerEntry, type LedgerState, type StoredMigration } from './ledger.js';
import type { Compiler } from './program.js';
export declare const OUT_OF_ORDER_MODES: readonly ['refuse', 'apply'];
export type OutOfOrder = (typeof OUT_OF_ORDER_MODES)[number];
export interface AcceptedEdit {
    acceptance: Acceptance;
    edits: Edit[];
}
/** An entry as it is once the edits are accepted. Without `edit`, only its hashes change. */
export interface Restatement {
    migration: ChainedMigration;
    edit?: AcceptedEdit;
}
/** The repository's migrations, reordered and hashed again to match one database's ledger. */
export interface Alignment {
    /** In this order: those that the database keeps, as it ran them; those that it will get; the rest. */
    migrations: ChainedMigration[];
    /** How many of them it keeps, and how many it will have at the end. */
    common: number;
    reached: number;
    /** What must change in the ledger before anything runs. */
    restated: Restatement[];
    /** Whether applied migrations stay when a new one sorts before them. */
    ignoresOrder: boolean;
    /** The names of the entries that the repository has retired or squashed. */
    replaced?: ReadonlySet<string>;
}
export interface AlignmentInput {
    repository: readonly ChainedMigration[];
    /** Those of them that the database is to have. Default: all. */
    wanted?: readonly ChainedMigration[];
    ledger: LedgerState;
    outOfOrder: OutOfOrder;
    compile: Compiler;
    /** An entry with its scripts. It is asked for only where a hash differs. */
    read(entry: LedgerEntry): Promise<StoredMigration>;
    /** The name of a migration whose edit counts as declared. */
    accept?: string;
}
/** Puts the repository in the order of a ledger. It accepts renames, harmless and declared edits, and late merges. */
export declare function align(input: AlignmentInput): Promise<Alignment>;
/** The migrations that an empty database gets. A squash is then the first of the chain. */
export declare function forNewDatabase(repository: readonly ChainedMigration[]): ChainedMigration[];
/** Those of the pending migrations that sort before one that the database keeps. */
export declare function lateMerges(kept: readonly ChainedMigration[], pending: readonly ChainedMigration[]): ChainedMigration[];
