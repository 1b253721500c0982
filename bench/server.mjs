import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { Cluster } from '../test/support/cluster.js';
import { installServers } from '../test/support/servers.js';

export async function query(url, sql) {
  const client = new pg.Client(String(url));
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** One PostgreSQL on loopback with default durability, and a way to it with a round trip of 20 ms. */
export async function startServer() {
  installServers();
  const cluster = await Cluster.create('max_locks_per_transaction = 256');
  const relay = (from, to) => {
    from.on('data', (chunk) => setTimeout(() => to.write(chunk), 10));
    from.on('close', () => setTimeout(() => to.end(), 10)).on('error', () => {});
  };
  const proxy = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: cluster.port, noDelay: true });
    relay(client, upstream);
    relay(upstream, client);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');

  return {
    url: new URL(cluster.url),
    version: (await query(cluster.url, 'SHOW server_version'))[0].server_version,
    distant: (url) => Object.assign(new URL(url), { port: proxy.address().port }),
    /** The checkpoint keeps one run's writes out of the next one's time. */
    async freshDatabase(name) {
      for (const sql of [`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`, `CREATE DATABASE ${name}`, 'CHECKPOINT'])
        await query(cluster.url, sql);
      return Object.assign(new URL(cluster.url), { pathname: name });
    },
    async expectTables(url, count) {
      const [{ n }] = await query(url, `SELECT count(*)::int AS n FROM pg_indexes WHERE indexname ~ '^t\\d+_name$'`);
      if (n !== count) throw new Error(`${url.pathname} has ${n} of ${count} migrations.`);
    },
    async stop() {
      proxy.close();
      await cluster.destroy();
    },
  };
}
