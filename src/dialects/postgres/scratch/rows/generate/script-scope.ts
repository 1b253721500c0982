import type { ColumnRef, Node, RangeVar, RenameStmt } from 'libpg-query';
import { nameParts, nodesIn } from '../../parser.js';
import { withPartitions } from './relations.js';
import type { Table } from './tables.js';
import { type ColumnName, type Scope } from './terms.js';

/** The parts of a statement that name its tables. */
export interface Sources {
  relation?: RangeVar;
  sourceRelation?: Node;
  fromClause?: Node[];
  usingClause?: Node[];
}

/** Finds the tables and columns that a script names. They may have another name before the script renames them. */
export class ScriptScope implements Scope {
  constructor(
    private readonly tables: readonly Table[],
    private readonly renames: readonly RenameStmt[],
    private readonly sources: readonly RangeVar[] = [],
    private readonly outer?: ScriptScope,
    /** By table and name: the columns that the scripts add, and fill with the values of an old one. */
    readonly copies: Map<string, ColumnName> = new Map(),
  ) {}

  #spellings(name: string, kind: RenameStmt['renameType']): string[] {
    const pairs = this.renames
      .filter(({ renameType }) => renameType === kind)
      .map(({ relation, subname, newname }) => [subname ?? relation?.relname ?? '', newname ?? '']);
    return [name, ...pairs.filter((pair) => pair.includes(name)).flat()];
  }

  isSameTable(name: string, other: string): boolean {
    return this.#spellings(name, 'OBJECT_TABLE').includes(other);
  }

  isSameColumn(name: string, other: string): boolean {
    return this.#spellings(name, 'OBJECT_COLUMN').includes(other);
  }

  table({ relname = '', schemaname }: RangeVar = {}): Table | undefined {
    const found = this.#spellings(relname, 'OBJECT_TABLE').flatMap((name) =>
      this.tables.filter(({ relation }) => withPartitions(relation).some((member) => member.relname === name)),
    );
    const inSchema = ({ relation }: Table): boolean =>
      schemaname ? relation.sql.replaceAll('"', '').startsWith(`${schemaname}.`) : relation.isVisible;
    return found.find(inSchema) ?? found[0];
  }

  columnOf(table: Table | undefined, name: string): ColumnName | undefined {
    const column = this.#spellings(name, 'OBJECT_COLUMN').find((spelling) => table?.columns.has(spelling));
    return table && column !== undefined ? { table: table.name, column } : this.copies.get(`${table?.name}.${name}`);
  }

  column(fields: string[]): ColumnName | undefined {
    const [name = '', qualifier] = fields.toReversed();
    const sources = this.sources.filter(
      ({ alias, relname }) => !qualifier || (alias?.aliasname ?? relname) === qualifier,
    );
    const isRecord = !this.outer && /^(new|old|r|rec|record|row)$/.test(qualifier ?? '');
    const tables = isRecord ? this.tables : sources.map((source) => this.table(source));
    return tables.map((table) => this.columnOf(table, name)).find(Boolean) ?? this.outer?.column(fields);
  }

  enter({ relation, sourceRelation, fromClause, usingClause }: Sources): ScriptScope {
    const read = nodesIn<RangeVar>([sourceRelation, fromClause, usingClause], 'RangeVar');
    return new ScriptScope(this.tables, this.renames, [...(relation ? [relation] : []), ...read], this, this.copies);
  }
}

export function resolvedColumnsIn(tree: unknown, scope: Scope): ColumnName[] {
  return nodesIn<ColumnRef>(tree, 'ColumnRef').flatMap(({ fields }) => scope.column(nameParts(fields)) ?? []);
}
