import { type Transformation } from './chain.js';
import type { RepeatableVersion, StoredScript } from './ledger.js';
import { type Script } from './migration.js';
import type { RepeatMove } from './move.js';
import type { Compiler, Program } from './program.js';
/** A script that runs after the migrations whenever its text changes. */
export interface Repeatable {
    name: string;
    script: Script;
    hash: string;
    sourceHash: string;
}
export type StoredVersion = RepeatableVersion & {
    script: StoredScript;
};
export declare function hashRepeatable(name: string, source: Script, transform: Transformation): Repeatable;
export declare function currentVersions<E extends RepeatableVersion>(versions: readonly E[]): E[];
/** The versions that were current when `position` migrations were applied. */
export declare function versionsAt<E extends RepeatableVersion>(versions: readonly E[], position: number): E[];
/** Equal for all databases whose current versions have the same sources; empty if there are none. */
export declare function digestOfRepeatables(all: readonly {
    name: string;
    sourceHash: string;
}[]): string;
export interface RepeatInput {
    versions: readonly RepeatableVersion[];
    /** The repository's scripts, if the plan applies all its migrations. Otherwise the stored versions are restored. */
    wanted: readonly Repeatable[] | undefined;
    /** The number of migrations that the plan keeps, and that it ends with. */
    kept: number;
    reached: number;
    reverts: boolean;
    /** The up-scripts that the plan runs. */
    ups?: readonly Script[];
}
/** The versions whose texts a plan needs. Where no script has changed, that is none. */
export declare function versionsNeeded(input: RepeatInput): RepeatableVersion[];
export interface Repeats {
    moves: RepeatMove[];
    /** Earlier texts to try before the downs: a newer view may depend on a column that a down drops. */
    earlierRepeatables: {
        name: string;
        program: Program;
    }[];
}
export declare function planRepeats(input: RepeatInput, texts: readonly StoredVersion[], compile: Compiler): Repeats;
/** Runs all of them, as on a database where none has run yet. */
export declare function firstRun(wanted: readonly Repeatable[] | undefined, position: number, compile: Compiler): RepeatMove[];
/** What a target ran after each of its migrations, for a replay. */
export declare function replayOf(versions: readonly StoredVersion[], position: number, compile: Compiler): RepeatMove[];
