import { count, listOf } from '../core/wording.js';
import type { DownProof, DownVerdict } from '../rehearsal/downs.js';
import { describeLoss, type RowSource, type RowsVerdict } from '../core/rows.js';

export type Severity = 'good' | 'warning' | 'bad' | 'unknown';

export interface Answer {
  severity: Severity;
  text: string;
}

export const ON_ROWS: Record<RowSource, string> = { generated: 'on generated rows', copy: 'on a copy' };

const WORST_FIRST: readonly Severity[] = ['bad', 'warning', 'unknown', 'good'];

const DOWN_SEVERITIES: Record<DownVerdict, Severity> = {
  restores: 'good',
  cosmetic: 'good',
  differs: 'warning',
  missing: 'warning',
  fails: 'bad',
};

const COSMETIC = 'except for column order or white space';
const DOWN_PHRASES: Record<DownVerdict, [one: string, many: string]> = {
  restores: ['down restores the schema', 'downs restore the schema'],
  cosmetic: [`down restores it ${COSMETIC}`, `downs restore it ${COSMETIC}`],
  differs: ['down leaves a different schema', 'downs leave a different schema'],
  fails: ['down fails', 'downs fail'],
  missing: ['migration has no down', 'migrations have no down'],
};

export function rankOf(severity: Severity): number {
  return WORST_FIRST.indexOf(severity);
}

function worst(severities: readonly Severity[]): Severity {
  return WORST_FIRST.find((severity) => severities.includes(severity)) ?? 'good';
}

/** Whether the down ran to its end, so that there is something to say about rows. */
function ran({ down }: DownProof): boolean {
  return down !== 'missing' && down !== 'fails';
}

function isAcknowledged({ rows, lostRows }: DownProof): boolean {
  return rows === 'lost' && lostRows.length > 0 && lostRows.every(({ allowed }) => allowed);
}

function severityOfRows(proof: DownProof): Severity {
  const { rows, lostRows } = proof;
  if (rows === 'untested') return 'unknown';
  if (rows === 'kept' || isAcknowledged(proof)) return 'good';
  return rows === 'fails' || lostRows.some(({ by, allowed }) => by === 'down' && !allowed) ? 'bad' : 'warning';
}

export function openHazardsOf({ hazards = [] }: DownProof): NonNullable<DownProof['hazards']> {
  return hazards.filter(({ allowed }) => !allowed);
}

/** What the round trip showed about data. The losses that the text shows matter only where it showed none. */
function dataFindings({ down, rows, rowSource, rowFindings, lostRows, losses }: DownProof): string[] {
  if (rows !== 'lost' && rows !== 'fails') return losses;
  // A down that fails on empty tables has that finding already.
  const failures = down === 'fails' ? [] : rowFindings.slice(0, rowFindings.length - lostRows.length);
  // Without a label, a reader would think that the count is from the target.
  const noun = rowSource === 'generated' ? 'generated row' : 'row';
  return [...failures, ...lostRows.map((loss) => describeLoss(loss, noun))];
}

/** Whether the schema and the rows come back. */
export function severityOf(proof: DownProof): Severity {
  const warns = proof.laterRows.length > 0 || (proof.losses.length > 0 && proof.rows !== 'lost');
  return worst([DOWN_SEVERITIES[proof.down], ran(proof) ? severityOfRows(proof) : 'good', warns ? 'warning' : 'good']);
}

/** All that there is to say about a down, a clause each. */
export function describeDownProof(proof: DownProof): string[] {
  const { findings, rows, rowFindings, laterRows } = proof;
  return [
    ...findings,
    ...dataFindings(proof).map((finding) => (isAcknowledged(proof) ? `${finding} (acknowledged)` : finding)),
    ...(rows === 'untested' && ran(proof) ? rowFindings.map((reason) => `not tested on rows: ${reason}`) : []),
    ...laterRows.map(({ message }) => message),
  ];
}

/** "3 downs restore the schema, 1 down fails" */
export function downTally(proofs: readonly DownProof[]): string {
  return Object.entries(DOWN_PHRASES)
    .flatMap(([verdict, [one, many]]) => {
      const n = proofs.filter(({ down }) => down === verdict).length;
      return n > 0 ? count(n, one, many) : [];
    })
    .join(', ');
}

/** "240 downs keep the rows, 12 lose some" */
export function rowsTally(proofs: readonly DownProof[]): string {
  const words: Record<RowsVerdict, [one: string, many: string]> = {
    kept: ['down keeps the rows', 'downs keep the rows'],
    lost: ['down loses some', 'downs lose some'],
    fails: ['down fails', 'downs fail'],
    untested: ['down is untested', 'downs are untested'],
  };
  return Object.entries(words)
    .flatMap(([verdict, [one, many]]) => {
      const n = proofs.filter(({ rows }) => rows === verdict).length;
      return n > 0 ? count(n, one, many) : [];
    })
    .join(', ');
}

function firstOf(clauses: readonly string[]): string {
  const [first = '', ...rest] = new Set(clauses);
  return rest.length === 0 ? first : `${first}, and ${count(rest.length, 'more finding')}`;
}

/** "users.phone and rows of orders" */
function lostThings(proofs: readonly DownProof[]): string[] {
  const things = proofs
    .flatMap(({ lostRows }) => lostRows)
    .flatMap(({ table, columns }) =>
      columns.length > 0 ? columns.map((name) => `${table}.${name}`) : `rows of ${table}`,
    );
  return [...new Set(things)];
}

/** Whether these downs give back the schema and the rows. `complete` is whether every statement was really run. */
export function answerAboutDowns(proofs: readonly DownProof[], complete: boolean): Answer {
  if (proofs.length === 0) return { severity: 'unknown', text: 'Not proved' };
  const severity = worst(proofs.map(severityOf));
  const wrongSchema = proofs.filter(({ down }) => DOWN_SEVERITIES[down] !== 'good');
  const wrongRows = proofs.filter((proof) => ran(proof) && !isAcknowledged(proof)).flatMap(dataFindings);
  const faults = [downTally(wrongSchema), firstOf(wrongRows)].filter(Boolean);
  if (faults.length > 0) return { severity, text: `No: ${faults.join('; ')}` };
  const untested = proofs.filter(({ rows }) => rows === 'untested').flatMap(({ rowFindings }) => rowFindings);
  if (untested.length > 0) return { severity, text: `The schema, yes. Not tested on rows: ${firstOf(untested)}` };
  const later = proofs.flatMap(({ laterRows }) => laterRows.map(({ message }) => message));
  if (later.length > 0) return { severity, text: `Only at first: ${firstOf(later)}` };
  if (!complete) return { severity: 'unknown', text: 'As far as it was rehearsed, yes' };
  const source = proofs.find(({ rowSource }) => rowSource !== null)?.rowSource;
  const lost = lostThings(proofs);
  const except = lost.length > 0 ? `, except for the acknowledged loss of ${listOf(lost, 3)}` : '';
  return { severity, text: source ? `Yes, ${ON_ROWS[source]}${except}` : `Yes: ${downTally(proofs)}` };
}
