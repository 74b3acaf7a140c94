import { EventEmitter, once } from 'node:events';
import { type Agent, type IncomingMessage, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { gunzipSync } from 'node:zlib';
import { getProxyUrl, HttpClient } from '@actions/http-client';

// The part of `fetch` that Octokit uses, on node:http. Loading a whole `fetch` takes a sixth of the Action's time.

interface Sending {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

interface Answer extends Pick<Response, 'status' | 'url' | 'text'> {
  headers: Map<string, string>;
  arrayBuffer(): Promise<ArrayBufferLike>;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;

const progress = new EventEmitter();

/** Settles when the next request has left. Until then, the client needs the event loop to connect. */
export const requestSent = (): Promise<unknown> => once(progress, 'sent');

/** The toolkit knows the runner's rules for proxies. */
function proxyAgent({ href }: URL, signal: AbortSignal | undefined): Agent | undefined {
  if (!getProxyUrl(href)) return undefined;
  const agent: Agent & { proxyOptions?: object } = new HttpClient().getAgent(href);
  // Otherwise a tunnel that the proxy never opens outlives the timeout, and keeps the step from ending.
  agent.proxyOptions = { ...agent.proxyOptions, signal };
  return agent;
}

function exchange(url: URL, { method, headers, body, signal }: Sending): Promise<[IncomingMessage, Buffer]> {
  const agent = proxyAgent(url, signal);
  const length = method === 'GET' ? {} : { 'content-length': Buffer.byteLength(body ?? '') };
  const options = { method, agent, signal, headers: { ...headers, ...length, 'accept-encoding': 'gzip' } };
  return new Promise((resolve, reject) => {
    // A request that still waits for a proxy's tunnel would not report the timeout.
    signal?.addEventListener('abort', () => reject(signal.reason));
    (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options)
      .on('finish', () => setImmediate(() => progress.emit('sent')))
      .on('response', (response) =>
        response.toArray().then((parts) => resolve([response, Buffer.concat(parts)]), reject),
      )
      .on('error', reject)
      .end(body);
  });
}

/** As in `fetch`, the token stays on its origin, and a write becomes a read unless the status says otherwise. */
function redirected(sending: Sending, status: number, isSameOrigin: boolean): Sending {
  const { authorization: _token, ...anonymous } = sending.headers;
  const becomesRead = status === 303 || (status < 303 && sending.method === 'POST');
  return {
    ...sending,
    ...(becomesRead && { method: 'GET', body: undefined }),
    headers: isSameOrigin ? sending.headers : anonymous,
  };
}

export async function httpFetch(address: string, sending: Sending, redirects = 0): Promise<Answer> {
  const url = new URL(address);
  const [{ statusCode: status = 0, headers }, received] = await exchange(url, sending);
  if (REDIRECTS.includes(status) && headers.location) {
    if (redirects === MAX_REDIRECTS) throw new Error('Too many redirects.');
    const next = new URL(headers.location, url);
    return httpFetch(next.href, redirected(sending, status, next.origin === url.origin), redirects + 1);
  }
  const bytes = headers['content-encoding'] === 'gzip' && received.length > 0 ? gunzipSync(received) : received;
  return {
    status,
    url: url.href,
    headers: new Map(Object.entries(headers).map(([name, value]) => [name, String(value)])),
    text: async () => bytes.toString(),
    arrayBuffer: async () => new Uint8Array(bytes).buffer,
  };
}
