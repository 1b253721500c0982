import type { ChainedMigration } from '../core/chain.js';
import { refusal, SmtError } from '../core/errors.js';
import { namesOf } from '../core/wording.js';
import type { Tool, ToolHistory, ToolRow } from './tool.js';

const revision = (text: string | null | undefined): string => (text ?? '').padStart(20, '0');

/** Play reverts and reapplies an evolution whose file changed. Until then, the database has another one of that number. */
function refuseEdited(rows: readonly ToolRow[], migrations: readonly ChainedMigration[]): void {
  const hashes = new Map(rows.map(({ id, hash }) => [revision(id), hash]));
  const edited = migrations.filter(
    ({ name, toolKey, squashes }) => toolKey && !squashes && (hashes.get(revision(name)) ?? toolKey) !== toolKey,
  );
  if (edited.length === 0) return;
  throw new SmtError(
    refusal('old-history', `The file of evolution ${namesOf(edited)} differs from what Play applied.`, [
      'Use the checkout that was deployed last.',
      'If the edit makes no difference to the database, use `smt baseline --to NAME`.',
    ]),
  );
}

function read(rows: ToolRow[], migrations: readonly ChainedMigration[]): ToolHistory {
  const dirty = rows.find(({ state }) => state?.startsWith('applying_'))?.['id'] ?? undefined;
  if (dirty === undefined) refuseEdited(rows, migrations);
  return { applied: rows.map(({ id }) => revision(id)), dirty };
}

export const PLAY: Tool = {
  name: 'Play',
  layouts: ['play'],
  table: /^play_evolutions$/,
  columns: ['id', 'hash', 'state'],
  versionOf: revision,
  read,
  fillsGap: 'never',
  companions: (_, table) => [`${table}_lock`],
};
