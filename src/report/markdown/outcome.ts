import { outcomeOf, tenantsOf, type Outcome } from '../../commands/catalog.js';
import type { DeployResult } from '../../deploy/result.js';
import type { PlanResult } from '../../deploy/plan-result.js';
import type { Problem } from '../../core/errors.js';
import type { TenantGroup } from '../../core/tenants.js';
import { NO_TARGET, type ReviewReport } from '../review.js';
import { resultText } from '../text/outcome.js';
import { paragraphs, PLAIN } from '../text/style.js';
import { atomicityNote } from '../wording.js';
import { fit, type Budget } from './budget.js';
import { movesMarkdown, type MovesView } from './moves.js';
import { problemMarkdown } from './problem.js';
import { destroyedMarkdown, driftMarkdown, rehearsalMarkdown } from './rehearsal.js';
import { code, link } from './syntax.js';
import { tenantsSections } from './tenants.js';
import { deploymentVerdict, planVerdict, rehearsedVerdict, environmentLabel } from './verdict.js';

/** What a report says about the run that produced it. */
export interface RunDetails {
  environment?: string | null;
  /** Identifies the project or tenant, if there are several. */
  label?: string;
  /** In the section on a group of tenants: the one that stands for it. */
  tenant?: string;
  /** Set for a pull request; `files` are those that it changes, where they are known. */
  pullRequest?: { files: ReadonlySet<string> | null; touchesProject: boolean };
  commit?: string;
  runUrl?: string;
}

const UNRELATED = '✅ This pull request changes no migration';

interface ReportSections {
  verdict: string;
  body: string;
  facts?: string[];
}

function viewOf({ pullRequest }: RunDetails, done: boolean, problem: Problem | null): MovesView {
  const changed = pullRequest?.files;
  return {
    done,
    isOwn: changed ? (files) => files.some((file) => changed.has(file)) : undefined,
    shownDiff: problem?.diff,
  };
}

function planSections(
  plan: PlanResult | (PlanResult & ReviewReport),
  problem: Problem | null,
  details: RunDetails,
  budget: Budget,
): ReportSections {
  const { refusal, latestCommon, planId } = plan;
  const subject = details.pullRequest ? 'Merging' : 'dryRun' in plan ? 'Dry run: the rollback' : 'Applying';
  const reviewed = 'rehearsal' in plan ? plan : undefined;
  const unrelated = details.pullRequest?.touchesProject === false && !refusal && !problem;
  const verdict = reviewed ? rehearsedVerdict(reviewed, problem, subject) : planVerdict(plan, subject);
  return {
    verdict: unrelated ? UNRELATED : verdict,
    body: paragraphs(
      reviewed && destroyedMarkdown(reviewed, budget),
      refusal && problemMarkdown({ ...refusal, state: undefined }, budget),
      'hasTarget' in plan && !plan.hasTarget && NO_TARGET,
      reviewed && rehearsalMarkdown(reviewed, plan.apply.length > 0, budget, details.tenant),
      movesMarkdown(plan, viewOf(details, false, refusal), budget),
      !refusal && atomicityNote(plan),
    ),
    facts: [...(latestCommon === null ? [] : [`on top of ${code(latestCommon)}`]), `plan ${code(planId)}`],
  };
}

function deploymentSections(
  result: DeployResult,
  problem: Problem | null,
  details: RunDetails,
  budget: Budget,
): ReportSections {
  const ran = !result.dryRun && problem?.kind !== 'refused';
  const done = {
    revert: result.revert.slice(0, result.reverted.length),
    apply: result.apply.slice(0, result.applied.length),
    repeat: result.repeat.slice(0, result.repeated.length),
  };
  return {
    verdict: deploymentVerdict(result, problem),
    body: paragraphs(
      problem && problemMarkdown(problem, budget),
      (ran || !problem) && movesMarkdown(ran ? { ...result, ...done } : result, viewOf(details, ran, problem), budget),
      problem?.code !== 'drift' && driftMarkdown(result, budget, details.tenant),
    ),
    facts: result.current === null ? [] : [`now at ${code(result.current)}`],
  };
}

/** A refused plan that is not the pull request's own: its reverts would not happen, so they are not shown. */
function unrelatedPlanSections(
  { refusal, environment }: PlanResult,
  problem: Problem | null,
  { pullRequest }: RunDetails,
  budget: Budget,
): ReportSections | null {
  if (refusal && !problem && pullRequest?.touchesProject === false)
    return { verdict: UNRELATED, body: budget.fence(refusal.message, 'text') };
  if (refusal?.code !== 'behind') return null;
  return {
    verdict: `${problem ? '⛔' : '⚠️'} Not checked: this branch is behind ${environmentLabel(environment)}`,
    body: problemMarkdown({ ...refusal, state: undefined }, budget),
  };
}

function sectionsOf(outcome: Outcome, details: RunDetails, budget: Budget): ReportSections {
  const { command, result, problem } = outcome;
  const tenants = tenantsOf(outcome);
  // The state of the tenants is not the concern of a pull request that changes no migration.
  const isUnrelated =
    details.pullRequest?.touchesProject === false && !problem && (command === 'preview' || command === 'plan');
  if (tenants && !isUnrelated) {
    const ofGroup = (group: TenantGroup<unknown>): ReportSections =>
      sectionsOf(outcomeOf(outcome, group), { ...details, tenant: group.schemas[0] }, budget);
    const planId = result && 'planId' in result && (command === 'plan' || command === 'preview') && result.planId;
    return { ...tenantsSections(tenants, problem, ofGroup, budget), facts: planId ? [`plan ${code(planId)}`] : [] };
  }
  if (result !== null) {
    const unrelatedPlan = 'planId' in result && unrelatedPlanSections(result, problem, details, budget);
    if (unrelatedPlan) return unrelatedPlan;
    if (command === 'plan' || command === 'preview') return planSections(result, problem, details, budget);
    if (command === 'rollback' && 'rehearsal' in result) return planSections(result, problem, details, budget);
    if (command === 'apply' || command === 'promote' || command === 'rollback')
      return deploymentSections(result, problem, details, budget);
  }
  const text = resultText(outcome, PLAIN);
  const [icon, ending] =
    problem === null ? ['✅', ''] : problem.kind === 'refused' ? ['⛔', ' was refused'] : ['❌', ' failed'];
  return {
    verdict: `${icon} ${code(`smt ${command}`)}${ending}${details.environment ? ` on ${environmentLabel(details.environment)}` : ''}`,
    body: paragraphs(problem && problemMarkdown(problem, budget), text && budget.fence(text, 'text')),
  };
}

/** The verdict in one line, then the rest in as much detail as `fits` allows. */
export function renderMarkdown(
  outcome: Outcome,
  details: RunDetails,
  fits: (text: string) => boolean = () => true,
): string {
  const { label, commit, runUrl } = details;
  return fit((budget) => {
    const { verdict, body, facts = [] } = sectionsOf(outcome, details, budget);
    const footer = ['smt', ...facts, commit && `commit ${commit.slice(0, 7)}`, runUrl && link('run', runUrl)];
    const summary = runUrl ? link('job summary', runUrl) : 'job summary';
    return paragraphs(
      `### ${verdict}${label ? ` (${code(label)})` : ''}`,
      body,
      budget.cut && `_Shortened to fit. More is in the ${summary}, and all of it in the \`report-file\` output._`,
      `<sub>${footer.filter(Boolean).join(' · ')}</sub>`,
    );
  }, fits);
}
