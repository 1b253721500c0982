import { type MigrationStatus } from '../core/migration-status.js';
import { type CommonOptions } from '../engine/context.js';
export interface StatusAllResult {
    /** In the order of promotion. `problem` says why one could not be read. */
    environments: {
        name: string;
        current: string | null;
        problem: string | null;
    }[];
    /** The repository's migrations, then those that only a database has. An environment that was not read is left out. */
    migrations: {
        name: string;
        environments: Record<string, MigrationStatus>;
    }[];
}
/** The status of each migration in each environment. It compares source hashes. */
export declare function statusAll(options?: CommonOptions): Promise<StatusAllResult>;
