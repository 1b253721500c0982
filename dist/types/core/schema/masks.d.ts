import { type Truncation } from '../secrets.js';
import { type Schema, type SchemaObject } from './model.js';
/** Replaces a secret in a stored schema. */
export declare const MASK = "\u00ABsecret\u00BB";
export type Masker = (text: string) => string;
/** The parts of `text` that the masks hide, or undefined if the two differ anywhere else. */
export declare function behindMasks(masked: string, text: string): string[] | undefined;
/** A short value that was read from the catalog may not be a secret, so it is masked only as a whole word. */
export declare function maskerFor(truncation: Truncation, given: Iterable<string>, read?: Iterable<string>): Masker;
/** A server may change a name's case. A short secret is not masked, since it would match many names by chance. */
export declare function nameMaskerFor(truncation: Truncation, values: Iterable<string>): Masker;
/** The name of an attribute can hold a role's name. */
export declare function maskObject(object: SchemaObject, maskName: Masker, maskValue: Masker): SchemaObject;
export declare function maskSchema(schema: Schema, maskName: Masker, maskValue?: Masker): Schema;
export declare function hasMask({ name, attributes }: SchemaObject): boolean;
/** Copies the masks of another schema where the rest of the text matches, so that secrets cause no difference. */
export declare function maskLike(schema: Schema, masked: Schema): Schema;
