import { shellWord } from './wording.js';
import type { Problem } from './errors.js';
import { anyOf } from './secrets.js';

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
export type WithTenants<Result> = Result & { tenants?: TenantsReport<Result> };

export function countTenants(groups: readonly Pick<TenantGroup<unknown>, 'schemas'>[]): number {
  return groups.reduce((sum, { schemas }) => sum + schemas.length, 0);
}

/** Removes the tenant's name where it qualifies an object or is part of a role, so that two tenants can be compared. */
export function withoutTenant(text: string, schema: string, where: 'qualifier' | 'anywhere' = 'qualifier'): string {
  const name = anyOf([schema]).source;
  const pattern =
    where === 'qualifier'
      ? String.raw`(?<![\w$."])(?:${name}|"${name}")(?=\.)`
      : String.raw`"?(?<![a-z\d])${name}(?![a-z\d])"?`;
  return text.replace(new RegExp(pattern, 'g'), '\0');
}

export function schemaFlag(schema: string): string {
  return `--schema ${shellWord(schema)}`;
}

/** The commands that must not be pasted as they are, since they would then run in every tenant. */
const FOR_ONE_TENANT = /`smt (rollback|history|baseline|repair(?! --accept-edit| --replace-down))\b(?! --schema)/g;

export function adviceForTenant(advice: string, schema: string): string {
  return advice.replace(FOR_ONE_TENANT, (start) => `${start} ${schemaFlag(schema)}`);
}
