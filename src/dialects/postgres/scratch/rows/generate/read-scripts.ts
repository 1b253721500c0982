import type * as Tree from 'libpg-query';
import { nameParts } from '../../parser.js';
import { readIndex, readCreateTable, readAlterTable, readDomain } from './constraint-facts.js';
import { readDerivations } from './derived-facts.js';
import { readQuery, readUsing, readGuard, readCall, readCase, readJsonKey } from './query-facts.js';
import { ScriptFacts } from './script-facts.js';
import type { ScriptScope, Sources } from './script-scope.js';
import type { Table } from './tables.js';
import { alternativesOf, joinOf, operandOf } from './terms.js';
import { readTypeCast, readNewLabel } from './type-facts.js';
import type { UserType } from './types.js';
import { readUpdate, readInsert } from './write-facts.js';

type Visited = Sources & Record<string, unknown>;

const QUERY = /^((Select|Update|Delete|Insert|Merge|Index|AlterTable|Create)Stmt|larg|rarg)$/;

function visit(facts: ScriptFacts, tree: unknown, outer: ScriptScope): void {
  if (typeof tree !== 'object' || tree === null) return;
  for (const [key, node] of Object.entries(tree) as [string, Visited][]) {
    if (key === 'A_Const' || typeof node !== 'object') continue;
    const scope = QUERY.test(key) ? outer.enter(node) : outer;
    if (QUERY.test(key)) readQuery(facts, key, node, scope);
    readNode(facts, { [key]: node as unknown } as Tree.Node, scope);
    visit(facts, node, scope);
  }
}

function readNode(facts: ScriptFacts, node: Tree.Node, scope: ScriptScope): void {
  readDerivations(facts, node, scope);
  if ('InsertStmt' in node) readInsert(facts, node.InsertStmt, scope);
  else if ('UpdateStmt' in node) readUpdate(facts, node.UpdateStmt, scope);
  else if ('IndexStmt' in node) readIndex(facts, node.IndexStmt, scope);
  else if ('CreateStmt' in node) readCreateTable(facts, node.CreateStmt, scope);
  else if ('AlterTableStmt' in node) readAlterTable(facts, node.AlterTableStmt, scope);
  else if ('AlterDomainStmt' in node) readDomain(facts, node.AlterDomainStmt);
  else if ('AlterEnumStmt' in node) readNewLabel(facts, node.AlterEnumStmt);
  else if ('CaseExpr' in node) readCase(facts, node.CaseExpr, scope);
  else if ('FuncCall' in node) readCall(facts, node.FuncCall, scope);
  else if ('TypeCast' in node) readTypeCast(facts, node.TypeCast, scope);
  else if ('JoinExpr' in node) readUsing(facts, node.JoinExpr, scope);
  else if ('SubLink' in node) facts.match(joinOf(node.SubLink, scope));
  else if ('MergeWhenClause' in node) facts.match(alternativesOf(node.MergeWhenClause.condition, scope));
  else if ('A_Expr' in node) readJsonKey(facts, operandOf(node, scope));
}

export function readScripts(
  tables: readonly Table[],
  userTypes: ReadonlyMap<string, UserType>,
  trees: readonly Tree.Node[],
): ScriptFacts {
  const facts = new ScriptFacts(
    tables,
    userTypes,
    trees.flatMap((tree) => ('RenameStmt' in tree ? tree.RenameStmt : [])),
  );
  for (const tree of trees) {
    if (!('CreateEnumStmt' in tree)) continue;
    const name = nameParts(tree.CreateEnumStmt.typeName).at(-1) ?? '';
    facts.labels.set(name, [...(facts.labels.get(name) ?? []), nameParts(tree.CreateEnumStmt.vals)]);
  }
  visit(facts, trees, facts.root);
  for (const tree of trees) if ('SelectStmt' in tree) readGuard(facts, tree);
  return facts;
}
