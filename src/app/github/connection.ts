import type { Probot } from 'probot';
import { rateLimitWaitMs, statusOf } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { addRetries } from '../../github/retry.js';
import { objectOr } from '../../model/api-shapes.js';
import { messageOf } from '../../model/errors.js';
import type { RepositoryAddress } from '../../store/repositories.js';
import type { ConfirmLease } from '../../store/worker.js';
import type { Identity } from './identity.js';
import { type Pacer, Paused } from './pacer.js';

const SHORTEST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 3_600_000;

/** GitHub gave no token. It has no `status`, so no caller takes it for a missing file or a deleted issue. */
export class NoAccess extends Error {
  override name = 'NoAccess';
}

/** What a job must be sure of. Each throws if it does not hold. */
export interface Guards {
  /** Asked before each write. */
  confirmLease: ConfirmLease;
  /** Asked before a write is sent, and before the answer to a read is believed. */
  confirmName(): Promise<void>;
}

export function toSlug(name: string): Repository['slug'] {
  const [owner = '', repo = ''] = name.split('/');
  return { owner, repo };
}

const isTokenRoute = (url: string): boolean => url.endsWith('/access_tokens');

function isTokenRefused(error: unknown): boolean {
  const url = String(objectOr(objectOr(error).request).url);
  return isTokenRoute(url) && [403, 404].includes(statusOf(error) ?? 0);
}

/** Opens a repository through its installation. Writes are paced, and a rate limit pauses the installation. */
export async function connect(
  { probot, pacer, identity }: { probot: Probot; pacer: Pacer; identity: Identity },
  { name, installationId }: Pick<RepositoryAddress, 'name' | 'installationId'>,
  guards?: Guards,
): Promise<Repository> {
  const api = await probot.auth(installationId);

  async function explain(error: unknown): Promise<unknown> {
    const wait = rateLimitWaitMs(error);
    if (wait !== undefined) {
      const pause = Math.min(Math.max(Number.isNaN(wait) ? 60_000 : wait, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
      await pacer.pause(installationId, pause);
      return new Paused(new Date(Date.now() + pause));
    }
    if (!isTokenRefused(error)) return error;
    return new NoAccess(`Installation ${installationId} is removed or suspended: ${messageOf(error)}`);
  }

  api.hook.wrap('request', async (request, options) => {
    const writes = options.method !== 'GET';
    const creates = options.method === 'POST' && /\/(issues|comments)$/.test(options.url);
    const send = async (): ReturnType<typeof api.request> => {
      if (writes) await guards?.confirmLease();
      pacer.assertNotPaused(installationId);
      return Promise.resolve(request(options)).catch(async (error) => {
        throw await explain(error);
      });
    };
    // A token is fetched in the middle of another request, so it must not wait for the name check or the pacer: that would deadlock.
    if (isTokenRoute(options.url)) return send();
    if (!writes) {
      // Both are sent at once, which saves a round trip.
      const answer = send();
      answer.catch(() => {});
      await guards?.confirmName();
      return answer;
    }
    await guards?.confirmName();
    const response = await pacer.inTurn(installationId, send);
    if (creates) await identity.learnFrom(response.data);
    return response;
  });
  addRetries(api);
  return { api, slug: toSlug(name), isOwn: identity.isOwn };
}
