import type { InitResult } from '../../commands/init.js';
import { outcomeOf, tenantsOf, type Outcome } from '../../commands/catalog.js';
import type { PreviewResult } from '../../commands/preview.js';
import type { Problem } from '../../core/errors.js';
import type { RunEvent } from '../../core/events.js';
import { listProblems } from '../../core/problem-list.js';
import { count, formatDuration, listOf } from '../../core/wording.js';
import { NO_TARGET } from '../review.js';
import { baselineText, environmentsText, historyText, listText, statusText } from './ledger.js';
import { deploymentText, planText } from './plan.js';
import { nextSteps, problemText } from './problem.js';
import { driftText, rehearsalText, verifyText } from './rehearsal.js';
import { squashText } from './squash.js';
import { firstLines, indent, paragraphs, type Style } from './style.js';
import { tenantsText } from './tenants.js';
import { writtenDownsText } from './written-downs.js';

/** A preview's refusal and failure, unless they fail the check and so are shown already. */
function otherProblems({ refusal, rehearsal }: PreviewResult, failing: Problem | null): Problem[] {
  const problems = [...(refusal ? [refusal] : []), ...(rehearsal.status === 'failed' ? [rehearsal.problem] : [])];
  return problems.filter(({ message }) => message !== failing?.message);
}

function createdLines({ files, changed, dryRun }: { files: string[]; changed?: string; dryRun: boolean }): string[] {
  const [created, added] = dryRun ? ['Would create', 'Would add it to'] : ['Created', 'Added it to'];
  return files.map((file) => `${file === changed ? added : created} ${file}`);
}

function foundText({ folders, layout, migrations, problem }: NonNullable<InitResult['found']>, style: Style): string {
  const problems = problem && (problem.problems ?? [{ ...problem, next: problem.next.slice(0, 1) }]);
  return paragraphs(
    layout && `Found ${count(migrations, 'migration')} in ${listOf(folders)}, in the ${layout} layout.`,
    problems && `${style.yellow('Fix these before anything can run:')}\n${indent(listProblems(problems))}`,
  );
}

/** The result alone. The outcome's problem is shown apart from it. */
export function resultText(outcome: Outcome, style: Style): string {
  const { command, result } = outcome;
  if (result === null) return '';
  const tenants = tenantsOf(outcome);
  if (tenants) return tenantsText(tenants, (group) => resultText(outcomeOf(outcome, group), style), style);
  switch (command) {
    case 'init':
      return paragraphs(
        result.found && foundText(result.found, style),
        [...createdLines(result), ...result.kept.map((file) => `Kept ${file}`)].join('\n'),
        result.rolesSql && `${style.bold('SQL for the two roles:')}\n${indent(result.rolesSql)}`,
        result.found?.config && `${style.bold('Lines for smt.yml:')}\n${result.found.config}`,
        nextSteps(result.next, style),
      );
    case 'new':
      return [...createdLines(result), nextSteps(result.next, style)].join('\n');
    case 'list':
      return listText(result, style);
    case 'status':
      return 'environments' in result ? environmentsText(result, style) : statusText(result, style);
    case 'latest-common':
      return result.latestCommon ?? 'The database and the repository have no migration in common.';
    case 'plan':
      return paragraphs(
        planText(result, style),
        result.refusal && problemText(result.refusal, style, 'apply would refuse:'),
      );
    case 'preview':
      return paragraphs(
        planText(result, style),
        !result.hasTarget && NO_TARGET,
        rehearsalText(result, result.apply.length > 0, style),
        ...otherProblems(result, outcome.problem).map((problem) => problemText(problem, style)),
      );
    case 'apply':
    case 'promote':
    case 'rollback':
      if ('rehearsal' in result) return paragraphs(deploymentText(result, style), rehearsalText(result, false, style));
      return outcome.problem && !result.dryRun ? '' : deploymentText(result, style);
    case 'run-script':
      if (result.dryRun) return paragraphs(firstLines(result.sql, 500), `Dry run: ${result.file} was not run.`);
      return outcome.problem ? '' : `Ran ${count(result.statements, 'statement')} of ${result.file}.`;
    case 'baseline':
      return baselineText(result, style);
    case 'verify':
      return verifyText(result, style);
    case 'squash':
      return squashText(result, style);
    case 'write-down':
      return writtenDownsText(result, outcome.problem !== null, style);
    case 'drift':
      return driftText(result);
    case 'repair':
      return [
        ...result.repairs,
        result.dryRun ? 'Dry run: nothing was changed.' : 'It is recorded in the history.',
      ].join('\n');
    case 'history':
      return historyText(result, style);
  }
}

/** Gives null for an event that needs no line of its own. */
export function eventText(event: RunEvent, style: Style): string | null {
  const line = eventLine(event, style);
  return line === null || event.tenant === undefined ? line : `${event.tenant}: ${line}`;
}

function eventLine(event: RunEvent, style: Style): string | null {
  switch (event.type) {
    case 'started':
      return null;
    case 'finished': {
      const counter = `[${String(event.index).padStart(String(event.total).length)}/${event.total}]`;
      const verb =
        event.direction === 'down'
          ? style.yellow('reverted')
          : style.green(event.direction === 'up' ? 'applied' : 'repeatable');
      return `${style.dim(counter)} ${verb} ${event.name} ${style.dim(`(${formatDuration(event.durationMs)})`)}`;
    }
    case 'warning':
      return `${style.yellow('Warning:')} ${event.message}`;
    default:
      return style.dim(event.message);
  }
}
