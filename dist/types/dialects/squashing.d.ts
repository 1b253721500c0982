import type { Program, Statement } from '../core/program.js';
import type { Row } from './operation.js';
/** What a dump of a database has beyond its schema. */
export interface Contents {
    tables: Map<string, {
        columns: string[];
        rows: Row[];
    }>;
    /** Such as the position of a sequence, by a name that a message can show. */
    facts: Map<string, string>;
}
/** What a script that is derived from the catalog does about a statement of the old migrations. */
export type Treatment = {
    kind: 'derived';
}
/** Its effect is outside the database, and its text can go at the top of the script. */
 | {
    kind: 'copied';
}
/** No derived script can stand for it. `reason` completes "The statement ...". */
 | {
    kind: 'obstacle';
    reason: string;
};
export interface Deriver {
    /** `programs` are all the old ups. */
    classifier(programs: readonly Program[]): (statement: Statement) => Treatment;
    /** Called once they have run. The script is not proved yet. */
    script(programs: readonly Program[], copied: readonly string[]): Promise<string>;
}
/** What `smt squash` needs of a dialect. Its sessions are on scratch databases. */
export interface SquashSupport<Session, LedgerPlace> {
    readContents(session: Session, ledger: LedgerPlace): Promise<Contents>;
    /** Called before the old migrations run. What the database has then is no part of a script. */
    startDerivation(session: Session, ledger: LedgerPlace): Promise<Deriver>;
    /** Whether the program can share a transaction and a session with the ones after it. */
    canShare(program: Program): boolean;
    /** The statements around a program that give it its own transaction and session within a longer script. */
    enclose(program: Program): {
        before: string[];
        after: string[];
    };
}
