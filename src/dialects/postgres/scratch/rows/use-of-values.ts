import type { AlterTableCmd, Node, RangeVar } from 'libpg-query';
import type { UseOfValues } from '../../../rows.js';
import { nameParts, parseTrees, relationName } from '../parser.js';

const ONLY_CATALOG =
  /^(Drop|Rename|Comment|Grant|CreateFunction|CreateTrig|View|VariableSet|Transaction|CreateSeq|CreateEnum)Stmt$/;
const COMMANDS_ONLY_CATALOG =
  /^AT_(DropColumn|DropConstraint|DropNotNull|ColumnDefault|ChangeOwner|SetRelOptions|ResetRelOptions)$/;
const COMMANDS_THAT_CHECK = /^AT_(AddConstraint|SetNotNull|ValidateConstraint)$/;

function useByCommand({ subtype, def }: AlterTableCmd): UseOfValues {
  if (COMMANDS_ONLY_CATALOG.test(subtype ?? '')) return 'none';
  if (COMMANDS_THAT_CHECK.test(subtype ?? '')) return 'checks';
  const column = JSON.stringify(def ?? {});
  const failsOnAnyRow = column.includes('CONSTR_NOTNULL') && !column.includes('CONSTR_DEFAULT');
  if (subtype !== 'AT_AddColumn' || failsOnAnyRow || column.includes('FuncCall')) return 'writes';
  return /CONSTR_(?!NULL|DEFAULT|NOTNULL)/.test(column) ? 'checks' : 'none';
}

/** When in doubt, it writes. */
function useBy(tree: Node | undefined): UseOfValues {
  if (!tree) return 'writes';
  if ('IndexStmt' in tree) return tree.IndexStmt.unique || JSON.stringify(tree).includes('"expr"') ? 'checks' : 'none';
  if ('CreateStmt' in tree) return tree.CreateStmt.partbound ? 'writes' : 'none';
  if (!('AlterTableStmt' in tree)) return Object.keys(tree).some((key) => ONLY_CATALOG.test(key)) ? 'none' : 'writes';
  const uses = (tree.AlterTableStmt.cmds ?? []).map((node) =>
    useByCommand('AlterTableCmd' in node ? node.AlterTableCmd : {}),
  );
  return (['writes', 'checks'] as const).find((use) => uses.includes(use)) ?? 'none';
}

function relationKey(relation: RangeVar | undefined): string {
  return JSON.stringify(relationName(relation));
}

/** Follows statements that write no row, to know the tables that must be empty. Names count as they are written. */
class NewTables {
  readonly #dropped = new Set<string>();
  readonly empty = new Set<string>();

  add(tree: Node): void {
    if ('CreateStmt' in tree) {
      const key = relationKey(tree.CreateStmt.relation);
      if (this.#dropped.has(key) || !tree.CreateStmt.if_not_exists) this.empty.add(key);
      this.#dropped.clear();
    } else if ('DropStmt' in tree && tree.DropStmt.removeType === 'OBJECT_TABLE') {
      for (const name of tree.DropStmt.objects ?? [])
        if ('List' in name) this.#dropped.add(JSON.stringify(nameParts(name.List.items)));
      this.empty.clear();
    } else if ('RenameStmt' in tree || 'VariableSetStmt' in tree || 'TransactionStmt' in tree || 'DropStmt' in tree) {
      this.forget();
    }
  }

  /** A name may now stand for another table. */
  forget(): void {
    this.#dropped.clear();
    this.empty.clear();
  }
}

function tableOf(tree: Node): RangeVar | undefined {
  return 'IndexStmt' in tree
    ? tree.IndexStmt.relation
    : 'AlterTableStmt' in tree
      ? tree.AlterTableStmt.relation
      : undefined;
}

/** For scripts that run one after the other, with rows being added between them. A check of an empty table is no use. */
export async function usesOfValues(scripts: readonly (readonly string[])[]): Promise<Set<UseOfValues>[]> {
  const tables = new NewTables();
  const all: Set<UseOfValues>[] = [];
  for (const statements of scripts) {
    const uses = new Set<UseOfValues>();
    tables.empty.clear();
    for (const sql of statements) {
      const [tree] = /^DO\b/i.test(sql) ? [] : await parseTrees(sql);
      const use = useBy(tree);
      if (!tree || use === 'writes') {
        uses.add(use);
        tables.forget();
        break;
      }
      if (use === 'checks' && !tables.empty.has(relationKey(tableOf(tree)))) uses.add(use);
      tables.add(tree);
    }
    all.push(uses);
  }
  return all;
}
