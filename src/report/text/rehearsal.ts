import type { DriftResult } from '../../commands/drift.js';
import type { VerifyResult } from '../../commands/verify.js';
import { formatLine } from '../../core/errors.js';
import type { Hazard } from '../../core/hazard.js';
import { driftLines } from '../../core/schema/drift-text.js';
import type { DownProof } from '../../rehearsal/downs.js';
import type { OfferedDown } from '../../rehearsal/write-down/offers.js';
import { downTally, describeDownProof, openHazardsOf, rowsTally, severityOf, type Severity } from '../down-review.js';
import { MEASUREMENT_HEADER, measurementRows } from '../measurements.js';
import { describeLocks, isDestroyedByRevert, reviewNotes, reviewRows, type ReviewReport } from '../review.js';
import { fixText, writeDownCommand } from '../wording.js';
import { schemaDiffText } from '../schema-diff.js';
import { problemText } from './problem.js';
import { indent, paintDiff, paragraphs, alignColumns, type Style } from './style.js';

function paint(severity: Severity, text: string, style: Style): string {
  return { good: style.green, warning: style.yellow, bad: style.red, unknown: style.dim }[severity](text);
}

function section(title: string, lines: readonly string[], style: Style): string | null {
  return lines.length === 0 ? null : `${style.bold(title)}\n${indent(lines.join('\n'))}`;
}

/** The verdict on the schema, unless that on rows is the worse one. */
function labelOf({ down, rows }: DownProof): string {
  return (down === 'restores' || down === 'cosmetic') && (rows === 'lost' || rows === 'fails') ? rows : down;
}

function proofLines(proofs: readonly DownProof[], style: Style, details: (proof: DownProof) => string[]): string[] {
  return proofs.flatMap((proof) => [
    `${paint(severityOf(proof), labelOf(proof).padEnd(8), style)}  ${proof.name}`,
    ...details(proof).map((line) => indent(line, ' '.repeat(12))),
  ]);
}

function hazardLines({ rule, message, advice, fix, location, allowed }: Hazard, advises: boolean): string[] {
  const line = `${formatLine(location)}: ${message} [${rule}${allowed ? ', acknowledged' : ''}]`;
  return allowed || !advises ? [line] : [line, `  ${advice}`, ...(fix ? [indent(fixText(fix), '    ')] : [])];
}

function withRisks(proof: DownProof): string[] {
  const { locks = [] } = proof;
  return [
    ...describeDownProof(proof),
    ...openHazardsOf(proof).flatMap((hazard) => hazardLines(hazard, true)),
    ...(locks.length > 0 ? [`the down ${describeLocks(locks)}`] : []),
  ];
}

function offerText(offer: OfferedDown, style: Style): string | null {
  const lines = offer.scripts.flatMap(({ file, sql }) => [`For ${file}:`, indent(sql)]);
  return section(`A proved down for ${offer.name}`, [...lines, `\`${writeDownCommand(offer)}\` writes it.`], style);
}

export function rehearsalText(report: ReviewReport, applies: boolean, style: Style): string {
  const { rehearsal, schemaDiff, downs, storedDowns, hazards, drift = [] } = report;
  const destroyed = hazards.filter(isDestroyedByRevert);
  const linesOf = (some: Hazard[]): string[] =>
    some.flatMap((hazard) => hazardLines(hazard, hazard.direction === 'up'));
  const measured = measurementRows(report.measurements);
  return paragraphs(
    section('Data that the revert destroys', linesOf(destroyed), style),
    section('Schema change', schemaDiff.length > 0 ? [paintDiff(schemaDiffText(schemaDiff), style)] : [], style),
    section('Hazards', linesOf(hazards.filter((hazard) => !destroyed.includes(hazard))), style),
    section('Stored down-scripts', proofLines(storedDowns, style, describeDownProof), style),
    section('Down-scripts', proofLines(downs, style, withRisks), style),
    ...(report.offeredDowns ?? []).map((offer) => offerText(offer, style)),
    section('On the copy', measured.length > 0 ? [alignColumns([MEASUREMENT_HEADER, ...measured])] : [], style),
    section(
      'Drift',
      [...driftLines(drift), ...(drift.length > 0 && report.driftNote ? [report.driftNote] : [])],
      style,
    ),
    rehearsal.status === 'not-rehearsed' && problemText(rehearsal.problem, style, 'Not rehearsed:'),
    alignColumns(
      reviewRows(report, applies).map(({ question, severity, text }) => [question, paint(severity, text, style)]),
    ),
    reviewNotes(report).join('\n'),
  );
}

export function verifyText({ engine, migrations }: VerifyResult, style: Style): string {
  if (migrations.length === 0) return '';
  const hasRows = migrations.some(({ rows }) => rows !== 'untested');
  const notable = migrations.filter(
    (proof) =>
      proof.down !== 'restores' || ['bad', 'warning'].includes(severityOf(proof)) || (hasRows && proof.rows !== 'kept'),
  );
  return paragraphs(
    proofLines(notable, style, describeDownProof).join('\n'),
    `On ${engine}: ${downTally(migrations)}.\n${hasRows ? `On generated rows: ${rowsTally(migrations)}.` : 'None was tested on rows.'}`,
  );
}

export function driftText({ drift, driftNote }: DriftResult): string {
  return paragraphs(driftLines(drift).join('\n'), driftNote) || 'No drift: the schema is as the last run left it.';
}
