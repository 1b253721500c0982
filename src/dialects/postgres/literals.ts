import { dollarBody, tokensOf, type Token } from './lexer.js';

export interface TextToken extends Token {
  text: string;
}

const CONTROL_CHARACTERS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The tokens that are not comments, each with its text. */
export function codeTokens(sql: string): TextToken[] {
  const tokens: TextToken[] = [];
  for (const { kind, start, end, closed } of tokensOf(sql))
    if (kind !== 'comment') tokens.push({ kind, start, end, closed, text: sql.slice(start, end) });
  return tokens;
}

export function isLiteral(token: Token | undefined): boolean {
  return token?.kind.endsWith('string') === true;
}

function unescaped(text: string): string {
  return text.replace(
    /''|\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([^]))/g,
    (_, octal?: string, hex?: string, short?: string, long?: string, other: string = "'") => {
      const digits = octal ?? hex ?? short ?? long;
      if (digits === undefined) return CONTROL_CHARACTERS[other] ?? other;
      return String.fromCodePoint(Number.parseInt(digits, octal === undefined ? 16 : 8));
    },
  );
}

/** What a string or a quoted name stands for. Any other token gives its text. */
export function valueOf({ kind, text, closed }: TextToken): string {
  if (kind === 'dollar-string') return text.slice(...dollarBody(text, { kind, closed, start: 0, end: text.length }));
  const inside = text.slice(kind === 'escape-string' ? 2 : 1, closed ? -1 : undefined);
  if (kind === 'escape-string') return unescaped(inside);
  if (kind === 'string') return inside.replaceAll("''", "'");
  return kind === 'identifier' ? inside.replaceAll('""', '"') : text;
}

/** The language of a DO block or of a routine's definition, in lower case. Any other statement has none. */
export function languageOf(tokens: readonly TextToken[]): string | undefined {
  const start = tokens.slice(0, 4).map(({ text }) => text);
  if (!/^(DO|CREATE (OR REPLACE )?(FUNCTION|PROCEDURE))\b/i.test(start.join(' '))) return undefined;
  let depth = 0;
  for (const [index, { text }] of tokens.entries()) {
    depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    const name = tokens[index + 1];
    if (depth === 0 && /^(RETURN|BEGIN)$/i.test(text)) break;
    if (depth === 0 && /^LANGUAGE$/i.test(text) && name) return valueOf(name).toLowerCase();
  }
  return /^DO$/i.test(start[0] ?? '') ? 'plpgsql' : 'sql';
}

/** The string that holds the code of a DO block or of a routine. */
export function bodyOf(tokens: readonly TextToken[]): TextToken | undefined {
  if (languageOf(tokens) === undefined) return undefined;
  const block = /^DO$/i.test(tokens[0]?.text ?? '');
  return tokens.find((token, index) => {
    const previous = tokens[index - 1]?.text.toUpperCase();
    return isLiteral(token) && (block ? previous !== 'LANGUAGE' : previous === 'AS');
  });
}

export function statementAt(tokens: readonly TextToken[], start: number): TextToken[] {
  let end = start;
  while (end < tokens.length && tokens[end]?.text !== ';') end++;
  return tokens.slice(start, end);
}
