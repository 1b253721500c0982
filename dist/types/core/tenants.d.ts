import type { Problem } from './errors.js';
/** The tenants for which a command ended in the same way. The result and the problem are those of the first. */
export interface TenantGroup<Result> {
    schemas: string[];
    status: 'passed' | 'failed' | 'not-started';
    result: Result | null;
    problem: Problem | null;
}
export interface TenantsReport<Result> {
    pattern: string;
    shard: string | null;
    /** How many schemas match the pattern, in all shards. */
    matched: number;
    /** The tenant that was changed first, and alone. */
    canary: string | null;
    /** Each tenant of this shard is in one of them. */
    groups: TenantGroup<Result>[];
}
/** With `tenants`, the other fields are those of one tenant: the first that failed, else one with the most to do. */
export type WithTenants<Result> = Result & {
    tenants?: TenantsReport<Result>;
};
export declare function countTenants(groups: readonly Pick<TenantGroup<unknown>, 'schemas'>[]): number;
/** Removes the tenant's name where it qualifies an object or is part of a role, so that two tenants can be compared. */
export declare function withoutTenant(text: string, schema: string, where?: 'qualifier' | 'anywhere'): string;
export declare function schemaFlag(schema: string): string;
export declare function adviceForTenant(advice: string, schema: string): string;
