import { afterEach, expect, it, vi } from 'vitest';
import { proxiedFetch } from '../../src/github/fetch.js';
import { startProxy } from '../support/proxy.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

it.each([
  ['github.corp.example', '', true],
  ['github.corp.example', 'corp.example', false],
  ['github.corp.example', 'other.example, .corp.example', false],
  ['github.notcorp.example', 'corp.example', true],
  ['github.corp.example', '*', false],
  ['localhost', '', false],
])('sends a request to %s, with no_proxy=%j, through the proxy: %s', async (host, noProxy, isProxied) => {
  const { tunnels, env } = await startProxy(world.github);
  vi.stubEnv('http_proxy', env.HTTP_PROXY);
  vi.stubEnv('no_proxy', noProxy);
  vi.stubEnv('NO_PROXY', '');
  const direct = vi.fn(async () => new Response());
  vi.stubGlobal('fetch', direct);
  await proxiedFetch(`http://${host}/user`);
  expect([tunnels.length, direct.mock.calls.length]).toEqual(isProxied ? [1, 0] : [0, 1]);
});
