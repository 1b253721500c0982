import { createRequire } from 'node:module';
import type * as LibpgQuery from 'libpg-query';
import { OperationError, type StatementOperation } from '../../dialect.js';
import { shippedFile } from '../../shipped-files.js';

let loaded: typeof LibpgQuery | undefined;

/** It ships beside the bundle, with its WebAssembly. */
function loadParser(): typeof LibpgQuery {
  if (loaded) return loaded;
  const path = shippedFile('vendor/libpg-query/index.cjs');
  const load = createRequire(path);
  return (loaded = load(path) as typeof LibpgQuery);
}

/** Checks the syntax of a statement that is skipped, and so is never parsed by the scratch database. */
export async function refuseBadSyntax(operation: StatementOperation): Promise<void> {
  const parser = loadParser();
  await parser.parse(operation.sql).catch((error: unknown) => {
    if (!parser.hasSqlDetails(error)) return;
    throw new OperationError(
      { kind: 'error', message: error.message, offset: error.sqlDetails?.cursorPosition, notes: [] },
      operation,
    );
  });
}

/** Every value in a tree that stands under one of the keys, with that key. */
export function nodesOf(tree: unknown, keys: readonly string[]): [key: string, node: unknown][] {
  const found: [key: string, node: unknown][] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    for (const key of Object.keys(node)) {
      const value = (node as Record<string, unknown>)[key];
      if (keys.includes(key)) found.push([key, value]);
      visit(value);
    }
  };
  visit(tree);
  return found;
}

/** The parse trees of a statement, or of the statements in a DO block. Empty for SQL that cannot be parsed. */
export async function parseTrees(sql: string): Promise<LibpgQuery.Node[]> {
  const parser = loadParser();
  const block = /^DO\b/i.test(sql) ? await parser.parsePlPgSQL(sql).catch(() => null) : null;
  const texts = block
    ? nodesOf(block, ['sqlstmt']).flatMap(([, node]) => nodesOf(node, ['query']).map(([, text]) => String(text)))
    : [sql];
  const trees: LibpgQuery.Node[] = [];
  for (const text of texts) {
    const { stmts = [] } = await parser.parse(text).catch((): LibpgQuery.ParseResult => ({}));
    trees.push(...stmts.flatMap(({ stmt }) => stmt ?? []));
  }
  return trees;
}

/** Like `parseTrees`, but for a PL/pgSQL routine too, and with the expressions. `dynamic` are the arguments of EXECUTE. */
export async function parseCode(sql: string): Promise<{ trees: LibpgQuery.Node[]; dynamic: string[] }> {
  const isBlock = /^(DO|CREATE OR REPLACE (FUNCTION|PROCEDURE))\b/i.test(sql);
  if (!isBlock) return { trees: await parseTrees(sql.replace(/^RETURN\b/, 'SELECT')), dynamic: [] };
  const block = await loadParser()
    .parsePlPgSQL(sql)
    .catch(() => null);
  const expressionsIn = (tree: unknown): { query: string; parseMode?: number }[] =>
    nodesOf(tree, ['PLpgSQL_expr']).map(([, node]) => node as { query: string; parseMode?: number });
  const trees: LibpgQuery.Node[] = [];
  // Mode 0 is a whole statement. The others are an expression or an assignment.
  for (const { query, parseMode } of expressionsIn(block))
    trees.push(...(await parseTrees(parseMode ? `SELECT ${query.replace(':=', '=')}` : query)));
  const executed = nodesOf(block, ['PLpgSQL_stmt_dynexecute', 'PLpgSQL_stmt_dynfors', 'dynquery']);
  const dynamic = executed.flatMap(([key, node]) =>
    expressionsIn(key === 'dynquery' ? node : (node as { query: unknown }).query),
  );
  return { trees, dynamic: dynamic.map(({ query }) => query) };
}

export function nodesIn<T>(tree: unknown, ...keys: string[]): T[] {
  return nodesOf(tree, keys).map(([, node]) => node as T);
}

/** The parts of a qualified name. */
export function nameParts(nodes: readonly LibpgQuery.Node[] = []): string[] {
  return nodes.map((node) => ('String' in node ? (node.String.sval ?? '') : '*'));
}

export function relationName({ schemaname, relname = '' }: LibpgQuery.RangeVar = {}): string[] {
  return schemaname === undefined ? [relname] : [schemaname, relname];
}
