import type { DeleteStmt, IndexElem, InsertStmt, Node, RangeVar, ResTarget, TypeCast, UpdateStmt } from 'libpg-query';
import { nodesIn, nodesOf, parseTrees, relationName } from '../scratch/parser.js';
import type { TargetTable } from './catalog.js';
import { countWhere, type RowCheck, type RunCheck } from './check.js';
import { Conversion } from './columns.js';
import { failingCheck } from './constraints.js';
import { ExpressionPrinter } from './expression.js';
import { changedFirst, known, NotKnown, orNotKnown } from './not-known.js';
import type { PlannedColumn, PlanState } from './plan-state.js';
import { definitionOf, rechecks, referenceChecks, referencesTo } from './stored-constraints.js';
import { columnNode, columnsIn, lastName } from './syntax.js';

const WRITES = ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt'];
const IDEMPOTENT = /^(lower|upper|[blr]trim)$/;
const MOST_INSERTED = 1000;

// What may refuse a write to the columns, and is not counted. A deferred check sees what later statements do.
const UNCOUNTED = `SELECT 'the constraint ' || conname AS name FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid
    WHERE conrelid = $1 AND (contype = 'x' OR condeferrable OR NOT convalidated) AND (attnum = ANY (conkey) OR 0 = ANY (conkey))
      AND attname::text IN (SELECT json_array_elements_text($2))
  UNION ALL SELECT 'the generated column ' || attname FROM pg_attribute WHERE attrelid = $1 AND attgenerated <> ''
  UNION ALL SELECT 'the index ' || relname FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE indrelid = $1 AND NOT indisunique AND indexprs IS NOT NULL AND EXISTS (SELECT FROM pg_depend JOIN pg_attribute
      ON attrelid = refobjid AND attnum = refobjsubid WHERE classid = 'pg_class'::regclass AND objid = indexrelid
        AND attname::text IN (SELECT json_array_elements_text($2)))`;

function noProbe(what: string): NotKnown {
  return new NotKnown(`smt has no probe for ${what}.`);
}

function isConstant(node: Node | undefined): boolean {
  return node !== undefined && ('A_Const' in node || ('TypeCast' in node && isConstant(node.TypeCast.arg)));
}

function isNow(node: Node): boolean {
  return 'SQLValueFunction' in node || ('FuncCall' in node && lastName(node.FuncCall.funcname) === 'now');
}

/** Whether a second run would change nothing. Then no row gets a value that another is about to give up. */
function isIdempotent(node: Node | undefined, name: string): boolean {
  if (!node || !('FuncCall' in node))
    return isConstant(node) || (!!node && 'ColumnRef' in node && columnsIn(node)[0] === name);
  const { funcname, args = [] } = node.FuncCall;
  return IDEMPOTENT.test(lastName(funcname)) && args.length === 1 && isIdempotent(args[0], name);
}

function choice(where: Node | undefined, result: Node, otherwise: Node): Node {
  return where ? { CaseExpr: { args: [{ CaseWhen: { expr: where, result } }], defresult: otherwise } } : result;
}

/** Finds what an INSERT, an UPDATE or a DELETE requires of the rows. What it cannot count becomes a "not known". */
export class DataChangeProber {
  constructor(
    private readonly state: PlanState,
    private readonly version: number,
    private readonly runCheck: RunCheck,
  ) {}

  async probe(node: Node): Promise<void> {
    const writes = nodesOf(node, WRITES).map(([, write]) => write as { relation?: RangeVar });
    if (writes.length === 0 || !/^(Select|Insert|Update|Delete|Merge)Stmt$/.test(Object.keys(node)[0] ?? '')) return;
    const name = relationName(writes[0]?.relation);
    const table = await orNotKnown(this.state.table(name));
    if (!(await this.#usesOldRows([writes.map(({ relation }) => relation), nodesIn(node, 'RangeVar')]))) return;
    const count = async (): Promise<void> => {
      known(this.state.anything);
      if (nodesIn(node, 'withClause').length > 0) throw noProbe('a data change with WITH');
      if ('UpdateStmt' in node) return this.#update(known(table), node.UpdateStmt);
      if ('DeleteStmt' in node) return this.#delete(known(table), node.DeleteStmt);
      if ('InsertStmt' in node) return this.#insert(known(table), node.InsertStmt);
      throw noProbe('a MERGE');
    };
    const reason = await orNotKnown(count());
    if (reason)
      await this.runCheck(
        failingCheck('any', [], 'a row that makes the statement fail', reason),
        reason,
        name.join('.'),
      );
  }

  async #usesOldRows(relations: readonly (readonly (RangeVar | undefined)[])[]): Promise<boolean> {
    for (const relation of relations.flat()) {
      const table = await orNotKnown(this.state.table(relationName(relation)));
      if (table instanceof NotKnown || !table.isNew) return true;
    }
    return false;
  }

  async #run(check: RowCheck, table: TargetTable): Promise<void> {
    await this.runCheck({ ...check, ofDataChange: true }, table, table.name);
  }

  /** Throws where a count could be wrong, because something else decides what is written or refused. */
  async #refuseUncounted(table: TargetTable, verb: string, columns: readonly string[]): Promise<void> {
    const { state } = this;
    if (table.isNew) throw noProbe(`the rows that go into the new table ${table.name}`);
    const reached = await state.catalog.reachedByWrite(table.id, verb);
    if (state.hasNewTriggers || reached.some(({ runsCode }) => runsCode))
      throw noProbe(`what a trigger, a rule or a default of ${table.name} does`);
    if (table.tree.length + table.ancestors.length > 1) throw noProbe('a data change on partitions or child tables');
    if (columns.length === 0) return;
    const [other] = await state.catalog.ask<{ name: string }>(UNCOUNTED, table.id, JSON.stringify(columns));
    if (other) throw noProbe(`a data change under ${other.name}`);
  }

  #refuseNewConstraints(table: TargetTable): void {
    if (this.state.renamesConstraints) throw changedFirst('renames a constraint or an index');
    if (this.state.constrained.has(table.id)) throw noProbe('a data change under a constraint that the plan adds');
  }

  async #hasDomain({ columns }: TargetTable, name: string): Promise<boolean> {
    const stored = columns.find((column) => column.name === name);
    return stored !== undefined && (await this.state.catalog.type(stored.type)).isDomain;
  }

  async #conversion(table: TargetTable, name: string, value: Node): Promise<Conversion> {
    const { typeText, type } = await this.state.column(table, name);
    if (known(type).isDomain) throw noProbe(`the domain of ${table.name}.${name}`);
    const stored = table.columns.find((column) => column.name === name);
    const [cast] = nodesIn<TypeCast>(await parseTrees(`SELECT NULL::${typeText}`), 'TypeCast');
    const [collate] = stored?.collation
      ? nodesIn<object>(await parseTrees(`SELECT '' COLLATE ${stored.collation}`), 'CollateClause')
      : [];
    const definition = { typeName: cast?.typeName, collClause: collate, raw_default: value };
    return new Conversion(this.state, name, definition, this.version);
  }

  async #update(table: TargetTable, { targetList, whereClause, fromClause }: UpdateStmt): Promise<void> {
    const { state } = this;
    const targets = (targetList ?? []).flatMap((node) => ('ResTarget' in node ? node.ResTarget : []));
    const names = targets.map(({ name = '' }) => name);
    await this.#refuseUncounted(table, 'update', names);
    if (fromClause) throw noProbe('an UPDATE with FROM');
    if (targets.some(({ indirection }) => indirection)) throw noProbe('an UPDATE of a field or an element');
    const keys = await referencesTo(state, table, names);
    const constrained = [...(await state.catalog.constraints(table.id)), ...keys].flatMap(({ columns }) => columns);
    const results: [string, PlannedColumn | NotKnown][] = [];
    if (whereClause) await this.#condition(table, whereClause);
    for (const { name = '', val = columnNode(name) } of targets) {
      // The rehearsal has shown that such a value fits.
      const isFixed = (isConstant(val) && nodesIn(val, 'isnull').length === 0) || isNow(val);
      if (isFixed && !constrained.includes(name) && !(await this.#hasDomain(table, name))) continue;
      const conversion = await this.#conversion(table, name, choice(whereClause, val, columnNode(name)));
      const what = 'a value that the UPDATE cannot compute or store';
      if (!isConstant(val)) await this.#run({ ...conversion.check, what }, table);
      results.push([name, await orNotKnown(conversion.result(table))]);
    }
    // Every expression sees the row as it was.
    for (const [name, column] of results) state.change(table.tree, column, name);
    const isStable = targets.length === 1 && isIdempotent(targets[0]?.val, names[0] ?? '');
    const inTurn = new NotKnown(
      'The final values are distinct, but the key is checked after each row, so the order of the rows decides.',
      'Make the key DEFERRABLE, or move the values out of the way first.',
    );
    for (const check of await rechecks(
      state,
      table,
      results.map(([name]) => name),
    )) {
      const doubt = check.kind === 'duplicate' && !isStable ? inTurn : undefined;
      await this.#run({ ...check, what: `${check.what} after the UPDATE`, doubt }, table);
    }
    const counted = keys.filter(({ onUpdate, valid, deferrable }) => /[ar]/.test(onUpdate) && valid && !deferrable);
    for (const found of await referenceChecks(state, counted)) await this.#run(found.check, found.table);
    const other = keys.find((key) => !counted.includes(key));
    if (other) throw noProbe(`what the foreign key ${other.name} does on an UPDATE`);
    this.#refuseNewConstraints(table);
  }

  /** A condition that converts or divides can fail by itself. */
  async #condition(table: TargetTable, where: Node): Promise<void> {
    const mayFail =
      nodesIn<TypeCast>(where, 'TypeCast').some(({ arg }) => !isConstant(arg)) ||
      nodesIn<{ name?: Node[] }>(where, 'A_Expr').some(({ name }) => /^[/%]$/.test(lastName(name)));
    if (!mayFail) return;
    // The server chooses which of them it tests first.
    if ('BoolExpr' in where) throw noProbe('a WHERE that converts or divides in one of several conditions');
    const count: RowCheck['count'] = async () => {
      const condition = await new ExpressionPrinter(this.state, table).print(where);
      return countWhere(table, this.state.from(table, true), `num_nulls(${condition}) < 0`);
    };
    await this.#run(
      { kind: 'cast', columns: columnsIn(where), what: 'a value that the WHERE cannot test', count },
      table,
    );
  }

  async #delete(table: TargetTable, { whereClause, usingClause }: DeleteStmt): Promise<void> {
    const { state } = this;
    await this.#refuseUncounted(table, 'delete', []);
    const keys = await referencesTo(state, table);
    if (usingClause && keys.length > 0) throw noProbe('a DELETE with USING');
    if (whereClause && !usingClause) await this.#condition(table, whereClause);
    const cascades = keys.filter(({ onDelete }) => !/[ar]/.test(onDelete));
    // A cascade may remove the rows that would stop the DELETE, or be stopped itself.
    for (const { table: id, onDelete, name } of cascades) {
      const child = await state.catalog.table(id);
      const isLast =
        (await referencesTo(state, child)).length === 0 && keys.filter((key) => key.table === id).length === 1;
      if (onDelete !== 'c' || !isLast) throw noProbe(`what the foreign key ${name} does on a DELETE`);
    }
    const counted = keys.filter((key) => !cascades.includes(key));
    const other = counted.find(({ table: id, valid, deferrable }) => id === table.id || !valid || deferrable);
    if (other) throw noProbe(`a DELETE under the foreign key ${other.name}`);
    // A row that is gone matches no key, like one whose key is NULL.
    const results: [string, PlannedColumn][] = [];
    for (const name of new Set(counted.flatMap(({ columns }) => columns))) {
      const column = await state.column(table, name);
      const condition = whereClause ? await new ExpressionPrinter(state, table).print(whereClause) : 'true';
      results.push([name, { ...column, sql: `(CASE WHEN ${condition} THEN NULL ELSE ${column.sql} END)` }]);
    }
    for (const [name, column] of results) state.change(table.tree, column, name);
    for (const found of await referenceChecks(state, counted)) await this.#run(found.check, found.table);
    this.#refuseNewConstraints(table);
  }

  async #insert(table: TargetTable, { cols, selectStmt, onConflictClause }: InsertStmt): Promise<void> {
    const { state } = this;
    const names = cols
      ? nodesIn<ResTarget>(cols, 'ResTarget').map(({ name = '' }) => name)
      : table.columns.map(({ name }) => name);
    await this.#refuseUncounted(table, 'insert', names);
    const lists = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt.valuesLists : [];
    if (!lists || nodesIn(lists, 'SubLink').length > 0) throw noProbe('an INSERT of the result of a query');
    if (lists.length > MOST_INSERTED) throw noProbe(`an INSERT of more than ${MOST_INSERTED} rows`);
    if (onConflictClause?.action === 'ONCONFLICT_UPDATE') throw noProbe('ON CONFLICT DO UPDATE');
    const rows = lists.map((list) => ('List' in list ? (list.List.items ?? []) : []));
    const given = (await state.catalog.constraints(table.id)).filter(
      (stored) => !state.lacks(table, stored) && stored.columns.some((column) => names.includes(column)),
    );
    const indexes = given.filter(({ sql }) => sql.startsWith('CREATE'));
    // ON CONFLICT covers the key that it names, or else all.
    const named = nodesIn<IndexElem>(onConflictClause?.infer, 'IndexElem').map(({ name }) => name);
    const isCovered = ({ name, columns }: (typeof given)[number]): boolean =>
      onConflictClause !== undefined &&
      (!onConflictClause.infer ||
        onConflictClause.infer.conname === name ||
        columns.every((one) => named.includes(one)));
    let uncounted = given.find(({ sql }) => sql.startsWith('ALTER TABLE t ADD FOREIGN KEY'))?.name;
    for (const index of indexes.filter((each) => !isCovered(each))) {
      const { node } = await definitionOf(state, table.id, index.name);
      const keys = nodesIn<IndexElem>(nodesIn(node, 'indexParams'), 'IndexElem');
      const values = rows.map((row) => keys.map(({ name = '' }) => row[names.indexOf(name)]));
      const isPlain = nodesIn(node, 'whereClause', 'nulls_not_distinct', 'collation').length === 0;
      if (isPlain && !state.relaxed && values.flat().every(isConstant))
        await this.#taken(
          table,
          keys.map(({ name = '' }) => name),
          values,
        );
      else uncounted ??= index.name;
    }
    if (uncounted !== undefined) throw noProbe(`an INSERT under the key ${uncounted}`);
    this.#refuseNewConstraints(table);
  }

  async #taken(table: TargetTable, columns: string[], rows: readonly (Node | undefined)[][]): Promise<void> {
    const count: RowCheck['count'] = async () => {
      const printer = new ExpressionPrinter(this.state, table);
      const tuple = async (nodes: readonly (Node | undefined)[]): Promise<string> => {
        const values: string[] = [];
        for (const node of nodes) values.push(await printer.print(node));
        return `(${values.join(', ')})`;
      };
      const [from, key, tuples] = [this.state.from(table, false), await tuple(columns.map(columnNode)), [] as string[]];
      for (const row of rows) tuples.push(await tuple(row));
      return countWhere(table, from, `${key} IN (${tuples.join(', ')})`);
    };
    await this.#run({ kind: 'duplicate', columns, what: 'a key that the INSERT adds again', count }, table);
  }
}
