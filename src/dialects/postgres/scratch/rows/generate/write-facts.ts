import type * as Tree from 'libpg-query';
import { nodesIn } from '../../parser.js';
import type { ScriptFacts } from './script-facts.js';
import type { ScriptScope } from './script-scope.js';
import type { Table } from './tables.js';
import { alternativesOf, constantOf, hasValue, operandOf, term, type Term } from './terms.js';

const MOST_INSERTED = 3;

export function readUpdate(
  facts: ScriptFacts,
  { relation, targetList = [] }: Tree.UpdateStmt,
  scope: ScriptScope,
): void {
  facts.updated.add(scope.table(relation));
  for (const target of targetList) {
    const { name = '', val } = 'ResTarget' in target ? target.ResTarget : {};
    const [column, value] = [scope.columnOf(scope.table(relation), name), constantOf(val)];
    if (!column || value === undefined) continue;
    facts.match([[hasValue(column, value)]]);
    needParents(facts, relation, new Map([[column.column, value]]));
  }
}

export function readInsert(
  facts: ScriptFacts,
  { relation, cols, selectStmt, onConflictClause }: Tree.InsertStmt,
  scope: ScriptScope,
): void {
  const table = scope.table(relation);
  const names = cols ? nodesIn<Tree.ResTarget>(cols, 'ResTarget').map(({ name }) => name) : (table?.columnNames ?? []);
  const select = selectStmt && 'SelectStmt' in selectStmt ? selectStmt.SelectStmt : {};
  const targets = (select.targetList ?? []).map((target) => ('ResTarget' in target ? target.ResTarget.val : undefined));
  const rows = select.valuesLists?.map((list) => ('List' in list ? (list.List.items ?? []) : [])) ?? [targets];
  const inserted = rows.map((row) => new Map(row.map((item, at) => [names[at] ?? '', constantOf(item)])));
  for (const values of inserted.slice(0, 200)) needParents(facts, relation, values);
  for (const link of nodesIn<Tree.SubLink>(rows, 'SubLink'))
    if (link.subLinkType === 'EXPR_SUBLINK') facts.needed.push(...alternativesOf({ SubLink: link }, scope).slice(0, 1));
  if (table && select.fromClause && !onConflictClause)
    readInsertPerRow(facts, table, new Map(names.map((name = '', at) => [name, targets[at]])), scope.enter(select));
  for (const { columns } of table?.uniqueKeys ?? []) {
    const keys = inserted.filter((values) => columns.every((column) => values.get(column) !== undefined));
    const termsOf = (column: string, chosen: typeof keys): Term =>
      term(
        { table: table?.name ?? '', column },
        'in',
        chosen.map((values) => values.get(column) ?? ''),
      );
    if (keys.length === 0 || columns.length === 0) continue;
    const same = keys.slice(0, MOST_INSERTED).map((values) => columns.map((column) => termsOf(column, [values])));
    if (onConflictClause || !select.valuesLists) facts.match(same);
    else facts.taken.push(...same);
    facts.expectations.push({
      kind: 'value',
      met: columns.map((column) => [{ ...termsOf(column, keys), not: true }]),
      broken: [],
    });
    for (const column of columns) facts.inserted.push(termsOf(column, keys));
  }
}

/** In `INSERT INTO tags SELECT id, 'new' FROM users`, a user may have that tag already. */
function readInsertPerRow(
  facts: ScriptFacts,
  table: Table,
  values: ReadonlyMap<string, Tree.Node | undefined>,
  scope: ScriptScope,
): void {
  for (const { columns } of table.uniqueKeys) {
    const terms = columns.flatMap((column) => {
      const value = constantOf(values.get(column));
      return value === undefined ? [] : hasValue({ table: table.name, column }, value);
    });
    if (terms.length === 0 || terms.length === columns.length) continue;
    facts.taken.push(terms);
    for (const column of columns) {
      const source = operandOf(values.get(column), scope);
      if (source && source.table !== table.name)
        facts.assume(table, [column], facts.table(source.table), [source.column]);
    }
  }
}

function needParents(
  facts: ScriptFacts,
  relation: Tree.RangeVar | undefined,
  values: ReadonlyMap<string, string | undefined>,
): void {
  const added = facts.newKeys.filter((key) => key.relation.relname === relation?.relname);
  for (const { columns, parent, parentColumns } of [...(facts.root.table(relation)?.foreignKeys ?? []), ...added]) {
    const given = columns.flatMap((column) => values.get(column) ?? []);
    const terms = given.map((value, at) => hasValue({ table: parent.name, column: parentColumns[at] ?? '' }, value));
    const isInserted = ({ table, column, values: [value = ''] }: Term): boolean =>
      facts.inserted.some((key) => key.table === table && key.column === column && key.values.includes(value));
    if (given.length === columns.length && !terms.every(isInserted)) facts.needed.push(terms);
  }
}
