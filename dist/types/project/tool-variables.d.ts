import type { Transformation } from '../core/chain.js';
import type { Problem } from '../core/errors.js';
import { type Migration } from '../core/migration.js';
/** The settings that give placeholders their values. */
type Values = Partial<Record<'placeholders' | 'replace' | 'secrets', Record<string, string>>>;
/**
 * The variables of a tool's own syntax, such as psql's `:name`. A layout turns each into the placeholder `${name}`, so
 * that a script is the same in every environment until it is transformed.
 */
export declare class ToolVariables {
    #private;
    /** The names that have a value in any environment. */
    readonly configured: string[];
    constructor(layers: readonly Values[]);
    /** Gives the text to put in the variable's place. */
    use(name: string, quote?: string): string;
    /**
     * By name, the first use of each that has no value. A value that would end its quotes is added to `misquoted`. A secret
     * gets its value, and its escapes, when it is sent.
     */
    unfilled(migrations: readonly Migration[], { secrets }: Values, transform: Transformation, misquoted: Problem[]): Map<string, Problem>;
}
export {};
