import { type Problem } from '../core/errors.js';
import type { Script } from '../core/migration.js';
import type { Expander, ScriptSyntax } from './expansion.js';
import type { Files } from './files.js';
import type { LayoutName } from './layouts/layout.js';
import { type LayoutReader } from './layouts/reader.js';
import { type MigrationSource } from './source.js';
import type { ToolVariables } from './tool-variables.js';
export interface DiscoveryInput {
    files: Files;
    source: MigrationSource;
    /** The project's folder. */
    base: string;
    layout: LayoutName | undefined;
    ignore: readonly string[];
    /** The database whose variants are read, if any are. */
    variant: string | undefined;
    /** The folder of the repeatable scripts, where the config names one. */
    repeatable: string | undefined;
    liquibase: LayoutReader['liquibase'];
    variables: ToolVariables;
    hasRetired: boolean;
    expander: Expander;
    syntax: ScriptSyntax;
}
/** One reading of a project's files: the reader that a layout gets, and all that is reported to it. */
export declare class Reading {
    #private;
    private readonly input;
    private readonly hidden;
    readonly reader: LayoutReader;
    /** By their paths. */
    readonly strays: Map<string, Problem>;
    readonly warnings: string[];
    readonly repeatables: {
        name: string;
        script: Script;
    }[];
    /** `hidden` are the strays of earlier readings, which this one takes as ignored. */
    constructor(input: DiscoveryInput, hidden: ReadonlyMap<string, Problem>);
    get errors(): Problem[];
    /** Reports the files that the layout did not use, now that it is known which of them are included. */
    reportUnused(): void;
}
