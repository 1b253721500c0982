import { quoteIdentifier } from '../../wire/identifier.js';
import { withInLists } from '../in-lists.js';
import { codeTokens, type TextToken } from '../literals.js';

export interface SqlStyle {
  /** The words that are names only in quotes. */
  keywords: ReadonlySet<string>;
  /** The role that ran the migrations. */
  user: string;
  /** The schema that the migrations built in: the project's own, else public. */
  home: string;
  /** Whether to name that schema. Without it, the script builds in the first schema of the search path. */
  qualified: boolean;
}

/** A statement around its first list in parentheses, which must follow its name, and the items of that list. */
export function splitList(sql: string): { before: string; items: string[]; after: string } | undefined {
  const tokens = codeTokens(sql);
  const open = tokens.findIndex(({ text }) => text === '(');
  if (tokens[open - 1]?.kind !== 'identifier' || tokens.slice(0, open).some(({ text }) => text === 'OF'))
    return undefined;
  const items: string[] = [];
  let [depth, from] = [0, tokens[open]?.end];
  for (const { text, start, end } of tokens.slice(open)) {
    depth += text === '(' || text === '[' ? 1 : text === ')' || text === ']' ? -1 : 0;
    if (depth > 1 || (depth === 1 && text !== ',')) continue;
    items.push(sql.slice(from, start).trim());
    from = end;
    if (depth === 0) break;
  }
  return { before: sql.slice(0, tokens[open]?.start), items: items.filter(Boolean), after: sql.slice(from) };
}

const DEFAULT_MAXIMUMS = { smallint: 32767n, integer: 2147483647n, bigint: 9223372036854775807n };

function withoutSequenceDefaults(sql: string): string {
  const type = /\bAS (smallint|integer|bigint) /.exec(sql)?.[1] as keyof typeof DEFAULT_MAXIMUMS | undefined;
  if (!type || !sql.includes(' INCREMENT BY 1 MINVALUE 1 ')) return sql;
  const defaults = `AS bigint|INCREMENT BY 1|MINVALUE 1|MAXVALUE ${DEFAULT_MAXIMUMS[type]}|START WITH 1|CACHE 1|NO CYCLE`;
  return sql.replace(new RegExp(` (${defaults})(?= |$)`, 'g'), '');
}

function rewritten(sql: string, { user, home, qualified }: SqlStyle): string {
  const role = quoteIdentifier(user);
  if (sql.startsWith('CREATE SEQUENCE ')) return withoutSequenceDefaults(sql);
  // From version 17 on, pg-delta gives a domain's NOT NULL twice.
  if (/^CREATE DOMAIN .* CONSTRAINT "[^"]+" NOT NULL/s.test(sql)) return sql.replace(' NOT NULL', '');
  // A managed server may have the extension already, and smt creates the ledger's schema first.
  if (/^CREATE (EXTENSION|SCHEMA) "/.test(sql))
    return sql
      .replace(/ "/, ' IF NOT EXISTS "')
      .replace(/ SCHEMA (".*")$/, (clause, schema) => (qualified || schema !== quoteIdentifier(home) ? clause : ''));
  if (sql.startsWith('ALTER DEFAULT PRIVILEGES ')) return sql.replace(` FOR ROLE ${role}`, '');
  if (/^(CREATE OR REPLACE (FUNCTION|PROCEDURE)|INSERT|COMMENT) /.test(sql))
    return sql.replace(/^CREATE OR REPLACE/, 'CREATE');
  return withInLists(sql).replace(/^(ALTER TABLE \S+) (ADD CONSTRAINT) /, '$1\n  $2 ');
}

/** Removes needless quotes and defaults from a generated statement. It works on text, so the result has to be proved. */
export function inStyle(generated: string, style: SqlStyle): string {
  const sql = rewritten(generated.trim().replace(/;$/, ''), style);
  const tokens = codeTokens(sql);
  const spellings = [style.home, quoteIdentifier(style.home)];
  const isHome = (index: number): boolean =>
    !style.qualified && spellings.includes(tokens[index]?.text ?? '') && tokens[index + 1]?.text === '.';
  const textOf = ({ kind, text }: TextToken, index: number): string => {
    const near = (from: number, to: number): string =>
      tokens
        .slice(Math.max(index + from, 0), index + to)
        .map((token) => token.text)
        .join('');
    if (isHome(index) || isHome(index - 1)) return '';
    if (kind === 'string' && !style.qualified && (near(1, 4).startsWith('::reg') || near(-3, 0) === 'SELECTsetval('))
      return text.replace(/^'("[^"]*"|[^.]*)\./, (start, schema: string) => (spellings.includes(schema) ? "'" : start));
    const name = kind === 'identifier' ? text.slice(1, -1) : text;
    // The server leaves a role unquoted in what it prints.
    if (name === style.user && /^(TO|FROM)$/.test(near(-1, 0)) && /^(ALTER|GRANT|REVOKE|CREATE POLICY) /.test(sql))
      return 'CURRENT_USER';
    return /^[a-z_][a-z\d_]*$/.test(name) && !style.keywords.has(name) ? name : text;
  };
  return tokens
    .map((token, index) => sql.slice(tokens[index - 1]?.end ?? 0, token.start) + textOf(token, index))
    .join('');
}
