import type { Program } from '../../../core/program.js';
import { foldedName, IDENTIFIER } from '../../wire/identifier.js';
import { dollarBody, tokensOf } from '../lexer.js';

const NAMES = String.raw`(${IDENTIFIER}(?:\s*,\s*${IDENTIFIER})*)`;

const CREATED = new RegExp(
  String.raw`\b(?:CREATE\s+(?:ROLE|USER(?!\s+MAPPING)|GROUP)|ALTER\s+(?:ROLE|USER)\s+${IDENTIFIER}\s+RENAME\s+TO)\s+(${IDENTIFIER})`,
  'giu',
);
const USED = new RegExp(
  String.raw`\b(?:OWNER\s+TO|AUTHORIZATION|(?:SET(?:\s+LOCAL)?|FOR)\s+ROLE|MAPPING\s+FOR|(?:GRANT|POLICY)\b[^;]{0,2000}?\bTO(?<!\b(?:RENAME|SIMILAR)\s+TO)|REVOKE\b[^;]{0,2000}?\bFROM)\s+${NAMES}`,
  'giu',
);
const NOT_A_ROLE = /^(public|none|default|group|to|current_user|current_role|session_user|pg_.*)$/;

/** The words after which a statement's strings are messages or values. */
const BEFORE_PROSE = /^(RAISE|ASSERT|COMMENT|VALUES)$/i;
const COMMAND = /^E?'\s*(CREATE|ALTER|DROP|GRANT|REVOKE|SET|DO|DECLARE|BEGIN)\s/i;

/** The text without comments, and without the strings that are neither a body nor part of dynamic SQL. */
function withoutProse(sql: string): string {
  let strings: 'prose' | 'code' | undefined;
  const pieces = [...tokensOf(sql)].map((token) => {
    const text = sql.slice(token.start, token.end);
    if (text === ';') strings = undefined;
    if (token.kind === 'word' && BEFORE_PROSE.test(text)) strings = 'prose';
    if (token.kind === 'word' && /^(EXECUTE|AS)$/i.test(text) && strings === 'prose') strings = undefined;
    if (token.kind === 'comment') return '';
    if (!token.kind.endsWith('string')) return text;
    if (strings === 'prose') return `''`;
    if (token.kind === 'dollar-string') return `' ${withoutProse(sql.slice(...dollarBody(sql, token)))} '`;
    if (COMMAND.test(text)) strings = 'code';
    return strings === 'code' ? text : `''`;
  });
  return pieces.join(' ');
}

function rolesBy(pattern: RegExp, programs: readonly Program[]): string[] {
  const texts = programs.flatMap(({ statements }) =>
    statements.map(({ text }) => text).filter((text) => !/^(INSERT|UPDATE)\b/i.test(text)),
  );
  const lists = texts
    .filter((text) => text.search(pattern) !== -1)
    .flatMap((text) => [...withoutProse(text).matchAll(pattern)].map(([, list = '']) => list));
  return lists
    .flatMap((list) => list.match(new RegExp(IDENTIFIER, 'gu')) ?? [])
    .map(foldedName)
    .filter((name) => !NOT_A_ROLE.test(name));
}

/** The roles that scripts create, and those that they name. */
export function rolesIn(programs: readonly Program[]): { created: string[]; used: string[] } {
  return { created: rolesBy(CREATED, programs), used: rolesBy(USED, programs) };
}
