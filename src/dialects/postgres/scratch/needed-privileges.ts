import { nodesOf, parseTrees } from './parser.js';
import { accessesIn } from './table-access.js';

async function onTable(name: string, sql: string, version: number): Promise<string[]> {
  if (/^TRUNCATE\b/i.test(sql)) return ['TRUNCATE'];
  if (/^LOCK\b/i.test(sql)) return [/\bACCESS\s+SHARE\b/i.test(sql) ? 'SELECT' : 'UPDATE'];
  if (/^CREATE\s+(OR\s+REPLACE\s+)?(CONSTRAINT\s+)?TRIGGER\b/i.test(sql)) return ['TRIGGER'];
  if (/^(REINDEX|CLUSTER|REPACK|REFRESH|VACUUM|ANALY[SZ]E)\b/i.test(sql)) return version >= 17 ? ['MAINTAIN'] : [];
  const trees = await parseTrees(sql);
  const referenced = nodesOf(nodesOf(trees, ['pktable']), ['relname']).some(([, table]) => table === name);
  if (referenced) return ['REFERENCES'];
  const commands = accessesIn(trees).flatMap((access) => (access.name === name ? [access.command] : []));
  const locksRows = /\bFOR\s+(NO\s+KEY\s+|KEY\s+)?(UPDATE|SHARE)\b/i.test(sql);
  // A table that the statement does not name is reached through a view or a function, and most likely read.
  return [...new Set([...(commands.length > 0 ? commands : ['SELECT']), ...(locksRows ? ['UPDATE'] : [])])];
}

/**
 * The privileges that a statement needs on an object, since "permission denied" does not say which.
 * None means that it takes the object's owner.
 */
export async function neededPrivileges(
  kind: string | undefined,
  name: string,
  sql: string,
  version: number,
): Promise<string[]> {
  if (kind === undefined || (/^(GRANT|REVOKE)\b/i.test(sql) && (kind !== 'schema' || /\bON\s+SCHEMA\b/i.test(sql))))
    return [];
  switch (kind) {
    case 'table':
      return onTable(name, sql, version);
    case 'sequence':
      if (/\bsetval\b/i.test(sql)) return ['UPDATE'];
      return accessesIn(await parseTrees(sql)).some((access) => access.name === name) ? ['SELECT'] : ['USAGE'];
    case 'schema':
      return ['USAGE', 'CREATE'];
    case 'function':
      return ['EXECUTE'];
    case 'database':
    case 'tablespace':
      return ['CREATE'];
    default:
      return ['USAGE'];
  }
}

/** Whether a statement puts an object into the schema, and does not only use one of its objects. */
export function createsIn(schema: string, sql: string): boolean {
  const [head = ''] = sql
    .replaceAll('"', '')
    .toLowerCase()
    .split(/\(|\sas\s/);
  const name = schema.toLowerCase();
  if (head.includes(`schema ${name}`)) return !/^(grant|revoke)\b/.test(head);
  return /^create\b/.test(head) && (head.includes(`${name}.`) || !sql.toLowerCase().includes(`${name}.`));
}
