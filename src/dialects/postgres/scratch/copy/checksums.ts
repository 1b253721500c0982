import type { Checksums } from '../../../copy.js';
import type { Query, Row } from '../../../dialect.js';
import type { RowDifference } from '../../../rows.js';
import { shortName } from '../../catalog/names.js';
import type { PostgresConnection } from '../../connection.js';
import { send } from '../../send.js';
import { tryQuery } from '../scratch-database.js';
import {
  byKeySql,
  MATERIALIZED_VIEWS,
  SEQUENCE_CHECKS,
  storeSql,
  sumsSql,
  TABLES_TO_CHECKSUM,
  unmatchedSql,
  type ChecksumTable,
} from './checksum-sql.js';

/** A value must print the same at both moments, and row security must fail rather than hide a row. */
const SETTINGS = [
  'search_path = pg_catalog, pg_temp',
  'extra_float_digits = 3',
  'row_security = off',
  `work_mem = '64MB'`,
  'session_replication_role = replica',
];

const storeOf = ({ oid }: ChecksumTable): string => `smt_checksums_${oid}`;

/** Keeps a checksum of each value in temporary tables of a session of its own. Only sums and counts leave the server. */
export class ServerChecksums implements Checksums {
  readonly counts = new Map<string, number>();
  #tables: ChecksumTable[] = [];
  #worked = new Map<string, boolean>();

  private constructor(
    private readonly connection: PostgresConnection,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** `isWanted` is asked about each table and partition, by its oid. */
  static async take(
    connection: PostgresConnection,
    isWanted: (oid: string, name: string) => boolean,
    signal: AbortSignal | undefined,
  ): Promise<Checksums> {
    const checksums = new ServerChecksums(connection, signal);
    try {
      for (const setting of SETTINGS) await tryQuery(connection, `SET ${setting}`);
      await checksums.#store(isWanted);
      return checksums;
    } catch (error) {
      await checksums.close();
      throw error;
    }
  }

  async #ask(text: string, values?: Query['values']): Promise<Row[]> {
    return (await send(this.connection, [{ text, values, keepRows: true }], this.signal))[0] ?? [];
  }

  async #numbers(text: string): Promise<number[]> {
    return (await this.#ask(text))[0]?.map(Number) ?? [];
  }

  async #readTables(): Promise<(ChecksumTable & { members: string[]; isPartition: boolean })[]> {
    return (await this.#ask(TABLES_TO_CHECKSUM)).map(([json, members, isPartition]) => {
      const table = JSON.parse(json ?? '') as ChecksumTable;
      return {
        ...table,
        name: shortName(table.name),
        members: members?.match(/\d+/g) ?? [],
        isPartition: isPartition === 't',
      };
    });
  }

  async #store(isWanted: (oid: string, name: string) => boolean): Promise<void> {
    this.#tables = (await this.#readTables()).filter(
      ({ name, members, isPartition }) => !isPartition && members.some((oid) => isWanted(oid, name)),
    );
    for (const table of this.#tables) {
      await this.#ask(storeSql(storeOf(table), table));
      const [rows = 0] = await this.#numbers(`SELECT count(*) FROM ${storeOf(table)}`);
      this.counts.set(table.name, rows);
    }
    this.#worked = await this.#works();
  }

  async differences(renames: 'follow' | 'by name'): Promise<RowDifference[]> {
    const tables = await this.#readTables();
    const found: RowDifference[] = [];
    for (const was of this.#tables) {
      const same = renames === 'follow' ? tables.find(({ oid }) => oid === was.oid) : undefined;
      const now = same ?? tables.find(({ name }) => name === was.name);
      const rows = this.counts.get(was.name) ?? 0;
      found.push(
        ...(now
          ? await this.#compare(was, now, now === same)
          : [{ table: was.name, columns: [], rows, kind: 'removed' as const }]),
      );
    }
    return found.filter(({ rows }) => rows !== 0);
  }

  async #compare(was: ChecksumTable, now: ChecksumTable, followsRenames: boolean): Promise<RowDifference[]> {
    const [store, table] = [storeOf(was), was.name];
    const columns = was.columns.map(({ number, name, isKey }, index) => {
      const same = followsRenames ? now.columns.find((column) => column.number === number) : undefined;
      return {
        name,
        isKey,
        place: index + 1,
        now: (same ?? now.columns.find((column) => column.name === name))?.name ?? '',
      };
    });
    const changed = (column: string, rows: number): RowDifference => ({
      table,
      columns: [column],
      rows,
      kind: 'changed',
    });
    const found: RowDifference[] = [];
    for (const { name, place } of columns.filter((column) => column.now === '')) {
      const [rows = 0] = await this.#numbers(`SELECT count(*) FROM ${store} WHERE hashes[${place}] <> 0`);
      found.push(changed(name, rows));
    }
    const shared = columns.filter((column) => column.now !== '');
    const sums: Row[] = [];
    for (const sql of sumsSql(store, now.from, shared)) sums.push(...(await this.#ask(sql)));
    const [[countBefore, ...before] = [], [countAfter, ...after] = []] = sums;
    if (countBefore === countAfter && before[0] === after[0]) return found;

    const growth = Number(countAfter) - Number(countBefore);
    const whole = (removed: number): RowDifference[] => [
      { table, columns: [], rows: removed, kind: 'removed' },
      { table, columns: [], rows: growth + removed, kind: 'added' },
    ];
    const key = columns.filter(({ isKey }) => isKey);
    if (key.length > 0 && key.every((column) => shared.includes(column))) {
      const [removed = 0, ...each] = await this.#numbers(byKeySql(store, now.from, shared));
      return [...found, ...whole(removed), ...shared.map(({ name }, index) => changed(name, each[index] ?? 0))];
    }
    const [rows = 0] = await this.#numbers(unmatchedSql(store, now.from, shared));
    if (growth !== 0) return [...found, ...whole(rows)];
    // Values that only changed places between rows leave each column's sum as it was.
    const differing = shared.filter((_, index) => before[index + 1] !== after[index + 1]);
    return [...found, ...(differing.length > 0 ? differing : shared).map(({ name }) => changed(name, rows))];
  }

  /** What could go wrong with the same rows and the same schema, each with whether it works now. */
  async #works(): Promise<Map<string, boolean>> {
    const works = new Map<string, boolean>();
    const tables = JSON.stringify(this.#tables.map(({ from }) => from.replace(/^ONLY /, '')));
    for (const [table, column, sql] of await this.#ask(SEQUENCE_CHECKS, [tables])) {
      const clause = `an INSERT into ${shortName(table ?? '')} fails, since the sequence of ${column} is behind its values`;
      works.set(clause, (await this.#ask(sql ?? ''))[0]?.[0] === 'f');
    }
    for (const [view, isPopulated] of await this.#ask(MATERIALIZED_VIEWS))
      works.set(
        `the materialized view ${shortName(view ?? '')} cannot be read until it is refreshed`,
        isPopulated === 't',
      );
    return works;
  }

  async broken(): Promise<string[]> {
    return [...(await this.#works())].flatMap(([clause, works]) => (!works && this.#worked.get(clause) ? clause : []));
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
