import { LruMap } from 'toad-cache';
import type { Repository } from '../github/repository.js';
import { fetchTemplates, orNone } from '../issues/templates/from-github.js';
import type { IssueTemplate } from '../model/issue-template.js';
import type { RepositoryReference } from './jobs.js';
import type { Log } from './log.js';

const MAX_REPOSITORIES = 500;
/** How long a change to a template may go unseen. */
const MAX_AGE_MS = 15 * 60_000;

/** Each repository's issue templates. Loading them takes a request for each file, which a new issue must not cost. */
export class TemplateCache {
  private readonly entries = new LruMap<Promise<IssueTemplate[]>>(MAX_REPOSITORIES, MAX_AGE_MS);

  constructor(private readonly log: Log) {}

  of({ id, name }: RepositoryReference, repo: Repository): Promise<IssueTemplate[]> {
    const key = `${id} ${name}`;
    const warn = (text: string): void => this.log.warn({ repository: name }, text);
    let templates = this.entries.get(key);
    if (!templates) {
      templates = fetchTemplates(repo, warn);
      this.entries.set(key, templates);
      templates.catch(() => this.entries.delete(key));
    }
    return orNone(templates, warn);
  }
}
