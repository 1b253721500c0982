import type { Location } from './errors.js';
import type { Direction } from './migration.js';
import type { RowCondition } from './rows.js';
import { type TableSize } from './table-size.js';
export type BlockedAccess = 'reads and writes' | 'writes';
/** What a statement does to a table that exists already. */
export interface Finding {
    rule: Rule;
    table: string;
    /** The column, or whatever else the rule's sentence names. */
    subject?: string;
    /** What is blocked while the statement runs. */
    blocks?: BlockedAccess;
    /** The rows on which the statement was seen to fail. */
    failsIf?: RowCondition;
    /** Set if the plan itself removes the rows on which it would fail. */
    cannotFail?: boolean;
    /** Set where it only happens on some rows: a clause that starts with "if". */
    when?: string;
    /** Advice for this statement, in place of the rule's. */
    advice?: string;
    fix?: string[];
}
/** A table on which the application is blocked. */
export interface TableLock {
    table: string;
    blocks: BlockedAccess;
    /** Whether nothing scans or writes in bulk, on any table, while the lock is held. */
    brief: boolean;
}
export interface Hazard extends Partial<Pick<TableSize, 'rows' | 'bytes'>> {
    rule: Rule;
    table: string;
    message: string;
    /** The safe way to do it. */
    advice: string;
    /** The advice as SQL: migrations that replace the statement, in order. */
    fix?: string[];
    migration: string;
    /** In a report's own list, `down` is a stored down that the plan runs. */
    direction: Direction;
    location: Location;
    losesData: boolean;
    /** Whether its statement has `-- smt: allow RULE`. */
    allowed: boolean;
    failsIf?: RowCondition;
}
declare const RULE_TEXTS: {
    'drop-table': {
        losesData: true;
        does: (table: string) => string;
        advice: string;
    };
    'drop-column': {
        losesData: true;
        does: (table: string, column: string) => string;
        advice: string;
    };
    truncate: {
        losesData: true;
        does: (table: string) => string;
        advice: string;
    };
    'delete-without-where': {
        losesData: true;
        does: (table: string) => string;
        advice: string;
    };
    'update-without-where': {
        losesData: true;
        does: (table: string) => string;
        advice: string;
    };
    'narrow-type': {
        losesData: true;
        does: (table: string, change: string) => string;
        risk: string;
        advice: string;
    };
    rename: {
        does: (table: string, change: string) => string;
        risk: string;
        advice: string;
    };
    rewrite: {
        does: (table: string) => string;
        advice: string;
    };
    'blocking-refresh': {
        does: (view: string) => string;
    };
    'blocking-index': {
        does: (table: string, index: string) => string;
    };
    'blocking-scan': {
        does: (table: string) => string;
        advice: string;
    };
    'long-lock': {
        does: (table: string, others: string) => string;
        advice: string;
    };
    backfill: {
        does: (table: string, verb: string) => string;
        risk: string;
        advice: string;
    };
    'lock-table': {
        does: (table: string) => string;
        advice: string;
    };
    'required-column': {
        does: (table: string, column: string) => string;
        risk: string;
        advice: string;
    };
    'not-null': {
        does: (table: string, column: string) => string;
        risk: string;
    };
    check: {
        does: (table: string, name: string) => string;
        risk: string;
    };
    'foreign-key': {
        does: (table: string, name: string) => string;
        risk: string;
    };
    unique: {
        does: (table: string, name: string) => string;
        risk: string;
    };
    'fails-on-rows': {
        does: (_table: string, condition: string) => string;
        advice: string;
    };
    'row-security': {
        does: (table: string, role: string) => string;
        risk: string;
        advice: string;
    };
    'invalid-index': {
        does: (table: string, state: string) => string;
        advice: string;
    };
    'order-matters': {
        does: (_table: string, effect: string) => string;
        advice: string;
    };
    'edit-matters': {
        does: (_table: string, effect: string) => string;
        advice: string;
    };
    'squash-differs': {
        does: (_table: string, effect: string) => string;
        advice: string;
    };
};
export type Rule = keyof typeof RULE_TEXTS;
export declare const RULES: Rule[];
export declare function explainFinding(finding: Finding, size: TableSize | undefined): Pick<Hazard, 'message' | 'advice' | 'losesData'>;
export {};
