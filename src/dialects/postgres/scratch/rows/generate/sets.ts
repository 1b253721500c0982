import type { RowCondition } from '../../../../../core/rows.js';
import { addBoundarySets } from './boundaries.js';
import { collisionsOf, type Collision } from './collisions.js';
import { addColumnSets } from './column-sets.js';
import { allowedValues, EXTREME_ROW, legalExtremes } from './column-values.js';
import { addHeldMatches, addSetsForDeletes } from './deletes.js';
import { describe, shownColumns } from './describe.js';
import { longValue, mayHoldLongValues } from './long-values.js';
import type { RowSpec } from './row-builder.js';
import type { Derivation, Group, ScriptFacts } from './script-facts.js';
import { SetList, type PlannedSet } from './set-list.js';
import type { Column, ForeignKey, Table, UnvalidatedConstraint } from './tables.js';
import { hasValue, type ColumnName, type Term } from './terms.js';
import { addOlderRow } from './unvalidated.js';
import { UNUSED_ID } from './values.js';

const MOST_MATCHES = 150;
const REFERENCED_ROW = EXTREME_ROW + 1;

/** Plans the rows that go beyond the plain ones. */
export class SetPlanner {
  readonly #sets: SetList;

  constructor(
    private readonly facts: ScriptFacts,
    /** The names in the scripts, in lower case. */
    private readonly words: ReadonlySet<string>,
    private readonly tables: readonly Table[],
    private readonly sql: string,
  ) {
    this.#sets = new SetList(facts);
  }

  /** The tables for which the limits left out some rows. */
  get incomplete(): Set<string> {
    return this.#sets.incomplete;
  }

  /** `changed` are the tables of the request, and `read` those that the scripts use besides. */
  plan(
    changed: readonly Table[],
    read: readonly Table[],
    unvalidated: readonly [Table, UnvalidatedConstraint][],
  ): PlannedSet[] {
    const { expectations, groups, matches, joins } = this.facts;
    for (const { kind, broken } of expectations) for (const terms of broken) this.#matching(kind, terms);
    for (const group of groups) this.#duplicates(group);
    for (const key of this.tables.flatMap(({ foreignKeys }) => foreignKeys)) if (key.assumed) this.#orphans(key);
    for (const key of joins) this.#childless(key);
    for (const collision of collisionsOf(this.facts)) this.#collisions(collision);
    for (const derivation of this.facts.derivations) this.#withoutSource(derivation);
    for (const { kind, broken } of expectations)
      if (kind === 'null') for (const terms of broken) this.#unmatched(terms);
    const picked = matches.flatMap(({ terms, deletes }) =>
      this.#eachConstant(terms).map((one) => ({ terms: one, deletes })),
    );
    const limit = this.#sets.size + MOST_MATCHES;
    for (const { terms, deletes } of picked) {
      if (this.#sets.size < limit) this.#matching('value', terms, deletes);
      else if (!this.#sets.has(describe(this.facts, terms))) for (const { table } of terms) this.incomplete.add(table);
    }
    for (const table of [...changed, ...read]) this.#columns(table, changed.includes(table));
    for (const table of changed) this.#referencedPartitions(table);
    for (const { terms } of matches) for (const near of this.#nearMisses(terms)) this.#matching('value', near);
    for (const terms of this.facts.taken.slice(0, MOST_MATCHES)) this.#taken(terms);
    for (const { column, terms } of this.facts.indexed) this.#tooLong(column, terms);
    for (const [table, constraint] of unvalidated) addOlderRow(this.#sets, table, constraint);
    if (this.facts.movesValues) for (const table of [...changed, ...read]) this.#partsOfKeys(table);
    addSetsForDeletes(this.#sets);
    return this.#sets.all;
  }

  /** One row for each table that the terms are about. Where a key ties two of them, one is the other's parent. */
  specsFor(terms: readonly Term[]): RowSpec[] {
    const tables = [...new Set(terms.flatMap(({ table }) => this.facts.table(table) ?? []))];
    const about = ({ name }: Table): Term[] => terms.filter(({ table }) => table === name);
    const specs = new Map(
      tables.map((table): [Table, RowSpec] => [table, { table, terms: about(table), parents: new Map() }]),
    );
    for (const key of this.facts.joins) {
      const child = specs.get(key.table);
      if (!child || key.table === key.parent || specs.get(key.parent)?.parents?.size !== 0) continue;
      child.parents?.set(key, about(key.parent));
      specs.delete(key.parent);
    }
    return [...specs.values()];
  }

  #matching(kind: RowCondition['kind'], terms: readonly Term[], deletes?: Table): void {
    const columns = terms.flatMap((one) => this.facts.column(one) ?? []);
    const asksForNull = ({ test, not, path }: Term): boolean => test === 'null' && !not && !path;
    if (terms.some((one) => asksForNull(one) && this.facts.column(one)?.notNull)) return;
    // The plain rows are like that.
    if (terms.every(({ test, not, path }) => test === 'null' && not && !path) && kind === 'value') return;
    const text = describe(this.facts, terms);
    const specs = this.specsFor(terms);
    this.#sets.add(kind === 'value' && terms.every(asksForNull) ? 'null' : kind, text, columns, specs);
    const set = this.#sets.get(text);
    if (set && deletes) addHeldMatches(this.#sets, set, deletes);
  }

  #eachConstant(terms: readonly Term[]): Term[][] {
    const lists = terms.filter(({ test, not, values }) => test === 'in' && !not && values.length > 1);
    const longest = Math.min(Math.max(1, ...lists.map(({ values }) => values.length)), MOST_MATCHES + 1);
    return Array.from({ length: longest }, (_, at) =>
      terms.map((one) => (lists.includes(one) ? { ...one, values: [one.values[at % one.values.length] ?? ''] } : one)),
    );
  }

  /** Rows that a condition only just takes or leaves: on a bound, and on the other side of one comparison. */
  #nearMisses(terms: readonly Term[]): Term[][] {
    return terms.slice(0, 4).flatMap((one) => {
      const rest = terms.filter((other) => other !== one);
      if (one.test !== '<' && one.test !== '>')
        return one.not || rest.length > 0 ? [[...rest, { ...one, not: !one.not }]] : [];
      if (one.shown) return [];
      return [
        [...rest, { ...one, test: 'in', not: false }],
        [...rest, { ...one, test: one.not ? one.test : one.test === '<' ? '>' : '<', not: false }],
      ];
    });
  }

  #duplicates({ table, columns: names, terms, nulls }: Group): void {
    const columns = names.flatMap((name) => table.columns.get(name) ?? []);
    if (columns.length === 0) return;
    const subject = shownColumns(columns);
    const add = (what: string, more: Term[], upper?: boolean): void =>
      this.#sets.add('duplicate', `${subject} has ${what}${this.#where(terms)}`, columns, [
        { table, terms: [...terms, ...more], duplicate: { columns: names, upper } },
      ]);
    if (!table.uniqueKeys.some((key) => key.isPlain && key.columns.every((name) => names.includes(name))))
      add('duplicates', []);
    const isFreeText = ({ type, column }: Column): boolean =>
      type.family === 'text' && !table.foreignKeys.some((key) => key.columns.includes(column));
    if (columns.some(isFreeText)) add('values that differ only in case', [], true);
    const optional = columns.find(({ notNull }) => !notNull);
    if (nulls && optional) add('duplicates with a NULL', [hasValue(optional, null)]);
  }

  /** Rows that differ in one column of a key, which a join or a grouping that forgets this column takes for one. */
  #partsOfKeys(table: Table): void {
    for (const { columns: all } of table.uniqueKeys.filter(({ isPlain, columns }) => isPlain && columns.length > 1))
      for (const left of all)
        this.#duplicates({ table, columns: all.filter((name) => name !== left), terms: [], nulls: false });
  }

  #collisions({ pairs, ...group }: Collision): void {
    const { table, columns, terms } = group;
    this.#duplicates(group);
    for (const pair of pairs) {
      const column = table.columns.get(pair.column) as Column;
      const text = `${shownColumns([column])} has ${pair.text}`;
      this.#sets.add('duplicate', text, [column], [{ table, terms, duplicate: { columns, pair } }]);
    }
  }

  /** A row that a statement picks out, and that has nothing to compute the value from. */
  #withoutSource({ sources, terms }: Derivation): void {
    const isFree = (source: Column): boolean =>
      !source.notNull && !terms.some(({ table, column }) => table === source.table && column === source.column);
    const nulls = sources.filter(isFree).map((source) => hasValue(source, null));
    if (nulls.length > 0 && nulls.length + terms.length > 1) this.#matching('value', [...terms, ...nulls]);
  }

  /** A backfill from another table leaves the NULL in a row that has no partner there. */
  #unmatched(terms: Term[]): void {
    const column = terms[0] && this.facts.column(terms[0]);
    if (!column || column.notNull || !this.facts.derivations.some(({ target }) => target === column)) return;
    for (const key of this.facts.joins) {
      const own = key.columns.flatMap((name) => key.table.columns.get(name) ?? []);
      if (key.parent.name === column.table) this.#childless(key, terms);
      else if (key.table.name === column.table && key.assumed) this.#orphans(key, terms);
      else if (key.table.name === column.table)
        this.#matching('null', [...terms, ...own.map((one) => hasValue(one, null))]);
    }
  }

  #where(terms: readonly Term[]): string {
    return terms.length > 0 ? ` where ${describe(this.facts, terms)}` : '';
  }

  /** A row that has the key of one that a script inserts. */
  #taken(terms: readonly Term[]): void {
    const text = describe(this.facts, terms);
    const table = this.facts.table(terms[0]?.table);
    if (!table || this.#sets.has(text)) return;
    this.#matching('value', terms);
    const set = this.#sets.get(text);
    if (!set) return;
    // The application would have to write to the table. Without a target, one that migrations fill counts as theirs.
    set.isLikelyOn = (size) => (size ? (size.rows ?? Infinity) > table.rowCount : table.rowCount === 0);
    set.condition = { ...set.condition, kind: 'duplicate', text: `${table.name} already has a row where ${text}` };
  }

  #tooLong(name: ColumnName, terms: readonly Term[]): void {
    const [table, column] = [this.facts.table(name.table), this.facts.column(name)];
    if (!table || !column || !mayHoldLongValues(table, column)) return;
    const text = `${shownColumns([column])} has a value that is too long to index (about 2,700 bytes)`;
    this.#sets.add('size', text, [column], [{ table, terms: [...terms, hasValue(column, longValue(column))] }]);
    const set = this.#sets.get(text);
    if (set) set.isLikelyOn = (size) => size?.hasLongValues === true;
  }

  /** A changed key leaves behind the rows that refer to it. */
  #referenced(table: Table, column: Column): void {
    const shown = shownColumns([column]);
    for (const key of this.facts.keysTo(table).filter(({ parentColumns }) => parentColumns.includes(column.column))) {
      const add = (text: string, more: Partial<RowSpec>): void =>
        this.#sets.add('value', text, [column], [{ table, terms: [], children: [key], ...more }]);
      for (const { kind, text, value } of legalExtremes(this.facts, this.sql, table, column, REFERENCED_ROW))
        if (kind === 'precise')
          add(`${shown} ${text} in a row that ${key.table.name} refers to`, { terms: [hasValue(column, value)] });
      if (column.type.name === 'citext')
        add(`${key.table.name} refers to ${shown} with a value in another case`, { upperInChildren: column.column });
    }
  }

  /** A partition cannot be detached while a row refers to it. */
  #referencedPartitions(table: Table): void {
    for (const partition of table.partitions.filter(({ relation }) => this.words.has(relation.relname.toLowerCase())))
      for (const key of this.facts.keysTo(table)) {
        const text = `${key.table.name} has a row that refers to ${partition.relation.name}`;
        this.#sets.add('value', text, [], [{ table, terms: [], partition, children: [key] }]);
      }
  }

  #orphans(key: ForeignKey, terms: Term[] = []): void {
    const { table, parent } = key;
    const columns = key.columns.flatMap((name) => table.columns.get(name) ?? []);
    const subject = shownColumns(columns);
    const unused = columns.flatMap((column) => (column.type.family === 'integer' ? hasValue(column, UNUSED_ID) : []));
    this.#sets.add('orphan', `${subject} has a value that is not in ${parent.name}${this.#where(terms)}`, columns, [
      { table, terms: [...unused, ...terms], orphan: key },
    ]);
  }

  #childless({ table, parent, parentColumns }: ForeignKey, terms: Term[] = []): void {
    const columns = parentColumns.flatMap((name) => parent.columns.get(name) ?? []);
    const children = [...this.facts.joins].filter(
      (key) => key.parent === parent && key.table !== parent && key.table !== table,
    );
    this.#sets.add('value', `${parent.name} has a row with no match in ${table.name}${this.#where(terms)}`, columns, [
      { table: parent, terms, children, isChildless: true },
    ]);
  }

  #columns(table: Table, isChanged: boolean): void {
    const all = [...table.columns.values()];
    const isNamed = ({ column, type }: Column): boolean =>
      [column, ...type.domains, ...(type.family === 'enum' ? [type.name] : [])].some((name) =>
        this.words.has(name.toLowerCase()),
      );
    const named = all.filter(isNamed);
    addColumnSets(this.#sets, this.sql, table, named, isChanged);
    for (const column of named) if (this.facts.isRewritten(column)) this.#referenced(table, column);
    for (const column of isChanged ? [...named, ...all.filter((other) => !isNamed(other))] : named)
      for (const one of allowedValues(table, column, isNamed(column))) this.#matching('value', [one]);
    for (const column of all) if (this.facts.isWritten(column)) addBoundarySets(this.#sets, table, column);
    // Where a script makes columns unique, duplicates in a part of them tell nothing more.
    const isGrouped = ({ column }: Column): boolean =>
      this.facts.groups.some((group) => group.table === table && group.columns.includes(column));
    for (const { column } of named.filter((one) => !isGrouped(one) && !/boolean|enum/.test(one.type.family)))
      this.#duplicates({ table, columns: [column], terms: [], nulls: false });
    const isUnique = ({ column }: Column): boolean => table.uniqueKeys.some(({ columns }) => columns.includes(column));
    const repeated = all.filter((column) => !column.sequence && !isUnique(column)).map(({ column }) => column);
    // Only a table without a key can have two rows that are the same.
    if (
      isChanged &&
      table.uniqueKeys.length === 0 &&
      repeated.length === all.length &&
      this.facts.groups.every((group) => group.table !== table)
    )
      this.#sets.add('duplicate', `${table.name} has two rows that are the same`, all, [
        { table, terms: [], duplicate: { columns: repeated } },
      ]);
  }
}
