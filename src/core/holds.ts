import { chainHash, digest, type ChainedMigration } from './chain.js';
import { refusal, type Problem } from './errors.js';
import type { Hold, LedgerState, StoredMigration } from './ledger.js';
import type { Step } from './migration.js';
import type { Plan } from './plan.js';
import type { Compiler } from './program.js';
import { codeTokensOf } from './same-code.js';
import { namesOf } from './wording.js';

function hashCode(steps: readonly Step[], compile: Compiler): string {
  return digest(steps.flatMap(({ up }) => codeTokensOf(up, compile)));
}

export function holdOn({ name, steps }: StoredMigration, by: string, compile: Compiler): Hold {
  return { name, upsHash: chainHash('', steps), codeHash: hashCode(steps, compile), by };
}

const withoutNumber = (name: string): string => name.replace(/^\D{0,2}[\d._-]+/, '');

/**
 * The migration of each hold: the one with its name, if the code of its ups is unchanged. A rename is not an edit, so
 * where the name is gone, it is a pending migration with the same ups. A hold without a migration is left out.
 */
export function findHeld(
  { holds, entries }: Pick<LedgerState, 'holds' | 'entries'>,
  repository: readonly ChainedMigration[],
  compile: Compiler,
): Map<Hold, ChainedMigration> {
  const held = new Map<Hold, ChainedMigration>();
  if (holds.length === 0) return held;
  const taken = new Set([...entries.flatMap(({ name, hash }) => [name, hash]), ...holds.map(({ name }) => name)]);
  for (const hold of holds) {
    const hasSameUps = ({ steps }: ChainedMigration): boolean =>
      chainHash('', steps) === hold.upsHash ||
      (hold.codeHash !== undefined && hashCode(steps, compile) === hold.codeHash);
    const named = repository.find(({ name }) => name === hold.name);
    const sameUps = repository.filter((each) => !taken.has(each.name) && !taken.has(each.hash) && hasSameUps(each));
    const renamed = sameUps.find(({ name }) => withoutNumber(name) === withoutNumber(hold.name)) ?? sameUps[0];
    const migration = named ?? renamed;
    if (!migration || !hasSameUps(migration)) continue;
    held.set(hold, migration);
    taken.add(migration.name);
  }
  return held;
}

export function refuseHeld({ ledger, repository = [], apply }: Plan, compile: Compiler): Problem | null {
  const isStarted = (migration: ChainedMigration): boolean =>
    apply.some((move) => move.migration === migration && !move.resumed);
  const found = [...findHeld(ledger, repository, compile)].filter(([, migration]) => isStarted(migration));
  const held = found.map(([, migration]) => migration);
  if (!found[0]) return null;
  const [{ by }, first] = found[0];
  const [was, is, it] = held.length > 1 ? ['were', 'are', 'them'] : ['was', 'is', 'it'];
  return refusal(
    'held',
    `${namesOf(held)} ${was} rolled back by ${by} and ${is} held.`,
    [`Edit the SQL or remove ${it}; that lifts the hold.`, `Or pass \`--reapply\` to apply ${it} again unchanged.`],
    { location: first.steps[0] && { file: first.steps[0].up.file } },
  );
}
