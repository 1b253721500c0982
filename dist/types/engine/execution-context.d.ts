import type { Move } from '../core/move.js';
import type { Query } from '../dialects/dialect.js';
import type { Database } from './database.js';
import type { FieldValue } from '../ledger/tables.js';
import type { LedgerWriter } from '../ledger/writer.js';
import type { Sender } from './operations.js';
import type { ProgressMonitor } from './progress-monitor.js';
/** Everything that is needed to run a move. */
export interface ExecutionContext {
    database: Database;
    writer: LedgerWriter;
    send: Sender;
    /** Placeholder to value. */
    secrets: ReadonlyMap<string, string>;
    monitor: ProgressMonitor;
    /** Called as each move begins. */
    onStart(move: Move): void;
}
export declare function historyOf(move: Move, writer: LedgerWriter, duration: FieldValue): Query;
