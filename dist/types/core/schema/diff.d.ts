import { type Attributes, type Schema, type SchemaObject } from './model.js';
export interface SchemaChange {
    change: 'added' | 'removed' | 'changed';
    kind: string;
    name: string;
    parent?: string;
    /** All attributes of an added or removed object; of a changed one, those that differ. */
    before: Attributes;
    after: Attributes;
}
export declare const COLUMN_ORDER = "column order";
export declare function changeOf(before: SchemaObject | undefined, after: SchemaObject | undefined): SchemaChange | null;
/** The tables whose remaining columns are in a different order. */
export declare function reorderedTables(before: Schema, after: Schema): SchemaChange[];
/** Sorted by table: its columns in their order, then its other objects. Column order is not compared. */
export declare function diffSchemas(before: Schema, after: Schema): SchemaChange[];
/** Leaves out the partitions' copies of an index or a constraint that was added or removed with them. */
export declare function withoutPartitionCopies(changes: readonly SchemaChange[]): SchemaChange[];
/** Leaves out the parts of tables that were added or removed whole. */
export declare function withoutImplied(changes: readonly SchemaChange[]): SchemaChange[];
/** Whether only column order, or the white space in a routine's body, differs. */
export declare function isCosmetic({ change, before, after }: SchemaChange): boolean;
