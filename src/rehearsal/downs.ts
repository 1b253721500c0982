import type { ChainedMigration } from '../core/chain.js';
import type { Location, Problem } from '../core/errors.js';
import { asStored } from '../core/ledger.js';
import { moveDown, moveUp, problemOfMove, type Move } from '../core/move.js';
import type { Statement } from '../core/program.js';
import type { RowsProof } from '../core/rows.js';
import { isAllOrNothing, schedule } from '../core/schedule.js';
import { describeLeftover } from '../core/schema/describe.js';
import { diffSchemas, isCosmetic, reorderedTables, withoutImplied, type SchemaChange } from '../core/schema/diff.js';
import type { Schema } from '../core/schema/model.js';
import { messageWithCode } from '../engine/failure.js';
import type { MoveFailure } from '../engine/recovery.js';
import { DownObserver, type DownRisks } from './down-hazards.js';
import { olderDataLost } from './hazards.js';
import { proveRows } from './rows/round-trip.js';
import type { Scratch } from './scratch.js';

export type DownVerdict = 'restores' | 'cosmetic' | 'differs' | 'fails' | 'missing';

/** What a down does to the schema, on empty tables. */
export interface SchemaProof extends Partial<DownRisks> {
  name: string;
  down: DownVerdict;
  /** Exactly what is wrong: each difference in the schema, or the error. */
  findings: string[];
  /** Data from before the up that the down destroys, though the schema may not show it. */
  losses: string[];
  /** The failing statement, else the down-script, else the up that lacks one. */
  location: Location;
  /** The excerpt of a failing statement. */
  detail?: string;
  /** What to do about the failure, where that is not to fix the script, as for a missing right. */
  advice?: string;
}

export interface DownProof extends SchemaProof, RowsProof {}

/** A down that fails on empty tables keeps no row, whatever it touches. */
export function withRowsProof(proof: SchemaProof, rows: RowsProof): DownProof {
  const fails = proof.down === 'fails' && rows.rows === 'kept';
  const { rowSource, rowFindings, lostRows, laterRows } = rows;
  const own: RowsProof = { rows: rows.rows, rowSource, rowFindings, lostRows, laterRows };
  return { ...proof, ...own, ...(fails && { rows: 'fails', rowFindings: ['the rollback fails'] }) };
}

interface RoundTrip {
  downFailure: MoveFailure | null;
  changes: SchemaChange[];
  redoFailure: MoveFailure | null;
}

export function describeMoveFailure({ server, problem }: MoveFailure): string {
  return server ? messageWithCode(server) : problem.message;
}

function allChanges(before: Schema, after: Schema): SchemaChange[] {
  return [...withoutImplied(diffSchemas(before, after)), ...reorderedTables(before, after)];
}

function toProof(
  { runtime }: Scratch,
  { name, steps }: ChainedMigration,
  { downFailure, changes, redoFailure }: RoundTrip,
  losses: string[],
): SchemaProof {
  const script = steps.at(-1)?.down;
  const location = { file: script?.file ?? '', line: script?.line };
  if (downFailure) {
    const { detail, location: failedAt = location } = downFailure.problem;
    return {
      name,
      down: 'fails',
      findings: [`down fails: ${describeMoveFailure(downFailure)}`],
      location: failedAt,
      detail,
      ...(downFailure.server?.advice && { advice: downFailure.server.advice }),
      losses,
    };
  }
  const describe = (change: SchemaChange): string => describeLeftover(change, runtime.dialect.defaultSchema);
  const real = changes.filter((change) => !isCosmetic(change)).map(describe);
  const redo = redoFailure ? [`the up does not run again after the down: ${describeMoveFailure(redoFailure)}`] : [];
  if (real.length + redo.length > 0) return { name, down: 'differs', findings: [...real, ...redo], location, losses };
  const findings = changes.map(describe);
  return { name, down: findings.length > 0 ? 'cosmetic' : 'restores', findings, location, losses };
}

/** Whether `proveDown` leaves the scratch database as it was, except for its sequences. */
export function isProvedWithoutTrace({ runtime: { compile } }: Scratch, migration: ChainedMigration): boolean {
  if (migration.steps.some(({ down }) => down === null)) return true;
  const moves = [moveDown(asStored(migration), compile), moveUp({ ...migration, tests: [] }, compile)];
  return isAllOrNothing(schedule(moves, 'auto'));
}

/**
 * Proves the down of the migration that the scratch ran last: down, compare with the schema before, up again.
 * If possible, this runs in a transaction that is rolled back, so that a bad down changes nothing. Otherwise
 * the result says whether the scratch database must be rebuilt before it is used again.
 */
export async function proveDown(
  scratch: Scratch,
  migration: ChainedMigration,
  before: Schema,
  after: Schema,
): Promise<{ proof: SchemaProof; needsRebuild?(): Promise<boolean> }> {
  const { compile } = scratch.runtime;
  const lacking = migration.steps.find(({ down }) => down === null)?.up;
  if (lacking) {
    const proof: SchemaProof = {
      name: migration.name,
      down: 'missing',
      findings: ['there is no down-script'],
      losses: [],
      hazards: [],
      locks: [],
      location: { file: lacking.file, line: lacking.line },
    };
    return { proof };
  }
  const down = moveDown(asStored(migration), compile);
  const broken = problemOfMove(down);
  if (broken)
    return {
      proof: {
        ...toProof(
          scratch,
          migration,
          { downFailure: { move: down, problem: broken }, changes: [], redoFailure: null },
          [],
        ),
        hazards: [],
        locks: [],
      },
    };
  const up = moveUp({ ...migration, tests: [] }, compile);
  const losses = await olderDataLost(
    scratch.runtime.dialectOf,
    up,
    down,
    before,
    scratch.session.schemas?.searchPath.schema,
  );
  const observer = new DownObserver(scratch, { up, down }, before, after);
  const roundTrip = async (run: (move: Move) => Promise<MoveFailure | null>): Promise<RoundTrip> => {
    const downFailure = await observer.during(() => run(down));
    if (downFailure) return { downFailure, changes: [], redoFailure: null };
    return { downFailure, changes: allChanges(before, await scratch.session.readSchema()), redoFailure: await run(up) };
  };
  if (isProvedWithoutTrace(scratch, migration))
    return {
      proof: {
        ...toProof(scratch, migration, await scratch.executor.tryOut([down, up], roundTrip), losses),
        ...(await observer.risks()),
      },
    };
  const trip = await roundTrip((move) => scratch.run([move]));
  const failed = trip.downFailure !== null || trip.redoFailure !== null;
  const needsRebuild = async (): Promise<boolean> =>
    failed || allChanges(after, await scratch.session.readSchema()).length > 0;
  return { proof: { ...toProof(scratch, migration, trip, losses), ...(await observer.risks()) }, needsRebuild };
}

export interface ProofSequence {
  /** Takes the scratch database back to where the sequence began. */
  reset(): Promise<void>;
  migrations: readonly ChainedMigration[];
  /** Runs one up; a problem ends the sequence. */
  up(migration: ChainedMigration): Promise<Problem | null>;
  /** Runs what follows a migration once its down is proved. */
  after?(migration: ChainedMigration): Promise<void>;
  /** Default: all. */
  proves?(migration: ChainedMigration): boolean;
  onProof(proof: DownProof): void;
  /** Whether the scratch is needed afterwards. */
  keep: boolean;
  /** For a whole history: see `proveRows`. */
  quick?: boolean;
  /** Set if the migrations are deployed together: the schema before them. */
  start?: Schema;
}

/** Applies migrations one after the other, and proves the down of each. */
export async function applyAndProve(
  scratch: Scratch,
  { reset, migrations, up, after, proves, onProof, keep, quick, start }: ProofSequence,
): Promise<Problem | null> {
  let known: Schema | undefined;
  const statements: Statement[] = [];
  for (const [index, migration] of migrations.entries()) {
    const proving = migration.steps.length > 0 && (proves?.(migration) ?? true);
    const before = proving ? (known ?? (await scratch.session.readSchema())) : undefined;
    const rows = before && (await proveRows(scratch, migration, before, quick, start && { start, statements }));
    if (start)
      statements.push(...moveUp(migration, scratch.runtime.compile).parts.flatMap(({ program }) => program.statements));
    const problem = await up(migration);
    if (problem) return problem;
    const schema = before && (await scratch.session.readSchema());
    const proved = before && schema && (await proveDown(scratch, migration, before, schema));
    if (proved && rows) onProof(withRowsProof(proved.proof, rows));
    if (!(await proved?.needsRebuild?.())) await after?.(migration);
    else if (keep || index < migrations.length - 1)
      await reset().then(() => scratch.replay(migrations.slice(0, index + 1)));
    known = after ? undefined : schema;
  }
  return null;
}

/** An `up` for migrations that are not yet known to work. */
export function runUpOn(scratch: Scratch): ProofSequence['up'] {
  return async (migration) => (await scratch.run([moveUp(migration, scratch.runtime.compile)]))?.problem ?? null;
}
