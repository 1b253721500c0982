import type { DeployResult } from '../../deploy/result.js';
import type { PlanResult } from '../../deploy/plan-result.js';
import type { Problem } from '../../core/errors.js';
import { count } from '../../core/wording.js';
import { openHazardsOf, severityOf } from '../down-review.js';
import type { ReviewReport } from '../review.js';
import { capitalised, doneTally, isEmptyPlan, planTally } from '../wording.js';
import { code } from './syntax.js';

export function environmentLabel(environment: string | null): string {
  return environment === null ? 'the database' : code(environment);
}

export function planVerdict(plan: PlanResult, subject: string): string {
  const place = environmentLabel(plan.environment);
  if (plan.refusal) return `⛔ ${subject} would be refused on ${place}`;
  if (isEmptyPlan(plan)) return `✅ Nothing to do: ${place} is up to date`;
  return `${plan.revert.length > 0 ? '⚠️' : '📋'} ${subject} will ${planTally(plan)} on ${place}`;
}

/** A green tick only for a plan that was rehearsed and has no findings. `problem` is what fails the check. */
export function rehearsedVerdict(report: PlanResult & ReviewReport, problem: Problem | null, subject: string): string {
  const { rehearsal, refusal, environment, hazards, downs, storedDowns, drift = [] } = report;
  const rebuilt = report.newDatabase?.schema;
  if (!refusal && isEmptyPlan(report) && rebuilt === 'not-known')
    return `${problem ? '❌' : '❔'} Nothing to apply, but it is not known whether a new database would match ${environmentLabel(environment)}`;
  if (!refusal && isEmptyPlan(report) && hazards.some(({ allowed }) => !allowed))
    return `${problem ? '❌' : '⚠️'} Nothing to apply, but a new database would not match ${environmentLabel(environment)}`;
  if (refusal || rehearsal.status === 'not-needed') {
    return drift.length > 0 && !refusal
      ? `⚠️ Nothing to apply, but ${environmentLabel(environment)} has drifted`
      : planVerdict(report, subject);
  }
  const targetEngine = 'engine' in rehearsal && rehearsal.targetEngine;
  const otherVersion = targetEngine ? `rehearsed on ${rehearsal.engine}, not on the target's ${targetEngine}` : '';
  if (rehearsal.status === 'failed')
    return `❌ ${subject} would fail on ${environmentLabel(environment)}${otherVersion && `: ${otherVersion}`}`;
  const open = hazards.filter(({ allowed }) => !allowed);
  const severities = new Set([...storedDowns, ...downs].map(severityOf));
  const inDowns = downs.flatMap(openHazardsOf).length;
  const concerns: string[] = [];
  if (rehearsal.status === 'not-rehearsed') concerns.push('not rehearsed');
  else if (report.notRehearsed.length > 0 || !rehearsal.complete) concerns.push('partly not rehearsed');
  if (otherVersion) concerns.push(otherVersion);
  if (severities.has('unknown')) concerns.push('rollback not tested on rows');
  if (report.probes?.some(({ outcome }) => outcome === 'not-known')) concerns.push('not fully probed');
  const unknowns = concerns.length;
  if (open.some(({ losesData }) => losesData)) concerns.push('destroys data');
  else if (open.length > 0) concerns.push(count(open.length, 'hazard'));
  if (severities.has('bad') || severities.has('warning')) concerns.push('cannot be cleanly undone');
  else if (inDowns > 0) concerns.push(`${count(inDowns, 'hazard')} in the rollback`);
  if (drift.length > 0) concerns.push('the target has drifted');
  else if (report.caveats.length > 0) concerns.push('the target differs from what was rehearsed');
  const icon = problem
    ? '❌'
    : rehearsal.status === 'not-rehearsed'
      ? '❔'
      : concerns.length > unknowns
        ? '⚠️'
        : unknowns > 0
          ? '❔'
          : '✅';
  const except = downs.some(({ rows }) => rows === 'lost') ? ' except for an acknowledged loss' : '';
  const assurance = downs.length > 0 ? `rehearsed, rollback proved${except}` : 'rehearsed';
  return `${icon} ${subject} will ${planTally(report)} on ${environmentLabel(environment)}: ${concerns.join(', ') || assurance}`;
}

export function deploymentVerdict(result: DeployResult, problem: Problem | null): string {
  const place = environmentLabel(result.environment);
  if (problem?.kind === 'refused') return `⛔ Refused on ${place}: nothing was changed`;
  if (problem) {
    const partly = doneTally({ ...result, refresh: [] });
    return `❌ Failed on ${place}${partly === '' ? '' : `, after it ${partly}`}`;
  }
  if (result.dryRun || isEmptyPlan(result)) return planVerdict(result, 'Dry run: the real one');
  return `✅ ${capitalised(doneTally(result))} on ${place}`;
}
