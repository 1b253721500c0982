import { countLineBreaks } from '../../core/excerpt.js';
import { grouped } from '../../core/wording.js';

type Paint = (text: string) => string;

export type Style = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow', Paint>;

const unstyled: Paint = (text) => text;

export const PLAIN: Style = { bold: unstyled, dim: unstyled, red: unstyled, green: unstyled, yellow: unstyled };

// oxlint-disable-next-line no-control-regex
const COLOUR = /\x1b\[\d+m/g;

export function indent(text: string, by: string = '  '): string {
  return text.replace(/^(?=.)/gm, by);
}

/** Lines up the columns. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const width = (cell: string): number => cell.replace(COLOUR, '').length;
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, width(cell))));
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - width(cell));
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function paintDiff(diff: string, style: Style): string {
  return diff.replace(/^[-+!].*/gm, (line) =>
    (line[0] === '+' ? style.green : line[0] === '-' ? style.red : style.yellow)(line),
  );
}

/** Paragraphs with a blank line between them; empty ones are left out. */
export function paragraphs(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** Keeps the first lines of a long text, and says how many are left out. */
export function firstLines(text: string, most: number): string {
  let end = -1;
  for (let line = 0; line < most; line++) if ((end = text.indexOf('\n', end + 1)) === -1) return text;
  const left = countLineBreaks(text.slice(end));
  return `${text.slice(0, end)}\n… ${grouped(left)} more lines`;
}
