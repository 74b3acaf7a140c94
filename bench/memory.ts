import { setTimeout as sleep } from 'node:timers/promises';
import { startApp } from '../test/support/app.js';
import { GitHub } from '../test/support/github/server.js';
import { findPostgres, Postgres } from '../test/support/postgres.js';
import { markdownTable, sampleIssue, seededRandom } from './app-load.js';

const BATCH = 1000;
const REPOSITORIES_A_BATCH = 10;
const MARKS = [1000, 5000, 10_000];
const LIMITS = [20_000, 1000];

/** Each batch goes to new repositories, so that the indexes of earlier ones can be dropped. */
async function sendBatch(app, github, random, batch) {
  const sendTo = async (installationId) => {
    const repo = Object.assign(github.repo(`owner-${installationId}/app-${batch}`), { installationId });
    for (let sent = 0; sent < BATCH / REPOSITORIES_A_BATCH; sent++)
      await app.send('issues', repo.issueEvent('opened', repo.addIssue(sampleIssue(random)).number));
  };
  await Promise.all(Array.from({ length: REPOSITORIES_A_BATCH }, (_, at) => sendTo(at + 1)));
  while ((await app.metrics())['proofgate_jobs{state="waiting"}'] > 0) await sleep(1000);
  await app.idle();
}

async function measure(postgres, limit) {
  const github = await GitHub.start();
  const env = { DATABASE_URL: await postgres.createDatabase(), PROOFGATE_ISSUES_IN_MEMORY: String(limit) };
  const app = await startApp(github, { env });
  const random = seededRandom(1);
  const megabytes = [];
  for (let sent = BATCH; sent <= MARKS.at(-1); sent += BATCH) {
    await sendBatch(app, github, random, sent);
    if (MARKS.includes(sent)) megabytes.push((await app.metrics()).process_resident_memory_bytes / 2 ** 20);
  }
  const held = (await app.metrics()).proofgate_issues_in_memory;
  await app.stop();
  await github.stop();
  return [limit, held, ...megabytes.map(Math.round), (megabytes.at(-1) / megabytes[0]).toFixed(2)];
}

export async function run(): Promise<string> {
  if (!findPostgres()) return 'PostgreSQL is not installed, so memory was not measured.';
  const postgres = await Postgres.start();
  const rows = [];
  for (const limit of LIMITS) rows.push(await measure(postgres, limit));
  await postgres.stop();
  const marks = MARKS.map((count) => `MB after ${count.toLocaleString('en')} issues`);
  return markdownTable(['Limit of issues in memory', 'Held at the end', ...marks, 'Ratio'], rows);
}
