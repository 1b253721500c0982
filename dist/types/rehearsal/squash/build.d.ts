import { type Transformation } from '../../core/chain.js';
import { type Migration } from '../../core/migration.js';
import type { Program } from '../../core/program.js';
import type { Schema } from '../../core/schema/model.js';
import type { Session, Squashing } from '../../dialects/dialect.js';
import type { Contents } from '../../dialects/squashing.js';
import type { Context } from '../../engine/context.js';
import { Scratch } from '../scratch.js';
/** What an empty database has after some migrations. */
export interface BuildResult extends Contents {
    schema: Schema;
    engine: string;
    /** What the scratch database could not run as written, a sentence each. */
    limits: string[];
    /** Whether it lacked an extension. */
    isPartial: boolean;
}
export interface BuildHooks {
    before(session: Session, programs: readonly Program[]): Promise<void>;
    after(programs: readonly Program[]): Promise<void>;
}
/** Runs migrations as a deployment would, each time on a new scratch database. */
export declare class Builder {
    #private;
    private readonly context;
    private readonly squashing;
    /** Why the server of `scratch-url` was not used. */
    fallback: Scratch['fallback'];
    constructor(context: Context, squashing: Squashing | undefined);
    build(sources: readonly Migration[], transform: Transformation, hooks?: BuildHooks): Promise<BuildResult>;
}
