import type { Statement } from '../core/program.js';
export interface Query {
    text: string;
    values?: (string | number | null)[];
}
/** Every value comes back as text. */
export type Row = (string | null)[];
export type Operation = {
    kind: 'begin';
    isolation?: string;
}
/**
 * A `deferred` commit need not wait for the disk: a later commit of this run waits, which makes both durable.
 * `onDone` is only set for a session that `reportsCommits`.
 */
 | {
    kind: 'commit';
    deferred?: boolean;
    onDone?(): void;
} | {
    kind: 'rollback';
}
/** `sql` is the statement's text with its secrets filled in; `data` likewise. */
 | {
    kind: 'statement';
    statement: Statement;
    sql: string;
    data?: string;
}
/** Within a transaction, `mark` sets a savepoint and `undo` rolls back to it. */
 | {
    kind: 'mark' | 'undo';
}
/** Runs the checks that the open transaction has deferred so far. */
 | {
    kind: 'settle';
}
/** Runs in the open transaction as the user who connected, whatever a script did to the session. */
 | {
    kind: 'ledger';
    queries: Query[];
}
/** Drops the session state that scripts left, and keeps the migration lock. */
 | {
    kind: 'reset';
};
export type StatementOperation = Extract<Operation, {
    kind: 'statement';
}>;
/** An error that the server reported for a statement. */
export interface ServerError {
    message: string;
    code?: string;
    /** Where in the statement's SQL. */
    offset?: number;
    /** The line of the statement's `data` that was refused, counted from 1. */
    dataLine?: number;
    /** Further lines, such as the server's detail and hint. */
    notes: string[];
    /** What the statement named and the server did not find; for a `row`, the table that lacks it. */
    missing?: {
        kind: 'object' | 'column' | 'row';
        name: string;
    };
    /** The table whose row broke a constraint, and the column or constraint. */
    violated?: {
        schema: string;
        table: string;
        column?: string;
        constraint?: string;
    };
    /** Set if another object, such as a view, depends on what the statement drops or changes. */
    hasDependents?: boolean;
    /** What to do about this kind of error. */
    advice?: string;
    /** Set where the server rejected the statement before it ran any of it, as it does for a syntax error. */
    notStarted?: boolean;
    /** `unavailable` is something that this server lacks and another may have, such as an extension. */
    kind: 'error' | 'lock-timeout' | 'denied' | 'unavailable' | 'needs-commit' | 'connection-lost';
}
export declare class OperationError extends Error {
    readonly server: ServerError;
    readonly operation?: Operation | undefined;
    constructor(server: ServerError, operation?: Operation | undefined);
}
