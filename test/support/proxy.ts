import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** A proxy that leads every tunnel to the stand-in. Loopback is never proxied, so `env` gives the API a made-up name. */
export async function startProxy(github) {
  const tunnels = [];
  const server = createServer().on('connect', (request, socket) => {
    tunnels.push(request.url);
    const opened = () => socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(Number(new URL(github.url).port), '127.0.0.1', opened), socket, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const env = {
    GITHUB_API_URL: github.url.replace('127.0.0.1', 'github.invalid'),
    HTTP_PROXY: `http://127.0.0.1:${server.address().port}`,
  };
  return { tunnels, env };
}
