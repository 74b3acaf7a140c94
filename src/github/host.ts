import { InputError } from '../model/errors.js';

export function apiUrl(env: NodeJS.ProcessEnv = process.env): string {
  return (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, '');
}

/** The address of the web pages that belong to the API in use. */
export function serverUrl(env: NodeJS.ProcessEnv = process.env): string {
  if (env.GITHUB_SERVER_URL) return env.GITHUB_SERVER_URL.replace(/\/+$/, '');
  return apiUrl(env)
    .replace(/\/api\/v3$/, '')
    .replace('://api.', '://');
}

const LOOPBACK = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

/** `ssh.github.com` and `www.github.com` are `github.com`. */
const bare = (host: string): string => host.toLowerCase().replace(/^(?:ssh|www)\./, '');

/** Whether the API in use serves the repositories of this host. An SSH address gives no port to compare. */
export function isServedHere(host: string): boolean {
  const [api, server] = [new URL(apiUrl()), new URL(serverUrl())];
  // An API on this machine is a tunnel or a stand-in, and its address does not say for which host.
  const assumed = LOOPBACK.test(api.hostname) && LOOPBACK.test(server.hostname) ? ['github.com'] : [];
  return [api.host, api.hostname, server.host, server.hostname, ...assumed].map(bare).includes(bare(host));
}

/** The same name on another host is another repository, and a token is for one host. */
export function assertServedHere(host: string | undefined, name: string): void {
  if (host === undefined || isServedHere(host)) return;
  throw new InputError(
    `${name} is on ${host}, but the API in use is ${apiUrl()}. Set GITHUB_API_URL to that host's API, or give the repository as owner/repo.`,
  );
}
