import { type DriftCause } from './causes.js';
import { type SchemaChange } from './diff.js';
import { type Schema, type SchemaObject } from './model.js';
/** An attribute that was changed. Null is for one that the object did not or does not have. */
export interface AttributeDrift {
    name: string;
    expected: string | null;
    found: string | null;
}
export type DriftedObject = Omit<SchemaChange, 'before' | 'after'>;
/** One cause of drift. If it changed several objects, the first represents them. */
export interface Drift extends DriftedObject {
    message: string;
    /** Only for a changed object. An added one could contain any text that somebody typed, such as a password. */
    attributes?: AttributeDrift[];
    /** All the objects, if there are several. */
    objects?: DriftedObject[];
}
/** What comparing schemas needs to know of a dialect. */
export interface SchemaRules {
    /** The schema that the names of objects leave out. */
    readonly defaultSchema?: string;
    /** An attribute's value in a form that is equal across server versions; undefined if it has no such form. */
    portableValue?(value: string, attribute: string, object: SchemaObject): string | undefined;
    /** Whether the text that follows a string in a definition makes that string the name of an object. */
    isNameCast?(following: string): boolean;
    /** Completes a snapshot of the first format, for a dialect that now reads more than that format holds. */
    upgradeSnapshot?(stored: Schema, live: Schema): Schema;
    /** Gives the expected schema the live text of each definition that the server only prints differently. */
    matchReprints?(expected: Schema, live: Schema): Promise<Schema>;
    /** Groups the changes that one statement makes to many objects. Every change must be in a cause. */
    findCauses?(changes: readonly SchemaChange[]): DriftCause[];
}
/** The expected state of each object that was changed by hand, by key; null if it should not exist. */
export type ExpectedObjects = [key: string, expected: SchemaObject | null][];
export declare function corrected(schema: Schema, corrections: ExpectedObjects): Schema;
/** Across server versions, the attributes that may be printed differently are not compared. */
export declare function diffComparable(expected: Schema, live: Schema, rules: SchemaRules): SchemaChange[];
/** The expected schema, with the live text of each definition that is only printed differently, as after a restore. */
export declare function withLiveTexts(expected: Schema, live: Schema, rules: SchemaRules): Promise<Schema>;
export declare function toDrift(changes: readonly SchemaChange[], ignore: readonly string[], rules?: SchemaRules): Drift[];
/** The drift that remains after a run: all that was found before it, except what the run itself changed. */
export declare function remainingDrift(found: readonly SchemaChange[], expected: Schema, before: Schema, after: Schema): ExpectedObjects;
