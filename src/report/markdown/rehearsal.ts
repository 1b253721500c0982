import { adviceForTenant } from '../../core/tenants.js';
import { DRIFT_ADVICE, type DriftReport } from '../../drift/check.js';
import { formatLine, formatLocation } from '../../core/errors.js';
import type { Hazard } from '../../core/hazard.js';
import { bothTexts, unshownAttributes } from '../../core/schema/drift-text.js';
import type { Drift } from '../../core/schema/drift.js';
import { count } from '../../core/wording.js';
import type { DownProof } from '../../rehearsal/downs.js';
import { describeDownProof, openHazardsOf, rankOf, severityOf, type Severity } from '../down-review.js';
import { MEASUREMENT_HEADER, measurementRows } from '../measurements.js';
import { describeLocks, isDestroyedByRevert, reviewNotes, reviewRows, type ReviewReport } from '../review.js';
import { schemaDiffText } from '../schema-diff.js';
import { indent, paragraphs } from '../text/style.js';
import { capitalised, fixText, writeDownCommand } from '../wording.js';
import type { Budget } from './budget.js';
import { mermaidOf } from './diagram.js';
import { nextMarkdown, problemMarkdown } from './problem.js';
import { code, fence, folded, html, plain, prose, table } from './syntax.js';

const ICONS: Record<Severity, string> = { good: '✅', warning: '⚠️', bad: '❌', unknown: '❔' };

const UNFOLDED_LINES = 40;
const UNFOLDED_ITEMS = 10;

function list<T>(items: readonly T[], budget: Budget, render: (item: T) => string): string {
  const { shown, more } = budget.items(items);
  const lines = [...shown.map(render), ...(more ? [more] : [])].map((line) => `- ${line}`);
  if (lines.length <= UNFOLDED_ITEMS) return lines.join('\n');
  const rest = folded(`${items.length - UNFOLDED_ITEMS} more`, lines.slice(UNFOLDED_ITEMS).join('\n'));
  return paragraphs(lines.slice(0, UNFOLDED_ITEMS).join('\n'), rest);
}

export function destroyedMarkdown({ hazards }: ReviewReport, budget: Budget): string | null {
  const destroyed = hazards.filter(isDestroyedByRevert);
  if (destroyed.length === 0) return null;
  const lines = list(
    destroyed,
    budget,
    ({ migration, message }) => `Reverting ${code(migration)} ${plain(budget.text(message))}.`,
  );
  return `[!CAUTION]\n**The revert destroys data.** Applying the migration again does not bring it back.\n\n${lines}`.replace(
    /^/gm,
    '> ',
  );
}

function fixMarkdown(fix: readonly string[], budget: Budget): string {
  const sql = fixText(fix);
  const summary = fix.length > 1 ? `The SQL, as ${count(fix.length, 'migration')}` : 'The SQL';
  return budget.allows(sql) ? `\n\n${folded(summary, fence(sql, 'sql')).replace(/^(?=.)/gm, '  ')}\n` : '';
}

function hazardMarkdown(hazard: Hazard, budget: Budget, advises: boolean): string {
  const { rule, message, advice, fix, location, allowed } = hazard;
  const text = plain(budget.text(capitalised(message)));
  const place = `${code(rule)} at ${code(formatLine(location))}`;
  if (allowed) return `Acknowledged: ${text} (${place})`;
  return `**${text}.**<br>${place}${advises ? `: ${prose(budget.text(advice))}${fix ? fixMarkdown(fix, budget) : ''}` : ''}`;
}

function hazardsMarkdown({ hazards }: ReviewReport, budget: Budget): string | null {
  const rest = hazards.filter((hazard) => !isDestroyedByRevert(hazard));
  if (rest.length === 0) return null;
  const ordered = rest.toSorted(
    (a, b) => Number(a.allowed) - Number(b.allowed) || Number(b.losesData) - Number(a.losesData),
  );
  return paragraphs(
    '#### Hazards',
    list(ordered, budget, (hazard) => hazardMarkdown(hazard, budget, hazard.direction === 'up')),
    rest.some(({ allowed, direction }) => !allowed && direction === 'up') &&
      'To acknowledge one, put `-- smt: allow RULE` above its statement.',
  );
}

function proofsMarkdown(title: string, proofs: readonly DownProof[], budget: Budget): string | null {
  // The table above already shows a down that is only untested.
  const isUntestedOnly = (proof: DownProof): boolean => severityOf(proof) === 'unknown' && proof.down === 'restores';
  const notable = proofs
    .filter((proof) => describeDownProof(proof).length > 0 && !(isUntestedOnly(proof) && proofs.length === 1))
    .sort((a, b) => rankOf(severityOf(a)) - rankOf(severityOf(b)));
  if (notable.length === 0) return null;
  const line = (proof: DownProof): string =>
    `${ICONS[severityOf(proof)]} ${code(proof.name)}: ${plain(budget.text(describeDownProof(proof).join('; ')))}`;
  const failing = notable.find(({ detail }) => detail !== undefined);
  const excerpt = failing && `${formatLocation(failing.location)}\n${failing.detail}`;
  return paragraphs(`#### ${title}`, list(notable, budget, line), excerpt && budget.fence(excerpt, 'text'));
}

function offersMarkdown({ offeredDowns = [] }: ReviewReport, budget: Budget): string {
  const offers = offeredDowns.map((offer) => {
    const scripts = offer.scripts
      .map(({ file, sql }) => paragraphs(`For ${code(file)}:`, fence(sql, 'sql')))
      .join('\n\n');
    const command = code(writeDownCommand(offer));
    // A shortened down must never be pasted, so it is shown whole or not at all.
    if (!budget.allows(scripts)) return `${command} writes a proved down for ${code(offer.name)}.`;
    return folded(
      `A proved down for <code>${html(offer.name)}</code>`,
      paragraphs(scripts, `Paste it, or run ${command}.`),
    );
  });
  return paragraphs(...offers);
}

function rollbackRisksMarkdown({ downs }: ReviewReport, budget: Budget): string | null {
  const risky = downs.filter((proof) => openHazardsOf(proof).length > 0);
  if (risky.length === 0) return null;
  const locks = describeLocks(risky.flatMap(({ locks = [] }) => locks));
  return paragraphs(
    '#### Hazards of the rollback',
    list(risky.flatMap(openHazardsOf), budget, (hazard) => hazardMarkdown(hazard, budget, true)),
    locks && plain(budget.text(`The rollback ${locks}.`)),
  );
}

function measurementsMarkdown({ measurements }: ReviewReport, budget: Budget): string | null {
  const all = measurementRows(measurements);
  if (all.length === 0) return null;
  const { shown, more } = budget.items(all);
  const rows = shown.map(([place = '', ...cells]) => [code(place), ...cells.map((cell) => plain(budget.text(cell)))]);
  const text = paragraphs(table(MEASUREMENT_HEADER, rows), more);
  return paragraphs(
    '#### On the copy',
    all.length > UNFOLDED_ITEMS ? folded(count(all.length, 'statement'), text) : text,
  );
}

function schemaMarkdown({ schemaDiff, diagram }: ReviewReport, budget: Budget): string | null {
  if (schemaDiff.length === 0) return null;
  const text = schemaDiffText(schemaDiff);
  const lines = text.split('\n').length;
  const mermaid = diagram && mermaidOf(diagram);
  return paragraphs(
    '#### Schema change',
    lines > UNFOLDED_LINES ? folded(count(lines, 'line'), budget.fence(text, 'diff')) : budget.fence(text, 'diff'),
    mermaid && budget.allows(mermaid) && folded('Diagram', fence(mermaid, 'mermaid')),
  );
}

function driftItem(drift: Drift, budget: Budget): string {
  const texts = unshownAttributes(drift)
    .map(bothTexts)
    .map(({ text, language }) => indent(budget.fence(text, language)));
  return [plain(budget.text(capitalised(drift.message))), ...texts].join('\n');
}

export function driftMarkdown(
  { drift = [], driftNote }: Partial<DriftReport>,
  budget: Budget,
  tenant?: string,
): string | null {
  if (drift.length === 0) return null;
  return paragraphs(
    '#### Drift',
    list(drift, budget, (each) => driftItem(each, budget)),
    driftNote && prose(budget.text(driftNote)),
    nextMarkdown(
      DRIFT_ADVICE.map((step) => (tenant === undefined ? step : adviceForTenant(step, tenant))),
      budget,
    ),
  );
}

export function rehearsalMarkdown(report: ReviewReport, applies: boolean, budget: Budget, tenant?: string): string {
  const { rehearsal, downs, storedDowns } = report;
  const answers = reviewRows(report, applies).map(({ question, severity, text }) => [
    question,
    `${ICONS[severity]} ${prose(budget.text(text))}`,
  ]);
  return paragraphs(
    answers.length > 0 && table(['Check', 'Result'], answers),
    reviewNotes(report)
      .map((note) => prose(budget.text(note)))
      .join(' '),
    rehearsal.status === 'failed' && paragraphs('#### The failure', problemMarkdown(rehearsal.problem, budget)),
    rehearsal.status === 'not-rehearsed' &&
      paragraphs('#### Not rehearsed', problemMarkdown(rehearsal.problem, budget)),
    hazardsMarkdown(report, budget),
    proofsMarkdown('Stored down-scripts', storedDowns, budget),
    proofsMarkdown('Down-scripts', downs, budget),
    offersMarkdown(report, budget),
    rollbackRisksMarkdown(report, budget),
    measurementsMarkdown(report, budget),
    schemaMarkdown(report, budget),
    driftMarkdown(report, budget, tenant),
  );
}
