import type { Problem } from '../core/errors.js';
import type { Hazard, TableLock } from '../core/hazard.js';
import type { Measurement } from '../core/measurements.js';
import { scriptsOf, type Direction } from '../core/migration.js';
import { programsOf } from '../core/move.js';
import { movesOf } from '../core/plan.js';
import type { RowSource } from '../core/rows.js';
import type { Probe } from '../core/probe.js';
import { diagramOf, type Diagram } from '../core/schema/diagram.js';
import { diffSchemas, type SchemaChange } from '../core/schema/diff.js';
import { isRelation, type Schema } from '../core/schema/model.js';
import { BASELINE_ADVICE } from '../drift/check.js';
import type { Runtime } from '../engine/database.js';
import { describeMoveFailure, withRowsProof, type DownProof } from './downs.js';
import { readFindings, toHazards } from './hazards.js';
import { notShown, otherVersion } from './limits.js';
import { mentions } from './mentions.js';
import type { PlanOnRows } from './rows/plan.js';
import type { PlanRun } from './run-plan.js';
import type { Scratch } from './scratch.js';
import type { RehearsalInput } from './work.js';
import type { OfferedDown } from './write-down/offers.js';

interface RehearsalDetails {
  engine: string;
  /** The target's product and version, where its major version is another. */
  targetEngine?: string;
  /** The role whose rights the scripts had. */
  role?: string;
  /** The `scratch-template`, if the rehearsal ran on a clone of it. */
  template?: string;
  /** False if a statement was left out or not tried on rows, or rights were not checked. The notes say which. */
  complete: boolean;
  notes: string[];
  /** The rows that the plan ran on; null if it ran on empty tables, or touches no table that exists. */
  rowSource: RowSource | null;
}

export type Rehearsal =
  /** The plan runs nothing. */
  | { status: 'not-needed' }
  | ({ status: 'passed' } & RehearsalDetails)
  | ({ status: 'failed'; direction: Direction; problem: Problem } & RehearsalDetails)
  /** The change is not the cause. */
  | { status: 'not-rehearsed'; problem: Problem };

/** Whether a database that is built from the repository gets the schema that the target will have. */
export interface NewDatabase {
  /** `cosmetic` is another column order or white space. */
  schema: 'same' | 'cosmetic' | 'differs' | 'fails' | 'not-known';
  /** Each difference, or the error, or why it is not known. */
  findings: string[];
  /** The first table, or other object, that differs. */
  table?: string;
}

export interface RehearsalReport {
  rehearsal: Rehearsal;
  schemaDiff: SchemaChange[];
  diagram: Diagram | null;
  /** The downs of the migrations that the plan applies, and changed downs of applied ones. */
  downs: DownProof[];
  /** Set if some of those are missing or wrong, and smt has proved others. */
  offeredDowns?: OfferedDown[];
  /** The stored downs that the plan runs. */
  storedDowns: DownProof[];
  hazards: Hazard[];
  /** Set if the plan has a late merge or a declared edit. */
  newDatabase?: NewDatabase;
  /** Set with `probe`. */
  probes?: Probe[];
  /** The migrations of the plan that run on another database, and so were not rehearsed. */
  notRehearsed: string[];
  /** Why the plan may behave differently on the target, whose schema the scratch database does not match. */
  caveats: string[];
  /** The existing tables on which the plan blocks the application, even briefly. */
  locks: TableLock[];
  /** What the plan and the downs cost on a copy. Empty without one. */
  measurements: Measurement[];
}

export const NOT_NEEDED: RehearsalReport = {
  rehearsal: { status: 'not-needed' },
  schemaDiff: [],
  diagram: null,
  downs: [],
  storedDowns: [],
  hazards: [],
  caveats: [],
  notRehearsed: [],
  locks: [],
  measurements: [],
};

/** Without a run, the hazards are those that the scripts' text shows. */
async function hazardsOf({ dialectOf }: Runtime, { plan, target }: RehearsalInput, run?: PlanRun): Promise<Hazard[]> {
  const moves = movesOf(plan);
  const findings = await readFindings(dialectOf, moves);
  // What was observed replaces what was read, except for the objects that the scratch does not have.
  for (const [statement, seen] of run?.findings ?? [])
    findings.set(statement, [
      ...seen,
      ...(findings.get(statement) ?? []).filter((loss) => run?.targetOnly.isLostBy(loss)),
    ]);
  const tables = [...new Set([...findings.values()].flat().map(({ table }) => table))];
  const sizes = target && tables.length > 0 ? await target.database.session.tableSizes(tables) : new Map();
  return toHazards(dialectOf, moves, findings, sizes);
}

export async function reportNotRehearsed(
  runtime: Runtime,
  input: RehearsalInput,
  problem: Problem,
): Promise<RehearsalReport> {
  return { ...NOT_NEEDED, rehearsal: { status: 'not-rehearsed', problem }, hazards: await hazardsOf(runtime, input) };
}

function outcomeOf(
  run: PlanRun,
  { failure: onRows, hadRows, notes }: PlanOnRows,
  own: RehearsalDetails,
  next?: string[],
): Rehearsal {
  const failure = run.failure ?? onRows;
  const details: RehearsalDetails = run.failure
    ? own
    : {
        ...own,
        complete: own.complete && notes.length === 0,
        notes: [...own.notes, ...notes],
        rowSource: hadRows ? 'generated' : own.rowSource,
      };
  if (!failure) return { status: 'passed', ...details };
  const state = 'That was on the scratch database. The target was only read.';
  const problem = { ...failure.problem, state, next: next ?? failure.problem.next.slice(0, 1) };
  return { status: 'failed', ...details, direction: failure.move.direction === 'down' ? 'down' : 'up', problem };
}

function detailsOf({ plan, target }: RehearsalInput, scratch: Scratch, collides: boolean): RehearsalDetails {
  const { fallback, session, twin } = scratch;
  const scripts = movesOf(plan).flatMap((move) => [
    ...programsOf(move).map(({ script }) => script),
    ...(move.direction === 'up' ? scriptsOf(move.migration.steps) : []),
  ]);
  const [unproved, targetEngine] = [notShown(scratch, new Set(scripts)), otherVersion(scratch, target)];
  const aboutVersion =
    targetEngine && `The target is ${targetEngine}. To rehearse on that version, set \`scratch-url\` to such a server.`;
  const notes = [
    collides && BASELINE_ADVICE,
    ...unproved,
    ...scratch.remarks.flatMap(({ text, limits }) => (limits ? [] : text)),
    ...(session.notes ?? []),
    twin?.patchError && `The target's schema could not be copied: ${twin.patchError}`,
    fallback ? `${fallback.reason} ${fallback.advice}` : aboutVersion,
  ].filter((note) => typeof note === 'string');
  return {
    engine: scratch.engine ?? '',
    targetEngine,
    role: twin?.role,
    template: scratch.copy?.template,
    complete: unproved.length === 0,
    notes,
    rowSource: scratch.copy ? 'copy' : null,
  };
}

/** Whether the scripts would skip creating a table, because the target has it. */
function skipsTable(sql: string, { objects }: Schema): boolean {
  const names = [...sql.matchAll(/\bTABLE\s+IF\s+NOT\s+EXISTS\s+([^\s(]+)/gi)].map(([, name]) => name).join(' ');
  return names !== '' && [...objects.values()].some((object) => isRelation(object) && mentions(names, object.name));
}

/** A stored down is proved on the history alone, and may still fail on what else the target has. */
function withFailureOfPlan(proof: DownProof, { failure }: PlanRun): DownProof {
  if (failure?.move.direction !== 'down' || failure.move.name !== proof.name || proof.down === 'fails') return proof;
  const { location = proof.location } = failure.problem;
  const findings = [`down fails on the target's schema: ${describeMoveFailure(failure)}`];
  return withRowsProof({ ...proof, down: 'fails', findings, location }, proof);
}

export async function reportRehearsed(
  input: RehearsalInput,
  scratch: Scratch,
  {
    run,
    onRows,
    storedDowns,
    downs,
  }: { run: PlanRun; onRows: PlanOnRows; storedDowns: DownProof[]; downs: DownProof[] },
): Promise<RehearsalReport> {
  const { plan } = input;
  const { before, after, targetOnly } = run;
  const schemaDiff = diffSchemas(before, after);
  const hazards = await hazardsOf(scratch.runtime, input, run);
  const exists =
    /already exists/.test(run.failure?.problem.message ?? '') && [...before.objects.values()].some(isRelation);
  const sql = movesOf(plan)
    .flatMap((move) => programsOf(move).map(({ script }) => script.text))
    .join('\n');
  const isInTheWay =
    exists || (input.target && skipsTable(sql, input.target.live)) || targetOnly.caveats(schemaDiff, []).length > 0;
  const collides = plan.ledger.entries.length === 0 && isInTheWay;
  const isReverted = ({ name }: DownProof): boolean => plan.revert.some((move) => move.name === name);
  const elsewhere = movesOf(plan).filter(({ migration }) => migration.database !== undefined);
  const emptied = hazards.filter(({ rule }) => rule === 'drop-table' || rule === 'truncate').map(({ table }) => table);
  return {
    rehearsal: outcomeOf(
      run,
      onRows,
      detailsOf(input, scratch, collides),
      collides && exists ? [BASELINE_ADVICE] : undefined,
    ),
    schemaDiff,
    diagram: diagramOf(before, after, schemaDiff),
    downs: [...storedDowns.filter((proof) => !isReverted(proof)), ...downs],
    storedDowns: storedDowns
      .filter(isReverted)
      .map((proof) => withFailureOfPlan(proof, run))
      .reverse(),
    hazards,
    notRehearsed: [...new Set(elsewhere.map(({ name }) => name))],
    caveats: [
      // The target has what the first half of an unfinished migration made.
      ...targetOnly.caveats(plan.unfinished ? [] : schemaDiff, emptied),
      ...(scratch.twin && !plan.unfinished ? targetOnly.touchedBy(sql, schemaDiff) : []),
    ],
    locks: run.locks,
    measurements: scratch.measurements,
  };
}
