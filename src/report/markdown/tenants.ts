import type { Problem } from '../../core/errors.js';
import { countTenants, type TenantGroup, type TenantsReport } from '../../core/tenants.js';
import { count, grouped, listOf } from '../../core/wording.js';
import { paragraphs } from '../text/style.js';
import { scopeOfRun } from '../wording.js';
import type { Budget } from './budget.js';
import { code, folded, html, plain, table } from './syntax.js';

interface Sections {
  verdict: string;
  body: string;
}

const WORST_FIRST = ['❌', '⛔', '⏸️', '⚠️', '❔', '📋', '✅'];
const NOT_STARTED: Sections = { verdict: '⏸️ Not started', body: '' };
const NAMES = 5;

/** The worst verdict is the overall one. A table has the verdict of each group, and their details follow. */
export function tenantsSections(
  report: TenantsReport<unknown>,
  problem: Problem | null,
  sectionsOf: (group: TenantGroup<unknown>) => Sections,
  budget: Budget,
): Sections {
  const rank = ({ verdict }: Sections): number => WORST_FIRST.findIndex((icon) => verdict.startsWith(icon));
  const groups = report.groups
    .map((group) => ({ ...group, ...(group.status === 'not-started' ? NOT_STARTED : sectionsOf(group)) }))
    .sort((a, b) => rank(a) - rank(b));
  const [worst] = groups;
  if (!worst) return { verdict: '✅ No tenant in this shard', body: plain(scopeOfRun(report)) };

  const [all, alike] = [groups, groups.filter(({ verdict }) => verdict === worst.verdict)].map(countTenants);
  const share = `${alike === all ? '' : `${grouped(alike ?? 0)} of `}${count(all ?? 0, 'tenant')}`;
  // A tenant's own verdict does not include what happened to the others.
  const isCut =
    problem !== null && (worst.problem === null || (worst.problem.kind === 'refused' && problem.kind !== 'refused'));
  const { shown, more } = budget.items(groups);
  const rows = shown.map(({ schemas, verdict }) => [
    grouped(schemas.length),
    listOf(schemas.map(code), NAMES),
    verdict,
  ]);
  const details = shown.map(({ schemas, body }, index) => {
    if (body === '' || groups.length === 1) return body;
    const [first = ''] = schemas;
    const others = schemas.length > 1 ? ` and ${grouped(schemas.length - 1)} like it` : '';
    return index === 0
      ? paragraphs(`#### ${code(first)}${others}`, body)
      : folded(`<code>${html(first)}</code>${others}`, body);
  });
  return {
    verdict: isCut ? `❌ Stopped before all ${count(all ?? 0, 'tenant')} were done` : `${worst.verdict} (${share})`,
    body: paragraphs(plain(scopeOfRun(report)), table(['Tenants', 'Schemas', 'Outcome'], rows), more, ...details),
  };
}
