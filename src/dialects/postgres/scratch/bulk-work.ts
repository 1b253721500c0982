import type { InsertStmt, Node, RangeVar } from 'libpg-query';
import { MANY_ROWS } from '../../../core/table-size.js';
import type { Session, StatementOperation } from '../../dialect.js';
import { codeTokens, bodyOf, valueOf } from '../literals.js';
import { templatesOf } from './dynamic-sql.js';
import { nodesOf, parseCode, parseTrees } from './parser.js';
import { RowLimits, type QueryNode } from './row-limits.js';
import { calledBy, runsQuery } from './row-security.js';
import { accessesIn } from './table-access.js';
import type { TableState } from './table-state.js';

/** What a query does to a table or view, if it may do it to many rows. `fill` writes rows that come from no table. */
export interface BulkAccess {
  relation: RangeVar;
  does: 'read' | 'update' | 'delete' | 'merge' | 'copy' | 'fill';
  /** Where the rows go that it copies. */
  into?: RangeVar;
}

export interface BulkWork {
  bulk: BulkAccess[];
  /** All that its queries name, also where they reach only a few rows. */
  named: (RangeVar & { writes: boolean })[];
  /** Whether it has a COMMIT of its own, and so works in batches. */
  commits: boolean;
}

export const NO_BULK_WORK: BulkWork = { bulk: [], named: [], commits: false };

const WRITES = { UpdateStmt: 'update', DeleteStmt: 'delete', MergeStmt: 'merge' } as const;

/** Whether an INSERT or COPY has many rows written out. */
export function hasManyRows({ sql, data }: StatementOperation): boolean {
  const rows = data === undefined ? /^INSERT\b/i.test(sql) && sql.match(/\)\s*,\s*\(/g) : data.match(/\n/g);
  return (rows || []).length >= MANY_ROWS;
}

function bulkIn(tree: Node, limits: RowLimits): BulkAccess[] {
  const tables = (sources: (RangeVar | 'series')[]): RangeVar[] => sources.filter((source) => source !== 'series');
  const copies = (source: Node | undefined, into: RangeVar): BulkAccess[] =>
    limits
      .returns(source)
      .map((from) => (from === 'series' ? { relation: into, does: 'fill' } : { relation: from, does: 'copy', into }));
  const keys = ['SelectStmt', 'larg', 'rarg', 'InsertStmt', ...Object.keys(WRITES)];
  return nodesOf(tree, keys).flatMap(([key, node]): BulkAccess[] => {
    const query = node as QueryNode;
    const { relation: target, sourceRelation, mergeWhenClauses } = query;
    if (key === 'InsertStmt') return target ? copies((node as InsertStmt).selectStmt, target) : [];
    const merged =
      target && sourceRelation && JSON.stringify(mergeWhenClauses).includes('CMD_INSERT')
        ? copies({ SelectStmt: { fromClause: [sourceRelation] } }, target)
        : [];
    const reached = tables(limits.reads(query)).map((relation): BulkAccess => ({
      relation,
      does: relation === target ? WRITES[key as keyof typeof WRITES] : 'read',
    }));
    return [...reached, ...merged];
  });
}

/** The queries that a block's EXECUTE can run. A part that is only known at run time becomes a name that nothing has. */
async function dynamicTrees(tokens: ReturnType<typeof codeTokens>): Promise<Node[]> {
  const trees: Node[] = [];
  for (const [index, { text }] of tokens.entries()) {
    if (!/^EXECUTE$/i.test(text)) continue;
    for (const template of templatesOf(tokens, index))
      trees.push(...(await parseTrees(template.replaceAll(/%(\d\$)?[sIL]/g, 'smt_unknown'))));
  }
  return trees;
}

/** Follows a statement through DO blocks, routines and views, and assumes that every branch runs. */
export async function readBulkWork(
  read: Session['read'],
  operation: StatementOperation,
  tableOf: (relation: RangeVar) => TableState | undefined,
): Promise<BulkWork> {
  if (hasManyRows(operation)) {
    const [[, relation] = []] = nodesOf(await parseTrees(operation.sql), ['relation']);
    return { ...NO_BULK_WORK, bulk: relation ? [{ relation: relation as RangeVar, does: 'fill' }] : [] };
  }
  const work: BulkWork = { bulk: [], named: [], commits: false };
  const reached = new Map([[operation.sql, false]]);
  for (const [sql, calledOften] of reached) {
    const body = bodyOf(codeTokens(sql));
    const tokens = body ? codeTokens(valueOf(body)) : [];
    const has = (word: string): boolean => tokens.some(({ text }) => text.toUpperCase() === word);
    const queries = [...(await parseCode(sql)).trees, ...(await dynamicTrees(tokens))].filter(runsQuery);
    const repeated = calledOften || has('LOOP');
    const bulk = queries.flatMap((tree) => bulkIn(tree, new RowLimits(tree, tableOf, repeated)));
    const accesses = accessesIn(queries);
    const named = accesses.map(({ schema, name, command }) => ({
      schemaname: schema,
      relname: name,
      writes: command !== 'SELECT',
    }));
    work.bulk.push(...bulk);
    work.named.push(...named);
    work.commits ||= tokens.some(({ text }, at) => /^COMMIT$/i.test(text) && !/^ON$/i.test(tokens[at - 1]?.text ?? ''));
    const mayCall = named.some((relation) => !tableOf(relation)) || nodesOf(queries, ['funcname']).length > 0;
    // As reads, so that triggers are not followed: they do for each row what the application's writes cause too.
    const asReads = accesses.map((access) => ({ ...access, command: 'SELECT' as const }));
    const [called = []] = mayCall ? await read([calledBy(queries, asReads)]) : [];
    for (const [code] of called) if (code && !reached.has(code)) reached.set(code, repeated || bulk.length > 0);
  }
  return work;
}
