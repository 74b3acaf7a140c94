import { getProxyUrl, HttpClient } from '@actions/http-client';
import { fetch as undiciFetch } from 'undici';

/** A client keeps its connections to one proxy, so each proxy gets its own. */
const clients = new Map<string, HttpClient>();

/** A `fetch` through the proxy that the environment names for this address, if it names one. */
export function fetchThroughProxy(url: string): typeof fetch | undefined {
  const proxy = getProxyUrl(url);
  if (!proxy) return undefined;
  const client = clients.get(proxy) ?? new HttpClient('proofgate', [], { keepAlive: true });
  clients.set(proxy, client);
  // Node's own `fetch` may be another version of undici than the toolkit's dispatcher.
  const send = undiciFetch as unknown as typeof fetch;
  return (target, init) => send(target, { ...init, dispatcher: client.getAgentDispatcher(url) } as RequestInit);
}
