import type { Node, TypeName } from 'libpg-query';
import { nameParts } from '../scratch/parser.js';
import { quoteIdentifier } from '../../wire/identifier.js';
import { shortName } from '../catalog/names.js';
import { FIRST_USER_ID, type TargetCatalog, type StoredConstraint, type TargetTable, type Type } from './catalog.js';
import { changedFirst, known, notAllowed, NotKnown } from './not-known.js';
import type { PlanSettings } from './settings.js';
import { textOf } from './syntax.js';

/** A column as the statement will find it. */
export interface PlannedColumn {
  /** Its value, from the target's row `t`. If the type is not known, this only tells whether it is NULL. */
  sql: string;
  type: Type | NotKnown;
  typeText?: string;
  collation?: string | null;
  /** What is sure of every row, in a column that the plan adds. */
  always?: 'null' | 'filled' | 'distinct';
}

export interface SizedType extends Type {
  modifiers: number[];
  /** With the modifiers. */
  sized: string;
}

/** Without a column, rows come or go. A null state is a column that is gone. */
interface Change {
  tables: readonly string[];
  column?: string;
  state: PlannedColumn | NotKnown | null;
}

/** The target as it will be after the statements so far, as far as that is sure. */
export class PlanState {
  /** Set once a statement may have changed anything. */
  anything: NotKnown | undefined;
  /** Whether a write may run a trigger, a rule or a default that the plan made. */
  hasNewTriggers = false;
  renamesLabels = false;
  renamesConstraints = false;
  /** Set once a constraint of the target may be gone or switched off, and smt cannot tell which. */
  relaxed: NotKnown | undefined;
  /** The tables on which the plan adds a constraint, or to which it adds a foreign key. */
  readonly constrained = new Set<string>();
  /** By table and column: where the plan drops NOT NULL. */
  readonly madeOptional = new Set<string>();
  /** Tables that the plan ties to others, so that a write may reach them in a way that the catalog does not show. */
  readonly tied: string[] = [];
  /** By schema and name: the relations that the plan creates or renames, and with null those that it drops. */
  readonly relations = new Map<string, TargetTable | NotKnown | null>();
  /** By table or domain, and name: the statement that adds it. Null if the plan drops or renames it. */
  readonly constraints = new Map<string, Node | null>();
  /** By name, whatever the schema: what the plan creates or changes. */
  readonly types = new Map<string, { labels?: string[]; isDomain?: boolean }>();
  /** By the type's name: a table in which the plan gives a column that type. */
  readonly newColumnTypes = new Map<string, string>();
  readonly routines = new Set<string>();
  readonly schemas = new Set<string>();
  readonly #changes: Change[] = [];

  constructor(
    readonly catalog: TargetCatalog,
    readonly settings: PlanSettings,
  ) {}

  /** The schemas of the search path that exist and that the script's role may use. */
  async path(): Promise<string[]> {
    const usable = await this.catalog.schemasUsableBy(this.settings.get('role'));
    return this.settings.searchPath.filter((name) => usable.includes(name) || this.schemas.has(name));
  }

  async #schemasFor(name: readonly string[]): Promise<string[]> {
    if (name.length > 1) return name.slice(-2, -1);
    const path = await this.path();
    return [...['pg_temp', 'pg_catalog'].filter((schema) => !path.includes(schema)), ...path];
  }

  async find(kind: 'type' | 'collation', name: readonly string[]): Promise<{ schema: string; id: string } | undefined> {
    const ids = await this.catalog.named(kind, name.at(-1) ?? '');
    const schema = (await this.#schemasFor(name)).find((each) => ids.has(each));
    return schema === undefined ? undefined : { schema, id: ids.get(schema) ?? '' };
  }

  async findRelation(name: readonly string[]): Promise<{ schema: string; table: TargetTable | NotKnown } | undefined> {
    const ids = await this.catalog.named('table', name.at(-1) ?? '');
    for (const schema of await this.#schemasFor(name)) {
      const [planned, id] = [this.relations.get(memberKey(schema, name.at(-1))), ids.get(schema)];
      if (planned) return { schema, table: planned };
      if (planned === undefined && id) return { schema, table: await this.catalog.table(id) };
    }
    return undefined;
  }

  async table(name: readonly string[]): Promise<TargetTable> {
    const found = await this.findRelation(name);
    if (found) return known(found.table);
    throw this.anything ?? new NotKnown(`The target has no table ${name.join('.')}.`);
  }

  addTable(schema: string, name: string, parents: readonly TargetTable[]): TargetTable {
    const id = `new ${this.relations.size} ${this.#changes.length} ${name}`;
    const ancestors = parents.flatMap((parent) => [parent.id, ...parent.ancestors]);
    const shown = shortName(`${schema}.${name}`);
    const table = { id, name: shown, sql: '', schema, kind: 'r', tree: [id], ancestors, columns: [], isNew: true };
    this.relations.set(memberKey(schema, name), table);
    return table;
  }

  change(tables: readonly string[], state: Change['state'], column?: string): void {
    this.#changes.push({ tables, column, state });
  }

  #rowsChange({ id }: TargetTable): Change | undefined {
    return this.#changes.find(({ tables, column }) => column === undefined && tables.includes(id));
  }

  /** Whether the plan created it, and has written nothing to it. */
  isEmpty(table: TargetTable): boolean {
    return table.isNew === true && !this.#rowsChange(table);
  }

  /** The FROM item for a table whose rows are still the target's. */
  from(table: TargetTable, withChildren: boolean): string {
    known(this.anything ?? this.#rowsChange(table)?.state);
    if (!'rpm'.includes(table.kind) || Number(table.id) < FIRST_USER_ID || (withChildren && table.hasForeignPart))
      throw new NotKnown(`Probes read no view, system table or foreign table, and ${table.name} is or includes one.`);
    return `${withChildren ? '' : 'ONLY '}${table.sql} t`;
  }

  #lastChange({ id }: TargetTable, name: string): Change | undefined {
    return this.#changes.findLast(({ tables, column }) => column === name && tables.includes(id));
  }

  wasDropped({ id }: TargetTable, name: string): boolean {
    return this.#changes.some(({ tables, column, state }) => column === name && state === null && tables.includes(id));
  }

  /** Whether the plan has dropped or replaced a constraint or an index of the target, or one of its columns. */
  lacks(table: TargetTable, { name, columns }: StoredConstraint): boolean {
    return (
      this.relations.get(memberKey(table.schema, name)) === null ||
      this.constraints.has(memberKey(table.id, name)) ||
      columns.some((column) => this.wasDropped(table, column))
    );
  }

  hasColumn(table: TargetTable, name: string): boolean {
    const change = this.#lastChange(table, name);
    return change ? change.state !== null : table.columns.some((column) => column.name === name);
  }

  async column(table: TargetTable, name: string): Promise<PlannedColumn> {
    const change = this.#lastChange(table, name);
    if (change?.state) return known(change.state);
    const stored = change ? undefined : table.columns.find((column) => column.name === name);
    if (!stored) throw this.anything ?? new NotKnown(`${table.name} has no column ${name}.`);
    const [type, sql] = [await this.catalog.type(stored.type), `t.${quoteIdentifier(name)}`];
    const { typeText, collation } = stored;
    if (!type.isSafe) return { sql, type: notAllowed(`the type ${type.text}`) };
    if (type.labels && this.renamesLabels) return { sql, type: changedFirst('renames a value of an enum') };
    if (!type.isDomain) return { sql, type, typeText, collation };
    // As its base type, a value cannot reach the domain's checks.
    return { sql: `CAST(${sql} AS ${type.sql})`, type, collation };
  }

  async type({ names, typmods = [], arrayBounds }: TypeName = {}): Promise<SizedType> {
    const name = nameParts(names);
    if (this.types.has(name.at(-1) ?? '')) throw changedFirst(`creates or changes the type ${name.join('.')}`);
    const found = await this.find('type', name);
    const type = found && (await this.catalog.type(found.id));
    const modifiers = typmods.map((node) => ('A_Const' in node ? Number(textOf(node.A_Const)) : NaN));
    if (!type?.isSafe || type.isDomain || !modifiers.every(Number.isInteger))
      throw notAllowed(`the type ${name.join('.')}`);
    const isArray = type.isArray || arrayBounds !== undefined;
    const [base, brackets] = [type.sql.replace(/\[\]$/, ''), isArray ? '[]' : ''];
    const size = modifiers.length > 0 ? `(${modifiers.join(',')})` : '';
    const text = `${type.text.replace(/\[\]$/, '')}${size}${brackets}`;
    return { ...type, isArray, text, modifiers, sql: base + brackets, sized: base + size + brackets };
  }

  async collation(nodes: readonly Node[] | undefined): Promise<string> {
    const name = nameParts(nodes);
    const found = await this.find('collation', name);
    if (!found) throw new NotKnown(`The target has no collation ${name.join('.')} yet.`);
    return [found.schema, name.at(-1) ?? ''].map(quoteIdentifier).join('.');
  }
}

export function memberKey(owner: string, name: string = ''): string {
  return JSON.stringify([owner, name]);
}
