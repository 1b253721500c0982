import { type SmtError } from './errors.js';
/** Makes a value safe for its place in the SQL. `earlier` is the script up to that SQL. */
export type Escaper = (sql: string, offset: number, value: string, earlier?: string) => string;
/** A shorter secret can be part of a name or a word by chance. */
export declare const DISTINCTIVE_LENGTH = 8;
/** For a value that would not arrive as given. `reason` completes "A secret cannot be filled in". */
export declare function badSecret(reason: string, next: string): SmtError;
export interface Filled {
    text: string;
    /** Maps an offset in the filled text back to the text with placeholders. */
    originalOffset(offset: number): number;
}
/** Matches any of the texts, the longest first. */
export declare function anyOf(texts: Iterable<string>, flags?: string): RegExp;
export declare function fillSecrets(sql: string, values: ReadonlyMap<string, string>, escape: Escaper): Filled;
/** The spellings in which a secret can come back from a server or be part of a URL. */
export declare function spellingsOf(secret: string): string[];
/** The lengths to which a server cuts a name, and a value in a message. */
export interface Truncation {
    nameBytes: number;
    valueBytes: number;
}
/** Knows the passwords and secrets of a run, and takes them out of text. */
export declare class Redactor {
    #private;
    private readonly onSecret?;
    /** `onSecret` is called with each new spelling, before any text that could contain it is produced. */
    constructor(onSecret?: ((spelling: string) => void) | undefined);
    add(secret: string | undefined): void;
    /** From now on, a secret is also hidden where a server has truncated it in this way. */
    expect({ nameBytes, valueBytes }: Truncation): void;
    /**
     * A connection's password is never in SQL, so no message repeats it. If it is a plain word such as "postgres",
     * hiding that word in messages would make them hard to read, and would reveal the password.
     */
    addPassword(password: string | undefined): void;
    redact(text: string): string;
    /** Does not hide a short secret: in a name it matches only by chance, and hiding it would break the name. */
    redactName(name: string): string;
}
