import type { Restatement } from '../core/alignment.js';
import type { ChainedMigration } from '../core/chain.js';
import type { EntryState, HistoryAction, Hold, LedgerState, Provenance } from '../core/ledger.js';
import type { RepeatMove } from '../core/move.js';
import type { LedgerSql, Query } from '../dialects/dialect.js';
import { type FieldValue } from './tables.js';
export interface NewEvent {
    action: HistoryAction;
    name: string;
    hash?: string;
    detail?: string;
    duration?: FieldValue;
}
/** Builds the queries that change the ledger. The caller decides in which transaction they run. */
export declare class LedgerWriter {
    #private;
    private readonly sql;
    readonly provenance: Provenance;
    private readonly placeholders;
    readonly runId: `${string}-${string}-${string}-${string}-${string}`;
    constructor(sql: LedgerSql, provenance: Provenance, placeholders: readonly string[]);
    create(): Promise<Query[]>;
    setValue(name: string, content: string | null): Query[];
    setHolds(holds: readonly Hold[]): Query[];
    /** Writes nothing if they are the ledger's already. */
    setPlaces(places: LedgerState['places'], stored: LedgerState['places']): Query[];
    add(migration: ChainedMigration, state: EntryState, duration: FieldValue): Query[];
    /** Without its scripts, which only a scratch database can do without. */
    addEntry(migration: ChainedMigration, state: EntryState, duration: FieldValue): Query;
    /** Replaces an entry's name, hashes and scripts, and keeps who applied it and when. */
    restate(migration: ChainedMigration): Query[];
    /** An edit changes the hashes of all the entries after it. */
    rechain({ migration, edit }: Restatement): Query[];
    setState(position: number, state: EntryState, duration?: number): Query;
    remove(position: number): Query[];
    /** Records that a repeatable script is about to run, so the state of its objects is not known. */
    markRepeatableUnknown(name: string, position: number): Query;
    repeat({ name, position, kept, action, migration, parts }: RepeatMove): Query[];
    event({ action, name, hash, detail, duration }: NewEvent): Query;
}
