import { createHash } from 'node:crypto';
import type { ChainedMigration } from '../core/chain.js';
import type { Tool, ToolHistory, ToolRow } from './tool.js';

/** Drizzle hashes the file as it is saved, and smt has its text without the line ends that differ between editors. */
function hashesOf({ steps, sources = steps }: ChainedMigration): string[] {
  const text = sources[0]?.up.text ?? '';
  return [text, `${text}\n`, `${text}\n\n`]
    .flatMap((each) => [each, each.replaceAll('\n', '\r\n')])
    .map((each) => createHash('sha256').update(each).digest('hex'));
}

/** Drizzle's folder layout has times in whole seconds, so rows are compared by the second. */
const secondOf = (time: string | null | undefined): string => (time ?? '').slice(0, -3);

function indexBy(
  migrations: readonly ChainedMigration[],
  keysOf: (migration: ChainedMigration) => string[],
): Map<string, ChainedMigration[]> {
  const index = new Map<string, ChainedMigration[]>();
  for (const migration of migrations)
    for (const key of new Set(keysOf(migration))) index.set(key, [...(index.get(key) ?? []), migration]);
  return index;
}

/** A row has a name only since Drizzle 1.0. Before, it is known by its time, or by its hash if the time was edited. */
function read(rows: ToolRow[], repository: readonly ChainedMigration[]): ToolHistory {
  const migrations = repository.filter(({ toolKey }) => toolKey !== undefined);
  const byName = indexBy(migrations, ({ name }) => [name]);
  const byHash = indexBy(migrations, hashesOf);
  const byTime = indexBy(migrations, ({ toolKey = '' }) => [toolKey]);
  const bySecond = indexBy(migrations, ({ toolKey }) => [secondOf(toolKey)]);
  const sameHash = ({ hash }: ToolRow): ChainedMigration[] => byHash.get(hash ?? '') ?? [];
  const sameSecond = ({ created_at }: ToolRow): ChainedMigration[] => bySecond.get(secondOf(created_at)) ?? [];
  const bestFirst: ((row: ToolRow) => ChainedMigration[])[] = [
    ({ name }) => byName.get(name ?? '') ?? [],
    (row) => sameHash(row).filter((migration) => sameSecond(row).includes(migration)),
    ({ created_at }) => byTime.get(created_at ?? '') ?? [],
    (row) => sameSecond(row).filter(({ toolKey }) => toolKey?.endsWith('000')),
    sameHash,
  ];
  const matched = new Map<ToolRow, ChainedMigration>();
  const taken = new Set<ChainedMigration>();
  for (const candidates of bestFirst) {
    for (const row of rows.filter((each) => !matched.has(each))) {
      const migration = candidates(row).find((each) => !taken.has(each));
      if (!migration) continue;
      matched.set(row, migration);
      taken.add(migration);
    }
  }

  // Drizzle runs a migration again if its time moves forward. The rows before a squash's row were replaced by it.
  const replaced = rows.findIndex((row) => matched.get(row)?.squashes);
  const unknown = rows
    .filter((row, at) => at > replaced && !matched.has(row) && sameHash(row).length === 0)
    .map(({ id, name, created_at }) => name ?? `the migration with \`when\` ${created_at} (row ${id})`);
  const newest = rows.reduce((most, { created_at }) => Math.max(most, Number(created_at)), 0);
  const skipped = migrations.filter((each) => !taken.has(each) && Number(each.toolKey) <= newest);
  return {
    applied: [...[...taken].map(({ name }) => name), ...unknown],
    skipped: skipped.map(({ name }) => name),
  };
}

const journalForm: Tool = {
  name: 'Drizzle',
  layouts: ['drizzle'],
  table: /^__drizzle_migrations$/,
  columns: ['id', 'hash', 'created_at'],
  versionOf: (name) => name,
  read,
  // It runs only what has a later `when` than its newest row.
  fillsGap: 'never',
  companions: (schema, table) => [`schema ${schema}`, `${table}_id_seq`],
};

/** Since 1.0, Drizzle runs every migration whose name is not in its table. */
const folderForm: Tool = { ...journalForm, columns: [...journalForm.columns, 'name'], fillsGap: undefined };

export const DRIZZLE: Tool[] = [journalForm, folderForm];
