import { type Location, type Problem } from './errors.js';
import type { Direction } from './migration.js';
import type { RowCondition } from './rows.js';
/** A count, on the target, of the rows that would make one statement fail. */
export interface Probe {
    migration: string;
    /** `down` is a stored down that the plan runs. */
    direction: Direction;
    location: Location;
    condition: RowCondition;
    outcome: 'fails' | 'clear' | 'not-known';
    /** Null if it is not known, and where the server can only tell that there is at least one. */
    rows: number | null;
    /** "412 rows have a NULL in users.phone". Null if it is not known. */
    finding: string | null;
    /** "fails: 412 rows have a NULL in users.phone" */
    message: string;
    /** Why it is not known, and what to do about that. */
    reason: string | null;
    /** The query that smt built, if it could. */
    query: string | null;
    /** Set on a change of type that cuts or rounds no value. */
    keepsValues?: boolean;
    /** Set on the counts for an INSERT, an UPDATE or a DELETE. They are about the values that it would write. */
    ofDataChange?: boolean;
}
type StatementPlace = Pick<Probe, 'migration' | 'direction' | 'location'>;
export declare function isSameStatement(a: StatementPlace, b: StatementPlace): boolean;
/** "fails: 2 rows have a NULL in t.a, and 1 row has a NULL in t.b" */
export declare function describeFailingProbes(causes: readonly Probe[]): string;
/** `all` may have further causes for which the same statement fails. */
export declare function probeProblem(probe: Probe, all?: readonly Probe[]): Problem;
export {};
