import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkRoutes } from './check-routes.js';
import { issueRoutes } from './issue-routes.js';
import { pullRoutes } from './pull-routes.js';
import { found, Reply } from './reply.js';
import { repoRoutes } from './repo-routes.js';
import { reviewCommentRoutes } from './review-comment-routes.js';
import { APP, Repo } from './state.js';

/** The tokens that the stand-in knows. */
export const TOKENS = { action: 'action-token', readOnly: 'read-only-token', user: (login) => `user-${login}` };

function actorOf(authorization = '') {
  const token = authorization.split(' ')[1] ?? '';
  if (token === TOKENS.action) return { login: 'github-actions[bot]' };
  if (token === TOKENS.readOnly) return { login: 'github-actions[bot]', readOnly: true };
  if (token.startsWith('user-')) return { login: token.slice(5) };
  if (token.startsWith('installation-')) return { login: `${APP.slug}[bot]`, installation: Number(token.slice(13)) };
  return token.split('.').length === 3 ? { login: `${APP.slug}[bot]`, jwt: true } : undefined;
}

/** Gives an answer its ETag, or a 304 in its place where the caller has that one already. */
function conditional(reply, known) {
  if (reply.status !== 200 || Buffer.isBuffer(reply.body)) return reply;
  const etag = `W/"${createHash('sha1')
    .update(JSON.stringify([reply.body, reply.headers]))
    .digest('hex')}"`;
  return etag === known ? new Reply(304, undefined, { etag }) : new Reply(200, reply.body, { ...reply.headers, etag });
}

/**
 * A stateful stand-in for GitHub's REST API on loopback.
 *
 * A fault is `{ status, headers, afterWrite }` or `{ drop: true, afterWrite }`: with `afterWrite` the request takes
 * effect first, and `drop` cuts the connection in place of an answer.
 */
export class GitHub {
  repos = new Map();
  /** `{ method, path, actor, apiVersion, startedAt, endedAt, status }` for every request. */
  requests = [];
  latencyMs = 0;
  /** Asked about each request; may return a fault. */
  chaos = () => undefined;
  /** A former name to its repository. It redirects until another repository takes it. */
  #formerNames = new Map();
  #faults = [];
  #holds = [];
  #routes = [];
  #lastId = 1000;
  #server = createServer((request, response) => this.#serve(request, response));

  /** `prefix: '/api/v3'` makes it an Enterprise Server. */
  static async start({ prefix = '' } = {}) {
    const github = new GitHub();
    await new Promise((resolve) => github.#server.listen(0, '127.0.0.1', resolve));
    github.origin = `http://127.0.0.1:${github.#server.address().port}`;
    github.url = github.origin + prefix;
    github.addRoutes({ ...repoRoutes, ...issueRoutes, ...pullRoutes, ...checkRoutes, ...reviewCommentRoutes });
    return github;
  }

  async stop() {
    this.#server.closeAllConnections();
    await new Promise((resolve) => this.#server.close(resolve));
  }

  nextId() {
    return ++this.#lastId;
  }

  nextSha() {
    return createHash('sha1').update(String(this.nextId())).digest('hex');
  }

  /** The repository of that name, made on first use. */
  repo(fullName = 'acme/app') {
    const key = fullName.toLowerCase();
    if (!this.repos.has(key)) this.repos.set(key, new Repo(this, fullName));
    return this.repos.get(key);
  }

  rename(repo, fullName) {
    this.repos.delete(repo.fullName);
    this.#formerNames.set(repo.fullName, repo);
    this.repos.set(fullName, Object.assign(repo, { fullName }));
  }

  /** Keys are like `GET /repos/:owner/:repo/pulls`. Routes added later win. */
  addRoutes(routes) {
    const compiled = Object.entries(routes).map(([route, handle]) => {
      const pattern = route.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/, '(?<$1>.+)');
      return { pattern: new RegExp(`^${pattern}$`), handle };
    });
    this.#routes.unshift(...compiled);
  }

  /** Fails the next `times` requests whose `METHOD /path` matches. */
  fail(pattern, { times = 1, ...fault }) {
    this.#faults.push({ pattern, times, fault });
  }

  /** Keeps the next such request waiting, before it takes effect, until `meanwhile` has ended. */
  hold(method, pattern, meanwhile) {
    this.#holds.push({ method, pattern, meanwhile });
  }

  get writes() {
    return this.requests.filter(({ method, path }) => method !== 'GET' && !path.startsWith('/app/'));
  }

  #faultFor(record) {
    const planned = this.#faults.find(
      ({ pattern, times }) => times > 0 && pattern.test(`${record.method} ${record.path}`),
    );
    if (!planned) return this.chaos(record);
    planned.times--;
    return planned.fault;
  }

  async #route({ method, path, actor }, url, body, headers) {
    try {
      if (!actor) throw new Reply(401, 'Bad credentials');
      const line = `${method} ${path}`;
      const route = found(this.#routes.find(({ pattern }) => pattern.test(line)));
      if (actor.readOnly && method !== 'GET') throw new Reply(403, 'Resource not accessible by integration');
      const groups = Object.entries(route.pattern.exec(line).groups ?? {});
      const params = Object.fromEntries(groups.map(([key, value]) => [key, decodeURIComponent(value)]));
      const name = `${params.owner}/${params.repo}`.toLowerCase();
      const moved = !this.repos.has(name) && this.#formerNames.get(name);
      if (moved) throw new Reply(307, 'Moved', { location: url.href.replace(name, moved.fullName) });
      const repo = params.repo && found(this.repos.get(name));
      const result = await route.handle({ github: this, repo, params, url, body, actor, headers });
      return result instanceof Reply ? result : new Reply(200, result);
    } catch (error) {
      if (error instanceof Reply) return error;
      throw error;
    }
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.origin);
    const path = url.href.startsWith(this.url) ? url.pathname.slice(this.url.length - this.origin.length) : '/outside';
    const actor = actorOf(request.headers.authorization);
    const record = {
      method: request.method,
      path,
      actor,
      apiVersion: request.headers['x-github-api-version'],
      startedAt: performance.now(),
    };
    this.requests.push(record);
    const body = await json(request).catch(() => ({}));
    if (this.latencyMs) await sleep(this.latencyMs);
    const held = this.#holds.findIndex(({ method, pattern }) => method === request.method && pattern.test(path));
    if (held !== -1) await this.#holds.splice(held, 1)[0].meanwhile();
    const fault = this.#faultFor(record);
    let reply = !fault || fault.afterWrite ? await this.#route(record, url, body, request.headers) : undefined;
    record.endedAt = performance.now();
    if (fault?.drop) return request.socket.destroy();
    if (fault) reply = new Reply(fault.status, fault.message ?? 'Injected fault', fault.headers);
    if (request.method === 'GET') reply = conditional(reply, request.headers['if-none-match']);
    record.status = reply.status;
    response.writeHead(reply.status, { 'content-type': 'application/json; charset=utf-8', ...reply.headers });
    response.end(Buffer.isBuffer(reply.body) ? reply.body : JSON.stringify(reply.body));
  }
}
