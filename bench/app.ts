import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { appEnv, ServerProcess, startApp, webhookHeaders } from '../test/support/app.js';
import { GitHub } from '../test/support/github/server.js';
import { findPostgres, freePort, Postgres } from '../test/support/postgres.js';
import { ROOT, waitFor } from '../test/support/processes.js';
import { COMMENTS_ON_ALL, markdownTable, sampleIssue, seededRandom } from './app-load.js';

const INSTALLATIONS = 10;
const CONNECTIONS = 8;
const [FIRST, TOTAL] = [1000, 10_000];
const BATCH = 1000;
const LONE_EVENTS = 100;
const BARE_PROBOT = `import { run } from 'probot'; await run((app) => app.on('issues', () => {}));`;

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const perSecond = (count, since) => Math.round((1000 * count) / (performance.now() - since));

/** Gives the milliseconds until the acknowledgement. */
function post(url, agent, { body, headers }) {
  return new Promise((resolve, reject) => {
    const startedAt = performance.now();
    const answered = (response) =>
      response.resume().on('end', () => {
        if (response.statusCode === 200) resolve(performance.now() - startedAt);
        else reject(new Error(`A webhook got ${response.statusCode}`));
      });
    request(`${url}/api/github/webhooks`, { method: 'POST', headers, agent }, answered).on('error', reject).end(body);
  });
}

async function send(url, deliveries, connections = CONNECTIONS) {
  const agent = new Agent({ keepAlive: true });
  const startedAt = performance.now();
  const times = [];
  const next = deliveries.values();
  const connection = async () => {
    for (const delivery of next) times.push(await post(url, agent, delivery));
  };
  await Promise.all(Array.from({ length: connections }, connection));
  agent.destroy();
  return { times, rate: perSecond(deliveries.length, startedAt) };
}

/** Opens issues in each repository in turn, and signs their webhooks beforehand. */
function issueSource(github) {
  const random = seededRandom(1);
  const repos = Array.from({ length: INSTALLATIONS }, (_, at) =>
    Object.assign(github.repo(`owner-${at}/app`), { installationId: at + 1, files: COMMENTS_ON_ALL }),
  );
  return (count) =>
    Array.from({ length: count }, (_, at) => {
      const repo = repos[at % repos.length];
      const body = JSON.stringify(repo.issueEvent('opened', repo.addIssue(sampleIssue(random)).number));
      return { body, headers: webhookHeaders('issues', body) };
    });
}

/** After a warm-up, one at a time and then in a burst. `settle` waits for the work that they cause. */
async function acknowledgements(github, url, issues, settle) {
  await send(url, issues(FIRST / 2 - LONE_EVENTS));
  await settle();
  const lone = [];
  const before = github.requests.length;
  for (let sent = 0; sent < LONE_EVENTS; sent++) {
    lone.push(...(await send(url, issues(1), 1)).times);
    await settle();
  }
  const requestsAlone = (github.requests.length - before) / LONE_EVENTS;
  const { times, rate } = await send(url, issues(FIRST / 2));
  await settle();
  const spread = (values) => [0.5, 0.99].map((share) => percentile(values, share).toFixed(1)).join(' / ');
  return { figures: [spread(lone), spread(times), rate], requestsAlone };
}

async function measureBare(github) {
  const env = appEnv(github, { PORT: String(await freePort()), NODE_ENV: 'production' });
  const bare = new ServerProcess(['--input-type=module', '-e', BARE_PROBOT], { env, cwd: ROOT });
  const { url } = await bare.listening();
  const { figures } = await acknowledgements(github, url, issueSource(github), () => sleep(25));
  await bare.kill();
  return ['Bare Probot', ...figures, '', '', '', '', ''];
}

async function measureApp(name, github, env) {
  const app = await startApp(github, { env });
  const issues = issueSource(github);
  const memory = async () => {
    const metrics = await app.metrics();
    const megabytes = (sample) => Math.round(metrics[sample] / 2 ** 20);
    return `${megabytes('process_resident_memory_bytes')} (${megabytes('nodejs_heap_size_used_bytes')})`;
  };
  // Asking the App whether it is idle would add to its work, so the stand-in is watched first.
  const repos = [...github.repos.values()];
  const settle = async () => {
    await waitFor(() => repos.every((repo) => repo.comments.length >= repo.issues.size), 'the comments', 600_000);
    await app.idle();
  };
  const { figures, requestsAlone } = await acknowledgements(github, app.url, issues, settle);
  const atFirst = await memory();
  const [before, startedAt] = [github.requests.length, performance.now()];
  for (let sent = FIRST; sent < TOTAL; sent += BATCH) {
    await send(app.url, issues(BATCH));
    await settle();
  }
  const worked = perSecond(TOTAL - FIRST, startedAt);
  const requests = [requestsAlone, (github.requests.length - before) / (TOTAL - FIRST)];
  const atLast = await memory();
  await app.stop();
  return [name, ...figures, worked, ...requests.map((mean) => mean.toFixed(2)), atFirst, atLast];
}

async function withGitHub(measure) {
  const github = await GitHub.start();
  return measure(github).finally(() => github.stop());
}

const MEASURES = [
  '',
  'Acknowledging a lone webhook, p50 / p99 (ms)',
  'Acknowledging in a burst, p50 / p99 (ms)',
  'Acknowledged a second, in that burst',
  'Events worked off a second',
  'Requests for a lone new issue',
  'Requests for one in a burst',
  'Memory after 1,000 events (MB, heap in brackets)',
  'Memory after 10,000 events',
];

export async function run(): Promise<string> {
  const columns = [await withGitHub(measureBare), await withGitHub((github) => measureApp('PGlite', github, {}))];
  const postgres = findPostgres() && (await Postgres.start());
  if (postgres) {
    const env = { DATABASE_URL: await postgres.createDatabase() };
    columns.push(await withGitHub((github) => measureApp('PostgreSQL', github, env)).finally(() => postgres.stop()));
  }
  const [head, ...rows] = MEASURES.map((measure, at) => [measure, ...columns.map((column) => column[at])]);
  return markdownTable(head, rows) + (postgres ? '' : '\n\nPostgreSQL is not installed, so it was not measured.');
}
