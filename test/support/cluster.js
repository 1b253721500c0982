import { execFile } from 'node:child_process';
import { appendFileSync, chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { binaries } from './servers.js';

export const PASSWORD = 'Tr0ub4dor-and-3';

/** PostgreSQL refuses to run as root. */
export const UNPRIVILEGED = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

export function serverFolder(prefix) {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  chmodSync(folder, 0o755);
  if (UNPRIVILEGED) chownSync(folder, UNPRIVILEGED.uid, UNPRIVILEGED.gid);
  return folder;
}

/** A real server on loopback. It runs through pg_ctl, which can also crash it. */
export class Cluster {
  folder = serverFolder('smt-postgres-');
  data = join(this.folder, 'data');
  bin = '';
  port = 0;

  get url() {
    return `postgres://postgres:${PASSWORD}@127.0.0.1:${this.port}/postgres`;
  }

  #run(program, ...args) {
    return promisify(execFile)(join(this.bin, program), args, { cwd: this.folder, ...UNPRIVILEGED });
  }

  static async create(settings = 'fsync = off', version = undefined) {
    const bin = binaries(version);
    const cluster = Object.assign(new Cluster(), { bin });
    const { folder, data } = cluster;
    writeFileSync(join(folder, 'password'), PASSWORD);
    const flags = ['-U', 'postgres', '-A', 'scram-sha-256', '--pwfile=password', '-E', 'UTF8', '--no-locale', '-N'];
    await cluster.#run('initdb', '-D', data, ...flags);
    cluster.port = await freePort();
    const listen = `listen_addresses = '127.0.0.1'\nport = ${cluster.port}\nunix_socket_directories = '${folder}'`;
    appendFileSync(join(data, 'postgresql.conf'), `${listen}\n${settings}\n`);
    await cluster.control('start');
    return cluster;
  }

  control(...args) {
    return this.#run('pg_ctl', '-D', this.data, '-l', join(this.folder, 'log'), '-w', ...args);
  }

  async destroy() {
    await this.control('stop', '-m', 'immediate');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
