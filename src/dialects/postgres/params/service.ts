import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../../../core/target.js';
import { badParameter, labelOf, type ParamPair } from './keywords.js';
import { pathOf, readUserFile, usualFile } from './user-files.js';

// Not `ini`: unlike libpq, it cuts a value such as a password at # or ; and removes quotes and backslashes.
function serviceFiles(target: Target): string[] {
  const { PGSERVICEFILE: own, PGSYSCONFDIR: folder } = target.variables;
  const shared = folder ? [join(pathOf(target, folder), 'pg_service.conf')].filter((path) => existsSync(path)) : [];
  const personal = own ? pathOf(target, own) : usualFile(target, '.pg_service.conf', '.pg_service.conf');
  return personal === undefined ? shared : [personal, ...shared];
}

/** The parameters under `[name]` in the first service file that has it. */
export function readService(target: Target, name: string): ParamPair[] {
  for (const path of serviceFiles(target)) {
    const text = readUserFile(path, 'the services (PGSERVICEFILE)').toString();
    const lines = text.split('\n').map((line) => line.trim());
    const start = lines.indexOf(`[${name}]`);
    if (start < 0) continue;
    const pairs: ParamPair[] = [];
    for (const [offset, line] of lines.slice(start + 1).entries()) {
      if (line.startsWith('[')) break;
      if (line === '' || line.startsWith('#')) continue;
      const [, key, value = ''] = /^(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
      if (key === undefined || key === 'service') {
        const next = 'Write it as name=value. A service cannot name another, or an LDAP address.';
        throw badParameter(`Line ${start + offset + 2} of ${path} cannot be read.`, next);
      }
      pairs.push([key, value]);
    }
    return pairs;
  }
  throw badParameter(
    `The service ${name} is not defined.`,
    `Add [${name}] to ~/.pg_service.conf or to the file that PGSERVICEFILE names, or correct ${labelOf('service')}.`,
  );
}
