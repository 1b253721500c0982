import type { ChainedMigration } from './chain.js';
import { refusal, SmtError, usageError, type Problem } from './errors.js';
import type { LedgerEntry, LedgerState } from './ledger.js';
import { placeOf } from './places.js';
import { count as counted, namesOf } from './wording.js';

/** Replaces the oldest migrations after they are removed from the repository. */
export interface InitMigration {
  count: number;
  /** The source hash of the last of them, which is the same in every environment. Its hash is accepted too. */
  hash: string;
}

export function isRetired({ steps }: ChainedMigration): boolean {
  return steps.length === 0;
}

/** Placeholders that keep the positions of the chain. Only the last has a hash. */
export function retiredMigrations(init: InitMigration | undefined): ChainedMigration[] {
  return Array.from({ length: init?.count ?? 0 }, (_, index) => {
    const hash = index + 1 === init?.count ? init.hash : '';
    return {
      name: `(retired ${index + 1})`,
      position: index + 1,
      steps: [],
      tests: [],
      sources: [],
      hash,
      sourceHash: hash,
      downsHash: '',
    };
  });
}

/** How many of the repository's first migrations are retired or squashed. */
function countReplaced(repository: readonly ChainedMigration[]): number {
  return repository.findLastIndex((migration) => isRetired(migration) || migration.squashes !== undefined) + 1;
}

/** The entries that make up the chain with this end, in whatever order they were applied. */
function entriesOfChain({ entries, places }: LedgerState, end: ChainedMigration): LedgerEntry[] | undefined {
  const own = entries.findIndex(({ hash, sourceHash }) => [hash, sourceHash].includes(end.sourceHash));
  const found =
    own !== -1 ? entries.slice(0, own + 1) : entries.filter((entry) => placeOf(entry, places).position <= end.position);
  const chain = found.map((entry) => placeOf(entry, places));
  const isWhole =
    (own !== -1 || chain.some(({ sourceHash }) => sourceHash === end.sourceHash)) &&
    chain.reduce((sum, { size = 1 }) => sum + size, 0) === end.position;
  return isWhole && found.every(({ state }) => state === 'applied') ? found : undefined;
}

function refuseLacking({ entries, places }: LedgerState, end: ChainedMigration): Problem {
  const covered = entries.filter(({ state }) => state === 'applied').map((entry) => placeOf(entry, places));
  const size = covered.reduce((sum, place) => sum + (place.position <= end.position ? (place.size ?? 1) : 0), 0);
  const has = size < end.position ? `has only ${size}` : 'has other ones';
  const covers = counted(end.position, 'migration');
  if (isRetired(end))
    return refusal(
      'lacks-retired',
      `\`init-migration\` covers ${covers} removed from the repository, and the database ${has}.`,
      [
        'Check the database, and the value against `smt list` in a checkout that still has them.',
        'For a new database, apply such a checkout first, or restore a dump that includes the ledger.',
      ],
    );
  const file = end.steps[0]?.up.file ?? '';
  return refusal(
    'lacks-squashed',
    `${end.name} is a squash of ${covers}, and the database ${size < end.position ? `${has} of them` : `${has}, or earlier texts of them`}.`,
    [
      `Check out the last commit before the squash (\`git log -- ${file}\` shows the squash), and run \`smt apply\` there. Then run this again.`,
      'If the database was deployed from a later commit and then rolled back, that run needs `--allow-stale`.',
      'If its data is not needed, start from an empty database, which runs the squash.',
    ],
    { location: { file } },
  );
}

/** The database ran a squash, and the repository has the files from before it. They are not an edit of the squash. */
function refuseLostSquash({ name }: LedgerEntry, size: number): Problem {
  return refusal(
    'squash-missing',
    `The database has run ${name} as a squash of ${counted(size, 'migration')}, and the repository does not have that squash.`,
    [
      'If this checkout is from before the squash, update it.',
      'If the squash was undone, or its `-- smt: squashes` line was changed, restore it. Put any correction in a new migration.',
      'If its data is not needed, start from an empty database.',
    ],
  );
}

/**
 * Splits off what the repository has retired or squashed: the ledger's `replaced` entries stand for that, and the
 * `live` migrations follow. A database that is empty, or that has run the squash itself, has the squash as a live one.
 */
export function splitReplaced(
  repository: readonly ChainedMigration[],
  ledger: LedgerState,
): { replaced: ReadonlySet<LedgerEntry>; live: readonly ChainedMigration[] } {
  const count = countReplaced(repository);
  const [end, first] = [repository[count - 1], ledger.entries[0]];
  const squashed = first?.state === 'applied' ? (placeOf(first, ledger.places).size ?? 1) : 1;
  if (first && squashed > Math.max(count, 1)) throw new SmtError(refuseLostSquash(first, squashed));
  if (!end) return { replaced: new Set(), live: repository };
  if (!isRetired(end) && (!first || first.sourceHash === end.sourceHash))
    return { replaced: new Set(), live: repository.slice(count - 1) };
  const replaced = entriesOfChain(ledger, end);
  if (!replaced) throw new SmtError(refuseLacking(ledger, end));
  const names = new Set(replaced.map(({ name }) => name));
  const left = repository.slice(count).filter(({ name }) => names.has(name));
  if (left.length === 0) return { replaced: new Set(replaced), live: repository.slice(count) };
  const what = isRetired(end) ? '`init-migration`' : `The squash ${end.name}`;
  throw usageError(
    'half-retired',
    `${what} covers ${namesOf(left)} too, which is still in the repository.`,
    `Remove every migration that ${isRetired(end) ? what : 'the squash'} covers.`,
  );
}
