import type { Problem } from '../core/errors.js';
import type { Script } from '../core/migration.js';
import type { LayoutName } from './layouts/layout.js';
import type { Scan } from './scan.js';
import type { ToolVariables } from './tool-variables.js';
export interface DiscoveredScripts extends Scan {
    repeatables: {
        name: string;
        script: Script;
    }[];
}
/** What could be read, and what could not. */
export interface Discovery extends DiscoveredScripts {
    problems: Problem[];
    /** The paths that `ignore` must name to resolve the problems that it can. */
    strays: string[];
    warnings: string[];
    /** Those of the warnings that are about scripts that smt runs, and the project's own tool would not. */
    cautions: string[];
    /** The paths that `ignore` must name to silence the cautions. A database may have them. */
    doubtful: string[];
    /** The layout for a new config. Undefined if that would only silence a warning. */
    layoutToName: LayoutName | undefined;
    /** Set if the layout is another than the detected one, which most of the files do not fit. */
    needsLayout?: boolean;
    variables: ToolVariables;
}
