import { devNull, homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Variables } from '../core/target.js';

/** A library's caller may give only the variables of its database, so the process's own fill the gaps. */
export function machineVariables(variables: Variables = {}): Variables {
  return { ...process.env, ...variables };
}

/** A container's user may have none, which is the same as one that cannot be written. */
function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return devNull;
  }
}

/** Where smt keeps what is slow to fetch or to make. It may not exist yet. */
export function cacheFolder({ SMT_CACHE_DIR, RUNNER_TOOL_CACHE, XDG_CACHE_HOME, HOME }: Variables): string {
  if (SMT_CACHE_DIR) return resolve(SMT_CACHE_DIR);
  return resolve(RUNNER_TOOL_CACHE || XDG_CACHE_HOME || join(HOME || homeFolder(), '.cache'), 'smt');
}
