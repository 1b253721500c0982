import type { CopyStmt, InsertStmt, MergeStmt, RangeVar, UpdateStmt } from 'libpg-query';
import { nodesOf } from './parser.js';

export type Command = 'SELECT' | 'INSERT' | 'UPDATE' | 'DELETE';

/** What a query does with a table or view that it names. */
export interface TableAccess {
  schema: string | undefined;
  name: string;
  command: Command;
}

function has(tree: unknown, key: string): boolean {
  return nodesOf(tree, [key]).length > 0;
}

function commandsOf(key: string, node: unknown): Command[] {
  if (key === 'CopyStmt') return [(node as CopyStmt).is_from ? 'INSERT' : 'SELECT'];
  if (key === 'MergeStmt') {
    const actions = nodesOf((node as MergeStmt).mergeWhenClauses, ['commandType']).map(([, type]) => type);
    return ['SELECT', ...(['INSERT', 'UPDATE', 'DELETE'] as const).filter((each) => actions.includes(`CMD_${each}`))];
  }
  if (key === 'InsertStmt') {
    const { selectStmt: _source, withClause: _with, ...own } = node as InsertStmt;
    const reads = has(own, 'ColumnRef') || has(own, 'infer');
    const updates = own.onConflictClause?.action === 'ONCONFLICT_UPDATE';
    return ['INSERT', ...(updates ? ['UPDATE' as const] : []), ...(reads ? ['SELECT' as const] : [])];
  }
  return [key === 'UpdateStmt' ? 'UPDATE' : 'DELETE', ...(has(node, 'ColumnRef') ? ['SELECT' as const] : [])];
}

/** The parser wraps a table in a `RangeVar` node where a query reads it, but not where it is the statement's target. */
export function accessesIn(tree: unknown): TableAccess[] {
  const keys = ['RangeVar', 'InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt', 'CopyStmt'];
  return nodesOf(tree, keys).flatMap(([key, node]) => {
    const table = key === 'RangeVar' ? (node as RangeVar) : (node as UpdateStmt).relation;
    const commands: Command[] = key === 'RangeVar' ? ['SELECT'] : commandsOf(key, node);
    return commands.map((command) => ({ schema: table?.schemaname, name: table?.relname ?? '', command }));
  });
}
