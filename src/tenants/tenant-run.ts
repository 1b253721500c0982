import { CommandFailure, problemOf, type Problem } from '../core/errors.js';
import type { RunEvent } from '../core/events.js';
import { withoutTenant, type TenantGroup, type WithTenants } from '../core/tenants.js';
import { compareText } from '../core/version-order.js';
import type { Context } from '../engine/context.js';
import { findTenants, hasTenants, inParallel, type Tenants } from '../engine/tenants.js';
import { problemOfRun, withSchemaFlag } from './problems.js';

/** How the results of one command are put together. */
export interface ResultRules<Result> {
  /** Tenants whose results have the same key form one group. */
  key(result: Result): unknown;
  /** The result with the highest weight represents the whole run. */
  weight(result: Result): number;
  /** The result of the whole run if no tenant has one. */
  none(context: Context): Result;
  /** The fields that summarise all tenants. */
  overall?(groups: readonly TenantGroup<Result>[]): Partial<Result>;
  changedDatabase?(result: Result): boolean;
}

const MOST_WARNINGS = 20;

/** Runs a command in tenants, and keeps one result for all that ended in the same way. */
export class TenantRun<Result extends object> {
  canary: string | null = null;
  readonly #groups = new Map<string, TenantGroup<Result>>();
  readonly #warnings = new Set<string>();
  #firstFailure: TenantGroup<Result> | undefined;

  private constructor(
    readonly context: Context,
    readonly tenants: Tenants,
    private readonly rules: ResultRules<Result>,
  ) {}

  static async start<Result extends object>(context: Context, rules: ResultRules<Result>): Promise<TenantRun<Result>> {
    return new TenantRun(context, await findTenants(context), rules);
  }

  get hasFailed(): boolean {
    return this.#firstFailure !== undefined;
  }

  #emit(tenant: string, event: RunEvent): void {
    if (event.type === 'warning') {
      const text = withoutTenant(event.message, tenant);
      if (this.#warnings.has(text) || this.#warnings.size >= MOST_WARNINGS) return;
      this.#warnings.add(text);
    }
    this.context.runtime.emit({ ...event, tenant });
  }

  /** Notes how the command ended for a tenant, and for any others that are known to be like it. */
  record(schemas: readonly string[], result: Result | null, problem: Problem | null): void {
    const [first = ''] = schemas;
    const message = problem && withoutTenant(withoutTenant(problem.message, first), first, 'anywhere');
    const key = JSON.stringify([result && this.rules.key(result), problem?.code, message], (_, value: unknown) =>
      typeof value === 'string' ? withoutTenant(value, first) : value,
    );
    const group = this.#groups.get(key) ?? {
      schemas: [],
      status: problem ? 'failed' : 'passed',
      result: result && withSchemaFlag(result, first),
      problem: problem && withSchemaFlag(problem, first),
    };
    group.schemas.push(...schemas);
    this.#groups.set(key, group);
    if (problem) this.#firstFailure ??= group;
  }

  /** Runs work in one tenant. If it throws, that tenant has failed, and so have those that are `alike`. */
  async visit(schema: string, work: (tenant: Context) => Promise<void>, alike: readonly string[] = []): Promise<void> {
    try {
      await work(this.context.forTenant(schema, (event) => this.#emit(schema, event), alike));
    } catch (error) {
      const result = error instanceof CommandFailure ? (error.result as Result) : null;
      this.record([schema, ...alike], result, problemOf(error));
    }
  }

  /** The same in several tenants at a time. */
  visitEach(
    schemas: readonly string[],
    work: (tenant: Context, schema: string) => Promise<void>,
    { stopsAtFailure = false } = {},
  ): Promise<void> {
    const { signal } = this.context.runtime;
    return inParallel(
      schemas,
      this.tenants.concurrency,
      (schema) => this.visit(schema, (tenant) => work(tenant, schema)),
      () => signal?.aborted === true || (stopsAtFailure && this.hasFailed),
    );
  }

  /** Runs the command in several tenants at a time, and records the results. */
  runEach(
    schemas: readonly string[],
    command: (tenant: Context, schema: string) => Promise<Result>,
    options?: { stopsAtFailure: boolean },
  ): Promise<void> {
    const work = async (tenant: Context, schema: string): Promise<void> =>
      this.record([schema], await command(tenant, schema), null);
    return this.visitEach(schemas, work, options);
  }

  /** Gives the result of the whole run. It throws unless every tenant has passed. */
  finish(): WithTenants<Result> {
    const { context, rules } = this;
    const { pattern, matched, own } = this.tenants;
    const weight = ({ result }: TenantGroup<Result>): number => (result ? rules.weight(result) : -1);
    const rank = (group: TenantGroup<Result>): number => (group === this.#firstFailure ? 2 : group.problem ? 1 : 0);
    const groups = [...this.#groups.values()]
      .map((group) =>
        Object.assign(group, { schemas: [...group.schemas.slice(0, 1), ...group.schemas.slice(1).sort(compareText)] }),
      )
      .sort(
        (a, b) => rank(b) - rank(a) || weight(b) - weight(a) || compareText(a.schemas[0] ?? '', b.schemas[0] ?? ''),
      );
    const ended = new Set(groups.flatMap(({ schemas }) => schemas));
    const left = own.filter((schema) => !ended.has(schema));
    if (left.length > 0) groups.push({ schemas: left, status: 'not-started', result: null, problem: null });

    const shard = context.project.settings.shard ?? null;
    const result = {
      ...(groups[0]?.result ?? rules.none(context)),
      ...rules.overall?.(groups),
      tenants: { pattern, shard, matched: matched.length, canary: this.canary, groups },
    };
    const changed = groups.filter((group) => group.result && rules.changedDatabase?.(group.result));
    const problem = problemOfRun(groups, changed, this.canary);
    if (problem) throw new CommandFailure(problem, result);
    return result;
  }
}

/** Runs a command in every tenant, in any order, even if some fail. Without tenants it runs once. */
export async function inEachTenant<Result extends object>(
  context: Context,
  rules: ResultRules<Result>,
  command: (context: Context) => Promise<Result>,
): Promise<WithTenants<Result>> {
  if (!hasTenants(context)) return command(context);
  const run = await TenantRun.start(context, rules);
  await run.runEach(run.tenants.own, command);
  return run.finish();
}
