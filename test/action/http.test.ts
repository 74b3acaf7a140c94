import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { httpFetch } from '../../src/action/http.js';

async function serve(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

async function echo(request, response) {
  const [, status, location] = /^\/(\d+)\?(.+)/.exec(request.url) ?? [];
  if (status) return response.writeHead(Number(status), { location }).end();
  const seen = [request.method, request.headers.authorization, await text(request)];
  response.writeHead(201, { 'content-encoding': 'gzip', etag: '"a"' }).end(gzipSync(JSON.stringify(seen)));
}

const write = (method) => ({ method, headers: { authorization: 'token t' }, body: 'größer' });
const seenBy = async (send, url, init) => {
  const response = await send(url, init);
  return [response.status, response.url, response.headers.get('etag'), await response.text()];
};

it.each(['POST', 'PATCH', 'DELETE'])('sends a %s, and follows each redirect of it, as fetch does', async (method) => {
  const [home, elsewhere] = [await serve(echo), await serve(echo)];
  const redirects = [301, 302, 303, 307, 308].flatMap((status) => [`/${status}?/new`, `/${status}?${elsewhere}/new`]);
  for (const path of ['/', ...redirects]) {
    const expected = await seenBy(fetch, home + path, write(method));
    expect([path, await seenBy(httpFetch, home + path, write(method))]).toEqual([path, expected]);
  }
});

it.each([
  ['never ends', (_, response) => response.write('['), /timeout/],
  ['is cut short', (request, response) => response.write('[', () => request.socket.destroy()), /aborted/],
  ['redirects for ever', (_, response) => response.writeHead(302, { location: '/' }).end(), /Too many redirects/],
])('fails on an answer that %s', async (name, handle, message) => {
  const signal = name === 'never ends' ? AbortSignal.timeout(50) : undefined;
  await expect(httpFetch(await serve(handle), { method: 'GET', headers: {}, signal })).rejects.toThrow(message);
});

it('hangs up on a proxy that never opens its tunnel, so that the step can end', async () => {
  const timeout = new AbortController();
  const proxy = createServer();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void [proxy.close(), vi.unstubAllEnvs()]);
  const env = { https_proxy: `http://127.0.0.1:${proxy.address().port}`, no_proxy: '', NO_PROXY: '' };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const answer = httpFetch('https://github.invalid/', { method: 'GET', headers: {}, signal: timeout.signal });
  const [, socket] = await once(proxy, 'connect');
  const hungUp = once(socket.resume(), 'end');
  timeout.abort(new Error('Too slow.'));
  await expect(answer).rejects.toThrow('Too slow.');
  await hungUp;
  socket.destroy();
});
