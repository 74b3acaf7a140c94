import { LruMap } from 'toad-cache';
import { isGone, statusOf } from './errors.js';
import { type GitHubApi, PAGE_SIZE } from './repository.js';

type Answer = Awaited<ReturnType<GitHubApi['request']>>;

interface Kept {
  askedAt: number;
  etag?: string;
  /** As JSON, which is compact, and which no reader can change. Absent for a 404. */
  answer?: string;
}

const MAX_ANSWERS = 5000;
const MAX_CHARS = 16 * 2 ** 20;
const MAX_CHARS_EACH = 2 ** 20;

const sizeOf = (kept: Kept | undefined): number => kept?.answer?.length ?? 0;

/** A full last page can gain a next one without changing, and a 304 would hide that. */
function etagOf({ data, headers }: Answer): string | undefined {
  const isFull = Array.isArray(data) && data.length === PAGE_SIZE;
  return isFull && !headers.link?.includes('rel="next"') ? undefined : headers.etag;
}

/** GitHub's last answer to each read. Asking whether one still holds costs nothing of the rate limit if it does. */
export class KeptAnswers {
  private readonly entries = new LruMap<Kept>(MAX_ANSWERS + 1);
  private chars = 0;

  /** `scope` keeps apart clients that may see different things. What `isCurrent` accepts is not asked for at all. */
  attach(api: GitHubApi, scope = '', isCurrent: (url: string, askedAt: number) => boolean = () => false): void {
    api.hook.wrap('request', async (request, options): Promise<Answer> => {
      if (options.method !== 'GET') return request(options);
      const { url } = api.request.endpoint.parse(options);
      const key = `${scope} ${url}`;
      const kept = this.entries.get(key);
      if (kept && isCurrent(url, kept.askedAt)) {
        if (kept.answer) return JSON.parse(kept.answer);
        throw Object.assign(new Error('Not Found'), { status: 404 });
      }
      if (kept?.etag) options.headers['if-none-match'] = kept.etag;
      const askedAt = Date.now();
      try {
        const answer = await request(options);
        this.keep(key, { askedAt, etag: etagOf(answer), answer: JSON.stringify(answer) });
        return answer;
      } catch (error) {
        if (isGone(error)) this.keep(key, { askedAt });
        if (statusOf(error) !== 304 || !kept?.answer) throw error;
        kept.askedAt = askedAt;
        return JSON.parse(kept.answer);
      }
    });
  }

  private keep(key: string, kept: Kept): void {
    this.chars -= sizeOf(this.entries.get(key));
    this.entries.delete(key);
    if (sizeOf(kept) > MAX_CHARS_EACH) return;
    this.entries.set(key, kept);
    this.chars += sizeOf(kept);
    while (this.chars > MAX_CHARS || this.entries.size > MAX_ANSWERS) {
      this.chars -= sizeOf(this.entries.first.value);
      this.entries.evict();
    }
  }
}

/**
 * Makes a client ask once for what several parts of one judgement read. A write ends that, as does the function that
 * this gives back.
 */
export function shareReads(api: GitHubApi): () => void {
  const answers = new Map<string, Promise<Answer>>();
  api.hook.wrap('request', async (request, options) => {
    if (options.method !== 'GET') return Promise.resolve(request(options)).finally(() => answers.clear());
    const { url } = api.request.endpoint.parse(options);
    const answer = answers.get(url) ?? Promise.resolve(request(options));
    answers.set(url, answer);
    // Octokit's paging changes the answer that it is given.
    return structuredClone(await answer);
  });
  return () => answers.clear();
}
