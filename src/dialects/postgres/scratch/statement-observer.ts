import type { RangeVar } from 'libpg-query';
import type { BlockedAccess, Finding } from '../../../core/hazard.js';
import { wordsIn } from '../../../core/wording.js';
import type { Session, Observation, StatementOperation } from '../../dialect.js';
import { withAdvice } from '../advice/advice.js';
import { hasManyRows, NO_BULK_WORK, readBulkWork, type BulkWork } from './bulk-work.js';
import { LongWork, type HeldLock } from './long-work.js';
import { findingsOfChange, withoutAdopted, type TableChange } from './table-change.js';
import { readInvalidIndexes } from './invalid-indexes.js';
import { readLosses } from './losses.js';
import { relationsNamedIn } from './named-tables.js';
import { readHiddenRows } from './row-security.js';
import {
  LOCKS,
  scansQuery,
  statesQuery,
  toLocks,
  toQueried,
  toStates,
  toWritten,
  type TableState,
} from './table-state.js';

/** Data scripts consist of these statements, and observing each would take longer than running it. */
const HARMLESS = /^(SET|RESET|BEGIN|START|COPY|COMMENT|INSERT(?![^]*\b(SELECT|TABLE)\b))\b/i;
const DESTRUCTIVE = /\b(DROP|TRUNCATE|UPDATE|DELETE)\b/i;
const REWRITES_EXCLUSIVELY = /^(VACUUM|CLUSTER|REPACK|REINDEX)\b(?![^]*\bCONCURRENTLY\b)/i;
const MAY_SKIP_INDEX = /\bINDEX\s+(CONCURRENTLY\s+)?IF\s+NOT\s+EXISTS\b/i;
const MAY_QUERY =
  /^(?!ALTER|DROP|GRANT|REVOKE|CREATE\b(?![^]*\bAS\b)|CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)\b)/i;

/** What the server showed of one statement. The keys are oids. */
interface Effects {
  locks: Map<string, BlockedAccess | undefined>;
  /** The locks that its transaction held before it. */
  earlier: Map<string, BlockedAccess | undefined>;
  queried: Set<string>;
  /** The tables that it was the first in its transaction to write to, or that it scanned and may have written to. */
  written: string[];
  scanned: Set<string>;
  states: Map<string, TableState | undefined>;
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).replaceAll('"', '');
}

/** Effects that are invisible on an empty table. The text gives the kind, and the locks identify the table. */
function statedFindings(sql: string, losses: readonly Finding[], { original, before, blocks }: TableChange): Finding[] {
  const name = lastPart(before.name);
  const table = original.name;
  const locked =
    blocks &&
    /^LOCK\b/i.test(sql) &&
    sql
      .toLowerCase()
      .split(/[\s,."]+/)
      .includes(name.toLowerCase());
  if (locked) return [{ rule: 'lock-table', table, blocks }];
  const known = Object.keys(original.columns).map((number) => before.columns[number]?.name);
  const isMeant = ({ table: named }: Finding): boolean =>
    named.includes('.') ? named === before.name : lastPart(named) === name;
  // Filling columns that the plan has just added overwrites nothing.
  const overwrites = ({ rule, subject = '' }: Finding): boolean =>
    rule !== 'update-without-where' || subject.split(', ').some((column) => known.includes(column));
  return losses
    .filter((loss) => !loss.rule.startsWith('drop-') && isMeant(loss) && overwrites(loss))
    .map(({ rule }) => ({ rule, table }));
}

/** Reads locks, scans and the catalog before and after each statement, so it also covers DO blocks and cascades. */
export class StatementObserver {
  readonly #current = new Map<string, TableState>();
  /** The oids of the tables that have or had a name, or an index of that name. */
  readonly #byName = new Map<string, Set<string>>();
  /** For each index of an existing table, by oid, the statement that created it, first attached to it, or took it as built. */
  readonly #indexStatements = new Map<string, StatementOperation>();
  /** The existing tables whose rows each statement went through. */
  readonly scans = new Map<StatementOperation, string[]>();
  /** The locks after the last statement. Its transaction may have ended since. */
  #locks = new Map<string, BlockedAccess | undefined>();
  #queried = new Set<string>();
  /** Whether a table got a parent, through which a statement can change it without naming it. */
  #reparented = false;
  readonly #longWork = new LongWork((relation) => this.original.get(this.#oidOf(relation) ?? '')?.name);

  private constructor(
    private readonly read: Session['read'],
    private readonly asScript: Session['read'],
    private readonly original: ReadonlyMap<string, TableState>,
    private readonly version: number,
  ) {
    for (const [oid, state] of original) this.#remember(oid, state);
  }

  /** `read` runs as an administrator. `asScript` runs queries in the session as it is, with the script's role. Advice fits the major `version`. */
  static async start(
    read: Session['read'],
    existing: ReadonlySet<string>,
    asScript: Session['read'],
    version: number,
  ): Promise<StatementObserver> {
    const [rows] = existing.size > 0 ? await read([statesQuery()]) : [];
    const tables = [...toStates(rows)].filter(([, { name }]) => existing.has(name));
    return new StatementObserver(read, asScript, new Map(tables), version);
  }

  shouldObserve(operation: StatementOperation): boolean {
    const { sql } = operation;
    if ([...this.#locks.values()].some(Boolean) && hasManyRows(operation)) return true;
    return (this.#current.size > 0 || DESTRUCTIVE.test(sql)) && !HARMLESS.test(sql);
  }

  #remember(oid: string, state: TableState): void {
    this.#current.set(oid, state);
    for (const name of [state.relname, ...Object.values(state.indexes).map((index) => index.name)])
      this.#byName.set(name, (this.#byName.get(name) ?? new Set()).add(oid));
  }

  #existing(oids: Iterable<string>): string[] {
    return [...new Set(oids)].filter((oid) => this.#current.has(oid));
  }

  /** The existing table that a query names. Of several with that name, it is taken to be the one that is locked. */
  #oidOf({ schemaname, relname = '' }: RangeVar): string | undefined {
    const oids = [...(this.#byName.get(relname) ?? [])].filter((oid) => {
      const state = this.#current.get(oid);
      return state?.relname === relname && (schemaname ?? state.schema) === state.schema;
    });
    return (
      oids.find((oid) => this.#locks.has(oid)) ??
      oids.find((oid) => this.#current.get(oid)?.schema === 'public') ??
      oids[0]
    );
  }

  /** The plan for an empty table says nothing of that for a full one, so for a query its text decides. */
  #scannedInBulk({ scanned, states }: Effects, { bulk, named }: BulkWork): Set<string> {
    const queried = new Set(named.map((relation) => this.#oidOf(relation)));
    const byDdl = this.#existing(scanned).filter((oid) => {
      const before = this.#current.get(oid);
      const isChanged = states.has(oid) && JSON.stringify(states.get(oid)) !== JSON.stringify(before);
      return isChanged || !(queried.has(oid) || queried.has(before?.root ?? ''));
    });
    return new Set([...byDdl, ...bulk.flatMap(({ relation }) => this.#oidOf(relation) ?? [])]);
  }

  /** The tables that a statement is confined to, if its text shows that. Then the cost does not grow with the schema. */
  #confinedTo(names: string[] | undefined): string[] | undefined {
    if (!names || this.#reparented) return undefined;
    const oids = this.#existing(names.flatMap((name) => [...(this.#byName.get(name) ?? [])]));
    return oids.some((oid) => this.#current.get(oid)?.hasChildren) ? undefined : oids;
  }

  /** Runs the statement between two reads. `states` has the tables that it may have changed; undefined if dropped. */
  async #measure(named: string[] | undefined, inTransaction: boolean, run: () => Promise<void>): Promise<Effects> {
    const held = this.#existing(this.#locks.keys());
    const counted = named ? [...new Set([...named, ...held])] : [...this.#current.keys()];
    const [scansBefore = [], earlierRows = []] =
      counted.length > 0 ? await this.read([scansQuery(counted), ...(held.length > 0 ? [LOCKS] : [])]) : [];
    await run();
    const expected = named ?? (inTransaction ? held : counted);
    const [lockRows, scansAfter = [], stateRows = []] = await this.read([
      LOCKS,
      scansQuery(counted),
      ...(expected.length > 0 ? [statesQuery(expected)] : []),
    ]);
    const locks = toLocks(lockRows);
    const isExpected = new Set(expected);
    const others = this.#existing(locks.keys()).filter(
      (oid) => !isExpected.has(oid) && (!named || locks.get(oid) !== this.#locks.get(oid)),
    );
    const [otherRows = []] = others.length > 0 ? await this.read([statesQuery(others)]) : [];
    const found = toStates([...stateRows, ...otherRows]);
    const counts = new Map(scansBefore.map(([oid, scans]) => [oid, Number(scans)]));
    const scanned = scansAfter.filter(([oid, scans]) => Number(scans) > (counts.get(oid) ?? 0));
    const wrote = toWritten(earlierRows);
    return {
      locks,
      earlier: toLocks(earlierRows),
      written: [...toWritten(lockRows)].filter((oid) => !wrote.has(oid) || scanned.some(([other]) => other === oid)),
      queried: toQueried(lockRows),
      scanned: new Set(scanned.map(([oid]) => oid ?? '')),
      states: new Map([...expected, ...others].map((oid) => [oid, found.get(oid)])),
    };
  }

  /** In a transaction the statement's locks can still be read. Outside one, only its lasting changes can. */
  async observe(operation: StatementOperation, inTransaction: boolean, run: () => Promise<void>): Promise<Observation> {
    const { sql } = operation;
    const names = await relationsNamedIn(sql);
    this.#reparented ||= /^(ALTER\s+TABLE|DO)\b[^]*\b(ATTACH\s+PARTITION|INHERIT)\b/i.test(sql);
    const effects = await this.#measure(this.#confinedTo(names), inTransaction, run);
    const { locks, states } = effects;
    this.#locks = locks;
    const tableOf = (relation: RangeVar): TableState | undefined => this.#current.get(this.#oidOf(relation) ?? '');
    const work = MAY_QUERY.test(sql) ? await readBulkWork(this.read, operation, tableOf) : NO_BULK_WORK;
    const scanned = this.#scannedInBulk(effects, work);
    const losses = await readLosses(operation.statement);
    const truncated = /^(TRUNCATE|DO\b[^]*\bTRUNCATE)\b/i.test(sql);
    const exclusive = !inTransaction && REWRITES_EXCLUSIVELY.test(sql);
    const attachesTo = /^ALTER\s+INDEX\b[^]*\bATTACH\b/i.test(sql) ? names : undefined;
    const tables = this.#existing(inTransaction ? locks.keys() : states.keys()).toSorted(
      (a, b) => Number(a) - Number(b),
    );

    const held: HeldLock[] = [];
    const changes: TableChange[] = [];
    const byTable: [TableChange, Finding][] = [];
    const workedOn = new Set<string>();
    for (const oid of tables) {
      const [original, before] = [this.original.get(oid), this.#current.get(oid)];
      if (!original || !before) continue;
      const after = states.has(oid) ? states.get(oid) : before;
      const rebuilt = exclusive && JSON.stringify(after) !== JSON.stringify(before);
      const blocks = rebuilt ? 'reads and writes' : locks.get(oid);
      // An effect on all partitions is reported once, for their table. A dropped partition is reported by itself.
      const root = before.root ?? '';
      const rootDropped = states.has(root) && !states.get(root);
      const whole = locks.get(root) && (after || rootDropped) ? this.original.get(root) : undefined;
      // Nobody writes to a materialized view.
      if (blocks && after && !whole && !(after.materialized && blocks === 'writes'))
        held.push({ oid, table: original.name, blocks, earlier: effects.earlier.get(oid) });
      if (after === before && !scanned.has(oid)) continue;

      const change = { oid, original, before, after, blocks, truncated, scanned: rebuilt || scanned.has(oid) };
      const findings = [...statedFindings(sql, losses, change), ...findingsOfChange(change)];
      changes.push(change);
      for (const finding of findings) byTable.push([change, { ...finding, table: whole?.name ?? finding.table }]);
      if (change.scanned && !truncated) workedOn.add(this.original.get(root)?.name ?? original.name);
      for (const [index, { name, valid }] of Object.entries(after?.indexes ?? {})) {
        const isTakenAsBuilt =
          !valid && MAY_SKIP_INDEX.test(sql) && wordsIn(name).every((word) => wordsIn(sql).includes(word));
        const isWorkedOn = !(index in before.indexes) || attachesTo?.includes(name) || isTakenAsBuilt;
        if (isWorkedOn && !this.#indexStatements.has(index)) this.#indexStatements.set(index, operation);
      }
      if (after) this.#remember(oid, after);
      else this.#current.delete(oid);
    }
    const found = withoutAdopted(byTable);
    for (const { rule, table, blocks } of found) if (blocks && rule !== 'lock-table') workedOn.add(table);
    if (workedOn.size > 0) this.scans.set(operation, [...workedOn]);
    const written = effects.written.flatMap((oid) => {
      const table = this.original.get(oid);
      return table ? (this.original.get(table.root ?? '') ?? table).name : [];
    });
    const long = await this.#longWork.judge(
      { ...work, sql, scanned: [...workedOn], written, inTransaction },
      held,
      found,
    );
    const hidden = await this.#hiddenRows(sql, tables, inTransaction ? effects : undefined);
    this.#queried = effects.queried;
    const observed = { operation, changes, version: this.version, read: this.read, tableOf };
    return {
      operation,
      findings: await withAdvice([...found, ...long.findings, ...hidden], observed),
      locks: long.locks,
    };
  }

  async #hiddenRows(sql: string, tables: readonly string[], effects: Effects | undefined): Promise<Finding[]> {
    if (!MAY_QUERY.test(sql)) return [];
    const secured = tables.filter((oid) => this.#current.get(oid)?.rowSecurity);
    if (secured.length === 0) return [];
    // Locks add up in a transaction, so one that was held already does not show that this statement used the table.
    const used = secured.filter((oid) => {
      const isMentioned = sql.includes(this.#current.get(oid)?.relname ?? '');
      if (!effects) return isMentioned;
      return effects.queried.has(oid) && (isMentioned || effects.scanned.has(oid) || !this.#queried.has(oid));
    });
    const [rows] = await this.asScript([{ text: 'SELECT current_user' }]);
    const hidden = await readHiddenRows(this.read, { sql, role: rows?.[0]?.[0] ?? '' }, secured, used);
    return hidden.map(([oid, role]) => ({
      rule: 'row-security',
      table: this.original.get(oid)?.name ?? '',
      subject: role,
    }));
  }

  /** What is only known once the plan has ended. These findings add to those that their statements already have. */
  async finish(): Promise<Observation[]> {
    if (this.#indexStatements.size === 0) return [];
    return (await readInvalidIndexes(this.read)).flatMap(({ oid, table, subject }): Observation[] => {
      const [operation, original] = [this.#indexStatements.get(oid), this.original.get(table)];
      if (!operation || !original) return [];
      return [{ operation, findings: [{ rule: 'invalid-index', table: original.name, subject }], locks: [] }];
    });
  }
}
