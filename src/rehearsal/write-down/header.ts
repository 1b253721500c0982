import { listColumns, type RowLoss, type RowsProof } from '../../core/rows.js';
import type { SchemaChange } from '../../core/schema/diff.js';
import { keyOf } from '../../core/schema/model.js';
import { listOf } from '../../core/wording.js';
import type { DerivedDown } from '../../dialects/downs.js';
import { mentions } from '../mentions.js';

const WIDTH = 110;

function describe(loss: RowLoss): string {
  if (loss.kind === 'changed') return `The up changes values of ${listColumns(loss)}. They do not come back.`;
  return loss.kind === 'added'
    ? `The rows that the up adds to ${loss.table} stay.`
    : `The rows that the up removes from ${loss.table} do not come back.`;
}

/** Adds what only rows have shown, such as the work of a trigger or a cascade. */
export function withRowNotes(
  { notes, namedInNotes }: Pick<DerivedDown, 'notes' | 'namedInNotes'>,
  { rows, rowFindings, lostRows, laterRows }: RowsProof,
): string[] {
  const unsaid = lostRows.flatMap((loss) => {
    const columns = loss.columns.filter((column) => !namedInNotes.includes(`${loss.table}.${column}`));
    const isKnown = loss.kind === 'changed' ? columns.length === 0 : namedInNotes.includes(loss.table);
    return isKnown ? [] : describe({ ...loss, columns });
  });
  return [
    ...new Set([
      ...notes,
      ...unsaid,
      ...laterRows.map(({ finding }) => `This down ${finding}.`),
      ...(rows === 'untested' ? rowFindings.map((reason) => `Not fully tested on rows: ${reason}.`) : []),
    ]),
  ];
}

/** A down that is derived on a twin restores what was made by hand too, and it is going to run in other environments. */
export function notesOnTarget(statements: readonly string[], onlyOnTarget: readonly SchemaChange[]): string[] {
  const isIn = (sql: string, { kind, name, parent }: SchemaChange): boolean =>
    mentions(sql, name) && (kind !== 'column' || mentions(sql, parent ?? name));
  const named = onlyOnTarget.filter((object) => statements.some((sql) => isIn(sql, object)));
  if (named.length === 0) return [];
  return [
    `The target has ${listOf(named.map(keyOf))}, which no migration creates. This down depends on that, ` +
      'so it may not fit another database. `smt write-down` uses only the migrations.',
  ];
}

/** A list, with long items wrapped. */
export function commentOf(notes: readonly string[], isEmpty: boolean): string[] {
  const wrapped = (note: string): string[] =>
    (note.replace(/\s+/g, ' ').match(new RegExp(`\\S.{0,${WIDTH}}(?= |$)|\\S+`, 'g')) ?? []).map(
      (line, at) => `-- ${at === 0 ? '-' : ' '} ${line}`,
    );
  const nothing = isEmpty ? ['-- The up leaves the schema as it was, so this down does nothing.'] : [];
  return [...nothing, ...(notes.length > 0 ? ['-- Before you roll back:', ...notes.flatMap(wrapped)] : [])];
}
