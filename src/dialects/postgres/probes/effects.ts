import type { DropStmt, FuncCall, InsertStmt, IntoClause, Node, RangeVar, RenameStmt, ResTarget } from 'libpg-query';
import { nameParts, nodesIn, nodesOf, relationName } from '../scratch/parser.js';
import type { TargetTable } from './catalog.js';
import { changedFirst, NotKnown, orNotKnown } from './not-known.js';
import { memberKey, type PlanState } from './plan-state.js';
import { TRACKED } from './settings.js';
import { lastName } from './syntax.js';

/** Statements that change no row, and nothing that a name in a probe stands for. */
const HARMLESS =
  /^(Comment|Grant|GrantRole|AlterDefaultPrivileges|AlterOwner|(Create|Alter|Drop)Role|(Create|Alter)(Seq|Policy|Stats|Publication|Extension)|AlterFunction|Vacuum|Reindex|Cluster|Lock|ConstraintsSet|Notify|VariableShow|SecLabel|CheckPoint|Index|AlterTable|AlterDomain|Create)Stmt$/;
const QUERY = /^(Select|Insert|Update|Delete|Merge|CreateTableAs)Stmt$/;
const RELATION = /^OBJECT_(TABLE|VIEW|MATVIEW|INDEX|FOREIGN_TABLE|SEQUENCE)$/;
const VIEWS = `SELECT FROM pg_class c WHERE relname = $1 AND relkind = 'v' AND EXISTS (
  SELECT FROM pg_depend JOIN pg_proc p ON refclassid = 'pg_proc'::regclass AND p.oid = refobjid
  WHERE classid = 'pg_rewrite'::regclass AND provolatile = 'v')`;

export function familyOf({ tree, ancestors }: TargetTable): string[] {
  return [...tree, ...ancestors];
}

/** Gives undefined if the relation exists already. */
export async function createTable(
  state: PlanState,
  relation: RangeVar = {},
  parents: TargetTable[] = [],
): Promise<TargetTable | undefined> {
  const { schemaname, relname = '', relpersistence } = relation;
  const schema = relpersistence === 't' ? 'pg_temp' : (schemaname ?? (await state.path())[0] ?? '');
  return (await state.findRelation([schema, relname])) ? undefined : state.addTable(schema, relname, parents);
}

/** The name of a function in the tree that may change rows. */
export async function writingCall(state: PlanState, tree: unknown): Promise<string | undefined> {
  for (const name of nodesIn<FuncCall>(tree, 'FuncCall').map(({ funcname }) => lastName(funcname)))
    if (state.routines.has(name) || (await state.catalog.mayWrite(name))) return name;
  return undefined;
}

/** An update of `columns`, or else a statement that adds or removes rows. */
async function write(
  state: PlanState,
  relation: RangeVar | undefined,
  verb: string,
  columns?: string[],
): Promise<void> {
  const table = await state.table(relationName(relation));
  const change = changedFirst(`changes rows of ${table.name}`);
  const reached = table.isNew ? [] : await state.catalog.reachedByWrite(table.id, verb);
  if (state.hasNewTriggers || table.kind === 'v' || reached.some(({ runsCode }) => runsCode))
    throw changedFirst(`writes to ${table.name}, where a trigger, a rule or a default may change any row`);
  for (const { id } of reached.filter(({ cascaded }) => cascaded))
    state.change(familyOf(await state.catalog.table(id)), change);
  state.change(state.tied, change);
  // An update can move a row to another partition.
  if (table.kind === 'p' && columns) state.change(table.tree.slice(1), change);
  const generated = table.columns.filter((column) => column.generated).map(({ name }) => name);
  for (const column of columns ? [...columns, ...generated] : [undefined])
    state.change(familyOf(table), change, column);
}

async function query(state: PlanState, node: Node): Promise<void> {
  for (const call of nodesIn<FuncCall>(node, 'FuncCall'))
    if (lastName(call.funcname) === 'set_config') state.settings.setConfig(call);
  const routine = await writingCall(state, node);
  if (routine) throw changedFirst(`calls ${routine}, which may change any row`);
  for (const { relname = '' } of nodesIn<RangeVar>(node, 'RangeVar'))
    if ((await state.catalog.ask(VIEWS, relname)).length > 0)
      throw changedFirst(`reads the view ${relname}, which may call a function that changes rows`);
  for (const [key, found] of nodesOf(node, ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt'])) {
    const { relation, onConflictClause, targetList } = found as InsertStmt & { targetList?: Node[] };
    const columns = targetList && nodesIn<ResTarget>(targetList, 'ResTarget').flatMap(({ name }) => name ?? []);
    await write(state, relation, onConflictClause ? 'merge' : key.slice(0, -4).toLowerCase(), columns);
  }
  for (const { rel } of nodesIn<IntoClause>(node, 'into', 'intoClause')) {
    const table = await createTable(state, rel);
    if (table) state.change(table.tree, changedFirst(`creates and fills ${table.name}`));
  }
}

/** Takes a relation's name away. What else reads its rows is no longer known. */
async function remove(state: PlanState, name: string[], verb: string): Promise<string | undefined> {
  const found = await state.findRelation(name);
  if (!found) return undefined;
  const { schema, table } = found;
  state.relations.set(memberKey(schema, name.at(-1)), null);
  if (!(table instanceof NotKnown) && verb === 'drops')
    state.change(familyOf(table), changedFirst(`drops ${table.name}`));
  return schema;
}

async function drop(
  state: PlanState,
  { removeType = 'OBJECT_TABLE', objects = [], behavior }: DropStmt,
): Promise<void> {
  if (behavior === 'DROP_CASCADE' && /INDEX|FUNCTION|ROUTINE|OPERATOR|COLLATION/.test(removeType))
    state.relaxed ??= changedFirst('drops an object with CASCADE');
  if (RELATION.test(removeType))
    for (const object of objects) await remove(state, 'List' in object ? nameParts(object.List.items) : [], 'drops');
  else if (behavior === 'DROP_CASCADE' && /SCHEMA|TYPE|DOMAIN|EXTENSION/.test(removeType))
    throw changedFirst('drops objects with CASCADE');
}

async function rename(state: PlanState, statement: RenameStmt): Promise<void> {
  const { renameType = 'OBJECT_TABLE', relation, subname = '', newname = '' } = statement;
  const change = changedFirst(`renames ${subname || relation?.relname} to ${newname}`);
  state.renamesConstraints ||= renameType === 'OBJECT_INDEX' || renameType === 'OBJECT_TABCONSTRAINT';
  if (RELATION.test(renameType)) {
    const schema = await remove(state, relationName(relation), 'renames');
    if (schema !== undefined) state.relations.set(memberKey(schema, newname), change);
  } else if (renameType === 'OBJECT_COLUMN' || renameType === 'OBJECT_TABCONSTRAINT') {
    const table = await orNotKnown(state.table(relationName(relation)));
    if (table instanceof NotKnown) return;
    if (renameType === 'OBJECT_TABCONSTRAINT')
      for (const name of [subname, newname]) state.constraints.set(memberKey(table.id, name), null);
    else {
      state.change(table.tree, null, subname);
      state.change(table.tree, change, newname);
    }
  } else if (renameType === 'OBJECT_TYPE') {
    // It may be a domain. Columns of the renamed type keep their values, and can still be read.
    state.types.set(newname, { isDomain: true });
  } else if (/FUNCTION|ROUTINE/.test(renameType)) state.routines.add(newname);
  else if (!/TRIGGER|POLICY|RULE|PROCEDURE/.test(renameType)) throw changedFirst(`renames an object to ${newname}`);
}

/** Records what a statement changes, apart from ALTER TABLE and CREATE TABLE. It throws if that may be anything. */
export async function recordEffects(state: PlanState, node: Node): Promise<void> {
  const [kind = ''] = Object.keys(node);
  if (/^(VariableSet|Select)Stmt$/.test(kind) && /session_replication_role/i.test(JSON.stringify(node)))
    state.relaxed ??= changedFirst('sets session_replication_role');
  if (QUERY.test(kind)) return query(state, node);
  if ('DropStmt' in node) return drop(state, node.DropStmt);
  if ('RenameStmt' in node) return rename(state, node.RenameStmt);
  if ('VariableSetStmt' in node) return state.settings.set(node.VariableSetStmt);
  if ('TruncateStmt' in node) {
    for (const relation of nodesIn<RangeVar>(node, 'RangeVar')) await write(state, relation, 'truncate');
  } else if ('CopyStmt' in node && node.CopyStmt.is_from) await write(state, node.CopyStmt.relation, 'insert');
  else if ('RefreshMatViewStmt' in node) {
    const view = await state.table(relationName(node.RefreshMatViewStmt.relation));
    state.change(view.tree, changedFirst(`refreshes ${view.name}`));
  } else if ('ViewStmt' in node) {
    const view = await createTable(state, node.ViewStmt.view);
    if (view) view.kind = 'v';
  } else if ('CreateFunctionStmt' in node) state.routines.add(lastName(node.CreateFunctionStmt.funcname));
  else if ('CreateTrigStmt' in node || 'RuleStmt' in node) state.hasNewTriggers = true;
  else if ('CreateEnumStmt' in node)
    state.types.set(lastName(node.CreateEnumStmt.typeName), {
      labels: nameParts(node.CreateEnumStmt.vals),
      isDomain: false,
    });
  else if ('AlterEnumStmt' in node) {
    state.types.set(lastName(node.AlterEnumStmt.typeName), {});
    state.renamesLabels ||= node.AlterEnumStmt.oldVal !== undefined;
  } else if ('CompositeTypeStmt' in node) state.types.set(node.CompositeTypeStmt.typevar?.relname ?? '', {});
  else if ('CreateDomainStmt' in node) state.types.set(lastName(node.CreateDomainStmt.domainname), { isDomain: true });
  else if ('CreateSchemaStmt' in node && !node.CreateSchemaStmt.schemaElts)
    state.schemas.add(node.CreateSchemaStmt.schemaname ?? node.CreateSchemaStmt.authrole?.rolename ?? '');
  else if ('TransactionStmt' in node) {
    if (node.TransactionStmt.kind?.includes('ROLLBACK')) throw changedFirst('rolls back some of its own work');
  } else if ('AlterRoleSetStmt' in node || 'AlterDatabaseSetStmt' in node) {
    const [{ name = 'search_path' } = {}] = nodesIn<{ name?: string }>(node, 'setstmt');
    if (TRACKED.includes(name.toLowerCase())) throw changedFirst(`changes the default of ${name}`);
  } else if (!HARMLESS.test(kind)) {
    const what = 'CallStmt' in node ? 'a procedure' : 'a statement';
    throw changedFirst(`runs ${what} that may change any row or name`);
  }
}
