import type { Probot } from 'probot';
import { KeptAnswers } from '../github/conditional-requests.js';
import { PullRequestTemplateCache } from '../pull-requests/templates/cache.js';
import type { Database, Engine } from '../store/engine.js';
import { Queue } from '../store/queue.js';
import { Configs } from './configs.js';
import { Identity } from './github/identity.js';
import { Pacer } from './github/pacer.js';
import { createProbot, OutageWatch } from './github/probot.js';
import { TemplateCache } from './issue-templates.js';
import type { JobData } from './jobs.js';
import { NameChecks } from './locate.js';
import type { Log } from './log.js';
import { Metrics } from './metrics.js';
import { ActionPresence } from './pull-requests/action-presence.js';
import { ResearchCache } from './research.js';
import type { AppSettings } from './settings.js';

/** The long-lived objects that routes and jobs share. */
export interface Services {
  settings: AppSettings;
  log: Log;
  metrics: Metrics;
  db: Database;
  queue: Queue<JobData>;
  probot: Probot;
  identity: Identity;
  pacer: Pacer;
  outage: OutageWatch;
  names: NameChecks;
  configs: Configs;
  research: ResearchCache;
  templates: TemplateCache;
  pullRequestTemplates: PullRequestTemplateCache;
  action: ActionPresence;
  answers: KeptAnswers;
}

/** Asks nothing of GitHub, so the App starts while GitHub is down. */
export async function createServices(settings: AppSettings, engine: Engine, log: Log): Promise<Services> {
  const { db } = engine;
  const metrics = new Metrics();
  const probot = await createProbot(settings, log, metrics);
  return {
    settings,
    log,
    metrics,
    db,
    queue: await Queue.open<JobData>(engine, (err) => log.error({ err }, 'The queue met an error')),
    probot,
    identity: new Identity(probot, { appId: settings.appId, db }),
    pacer: new Pacer(db, settings.writeIntervalMs),
    outage: new OutageWatch(probot),
    names: new NameChecks(),
    configs: new Configs(db),
    research: new ResearchCache(db, settings.issuesInMemory),
    templates: new TemplateCache(log),
    pullRequestTemplates: new PullRequestTemplateCache(),
    action: new ActionPresence(),
    answers: new KeptAnswers(),
  };
}
