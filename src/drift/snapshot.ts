import { diffSchemas, type SchemaChange } from '../core/schema/diff.js';
import { SchemaMasking } from '../core/schema/secret-masking.js';
import {
  corrected,
  diffComparable,
  remainingDrift,
  withLiveTexts,
  type ExpectedObjects,
} from '../core/schema/drift.js';
import { keyOf, schemaOf, type Schema } from '../core/schema/model.js';
import { DISTINCTIVE_LENGTH } from '../core/secrets.js';
import { truncationOf } from '../dialects/defaults.js';
import type { Query } from '../dialects/dialect.js';
import type { Database } from '../engine/database.js';
import type { LedgerWriter } from '../ledger/writer.js';
import { Managed } from './managed.js';
import { matchOtherLedgers, type OwnSnapshot } from './other-ledgers.js';
import { parseSchema, serializeSchema, type DriftRecord } from './stored.js';

/** Rises when a dialect reads more of the schema than before. */
const FORMAT = 2;

/** What a run knows of the secrets that the schema may hold. */
export interface SchemaSecrets {
  values: string[];
  /** The statements that may have put a secret into the schema whose value the run lacks. */
  unknownStatements(): Promise<string[]>;
}

/** What the live schema is compared with. */
interface Expectation {
  expected: Schema;
  changes: SchemaChange[];
  /** Why some of the changes may be another ledger's work. */
  notes: string[];
}

/** Takes into the expected schema what is no drift. A schema that has not changed costs no further query. */
async function expectation(database: Database, stored: Schema, live: Schema, own: OwnSnapshot): Promise<Expectation> {
  const { session, runtime } = database;
  const { dialect } = runtime;
  if (stored === live || diffComparable(stored, live, dialect).length === 0)
    return { expected: stored, changes: [], notes: [] };
  const shared = await matchOtherLedgers(database, await withLiveTexts(stored, live, dialect), live, own);
  const expected =
    (await dialect.matchPartitions?.(shared.expected, live, (queries) => session.read(queries))) ?? shared.expected;
  const changes = diffComparable(expected, live, dialect);
  return { expected, changes, notes: changes.length > 0 ? shared.notes : [] };
}

/** Compares the live schema with the one that the ledger stores. */
export class SnapshotComparison {
  readonly changes: SchemaChange[];
  readonly notes: string[];
  private readonly expected: Schema;

  private constructor(
    private readonly database: Database,
    readonly masking: SchemaMasking,
    readonly live: Schema,
    { expected, changes, notes }: Expectation,
    /** What kept the comparison from being complete. */
    readonly limit: 'no-snapshot' | 'other-scope' | 'outdated' | 'upgraded' | null,
    private readonly own?: OwnSnapshot,
  ) {
    this.expected = expected;
    this.changes = changes;
    this.notes = notes;
  }

  static async read(database: Database, ledgerExists: boolean, secrets: SchemaSecrets): Promise<SnapshotComparison> {
    const { ledger, session, runtime } = database;
    const masking = new SchemaMasking(secrets.values, runtime.dialect, truncationOf(runtime.dialect));
    const last = ledgerExists ? await ledger.value('drift') : undefined;
    // A snapshot from before the schema was renamed, copied or made the whole project cannot be compared with it.
    const record = last && (JSON.parse(last) as DriftRecord).scope === session.schemas?.scope ? last : undefined;
    const document = record && (await ledger.value('schema'));
    const stored = document ? masking.stored(parseSchema(document)) : undefined;
    const drift = record ? (JSON.parse(record) as DriftRecord) : undefined;
    const corrections = masking.corrections(drift?.corrections ?? []);
    const plain = await session.readSchema();
    // A reader holds no lock, so a deployment may have begun meanwhile.
    const current = stored && drift?.settled && record === (await ledger.value('drift')) ? stored : undefined;

    const missing = corrections.flatMap(([, object]) => object ?? []);
    const unchecked = current ? [] : await secrets.unknownStatements();
    const live = masking.before(plain, stored ?? schemaOf('', []), missing, unchecked);
    // An error of this run could quote them. Text with white space is more likely a whole definition than a secret.
    for (const value of masking.found)
      if (value.length >= DISTINCTIVE_LENGTH && !/\s/.test(value)) runtime.redactor.add(value);

    if (!drift) {
      const nothing = { expected: live, changes: [], notes: [] };
      return new SnapshotComparison(database, masking, live, nothing, last ? 'other-scope' : 'no-snapshot');
    }
    const limit = !current ? 'outdated' : current.version === live.version ? null : 'upgraded';
    const known = new Set(corrections.map(([key]) => key));
    const expected = corrected(current ?? live, corrections);
    const upgraded = drift.format === undefined ? runtime.dialect.upgradeSnapshot?.(expected, live) : undefined;
    const own = { stored, known, isFirstFormat: upgraded !== undefined };
    const found = await expectation(database, upgraded ?? expected, live, own);
    return new SnapshotComparison(database, masking, live, found, limit, own);
  }

  /** Whether the schema is to be stored again even by a run that changes nothing. */
  get isOutdated(): boolean {
    return this.limit === 'outdated' || this.limit === 'upgraded' || this.own?.isFirstFormat === true;
  }

  #record(writer: LedgerWriter, settled: boolean, corrections: ExpectedObjects): Query[] {
    const scope = this.database.session.schemas?.scope;
    return writer.setValue(
      'drift',
      JSON.stringify({ runId: writer.runId, format: FORMAT, settled, corrections, scope } satisfies DriftRecord),
    );
  }

  #store(writer: LedgerWriter, schema: Schema, corrections: ExpectedObjects): Query[] {
    return [...writer.setValue('schema', serializeSchema(schema)), ...this.#record(writer, true, corrections)];
  }

  /** Written before a run's first change: if it is interrupted, its work is not seen as drift, and drift is kept. */
  beforeRun(writer: LedgerWriter): Query[] {
    const record = this.#record(writer, false, remainingDrift(this.changes, this.expected, this.live, this.live));
    // After an interruption, all that differs from the stored schema counts as this ledger's work.
    const stored = this.limit === 'outdated' ? undefined : this.own?.stored;
    const isBehind = stored !== undefined && diffSchemas(stored, this.live).length > 0;
    return isBehind ? [...writer.setValue('schema', serializeSchema(this.live)), ...record] : record;
  }

  /** Written after a run: the schema that it left, and the drift that it did not undo. */
  async afterRun(writer: LedgerWriter): Promise<Query[]> {
    const after = this.masking.after(await this.database.session.readSchema());
    return [
      ...this.#store(writer, after, remainingDrift(this.changes, this.expected, this.live, after)),
      ...writer.setValue('managed', await this.#managedAfter(after)),
    ];
  }

  async #managedAfter(after: Schema): Promise<string> {
    const { ledger, runtime } = this.database;
    // What an interrupted run changed is already in the live schema.
    const before = (this.limit === 'outdated' && this.own?.stored) || this.live;
    const managed = new Managed(await ledger.value('managed'), this.own === undefined);
    return managed.with(diffComparable(before, after, runtime.dialect), Date.now());
  }

  /** Takes the live schema as the expected one: all of it, or only what has changed since the last run. */
  accept(writer: LedgerWriter, which: 'all' | 'new'): { changes: SchemaChange[]; queries: Query[] } {
    const stays = (change: SchemaChange): boolean => which === 'new' && this.own?.known.has(keyOf(change)) === true;
    const corrections = remainingDrift(this.changes.filter(stays), this.expected, this.live, this.live);
    return {
      changes: this.changes.filter((change) => !stays(change)),
      queries: this.#store(writer, this.live, corrections),
    };
  }
}
