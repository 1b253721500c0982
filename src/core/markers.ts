import type { Direction } from './migration.js';

/** A comment that looks like the start of an up or a down. */
export interface Marker {
  direction: Direction;
  /**
   * `tool`: no sentence looks like it. `separator`: tern's, with the up above it. `heading`: only words such as "Down"
   * or "Rollback script". `sentence`: a heading that may be prose, as when more text follows it.
   */
  form: 'tool' | 'separator' | 'heading' | 'sentence';
  /** Where the comment starts and ends. */
  start: number;
  end: number;
}

// Editors and chat programs replace spaces and dashes. `*` starts a line in a block comment, and REM is SQL*Plus's.
const COMMENT =
  /(^|;)[\p{Zs}\p{Cf}\t\f\v]*(\/\*[\s*=-]{0,200}.{0,200}?(?:\*\/|$)|(?:[\p{Pd}−#*]|\/\/|rem(?:ark)?\b).*)/gimu;
const HAS_KEY_WORD = /up(?!date)|down|undo|roll|revert|ward|below/i;
/** Other characters than ASCII may hide a key word. */
const MAY_HAVE_KEY_WORD = new RegExp(`${HAS_KEY_WORD.source}|[\\u0080-\\uffff]`, 'i');
const DECORATION = /^(?:rem(?:ark)?\b)?[^\p{L}\p{N}]*|[^\p{L}\p{N};]*$/gu;

const WORD = '(?<word>ups?|upgrade|forwards?|downs?|downgrade|backwards?|undo|roll ?back|revert)';
const TOOL = '(?:migrat(?:e|ions?)|goose|dbmate|rambler|smt)';
const OPTIONS = '(?: (?:no ?transaction|transaction ?: ?\\w+))?';
const NOUN = '(?:migrations?|script|section|sql)';

/** Each is tried on a comment in lower case, with single spaces. */
const TOOL_FORMS = [
  // goose, sql-migrate and the tools that copy them
  `\\+(?:${TOOL}|mig[a-z]*|micrate)[ :_-]*${WORD}\\b`,
  // dbmate
  `migrate:${WORD}(?![\\w-])`,
  // MyBatis and dbdeploy
  '// ?@ ?(?<word>undo)\\b',
  // Play
  '! ?(?<word>ups|downs)\\b',
  // With other spacing, they count only if no text follows.
  `${TOOL}[ :=./_-]*${WORD}${OPTIONS}\\P{L}*$`,
].map((form) => new RegExp(`^[^\\p{L}'"\`]*${form}`, 'u'));
const SEPARATOR = /^create above\W+drop below$/;
// As in node-pg-migrate ("Down Migration"), Mojo::Pg ("1 down"), aerich ("downgrade") and yesql ("name: down").
const HEADING = new RegExp(
  `^(?:(?:\\d+|\\+?[a-z]+:(?! )|name|direction|begin|start|${NOUN})[ :]*)?${WORD}(?<noun>[ ._-]?${NOUN})?(?<rest>$|[ :].*)`,
);

function formOf(comment: string, ownLine: boolean): [word: string, Marker['form']] | undefined {
  for (const form of TOOL_FORMS) {
    const word = form.exec(comment)?.groups?.['word'];
    if (word) return [word, 'tool'];
  }
  const text = comment.replace(DECORATION, '');
  if (SEPARATOR.test(text)) return ['down', 'separator'];
  const { word, noun, rest = '' } = HEADING.exec(text)?.groups ?? {};
  if (word === undefined || !ownLine) return undefined;
  if (rest === '') return [word, /ward/.test(word) ? 'sentence' : 'heading'];
  // "Rollback: not possible" and "Down payments are now optional" are prose.
  const continues = rest.startsWith(' (') || (/^(up|down)$/.test(word) && (noun || /^ ?[:\p{Pd}]/u.test(rest)));
  return continues ? [word, 'sentence'] : undefined;
}

/** Matches only the text, so a marker that is found may be part of a string. */
export function findMarkers(text: string): Marker[] {
  const markers: Marker[] = [];
  if (!MAY_HAVE_KEY_WORD.test(text)) return markers;
  for (const { 0: whole, 1: before, 2: comment = '', index } of text.matchAll(COMMENT)) {
    const plain = comment
      .slice(0, 500)
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '');
    if (!HAS_KEY_WORD.test(plain)) continue;
    const [word, form] = formOf(plain.toLowerCase().replace(/\s+/g, ' '), before === '') ?? [];
    if (word === undefined || form === undefined) continue;
    const end = index + whole.length;
    markers.push({ direction: /^(up|forward)/.test(word) ? 'up' : 'down', form, start: end - comment.length, end });
  }
  return markers;
}
