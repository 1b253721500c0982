import {
  runAttempts,
  type AdminQuery,
  type Attempt,
  type AttemptResult,
  type Refusal,
  type AttemptQuery,
} from './attempts.js';
import { insertSteps } from './insert.js';
import type { Refusals, RowBuilder, Rows, RowSpec } from './row-builder.js';
import { keyColumns, type Table } from './tables.js';
import type { Value } from './values.js';

/** Rows that are added together, with what has become of them. */
export interface RowJob {
  specs: RowSpec[];
  refusals: Refusals;
  tries: number;
  /** Counts down once the table has other rows. */
  triesLeft?: number;
  state: 'waiting' | 'added' | 'refused';
  reason: string;
  built: Rows[];
}

export type Purpose = 'plain' | 'set' | 'trial';

const MOST_REFUSALS: Record<string, number> = { check: 24, value: 14, unique: 3, key: 2, other: 4 };
const JOBS_AT_ONCE = 20;
const NO_VALUES = 'smt found no values that its constraints accept';

/** Sends rows to the server, and learns from its refusals. */
export class RowWriter {
  /** The ways that have led to legal rows. */
  readonly #learned: Refusals = new Map();
  /** A set is often undone and added again, and then has the same rows. */
  readonly #accepted = new Map<RowSpec[], Rows[]>();

  constructor(
    private readonly ask: AdminQuery,
    private readonly builder: RowBuilder,
    private readonly deferred: readonly string[],
  ) {}

  job(specs: RowSpec[]): RowJob {
    return { specs, refusals: new Map(), tries: 0, state: 'waiting', reason: NO_VALUES, built: [] };
  }

  #attempts(job: RowJob, purpose: Purpose): Attempt[] {
    const [first] = job.specs;
    // Only the server knows which values belong to a hash partition.
    const modulus = Number(
      /satisfies_hash_partition\([^,]*, (\d+)/.exec(first?.partition?.checks[0]?.sql ?? '')?.[1] ?? 0,
    );
    const attempts: Attempt[] = [];
    for (let at = 0; at <= Math.min(3 * modulus, 100); at++) {
      if (first && at > 0) this.builder.renumber(first);
      const refusals = new Map([...this.#learned, ...job.refusals]);
      const before = job.tries === 0 ? this.#accepted.get(job.specs) : undefined;
      job.built = before ?? job.specs.flatMap((spec) => this.builder.build(spec, refusals) ?? []);
      if (job.built.length < job.specs.length) return [];
      const steps = job.built.flatMap((rows) => insertSteps(rows, first?.plain !== undefined, purpose !== 'trial'));
      attempts.push({ steps, isFallback: at > 0, undo: purpose === 'trial' });
    }
    return attempts;
  }

  /** The rows of a plain job can be parents of the jobs after it. */
  async #build(jobs: readonly RowJob[], purpose: Purpose): Promise<Attempt[][]> {
    const { known } = this.builder;
    return jobs.map((job) => {
      const attempts = this.#attempts(job, purpose);
      const { table, values } =
        (attempts.length === 1 && job.specs[0]?.plain !== undefined && job.built[0]?.main) || {};
      if (table && values) known.set(table, [...(known.get(table) ?? []), values]);
      return attempts;
    });
  }

  /** Tries each job once. While the server runs some, the next are built. */
  async round(jobs: readonly RowJob[], purpose: Purpose, before: AttemptQuery[] = []): Promise<void> {
    const planned: Attempt[][] = [];
    const outcomes: AttemptResult[] = [];
    let ready = before.map((step): Attempt => ({ steps: [step] }));
    for (let at = 0; at < jobs.length || ready.length > 0; at += JOBS_AT_ONCE) {
      const [ran, built] = await Promise.all([
        runAttempts(this.ask, ready, this.deferred),
        this.#build(jobs.slice(at, at + JOBS_AT_ONCE), purpose),
      ]);
      outcomes.push(...ran);
      planned.push(...built);
      ready = built.flat();
    }
    outcomes.splice(0, before.length);
    const changed = new Set<Table>();
    for (const [at, job] of jobs.entries()) {
      const outcome = outcomes.splice(0, planned[at]?.length).findLast(Boolean);
      if (outcome) this.#settle(job, outcome, purpose, changed);
      else job.state = 'refused';
    }
  }

  /** `changed` collects the tables whose rows are not as their children expected. */
  #settle(job: RowJob, outcome: NonNullable<AttemptResult>, purpose: Purpose, changed: Set<Table>): void {
    const { table, values } = (job.built[0] as Rows).main;
    const { known } = this.builder;
    if (!outcome.refusal) {
      job.state = 'added';
      if (purpose === 'set') this.#accepted.set(job.specs, job.built);
      if (purpose === 'plain' && !job.specs[0]?.partition)
        for (const entry of job.refusals) this.#learned.set(...entry);
      for (const [at, value] of (JSON.parse(outcome.value ?? '[]') as Value[]).entries()) {
        const column = keyColumns(table)[at] ?? '';
        if (values.get(column) !== value) changed.add(table);
        values.set(column, value);
      }
      return;
    }
    known.set(table, known.get(table)?.filter((other) => other !== values) ?? []);
    const { refusal } = outcome;
    const missesParent = refusal.code === '23503' && table.foreignKeys.some(({ parent }) => changed.has(parent));
    if (purpose === 'plain') changed.add(table);
    // Later refusals may be about the odd values that are tried after the first.
    if (job.tries++ === 0 || refusal.code.startsWith('23')) job.reason = refusal.message;
    if (missesParent && job.tries < 30) return;
    const cause = this.#cause(job, refusal, purpose);
    const count = (job.refusals.get(cause ?? '') ?? this.#learned.get(cause ?? '') ?? 0) + 1;
    if (!cause || count > (MOST_REFUSALS[cause.split(' ')[0] ?? ''] ?? 0)) job.state = 'refused';
    else job.refusals.set(cause, count);
    if (!cause?.startsWith('check') || refusal.constraint === '' || purpose !== 'plain')
      job.specs.forEach((spec) => this.builder.renumber(spec));
  }

  /** Undefined if another try cannot help, or would hide what the refusal shows. */
  #cause(
    { specs, built, refusals }: RowJob,
    { code, constraint, message }: Refusal,
    purpose: Purpose,
  ): string | undefined {
    const { table, values } = (built[0] as Rows).main;
    const tables = [...new Set([table, ...built.flatMap(({ rows }) => rows.map((row) => row.table))])];
    const fixed = specs.flatMap(({ terms, duplicate }) => [
      ...terms.flatMap(({ column, test, not }) => (!not && (test === 'in' || test === 'null') ? column : [])),
      ...(duplicate?.columns ?? []),
    ]);
    const isFixed = (columns: readonly string[] = ['']): boolean => columns.every((column) => fixed.includes(column));
    if (code === '23514')
      return isFixed(table.checks.find(({ name }) => name === constraint)?.columns) ? undefined : `check ${constraint}`;
    if (code === '23503')
      return `key ${(tables.find(({ foreignKeys }) => foreignKeys.some(({ name }) => name === constraint)) ?? table).name}`;
    for (const owner of code === '23505' || code === '23P01' ? tables : []) {
      const { columns } = owner.uniqueKeys.find(({ name }) => name === constraint) ?? {};
      if (!columns) continue;
      // A default that collides is what a trial is there to find.
      const hasDefault =
        purpose === 'trial' && columns.some((column) => table.columns.get(column)?.sequence && !values.has(column));
      return owner === table && (hasDefault || isFixed(columns)) ? undefined : `unique ${owner.name}`;
    }
    if (purpose === 'set') return undefined;
    // An error about a value often quotes it.
    const [column] =
      [...values].find(
        ([name, value]) => table.columns.get(name)?.type.family === 'text' && message.includes(`"${value}"`),
      ) ?? [];
    const tried = refusals.get(`value ${table.name}.${column}`) ?? 0;
    return column !== undefined && tried < (MOST_REFUSALS['value'] ?? 0)
      ? `value ${table.name}.${column}`
      : `other ${table.name}`;
  }
}
