import type { Node } from 'libpg-query';
import { nodesOf, parseTrees } from './parser.js';

/** Statements that change no table but those that they name, unless they cascade or the table has children. */
const LOCAL =
  /^(AlterTable|Index|Create|CreateTrig|CreatePolicy|AlterPolicy|CreateSeq|CreateEnum|CreateFunction|View|Grant|Drop|Insert|Update|Delete|Merge)Stmt$/;

function isLocal(tree: Node): boolean {
  if ('RenameStmt' in tree) return tree.RenameStmt.relation !== undefined;
  if ('ReindexStmt' in tree) return tree.ReindexStmt.relation !== undefined;
  if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_EXTENSION') return false;
  const cascades = nodesOf(tree, ['behavior']).some(([, behavior]) => behavior === 'DROP_CASCADE');
  return !cascades && Object.keys(tree).some((key) => LOCAL.test(key));
}

/** The names of the tables and indexes that a statement is confined to, among others. Undefined if it may change any. */
export async function relationsNamedIn(sql: string): Promise<string[] | undefined> {
  const [tree] = /^DO\b/i.test(sql) ? [] : await parseTrees(sql);
  if (!tree || !isLocal(tree)) return undefined;
  return nodesOf(tree, 'DropStmt' in tree ? ['sval'] : ['relname']).map(([, name]) => String(name));
}
