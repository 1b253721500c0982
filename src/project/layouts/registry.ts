import { diesel, folders, prisma } from './directories.js';
import { flyway } from './flyway.js';
import type { Layout, LayoutName } from './layout.js';
import { golangMigrate, plainLayout, sqlx } from './numbered.js';

/** A project needs one layout, so the larger ones and their parsers are loaded on demand. */
const LAYOUTS: Record<LayoutName, () => Layout | Promise<Layout>> = {
  folders: () => folders,
  diesel: () => diesel,
  prisma: () => prisma,
  flyway: () => flyway,
  'golang-migrate': () => golangMigrate,
  sqlx: () => sqlx,
  dbmate: async () => (await import('./annotated.js')).dbmate,
  goose: async () => (await import('./annotated.js')).goose,
  drizzle: async () => (await import('./drizzle.js')).drizzle,
  play: async () => (await import('./play.js')).play,
  sqitch: async () => (await import('./sqitch.js')).sqitch,
  liquibase: async () => (await import('./liquibase/liquibase.js')).liquibase,
  'node-pg-migrate': async () => (await import('./node-pg-migrate.js')).nodePgMigrate,
  supabase: async () => (await import('./supabase.js')).supabase,
  hasura: async () => (await import('./hasura.js')).hasura,
  atlas: async () => (await import('./atlas.js')).atlas,
  plain: () => plainLayout,
};

export async function loadLayout(name: LayoutName): Promise<Layout> {
  return LAYOUTS[name]();
}
