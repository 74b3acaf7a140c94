import { createHmac } from 'node:crypto';
import type { Probot } from 'probot';
import { handleIssueEvent } from '../commands/dispatch.js';
import { loadConfig } from '../github/config.js';
import type { Repository } from '../github/repository.js';
import { addRetries } from '../github/retry.js';
import { inTurn } from '../model/in-turn.js';
import { fetchedResearch } from '../research/index.js';
import { toSlug } from './github/connection.js';
import { Identity } from './github/identity.js';
import { TemplateCache } from './issue-templates.js';
import type { RepositoryReference, Task } from './jobs.js';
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
  const identity = new Identity(app);
  const templateCache = new TemplateCache(app.log);
  const pullRequests = new InlineGate();

  async function open({ name, installationId }: RepositoryReference): Promise<Repository> {
    const api = await app.auth(installationId);
    addRetries(api);
    return { api, slug: toSlug(name), isOwn: identity.isOwn };
  }

  /** The other kinds of task keep the database in step, and there is none here. */
  async function perform(task: Task): Promise<void> {
    if (task.kind === 'commit' || task.kind === 'pull-request')
      return pullRequests.perform(await open(task.repository), task);
    if (task.kind !== 'issue' || !task.event) return;
    const { event, repository } = task;
    const repo = await open(repository);
    await inTurn(`issue ${repository.name} ${event.number}`, async () => {
      const settings = await loadConfig(repo);
      const templates = () => templateCache.of(repository, repo);
      await handleIssueEvent({ repo, settings, templates, research: fetchedResearch(repo) }, event);
    });
  }

  app.on([...WEBHOOKS], async ({ name, payload }) => {
    for (const task of tasksFor(name, payload)) await perform(task);
  });
}
