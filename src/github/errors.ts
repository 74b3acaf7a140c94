import { numberOr, objectOr, stringOr } from '../model/api-shapes.js';
import { messageOf } from '../model/errors.js';

/** The HTTP status of a failed request. Octokit gives a network failure the status 500. */
export function statusOf(error: unknown): number | undefined {
  return numberOr(objectOr(error).status);
}

/** The wait that GitHub asks for, or `undefined` if the error is no rate limit. */
export function rateLimitWaitMs(error: unknown, now = Date.now()): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const headers = objectOr(objectOr(objectOr(error).response).headers);
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) * 1000;
  if (String(headers['x-ratelimit-remaining']) === '0' && headers['x-ratelimit-reset']) {
    return Math.max(1000, Number(headers['x-ratelimit-reset']) * 1000 - now);
  }
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60_000 : undefined;
}

export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403 && rateLimitWaitMs(error) === undefined;
}

export function isGone(error: unknown): boolean {
  return statusOf(error) === 404 || statusOf(error) === 410;
}

/** After a 5xx or a lost connection, a write may or may not have been stored. */
export function isOutcomeUnknown(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500;
}

/** Octokit passes off a body that was cut short as text, which would read as an empty list. */
export function assertWhole({ data, status, url }: { data: unknown; status: number; url: string }): void {
  if (typeof data !== 'string' || status === 204) return;
  throw Object.assign(new Error(`GitHub's answer to ${url} was cut short.`), { status: 502 });
}

async function unless<T>(isExpected: (error: unknown) => boolean, request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isExpected(error)) return undefined;
    throw error;
  }
}

export function unlessGone<T>(request: Promise<T>): Promise<T | undefined> {
  return unless(isGone, request);
}

/** For what a token may lack the permission to do, without making the caller wrong. */
export function ifPermitted<T>(request: Promise<T>): Promise<T | undefined> {
  return unless(isForbidden, request);
}

export async function wasPermitted(write: Promise<unknown>): Promise<boolean> {
  return (await ifPermitted(write.then(() => true))) ?? false;
}

const HINTS: Record<number, string> = {
  401: 'The token is wrong or has expired.',
  403: 'The token lacks a permission for this.',
  404: 'It does not exist, or the token cannot see it.',
};

/** GitHub's own words for a refusal, without the link to its docs and the last full stop. */
export function reasonOf(error: unknown): string {
  return (messageOf(error).split(' - https://')[0] ?? '').slice(0, 200).replace(/\.$/, '');
}

/** A failed request in words; `undefined` for any other error. */
export function describeGitHubError(error: unknown): string | undefined {
  const request = objectOr(objectOr(error).request);
  const url = stringOr(request.url)?.split('?')[0];
  const status = statusOf(error);
  if (!url || !status) return undefined;
  if (!objectOr(error).response) return `Could not reach GitHub at ${url}: ${messageOf(error)}`;
  const hint = rateLimitWaitMs(error) === undefined ? HINTS[status] : 'The rate limit is used up; try again later.';
  return `GitHub answered ${status} to ${String(request.method)} ${url}: ${reasonOf(error)}. ${hint ?? ''}`.trim();
}
