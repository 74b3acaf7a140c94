import { createHmac } from 'node:crypto';
import type { Probot } from 'probot';
import { handleIssueEvent } from '../commands/dispatch.js';
import { withCommands } from '../commands/table.js';
import { inTurn } from '../concurrency/in-turn.js';
import { loadConfig } from '../github/config.js';
import { API_VERSION_HEADER } from '../github/fetch.js';
import { fullName, type Repository } from '../github/repository.js';
import { addRetries } from '../github/retry.js';
import { nameOfRepository, nameTaken, repositoryAt } from '../github/whereabouts.js';
import { refreshBlockedBy, refreshIssue } from '../issues/live/events.js';
import type { IssueContext } from '../issues/live/thread.js';
import { bearsOnRules, type IssueChange, listPullRequestsClosing } from '../pull-requests/linked-pull-requests.js';
import { fetchedResearch } from '../research/index.js';
import { lazy } from '../text/memo.js';
import { toSlug } from './github/connection.js';
import { Identity } from './github/identity.js';
import { TemplateCache } from './issue-templates.js';
import type { AppTask, RepositoryReference } from './jobs.js';
import { InlineGate } from './pull-requests/inline-gate.js';
import { tasksFor, WEBHOOKS } from './webhooks.js';

/** Without WEBHOOK_SECRET, Probot checks signatures against the word `development`. */
async function checkWebhookSecret(app: Probot): Promise<void> {
  const forged = `sha256=${createHmac('sha256', 'development').update('{}').digest('hex')}`;
  if (!(await app.webhooks.verify('{}', forged))) return;
  const problem = "WEBHOOK_SECRET is not set, so anyone could forge a webhook. Set it to the App's secret.";
  if (process.env.NODE_ENV === 'production') throw new Error(problem);
  app.log.warn(problem);
}

/** Proofgate for `probot run` and serverless adapters. It works while the webhook waits, and stores nothing. */
export default async function proofgate(app: Probot): Promise<void> {
  await checkWebhookSecret(app);
  // For the App's own requests, such as those for tokens.
  (await app.auth()).hook.before('request', ({ headers }) => void Object.assign(headers, API_VERSION_HEADER));
  const identity = new Identity(app);
  const templateCache = new TemplateCache(app.log);
  const pullRequests = new InlineGate();

  async function connect(name: string, installationId: number | undefined): Promise<Repository> {
    const api = await app.auth(installationId);
    addRetries(api);
    return { api, slug: toSlug(name), isOwn: identity.isOwn };
  }

  /** An event can be older than a rename, and its repository's name may by now lead to another. */
  async function open({ id, name, installationId }: RepositoryReference): Promise<Repository> {
    const repo = await connect(name, installationId);
    const found = id === undefined ? undefined : await repositoryAt(repo);
    if (id === undefined || !found) return repo;
    const current = found.id === id ? found.name : await nameOfRepository(repo.api, id);
    if (current === undefined) throw nameTaken(name);
    return { ...repo, slug: toSlug(current) };
  }

  async function onIssue(
    { repository, number }: { repository: RepositoryReference; number: number },
    work: (context: IssueContext) => Promise<unknown>,
  ): Promise<void> {
    const repo = await open(repository);
    await inTurn(`issue ${fullName(repo)} ${number}`, async () => {
      const templates = () => templateCache.of(repository, repo);
      await work(withCommands({ repo, settings: await loadConfig(repo), templates, research: fetchedResearch(repo) }));
    });
  }

  async function onLinkedIssue({
    repository,
    ...change
  }: IssueChange & { repository: RepositoryReference }): Promise<void> {
    const repo = await open(repository);
    if (!bearsOnRules(change, (await loadConfig(repo)).config)) return;
    for (const number of await listPullRequestsClosing(repo, change.number))
      await perform({ kind: 'pull-request', repository, number });
  }

  /** The other kinds of task keep the database in step, or go by what it knows of other repositories. */
  async function perform(task: AppTask): Promise<void> {
    if (task.kind === 'commit' || task.kind === 'pull-request')
      return pullRequests.perform(
        task.repository,
        lazy(() => open(task.repository)),
        task,
      );
    if (task.kind === 'linked-issue') return onLinkedIssue(task);
    if (task.kind === 'refresh') return onIssue(task, (context) => refreshIssue(context, task.number));
    if (task.kind === 'unblock') return onIssue(task, (context) => refreshBlockedBy(context, task.number));
    if (task.kind !== 'issue') return;
    const { event } = task;
    if (event) await onIssue(task, (context) => handleIssueEvent(context, event));
  }

  app.on([...WEBHOOKS], async ({ name, payload }) => {
    for (const task of tasksFor(name, payload)) await perform(task);
  });
}
