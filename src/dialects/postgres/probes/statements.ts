import type {
  AlterDomainStmt,
  AlterTableCmd,
  AlterTableStmt,
  ColumnDef,
  Constraint,
  CreateStmt,
  IndexStmt,
  Node,
  PartitionBoundSpec,
  PartitionCmd,
  RangeVar,
} from 'libpg-query';
import { nameParts, nodesIn, relationName } from '../scratch/parser.js';
import type { TargetTable } from './catalog.js';
import type { RowCheck, RunCheck } from './check.js';
import { addedColumn, Conversion } from './columns.js';
import { constraintChecks, expressionCheck, failingCheck, indexCheck, nullCheck } from './constraints.js';
import { createTable, familyOf, writingCall } from './effects.js';
import { changedFirst, NotKnown, orNotKnown } from './not-known.js';
import { boundsCheck } from './partitions.js';
import { memberKey, type PlannedColumn, type PlanState } from './plan-state.js';
import { checksOf, definitionOf, rechecks, referenceChecks, referencesTo } from './stored-constraints.js';
import { lastName } from './syntax.js';

/** The server runs the parts of one ALTER TABLE in this order, and then the others. */
const PASSES = ['AT_DropColumn', 'AT_DropConstraint', 'AT_AlterColumnType', 'AT_AddColumn', 'AT_AddConstraint'];

function passOf({ subtype = 'AT_AddConstraint' }: AlterTableCmd): number {
  return PASSES.includes(subtype) ? PASSES.indexOf(subtype) : PASSES.length;
}

/** Finds what each statement requires of the rows, and records what ALTER TABLE and CREATE TABLE change. */
export class StatementProber {
  constructor(
    private readonly state: PlanState,
    private readonly version: number,
    private readonly run: RunCheck,
  ) {}

  async probe(node: Node): Promise<void> {
    if ('IndexStmt' in node) await this.#index(node.IndexStmt);
    else if ('AlterTableStmt' in node) await this.#alterTable(node.AlterTableStmt);
    else if ('AlterDomainStmt' in node) await this.#alterDomain(node.AlterDomainStmt);
    else if ('CreateStmt' in node) await this.#createTable(node.CreateStmt);
    const isTableChange = 'CreateStmt' in node || 'AlterTableStmt' in node;
    for (const relation of isTableChange ? nodesIn<RangeVar>(node, 'pktable') : []) {
      const parent = await this.#table(relation);
      if (!(parent instanceof NotKnown)) this.state.constrained.add(parent.id);
    }
    // Later writes run a new default.
    if (isTableChange && (await writingCall(this.state, node))) this.state.hasNewTriggers = true;
  }

  #table(relation: RangeVar | undefined): Promise<TargetTable | NotKnown> {
    return orNotKnown(this.state.table(relationName(relation)));
  }

  async #index(index: IndexStmt): Promise<void> {
    const { state } = this;
    if (!index.unique && nodesIn(index.indexParams, 'expr').length === 0) return;
    const { relation, idxname, if_not_exists } = index;
    const table = await this.#table(relation);
    if (!(table instanceof NotKnown)) state.constrained.add(table.id);
    if (!index.unique) return;
    if (!(table instanceof NotKnown) && idxname !== undefined) {
      const schema = (await state.findRelation(relationName(relation)))?.schema ?? '';
      const stored = (table.isNew ? [] : await state.catalog.constraints(table.id)).find(
        ({ name }) => name === idxname,
      );
      // An index goes with its constraint or its column, and an invalid one is built again.
      const isGone =
        state.constraints.get(memberKey(table.id, idxname)) === null ||
        (stored && (!stored.valid || stored.columns.some((column) => state.wasDropped(table, column))));
      if (if_not_exists && !isGone && (await state.findRelation([schema, idxname]))) return;
      state.constraints.set(memberKey(table.id, idxname), { IndexStmt: index });
    }
    await this.run(indexCheck(state, index, relation?.inh === true), table, relationName(relation).join('.'));
  }

  async #createTable({ relation, inhRelations, partbound }: CreateStmt): Promise<void> {
    const parents: TargetTable[] = [];
    for (const parent of nodesIn<RangeVar>(inhRelations, 'RangeVar'))
      parents.push(await this.state.table(relationName(parent)));
    const table = await createTable(this.state, relation, parents);
    if (table && parents.length > 0) this.state.tied.push(table.id);
    if (table && partbound && parents[0]) await this.#defaultPartition(parents[0], partbound);
  }

  async #defaultPartition(parent: TargetTable, bound: PartitionBoundSpec): Promise<void> {
    if (!parent.defaultPartition || bound.is_default) return;
    const table = await this.state.catalog.table(parent.defaultPartition);
    await this.run(await boundsCheck(this.state, parent, bound, 'outside'), table, table.name);
  }

  async #alterTable({ relation, cmds, objtype, missing_ok }: AlterTableStmt): Promise<void> {
    const { state } = this;
    if (objtype !== 'OBJECT_TABLE') return;
    if (missing_ok && !state.anything && !(await state.findRelation(relationName(relation)))) return;
    const table = await this.#table(relation);
    const commands = nodesIn<AlterTableCmd>(cmds, 'AlterTableCmd').sort((a, b) => passOf(a) - passOf(b));
    const run = async (checks: RowCheck[]): Promise<void> => {
      for (const check of checks) await this.run(check, table, relationName(relation).join('.'));
    };
    const conversions = commands
      .filter(({ subtype }) => subtype === 'AT_AlterColumnType')
      .map(
        ({ name = '', def }) =>
          new Conversion(state, name, nodesIn<ColumnDef>(def, 'ColumnDef')[0] ?? {}, this.version),
      );
    if (table instanceof NotKnown || !state.isEmpty(table))
      for (const { typeName } of nodesIn<ColumnDef>(cmds, 'ColumnDef'))
        state.newColumnTypes.set(lastName(typeName?.names), relationName(relation).join('.'));
    await run(conversions.map(({ check }) => check));
    // Every USING sees the row as it was.
    const recheck = table instanceof NotKnown || table.isNew ? [] : await this.#convert(table, conversions);
    for (const command of commands) await run(await this.#command(table, command, relation?.inh === true));
    if (table instanceof NotKnown || recheck.length === 0) return;
    await run(await rechecks(state, table, recheck));
    // A change of type cascades to no row, whatever the key says.
    const keys = (await referencesTo(state, table, recheck)).filter(({ valid }) => valid);
    for (const { check, table: child } of await referenceChecks(state, keys)) await this.run(check, child, child.name);
  }

  /** Gives the columns whose values may change. */
  async #convert(table: TargetTable, conversions: readonly Conversion[]): Promise<string[]> {
    const results: [string, PlannedColumn | NotKnown, boolean][] = [];
    for (const each of conversions)
      results.push([
        each.name,
        await orNotKnown(each.result(table)),
        (await orNotKnown(each.keepsValues(table))) === true,
      ]);
    for (const [name, column] of results) this.state.change(table.tree, column, name);
    return results.filter(([, , keepsValues]) => !keepsValues).map(([name]) => name);
  }

  async #command(found: TargetTable | NotKnown, command: AlterTableCmd, recurses: boolean): Promise<RowCheck[]> {
    const { state } = this;
    const { subtype, name = '', def, missing_ok } = command;
    const table = found instanceof NotKnown ? undefined : found;
    if (table && (subtype === 'AT_SetNotNull' || nodesIn<Constraint>(def, 'Constraint').some(restrictsWrites)))
      state.constrained.add(table.id);
    if (command.behavior === 'DROP_CASCADE') state.relaxed ??= changedFirst('drops an object with CASCADE');
    if (subtype === 'AT_DisableTrigAll' || subtype === 'AT_AlterConstraint')
      state.relaxed ??= changedFirst('changes when a foreign key is checked');
    if (table && subtype === 'AT_DropNotNull') state.madeOptional.add(memberKey(table.id, name));
    if (subtype === 'AT_SetNotNull') return [nullCheck(state, name, recurses)];
    if (subtype === 'AT_AddColumn' && def && 'ColumnDef' in def)
      return this.#addColumn(table, def.ColumnDef, missing_ok);
    if (subtype === 'AT_AddConstraint' && def && 'Constraint' in def)
      return this.#addConstraint(table, def.Constraint, recurses);
    if (subtype === 'AT_ValidateConstraint') {
      const { node, valid } = table ? await definitionOf(state, table.id, name) : {};
      return valid ? [] : checksOf(state, node, name);
    }
    if (def && 'PartitionCmd' in def) await this.#partition(found, def.PartitionCmd);
    else if (subtype === 'AT_AddInherit' || subtype === 'AT_DropInherit') throw changedFirst('changes inheritance');
    else if (table && subtype === 'AT_DropColumn') state.change(recurses ? table.tree : [table.id], null, name);
    else if (table && subtype === 'AT_DropConstraint') state.constraints.set(memberKey(table.id, name), null);
    else if (table && subtype === 'AT_SetExpression')
      state.change(familyOf(table), changedFirst(`computes ${table.name}.${name} anew`), name);
    return [];
  }

  async #addColumn(
    table: TargetTable | undefined,
    definition: ColumnDef,
    ifNotExists: boolean = false,
  ): Promise<RowCheck[]> {
    const { state } = this;
    const { colname = '' } = definition;
    if (table && (state.isEmpty(table) || (ifNotExists && state.hasColumn(table, colname)))) return [];
    const routine = await writingCall(state, definition);
    if (routine) state.anything ??= changedFirst(`calls ${routine}, which may change any row`);
    const column = table && (await orNotKnown(addedColumn(state, table, definition)));
    if (table && column) state.change(table.tree, column, colname);
    const constraints = nodesIn<Constraint>(definition.constraints, 'Constraint');
    // The column is computed from others, which a later statement may change.
    const isGenerated = constraints.some(({ contype }) => contype === 'CONSTR_GENERATED');
    if (table && (isGenerated || constraints.some(cascades))) state.tied.push(...familyOf(table));
    const always = column instanceof NotKnown ? undefined : column?.always;
    return constraints
      .filter((_, at) => constraints[at + 1]?.contype !== 'CONSTR_ATTR_NOT_ENFORCED')
      .flatMap((constraint) => constraintChecks(state, constraint, true, colname))
      .filter(({ kind }) => kind !== 'null' || always === undefined || always === 'null');
  }

  async #addConstraint(table: TargetTable | undefined, constraint: Constraint, recurses: boolean): Promise<RowCheck[]> {
    const { state } = this;
    const { conname, indexname, contype, skip_validation } = constraint;
    if (table && conname !== undefined) state.constraints.set(memberKey(table.id, conname), { Constraint: constraint });
    if (table && cascades(constraint)) state.tied.push(...familyOf(table));
    if (indexname === undefined) return skip_validation ? [] : constraintChecks(state, constraint, recurses);
    // The index has no duplicates, but a primary key also makes its columns NOT NULL.
    if (contype !== 'CONSTR_PRIMARY') return [];
    const { node } = table ? await definitionOf(state, table.id, indexname) : {};
    const [check] = checksOf(state, node, indexname) as [RowCheck];
    return node ? check.columns.map((column) => nullCheck(state, column, recurses)) : [check];
  }

  async #partition(parent: TargetTable | NotKnown, { name, bound }: PartitionCmd): Promise<void> {
    const { state } = this;
    const child = await this.#table(name);
    if (parent instanceof NotKnown) throw parent;
    if (bound) {
      await this.run(await boundsCheck(state, parent, bound, 'within'), child, relationName(name).join('.'));
      await this.#defaultPartition(parent, bound);
    }
    if (child instanceof NotKnown) throw child;
    const change = changedFirst(`${bound ? 'attaches' : 'detaches'} ${child.name}`);
    if (!state.isEmpty(child)) state.change([parent.id, ...parent.ancestors, ...(bound ? [] : child.tree)], change);
    state.tied.push(parent.id, ...child.tree);
  }

  async #alterDomain({ subtype, typeName, name, def }: AlterDomainStmt): Promise<void> {
    const { state } = this;
    const domain = await state.find('type', nameParts(typeName));
    const [added] = nodesIn<Constraint>(def, 'Constraint');
    // O is SET NOT NULL, C is ADD CONSTRAINT, and V is VALIDATE CONSTRAINT.
    if (!'OCV'.includes(subtype ?? '-')) return;
    // The catalog does not list the columns that the plan gives this domain.
    const later = state.newColumnTypes.get(lastName(typeName));
    if (later !== undefined && !added?.skip_validation) {
      const reason = changedFirst(`gives a column of ${later} this domain`);
      await this.run(failingCheck('check', [], 'a value that the domain refuses', reason), reason, later);
    }
    if (!domain || state.types.has(lastName(typeName))) return;
    if (added?.conname !== undefined) state.constraints.set(memberKey(domain.id, added.conname), { Constraint: added });
    const { node, valid } = subtype === 'V' ? await definitionOf(state, domain.id, name) : { node: def };
    if (valid || added?.skip_validation) return;
    const [constraint] = nodesIn<Constraint>(node, 'Constraint');
    for (const { table: id, column } of await state.catalog.domainColumns(domain.id)) {
      const table = await state.catalog.table(id);
      const withChildren = table.kind === 'p';
      const checks =
        subtype === 'O' || constraint?.contype === 'CONSTR_NOTNULL'
          ? [nullCheck(state, column, withChildren)]
          : constraint
            ? [expressionCheck(state, constraint, withChildren, column)]
            : checksOf(state, undefined, name);
      for (const check of checks) await this.run(check, table, table.name);
    }
  }
}

function restrictsWrites({ contype }: Constraint): boolean {
  return contype !== 'CONSTR_DEFAULT' && contype !== 'CONSTR_NULL';
}

function cascades({ contype, fk_del_action = 'a', fk_upd_action = 'a' }: Constraint): boolean {
  return contype === 'CONSTR_FOREIGN' && /[^ar]/.test(fk_del_action + fk_upd_action);
}
