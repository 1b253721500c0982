import type * as Pg from 'libpg-query';
import { keyOf, ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn } from '../parser.js';
import { conjuncts } from '../row-limits.js';
import type { Changes } from './changes.js';
import { continueSequence } from './columns.js';
import { sequenceOf, words } from './create.js';
import { partsOf, uniqueKeysOf, type SchemaState } from './state.js';
import { fieldsOf, stringsIn, tableNamed, type ParsedStatement } from './up-text.js';

/** Statements that copy values back to where the up took them from. */
export interface CopyBack {
  statements: string[];
  /** The old columns and tables that they fill. */
  filled: SchemaObject[];
}

interface Source {
  alias: string | undefined;
  table: SchemaObject;
}

/** A present column with the old one that it was copied from. */
type Copy = { to: SchemaObject; from: SchemaObject };

function columnNamed(state: SchemaState, table: SchemaObject, name: string | undefined): SchemaObject | undefined {
  return partsOf(state, table.name, 'column').find((column) => unquoted(ownName(column)) === name);
}

function columnIn(state: SchemaState, { alias, table }: Source, node: Pg.Node | undefined): SchemaObject | undefined {
  const [name, qualifier = alias] = fieldsOf(node).reverse();
  return qualifier === alias ? columnNamed(state, table, name) : undefined;
}

function sourceOf(state: SchemaState, relation: Pg.RangeVar | undefined): Source | undefined {
  const table = tableNamed(state, relation);
  return table && { alias: relation?.alias?.aliasname ?? relation?.relname, table };
}

/** The one table of a FROM clause, or the first of a join. */
function firstSource(state: SchemaState, from: readonly Pg.Node[] = []): Source | undefined {
  const [node] = from;
  if (node && 'JoinExpr' in node) return firstSource(state, node.JoinExpr.larg && [node.JoinExpr.larg]);
  return node && 'RangeVar' in node ? sourceOf(state, node.RangeVar) : undefined;
}

class CopyFinder {
  constructor(
    private readonly now: SchemaState,
    private readonly before: SchemaState,
    private readonly changes: Changes,
  ) {}

  #isLost({ from }: Copy): boolean {
    return !this.now.objects.has(keyOf(from)) && !('generated' in from.attributes);
  }

  #value({ to, from }: Copy, qualifier: string = ''): string {
    const [is, was = ''] = [to.attributes['type'], from.attributes['type']];
    const isSwapped = [...this.changes.swapped].some(({ name }) => was.endsWith(name));
    const isPlain = [is, was].every((type) => /^(smallint|integer|bigint|numeric)/.test(type ?? ''));
    const cast =
      (is === was && !isSwapped) || isPlain ? '' : /^(text|character)[^[]*$/.test(was) ? '::text' : `::text::${was}`;
    return `${qualifier}${ownName(to)}${cast}`;
  }

  /** `copies` are equalities between two tables, or within one. Those of lost columns are set, and the others join. */
  #restore(copies: readonly Copy[], onlyFilled: boolean): CopyBack[] {
    const lost = copies.filter(
      (copy, at) => this.#isLost(copy) && copies.findIndex(({ from }) => from === copy.from) === at,
    );
    const [first] = lost;
    const table = first && this.before.objects.get(`table ${first.from.parent}`);
    if (!first || !table) return [];
    const filled = lost.map(({ from }) => from);
    if (!this.now.objects.has(keyOf(table)))
      return [{ statements: this.#insert(table, lost, onlyFilled), filled: [table, ...filled] }];
    const isOneTable = first.to.parent === table.name;
    const join = copies.filter((copy) => !this.#isLost(copy)).map(({ to, from }) => `${to.name} = ${from.name}`);
    if (!isOneTable && join.length === 0) return [];
    const assignments = lost.map(
      (copy) => `${ownName(copy.from)} = ${this.#value(copy, isOneTable ? '' : `${first.to.parent}.`)}`,
    );
    const lines = [
      `UPDATE ${table.name}`,
      `SET ${assignments.join(',\n  ')}`,
      ...(isOneTable ? [] : [`FROM ${first.to.parent}`, `WHERE ${join.join(' AND ')}`]),
    ];
    return [
      { statements: this.#withoutTriggers(table, lines.join(isOneTable && lost.length === 1 ? ' ' : '\n')), filled },
    ];
  }

  /** A trigger would treat the copy as a change, and set a column such as `updated_at`. */
  #withoutTriggers({ name }: SchemaObject, update: string): string[] {
    const triggers = partsOf(this.now, name, 'trigger').filter(
      (trigger) =>
        !this.changes.drop.has(trigger) &&
        !('fires' in trigger.attributes) &&
        /\bUPDATE (ON|OR)\b/.test(trigger.attributes['definition'] ?? ''),
    );
    const switched = (verb: string): string[] =>
      triggers.map((trigger) => `ALTER TABLE ${name} ${verb} TRIGGER ${ownName(trigger)}`);
    return [...switched('DISABLE'), update, ...switched('ENABLE')];
  }

  /** With `onlyFilled`, a row whose new columns are empty had no row in the old table. */
  #insert(table: SchemaObject, copies: readonly Copy[], onlyFilled: boolean): string[] {
    const isNullable = (column: SchemaObject): boolean => !('not null' in column.attributes);
    const optional = onlyFilled ? copies.filter(({ to }) => isNullable(to) && this.changes.drop.has(to)) : [];
    const required = optional.filter(({ from }) => !isNullable(from));
    const test = (some: Copy[]): string[] => some.map(({ to }) => `${ownName(to)} IS NOT NULL`);
    const where = required.length > 0 ? test(required).join(' AND ') : test(optional).join(' OR ');
    const overrides = copies.some(({ from }) => from.attributes['identity'] === 'always');
    const lines = [
      words(
        `INSERT INTO ${table.name} (${copies.map(({ from }) => ownName(from)).join(', ')})`,
        overrides && 'OVERRIDING SYSTEM VALUE',
      ),
      words(
        `SELECT ${copies.map((copy) => this.#value(copy)).join(', ')} FROM ${copies[0]?.to.parent}`,
        where && `WHERE ${where}`,
      ),
    ];
    const sequences = copies.flatMap(({ from }) => {
      const sequence = sequenceOf(this.before, from);
      return sequence ? continueSequence(from, sequence.name) : [];
    });
    return [lines.join('\n'), ...sequences];
  }

  /** The equalities between the two tables that a WHERE clause requires. */
  #join(target: Source, source: Source, where: Pg.Node | undefined): Copy[] {
    return conjuncts(where).flatMap((node) => {
      if (!('A_Expr' in node) || node.A_Expr.kind !== 'AEXPR_OP' || stringsIn(node.A_Expr.name).join() !== '=')
        return [];
      const { lexpr, rexpr } = node.A_Expr;
      const ways = [
        [lexpr, rexpr],
        [rexpr, lexpr],
      ].flatMap(([one, other]) => {
        const [to, from] = [columnIn(this.now, target, one), columnIn(this.before, source, other)];
        return to && from ? { to, from } : [];
      });
      return ways.slice(0, 1);
    });
  }

  ofUpdate({ relation, targetList, fromClause, whereClause }: Pg.UpdateStmt): CopyBack[] {
    const [target, itself] = [sourceOf(this.now, relation), sourceOf(this.before, relation)];
    if (!target) return [];
    const assignments = (targetList ?? []).flatMap((node) => {
      const to = 'ResTarget' in node ? columnNamed(this.now, target.table, node.ResTarget.name) : undefined;
      return to && 'ResTarget' in node && this.changes.drop.has(to) ? { to, value: node.ResTarget.val } : [];
    });
    const copiesFrom = (source: Source | undefined, list: typeof assignments): Copy[] =>
      list.flatMap(({ to, value }) => {
        const from = source && columnIn(this.before, source, value);
        return from ? { to, from } : [];
      });
    const joined = (from: Pg.Node[] | undefined, where: Pg.Node | undefined, list: typeof assignments): CopyBack[] => {
      const source = firstSource(this.before, from);
      const copies = copiesFrom(source, list);
      if (!source || source.table.name === target.table.name || copies.length === 0) return [];
      return this.#restore([...this.#join(target, source, where), ...copies], true);
    };
    const ofSubqueries = assignments.flatMap(({ to, value }) => {
      const [select] = value && 'SubLink' in value ? nodesIn<Pg.SelectStmt>(value, 'SelectStmt') : [];
      const [result] = nodesIn<Pg.ResTarget>(select?.targetList, 'ResTarget');
      return select ? joined(select.fromClause, select.whereClause, [{ to, value: result?.val }]) : [];
    });
    return [
      ...this.#restore(copiesFrom(itself, assignments), false),
      ...joined(fromClause, whereClause, assignments),
      ...ofSubqueries,
    ];
  }

  ofInsert({ relation, cols, selectStmt }: Pg.InsertStmt): CopyBack[] {
    const { now, before } = this;
    const target = tableNamed(now, relation);
    const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
    const source = firstSource(before, select.fromClause);
    if (!target || !source || !this.changes.drop.has(target)) return [];
    const old = partsOf(before, source.table.name, 'column');
    const targets =
      cols?.map((node) => columnNamed(now, target, 'ResTarget' in node ? node.ResTarget.name : undefined)) ??
      partsOf(now, target.name, 'column');
    const values = (select.targetList ?? []).flatMap((node) => {
      const value = 'ResTarget' in node ? node.ResTarget.val : undefined;
      return value && 'ColumnRef' in value && nodesIn(value, 'A_Star').length > 0
        ? old
        : [columnIn(before, source, value)];
    });
    const copies = targets.flatMap((to, at) => {
      const from = values[at];
      return to && from && values.indexOf(from) === at ? { to, from } : [];
    });
    if (!now.objects.has(keyOf(source.table))) return this.#restore(copies, false);
    const staying = copies.filter((copy) => !this.#isLost(copy));
    const key = uniqueKeysOf(before, source.table.name).find((names) =>
      names.every((name) => staying.some(({ from }) => ownName(from) === name)),
    );
    return this.#restore(
      copies.filter((copy) => this.#isLost(copy) || key?.includes(ownName(copy.from))),
      false,
    );
  }
}

/** Where the up copied a column or a table as it was, and then dropped it, the down copies it back. */
export function copiesBack(
  up: readonly ParsedStatement[],
  now: SchemaState,
  before: SchemaState,
  changes: Changes,
): CopyBack[] {
  const finder = new CopyFinder(now, before, changes);
  const trees = up.flatMap((each) => each.trees);
  const all = [
    ...nodesIn<Pg.UpdateStmt>(trees, 'UpdateStmt').flatMap((update) => finder.ofUpdate(update)),
    ...nodesIn<Pg.CreateTableAsStmt>(trees, 'CreateTableAsStmt').flatMap(({ into, query }) =>
      finder.ofInsert({ relation: into?.rel, selectStmt: query }),
    ),
    ...nodesIn<Pg.InsertStmt>(trees, 'InsertStmt').flatMap((insert) => finder.ofInsert(insert)),
  ];
  return all.filter(
    ({ filled }, at) => !all.slice(0, at).some((other) => other.filled.some((object) => filled.includes(object))),
  );
}
