import type { TableLock } from '../core/hazard.js';
import type { Observation } from '../dialects/dialect.js';
import type { FindingMap } from './hazards.js';

/** Adds up what a scratch session reports of each statement. */
export class Observations {
  readonly findings: FindingMap = new Map();
  readonly #locks = new Map<string, TableLock>();

  readonly add = ({ operation: { statement }, findings, locks }: Observation): void => {
    this.findings.set(statement, [...(this.findings.get(statement) ?? []), ...findings]);
    for (const { table, blocks, brief = findings.length === 0 } of locks) {
      const earlier = this.#locks.get(table);
      this.#locks.set(table, {
        table,
        blocks: earlier?.blocks === 'reads and writes' ? earlier.blocks : blocks,
        brief: brief && earlier?.brief !== false,
      });
    }
  };

  /** For each table, its strongest lock. */
  get locks(): TableLock[] {
    return [...this.#locks.values()];
  }
}
