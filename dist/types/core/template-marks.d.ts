import type { Script } from './migration.js';
/** What a dialect adds to the search for template marks. */
export interface TemplateSyntax {
    /** The variables of its command-line client. */
    variables?: RegExp;
    /** Its own kinds of string. It becomes part of a larger pattern, so a back-reference must use a name. */
    strings?: RegExp;
    /** Matches a script with code in another language, where the marks may be that language's own. */
    otherLanguage?: RegExp;
}
/** The marks of a template language outside strings and comments, where they cannot be SQL. */
export declare function templateMarksIn(scripts: readonly Pick<Script, 'text'>[], syntax?: TemplateSyntax): string[];
/** Conditions and loops, which `replace` cannot fill in. */
export declare function logicIn(marks: readonly string[]): string[];
/** The entries of `replace`. There are none if the scripts need their template engine. */
export declare function markValues(marks: readonly string[]): Record<string, string>;
/**
 * Advice for a failed statement that was meant to be filled in first. A mark in a string counts if the error quotes
 * it. The marks of `scripts` need a value too. `sent` is the statement with its secrets filled in.
 */
export declare function templateAdvice(statement: string, error: string, sent: string, scripts: readonly Script[], syntax?: TemplateSyntax): {
    advice: string;
    config: string | undefined;
} | undefined;
