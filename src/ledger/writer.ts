import { randomUUID } from 'node:crypto';
import type { Restatement } from '../core/alignment.js';
import type { ChainedMigration } from '../core/chain.js';
import type { EntryState, HistoryAction, Hold, LedgerState, Provenance, StoredScript } from '../core/ledger.js';
import type { Direction, Step } from '../core/migration.js';
import type { RepeatMove } from '../core/move.js';
import type { LedgerSql, Query } from '../dialects/dialect.js';
import { formatWith, TABLES } from './format.js';
import { ledgerTables, type Tables, type FieldValue, type FieldValues } from './tables.js';

export interface NewEvent {
  action: HistoryAction;
  name: string;
  hash?: string;
  detail?: string;
  duration?: FieldValue;
}

function stateColumns(entry: EntryState): FieldValues<'migrations'> {
  const progress = entry.state === 'applied' ? undefined : entry.progress;
  return {
    state: entry.state,
    direction: progress?.direction,
    step: progress?.step,
    statements_done: progress?.done,
    error: 'error' in entry ? entry.error : null,
  };
}

/** The server computes the id, so a rolled-back transaction leaves no gap. Only the holder of the lock writes. */
function nextId(...tables: { name: string }[]): FieldValue {
  const ids = tables.map(({ name }) => `SELECT max(id) AS id FROM ${name}`).join(' UNION ALL ');
  return { sql: `(SELECT coalesce(max(id), 0) + 1 FROM (${ids}) ids)` };
}

/** Builds the queries that change the ledger. The caller decides in which transaction they run. */
export class LedgerWriter {
  readonly runId = randomUUID();
  readonly #tables: Tables;
  readonly #provenance: FieldValues<'history'> & FieldValues<'migrations'>;

  constructor(
    private readonly sql: LedgerSql,
    readonly provenance: Provenance,
    private readonly placeholders: readonly string[],
  ) {
    this.#tables = ledgerTables(sql);
    const { by, remark, commit, runUrl } = provenance;
    this.#provenance = { run_by: by, remark, commit_sha: commit, run_url: runUrl };
  }

  async create(): Promise<Query[]> {
    const tables = await this.sql.create(TABLES.map((table) => ({ ...table, key: [...table.key] })));
    return [...tables, ...this.setValue('format', formatWith(false))];
  }

  setValue(name: string, content: string | null): Query[] {
    const { state } = this.#tables;
    return [state.delete({ name }), ...(content === null ? [] : [state.insert({ name, content })])];
  }

  setHolds(holds: readonly Hold[]): Query[] {
    return this.setValue('holds', holds.length > 0 ? JSON.stringify(holds) : null);
  }

  /** Writes nothing if they are the ledger's already. */
  setPlaces(places: LedgerState['places'], stored: LedgerState['places']): Query[] {
    const text = JSON.stringify(places);
    if (text === JSON.stringify(stored)) return [];
    const hasPlaces = text !== '{}';
    return [...this.setValue('places', hasPlaces ? text : null), ...this.setValue('format', formatWith(hasPlaces))];
  }

  #text(script: StoredScript): FieldValues<'texts'> {
    const placeholders =
      script.placeholders ?? this.placeholders.filter((placeholder) => script.text.includes(placeholder));
    return {
      file_name: script.file,
      first_line: script.line,
      transaction_mode: script.noTransaction ? 'none' : 'auto',
      placeholders: placeholders.length > 0 ? JSON.stringify(placeholders) : null,
      content: script.text,
    };
  }

  #script(position: number, step: number, direction: Direction, script: StoredScript): Query {
    return this.#tables.scripts.insert({ position, step, direction, ...this.#text(script) });
  }

  #scripts(position: number, steps: readonly Step[]): Query[] {
    return steps.flatMap(({ up, down }, step) => [
      this.#script(position, step, 'up', up),
      ...(down ? [this.#script(position, step, 'down', down)] : []),
    ]);
  }

  #identity({ name, hash, sourceHash, downsHash, database }: ChainedMigration): FieldValues<'migrations'> {
    return { name, hash, source_hash: sourceHash, downs_hash: downsHash, database_name: database };
  }

  add(migration: ChainedMigration, state: EntryState, duration: FieldValue): Query[] {
    return [this.addEntry(migration, state, duration), ...this.#scripts(migration.position, migration.steps)];
  }

  /** Without its scripts, which only a scratch database can do without. */
  addEntry(migration: ChainedMigration, state: EntryState, duration: FieldValue): Query {
    const row = {
      position: migration.position,
      ...this.#identity(migration),
      ...stateColumns(state),
      ...this.#provenance,
    };
    return this.#tables.migrations.insert({ ...row, applied_at: { sql: this.sql.now }, duration_ms: duration });
  }

  /** Replaces an entry's name, hashes and scripts, and keeps who applied it and when. */
  restate(migration: ChainedMigration): Query[] {
    const { position, steps } = migration;
    return [
      this.#tables.migrations.update({ position }, this.#identity(migration)),
      this.#tables.scripts.delete({ position }),
      ...this.#scripts(position, steps),
    ];
  }

  /** An edit changes the hashes of all the entries after it. */
  rechain({ migration, edit }: Restatement): Query[] {
    const { position, hash, sourceHash } = migration;
    return edit
      ? this.restate(migration)
      : [this.#tables.migrations.update({ position }, { hash, source_hash: sourceHash })];
  }

  setState(position: number, state: EntryState, duration?: number): Query {
    const timing = duration === undefined ? {} : { applied_at: { sql: this.sql.now }, duration_ms: duration };
    return this.#tables.migrations.update({ position }, { ...stateColumns(state), ...timing });
  }

  remove(position: number): Query[] {
    return [this.#tables.scripts.delete({ position }), this.#tables.migrations.delete({ position })];
  }

  /** Texts are never deleted, so the ids of both tables continue from the greatest in either. */
  #version(row: FieldValues<'repeatables'>): Query {
    const { repeatables, texts } = this.#tables;
    return repeatables.insert({ id: nextId(repeatables, texts), ...row });
  }

  /** Records that a repeatable script is about to run, so the state of its objects is not known. */
  markRepeatableUnknown(name: string, position: number): Query {
    return this.#version({ name, position, state: 'unknown' });
  }

  repeat({ name, position, kept, action, migration, parts }: RepeatMove): Query[] {
    const { repeatables, texts } = this.#tables;
    const cleared = [repeatables.delete({ name, state: 'unknown' }), repeatables.delete({ name }, ['position', kept])];
    const script = parts[0]?.program.script;
    if (action === 'restore') return cleared;
    if (!script) return [...cleared, this.#version({ name, position, state: 'gone' })];
    const version = this.#version({
      name,
      position,
      state: 'ran',
      hash: migration.hash,
      source_hash: migration.sourceHash,
    });
    return [
      ...cleared,
      version,
      texts.insert({ id: { sql: `(SELECT max(id) FROM ${repeatables.name})` }, ...this.#text(script) }),
    ];
  }

  event({ action, name, hash, detail, duration = 0 }: NewEvent): Query {
    return this.#tables.history.insert({
      id: nextId(this.#tables.history),
      run_id: this.runId,
      action,
      name,
      hash,
      detail,
      happened_at: { sql: this.sql.now },
      duration_ms: duration,
      ...this.#provenance,
    });
  }
}
