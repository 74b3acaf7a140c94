import { LruMap } from 'toad-cache';
import { fullName, type Repository } from '../../github/repository.js';
import { fetchPullRequestTemplates } from './from-github.js';

const MAX_REPOSITORIES = 500;
/** How long a change to a template may go unseen. */
const MAX_AGE_MS = 15 * 60_000;

/** For a process that judges many pull requests, each of which would otherwise pay for the same templates. */
export class PullRequestTemplateCache {
  private readonly entries = new LruMap<Promise<string[] | undefined>>(MAX_REPOSITORIES, MAX_AGE_MS);

  of(repo: Repository): Promise<string[] | undefined> {
    const key = fullName(repo);
    let templates = this.entries.get(key);
    if (!templates) {
      templates = fetchPullRequestTemplates(repo);
      this.entries.set(key, templates);
      templates.catch(() => this.entries.delete(key));
    }
    return templates;
  }
}
