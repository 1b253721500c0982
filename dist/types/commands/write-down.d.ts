import type { RowsVerdict } from '../core/rows.js';
import { type CommonOptions } from '../engine/context.js';
import type { FlagsOf } from '../project/settings.js';
export interface WriteDownOptions extends CommonOptions, FlagsOf<'write-down'> {
    /** The migration, unless `all` is set. */
    name?: string;
}
export interface WrittenDown {
    name: string;
    /** Whether the down was written, or would be without `dryRun`. */
    written: boolean;
    /** Whether it takes the place of a down that somebody wrote. */
    replaces: boolean;
    /** Why it was not written. */
    reason: string | null;
    /** One for each step. Of a down that was not written, they are a draft that is not proved. */
    scripts: {
        file: string;
        sql: string;
    }[];
    rows: RowsVerdict;
    /** What the comment at the top says. */
    notes: string[];
}
export interface WriteDownResult {
    /** What they were proved on. */
    engine: string | null;
    dryRun: boolean;
    migrations: WrittenDown[];
}
/** Derives downs on a scratch database, and writes those that it proves. It needs no target. */
export declare function writeDown(options: WriteDownOptions): Promise<WriteDownResult>;
