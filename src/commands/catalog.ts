import { CommandFailure, problemOf, type Problem } from '../core/errors.js';
import type { TenantGroup, TenantsReport, WithTenants } from '../core/tenants.js';
import type { CommonOptions } from '../engine/context.js';
import type { CommandName } from '../project/options.js';
import { drift } from './drift.js';
import { history } from './history.js';
import { latestCommon } from './latest-common.js';
import { list } from './list.js';
import { plan } from './plan.js';
import { statusAll, type StatusAllResult } from './status-all.js';
import { status, type StatusResult } from './status.js';

type Command = (options: never) => Promise<unknown>;

/** Stands for the command of this name, and loads its module when it is called. */
function lazy<Name extends string, Module extends Record<Name, Command>>(
  name: Name,
  load: () => Promise<Module>,
): Module[Name] {
  const command: Command = async (options) => (await load())[name](options);
  return Object.defineProperty(command, 'name', { value: name }) as Module[Name];
}

// These need much code that reading the ledger does not. Loading them late lets the other commands start sooner.
export const apply = lazy('apply', () => import('./apply.js'));
export const baseline = lazy('baseline', () => import('./baseline.js'));
export const init = lazy('init', () => import('./init.js'));
export const newMigration = lazy('newMigration', () => import('./new.js'));
export const preview = lazy('preview', () => import('./preview.js'));
export const promote = lazy('promote', () => import('./promote.js'));
export const repair = lazy('repair', () => import('./repair.js'));
export const rollback = lazy('rollback', () => import('./rollback.js'));
export const runScript = lazy('runScript', () => import('./run-script.js'));
export const squash = lazy('squash', () => import('./squash.js'));
export const verify = lazy('verify', () => import('./verify.js'));
export const writeDown = lazy('writeDown', () => import('./write-down.js'));

export interface CommandSpec {
  summary: string;
  run(options: never): Promise<unknown>;
  /** Whether it changes the target, unless it is a dry run. */
  writes?: boolean;
  /** The option that is given without a flag. */
  argument?: string;
  mayOmitArgument?: boolean;
  /** Its names in the original smt. */
  aliases?: readonly string[];
}

export const COMMANDS = {
  init: { run: init, summary: 'write the config, a first migration and the workflows' },
  new: { run: newMigration, summary: 'create an empty migration', argument: 'name' },
  list: {
    run: list,
    summary: "show the repository's migrations and their hashes",
    aliases: ['show-migrations', 'show-hashes'],
  },
  status: {
    run: (options: CommonOptions & { all?: boolean }): Promise<WithTenants<StatusResult> | StatusAllResult> =>
      options.all ? statusAll(options) : status(options),
    summary: 'show the ledger beside the repository',
    aliases: ['show-db-state'],
  },
  'latest-common': {
    run: latestCommon,
    summary: 'show the latest migration that database and repository share',
    aliases: ['find-latest-common', 'show-latest-common'],
  },
  plan: { run: plan, summary: 'show what apply would do, with the SQL' },
  preview: { run: preview, summary: 'rehearse the plan on a scratch database' },
  verify: { run: verify, summary: 'check every down-script on a scratch database' },
  squash: { run: squash, summary: 'replace the old migrations by one that is proved to give the same database' },
  'write-down': {
    run: writeDown,
    summary: 'derive a down-script, prove it and write it',
    argument: 'name',
    mayOmitArgument: true,
  },
  apply: {
    run: apply,
    writes: true,
    summary: "bring the database to the repository's state",
    aliases: ['apply-migrations'],
  },
  promote: { run: promote, writes: true, summary: 'bring an environment to exactly what its predecessor runs' },
  rollback: { run: rollback, writes: true, summary: 'revert migrations with their stored down-scripts' },
  drift: { run: drift, summary: 'show what was changed in the schema by hand' },
  baseline: {
    run: baseline,
    writes: true,
    summary: 'record migrations as applied in a database that has them already',
  },
  repair: { run: repair, writes: true, summary: 'correct the ledger, and run no script' },
  'run-script': {
    run: runScript,
    writes: true,
    summary: 'run a one-off script, and record it in the history',
    argument: 'file',
  },
  history: { run: history, summary: 'show everything that smt did to the database' },
} as const satisfies Record<CommandName, CommandSpec>;

export type { CommandName };
export type ResultOf<C extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[C]['run']>>;

type Intersection<U> = (U extends unknown ? (value: U) => void : never) extends (value: infer I) => void ? I : never;

/** The options of all commands together, as a front end gathers them. */
export type AnyOptions = Partial<Intersection<NonNullable<Parameters<(typeof COMMANDS)[CommandName]['run']>[0]>>>;

/** How a command ended. One that failed may have a result too. */
export type Outcome = {
  [C in CommandName]: { command: C; result: ResultOf<C> | null; problem: Problem | null };
}[CommandName];

/** The report on the tenants, if the command ran in tenants. */
export function tenantsOf({ result }: Outcome): TenantsReport<unknown> | undefined {
  return result && 'tenants' in result ? result.tenants : undefined;
}

/** How the command ended for one group of tenants. */
export function outcomeOf({ command }: Outcome, { result, problem }: TenantGroup<unknown>): Outcome {
  return { command, result, problem } as Outcome;
}

/** Runs a command for a front end, and never throws. */
export async function runCommand(command: CommandName, options: AnyOptions): Promise<Outcome> {
  const { run }: CommandSpec = COMMANDS[command];
  try {
    return { command, result: await run(options as never), problem: null } as Outcome;
  } catch (error) {
    return { command, result: error instanceof CommandFailure ? error.result : null, problem: problemOf(error) };
  }
}
