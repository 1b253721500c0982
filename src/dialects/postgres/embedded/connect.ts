import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { messageOf, usageError } from '../../../core/errors.js';
import type { Target, Variables } from '../../../core/target.js';
import type { SessionOptions } from '../../dialect.js';
import { shippedFile } from '../../shipped-files.js';
import { isolatedClient } from '../../wire/pg-internals.js';
import { cacheFolder, machineVariables } from '../../cache-folder.js';
import type { PostgresConnection } from '../connection.js';
import { lockFolder } from './folder-lock.js';
import { WorkerSocket } from './socket.js';
import { connectError } from '../../errors.js';

/** The folder to open, or none for a database in memory. */
function folderOf({ url, cwd }: Target, access: SessionOptions['access']): string | undefined {
  const path = url.replace(/^pglite:(\/\/)?/i, '');
  if (path === '' || /^:?memory:?$/.test(path)) return undefined;
  const folder = resolve(cwd, path);
  if (existsSync(join(folder, 'PG_VERSION'))) return folder;
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    const next = 'Give the path of a new or empty folder.';
    throw usageError('bad-url', `${path} contains other files and is not an embedded database.`, next);
  }
  // Reading a database that does not exist yet must not create it.
  if (access === 'read') return undefined;
  mkdirSync(folder, { recursive: true });
  return folder;
}

export interface EmbeddedConnection extends PostgresConnection {
  /** An archive of the data folder, from which `startEmbedded` makes an equal database. */
  copy(): Promise<Blob>;
}

async function copyOf(worker: Worker): Promise<Blob> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ copyTo: port2 }, [port2]);
  return new Promise<Blob>((done, fail) => {
    port1.once('message', done).once('close', () => fail(new Error('The embedded database has stopped.')));
  }).finally(() => port1.close());
}

function cacheOf(variables: Variables | undefined): string | undefined {
  try {
    return cacheFolder(machineVariables(variables));
  } catch {
    // A user with no home folder has no cache.
    return undefined;
  }
}

export function connectToEmbedded(target: Target, options: SessionOptions): Promise<PostgresConnection> {
  return startEmbedded({ dataDir: folderOf(target, options.access), variables: target.variables });
}

export async function startEmbedded({
  dataDir,
  copy,
  variables,
}: {
  dataDir?: string;
  copy?: Blob;
  variables?: Variables;
}): Promise<EmbeddedConnection> {
  const release = dataDir === undefined ? undefined : await lockFolder(dataDir);
  // The SQL may be untrusted, so the thread gets no environment, and its output is discarded.
  const worker = new Worker(shippedFile('vendor/pglite-worker.js'), {
    workerData: { dataDir, copy, cache: cacheOf(variables) },
    env: {},
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  const stop = async (): Promise<void> => {
    await worker.terminate();
    release?.();
  };
  try {
    await once(worker, 'message');
    const stream = (): WorkerSocket => new WorkerSocket(worker);
    const client = isolatedClient({ stream, user: 'postgres', host: 'pglite' });
    await client.connect();
    return {
      client,
      product: 'PGlite',
      cancel: stop,
      copy: () => copyOf(worker),
      close: () => client.end().finally(stop),
    };
  } catch (error) {
    await stop();
    const next = 'Check that its folder is writable and was created by this version of PGlite.';
    throw connectError(`The embedded database did not start: ${messageOf(error)}`, [next]);
  }
}
