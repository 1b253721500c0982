import type { Operation, Query, Row, Session } from '../../../dialect.js';
import { codeTokens } from '../../literals.js';

/** The ways into a scratch session that work on rows needs. */
export interface RowsAccess extends Pick<Session, 'read'> {
  inTransaction(): boolean;
  run(operations: Operation[]): Promise<void>;
  /** Runs queries in the session as it is. */
  send(queries: Query[]): Promise<Row[][]>;
  /** Runs queries that may write, as the administrator. */
  ask(queries: Query[]): Promise<Row[][]>;
}

/** SQL for the name that the schema model gives to a relation. It needs the search path that `read` has. */
export function modelNameSql(oid: string): string {
  return `regexp_replace(${oid}::regclass::text, '^public[.]', '')`;
}

/** SQL for the items of a parameter that holds a JSON list. */
export function listed(parameter: number): string {
  return `(SELECT json_array_elements_text($${parameter}::json))`;
}

/** All that could be a name in some SQL, in its strings and code blocks too. */
export function wordsOf(sql: string): string[] {
  const quoted = [...sql.matchAll(/"([^"\n]+)"/g)].map(([, name = '']) => name);
  // A dollar sign may be in a name, or start a quote right after one.
  const withDollar = sql.includes('$') ? sql.toLowerCase().match(/[\p{L}_][\p{L}\p{N}_$]*/gu) : null;
  return [
    ...new Set([...quoted, ...(withDollar ?? []), ...(sql.toLowerCase().match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [])]),
  ];
}

export function withoutComments(sql: string): string {
  return /--|\/\*/.test(sql)
    ? codeTokens(sql)
        .map(({ text }) => text)
        .join(' ')
        .replaceAll(' . ', '.')
    : sql;
}

// A body in standard SQL has no source text.
const ROUTINES = `WITH RECURSIVE own AS (
    SELECT proname::text, CASE prosrc WHEN '' THEN pg_get_functiondef(oid) ELSE prosrc END AS prosrc FROM pg_proc p
    WHERE oid >= 16384 AND prolang NOT IN (12, 13)
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = p.tableoid AND objid = p.oid AND deptype = 'e')),
  called AS (SELECT * FROM own WHERE proname IN ${listed(1)}
    UNION SELECT own.* FROM own JOIN called ON strpos(lower(called.prosrc), lower(own.proname) || '(') > 0)
  SELECT prosrc FROM called`;

export const RUNS_CODE: RegExp = /^(DO|CALL|SELECT|WITH)\b/i;

const CALLS = /("[^"]+"|[\p{L}\p{N}_$]+)\s*\(/gu;

export function mayRunCode(sql: string): boolean {
  return RUNS_CODE.test(sql) || /^(UPDATE|DELETE|MERGE|INSERT(?=[^]*\bSELECT\b))\b[^]*\(/i.test(sql);
}

/** Finds the bodies of the routines that a statement may call. Code may have their names in strings. */
export function routinesQuery(sql: string): Query {
  const names = RUNS_CODE.test(sql) ? sql : (sql.match(CALLS) ?? []).join(' ');
  return { text: ROUTINES, values: [JSON.stringify(wordsOf(names))] };
}

/** A statement together with the result of its `routinesQuery`. */
export function withBodies(sql: string, bodies: readonly Row[] = []): string {
  return [sql, ...bodies.map(([body]) => body ?? '')].map(withoutComments).join(';\n');
}
