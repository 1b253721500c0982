import type { Pair } from './collisions.js';
import { RowValues, termsFor } from './row-values.js';
import type { ScriptFacts } from './script-facts.js';
import { accepts } from './solve.js';
import type { Column, ForeignKey, Partition, Table, UnvalidatedConstraint, Values } from './tables.js';
import { hasValue, term, type Term } from './terms.js';

/** What one row is to be like. */
export interface RowSpec {
  table: Table;
  terms: Term[];
  /** Which of the plain rows it is. It refers to its parent's row of the same number. */
  plain?: number;
  /** What the parents along these keys are to be like. */
  parents?: Map<ForeignKey, Term[]>;
  /** A key of the scripts that it breaks. */
  orphan?: ForeignKey;
  /** The keys along which a row is to refer to it. */
  children?: ForeignKey[];
  /** Whether it is meant to have no partner in a join. */
  isChildless?: boolean;
  /** A key that stops a DELETE of it: a row is to refer along that to it, or to one that the DELETE cascades to. */
  blockedBy?: ForeignKey;
  /** A column of those keys whose value the children have in upper case. */
  upperInChildren?: string;
  partition?: Partition;
  /** Adds a second row with the same values in these columns, or with them in upper case, or with a pair in one of them. */
  duplicate?: { columns: string[]; upper?: boolean; pair?: Pair; isTriple?: boolean };
  /** A NOT VALID constraint that it is older than. */
  breaks?: UnvalidatedConstraint;
  /** The spec of the same row in another set, which may have added it already. */
  sameAs?: RowSpec;
  /** Leaves out the columns that have a default. */
  asApplication?: boolean;
}

export interface BuiltRow {
  table: Table;
  values: Values;
  partition?: Partition;
  /** It may be there already, or the rest is of use without it. */
  optional?: boolean;
  triggersOff?: boolean;
  breaks?: UnvalidatedConstraint;
}

/** The rows for a spec, each after its parents. */
export interface Rows {
  rows: BuiltRow[];
  main: BuiltRow;
  /** Whether they refer to each other, so that only one statement can insert them. */
  cyclic: boolean;
}

/** How often each cause has refused a row: `check NAME`, `value TABLE.COLUMN`, or `unique`, `key` or `other` with a table's name. */
export type Refusals = Map<string, number>;

interface Work {
  rows: BuiltRow[];
  /** The rows whose parents are being built. */
  open: BuiltRow[];
  cyclic: boolean;
  refusals: Refusals;
}

export const PLAIN_ROWS = 3;
const MOST_ROWS = 60;

/** Makes rows that are likely to be legal. Each refusal by the server makes it try another way. */
export class RowBuilder {
  /** The rows that others can refer to. */
  readonly known = new Map<Table, Values[]>();
  /** The tables that take no new rows. */
  readonly full = new Set<Table>();
  readonly #counters = new Map<string, number>();
  readonly #numbers = new Map<RowSpec, number>();

  constructor(private readonly facts: ScriptFacts) {}

  /** Tables that share a sequence share their numbers. An id that a script names is left to the set about it. */
  #nextNumber(table: Table): number {
    const serial = [...table.columns.values()].find(({ sequence }) => sequence);
    const counter = serial?.sequence?.sql ?? table.name;
    const number = this.#counters.get(counter) ?? 0;
    this.#counters.set(counter, number + 1);
    const id = String((serial?.sequence?.first ?? 0) + number);
    const isNamed = ({ table: name, column, test, values }: Term): boolean =>
      name === table.name && column === serial?.column && test === 'in' && values.includes(id);
    const { inserted, matches } = this.facts;
    return serial && (inserted.some(isNamed) || matches.some(({ terms }) => terms.some(isNamed)))
      ? this.#nextNumber(table)
      : number;
  }

  /** Gives the spec's row other values from now on. */
  renumber(spec: RowSpec): void {
    this.#numbers.delete(spec.sameAs ?? spec);
  }

  /** Undefined if no values meet the spec. */
  build(spec: RowSpec, refusals: Refusals): Rows | undefined {
    const work: Work = { rows: [], open: [], cyclic: false, refusals };
    const number = this.#numbers.get(spec.sameAs ?? spec) ?? this.#nextNumber(spec.table);
    this.#numbers.set(spec.sameAs ?? spec, number);
    const main = this.#row(spec, work, number);
    if (!main) return undefined;
    main.optional = spec.sameAs !== undefined;
    const { table, duplicate, children = [] } = spec;
    const added = [main];
    if (duplicate) {
      const { pair } = duplicate;
      const [first, other] = pair?.from(main.values.get(pair.column) ?? '') ?? [];
      if (pair && (first === other || main.values.get(pair.column) === null)) return undefined;
      if (pair) main.values.set(pair.column, first ?? null);
      const same = duplicate.columns.map((column) => {
        if (column === pair?.column) return hasValue({ table: table.name, column }, other ?? null);
        const value = main.values.get(column) ?? null;
        const isUpper = duplicate.upper && table.columns.get(column)?.type.family === 'text';
        return hasValue({ table: table.name, column }, isUpper ? (value?.toUpperCase() ?? null) : value);
      });
      if (duplicate.upper && same.every(({ column, values }) => values[0] === main.values.get(column)))
        return undefined;
      const others = spec.terms.filter(({ column }) => !duplicate.columns.includes(column));
      while (added.length < (duplicate.isTriple ? 3 : 2)) {
        const next = this.#row({ table, terms: [...same, ...others] }, work);
        if (!next) return undefined;
        added.push(next);
      }
    }
    for (const key of children) {
      // Duplicates share their partner, which would otherwise be a duplicate too.
      const distinct = new Map(
        added.map(({ values }) => [JSON.stringify(key.parentColumns.map((name) => values.get(name))), values]),
      );
      for (const values of distinct.values()) {
        const child = this.#child(key, values, work);
        if (!child) continue;
        child.optional = true;
        const upper = key.columns[key.parentColumns.indexOf(spec.upperInChildren ?? '')];
        if (upper !== undefined) child.values.set(upper, child.values.get(upper)?.toUpperCase() ?? null);
      }
    }
    if (spec.plain === undefined && !spec.asApplication) this.#addCascaded(spec, added, work);
    return { rows: work.rows, main, cyclic: work.cyclic };
  }

  #child(key: ForeignKey, parent: Values, work: Work): BuiltRow | undefined {
    const terms = key.columns.map((column, at) =>
      hasValue({ table: key.table.name, column }, parent.get(key.parentColumns[at] ?? '') ?? null),
    );
    return this.full.has(key.table) ? undefined : this.#row({ table: key.table, terms }, work);
  }

  /** Any row of a set may be one that a script deletes, so it gets the rows that would go with it. */
  #addCascaded({ children = [], blockedBy }: RowSpec, added: readonly BuiltRow[], work: Work): void {
    const { facts } = this;
    const keys = new Set([...facts.deletedFrom].flatMap((table) => facts.cascadesFrom(table)));
    if (blockedBy) keys.add(blockedBy);
    const made = work.rows.slice(work.rows.indexOf(added[0] as BuiltRow));
    // Each key is followed once for each of the set's own rows, which also ends a cycle.
    const uses = new Map<ForeignKey, number>();
    for (const parent of made) {
      for (const key of keys) {
        // Whether a row has a partner in a join is for its set to say.
        const isDecided =
          added.includes(parent) && (children.includes(key) || (key !== blockedBy && facts.joins.has(key)));
        if (key.parent !== parent.table || isDecided || uses.get(key) === added.length) continue;
        uses.set(key, (uses.get(key) ?? 0) + 1);
        const child = this.#child(key, parent.values, work);
        if (child) made.push(Object.assign(child, { optional: key !== blockedBy }));
      }
    }
  }

  #choices(spec: RowSpec, number: number, refusals: Refusals): { choices: RowValues; partition?: Partition } {
    const { table } = spec;
    const refused = (cause: string): number => refusals.get(cause) ?? 0;
    const choices = new RowValues(table, number, spec.terms);
    const mayBe = ({ checks: [bounds] }: Partition): boolean => choices.prefer(bounds?.alternatives ?? []);
    const { partitions } = table;
    const partition =
      spec.partition ?? partitions.toSorted((a, b) => Number(a.isDefault) - Number(b.isDefault)).find(mayBe);
    const checks = [...(partition?.checks ?? []), ...table.checks.filter(({ name }) => name !== spec.breaks?.name)];
    for (const check of checks) choices.follow(check, refused(`check ${check.name}`));
    for (const column of table.unfilled) choices.prefer([[hasValue({ table: table.name, column }, null)]]);
    const other = refused(`other ${table.name}`);
    const duplicates = refused(`unique ${table.name}`);
    const isHard = other > 2 || duplicates > 1 || checks.some(({ name }) => refused(`check ${name}`) > 3);
    for (const { met, inDefault } of isHard ? [] : this.facts.expectations)
      if (met[0]?.[0]?.table === table.name && (!inDefault || partition?.isDefault)) choices.prefer(met);
    for (const column of table.columns.values()) {
      if (other % 3 === 1 && column.type.family === 'text') choices.vary(column.column, other === 1 ? 1 : 2);
      const quoted = refused(`value ${table.name}.${column.column}`);
      if (quoted > 0) choices.vary(column.column, quoted);
      const isInKey = duplicates > 2 && table.uniqueKeys.some(({ columns }) => columns.includes(column.column));
      if (!column.notNull && (other === 3 || isInKey)) choices.prefer([[hasValue(column, null)]]);
    }
    return { choices, partition };
  }

  #row(spec: RowSpec, work: Work, number: number = this.#nextNumber(spec.table)): BuiltRow | undefined {
    const { table } = spec;
    if (table.reachesOutside || work.rows.length + work.open.length > MOST_ROWS) return undefined;
    const { choices, partition } = this.#choices(spec, number, work.refusals);
    const child = work.open.at(-1)?.table.name;
    // A parent's trigger may add the very row that is being built.
    const triggersOff =
      (work.refusals.get(`other ${table.name}`) ?? 0) > 1 || (work.refusals.get(`unique ${child}`) ?? 0) > 1;
    const row: BuiltRow = {
      table,
      values: new Map(),
      partition: spec.partition && partition,
      triggersOff: triggersOff && !spec.asApplication,
      breaks: spec.breaks,
    };
    const keys = table.foreignKeys
      .filter((key) => key !== spec.orphan)
      .sort((a, b) => b.columns.length - a.columns.length);
    const fill = (columns: Iterable<Column>): boolean =>
      [...columns].every((column) => {
        const value = row.values.has(column.column) ? row.values.get(column.column) : choices.value(column, row.values);
        return value !== undefined && row.values.set(column.column, value);
      });
    const inKeys = new Set(keys.flatMap(({ columns }) => columns));
    if (!fill([...table.columns.values()].filter(({ column }) => !inKeys.has(column)))) return undefined;
    work.open.push(row);
    const ownParents = this.#ownParents(spec, keys, work.refusals);
    const linked = keys.every((key) => this.#link(key, spec, row, choices, work, ownParents.has(key)) || key.assumed);
    work.open.pop();
    if (!linked || !fill(table.columns.values())) return undefined;
    if (spec.asApplication) {
      const chosen = [
        ...inKeys,
        ...table.partitionKey,
        ...table.checks.flatMap(({ columns }) => (columns.length > 1 ? columns : [])),
      ];
      const isUnique = (column: string): boolean => table.uniqueKeys.some(({ columns }) => columns.includes(column));
      for (const { column, sequence, default: given } of table.columns.values())
        if (!chosen.includes(column) && (sequence || (given !== null && (given.includes('(') || !isUnique(column)))))
          row.values.delete(column);
    }
    work.rows.push(row);
    return row;
  }

  /** The keys along which a row needs a parent of its own, since it would be a duplicate otherwise. */
  #ownParents(
    { table, plain, terms, duplicate }: RowSpec,
    keys: readonly ForeignKey[],
    refusals: Refusals,
  ): Set<ForeignKey> {
    if (refusals.get(`key ${table.name}`) === 1) return new Set(keys);
    const collided = refusals.has(`unique ${table.name}`);
    if (plain !== undefined && !collided && table.rowCount === 0) return new Set();
    const isFixed = (name: string): boolean =>
      terms.some(({ column, test }) => column === name && (test === 'in' || test === 'null'));
    const varies = (name: string): boolean =>
      !isFixed(name) &&
      !/boolean|enum/.test(table.columns.get(name)?.type.family ?? '') &&
      !table.checks.some(({ columns }) => columns.includes(name)) &&
      !keys.some(({ columns }) => columns.includes(name));
    const groups = [
      ...table.uniqueKeys,
      ...this.facts.groups.filter((group) => group.table === table),
      ...(duplicate ? [duplicate] : []),
      // With one row on each side of a join, a failure is due to the set and not to a second match.
      ...keys.filter((key) => this.facts.joins.has(key) && key.parent !== table),
    ];
    return new Set(
      groups
        .filter(({ columns }) => collided || !columns.some(varies))
        .flatMap(({ columns }) => {
          const free = keys.filter((key) => key.columns.some((name) => columns.includes(name) && !isFixed(name)));
          return free.find(({ parent }) => !this.full.has(parent)) ?? [];
        }),
    );
  }

  /** Gives the columns of a foreign key the values of a parent row, which is added if none fits. */
  #link(key: ForeignKey, spec: RowSpec, row: BuiltRow, choices: RowValues, work: Work, own: boolean): boolean {
    const { table, parent } = key;
    const columns = key.columns.flatMap((name) => table.columns.get(name) ?? []);
    const parentColumn = ({ column }: Column): string => key.parentColumns[key.columns.indexOf(column)] ?? '';
    const wanted = columns.flatMap((column) => {
      const value = row.values.get(column.column);
      const terms = value === undefined ? termsFor(column, choices.terms, row.values) : [hasValue(column, value)];
      return terms.map((one) => ({ ...one, table: parent.name, column: parentColumn(column) }));
    });
    const take = (values: Values | undefined): boolean => {
      for (const column of columns) if (values) row.values.set(column.column, values.get(parentColumn(column)) ?? null);
      return values !== undefined;
    };
    const leaveOut = (): boolean => {
      const optional = columns.filter(({ notNull, column }) => !notNull && typeof row.values.get(column) !== 'string');
      for (const { column } of optional) row.values.set(column, null);
      return true;
    };
    if (wanted.some(({ test, not }) => test === 'null' && !not)) return leaveOut();
    const fits = (values: Values): boolean =>
      columns.every((column) => {
        const name = parentColumn(column);
        const terms = wanted.filter((one) => one.column === name);
        return typeof values.get(name) === 'string' && accepts(column.type, terms, values.get(name) ?? null);
      });
    const isFixed = columns.every((column) =>
      wanted.some((one) => one.column === parentColumn(column) && one.test === 'in' && !one.not),
    );
    const built = isFixed ? work.rows.filter((other) => other.table === parent).map(({ values }) => values) : [];
    const known = [...(this.known.get(parent) ?? []), ...parent.existing];
    // Two keys to one table refer to different rows, so that a swap of them shows.
    const start =
      ((spec.plain ?? 0) + table.foreignKeys.filter((other) => other.parent === parent).indexOf(key)) %
      Math.min(known.length, PLAIN_ROWS);
    const ordered = parent === table ? known.toReversed() : [...known.slice(start), ...known.slice(0, start)];
    const reused = ordered.find(fits);
    const required = spec.parents?.get(key);
    if (take(built.find(fits)) || (!own && !required && take(reused))) return true;

    const mayBeNull = columns.some(({ notNull }) => !notNull) && wanted.length === 0 && !required;
    const open = work.open.findLast((other) => other.table === parent);
    if (mayBeNull && (open || (spec.plain !== undefined && !own))) return leaveOut();
    if (open && !key.assumed && key.parentColumns.every((name) => open.values.has(name)) && fits(open.values)) {
      work.cyclic ||= open !== row;
      return take(open.values);
    }
    const isLoop = work.open.filter((other) => other.table === parent).length > 1;
    const notNull = key.parentColumns.map((column) => term({ table: parent.name, column }, 'null', [], true));
    const added =
      this.full.has(parent) || isLoop
        ? undefined
        : this.#row({ table: parent, terms: [...wanted, ...notNull, ...(required ?? [])] }, work);
    if (added && isFixed && !required) added.optional = true;
    return take(added?.values ?? reused) || (mayBeNull && leaveOut());
  }
}
