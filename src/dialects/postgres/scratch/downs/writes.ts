import type * as Pg from 'libpg-query';
import { keyOf, ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { listOf } from '../../../../core/wording.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn, nodesOf } from '../parser.js';
import { partsOf, type SchemaState } from './state.js';
import { tableNamed, type ParsedStatement } from './up-text.js';

const VERBS = {
  InsertStmt: 'inserts rows into',
  CopyStmt: 'inserts rows into',
  CreateTableAsStmt: 'inserts rows into',
  intoClause: 'inserts rows into',
  UpdateStmt: 'updates',
  DeleteStmt: 'deletes rows of',
  MergeStmt: 'merges rows into',
  TruncateStmt: 'empties',
};

/** A table or a column by the names that a statement uses. */
export interface TableOrColumn {
  table: string;
  column?: string;
}

/** What a statement of the up writes to one table: the table, or the columns of an UPDATE. */
export interface Write {
  from: ParsedStatement;
  verb: (typeof VERBS)[keyof typeof VERBS];
  /** Those that are still there after the down. */
  kept: SchemaObject[];
  /** Those that the down drops. */
  dropped: SchemaObject[];
  /** Those that the up itself drops later. */
  temporary: TableOrColumn[];
}

/** Gives a name, followed by those that the up renames it to. */
export function laterNames(up: readonly ParsedStatement[]): (name: string) => string[] {
  const renames = up.flatMap(({ trees }) => nodesIn<Pg.RenameStmt>(trees, 'RenameStmt'));
  return (name) =>
    renames.reduce(
      (names, { subname, relation, newname = '' }) =>
        names.includes(subname ?? relation?.relname ?? '') ? [...names, newname] : names,
      [name],
    );
}

export function writesOf(up: readonly ParsedStatement[], before: SchemaState, after: SchemaState): Write[] {
  const namesOf = laterNames(up);
  const isOld = (object: SchemaObject): boolean =>
    before.byId.has(after.ids.get(object) ?? '') || before.objects.has(keyOf(object));
  const writeTo = (
    from: ParsedStatement,
    verb: Write['verb'],
    relation: Pg.RangeVar,
    assigned: readonly string[],
  ): Write => {
    const { relname = '' } = relation;
    const old = tableNamed(before, relation);
    const [named] = namesOf(relname).flatMap((name) => tableNamed(after, { ...relation, relname: name }) ?? []);
    const table = named ?? after.byId.get((old && before.ids.get(old)) ?? '');
    const columns = table ? partsOf(after, table.name, 'column') : [];
    const columnNamed = (name: string): SchemaObject | undefined =>
      namesOf(name).flatMap((later) => columns.filter((column) => unquoted(ownName(column)) === later))[0];
    const targets =
      verb === 'updates'
        ? assigned.map((column) => ({ column, found: columnNamed(column) }))
        : [{ column: undefined, found: table }];
    const found = targets.flatMap((target) => target.found ?? []);
    return {
      from,
      verb,
      kept: found.filter(isOld),
      dropped: found.filter((object) => !isOld(object)),
      temporary: targets.flatMap((target) => (target.found ? [] : { table: relname, column: target.column })),
    };
  };
  return up.flatMap((from) =>
    nodesOf(from.trees, Object.keys(VERBS)).flatMap(([kind, node]) => {
      const {
        relation,
        relations,
        into,
        rel,
        targetList = [],
      } = node as Pg.UpdateStmt & Pg.TruncateStmt & Pg.CreateTableAsStmt & Pg.IntoClause;
      const assigned = targetList.flatMap((target) => ('ResTarget' in target ? (target.ResTarget.name ?? []) : []));
      return [relation ?? into?.rel ?? rel ?? [], ...nodesIn<Pg.RangeVar>(relations, 'RangeVar')]
        .flat()
        .map((written) => writeTo(from, VERBS[kind as keyof typeof VERBS], written, assigned));
    }),
  );
}

export function listObjects(objects: readonly SchemaObject[]): string {
  return listOf([...new Set(objects.map(({ name }) => name))], 3);
}
