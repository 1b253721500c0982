/** What went wrong, in the terms that decide the exit code. */
export type ProblemKind = 'sql' | 'connection' | 'check' | 'usage' | 'refused';
export interface Location {
    file: string;
    line?: number;
    column?: number;
}
/** A failure or a refusal as plain data. */
export interface Problem {
    kind: ProblemKind;
    /** A stable name for programs to match on. */
    code: string;
    /** One line. */
    message: string;
    location?: Location;
    /** Preformatted text: an excerpt with its caret, the server's detail and hint, a list of errors. */
    detail?: string;
    /** A unified diff of the edit that caused the problem. */
    diff?: string;
    /** The state that the database is in now. */
    state?: string;
    /** What the user can do next. */
    next: string[];
    /** The lines that the advice asks to add to smt.yml. */
    config?: string;
    /** If it summarises several problems with files: each of them. */
    problems?: Problem[];
}
export declare function exitCodeOf(problem: Problem): number;
export declare class SmtError extends Error {
    readonly problem: Problem;
    readonly name: string;
    readonly exitCode: number;
    constructor(problem: Problem);
}
/** A command that failed or was refused, but still has a result: what it planned, did or found. */
export declare class CommandFailure<Result = unknown> extends SmtError {
    readonly result: Result;
    constructor(problem: Problem, result: Result);
}
type Extras = Pick<Problem, 'location' | 'detail' | 'diff' | 'state' | 'config'>;
export declare function usageError(code: string, message: string, next: string | string[], extras?: Extras): SmtError;
export declare function refusal(code: string, message: string, next: string | string[], extras?: Extras): Problem;
export declare function messageOf(thrown: unknown): string;
/** The `code` that Node and the drivers put on their errors. */
export declare function codeOf(thrown: unknown): string | undefined;
export declare function problemOf(thrown: unknown): Problem;
export declare function formatLocation({ file, line, column }: Location): string;
export declare function formatLine({ file, line }: Location): string;
export {};
