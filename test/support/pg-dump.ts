import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { freePort, serverFolder, UNPRIVILEGED } from './cluster.js';
import { binaries } from './servers.js';

/** A server that asks for no password, and a way to run its programs, such as pg_dump. */
export async function startServer() {
  const [cwd, port] = [serverFolder('smt-pg-dump-'), await freePort()];
  const run = (program, ...args) =>
    promisify(execFile)(join(binaries(), program), args, { cwd, env: {}, ...UNPRIVILEGED });
  await run('initdb', '-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N');
  const flags = `-p ${port} -k ${cwd} -h 127.0.0.1 -F`;
  await run('pg_ctl', '-D', 'data', '-l', 'log', '-o', flags, '-w', 'start');
  onTestFinished(async () => {
    await run('pg_ctl', '-D', 'data', '-m', 'immediate', 'stop');
    rmSync(cwd, { recursive: true });
  });
  return { run, url: `postgres://postgres@127.0.0.1:${port}/postgres` };
}
