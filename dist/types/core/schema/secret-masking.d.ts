import type { Truncation } from '../secrets.js';
import type { ExpectedObjects, SchemaRules } from './drift.js';
import { type Masker } from './masks.js';
import { type Schema, type SchemaObject } from './model.js';
/**
 * Takes secrets out of the schemas of one run. The run may lack a value, or have a newer one than the catalog. So the
 * values are also read from the live schema, at the places where the stored one has masks.
 */
export declare class SchemaMasking {
    #private;
    private readonly given;
    private readonly rules;
    private readonly truncation;
    /** The values that were read from the catalog. */
    readonly found: Set<string>;
    constructor(given: readonly string[], rules: SchemaRules, truncation: Truncation);
    /** An earlier run may have stored a value that it did not know to be a secret. */
    stored(schema: Schema): Schema;
    corrections(corrections: ExpectedObjects): ExpectedObjects;
    /**
     * Masks the schema before the run. `missing` are stored objects that were dropped by hand, and may exist again.
     * `unchecked` are statements with a secret of unknown value, whose effect the stored schema may not have yet.
     */
    before(live: Schema, stored: Schema, missing: readonly SchemaObject[], unchecked: readonly string[]): Schema;
    /** Masks any text that was read from the catalog, once `before` has run. */
    get mask(): Masker;
    /** Masks the schema after the run. Every secret in it was there before, or was given to the run. */
    after(live: Schema): Schema;
}
