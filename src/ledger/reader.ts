import { refusal, SmtError } from '../core/errors.js';
import {
  EMPTY_LEDGER,
  type EntryState,
  type HistoryAction,
  type HistoryEvent,
  type Hold,
  type LedgerEntry,
  type LedgerState,
  type Progress,
  type Provenance,
  type RepeatableVersion,
  type StoredMigration,
  type StoredScript,
  type StoredStep,
} from '../core/ledger.js';
import type { StoredVersion } from '../core/repeatables.js';
import { OperationError, type Query, type Row, type Session } from '../dialects/dialect.js';
import { FORMAT } from './format.js';
import { ledgerTables, type Fields, type Tables } from './tables.js';

function provenanceOf(row: Fields<'migrations'> | Fields<'history'>): Provenance {
  return { by: row.run_by ?? '', remark: row.remark, commit: row.commit_sha, runUrl: row.run_url };
}

function stateOf(row: Fields<'migrations'>): EntryState {
  if (row.state === 'applied') return { state: 'applied' };
  const direction = row.direction === 'down' ? 'down' : 'up';
  const progress: Progress = { direction, step: Number(row.step), done: Number(row.statements_done) };
  if (row.state === 'failed') return { state: 'failed', progress, error: row.error ?? '' };
  if (row.state === 'partial') return { state: 'partial', progress };
  return { state: 'unknown', progress, ...(row.error !== null && { error: row.error }) };
}

function entryOf(row: Fields<'migrations'>): LedgerEntry {
  return {
    position: Number(row.position),
    name: row.name ?? '',
    hash: row.hash ?? '',
    sourceHash: row.source_hash ?? '',
    downsHash: row.downs_hash ?? '',
    database: row.database_name ?? undefined,
    ...stateOf(row),
    appliedAt: row.applied_at ?? '',
    durationMs: Number(row.duration_ms),
    ...provenanceOf(row),
  };
}

function scriptOf(row: Fields<'scripts'> | Fields<'texts'>): StoredScript {
  return {
    file: row.file_name ?? '',
    line: Number(row.first_line),
    // Oracle stores an empty string as NULL.
    text: row.content ?? '',
    noTransaction: row.transaction_mode === 'none',
    placeholders: row.placeholders ? (JSON.parse(row.placeholders) as string[]) : [],
  };
}

function versionOf({ id, name, position, state, hash, source_hash }: Fields<'repeatables'>): RepeatableVersion {
  return {
    id: Number(id),
    name: name ?? '',
    position: Number(position),
    state: state as RepeatableVersion['state'],
    hash: hash ?? '',
    sourceHash: source_hash ?? '',
  };
}

function eventOf(row: Fields<'history'>): HistoryEvent {
  return {
    id: Number(row.id),
    runId: row.run_id ?? '',
    action: row.action as HistoryAction,
    name: row.name ?? '',
    hash: row.hash,
    detail: row.detail,
    at: row.happened_at ?? '',
    durationMs: Number(row.duration_ms),
    ...provenanceOf(row),
  };
}

function damagedLedgerError(what: string): SmtError {
  const next = "If another run is in progress, try again. Otherwise restore the ledger's tables from a backup.";
  return new SmtError(refusal('ledger-damaged', `The ledger is incomplete: ${what}.`, next));
}

export function explainDenied(error: unknown, session: Session, access: 'read' | 'write'): unknown {
  if (!(error instanceof OperationError) || error.server.kind !== 'denied') return error;
  return new SmtError({
    kind: 'sql',
    code: 'ledger-denied',
    message: `${session.server.user} may not ${access} the ledger: ${error.message}`,
    next: session.ledgerSql.accessAdvice(access),
  });
}

/** Reads the ledger. It creates nothing and takes no lock. */
export class LedgerReader {
  readonly #tables: Tables;

  constructor(private readonly session: Session) {
    this.#tables = ledgerTables(session.ledgerSql);
  }

  async #read(...queries: Query[]): Promise<Row[][]> {
    try {
      return await this.session.read(queries);
    } catch (error) {
      throw explainDenied(error, this.session, 'read');
    }
  }

  /** One value of the `state` table. */
  async value(name: string): Promise<string | undefined> {
    const { state } = this.#tables;
    const [rows] = await this.#read(state.select(['name', '=', name]));
    return state.fields(rows)[0]?.content ?? undefined;
  }

  async #exists(): Promise<boolean> {
    const [found] = await this.#read(this.session.ledgerSql.findTable('state'));
    // The format is the last thing that the ledger's creation writes.
    const format = found?.length ? await this.value('format') : undefined;
    if (format === undefined || Number(format) <= FORMAT) return format !== undefined;
    const message = `The ledger has format ${format}, and this release of smt knows formats up to ${FORMAT}.`;
    throw new SmtError(refusal('ledger-too-new', message, 'Upgrade smt.'));
  }

  async state(): Promise<LedgerState> {
    if (!(await this.#exists())) return EMPTY_LEDGER;
    const { migrations, repeatables, history, state } = this.#tables;
    const all = migrations.selectAll();
    const [rows, versions, last, ...values] = await this.#read(
      all.query,
      repeatables.select(),
      { text: `SELECT max(id) FROM ${history.name}` },
      ...['commit', 'holds', 'places', 'search-path'].map((name) => state.select(['name', '=', name])),
    );
    const [commit = null, holds, places, path] = values.map((found) => state.fields(found)[0]?.content);
    const entries = all.fields(rows).map(entryOf);
    const gap = entries.findIndex((entry, index) => entry.position !== index + 1);
    if (gap !== -1) throw damagedLedgerError(`it has no migration at position ${gap + 1}`);
    return {
      exists: true,
      entries,
      lastEventId: Number(last?.[0]?.[0] ?? 0),
      commit,
      holds: JSON.parse(holds ?? '[]') as Hold[],
      places: JSON.parse(places ?? '{}') as LedgerState['places'],
      versions: repeatables.fields(versions).map(versionOf),
      ...(path && { searchPath: JSON.parse(path) as LedgerState['searchPath'] }),
    };
  }

  /** Fetches the scripts of consecutive entries. */
  async withScripts(entries: readonly LedgerEntry[]): Promise<StoredMigration[]> {
    const [first] = entries;
    if (!first) return [];
    const { scripts } = this.#tables;
    const before = first.position - 1;
    const [rows] = await this.#read(
      scripts.select(['position', '>', before], ['position', '<=', before + entries.length]),
    );
    const found = entries.map((): Partial<StoredStep>[] => []);
    for (const row of scripts.fields(rows)) {
      const steps = found[Number(row.position) - first.position] ?? [];
      (steps[Number(row.step)] ??= {})[row.direction === 'up' ? 'up' : 'down'] = {
        ...scriptOf(row),
        database: entries[Number(row.position) - first.position]?.database,
      };
    }
    return entries.map((entry, index) => {
      const steps = Array.from(found[index] ?? []).flatMap((step) =>
        step?.up ? [{ up: step.up, down: step.down ?? null }] : [],
      );
      if (steps.length === 0 || steps.length !== found[index]?.length)
        throw damagedLedgerError(`${entry.name} lacks its scripts`);
      return { ...entry, steps };
    });
  }

  async withTexts(versions: readonly RepeatableVersion[]): Promise<StoredVersion[]> {
    const { texts } = this.#tables;
    const found =
      versions.length === 0 ? [] : await this.#read(...versions.map(({ id }) => texts.select(['id', '=', id])));
    return versions.map((version, index) => {
      const [row] = texts.fields(found[index]);
      if (!row) throw damagedLedgerError(`${version.name} lacks its text`);
      return { ...version, script: scriptOf(row) };
    });
  }

  /** The events after the given one, the oldest first. */
  async history(afterId: number): Promise<HistoryEvent[]> {
    const { history } = this.#tables;
    const [rows] = await this.#read(history.select(['id', '>', afterId]));
    return history.fields(rows).map(eventOf);
  }
}
