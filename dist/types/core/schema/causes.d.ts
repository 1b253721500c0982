import type { SchemaChange } from './diff.js';
/** Changes that are reported as one. */
export interface DriftCause {
    /** The first represents all. */
    changes: SchemaChange[];
    /** Without it, the first change is described. */
    message?: string;
}
/** "table a", or "2 tables and 1 view (a, b and v)". */
export declare function describeObjects(objects: readonly Pick<SchemaChange, 'kind' | 'name'>[], schema: string | undefined): string;
/** Joins the causes that make the same small change to different tables, routines or types. */
export declare function joinAlike(causes: readonly DriftCause[], schema: string | undefined): DriftCause[];
