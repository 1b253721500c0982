import { type Problem } from '../core/errors.js';
import type { TenantGroup, TenantsReport, WithTenants } from '../core/tenants.js';
import type { CommonOptions } from '../engine/context.js';
import type { CommandName } from '../project/options.js';
import { drift } from './drift.js';
import { history } from './history.js';
import { latestCommon } from './latest-common.js';
import { list } from './list.js';
import { plan } from './plan.js';
import { type StatusAllResult } from './status-all.js';
import { type StatusResult } from './status.js';
export declare const apply: typeof import("./apply.js").apply;
export declare const baseline: typeof import("./baseline.js").baseline;
export declare const init: typeof import("./init.js").init;
export declare const newMigration: typeof import("./new.js").newMigration;
export declare const preview: typeof import("./preview.js").preview;
export declare const promote: typeof import("./promote.js").promote;
export declare const repair: typeof import("./repair.js").repair;
export declare const rollback: typeof import("./rollback.js").rollback;
export declare const runScript: typeof import("./run-script.js").runScript;
export declare const squash: typeof import("./squash.js").squash;
export declare const verify: typeof import("./verify.js").verify;
export declare const writeDown: typeof import("./write-down.js").writeDown;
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
export declare const COMMANDS: {
    readonly init: {
        readonly run: typeof import("./init.js").init;
        readonly summary: 'write the config, a first migration and the workflows';
    };
    readonly new: {
        readonly run: typeof import("./new.js").newMigration;
        readonly summary: 'create an empty migration';
        readonly argument: 'name';
    };
    readonly list: {
        readonly run: typeof list;
        readonly summary: "show the repository's migrations and their hashes";
        readonly aliases: readonly ["show-migrations", "show-hashes"];
    };
    readonly status: {
        readonly run: (options: CommonOptions & {
            all?: boolean;
        }) => Promise<WithTenants<StatusResult> | StatusAllResult>;
        readonly summary: 'show the ledger beside the repository';
        readonly aliases: readonly ["show-db-state"];
    };
    readonly 'latest-common': {
        readonly run: typeof latestCommon;
        readonly summary: 'show the latest migration that database and repository share';
        readonly aliases: readonly ["find-latest-common", "show-latest-common"];
    };
    readonly plan: {
        readonly run: typeof plan;
        readonly summary: 'show what apply would do, with the SQL';
    };
    readonly preview: {
        readonly run: typeof import("./preview.js").preview;
        readonly summary: 'rehearse the plan on a scratch database';
    };
    readonly verify: {
        readonly run: typeof import("./verify.js").verify;
        readonly summary: 'check every down-script on a scratch database';
    };
    readonly squash: {
        readonly run: typeof import("./squash.js").squash;
        readonly summary: 'replace the old migrations by one that is proved to give the same database';
    };
    readonly 'write-down': {
        readonly run: typeof import("./write-down.js").writeDown;
        readonly summary: 'derive a down-script, prove it and write it';
        readonly argument: 'name';
        readonly mayOmitArgument: true;
    };
    readonly apply: {
        readonly run: typeof import("./apply.js").apply;
        readonly writes: true;
        readonly summary: "bring the database to the repository's state";
        readonly aliases: readonly ["apply-migrations"];
    };
    readonly promote: {
        readonly run: typeof import("./promote.js").promote;
        readonly writes: true;
        readonly summary: 'bring an environment to exactly what its predecessor runs';
    };
    readonly rollback: {
        readonly run: typeof import("./rollback.js").rollback;
        readonly writes: true;
        readonly summary: 'revert migrations with their stored down-scripts';
    };
    readonly drift: {
        readonly run: typeof drift;
        readonly summary: 'show what was changed in the schema by hand';
    };
    readonly baseline: {
        readonly run: typeof import("./baseline.js").baseline;
        readonly writes: true;
        readonly summary: 'record migrations as applied in a database that has them already';
    };
    readonly repair: {
        readonly run: typeof import("./repair.js").repair;
        readonly writes: true;
        readonly summary: 'correct the ledger, and run no script';
    };
    readonly 'run-script': {
        readonly run: typeof import("./run-script.js").runScript;
        readonly writes: true;
        readonly summary: 'run a one-off script, and record it in the history';
        readonly argument: 'file';
    };
    readonly history: {
        readonly run: typeof history;
        readonly summary: 'show everything that smt did to the database';
    };
};
export type { CommandName };
export type ResultOf<C extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[C]['run']>>;
type Intersection<U> = (U extends unknown ? (value: U) => void : never) extends (value: infer I) => void ? I : never;
/** The options of all commands together, as a front end gathers them. */
export type AnyOptions = Partial<Intersection<NonNullable<Parameters<(typeof COMMANDS)[CommandName]['run']>[0]>>>;
/** How a command ended. One that failed may have a result too. */
export type Outcome = {
    [C in CommandName]: {
        command: C;
        result: ResultOf<C> | null;
        problem: Problem | null;
    };
}[CommandName];
/** The report on the tenants, if the command ran in tenants. */
export declare function tenantsOf({ result }: Outcome): TenantsReport<unknown> | undefined;
/** How the command ended for one group of tenants. */
export declare function outcomeOf({ command }: Outcome, { result, problem }: TenantGroup<unknown>): Outcome;
/** Runs a command for a front end, and never throws. */
export declare function runCommand(command: CommandName, options: AnyOptions): Promise<Outcome>;
