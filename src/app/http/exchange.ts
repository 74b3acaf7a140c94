import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Limit } from '../../model/limits.js';
import type { Services } from '../services.js';

export interface HttpAnswer {
  status: number;
  headers: OutgoingHttpHeaders;
  body: string;
}

/** `repository` is the `owner/repo` in the path, in lower case, where the route has one. */
export type Route = (services: Services, request: IncomingMessage, repository: string) => Promise<HttpAnswer>;

/** Thrown by a route to end with this status and message. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(message);
  }
}

export function json(status: number, value: object, headers: OutgoingHttpHeaders = {}): HttpAnswer {
  return { status, headers: { 'content-type': 'application/json', ...headers }, body: `${JSON.stringify(value)}\n` };
}

export function header(request: IncomingMessage, name: string): string | undefined {
  return request.headers[name]?.toString();
}

/** A body past the limit is refused at once. The rest of it is drained, so that the client still gets the answer. */
export function readBody(request: IncomingMessage, limit: Limit): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = new Refusal(413, `The request is over the limit of ${limit.label}.`);
    if (Number(header(request, 'content-length')) > limit.bytes) return reject(tooLarge);
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit.bytes) chunks.push(chunk);
      else reject(tooLarge);
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Refusal(400, 'The request was cut short.')));
  });
}

/** What `work` gives, or `undefined` once `ms` have passed. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, undefined);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
