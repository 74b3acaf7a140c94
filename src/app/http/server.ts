import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Probot } from 'probot';
import { statusOf } from '../../github/errors.js';
import { InputError, messageOf } from '../../model/errors.js';
import { PAYLOAD_LIMIT } from '../../model/limits.js';
import { localUrl } from '../environment.js';
import type { Services } from '../services.js';
import { type HttpAnswer, header, json, Refusal, type Route, readBody } from './exchange.js';
import { acceptReports, showDashboard } from './key-routes.js';
import { checkHealth, listJobs, retryJobs, showMetrics } from './operator-routes.js';

type Delivery = Parameters<Probot['webhooks']['verifyAndReceive']>[0];

/** In place of Probot's middleware, which has no size limit and answers 202 after nine seconds, stored or not. */
const receiveWebhook: Route = async ({ probot }, request) => {
  const required = (name: string): string => {
    const value = header(request, name);
    if (!value) throw new Refusal(400, `The header ${name} is missing.`);
    return value;
  };
  const [id, name] = [required('x-github-delivery'), required('x-github-event')];
  const signature = required('x-hub-signature-256');
  const payload = (await readBody(request, PAYLOAD_LIMIT)).toString();
  if (!/^\s*\{/.test(payload)) throw new Refusal(400, 'The payload is not an object in JSON (application/json).');
  try {
    await probot.webhooks.verifyAndReceive({ id, name, signature, payload } as Delivery);
  } catch (error) {
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
    if (cause instanceof InputError) throw cause;
    if (cause instanceof SyntaxError) throw new Refusal(400, 'The payload is not JSON.');
    throw statusOf(cause) === 400 ? new Refusal(400, 'The signature does not match.') : error;
  }
  return json(200, { ok: true });
};

interface RouteEntry {
  name: string;
  method: 'GET' | 'POST';
  path: string | RegExp;
  route: Route;
}

/** Longer than a load balancer's usual minute, so that it is never the App that drops an idle connection. */
const KEEP_ALIVE_MS = 65_000;

const routeTable = (webhookPath: string): RouteEntry[] => [
  { name: 'webhooks', method: 'POST', path: webhookPath.replace(/(.)\/$/, '$1'), route: receiveWebhook },
  { name: 'reports', method: 'POST', path: /^\/api\/repos\/([\w-]+\/[\w.-]+)\/reports$/, route: acceptReports },
  { name: 'dashboard', method: 'GET', path: /^\/dashboard\/([\w-]+\/[\w.-]+)$/, route: showDashboard },
  { name: 'healthz', method: 'GET', path: '/healthz', route: checkHealth },
  { name: 'metrics', method: 'GET', path: '/metrics', route: showMetrics },
  { name: 'jobs', method: 'GET', path: '/api/jobs', route: listJobs },
  { name: 'jobs', method: 'POST', path: '/api/jobs/retry', route: retryJobs },
];

async function answer(
  services: Services,
  request: IncomingMessage,
  path: string,
  entry?: RouteEntry,
): Promise<HttpAnswer> {
  try {
    if (!entry) throw new Refusal(404, 'There is no such route.');
    if ((request.method === 'HEAD' ? 'GET' : request.method) !== entry.method) {
      throw new Refusal(405, `This route takes ${entry.method}.`, { allow: entry.method });
    }
    return await entry.route(services, request, path.match(entry.path)?.[1]?.toLowerCase() ?? '');
  } catch (err) {
    if (err instanceof Refusal) return json(err.status, { message: err.message }, err.headers);
    if (err instanceof InputError) return json(400, { message: err.message });
    services.log.error({ err, route: entry?.name }, 'A request failed');
    return json(503, { message: 'The App could not do this now. Try again.' }, { 'retry-after': '10' });
  }
}

/** Gives the address at which this machine reaches the server. */
export async function startListening(server: Server, { host, port }: { host: string; port: number }): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new InputError(`Cannot listen on ${host}:${port} (HOST, PORT): ${messageOf(error)}`);
  }
  return localUrl({ host, port: (server.address() as AddressInfo).port });
}

export function createAppServer(services: Services): Server {
  const { settings, metrics, log } = services;
  const routes = routeTable(settings.webhookPath);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    const path = (request.url?.split('?')[0] ?? '').replace(/(.)\/$/, '$1');
    const entry = routes.find((each) => (typeof each.path === 'string' ? each.path === path : each.path.test(path)));
    const { status, headers, body } = await answer(services, request, path, entry);
    const closing = server.listening ? {} : { connection: 'close' };
    response.writeHead(status, {
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...closing,
      ...headers,
    });
    response.end(body);
    const facts = { route: entry?.name ?? 'none', status };
    metrics.count('http_requests_total', facts);
    // Neither the address nor the other headers are logged, since a client may put a key in either.
    log[status < 400 ? 'debug' : 'info']({ ...facts, delivery: header(request, 'x-github-delivery') }, 'Request');
  });
  return server;
}
