import { setTimeout as sleep } from 'node:timers/promises';
import { SmtError } from '../core/errors.js';
import type { Listener } from '../core/events.js';
import type { Script } from '../core/migration.js';
import type { Compiler } from '../core/program.js';
import type { Redactor } from '../core/secrets.js';
import type { Target } from '../core/target.js';
import { formatDuration } from '../core/wording.js';
import {
  NotReadyError,
  OperationError,
  type Dialect,
  type LedgerPlace,
  type Session,
  type SessionOptions,
  type Timeouts,
} from '../dialects/dialect.js';
import { TABLES } from '../ledger/format.js';
import { LedgerReader } from '../ledger/reader.js';

/** What every part of one command's work shares. */
export interface Runtime {
  /** The main database's. */
  dialect: Dialect;
  dialectOf(database: string | undefined): Dialect;
  /** One of the environment's secondary databases. */
  secondaryTarget(database: string): Target;
  compile: Compiler;
  redactor: Redactor;
  emit: Listener;
  signal?: AbortSignal;
  timeouts: Timeouts;
  /** How long to keep trying while a server starts. */
  connectWaitMs: number;
  /** The project's scripts once they are read, so that the advice on one that fails can cover the others. */
  scriptsRead?: Script[];
}

export interface LedgerTarget {
  target: Target;
  ledger: Omit<LedgerPlace, 'tables'>;
}

const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 500;
const REMIND_MS = 15_000;

export function sessionOptions(
  { redactor, emit, signal, timeouts }: Runtime,
  place: LedgerTarget['ledger'],
  access: 'read' | 'write',
): SessionOptions {
  return {
    ledger: { ...place, tables: TABLES.map(({ name }) => name) },
    access,
    signal,
    timeouts,
    onNotice: (message) => emit({ type: 'notice', message }),
    onWarning: (message) => emit({ type: 'warning', message }),
    onProgress: (message) => emit({ type: 'progress', message }),
    onPassword: (password) => redactor.addPassword(password),
  };
}

/** Retries while the server seems to be starting, but not after an error such as a wrong password. */
export async function retryWhileStarting<T>(
  { emit, signal }: Runtime,
  waitMs: number,
  connect: () => Promise<T>,
): Promise<T> {
  const deadline = Date.now() + waitMs;
  for (let pause = FIRST_POLL_MS * 4; ; pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
    try {
      return await connect();
    } catch (error) {
      if (!(error instanceof NotReadyError) || Date.now() + pause > deadline) throw error;
      if (pause === FIRST_POLL_MS * 4)
        emit({ type: 'progress', message: `The server is not ready. Trying for ${formatDuration(waitMs)}.` });
      await sleep(pause, undefined, { signal });
    }
  }
}

/** A database with a session that can be replaced when its connection is lost. */
export class Database {
  /** Whether this run has taken the migration lock. */
  isLocked = false;
  #lockWaitMs = 0;
  readonly #secondaries = new Map<string, Session>();

  constructor(
    readonly runtime: Runtime,
    public session: Session,
    private readonly connect: () => Promise<Session>,
  ) {}

  static async open(runtime: Runtime, { target, ledger }: LedgerTarget, access: 'read' | 'write'): Promise<Database> {
    const connect = (): Promise<Session> => runtime.dialect.connect(target, sessionOptions(runtime, ledger, access));
    return new Database(runtime, await retryWhileStarting(runtime, runtime.connectWaitMs, connect), connect);
  }

  get ledger(): LedgerReader {
    return new LedgerReader(this.session);
  }

  /** Connects to secondary databases. They use the ledger and the lock of the main database. */
  async connectSecondaries(names: Iterable<string>): Promise<void> {
    const { runtime } = this;
    for (const name of new Set(names)) {
      const connect = (): Promise<Session> =>
        runtime
          .dialectOf(name)
          .connect(runtime.secondaryTarget(name), sessionOptions(runtime, { prefix: '' }, 'write'));
      const session = await retryWhileStarting(runtime, runtime.connectWaitMs, connect);
      this.#secondaries.set(name, session);
      await session.run([{ kind: 'reset' }]);
    }
  }

  /** The session on which a migration's scripts run. */
  sessionOf(database: string | undefined): Session {
    const session = database === undefined ? this.session : this.#secondaries.get(database);
    if (!session) throw new Error(`There is no connection to ${database}.`);
    return session;
  }

  async close(): Promise<void> {
    for (const session of [...this.#secondaries.values(), this.session]) await session.close();
  }

  async lock(waitMs: number): Promise<void> {
    this.#lockWaitMs = waitMs;
    const deadline = Date.now() + waitMs;
    let remindAt = 0;
    for (let pause = FIRST_POLL_MS; !(await this.session.tryLock()); pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
      const now = Date.now();
      if (now >= deadline || now >= remindAt) {
        const holder = `Another run holds the migration lock (${(await this.session.lockHolder()) ?? 'it was just released'})`;
        if (now >= deadline) throw lockWaitError(holder, waitMs);
        this.runtime.emit({ type: 'progress', message: `${holder}. Waiting up to ${formatDuration(deadline - now)}.` });
        remindAt = now + REMIND_MS;
      }
      await sleep(Math.min(pause, deadline - now), undefined, { signal: this.runtime.signal });
    }
    this.isLocked = true;
    await this.session.run([{ kind: 'reset' }]);
  }

  /** Once the lock is taken again, the old session has ended, and its work has committed or rolled back. */
  async reconnect(): Promise<void> {
    const lost = this.session;
    await lost.close();
    // A server that went away may be recovering from a crash, which takes longer than a start.
    this.session = await retryWhileStarting(this.runtime, this.runtime.connectWaitMs * 3, this.connect);
    try {
      await this.session.evict?.(lost.server.sessionId);
      await this.lock(this.#lockWaitMs);
    } catch (error) {
      // Nothing may be written without the lock.
      await this.session.close();
      throw error;
    }
  }
}

function lockWaitError(holder: string, waitMs: number): SmtError {
  return new SmtError({
    kind: 'connection',
    code: 'locked',
    message: `${holder}, and did not release it in ${formatDuration(waitMs)}.`,
    state: 'This run changed nothing.',
    next: ['Run again when that one has finished, or wait longer with `--lock-wait`. The lock ends with its session.'],
  });
}

/** For errors in smt's own queries. Those in a script are explained by the executor. */
export function toSmtError(error: unknown): unknown {
  if (!(error instanceof OperationError)) return error;
  const { kind, message, notes } = error.server;
  const lost = kind === 'connection-lost';
  return new SmtError({
    kind: lost ? 'connection' : 'sql',
    code: lost ? 'connection-lost' : 'query-failed',
    message: `${lost ? 'The connection was lost' : "The database refused one of smt's own queries"}: ${message}`,
    detail: notes.join('\n') || undefined,
    next: [
      kind === 'lock-timeout'
        ? 'Run again when the transaction that holds the lock has ended.'
        : 'Run `smt status` to see the state of the database, then try again.',
    ],
  });
}

export async function withDatabase<T>(
  runtime: Runtime,
  target: LedgerTarget,
  access: 'read' | 'write',
  work: (database: Database) => Promise<T>,
): Promise<T> {
  let database: Database | undefined;
  try {
    database = await Database.open(runtime, target, access);
    return await work(database);
  } catch (error) {
    throw toSmtError(error);
  } finally {
    await database?.close();
  }
}
