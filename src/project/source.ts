import { dirname, join, resolve } from 'node:path';
import type { BuiltMigration } from './built.js';
import type { Config, ConfiguredMigration } from './config.js';

/** Where the migrations are, with absolute paths. */
export type MigrationSource = { folders: string[] } | { listed: ConfiguredMigration[] } | { built: BuiltMigration[] };

export function sourceOf(migrations: NonNullable<Config['migrations']>, base: string): MigrationSource {
  if (typeof migrations === 'string') return sourceOf([migrations], base);
  if (migrations.length > 0 && migrations.every((each) => typeof each === 'string'))
    return { folders: [...new Set(migrations.map((folder) => resolve(base, folder)))] };
  return {
    listed: (migrations as ConfiguredMigration[]).map((listed) => ({
      ...listed,
      directories: listed.directories.map((path) => resolve(base, path)),
    })),
  };
}

export function foldersOf(source: MigrationSource): string[] {
  return 'folders' in source ? source.folders : [];
}

/** The config's, or `repeatable/` in the migrations folder, or beside it. `base` is the project's folder. */
export function repeatableFolders({
  source,
  base,
  repeatable,
}: {
  source: MigrationSource;
  base: string;
  repeatable: string | undefined;
}): string[] {
  if (repeatable !== undefined) return [resolve(base, repeatable)];
  const around = foldersOf(source).flatMap((folder) => [folder, dirname(folder)]);
  return [...new Set('listed' in source ? [base] : around)].map((place) => join(place, 'repeatable'));
}
