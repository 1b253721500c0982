import type { RowCondition } from '../../../../../core/rows.js';
import type { RareSet, RowSet } from '../../../../rows.js';
import type { RowSpec } from './row-builder.js';
import type { ScriptFacts } from './script-facts.js';
import type { Column, Table } from './tables.js';

export interface PlannedSet extends RowSet {
  specs: RowSpec[];
  milder?: PlannedSet[];
  /** Whether the values of its one row can also go into a row each. */
  isCombined?: boolean;
  isLikelyOn?: RareSet['isLikelyOn'];
}

/** For each table. The sets are planned in the order of their use. */
const MOST_SETS = 400;

/** The sets that are planned so far, each under the text of its condition. */
export class SetList {
  readonly #sets = new Map<string, PlannedSet>();
  readonly #counts = new Map<Table, number>();
  readonly incomplete = new Set<string>();

  constructor(readonly facts: ScriptFacts) {}

  get all(): PlannedSet[] {
    return [...this.#sets.values()];
  }

  get size(): number {
    return this.#sets.size;
  }

  get(text: string): PlannedSet | undefined {
    return this.#sets.get(text);
  }

  has(text: string): boolean {
    return this.#sets.has(text);
  }

  add(kind: RowCondition['kind'], text: string, columns: readonly Column[], specs: RowSpec[]): void {
    const table = this.facts.table(columns[0]?.table) ?? specs[0]?.table;
    if (!table || specs.length === 0 || this.#sets.has(text)) return;
    if ((this.#counts.get(table) ?? 0) >= MOST_SETS) {
      this.incomplete.add(table.name);
      return;
    }
    this.#counts.set(table, (this.#counts.get(table) ?? 0) + 1);
    const own = columns.filter((column) => column.table === table.name);
    const touches = (rule: { columns: string[] }): boolean => own.some(({ column }) => rule.columns.includes(column));
    const rules =
      kind === 'duplicate'
        ? table.uniqueKeys.filter(touches).map((key) => `${key.columns.join()} ${key.isPlain}`)
        : [
            ...table.checks.filter(touches).map(({ sql }) => sql),
            ...(kind === 'null' ? [] : own.map(({ type }) => type.sql)),
          ];
    // A row without a partner in a joined table is a condition of its own, so the other sets have partners.
    for (const spec of specs)
      spec.children ??= [...this.facts.joins].filter((key) => key.parent === spec.table && key.table !== spec.table);
    const condition = { kind, table: table.name, columns: [...new Set(own.map(({ shown }) => shown))], text };
    this.#sets.set(text, { condition, once: text, key: [text, ...rules].join('\n'), specs });
  }
}
