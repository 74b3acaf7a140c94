import { clip } from '../text/text.js';
import { type Check, outcomeOf } from './checks.js';
import { MAX_STATUS_DESCRIPTION_CHARS } from './limits.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export interface StatusContent {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
  url?: string;
}

export interface StoredStatus extends Check {
  id?: number;
  state: string;
  description: string;
  url?: string;
  writtenAt?: string;
}

interface StatusRow {
  context: string;
  state: string;
  description?: string | null;
}

/** CircleCI: "Your job is on hold on CircleCI!" GitLab: "Pipeline waiting for manual action". */
const WAITS_FOR_PERSON =
  /\bon hold\b|\b(?:awaiting|waiting (?:for|on)|needs|requires) (?:\w+ ){0,2}(?:approval|manual)/i;

export function toStatusCheck({ context, state, description }: StatusRow): Check {
  const isHeld = state === 'pending' && WAITS_FOR_PERSON.test(description ?? '');
  return { key: `status ${context}`, name: context, outcome: outcomeOf(state), ...(isHeld && { isHeld }) };
}

/** The latest status of each context. Paged here, since Octokit's `paginate` does not find the list in this answer. */
export async function listStatuses({ api, slug }: Repository, sha: string): Promise<StoredStatus[]> {
  const statuses: StoredStatus[] = [];
  for (let page = 1; ; page++) {
    const query = { ...slug, ref: sha, per_page: PAGE_SIZE, page };
    const { data, headers } = await api.rest.repos.getCombinedStatusForRef(query);
    for (const row of data.statuses ?? []) {
      const { id, state, description, target_url: url, created_at: writtenAt } = row;
      statuses.push({
        ...toStatusCheck(row),
        id,
        state,
        description: description ?? '',
        url: url ?? undefined,
        writtenAt,
      });
    }
    if (!headers.link?.includes('rel="next"')) return statuses;
  }
}

/** GitHub refuses a longer description, and one with a character of four bytes, such as an emoji. */
function fitted(description: string): string {
  return clip(description.replace(/[\u{10000}-\u{10ffff}]/gu, '').trim(), MAX_STATUS_DESCRIPTION_CHARS);
}

export function showsAlready(last: StoredStatus | undefined, { state, description, url }: StatusContent): boolean {
  return last?.state === state && last.description === fitted(description) && last.url === url;
}

export async function createStatus(
  { api, slug }: Repository,
  sha: string,
  context: string,
  { state, description, url }: StatusContent,
): Promise<void> {
  await api.rest.repos.createCommitStatus({
    ...slug,
    sha,
    context,
    state,
    description: fitted(description),
    target_url: url,
  });
}
