import type { Finding, Rule } from '../../core/hazard.js';
import type { RowCondition } from '../../core/rows.js';
import type { Schema } from '../../core/schema/model.js';
import { distinctFindings, type FindingMap } from '../hazards.js';
import type { PlanRun } from '../run-plan.js';
import type { PlanOnRows } from './plan.js';

/** The rules that warn of a failure on each kind of row. */
const RULES_OF: Record<RowCondition['kind'], Rule[]> = {
  any: ['required-column', 'not-null', 'unique', 'check'],
  null: ['not-null', 'check'],
  duplicate: ['unique'],
  orphan: ['foreign-key'],
  check: ['check'],
  cast: ['narrow-type'],
  pending: [],
  size: [],
  value: ['check', 'narrow-type', 'foreign-key', 'unique'],
};

const RUN_CHECKS = 'Put `SET CONSTRAINTS ALL IMMEDIATE;` before it, or move it to a migration of its own.';

function withCondition(findings: readonly Finding[], failsIf: RowCondition): Finding[] {
  const open = findings.filter(({ rule, failsIf: known }) => !known && RULES_OF[failsIf.kind].includes(rule));
  const isNamed = ({ subject = '' }: Finding): boolean => failsIf.columns.includes(subject.split(' ')[0] ?? '');
  const own = open.find(isNamed) ?? open.find(({ rule }) => open.length === 1 && rule !== 'not-null');
  if (own) return findings.map((finding) => (finding === own ? { ...finding, failsIf } : finding));
  // A check may be broken in several ways.
  const [check, ...others] = findings.filter(({ rule }) => RULES_OF[failsIf.kind].includes(rule));
  if (check?.rule === 'check' && check.failsIf?.kind === failsIf.kind && others.length === 0) {
    const { text, columns } = check.failsIf;
    const both = {
      ...failsIf,
      text: `${text}, or if ${failsIf.text}`,
      columns: [...new Set([...columns, ...failsIf.columns])],
    };
    return findings.map((finding) => (finding === check ? { ...check, failsIf: both } : finding));
  }
  const advice = failsIf.kind === 'pending' ? RUN_CHECKS : undefined;
  return [...findings, { rule: 'fails-on-rows', table: failsIf.table, subject: failsIf.text, failsIf, advice }];
}

function isOnEmptyColumn(
  { table, subject }: Finding,
  { emptyColumns }: PlanOnRows,
  { before, after }: PlanRun,
): boolean {
  const definition = Object.values(after.objects.get(`constraint ${table}.${subject}`)?.attributes ?? {}).join(' ');
  const columns = /FOREIGN KEY \(([^)]*)\)/.exec(definition)?.[1]?.split(', ') ?? [];
  const isNew = (schema: Schema, column: string): boolean => !schema.objects.has(`column ${table}.${column}`);
  return columns.some((column) => isNew(before, column) && emptyColumns.has(`${table}.${column}`));
}

/** Takes back what a statement seemed to do on empty tables, where rows show otherwise. */
function corrected(finding: Finding, onRows: PlanOnRows, run: PlanRun): Finding {
  const { rule, table, blocks } = finding;
  if (rule === 'drop-table' && onRows.keptTables.has(table)) {
    const advice =
      'Its rows are copied to a new table of the same name. Lock it before the copy, or rows written meanwhile are lost.';
    return { rule: 'rewrite', table, blocks: 'reads and writes', advice };
  }
  const isFilled = ({ table: name, column }: PlanOnRows['backfilled'][number]): boolean =>
    name === table && column === finding.subject?.replaceAll('"', '');
  if (rule === 'not-null' && !finding.failsIf && onRows.notes.length === 0 && onRows.backfilled.some(isFilled))
    return { ...finding, cannotFail: true };
  const cannotFail = rule === 'foreign-key' && !finding.failsIf && isOnEmptyColumn(finding, onRows, run);
  return cannotFail ? { ...finding, rule: 'blocking-scan', subject: undefined, blocks } : finding;
}

/** Adds what the plan did on generated rows to what it did on empty tables. */
export function withRows(run: PlanRun, onRows: PlanOnRows): PlanRun {
  const findings: FindingMap = new Map(run.findings);
  for (const [statement, found] of onRows.findings) {
    const known = findings.get(statement) ?? [];
    const isNew = ({ rule, table, when }: Finding): boolean =>
      (when !== undefined || run.before.objects.has(`table ${table}`)) &&
      !known.some((other) => other.rule === rule && other.table === table);
    findings.set(statement, [...known, ...found.filter(isNew)]);
  }
  for (const [statement, conditions] of onRows.conditions)
    findings.set(statement, conditions.reduce(withCondition, distinctFindings(findings.get(statement) ?? [])));
  for (const [statement, found] of findings)
    findings.set(
      statement,
      found.map((finding) => corrected(finding, onRows, run)),
    );
  return { ...run, findings };
}
