import type { BuildResult } from './build.js';
/** A column whose values are not the same each time that the migrations run. */
export interface VolatileColumn {
    table: string;
    column: string;
    holds: 'times' | 'UUIDs' | 'other';
}
/** Compares two builds of the same migrations. Today's date is the same in both, and counts too. */
export declare function volatileColumns(one: BuildResult, other: BuildResult): VolatileColumn[];
/** Names what differs, and shows no value. */
export declare function differencesBetween(old: BuildResult, squashed: BuildResult, ignored: readonly VolatileColumn[]): string[];
