import { createHash, randomUUID } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../../core/errors.js';
import type { Target, Variables } from '../../../core/target.js';
import type { SessionOptions } from '../../dialect.js';
import { cacheFolder, machineVariables } from '../../cache-folder.js';
import { cached, NoServer } from './cache.js';
import { fetchBuild, pinnedBuild } from './fetch.js';
import { copyToCache, copyToServer, linkToServer, SERVER_USER, serverCanReach, setOwner } from './files.js';
import { hasContrib, installedServers } from './installed.js';
import { folderInMemory, removeAbandoned, temporaryFolder } from './temporary-folder.js';
import { WorkFolder, type ServerProcess } from './work-folder.js';

/** A server that only this run can reach. Its one database is template0. */
export interface PrivateServer {
  target: Target;
  stop(): Promise<void>;
}

type Listener = Pick<SessionOptions, 'signal' | 'onProgress'>;

export const ADMIN = 'smt_admin';

const START_LIMIT_MS = 60_000;
const INITDB = ['-U', ADMIN, '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync', '--wal-segsize=1'];
/** Each run copies the cluster, so it keeps only the database from which any locale can be made. */
const TRIM = [
  ['template1', 'DROP DATABASE postgres\nALTER DATABASE template0 ALLOW_CONNECTIONS true\n'],
  ['template0', 'ALTER DATABASE template1 IS_TEMPLATE false\nDROP DATABASE template1\n'],
] as const;
const SETTINGS = [
  'listen_addresses=',
  'port=5432',
  'fsync=off',
  'synchronous_commit=off',
  'full_page_writes=off',
  'wal_level=logical',
  'wal_init_zero=off',
  'max_wal_size=1GB',
  'autovacuum=off',
  'jit=off',
  'shared_buffers=32MB',
  'max_connections=20',
  // One transaction may make a whole schema, with a lock for each object.
  'max_locks_per_transaction=1024',
  // A container may have little or no /dev/shm.
  'dynamic_shared_memory_type=mmap',
  'logging_collector=off',
  'log_min_error_statement=panic',
];

/** Puts an empty cluster in `data`: the cache's, which is made first if this build has none. */
async function makeCluster(bin: string, entry: string, work: WorkFolder, signal?: AbortSignal): Promise<void> {
  const data = join(work.path, 'data');
  let made = false;
  const make = async (): Promise<void> => {
    const options = { ...SERVER_USER, env: { TZ: 'UTC' }, signal };
    await work.run(join(bin, 'initdb'), ['-D', data, ...INITDB], options);
    for (const [database, input] of TRIM) {
      const args = ['--single', '-F', '-D', data, '-c', 'exit_on_error=on', database];
      await work.run(join(bin, 'postgres'), args, { ...options, input });
    }
    made = true;
  };
  try {
    await cached(entry, async (folder) => make().then(() => copyToCache(data, folder)));
  } catch (error) {
    // The cache only saves time here, so the run goes on if it is read-only or full.
    if (error instanceof NoServer) await make();
    else if (!made) throw error;
  }
  if (!made) await copyToServer(entry, data);
}

function untilReady({ child, ended }: ServerProcess, signal?: AbortSignal): Promise<void> {
  const stop = new AbortController();
  const timer = setTimeout(() => child.kill('SIGQUIT'), START_LIMIT_MS);
  return new Promise<void>((ready, fail) => {
    let log = '';
    const onLog = (text: Buffer): void => {
      log += String(text);
      if (!log.includes('ready to accept connections')) return;
      child.stderr?.off('data', onLog);
      ready();
    };
    child.stderr?.on('data', onLog);
    signal?.addEventListener('abort', () => fail(signal.reason), { signal: stop.signal });
    void ended.then((failure = 'it stopped') => fail(new Error(/FATAL: +(.*)/.exec(failure)?.[1] ?? failure)));
  }).finally(() => {
    clearTimeout(timer);
    stop.abort();
  });
}

async function startFrom(installed: string, cache: string, signal?: AbortSignal): Promise<PrivateServer> {
  const needsLinks = installed.startsWith(join(cache, '/')) && !serverCanReach(realpathSync(installed));
  const parent = (!needsLinks && folderInMemory()) || temporaryFolder();
  await removeAbandoned(parent);
  const work = new WorkFolder(parent, 'QUIT');
  try {
    await setOwner(work.path, SERVER_USER);
    let bin = installed;
    const { size, mtimeMs } = statSync(join(bin, 'postgres'));
    const key = createHash('sha256')
      .update(JSON.stringify([bin, size, mtimeMs, INITDB, TRIM, process.getuid?.()]))
      .digest('hex');
    if (needsLinks) {
      await linkToServer(dirname(bin), join(work.path, 'server'));
      bin = join(work.path, 'server', 'bin');
    }
    await makeCluster(bin, join(cache, `cluster-${key.slice(0, 16)}`), work, signal);
    signal?.throwIfAborted();
    const args = ['-D', 'data', '-k', work.path, ...SETTINGS.flatMap((setting) => ['-c', setting])];
    // With no locale set, the server on macOS may refuse to start.
    await untilReady(work.start(join(bin, 'postgres'), args, { ...SERVER_USER, env: { LC_ALL: 'C' } }), signal);
    // The password is never asked for. Giving one keeps the user's password file from being read.
    const url = `postgres://${ADMIN}@/template0?host=${encodeURIComponent(work.path)}`;
    return {
      target: { url, cwd: work.path, password: randomUUID(), variables: {} },
      stop: () => work.remove(),
    };
  } catch (error) {
    await work.remove();
    throw error;
  }
}

/** Tries this machine's servers and the pinned build, and throws a `NoServer` for the first reason if none starts. */
export async function startPrivateServer(
  major: number,
  given: Variables | undefined,
  listener: Listener,
): Promise<PrivateServer> {
  if (process.platform === 'win32') throw new NoServer('smt cannot start one on Windows', 'Set `scratch-url`.');
  const variables = machineVariables(given);
  const installed = await installedServers(major, variables);
  listener.signal?.throwIfAborted();
  const sources = [
    ...installed.filter(hasContrib).map((bin) => () => bin),
    () => fetchBuild(pinnedBuild(major), variables, listener),
    ...installed.filter((bin) => !hasContrib(bin)).map((bin) => () => bin),
  ];
  const failures: unknown[] = [];
  for (const source of sources) {
    try {
      return await startFrom(await source(), cacheFolder(variables), listener.signal);
    } catch (error) {
      listener.signal?.throwIfAborted();
      failures.push(error);
    }
  }
  if (failures[0] instanceof NoServer) throw failures[0];
  const advice = `Delete ${cacheFolder(variables)} and try again, install PostgreSQL ${major} on this machine, or set \`scratch-url\`.`;
  throw new NoServer(`it did not start (${messageOf(failures[0])})`, advice);
}
