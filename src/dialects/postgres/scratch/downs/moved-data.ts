import type * as Pg from 'libpg-query';
import { ownName, type SchemaObject } from '../../../../core/schema/model.js';
import { unquoted } from '../../../wire/identifier.js';
import { nodesIn } from '../parser.js';
import { wordsOf } from '../rows/access.js';
import { splitName } from './names.js';
import { stringsIn, type ParsedStatement } from './up-text.js';
import { laterNames, listObjects, type TableOrColumn, type Write } from './writes.js';

/** A table or column that holds the only copy of some data, and the old object that the data came from. */
interface Source extends TableOrColumn {
  origin: SchemaObject;
}

function sourceOf(origin: SchemaObject): Source {
  const table = unquoted(splitName(origin.parent ?? origin.name).bare);
  return { origin, table, column: origin.parent && unquoted(ownName(origin)) };
}

function reads(
  { from: { statement, trees }, verb }: Write,
  tables: readonly string[],
  columns: readonly string[] | undefined,
): boolean {
  // A block can carry values in its variables.
  if (/^DO\b/i.test(statement.text)) {
    const words = wordsOf(statement.text);
    const isNamed = (names: readonly string[]): boolean => names.some((name) => words.includes(name));
    return isNamed(tables) && (!columns || isNamed(columns));
  }
  const relations = nodesIn<Pg.RangeVar>(trees, 'RangeVar', 'relation');
  const aliasesOf = (isOwn: boolean): (string | undefined)[] =>
    relations
      .filter(({ relname = '' }) => tables.includes(relname) === isOwn)
      .map(({ alias, relname }) => alias?.aliasname ?? relname);
  const [own, others] = [aliasesOf(true), aliasesOf(false)];
  const isOfColumns = ({ fields }: Pg.ColumnRef): boolean => {
    const isStar = nodesIn(fields, 'A_Star').length > 0;
    const [name, qualifier] = [...stringsIn(fields), ...(isStar ? ['*'] : [])].reverse();
    const isOfOther = others.includes(qualifier) && !own.includes(qualifier);
    return !isOfOther && (isStar ? verb !== 'updates' : columns?.includes(name ?? '') === true);
  };
  return own.length > 0 && (!columns || nodesIn<Pg.ColumnRef>(trees, 'ColumnRef').some(isOfColumns));
}

const removes = ({ verb }: Write): boolean => verb === 'deletes rows of' || verb === 'empties';

/**
 * A clause on data that the up moved to a place that the down drops. Generated rows cannot show that: the data is gone
 * from its old place with or without the down. `lost` are the old tables and columns that do not get their data back.
 */
export function describeMovedData(
  up: readonly ParsedStatement[],
  writes: readonly Write[],
  lost: readonly SchemaObject[],
): string | undefined {
  const namesOf = laterNames(up);
  const sources = lost.filter(({ kind }) => kind !== 'sequence').map(sourceOf);
  const overwrites = [...writes.entries()].filter(([, write]) => write.verb === 'updates' || removes(write));
  for (const [at, write] of writes.entries()) {
    if (removes(write) || write.dropped.length + write.temporary.length === 0) continue;
    // Rows that are deleted afterwards lose nothing by a copy into a new column of theirs.
    const overwritten = overwrites
      .filter(([index, other]) => index > at || other.from === write.from)
      .filter(([, other]) => other.verb === 'updates' || write.verb !== 'updates')
      .flatMap(([, { kept }]) => kept.map(sourceOf));
    const moved = [...sources, ...overwritten]
      .filter(({ table, column }) => reads(write, namesOf(table), column === undefined ? undefined : namesOf(column)))
      .map(({ origin }) => origin);
    if (moved.length > 0 && write.dropped.length > 0)
      return `in ${write.from.place} the up moves data from ${listObjects(moved)} to ${listObjects(write.dropped)}, and smt cannot move it back`;
    sources.push(...write.temporary.flatMap((place) => [...new Set(moved)].map((origin) => ({ ...place, origin }))));
  }
  return undefined;
}
