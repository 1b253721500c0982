export type Direction = 'up' | 'down';
export interface Script {
    /** Where the text came from, for messages. */
    file: string;
    /** The line of that file on which the text starts. */
    line: number;
    text: string;
    /** Set where the layout, rather than the text, keeps the script out of a transaction. */
    noTransaction?: boolean;
    /** One of the environment's secondary databases. Default: the main one. */
    database?: string;
    /** On an up: where a new down for it is written, if only the layout's reader can know that. */
    downFile?: string;
    /** With `downFile`: which of that file's Liquibase changesets it is, from 0. */
    changeset?: number;
    /** Where files were included: from line `at` of the text on, counted from 0, it is `file` from `line` on. */
    origins?: {
        at: number;
        file: string;
        line: number;
    }[];
}
export interface Step {
    up: Script;
    /** Null makes the migration irreversible; an empty script is a deliberate no-op. */
    down: Script | null;
}
export interface Migration {
    name: string;
    steps: Step[];
    tests: Script[];
    /** The database that all its scripts name. */
    database?: string;
    /** What identifies it in its own tool's history table, besides its name. */
    toolKey?: string;
}
export declare function upsOf(steps: readonly Step[]): Script[];
export declare function scriptsOf(steps: readonly Step[]): Script[];
export declare function filesOf(scripts: readonly Script[]): string[];
/** Removes the differences that editors and operating systems make to the same file. */
export declare function normalise(text: string): string;
/** How many migrations there are up to and including the named one. */
export declare function countThrough(migrations: readonly {
    name: string;
    squashes?: number;
}[], name: string, where: string): number;
