import type { BuiltMigration } from './built.js';
import type { Config, ConfiguredMigration } from './config.js';
/** Where the migrations are, with absolute paths. */
export type MigrationSource = {
    folders: string[];
} | {
    listed: ConfiguredMigration[];
} | {
    built: BuiltMigration[];
};
export declare function sourceOf(migrations: NonNullable<Config['migrations']>, base: string): MigrationSource;
export declare function foldersOf(source: MigrationSource): string[];
/** The config's, or `repeatable/` in the migrations folder, or beside it. `base` is the project's folder. */
export declare function repeatableFolders({ source, base, repeatable, }: {
    source: MigrationSource;
    base: string;
    repeatable: string | undefined;
}): string[];
