import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * A TCP proxy on loopback before a database URL. `intercept` sees each chunk from a client, with `forward`,
 * and `cut` for its connection; by default it forwards.
 */
export async function proxyFor(databaseUrl) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const proxy = { url: '', intercept: (_chunk, { forward }) => forward() };
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
    const cut = () => void (client.destroy(), upstream.end());
    const deafen = () => void upstream.unpipe(client).resume();
    upstream.pipe(client);
    client.on('data', (chunk) =>
      proxy.intercept(chunk, { forward: (bytes = chunk) => upstream.write(bytes), cut, deafen, connection: client }),
    );
    for (const socket of [client, upstream]) socket.on('error', cut);
    client.on('close', cut);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  url.port = server.address().port;
  return Object.assign(proxy, { url: url.href });
}
