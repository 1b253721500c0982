import type { Finding, Hazard, TableLock } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import { isRelation, schemaOf, type Schema } from '../core/schema/model.js';
import { OperationError } from '../dialects/dialect.js';
import type { MoveFailure } from '../engine/recovery.js';
import { readFindings, toHazards } from './hazards.js';
import { Observations } from './observations.js';
import type { Scratch } from './scratch.js';

/** What running a down risks. It fails no check. */
export interface DownRisks {
  hazards: Hazard[];
  locks: TableLock[];
}

/** Many downs have only such statements, and not observing them keeps `verify` fast. */
const LOCKS_NO_TABLE =
  /^(CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)|COMMENT|SET|DROP\s+(FUNCTION|PROCEDURE|TYPE|VIEW)(?![^]*\bCASCADE\b))\b/i;

/** Observes one run of a down, which must be the first work of its transaction that takes a blocking lock. */
export class DownObserver {
  readonly #seen = new Observations();

  /** `before` and `after` are the schemas around the up. */
  constructor(
    private readonly scratch: Scratch,
    private readonly moves: { up: Move; down: Move },
    private readonly before: Schema,
    private readonly after: Schema,
  ) {}

  /** The tables that are older than the up. If it renames one, any name may be an old table's. */
  get #olderTables(): Schema {
    const renames = this.moves.up.parts.some(({ program }) =>
      /\b(RENAME\s+TO|SET\s+SCHEMA)\b/i.test(program.script.text),
    );
    const tables = [...this.after.objects].filter(
      ([key, object]) => isRelation(object) && (renames || this.before.objects.has(key)),
    );
    return schemaOf(this.after.version, new Map(tables).values());
  }

  async during(run: () => Promise<MoveFailure | null>): Promise<MoveFailure | null> {
    const statements = this.moves.down.parts.flatMap(({ program }) => program.statements);
    if (statements.every(({ text }) => LOCKS_NO_TABLE.test(text))) return run();
    const watch = await this.scratch.session.watch?.(this.#olderTables, this.#seen.add);
    const failure = await run();
    try {
      await watch?.stop();
    } catch (error) {
      // Nothing can be read in a transaction that has failed.
      if (!failure || !(error instanceof OperationError)) throw error;
    }
    return failure;
  }

  /** Taking back a new table, column or name is what a down is for. */
  #isExpected({ rule, table, subject }: Finding): boolean {
    if (rule === 'drop-column') return !this.before.objects.has(`column ${table}.${subject}`);
    return rule === 'rename' || (rule === 'drop-table' && !this.before.objects.has(`table ${table}`));
  }

  async risks(): Promise<DownRisks> {
    const { runtime, session } = this.scratch;
    const moves = [this.moves.down];
    const all = session.watch ? this.#seen.findings : await readFindings(runtime.dialectOf, moves);
    const findings = new Map([...all].map(([key, found]) => [key, found.filter((one) => !this.#isExpected(one))]));
    const sizes = await this.scratch.targetSizes([...findings.values()].flat().map(({ table }) => table));
    return { hazards: toHazards(runtime.dialectOf, moves, findings, sizes), locks: this.#seen.locks };
  }
}
