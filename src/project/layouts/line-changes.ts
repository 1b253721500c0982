import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { usageError } from '../../core/errors.js';
import type { Files } from '../files.js';

/** Lines are counted from 1. */
export interface LineChange {
  removed: readonly number[];
  /** Each text by the line that it follows, which is 0 at the start. */
  inserted: ReadonlyMap<number, string>;
}

export function lineEndOf(file: Buffer): string {
  return file.includes('\r\n') ? '\r\n' : '\n';
}

/** With their ends, and a character for each byte. `text` is what will be added. */
export function linesOf(file: Buffer, label: string, text: string): string[] {
  if (file.includes(0) || (!isUtf8(file) && Buffer.byteLength(text) > text.length))
    throw usageError('bad-encoding', `${label} is not UTF-8, so smt cannot add to it.`, 'Save it as UTF-8.');
  return file.toString('latin1').split(/(?<=\n|\r(?!\n))/);
}

/** Every other byte stays. */
export function withLines(files: Files, path: string, { removed, inserted }: LineChange): Buffer {
  const file = readFileSync(path);
  const lines = linesOf(file, files.label(path), [...inserted.values()].join(''));
  const lineEnd = lineEndOf(file);
  const added = (line: number): string =>
    inserted.has(line) ? Buffer.from(`${inserted.get(line)}\n`.replaceAll('\n', lineEnd)).toString('latin1') : '';
  const [mark = ''] = /^\xEF\xBB\xBF/.exec(lines[0] ?? '') ?? [];
  const gone = new Set(removed);
  const parts = lines.map((line, at) => {
    const kept = gone.has(at + 1) ? '' : line.slice(at === 0 ? mark.length : 0);
    return kept + (/[^\r\n]$/.test(kept) && inserted.has(at + 1) ? lineEnd : '') + added(at + 1);
  });
  return Buffer.from(mark + added(0) + parts.join(''), 'latin1');
}
