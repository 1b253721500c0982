import type { Alignment } from '../../core/alignment.js';
import { checkUps } from '../../core/check-ups.js';
import type { ChainedMigration } from '../../core/chain.js';
import { refusal, SmtError } from '../../core/errors.js';
import type { LedgerState, StoredMigration } from '../../core/ledger.js';
import { countThrough } from '../../core/migration.js';
import { placesOf } from '../../core/places.js';
import type { Query } from '../../dialects/dialect.js';
import { alignWith } from '../../engine/alignment.js';
import type { Database } from '../../engine/database.js';
import type { LedgerWriter } from '../../ledger/writer.js';
import type { Context } from '../../engine/context.js';

/** Everything that a repair needs. */
export interface RepairContext {
  context: Context;
  database: Database;
  ledger: LedgerState;
  writer: LedgerWriter;
}

/** A correction of the ledger that is prepared but not yet written. */
export interface LedgerCorrection {
  /** What it does, in one sentence. */
  summary: string;
  queries: Query[];
  /** Whether it records a change that was made to the schema by hand. That change is then not drift. */
  byHand?: boolean;
  /** Whether it stores text from the checkout. */
  fromRepository?: boolean;
}

export function repairError(message: string, next: string): SmtError {
  return new SmtError(refusal('cannot-repair', message, next));
}

/** The named entry with its scripts, and those after it. */
export async function storedFrom(
  { database, ledger }: RepairContext,
  name: string,
): Promise<[StoredMigration, ...StoredMigration[]]> {
  const entries = ledger.entries.slice(countThrough(ledger.entries, name, 'in the database') - 1);
  return (await database.ledger.withScripts(entries)) as [StoredMigration, ...StoredMigration[]];
}

/** The named migration, in the repository's chain as aligned with the ledger. With `accepted`, its edit is accepted. */
export async function inRepository(
  { context, database, ledger }: RepairContext,
  name: string,
  accepted: boolean = false,
): Promise<{ alignment: Alignment; migration: ChainedMigration }> {
  const { migrations: repository } = await context.scripts();
  const alignment = await alignWith(context, database, { repository, ledger, accept: accepted ? name : undefined });
  const { migrations } = alignment;
  const migration = migrations[countThrough(migrations, name, 'in the repository') - 1] as ChainedMigration;
  if (migration.hash !== ledger.entries[migration.position - 1]?.hash) checkUps([migration], context.runtime.compile);
  return { alignment, migration };
}

/** Writes the accepted edits, and the places of the first `count` migrations. */
export function alignLedger(
  { writer, ledger }: RepairContext,
  { restated, migrations }: Alignment,
  count: number,
): Query[] {
  const places = { ...ledger.places, ...placesOf(migrations.slice(0, count), ledger.places) };
  return [...restated.flatMap((each) => writer.rechain(each)), ...writer.setPlaces(places, ledger.places)];
}
