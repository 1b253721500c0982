import { isRelation, ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { quoteIdentifier, unquoted } from '../../../wire/identifier.js';
import { tokensOf } from '../../lexer.js';

const IDENTIFIER = String.raw`"(?:[^"]|"")+"|[^."(]+`;
const QUALIFIED = new RegExp(`^(?:(${IDENTIFIER})\\.)?(${IDENTIFIER})(.*)$`, 's');

/** Each part as SQL. `rest` is a routine's arguments. */
export function splitName(name: string): { schema: string; bare: string; rest: string } {
  const [, schema = 'public', bare = name, rest = ''] = QUALIFIED.exec(name) ?? [];
  return { schema, bare, rest };
}

export function inSchema(schema: string, bare: string): string {
  return schema === 'public' ? bare : `${schema}.${bare}`;
}

/** The server cuts a name at 63 bytes, which could cut off the suffix. */
export function withSuffix(identifier: string, suffix: string): string {
  const letters = [...unquoted(identifier)];
  while (Buffer.byteLength(letters.join('') + suffix) > 63) letters.pop();
  const name = letters.join('') + suffix;
  return /^[a-z_][a-z\d_]*$/.test(name) ? name : quoteIdentifier(name);
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

const KEYWORDS: Record<string, string> = {
  enum: 'TYPE',
  'statistics object': 'STATISTICS',
  'foreign-data wrapper': 'FOREIGN DATA WRAPPER',
  'user mapping': 'USER MAPPING FOR',
};

export function keywordOf({ kind }: SchemaObject): string {
  return KEYWORDS[kind] ?? kind.toUpperCase();
}

export const NAMED_ON_TABLE: ReadonlySet<string> = new Set(['constraint', 'trigger', 'rule', 'policy']);

/** How DROP, ALTER and COMMENT name an object: `TRIGGER touch ON users`. */
export function reference(object: SchemaObject): string {
  const { kind, name, parent } = object;
  if (NAMED_ON_TABLE.has(kind)) return `${keywordOf(object)} ${ownName(object)} ON ${parent}`;
  if (kind === 'extension') return `EXTENSION ${withSuffix(name, '')}`;
  if (kind === 'user mapping') return `USER MAPPING FOR ${name.replace(' on server ', ' SERVER ')}`;
  return `${keywordOf(object)} ${kind === 'aggregate' ? name.replace(/\(\)$/, '(*)') : name}`;
}

export function holdsRows(object: SchemaObject): boolean {
  return isRelation(object) && object.kind.endsWith('table');
}

export function isForeignKey({ kind, attributes }: SchemaObject): boolean {
  return kind === 'constraint' && 'references' in attributes;
}

export function hasIndex({ kind, attributes }: SchemaObject): boolean {
  return kind === 'constraint' && /^(PRIMARY KEY|UNIQUE|EXCLUDE)\b/.test(attributes['definition'] ?? '');
}

/** Leaves out `public.`, as people do, except in strings and in the bodies of routines. */
export function withoutPublic(sql: string): string {
  return withoutSchema(sql, 'public');
}

/** The same for any schema. */
export function withoutSchema(sql: string, schema: string): string {
  const prefixes = [`${schema}.`, `${quoteIdentifier(schema)}.`];
  let [result, from] = ['', 0];
  for (const { kind, start, end } of tokensOf(sql)) {
    const isName = kind === 'string' && sql.startsWith('::regclass', end);
    const isFirst = (kind === 'word' || kind === 'identifier') && sql[start - 1] !== '.';
    const prefix = prefixes.find((each) => sql.startsWith(each, start + Number(isName)));
    if (prefix === undefined || !(isFirst || isName)) continue;
    result += sql.slice(from, start + Number(isName));
    from = start + Number(isName) + prefix.length;
  }
  return result + sql.slice(from);
}
