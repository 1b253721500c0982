import type { Migration } from '../../core/migration.js';
/** The tables of a history, as far as its text shows them, without their schemas. */
export interface TableUse {
    created: ReadonlySet<string>;
    /** Those that it alters or refers to before it creates them, if it ever does. */
    needed: ReadonlySet<string>;
}
export declare function tableUseOf(migrations: readonly Migration[]): TableUse;
