import type { RangeVar } from 'libpg-query';
import type { BlockedAccess, Finding } from '../../../core/hazard.js';
import { listOf } from '../../../core/wording.js';
import type { Observation } from '../../dialect.js';
import type { BulkWork } from './bulk-work.js';
import { nodesOf, parseTrees } from './parser.js';

/** A blocking lock that the transaction holds after a statement. */
export interface HeldLock {
  oid: string;
  table: string;
  blocks: BlockedAccess;
  /** What it blocked before the statement began. */
  earlier: BlockedAccess | undefined;
}

export interface StatementWork extends BulkWork {
  sql: string;
  /** The existing tables that the server scanned or rewrote. */
  scanned: string[];
  /** The existing tables that it was seen to write to, for a write through a view or in dynamic SQL. */
  written: string[];
  inTransaction: boolean;
}

const SPLIT_BLOCK = 'This code takes the lock itself. Put its DDL and its bulk work in separate migrations.';
const RUNS_CODE = /^(DO|CALL|SELECT)\b/i;

/** Finds backfills, and the locks that a transaction keeps while it works in bulk. */
export class LongWork {
  /** The tables that the plan has created and filled in bulk, by their bare names. */
  readonly #filled = new Set<string | undefined>();
  /** The oids of the tables whose lock was reported in this transaction. */
  #reported = new Set<string>();

  /** `nameOf` gives the target's name for a table that existed before the plan. */
  constructor(private readonly nameOf: (relation: RangeVar) => string | undefined) {}

  #backfills({ bulk, named, written, commits, inTransaction }: StatementWork): Finding[] {
    if (commits || !inTransaction) return [];
    // For a view or a name in dynamic SQL: the tables that were written though no query names them, or that were read.
    const direct = new Set(named.filter(({ writes }) => writes).map(this.nameOf));
    const behindTarget = written.filter((table) => !direct.has(table));
    const behindSource = bulk.flatMap(({ relation, does }) => (does === 'read' && this.nameOf(relation)) || []);
    return bulk.flatMap(({ relation, does }): Finding[] => {
      if (does === 'read' || does === 'fill') return [];
      const name = this.nameOf(relation);
      const tables = name === undefined ? (does === 'copy' ? behindSource : behindTarget) : [name];
      return tables.map((table) => ({ rule: 'backfill', table, subject: does }));
    });
  }

  /** The tables on which the statement takes a time that grows with their rows. */
  async #workedOn({ sql, bulk, scanned }: StatementWork): Promise<string[]> {
    const isFilled = ({ relname }: RangeVar): boolean => this.#filled.has(relname);
    const tables = bulk.flatMap(({ relation, does }) => {
      if (does === 'fill') this.#filled.add(relation.relname);
      return this.nameOf(relation) ?? (isFilled(relation) ? (relation.relname ?? []) : []);
    });
    if (tables.length + scanned.length + this.#filled.size === 0) return [];
    const trees = /^(CREATE|ALTER|SELECT|DO)\b/i.test(sql) ? await parseTrees(sql) : [];
    const under = (keys: string[], key: string): RangeVar[] =>
      nodesOf(trees, keys).flatMap(([, node]) => (node as Record<string, RangeVar>)[key] ?? []);
    const checks = /\b(UNIQUE|PRIMARY|REFERENCES|CHECK|VALIDATE|SET\s+NOT)\b(?![^]*\bNOT\s+VALID\b)/i.test(sql);
    const built = under(checks ? ['IndexStmt', 'AlterTableStmt'] : ['IndexStmt'], 'relation').filter(isFilled);
    if (tables.length > 0)
      for (const { relname } of [...bulk.flatMap(({ into }) => into ?? []), ...under(['into', 'intoClause'], 'rel')])
        this.#filled.add(relname);
    return [...new Set([...tables, ...scanned, ...built.map(({ relname = '' }) => relname)])];
  }

  /** `found` is what the statement does to each table under that table's own lock. */
  async judge(work: StatementWork, held: HeldLock[], found: Finding[]): Promise<Omit<Observation, 'operation'>> {
    const backfills = this.#backfills(work);
    const workedOn = [...new Set([...(await this.#workedOn(work)), ...backfills.map(({ table }) => table)])];
    this.#reported = new Set(
      held.filter(({ oid, earlier }) => earlier && this.#reported.has(oid)).map(({ oid }) => oid),
    );
    const findings = [...backfills];
    for (const { oid, table, blocks: now, earlier } of held) {
      // The order of the steps inside a block is not seen, so its locks count as taken first.
      const blocks = RUNS_CODE.test(work.sql) ? now : earlier;
      const isSaid = this.#reported.has(oid) || found.some((finding) => finding.table === table && finding.blocks);
      if (!blocks || isSaid || workedOn.length === 0) continue;
      this.#reported.add(oid);
      findings.push({
        rule: 'long-lock',
        table,
        subject: listOf(workedOn.toSorted()),
        blocks,
        ...(!earlier && { advice: SPLIT_BLOCK }),
      });
    }
    return { findings, locks: held.map(({ table, blocks }) => ({ table, blocks, brief: workedOn.length === 0 })) };
  }
}
