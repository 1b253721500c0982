import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cluster } from './cluster.js';
import { offerServers } from './server-cache.js';
import { installServers, installSpare } from './servers.js';

export default async function setup({ provide }) {
  installServers();
  installSpare();
  offerServers();
  // The bundle is tested as a runner gets it: with no node_modules above it.
  const sandbox = mkdtempSync(join(tmpdir(), 'smt-test-'));
  for (const name of ['dist', 'action.yml']) cpSync(name, join(sandbox, 'smt', name), { recursive: true });
  const cluster = await Cluster.create();
  provide('sandbox', sandbox);
  provide('server', cluster.url);
  return async () => {
    await cluster.destroy();
    rmSync(sandbox, { recursive: true, force: true });
  };
}
