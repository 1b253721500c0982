import type { Migration } from '../core/migration.js';
import { type FileEntry } from './files.js';
import { type Detection } from './layouts/detection.js';
import type { Layout } from './layouts/layout.js';
import { type LayoutReader } from './layouts/reader.js';
import type { DiscoveryInput } from './reading.js';
import { Variants } from './variants/variants.js';
/** The migrations as their layout gives them. */
export interface Scan {
    layout: Layout;
    migrations: Migration[];
    /** What the migrations folders hold, as the layout got it. */
    entries: readonly FileEntry[];
    variants?: Variants;
    tool?: Detection['tool'];
}
export declare function scanMigrations(reader: LayoutReader, input: DiscoveryInput): Promise<Scan>;
export declare function scanRepeatables(all: LayoutReader, input: DiscoveryInput, { layout, variants }: Scan): void;
