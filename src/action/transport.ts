import type { Agent, IncomingMessage } from 'node:http';

const MAX_REDIRECTS = 3;

/** As much of a `Response` as Octokit reads. */
function toResponse(url: string, message: IncomingMessage, body: Buffer): Response {
  const entries = Object.entries(message.headers).map(([name, value]) => [name, String(value)] as const);
  const response = {
    url,
    status: message.statusCode,
    statusText: message.statusMessage,
    headers: new Map(entries),
    text: async () => body.toString(),
    json: async (): Promise<unknown> => JSON.parse(body.toString()),
    arrayBuffer: async () => body,
  };
  return response as unknown as Response;
}

/**
 * `fetch` for Octokit on `node:http`. Loading Node's own `fetch` takes longer than all that the gate computes, and it
 * cannot say when a request has left, which is the moment to start loading the rules.
 */
export class Transport {
  private readonly leaving: Promise<unknown>[] = [];

  constructor(private readonly proxy?: Agent) {}

  /** Resolves once every request made so far is on the wire. */
  async sent(): Promise<void> {
    await new Promise(setImmediate);
    await Promise.all(this.leaving);
  }

  readonly fetch = (url: string | URL | Request, init: RequestInit = {}): Promise<Response> =>
    this.send(String(url), init, MAX_REDIRECTS);

  private async send(url: string, init: RequestInit, redirectsLeft: number): Promise<Response> {
    const { request } = process.getBuiltinModule(url.startsWith('https:') ? 'node:https' : 'node:http');
    const headers = init.headers as Record<string, string>;
    const outgoing = request(url, {
      method: init.method,
      headers,
      signal: init.signal ?? undefined,
      agent: this.proxy,
    });
    this.leaving.push(new Promise((resolve) => outgoing.once('finish', resolve).once('close', resolve)));
    const message = await new Promise<IncomingMessage>((resolve, reject) => {
      outgoing
        .once('response', resolve)
        .on('error', reject)
        .end(init.body ?? undefined);
    });
    const body = Buffer.concat(await message.toArray());
    const next =
      message.headers.location && [301, 302, 307, 308].includes(message.statusCode ?? 0)
        ? new URL(message.headers.location, url)
        : undefined;
    // A renamed repository redirects within the API. The token never follows to another host.
    if (next?.origin === new URL(url).origin && redirectsLeft > 0) return this.send(next.href, init, redirectsLeft - 1);
    return toResponse(url, message, body);
  }
}
