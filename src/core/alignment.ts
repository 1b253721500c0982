import { acceptanceOf, type Acceptance } from './accepted-edits.js';
import { chainHash, hashDowns, type ChainedMigration } from './chain.js';
import { editsBetween, type Edit } from './edits.js';
import { EMPTY_LEDGER, type LedgerEntry, type LedgerState, type StoredMigration } from './ledger.js';
import { placeOf } from './places.js';
import type { Compiler } from './program.js';
import { isRetired, splitReplaced } from './retired.js';

export const OUT_OF_ORDER_MODES = ['refuse', 'apply'] as const;
export type OutOfOrder = (typeof OUT_OF_ORDER_MODES)[number];

export interface AcceptedEdit {
  acceptance: Acceptance;
  edits: Edit[];
}

/** An entry as it is once the edits are accepted. Without `edit`, only its hashes change. */
export interface Restatement {
  migration: ChainedMigration;
  edit?: AcceptedEdit;
}

/** The repository's migrations, reordered and hashed again to match one database's ledger. */
export interface Alignment {
  /** In this order: those that the database keeps, as it ran them; those that it will get; the rest. */
  migrations: ChainedMigration[];
  /** How many of them it keeps, and how many it will have at the end. */
  common: number;
  reached: number;
  /** What must change in the ledger before anything runs. */
  restated: Restatement[];
  /** Whether applied migrations stay when a new one sorts before them. */
  ignoresOrder: boolean;
  /** The names of the entries that the repository has retired or squashed. */
  replaced?: ReadonlySet<string>;
}

export interface AlignmentInput {
  repository: readonly ChainedMigration[];
  /** Those of them that the database is to have. Default: all. */
  wanted?: readonly ChainedMigration[];
  ledger: LedgerState;
  outOfOrder: OutOfOrder;
  compile: Compiler;
  /** An entry with its scripts. It is asked for only where a hash differs. */
  read(entry: LedgerEntry): Promise<StoredMigration>;
  /** The name of a migration whose edit counts as declared. */
  accept?: string;
}

/** Chains a migration after `previous`. If it is at that place already, the same object is returned. */
function linked(
  migration: ChainedMigration,
  previous: ChainedMigration | undefined,
  repository: readonly ChainedMigration[],
): ChainedMigration {
  const { position, sourceHash, steps, sources = steps, squashes } = migration;
  if (previous === repository[position - 2]) return migration;
  const own = {
    position: (previous?.position ?? 0) + 1,
    hash: chainHash(previous?.hash ?? '', steps),
    sourceHash: squashes ? sourceHash : chainHash(previous?.sourceHash ?? '', sources),
  };
  const isInPlace = own.position === position && own.sourceHash === sourceHash;
  return { ...migration, ...own, place: isInPlace ? undefined : { position, sourceHash, size: squashes } };
}

/** Walks through the ledger, and finds each entry's migration in the repository. */
class Aligner {
  readonly #migrations: ChainedMigration[] = [];
  readonly #restated: Restatement[] = [];
  readonly #replaced: ReadonlySet<LedgerEntry>;
  /** The repository's migrations that no entry has taken yet, by name. */
  readonly #left: Map<string, ChainedMigration>;
  readonly #wanted: ReadonlySet<ChainedMigration>;
  readonly #applied: ReadonlySet<string>;

  constructor(private readonly input: AlignmentInput) {
    const { repository, wanted = repository, ledger } = input;
    const { replaced, live } = splitReplaced(repository, ledger);
    this.#replaced = replaced;
    this.#left = new Map(live.map((migration) => [migration.name, migration]));
    this.#wanted = new Set(wanted);
    this.#applied = new Set(ledger.entries.map(({ name }) => name));
  }

  async align(): Promise<Alignment> {
    const { entries } = this.input.ledger;
    for (const entry of entries)
      if (!(await (this.#replaced.has(entry) ? this.#keepReplaced(entry) : this.#keep(entry)))) break;
    const common = this.#migrations.length;
    const [next] = entries.slice(common);
    const named = next && this.#left.get(next.name);
    const ignoresOrder = this.input.outOfOrder === 'apply' || (named !== undefined && this.#mayComeNext(named));
    for (const entry of entries.slice(common)) await this.#rechained(entry);
    // An unfinished migration resumes before any late merge.
    if (named && next.state !== 'applied' && ignoresOrder && this.#wanted.has(named)) this.#take(named);
    for (const migration of this.#left.values()) if (this.#wanted.has(migration)) this.#take(migration);
    const replaced = new Set([...this.#replaced].map(({ name }) => name));
    const reached = this.#migrations.length;
    for (const migration of this.#left.values()) this.#take(migration);
    return { migrations: this.#migrations, common, reached, restated: this.#restated, ignoresOrder, replaced };
  }

  #take(migration: ChainedMigration): ChainedMigration {
    const taken = linked(migration, this.#migrations.at(-1), this.input.repository);
    this.#left.delete(migration.name);
    this.#migrations.push(taken);
    return taken;
  }

  /** The late merges that a database has stay in their places, whatever the setting is now. */
  #mayComeNext(migration: ChainedMigration): boolean {
    const { outOfOrder, ledger } = this.input;
    if (outOfOrder === 'apply') return true;
    for (const earlier of this.#left.values()) {
      if (earlier === migration) break;
      if (!this.#applied.has(earlier.name) || !ledger.entries.some(({ sourceHash }) => sourceHash in ledger.places))
        return false;
    }
    return true;
  }

  #hasSameUps(entry: LedgerEntry, migration: ChainedMigration): boolean {
    const { ledger, repository } = this.input;
    const before = ledger.entries[entry.position - 2]?.hash ?? '';
    const isChainedSo = before === (repository[migration.position - 2]?.hash ?? '');
    const hash = isChainedSo ? migration.hash : chainHash(before, migration.steps);
    return hash === entry.hash && migration.database === entry.database;
  }

  /** The entry's migration, if that is unchanged. It may have been renamed. */
  #findUnchanged(entry: LedgerEntry, candidates: readonly ChainedMigration[]): ChainedMigration | undefined {
    const [next] = this.#left.values();
    const named = candidates.filter(({ name }) => name === entry.name);
    return [...named, next, ...candidates].find((migration) => migration && this.#hasSameUps(entry, migration));
  }

  /** While its name is in the repository, no other migration can be an edit of it. */
  #candidatesFor({ name }: LedgerEntry): ChainedMigration[] {
    const named = this.#left.get(name);
    const all = named ? [named] : [...this.#left.values()].filter((each) => !this.#applied.has(each.name));
    return all.filter((migration) => this.#mayComeNext(migration));
  }

  /** False if the entry has to be reverted or resumed. */
  async #keep(entry: LedgerEntry): Promise<boolean> {
    if (entry.state !== 'applied') return false;
    const candidates = this.#candidatesFor(entry);
    const unchanged = this.#findUnchanged(entry, candidates);
    if (!unchanged) return this.#keepEdited(entry, candidates);
    if (!this.#wanted.has(unchanged)) return false;
    const migration = this.#take(unchanged);
    if (this.#restated.length > 0) this.#restated.push({ migration });
    return true;
  }

  async #keepEdited(entry: LedgerEntry, candidates: readonly ChainedMigration[]): Promise<boolean> {
    const { read, compile, accept } = this.input;
    for (const candidate of candidates.filter((migration) => this.#wanted.has(migration))) {
      const stored = await read(entry);
      const acceptance = candidate.name === accept ? 'declared' : acceptanceOf(stored, candidate, compile);
      if (!acceptance) continue;
      const taken = this.#take(candidate);
      // The name and the downs change only once the whole run has succeeded.
      const keepsDowns = stored.steps.length === taken.steps.length;
      const steps = taken.steps.map(({ up, down }, at) => ({
        up,
        down: keepsDowns ? (stored.steps[at]?.down ?? null) : down,
      }));
      this.#restated.push({
        migration: { ...taken, name: entry.name, steps, downsHash: hashDowns(steps) },
        edit: { acceptance, edits: editsBetween(stored.steps, taken.steps) },
      });
      return true;
    }
    return false;
  }

  /** An entry as the ledger has it, with the hashes that follow from any edits before it. */
  async #rechained(entry: LedgerEntry): Promise<ChainedMigration> {
    const { name, position, hash, sourceHash, downsHash } = entry;
    const migration = { name, position, hash, sourceHash, downsHash, steps: [], tests: [], sources: [] };
    const previous = this.#restated.at(-1)?.migration;
    if (!previous) return migration;
    const { steps } = await this.input.read(entry);
    const rechained = {
      ...migration,
      hash: chainHash(previous.hash, steps),
      sourceHash: chainHash(previous.sourceHash, steps),
    };
    this.#restated.push({ migration: rechained });
    return rechained;
  }

  async #keepReplaced(entry: LedgerEntry): Promise<true> {
    const [place, migration] = [placeOf(entry, this.input.ledger.places), await this.#rechained(entry)];
    const isInPlace = place.position === migration.position && place.sourceHash === migration.sourceHash;
    this.#migrations.push(isInPlace ? migration : { ...migration, place });
    return true;
  }
}

/** Puts the repository in the order of a ledger. It accepts renames, harmless and declared edits, and late merges. */
export function align(input: AlignmentInput): Promise<Alignment> {
  return new Aligner(input).align();
}

/** The migrations that an empty database gets. A squash is then the first of the chain. */
export function forNewDatabase(repository: readonly ChainedMigration[]): ChainedMigration[] {
  if (!repository.some(({ squashes }) => squashes)) return [...repository];
  let previous: ChainedMigration | undefined;
  return splitReplaced(repository, EMPTY_LEDGER).live.map((each) => (previous = linked(each, previous, repository)));
}

/** Those of the pending migrations that sort before one that the database keeps. */
export function lateMerges(
  kept: readonly ChainedMigration[],
  pending: readonly ChainedMigration[],
): ChainedMigration[] {
  const positionOf = (migration: ChainedMigration): number => (migration.place ?? migration).position;
  const newest = kept.reduce(
    (most, migration) => (isRetired(migration) ? most : Math.max(most, positionOf(migration))),
    0,
  );
  return pending.filter((migration) => positionOf(migration) < newest);
}
