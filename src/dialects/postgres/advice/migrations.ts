import { MANY_ROWS } from '../../../core/table-size.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { codeTokens, type TextToken } from '../literals.js';
import type { TableState } from '../scratch/table-state.js';
import type { NewObject } from './observed.js';

/** Migrations, each a list of statements. */
export type Migrations = string[][];

/** The tokens that are outside all parentheses and brackets. */
export function outerTokens(sql: string): TextToken[] {
  let depth = 0;
  return codeTokens(sql).filter(({ text }) => {
    if (text === '(' || text === '[') depth++;
    const isOuter = depth === 0;
    if (text === ')' || text === ']') depth--;
    return isOuter;
  });
}

export function findWord(sql: string, word: RegExp): TextToken | undefined {
  return outerTokens(sql).find(({ text }) => word.test(text));
}

/** Without a comment at its end, which would swallow what is added. */
export function trimmed(sql: string): string {
  const tokens = codeTokens(sql);
  return sql.slice(tokens[0]?.start, tokens.at(-1)?.end);
}

/** Puts CONCURRENTLY after the first such word. */
export function concurrently(sql: string, after: RegExp = /^INDEX$/i): string {
  const at = findWord(sql, after)?.end;
  return `${sql.slice(0, at)} CONCURRENTLY${sql.slice(at)}`;
}

export function validateLater(table: string, name: string, definition: string): Migrations {
  return [
    [`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition} NOT VALID`],
    [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name}`],
  ];
}

/** Runs the first migrations of all the lists as one, then the second ones, and so on. */
export function mergeMigrations(lists: Migrations[]): Migrations {
  const length = Math.max(0, ...lists.map((steps) => steps.length));
  return Array.from({ length }, (_, at) => lists.flatMap((steps) => steps[at] ?? []));
}

export function setNotNull(table: string, relname: string, column: string, version: number): Migrations {
  const nameWith = (end: string): string => {
    const name = `${`${relname}_${column.replaceAll('"', '')}`.slice(0, 62 - end.length)}_${end}`;
    return /^[a-z_][a-z0-9_]*$/.test(name) ? name : quoteIdentifier(name);
  };
  if (version >= 18) return validateLater(table, nameWith('not_null'), `NOT NULL ${column}`);
  const name = nameWith('is_set');
  return [
    ...validateLater(table, name, `CHECK (${column} IS NOT NULL)`),
    [`ALTER TABLE ${table} ALTER ${column} SET NOT NULL`, `ALTER TABLE ${table} DROP CONSTRAINT ${name}`],
  ];
}

/** Makes an index or constraint on a table that is not partitioned, without a long lock. */
export function buildOnline({ type, name, table, constraint, create }: NewObject): Migrations {
  if (!create) return validateLater(table, name, constraint ?? '');
  if (type === 'i') return [[concurrently(create)]];
  const timing = / DEFERRABLE( INITIALLY DEFERRED)?$/.exec(constraint ?? '')?.[0] ?? '';
  const kind = type === 'p' ? 'PRIMARY KEY' : 'UNIQUE';
  return [[concurrently(create)], [`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${kind} USING INDEX ${name}${timing}`]];
}

/** An UPDATE or DELETE as a loop that commits after each batch. The table needs a key of one column. */
export function inBatches(sql: string, table: string, alias: string, state: TableState): string | undefined {
  const key = Object.values(state.indexes)
    .map((index) => (index.key?.length === 1 ? state.columns[index.key[0] ?? 0] : undefined))
    .find((column) => column?.notNull && !column.type.endsWith('[]'))?.name;
  if (key === undefined || sql.includes('$batches$')) return undefined;
  const where = findWord(sql, /^WHERE$/i);
  const start = where ? `${sql.slice(0, where.end)} (${trimmed(sql.slice(where.end))}) AND` : `${sql} WHERE`;
  return `DO $batches$
DECLARE smt_batch record;
BEGIN
  FOR smt_batch IN
    SELECT array_agg(k) AS keys
    FROM (SELECT ${key}, row_number() OVER (ORDER BY ${key}) / ${MANY_ROWS} FROM ${table}) numbered (k, n) GROUP BY n
  LOOP
    ${start} ${alias}.${key} = ANY (smt_batch.keys);
    COMMIT;
  END LOOP;
END $batches$`;
}
