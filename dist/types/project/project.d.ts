import type { Script } from '../core/migration.js';
import type { Target, Variables } from '../core/target.js';
import type { BuiltMigration } from './built.js';
import { type Config } from './config.js';
import { Files } from './files.js';
import { type Options, type Settings } from './settings.js';
import { type MigrationSource } from './source.js';
/** Where a project is, and the settings that override its config file. */
export interface ProjectOptions extends Partial<Settings>, Options<'config' | 'dir' | 'env'> {
    /** The folder that paths are relative to. Default: the process's directory. */
    cwd?: string;
    /** Migrations that are built in code, in their order, in place of any files. */
    migrations?: BuiltMigration[];
    /** Overrides the password in the URL. */
    password?: string;
    /** The environment variables. Default: the process's. */
    variables?: Variables;
    /** When set, paths are shown relative to this folder, and nothing outside it is read. */
    workspace?: string;
    /** The repository's folder, where that is below the workspace. Paths are then shown relative to it. */
    root?: string;
}
/** A config, with one environment chosen and the overrides applied. */
export declare class Project {
    readonly cwd: string;
    readonly config: Config;
    private readonly options;
    /** For one of several tenants: the pattern that matched it. */
    readonly tenantOf?: string | undefined;
    /** The other tenants that it stands for. */
    readonly alike: readonly string[];
    readonly environment: string | null;
    readonly settings: Settings;
    readonly source: MigrationSource;
    /** False where the migrations are looked for in the default folder. */
    readonly namesSource: boolean;
    readonly files: Files;
    readonly variables: Variables;
    private constructor();
    static open(options: ProjectOptions): Promise<Project>;
    /** The same project in another environment. The options for this environment's database are not passed on. */
    inEnvironment(env: string | undefined, url?: string): Project;
    /** For reading the files as another environment does, with the same options. */
    asReadIn(env: string): Project;
    /** Migrations need some environment's values to run, even on a scratch database. Without `env`, that is the first. */
    inSomeEnvironment(): Project;
    /** The project as one of its tenants has it. */
    inTenant(schema: string, alike?: readonly string[]): Project;
    /** Each environment after the one that it is promoted from, and otherwise as the config has them. */
    environmentsInOrder(): string[];
    /** DATABASE_URL does not count: it belongs to whichever environment is being deployed. */
    hasOwnUrl(): boolean;
    /** The target's URL. An unset variable in the config's URL is an error, and no other URL is used instead. */
    url(): string | undefined;
    /** For commands that work without a target. */
    optionalUrl(): string | undefined;
    /** False only if there is no URL. If no environment is chosen yet, `target` reports that. */
    hasTarget(): boolean;
    target(): Target;
    /** If a variable in the URL is not set, as on a fork, the rehearsal uses the embedded database. */
    scratchServer(): Target | undefined;
    scratchSetup(): Script | undefined;
    secondaryTarget(name: string): Target;
    /** The files and folders whose change can change a plan, as they are shown. */
    watchedPaths(): string[];
}
