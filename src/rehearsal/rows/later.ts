import { listColumns, type LaterRowsFinding } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import type { Operation } from '../../dialects/dialect.js';
import type { Filler, RowDifference, RowRun, RowSet, ScratchRows } from '../../dialects/rows.js';
import { locateError } from '../../engine/failure.js';
import { isBackup, withoutRowsIn } from './backups.js';
import { overlaps } from './losses.js';
import { isInPendingAddition, type EarlierInPlan } from './pending-additions.js';
import { causesOf, bisectSets, planFillFor, statementsOf } from './trial.js';

interface LaterTrial {
  up: Operation[];
  down: Operation[];
  /** The tables under the names that they have after the up. */
  tables: readonly string[];
  /** The sets that the old schema allows, and what the round trip has lost already. */
  old: Filler['sets'];
  lost: readonly RowDifference[];
  /** The schema before the up. */
  before: Schema;
  earlier: EarlierInPlan | undefined;
}

export interface LaterRowsResult {
  findings: LaterRowsFinding[];
  /** What the down's statements did, for each run of it. */
  effects: RowRun['effects'][];
}

const AFTERWARDS = 'rows written after the up';

function laterFinding(effect: LaterRowsFinding['effect'], finding: string): LaterRowsFinding {
  return { effect, finding, message: `the rollback ${finding}` };
}

function describeChange(difference: RowDifference, set: RowSet | undefined): string {
  const what =
    difference.kind === 'changed' ? `changes ${listColumns(difference)}` : `deletes rows of ${difference.table}`;
  if (set) return `${what} once ${set.once}`;
  return `${what} ${difference.kind === 'changed' ? `in ${AFTERWARDS}` : 'that are written after the up'}`;
}

/** After the up has run: adds rows that only the new schema allows, and runs the down. */
export async function tryLaterRows(rows: ScratchRows, trial: LaterTrial): Promise<LaterRowsResult> {
  const { up, down, tables, old, lost, before, earlier } = trial;
  const all = await planFillFor(rows, tables, [...up, ...down]);
  const backups = all.tables.filter((table) => isBackup(table, statementsOf(up), before));
  const filler = await withoutRowsIn(backups, rows, all);
  await filler.addPlain();
  const known = new Set(old.map(({ key }) => key));
  const later: LaterRowsResult = { findings: [], effects: [] };

  const runDown = (sets: readonly RowSet[]): Promise<RowRun & { changes: RowDifference[] }> =>
    rows.attempt(async () => {
      await filler.add(sets);
      const snapshot = await rows.snapshot(filler.tables);
      const run = await rows.run(down, true);
      if (run.failure) return { ...run, changes: [] };
      later.effects.push(run.effects);
      const changes = (await snapshot.differences({ followRenames: true, ignoreDropped: true })).filter(
        (change) =>
          change.kind !== 'added' &&
          !isInPendingAddition(change, earlier) &&
          !lost.some((other) => overlaps(change, other)),
      );
      if (changes.length === 0) return { ...run, changes };
      // A value may only be written differently in the old schema. Then the up gives it back.
      const again = (await rows.run(up)).failure ? changes : await snapshot.differences();
      return { ...run, changes: changes.filter((change) => again.some((other) => overlaps(change, other))) };
    });

  let sets = filler.sets.filter(({ key, isOnlyOld }) => !known.has(key) && !isOnlyOld);
  let run = await runDown(sets);
  if (!run.failure && run.changes.length === 0) return later;
  const plain = await runDown([]);
  if (plain.failure?.hasIllegalRows) return later;
  if (plain.failure) {
    const { error } = plain.failure;
    const finding = laterFinding('fails', `fails on ${AFTERWARDS}: ${error.message}`);
    return { ...later, findings: [{ ...finding, location: locateError(error).location }] };
  }
  const failing: RowSet[] = [];
  if (run.failure) {
    const bisection = await bisectSets(rows, filler, sets, down);
    for (const { set, failure } of causesOf(bisection)) {
      if (failure.hasIllegalRows) continue;
      const { location } = locateError(failure.error);
      failing.push(set);
      later.findings.push({ ...laterFinding('fails', `fails once ${set.once}`), location });
    }
    run = await runDown((sets = bisection.accepted));
  }
  for (const change of run.changes) {
    const has = ({ changes }: typeof run): boolean => changes.some((other) => overlaps(change, other));
    const isAbout = ({ condition: { table, columns } }: RowSet): boolean =>
      table === change.table && change.columns.every((column) => columns.includes(column));
    let cause: RowSet | undefined;
    for (const set of has(plain) && change.kind !== 'changed' ? [] : sets.filter(isAbout).slice(0, 8)) {
      const own = await runDown([set]);
      const rowsOf = ({ changes }: typeof run): number => changes.find((other) => overlaps(change, other))?.rows ?? 0;
      if (rowsOf(own) <= rowsOf(plain)) continue;
      cause = set;
      break;
    }
    // That the rollback fails on a long value says enough.
    if (cause?.isPadded && failing.some(isAbout)) continue;
    later.findings.push(laterFinding('changes', describeChange(change, cause)));
  }
  return later;
}
