// How the attributes of catalog/grants.ts are read back.
import { quoteIdentifier } from '../../wire/identifier.js';

const PRIVILEGE = /^(granted to|revoked from) (.*)$/s;

export function granteeOf(attribute: string): string | undefined {
  return PRIVILEGE.exec(attribute)?.[2];
}

/** A privilege that may be passed on, such as `SELECT*`, comes with the plain one. */
export function privilegesIn(list: string | undefined): string[] {
  return (list?.split(', ') ?? []).flatMap((word) => (word.endsWith('*') ? [word.slice(0, -1), word] : [word]));
}

/** An owner's name is stored as it is, and a grantee's is quoted where it has unusual characters. */
export function asGrantee(role: string): string {
  return /^\w+$/.test(role) ? role : quoteIdentifier(role);
}
