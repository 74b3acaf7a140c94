import { LruMap } from 'toad-cache';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import { getHeadSha } from '../../github/pull-requests.js';
import { fullName, type Repository } from '../../github/repository.js';
import { inTurn } from '../../model/in-turn.js';
import type { Progress } from '../../store/schema.js';
import { ActionPresence } from './action-presence.js';
import { gateCommit } from './gate-commit.js';
import { progressOf } from './progress.js';
import type { CommitTask, PullRequestTask } from './tasks.js';

/**
 * The pull request gate without a queue. Nothing would bring it back to a check run if a webhook were lost, so it
 * leaves none in progress: each event gets a verdict, which names what is still running.
 */
export class InlineGate {
  private readonly action = new ActionPresence();
  /** Checks that end together are all in the first verdict, and their other webhooks need none. */
  private readonly judged = new LruMap<Progress>(1000, 60_000);
  /** A check's webhook does not say that its commit is a merge queue's. */
  private readonly queued = new LruMap<CommitTask>(1000);

  async perform(repo: Repository, task: CommitTask | PullRequestTask): Promise<void> {
    if (task.kind === 'commit') return this.judge(repo, task);
    const sha = await ifPermitted(unlessGone(getHeadSha(repo, task.number)));
    if (sha) await this.judge(repo, { kind: 'commit', sha, numbers: [task.number], cause: 'change' });
  }

  private async judge(repo: Repository, task: CommitTask): Promise<void> {
    const { sha, check, cause } = task;
    if (cause === 'overtaken') return;
    const key = `commit ${fullName(repo)} ${sha}`;
    if (task.inQueue) this.queued.set(key, task);
    const commit = (task.numbers.length === 0 && this.queued.get(key)) || task;
    await inTurn(key, async () => {
      if (check && this.judged.get(key)?.[check.key] === check.outcome) return;
      const { checks } = await gateCommit(repo, commit, { action: this.action, mayWait: false });
      this.judged.set(key, progressOf(checks));
    });
  }
}
