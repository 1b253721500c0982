import type { Files } from '../files.js';
/** `likely`: named or laid out as migrations are. `unlikely`: kept with tests or examples, or for another database. */
export declare const RANKS: readonly ['likely', 'possible', 'unlikely'];
/** Folders that may be a history, judged by names alone. */
export interface Candidate {
    folders: string[];
    rank: (typeof RANKS)[number];
    /** The names of the scripts in them. */
    scripts: string[];
    /** Liquibase's root changelog, where the folder alone may not show it. */
    changelog?: string;
    /** Set for the project's own folder, where the history would take every script in the project. */
    isDoubtful?: boolean;
}
export interface SearchResult {
    /** The best first. */
    candidates: Candidate[];
    /** Folders whose migrations are programs. */
    inCode: string[];
    /** Folders with Flyway's Java migrations, which share their versions with SQL files elsewhere. */
    inJava: string[];
}
/** Looks for migrations in and below a folder. */
export declare function searchMigrations(files: Files, root: string, database: string): SearchResult;
