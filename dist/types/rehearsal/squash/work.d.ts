import type { Transformation } from '../../core/chain.js';
import type { Migration } from '../../core/migration.js';
import type { SquashMethod } from '../../core/squash.js';
import type { Squashing } from '../../dialects/dialect.js';
import type { Context } from '../../engine/context.js';
import type { Settings } from '../../project/settings.js';
import type { Builder } from './build.js';
import type { VolatileColumn } from './comparison.js';
export interface Environment {
    name: string | null;
    settings: Settings;
    transform: Transformation;
}
export interface SquashWork {
    context: Context;
    squashing: Squashing | undefined;
    builder: Builder;
    method: SquashMethod;
    /** The migrations to replace, untransformed. */
    old: readonly Migration[];
    /** The chosen one first. */
    environments: readonly [Environment, ...Environment[]];
    /** The squash with this text, as the layout would read it. */
    asMigration(text: string): Promise<Migration>;
}
export interface ProvedScript {
    method: 'derived' | 'joined';
    text: string;
    engine: string;
    /** A derived script has fixed values for these. A joined one computes them anew, so they were not compared. */
    volatile: VolatileColumn[];
    rows: number;
    limits: string[];
}
/** Why one way of squashing does not work. The message is a sentence. */
export declare class NotSquashed extends Error {
}
