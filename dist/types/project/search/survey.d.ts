import { type ConfigValues } from '../../core/config-lines.js';
import { SmtError, type Problem } from '../../core/errors.js';
import { type TemplateSyntax } from '../../core/template-marks.js';
import type { Discovery } from '../discovered.js';
import type { LayoutName } from '../layouts/layout.js';
import type { Project } from '../project.js';
import { type Candidate } from './candidates.js';
import { type TableUse } from './table-use.js';
type Place = Pick<Project, 'config' | 'settings' | 'source' | 'files'>;
/** Settings that a config is about to get. The path is absolute. */
export interface AssumedSettings {
    layout?: LayoutName;
    changelog?: string;
}
export type ReadFolders = (folders: string[], assumed?: AssumedSettings) => Promise<Discovery & {
    templates?: TemplateSyntax;
}>;
/** What reading some folders gave. */
export interface FoundHistory {
    folders: string[];
    /** Undefined if they cannot be read at all. */
    layout: LayoutName | undefined;
    /** The layout for a new config, if it is to have one. */
    layoutToName?: LayoutName;
    /** Liquibase's root changelog, if the config must name it. */
    changelog?: string;
    names: string[];
    /** The files of its ups. */
    upFiles: string[];
    problem: Problem | undefined;
    /** The settings that it needs, other than `migrations`. */
    needs: ConfigValues;
    /** What the user must know before they rely on it. */
    notes: string[];
    /** Those of reading it. */
    warnings: string[];
    tables?(): TableUse;
}
type RankedHistory = FoundHistory & Pick<Candidate, 'rank'>;
export interface Survey {
    /** The best ones, the best first. */
    histories: RankedHistory[];
    /** How many more there are. */
    others: number;
    inCode: string[];
}
export declare const FROM_DUMP = "smt runs only SQL. To move over, make the output of `pg_dump --schema-only` the first migration, and record it with `smt baseline --to NAME`.";
export declare function readHistory(project: Place, folders: string[], read: ReadFolders, assumed?: AssumedSettings): Promise<FoundHistory>;
/** Finds the histories in and below the project's folder, and reads the best of them. */
export declare function survey(project: Place, database: string, read: ReadFolders): Promise<Survey>;
export declare function listHistories(project: Pick<Project, 'files'>, { histories, others }: Survey): string;
/** What is to be said of the values and the files that a history's lines name. */
export declare function adviceOnNeeds({ needs }: FoundHistory): string[];
/** Says where the migrations are instead, with the lines that make smt read them. Undefined if none were found. */
export declare function pointElsewhere(project: Place, message: string, found: Survey): SmtError | undefined;
export {};
