import type * as Pg from 'libpg-query';
import { locatorFor } from '../../../../core/excerpt.js';
import type { Program, Statement } from '../../../../core/program.js';
import type { SchemaObject } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn, parseTrees } from '../parser.js';
import { literal, splitName } from './names.js';
import type { SchemaState } from './state.js';

export interface ParsedStatement {
  statement: Statement;
  /** "line 3" */
  place: string;
  trees: Pg.Node[];
}

export async function parseUp({ script, statements }: Program): Promise<ParsedStatement[]> {
  const parsed: ParsedStatement[] = [];
  const locate = locatorFor(script);
  for (const statement of statements) {
    const { file, line } = locate(statement.offset);
    const place = file === script.file ? `line ${line}` : `line ${line} of ${file}`;
    parsed.push({ statement, place, trees: await parseTrees(statement.text) });
  }
  return parsed;
}

export function isNamed({ name }: SchemaObject, { schemaname, relname }: Pg.RangeVar): boolean {
  const { schema, bare } = splitName(name);
  return unquoted(bare) === relname && (schemaname === undefined || unquoted(schema) === schemaname);
}

/** A name without a schema may be in any, since the up may have set the search path. */
export function tableNamed({ objects }: SchemaState, relation: Pg.RangeVar | undefined): SchemaObject | undefined {
  const found = [...objects.values()].filter((object) => object.kind === 'table' && isNamed(object, relation ?? {}));
  return found.find(({ name }) => splitName(name).schema === 'public') ?? found[0];
}

export function stringsIn(tree: unknown): string[] {
  return nodesIn<string>(tree, 'sval');
}

/** Whether the up created, or dropped, an index concurrently. */
export function concurrentIndexes(up: readonly ParsedStatement[]): (index: SchemaObject) => boolean {
  const trees = up.flatMap((each) => each.trees);
  const created = nodesIn<Pg.IndexStmt>(trees, 'IndexStmt').filter(({ concurrent }) => concurrent);
  const dropped = nodesIn<Pg.DropStmt>(trees, 'DropStmt').filter(({ concurrent }) => concurrent);
  const names = new Set([
    ...created.map(({ idxname }) => idxname),
    ...dropped.map(({ objects }) => stringsIn(objects).at(-1)),
  ]);
  const renames = nodesIn<Pg.RenameStmt>(trees, 'RenameStmt');
  for (const { relation, newname } of renames) if (names.has(relation?.relname)) names.add(newname);
  return (index) =>
    names.has(unquoted(splitName(index.name).bare)) ||
    created.some(
      ({ idxname, relation = {} }) =>
        idxname === undefined && isNamed({ ...index, name: index.parent ?? '' }, relation),
    );
}

/** A constant as SQL. */
export function constantSql(node: Pg.Node | undefined): string | undefined {
  if (node && 'TypeCast' in node) return constantSql(node.TypeCast.arg);
  if (!node || !('A_Const' in node)) return undefined;
  const { ival, fval, sval, boolval } = node.A_Const;
  if (ival) return String(ival.ival ?? 0);
  if (boolval) return String(boolval.boolval ?? false);
  return fval?.fval ?? (sval && literal(sval.sval ?? ''));
}

/** The parts of the name of a column, which may be cast. */
export function fieldsOf(node: Pg.Node | undefined): string[] {
  if (node && 'TypeCast' in node) return fieldsOf(node.TypeCast.arg);
  return node && 'ColumnRef' in node ? stringsIn(node.ColumnRef.fields) : [];
}
