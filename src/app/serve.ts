import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import type { Engine } from '../store/engine.js';
import { openEngine } from '../store/open.js';
import { Worker } from '../store/worker.js';
import { loadDotEnv } from './environment.js';
import { within } from './http/exchange.js';
import { createAppServer, startListening } from './http/server.js';
import type { JobData } from './jobs.js';
import { createLog, type Log } from './log.js';
import { register } from './registration.js';
import { startRelay } from './relay.js';
import { createServices, type Services } from './services.js';
import { type AppSettings, readSettings } from './settings.js';
import { startUpkeep } from './upkeep.js';
import { storeWebhooks } from './webhooks.js';
import { runJob } from './work/run-job.js';
import { queueDueLooks } from './work/watch-commit.js';

/** Within the 30 seconds that Kubernetes and most hosts allow between SIGTERM and SIGKILL. */
const GRACE_MS = 25_000;
/** Missed webhooks are asked for only once they can arrive, or this long has passed. */
const RELAY_WAIT_MS = 5000;

function createWorker(services: Services): Worker<JobData> {
  const { queue, pacer, log, settings } = services;
  return new Worker(queue, {
    run: (job, confirmLease) => runJob(services, job, confirmLease),
    pausedGroups: () => pacer.paused().map(String),
    async beforePoll() {
      await pacer.refresh();
      await queueDueLooks(services);
    },
    onError: (err) => log.error({ err }, 'The worker met an error'),
    concurrency: 64,
    // Where writes are paced, more jobs would only wait in line for their turn.
    concurrencyPerGroup: settings.writeIntervalMs >= 250 ? 3 : 8,
  });
}

async function serveUntil(signal: AbortSignal, settings: AppSettings, engine: Engine, log: Log): Promise<void> {
  const services = await createServices(settings, engine, log);
  try {
    await services.probot.load(storeWebhooks(services));
    await services.pacer.refresh();
    const server = createAppServer(services);
    const url = await startListening(server, settings);
    const worker = createWorker(services);
    worker.start();
    log.info({ url, database: engine.name }, `Listening on ${url}`);
    if (settings.webhookProxyUrl) {
      await within(RELAY_WAIT_MS, startRelay(settings.webhookProxyUrl, url + settings.webhookPath, log));
    }
    startUpkeep(services, engine, signal);
    if (!signal.aborted) await once(signal, 'abort');
    log.info('Stopping: finishing the work in hand');
    await Promise.all([within(GRACE_MS, once(server.close(), 'close')), worker.stop(GRACE_MS)]);
  } finally {
    await services.queue.close();
  }
}

/** Runs the App until `signal` aborts. It listens only once it can store what it is sent. */
async function runApp(settings: AppSettings, signal: AbortSignal): Promise<void> {
  const log = createLog(settings.logLevel);
  log.info('Opening the database, which can take some seconds the first time');
  const engine = await openEngine(settings.database);
  try {
    await serveUntil(signal, settings, engine, log);
  } finally {
    await engine.close();
  }
  log.info('Stopped');
}

/** `proofgate serve`: registers an App if there is none, and runs it until the process is told to stop. */
export async function serve(): Promise<void> {
  loadDotEnv();
  const stop = new AbortController();
  // Not `once`: npm passes on a signal that the whole process group has had already.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
  if (!readSettings()) await register(stop.signal);
  const settings = readSettings();
  // Where memory is plentiful, V8 would let the heap reach four times what is in use, and seldom give any back.
  for (const flag of ['--heap-growing-percent=20', '--optimize-for-size']) setFlagsFromString(flag);
  if (settings && !stop.signal.aborted) await runApp(settings, stop.signal);
  // A job that outlasted the grace period has been handed back, and must not go on here.
  process.exit(0);
}
