import { LruMap } from 'toad-cache';
import { inTurn } from '../../concurrency/in-turn.js';
import { KeptAnswers } from '../../github/conditional-requests.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import { getHeadSha } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import type { CheckOutcomes } from '../../model/watch.js';
import { progressOf } from '../../pull-requests/rules/ci/progress.js';
import { PullRequestTemplateCache } from '../../pull-requests/templates/cache.js';
import type { RepositoryReference } from '../jobs.js';
import { ActionPresence } from './action-presence.js';
import { gateCommit } from './gate-commit.js';
import type { CommitTask, PullRequestTask } from './tasks.js';

type Open = () => Promise<Repository>;

/**
 * The pull request gate without a queue. Nothing would bring it back to a check run if a webhook were lost, so it
 * leaves none in progress: each event gets a verdict, which names what is still running.
 */
export class InlineGate {
  private readonly action = new ActionPresence();
  private readonly templateCache = new PullRequestTemplateCache();
  private readonly answers = new KeptAnswers();
  /** Checks that end together are all in the first verdict, and their other webhooks need none. */
  private readonly judged = new LruMap<CheckOutcomes>(1000, 60_000);
  /** A check's webhook does not say that its commit is a merge queue's. */
  private readonly queued = new LruMap<CommitTask>(1000);

  /** `open` costs a request, so it is called only where there is work. */
  async perform(repository: RepositoryReference, open: Open, task: CommitTask | PullRequestTask): Promise<void> {
    if (task.kind === 'commit') return this.judge(repository, open, task);
    const sha = await ifPermitted(unlessGone(getHeadSha(await open(), task.number)));
    if (sha) await this.judge(repository, open, { kind: 'commit', sha, numbers: [task.number], cause: 'change' });
  }

  private async judge({ id, name }: RepositoryReference, open: Open, task: CommitTask): Promise<void> {
    const { sha, check, cause } = task;
    if (cause === 'overtaken') return;
    const key = `commit ${id ?? name} ${sha}`;
    if (task.inQueue) this.queued.set(key, task);
    const commit = (task.numbers.length === 0 && this.queued.get(key)) || task;
    await inTurn(key, async () => {
      if (check && this.judged.get(key)?.[check.key] === check.outcome) return;
      const repo = await open();
      this.answers.attach(repo.api, String(id ?? name));
      const { checks } = await gateCommit(repo, commit, {
        action: this.action,
        templateCache: this.templateCache,
        mayWait: false,
      });
      this.judged.set(key, progressOf(checks));
    });
  }
}
