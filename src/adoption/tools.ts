import { dieselVersion } from '../project/layouts/directories.js';
import { flywayVersion } from '../project/layouts/flyway.js';
import { ATLAS } from './atlas.js';
import { DRIZZLE } from './drizzle.js';
import { HASURA } from './hasura.js';
import { LIQUIBASE } from './liquibase.js';
import { isTrue, number } from './values.js';
import { PLAY } from './play.js';
import { SQITCH } from './sqitch.js';
import type { Tool, ToolHistory, ToolRow } from './tool.js';

function flyway(rows: ToolRow[]): ToolHistory {
  const history: ToolHistory = { applied: [], notes: [] };
  for (const { version: written, type, success } of rows) {
    if (!isTrue(success)) history.dirty ??= written ?? 'a repeatable script';
    if (!written || type === 'SCHEMA') continue;
    const version = flywayVersion(written);
    if (type?.endsWith('BASELINE')) history.through = version;
    else if (type === 'DELETE' || type?.startsWith('UNDO'))
      history.applied = history.applied.filter((other) => other !== version);
    else if (type === 'SQL') history.applied.push(version);
    else
      history.notes?.push(
        `Flyway's ${written} was no SQL file (${type}). The database keeps what it did, and smt has no script for it.`,
      );
  }
  return history;
}

function goose(rows: ToolRow[]): ToolHistory {
  const last = new Map(rows.map(({ version_id, is_applied }) => [number(version_id), isTrue(is_applied)]));
  return {
    applied: [...last].filter(([version, applied]) => applied && version !== number('0')).map(([version]) => version),
  };
}

/** Ory split its migrations into parts. The row of a whole one is ignored if its parts, with longer versions, have rows. */
function pop(rows: ToolRow[]): ToolHistory {
  const versions = rows.map(({ version }) => version ?? '');
  const split = new Set(versions.filter((version) => version.length > 14).map((version) => version.slice(0, 14)));
  return { applied: versions.filter((version) => !split.has(version)).map(number) };
}

/** golang-migrate comes before dbmate, whose table has the same name and one column fewer. */
export const TOOLS: Tool[] = [
  {
    name: 'golang-migrate',
    layouts: ['golang-migrate', 'plain'],
    table: /^schema_migrations$/,
    columns: ['version', 'dirty'],
    versionOf: number,
    read: ([row]) => ({
      applied: row ? [number(row['version'])] : [],
      through: row && number(row['version']),
      dirty: isTrue(row?.['dirty']) ? String(row?.['version']) : undefined,
    }),
  },
  {
    name: 'dbmate',
    layouts: ['dbmate', 'plain'],
    table: /^schema_migrations$/,
    columns: ['version'],
    versionOf: number,
    read: (rows) => ({ applied: rows.map(({ version }) => number(version)) }),
  },
  {
    name: 'Pop',
    layouts: ['golang-migrate'],
    table: /^schema_migration$/,
    columns: ['version'],
    versionOf: number,
    read: pop,
  },
  {
    name: 'sqlx',
    layouts: ['sqlx', 'golang-migrate', 'plain'],
    table: /^_sqlx_migrations$/,
    columns: ['version', 'success'],
    versionOf: number,
    read: (rows) => ({
      applied: rows.map(({ version }) => number(version)),
      dirty: rows.find(({ success }) => !isTrue(success))?.['version'] ?? undefined,
    }),
  },
  {
    name: 'Diesel',
    layouts: ['diesel', 'folders'],
    table: /^__diesel_schema_migrations$/,
    columns: ['version'],
    versionOf: dieselVersion,
    read: (rows) => ({ applied: rows.map(({ version }) => version ?? '') }),
  },
  {
    name: 'Flyway',
    fillsGap: { option: '-outOfOrder=true' },
    layouts: ['flyway'],
    table: /^(flyway_schema_history|schema_version)$/,
    columns: ['installed_rank', 'version', 'type', 'success'],
    versionOf: (name) => flywayVersion(/^V(.*?)(__|$)/.exec(name)?.[1] ?? ''),
    read: flyway,
  },
  {
    name: 'goose',
    fillsGap: { option: '-allow-missing' },
    layouts: ['goose'],
    table: /^goose_db_version$/,
    columns: ['id', 'version_id', 'is_applied'],
    versionOf: number,
    read: goose,
  },
  {
    name: 'Prisma',
    layouts: ['prisma'],
    table: /^_prisma_migrations$/,
    columns: ['migration_name', 'finished_at', 'rolled_back_at'],
    versionOf: (name) => name,
    read(rows) {
      const notRolledBack = rows.filter(({ rolled_back_at }) => rolled_back_at === null);
      const dirty = notRolledBack.find(({ finished_at }) => finished_at === null)?.['migration_name'] ?? undefined;
      return { applied: notRolledBack.map(({ migration_name }) => migration_name ?? ''), dirty };
    },
  },
  ...DRIZZLE,
  PLAY,
  SQITCH,
  {
    name: 'node-pg-migrate',
    fillsGap: { option: '--no-check-order' },
    layouts: ['node-pg-migrate', 'plain', 'golang-migrate'],
    table: /^pgmigrations$/,
    columns: ['id', 'name', 'run_on'],
    versionOf: (name) => name,
    read: (rows) => ({ applied: rows.map(({ name }) => name?.normalize().replace(/\.up$/, '') ?? '') }),
    companions: (_, table) => [`${table}_id_seq`],
  },
  {
    name: 'the Supabase CLI',
    fillsGap: { option: '--include-all' },
    layouts: ['supabase', 'plain'],
    table: /^schema_migrations$/,
    schema: 'supabase_migrations',
    columns: ['version'],
    versionOf: number,
    read: (rows) => ({ applied: rows.map(({ version }) => number(version)) }),
    companions: () => ['supabase_migrations.*'],
  },
  LIQUIBASE,
  ...HASURA,
  ATLAS,
  {
    name: 'the original smt',
    layouts: ['folders'],
    table: /^migration$/,
    columns: ['indx', 'name'],
    versionOf: (name) => name,
    read: (rows) => ({ applied: rows.map(({ name }) => name ?? '') }),
  },
];
