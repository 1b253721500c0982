import type { Location, Problem } from '../core/errors.js';
import type { FailOn } from '../core/fail-on.js';
import type { Hazard } from '../core/hazard.js';
import { count, listOf } from '../core/wording.js';
import { describeLoss } from '../core/rows.js';
import type { DownProof } from './downs.js';
import { DRIFT_ADVICE, driftSummary, type DriftReport } from '../drift/check.js';
import type { RehearsalReport } from './report.js';

/** Something that a rehearsal found, and the values of `fail-on` under which it fails the check. */
export interface CheckFinding {
  failsOn: FailOn[];
  problem: Problem;
  /** Set if it deserves no warning where it does not fail the check. */
  quiet?: boolean;
}

const DOWN_CODES: Partial<Record<DownProof['down'], FailOn>> = {
  fails: 'down-fails',
  differs: 'down-differs',
  missing: 'down-missing',
};

function checkFinding(code: string, failsOn: FailOn[], problem: Omit<Problem, 'kind' | 'code'>): CheckFinding {
  return { failsOn, problem: { kind: 'check', code, ...problem } };
}

function lossFinding({ name, losses, location }: DownProof): CheckFinding[] {
  if (losses.length === 0) return [];
  const [message, next] = [`${name}: ${losses.join('; ')}.`, ['Make the down undo only what the up did.']];
  return [checkFinding('down-loses-data', ['hazard', 'data-loss'], { message, location, next })];
}

function hazardFinding({
  rule,
  message: effect,
  advice,
  migration,
  direction,
  location,
  losesData,
}: Hazard): CheckFinding {
  const message = `${direction === 'up' ? '' : 'Reverting '}${migration} ${effect}.`;
  const allow = `If it is intended, put \`-- smt: allow ${rule}\` above the statement.`;
  const next = direction === 'up' ? [advice, allow] : ['Copy what must be kept before it runs.'];
  return checkFinding(rule, losesData ? ['hazard', rule, 'data-loss'] : ['hazard', rule], { message, location, next });
}

export function downFinding(
  { name, down, findings, location, detail, advice }: DownProof,
  stored: boolean = false,
): CheckFinding[] {
  const code = DOWN_CODES[down];
  if (code === undefined) return [];
  const more = findings.length > 3 ? `; and ${count(findings.length - 3, 'more difference')}` : '';
  const message = `${name}: ${stored ? 'its stored ' : ''}${findings.slice(0, 3).join('; ')}${more}.`;
  const fix = stored
    ? `Fix the down-script, and store it with \`smt repair --replace-down ${name}\`.`
    : 'Fix the down-script.';
  const next =
    down === 'missing'
      ? 'Add one. An empty one says that there is nothing to undo.'
      : advice
        ? `${advice} Otherwise: ${fix}`
        : fix;
  return [checkFinding(code, [code], { message, location, detail, next: [next] })];
}

/** An acknowledged loss is no finding, and a down that fails on empty tables has one already. */
function rowFindingsOf(proof: DownProof): CheckFinding[] {
  const { name, down, rows, rowFindings, lostRows, laterRows, location } = proof;
  const findings: CheckFinding[] = [];
  const add = (
    code: FailOn,
    also: FailOn[],
    clauses: readonly string[],
    next: string[],
    at: Location = location,
  ): void =>
    void findings.push(
      checkFinding(code, [code, ...also], { message: `${name}: ${clauses.join('; ')}.`, location: at, next }),
    );
  if (rows === 'fails') add('rows-fail', [], rowFindings, ['Make the down work on tables that have rows.']);
  const lost = lostRows.filter(({ allowed }) => !allowed);
  if (lost.length > 0) {
    const destroyed = lost.filter(({ kind }) => kind !== 'added');
    const also: FailOn[] = destroyed.some(({ by }) => by === 'down')
      ? ['hazard', 'data-loss']
      : destroyed.length > 0
        ? ['data-loss']
        : [];
    const allow = 'If it is intended, put `-- smt: allow rows-lost` above the statement that causes it.';
    add(
      'rows-lost',
      also,
      lost.map((loss) => describeLoss(loss)),
      ['Make the down restore the data.', allow],
    );
  }
  for (const { message, location: at } of laterRows)
    add('rows-later', [], [message], ['Make the down handle such rows, or fix them before a rollback.'], at);
  if (rows === 'untested')
    add(
      'rows-untested',
      [],
      [`the rollback is not tested on rows: ${rowFindings.join('; ')}`],
      ['Review the down-script.'],
    );
  const isExplained = ({ problem: { code } }: CheckFinding): boolean =>
    code === 'rows-untested' || (code === 'rows-fail' && down === 'fails');
  return findings.map((finding) => (isExplained(finding) ? { ...finding, quiet: true } : finding));
}

export function describeSkipped(names: readonly string[]): string {
  return `Not rehearsed, because ${names.length > 1 ? 'they run' : 'it runs'} on another database: ${listOf(names)}`;
}

/** The most serious first. */
export function checkFindingsOf(report: RehearsalReport & Partial<DriftReport>): CheckFinding[] {
  const { rehearsal, downs, storedDowns, hazards, drift = [] } = report;
  const findings: CheckFinding[] = [];
  if (rehearsal.status === 'failed')
    findings.push({ failsOn: [`${rehearsal.direction}-fails`], problem: rehearsal.problem });
  const unexplained = storedDowns.filter(({ down }) => down !== 'fails' || rehearsal.status !== 'failed');
  findings.push(
    ...unexplained.flatMap((proof) => downFinding(proof, true)),
    ...downs.flatMap((proof) => [...downFinding(proof), ...lossFinding(proof)]),
    ...hazards.filter(({ allowed }) => !allowed).map(hazardFinding),
    ...[...storedDowns, ...downs].flatMap(rowFindingsOf),
  );
  const add = (code: FailOn, message: string, next: string[]): number =>
    findings.push(checkFinding(code, [code], { message, next }));
  if (drift.length > 0) add('drift', driftSummary(drift), DRIFT_ADVICE);
  if (rehearsal.status === 'not-rehearsed')
    add('not-rehearsed', `Not rehearsed. ${rehearsal.problem.message}`, rehearsal.problem.next);
  if (report.caveats.length > 0) {
    const next = ['Check these objects on the target, or create them in a `scratch-setup` file.'];
    add('not-rehearsed', `The target differs from what was rehearsed: ${report.caveats.slice(0, 3).join('; ')}.`, next);
  }
  if (report.notRehearsed.length > 0)
    add('not-rehearsed', `${describeSkipped(report.notRehearsed)}.`, ['Review the SQL.']);
  return findings;
}

export function firstFailing(findings: readonly CheckFinding[], failOn: readonly FailOn[]): Problem | null {
  return findings.find(({ failsOn }) => failsOn.some((value) => failOn.includes(value)))?.problem ?? null;
}
