import type { Statement } from '../../../../core/program.js';
import type { Schema } from '../../../../core/schema/model.js';
import type { Operation, Query } from '../../../dialect.js';
import type { Filler, FillRequest, Reach, RowRun, RowSnapshot, ScratchRows, UseOfValues } from '../../../rows.js';
import type { RowsAccess } from './access.js';
import { backdate } from './backdate.js';
import { readFaults } from './faults.js';
import { reachOf } from './reach.js';
import { runOnRows } from './run.js';
import { useSequences } from './sequences.js';
import { takeSnapshot } from './snapshot.js';
import { usesOfValues } from './use-of-values.js';

// A sequence that was never used shows its next value only when it is read itself.
const SAVE_SEQUENCES = `DO $$ DECLARE s record; states text[] := '{}'; next bigint; BEGIN
  FOR s IN SELECT seqrelid, pg_sequence_last_value(seqrelid) AS last FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid
    WHERE relpersistence <> 't' AND has_sequence_privilege(seqrelid, 'UPDATE') LOOP
    IF s.last IS NULL THEN EXECUTE 'SELECT last_value FROM ' || s.seqrelid::regclass::text INTO next; END IF;
    states := states || format('[%s, "%s", %s]', s.seqrelid, coalesce(s.last, next), (s.last IS NOT NULL)::text);
  END LOOP;
  PERFORM set_config('smt.sequences', '[' || array_to_string(states, ',') || ']', true); END $$`;
const RESTORE_SEQUENCES = `SELECT pg_catalog.setval((s->>0)::oid, (s->>1)::bigint, (s->>2)::boolean)
  FROM pg_catalog.json_array_elements($1::json) s`;

const ROW_ID = `tableoid::text || ctid::text`;

/** Generated rows in a scratch database of PostgreSQL. */
export class PostgresRows implements ScratchRows {
  constructor(
    private readonly access: RowsAccess,
    private readonly sqlName: (table: string) => string,
  ) {}

  async attempt<T>(work: () => Promise<T>): Promise<T> {
    const end = this.access.inTransaction() ? await this.#savepoint() : await this.#begin();
    try {
      return await work();
    } finally {
      await end();
    }
  }

  async keepingSequences<T>(work: () => Promise<T>): Promise<T> {
    const restore = await this.#saveSequences();
    const result = await work();
    await this.access.run(restore);
    return result;
  }

  /** Gives the way back. A rollback does not take back what happened to a sequence. */
  async #saveSequences(): Promise<Operation[]> {
    const queries = [{ text: SAVE_SEQUENCES }, { text: 'SHOW smt.sequences' }];
    const [, [[sequences = null] = []] = []] = await this.access.read(queries);
    const restore: Operation = { kind: 'ledger', queries: [{ text: RESTORE_SEQUENCES, values: [sequences] }] };
    // The first rollback also makes the session run `restore` as its administrator.
    return [{ kind: 'rollback' }, { kind: 'begin' }, restore, { kind: 'rollback' }, { kind: 'reset' }];
  }

  async #begin(): Promise<() => Promise<unknown>> {
    const restore = await this.#saveSequences();
    await this.access.run([{ kind: 'begin' }]);
    return () => this.access.run(restore);
  }

  async #savepoint(): Promise<() => Promise<unknown>> {
    const command = (text: string): Query => ({ text: `${text} smt_rows` });
    await this.access.send([command('SAVEPOINT')]);
    return () => this.access.send([command('ROLLBACK TO'), command('RELEASE')]);
  }

  run(operations: readonly Operation[], observe: boolean = false): Promise<RowRun> {
    return runOnRows(this.access, operations, observe);
  }

  reachOf(scripts: readonly (readonly Operation[])[], schema: Schema): Promise<Reach> {
    return reachOf(this.access, this, scripts, schema);
  }

  usesOfValues(...scripts: (readonly Statement[])[]): Promise<Set<UseOfValues>[]> {
    return usesOfValues(scripts.map((statements) => statements.map(({ text }) => text)));
  }

  async planFill(request: FillRequest): Promise<Filler> {
    return (await import('./not-valid.js')).planFillOfOlderRows(this.access, request);
  }

  backdate(tables: readonly string[]): Promise<void> {
    return backdate(this.access, tables);
  }

  snapshot(tables: readonly string[]): Promise<RowSnapshot> {
    return takeSnapshot(this.access, tables);
  }

  useSequences(names: readonly string[]): Promise<RowSnapshot['differences']> {
    return useSequences(this.access, names);
  }

  faults(reach: Pick<Reach, 'tables' | 'views'>): Promise<Map<string, string>> {
    return readFaults(this.access, reach);
  }

  async rowIds(table: string): Promise<string[]> {
    const [rows = []] = await this.access.read([{ text: `SELECT ${ROW_ID} FROM ${this.sqlName(table)}` }]);
    return rows.map(([id]) => id ?? '');
  }

  async remove(table: string, rowIds: readonly string[]): Promise<void> {
    // Where that is allowed, no trigger or foreign key acts on it.
    const replicationRole = (role: string): Query => ({
      text: `SELECT pg_catalog.set_config('session_replication_role', '${role}', true) WHERE pg_catalog.current_setting('is_superuser')::boolean`,
    });
    const text = `DELETE FROM ${this.sqlName(table)} WHERE ${ROW_ID} IN (SELECT pg_catalog.json_array_elements_text($1::json))`;
    await this.access.ask([
      replicationRole('replica'),
      { text, values: [JSON.stringify(rowIds)] },
      replicationRole('origin'),
    ]);
  }
}
