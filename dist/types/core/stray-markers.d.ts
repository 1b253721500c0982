import type { Direction, Script } from './migration.js';
import type { Compiler, Statement } from './program.js';
export type ScriptPurpose = Direction | 'repeatable' | 'one-off';
type Span = Pick<Statement, 'offset' | 'text' | 'data'>;
export declare function statementSpans(script: Script, compile: Compiler): Span[] | undefined;
/** Keeps the matches that are not part of a string, a quoted function body or the rows of a COPY. */
export declare function unquotedMatches(script: Script, pattern: RegExp, compile: Compiler): RegExpExecArray[];
/**
 * Refuses a script that has SQL below a marker of the other direction. A marker with only comments below it
 * does no harm, and refusing it would block a history that was applied correctly.
 */
export declare function refuseStrayMarkers(script: Script, kind: ScriptPurpose, compile: Compiler): void;
export {};
