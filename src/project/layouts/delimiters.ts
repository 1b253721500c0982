import { edited, type Fragment, type TextEdit } from './fragment.js';

export interface SqlToken {
  kind: 'delimiter' | 'comment' | 'dollar-string' | 'code';
  text: string;
  start: number;
  end: number;
}

// Whatever is never closed reaches to the end of the text, where the dialect reports it.
const COMMENT = String.raw`--.*|/\*[^]*?(?:\*/|(?![^]))`;
const DOLLAR_STRING = String.raw`(?<tag>\$(?:[a-z_]\w*)?\$)[^]*?(?:\k<tag>|(?![^]))`;
const CODE = [
  String.raw`n?q'(?:\[[^]*?\]|\([^]*?\)|\{[^]*?\}|<[^]*?>|(?<quote>[^\s\w])[^]*?\k<quote>)'`,
  String.raw`e'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?`,
  `'[^']*'?`,
  '"[^"]*"?',
  String.raw`\w+(?:\$+\w+)*`,
  String.raw`\?\?|\S`,
].join('|');

/** Tells quotes and comments from the rest. `delimiter` is a pattern, which is tried before anything else. */
export function* sqlTokens(text: string, delimiter: string = '(?!)'): Iterable<SqlToken> {
  const pattern = `(?<delimiter>${delimiter})|(?<comment>${COMMENT})|${DOLLAR_STRING}|${CODE}`;
  for (const { 0: found, index, groups = {} } of text.matchAll(new RegExp(pattern, 'gim'))) {
    const named = (['delimiter', 'comment'] as const).find((kind) => groups[kind] !== undefined);
    const kind = named ?? (groups['tag'] === undefined ? 'code' : 'dollar-string');
    yield { kind, text: found, start: index, end: index + found.length };
  }
}

/** Where the first token is that is no comment. */
export function firstCode(text: string): number | undefined {
  for (const { kind, start } of sqlTokens(text)) if (kind !== 'comment') return start;
  return undefined;
}

/** Puts the dialect's terminator where another tool's delimiter is, so that the stored script needs no setting. */
export function withTerminators(fragment: Fragment, delimiter: string, terminator: string): Fragment {
  const { text: sql } = fragment;
  if (!new RegExp(delimiter, 'im').test(sql)) return fragment;
  const edits: TextEdit[] = [];
  let previous = terminator;
  for (const { kind, text, start, end } of sqlTokens(sql, delimiter)) {
    if (kind === 'comment') continue;
    // White space or a comment may stay, once the statement has ended.
    const canStay = previous === terminator && /^\s*(--|$)/.test(text);
    previous = kind === 'delimiter' ? terminator : text;
    if (kind !== 'delimiter' || canStay) continue;
    const isOwnLine = (start === 0 || sql[start - 1] === '\n') && (sql[end] ?? '\n') === '\n';
    const written = isOwnLine ? terminator : terminator === ';' ? ';' : `\n${terminator}\n`;
    edits.push({ start, end, text: text.trim() === '' ? `\n${terminator}\n` : written });
  }
  return edited(fragment, edits);
}
