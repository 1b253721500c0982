import { type ChainedMigration, type Transformation } from '../core/chain.js';
import { type Script } from '../core/migration.js';
import { type Repeatable } from '../core/repeatables.js';
import type { DiscoveredScripts } from './discovered.js';
import { type ScriptSyntax } from './expansion.js';
import type { Layout } from './layouts/layout.js';
import type { Project } from './project.js';
import type { AssumedSettings, FoundHistory, Survey } from './search/survey.js';
import type { Variants } from './variants/variants.js';
export interface ProjectScripts {
    layout: Layout;
    migrations: ChainedMigration[];
    repeatables: Repeatable[];
}
/** A project's scripts. Nothing is read until it is asked for, so a rollback works with the files gone. */
export declare class Repository {
    #private;
    private readonly project;
    private readonly syntaxOf;
    private readonly warn;
    constructor(project: Pick<Project, 'cwd' | 'files' | 'config' | 'settings' | 'source' | 'environment' | 'variables'>, syntaxOf: (database: string | undefined) => ScriptSyntax, warn: (message: string) => void);
    transformation(): Promise<Transformation>;
    /** What these folders give, with all that `list` would fail on, and the settings that they need. */
    inspect(folders: string[], assumed?: AssumedSettings): Promise<FoundHistory>;
    /** The histories in and below the project's folder. */
    survey(): Promise<Survey>;
    /** As the files have them. There may be none. */
    find(): Promise<DiscoveredScripts>;
    /** Which files were chosen for the dialect, once they are read. */
    get variants(): Variants | undefined;
    layout(): Promise<Layout>;
    /** Untransformed, and so the same in every environment. */
    sources(): Promise<ProjectScripts>;
    /** Transformed for the environment. */
    scripts(): Promise<ProjectScripts>;
    /** A one-off script, expanded and transformed like an up. */
    script(path: string): Promise<Script>;
}
