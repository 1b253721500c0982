import type { Program } from '../../core/program.js';
import { foldedName, IDENTIFIER } from '../wire/identifier.js';
import { dollarBody, tokensOf } from './lexer.js';

/** An object that a statement's text says it creates or changes. What the statement's code does is not seen. */
export interface ChangedObject {
  verb: 'create' | 'drop' | 'move' | 'change';
  kind: 'relation' | 'index' | 'type' | 'routine';
  schema: string | undefined;
  name: string;
  /** For a move within its schema. */
  renamed?: string;
}

const QUALIFIED = String.raw`(?:${IDENTIFIER} ?\. ?)?${IDENTIFIER}`;
const KIND = String.raw`(?:UNLOGGED |MATERIALIZED |FOREIGN |RECURSIVE )?(?<kind>TABLE|VIEW|SEQUENCE|INDEX|TYPE|DOMAIN|FUNCTION|PROCEDURE|ROUTINE|AGGREGATE)`;
const ONE = String.raw`(?:ONLY )?(?<names>${QUALIFIED})`;
const MANY = String.raw`(?:ONLY )?(?<names>${QUALIFIED}(?: ?, ?${QUALIFIED})*)`;

const SOURCES = [
  ['change', String.raw`^CREATE (?:OR REPLACE )?(?:UNIQUE |CONSTRAINT )?(?:INDEX|TRIGGER|POLICY)\b.*? ON ${ONE}`],
  ['change', String.raw`^(?:ALTER|DROP) (?:TRIGGER|POLICY|RULE) .*? ON ${ONE}`],
  ['create', String.raw`^CREATE (?:OR REPLACE )?${KIND} (?:IF NOT EXISTS )?${ONE}`],
  ['drop', String.raw`^DROP ${KIND} (?:CONCURRENTLY )?(?:IF EXISTS )?${MANY}`],
  ['move', String.raw`^ALTER ${KIND} (?:IF EXISTS )?${ONE} (?:RENAME TO (?<renamed>${IDENTIFIER})|SET SCHEMA)`],
  ['change', String.raw`^ALTER ${KIND} (?:IF EXISTS )?${ONE}`],
  ['change', String.raw`^TRUNCATE (?:TABLE )?${MANY}`],
  ['change', String.raw`^COPY ${ONE} FROM `],
  ['change', String.raw`^(?:COMMENT ON|REFRESH) ${KIND} (?:CONCURRENTLY )?${ONE}`],
  ['change', String.raw`^(?:GRANT|REVOKE) .*? ON (?:${KIND} )?${MANY} (?:TO|FROM) `],
  ['change', String.raw`(?:^|[()] )(?:INSERT INTO|MERGE INTO|DELETE FROM|UPDATE) ${ONE}`],
] as const;

let compiled: { verb: ChangedObject['verb']; pattern: RegExp }[] | undefined;

/** Unicode classes are slow to compile, and only a project with `schema` needs them. */
function forms(): NonNullable<typeof compiled> {
  return (compiled ??= SOURCES.map(([verb, source]) => ({ verb, pattern: new RegExp(source, 'giu') })));
}

const HEAD_LENGTH = 4000;

/** The start of a statement, with one space between words, and without comments, strings and lists in parentheses. */
function headOf(sql: string): string {
  const keepsLists = /^WITH\b/i.test(sql);
  let [head, depth] = ['', 0];
  for (const { kind, start, end } of tokensOf(sql)) {
    if (!keepsLists && start > HEAD_LENGTH) break;
    const text = kind.endsWith('string') ? "''" : sql.slice(start, end);
    if (!keepsLists && (text === '(' || text === ')')) depth += text === '(' ? 1 : -1;
    else if (depth === 0 && kind !== 'comment') head += `${text} `;
  }
  return head;
}

function kindOf(word: string): ChangedObject['kind'] {
  if (/^(TYPE|DOMAIN)$/i.test(word)) return 'type';
  if (/^(FUNCTION|PROCEDURE|ROUTINE|AGGREGATE)$/i.test(word)) return 'routine';
  return /^INDEX$/i.test(word) ? 'index' : 'relation';
}

const PARTS = new RegExp(String.raw`(?:(${IDENTIFIER}) ?\. ?)?(${IDENTIFIER})`, 'gu');

export function objectsChangedBy(sql: string): ChangedObject[] {
  const head = headOf(sql);
  const form = forms().find(({ pattern }) => head.search(pattern) !== -1);
  if (!form) return [];
  return [...head.matchAll(form.pattern)].flatMap(({ groups: { kind = 'TABLE', names = '', renamed } = {} }) =>
    [...names.matchAll(PARTS)].map(([, schema, name = '']) => ({
      verb: form.verb,
      kind: kindOf(kind),
      schema: schema && foldedName(schema),
      name: foldedName(name),
      ...(renamed && { renamed: foldedName(renamed) }),
    })),
  );
}

const BEFORE_STATEMENT = /^(;|BEGIN|THEN|ELSE|LOOP)$/i;
const BEFORE_CODE = /^(DO|plpgsql|EXECUTE|format)$/i;
const DEEPEST_CODE = 3;

/** The same for a `DO` block: its statements, and those that it gives to `EXECUTE` as a literal. Not all of them need run. */
export function objectsChangedInBlock(code: string, depth = 0): ChangedObject[] {
  const found: ChangedObject[] = [];
  let starts = [0];
  let previous = '';
  const endStatement = (end: number): void => {
    // THEN and ELSE also occur within a statement, so it may start at any of them.
    for (const start of starts) found.push(...objectsChangedBy(code.slice(start, end).trim()));
    starts = [];
  };
  for (const token of tokensOf(code)) {
    const text = code.slice(token.start, token.end);
    if (token.kind === 'comment' || text === '(') continue;
    if (token.kind.endsWith('string') && BEFORE_CODE.test(previous) && depth < DEEPEST_CODE) {
      const body = text.startsWith('$')
        ? code.slice(...dollarBody(code, token))
        : text.slice(text.indexOf("'") + 1, -1).replaceAll("''", "'");
      found.push(...objectsChangedInBlock(body, depth + 1));
    }
    if (text === ';') endStatement(token.start);
    if (BEFORE_STATEMENT.test(text)) starts.push(token.end);
    previous = text;
  }
  endStatement(code.length);
  return found;
}

/** The names that the scripts create in the first schema of the search path, and leave there. The oldest comes first. */
export function namesCreatedBy(history: readonly Program[]): string[] {
  const names = new Set<string>();
  for (const { statements } of history) {
    // Such a script chooses its schema itself.
    const setsPath = statements.some(({ text }) => /^(SET|SELECT)\b[^]*\bsearch_path\b|^SET\s+SCHEMA\b/i.test(text));
    for (const { verb, schema, name, renamed } of statements.flatMap(({ text }) => objectsChangedBy(text))) {
      if (verb === 'create' && schema === undefined && !setsPath) names.add(name);
      else if ((verb === 'drop' || verb === 'move') && names.delete(name) && renamed !== undefined) names.add(renamed);
    }
  }
  return [...names];
}
