import { afterAll, beforeAll } from 'vitest';
import { startApp } from './app.js';
import { GitHub } from './github/server.js';

export const WEAK = { title: 'It is broken', body: 'Please fix this.' };

export const CLEAR_BUG = {
  title: 'CSV export drops the last row of a sheet',
  body: [
    'Exporting a sheet to CSV loses its last row, so our monthly totals come out wrong.',
    '## Steps to reproduce',
    '1. Create a sheet with 3 rows\n2. Run `sheets export --format csv`\n3. Open the file',
    '## Expected',
    'The file has 3 rows.',
    '## Actual',
    'The file has 2 rows, and the log shows:',
    '```\nRangeError: index 3 is out of bounds\n    at writeRows (src/export/csv.ts:41:9)\n```',
    '## Environment',
    'Version 2.4.1 on Node 22.3, Debian 12.',
  ].join('\n\n'),
};

/** Not the stand-in's own counter, since a database may outlive a stand-in. */
let lastId = 100_000;

/** A repository with an installation to itself, so that tests can share an App without sharing anything else. */
export function freshRepo(github, files = {}) {
  const id = ++lastId;
  return Object.assign(github.repo(`acme/app-${id}`), { id, installationId: id, files: { main: files } });
}

/** Opens an issue, sends its webhook, and gives its number once that is acknowledged. */
export async function openIssue(app, repo, fields = WEAK) {
  const { number } = repo.addIssue(fields);
  const { status } = await app.send('issues', repo.issueEvent('opened', number));
  if (status !== 200) throw new Error(`The webhook got ${status}`);
  return number;
}

/** Keeps every read of the issue waiting until `release`. `reached` settles once there is one. */
export function holdIssue(repo, number) {
  const hold = {};
  const released = new Promise((release) => Object.assign(hold, { release }));
  hold.reached = new Promise((reach) => {
    const read = async () => {
      reach();
      await released;
      return repo.issueJson(repo.issues.get(number));
    };
    repo.github.addRoutes({ [`GET /repos/${repo.fullName}/issues/${number}`]: read });
  });
  return hold;
}

/** The requests about one repository, as `METHOD /path` from the repository's own address on. */
export function requestsTo(repo, requests = repo.github.requests) {
  const base = `/repos/${repo.fullName}/`;
  return requests.filter(({ path }) => path.startsWith(base)).map((r) => `${r.method} /${r.path.slice(base.length)}`);
}

/** One stand-in and one App for a whole test file. */
export function useApp(env = {}) {
  const shared = {};
  beforeAll(async () => {
    shared.github = await GitHub.start({ prefix: '/api/v3' });
    shared.app = await startApp(shared.github, { env });
  });
  afterAll(async () => {
    await shared.app?.kill();
    await shared.github.stop();
  });
  return shared;
}

export function dashboard(app, name, key) {
  const headers = key ? { authorization: `Basic ${btoa(`maintainer:${key}`)}` } : {};
  return fetch(`${app.url}/dashboard/${name}`, { headers });
}
