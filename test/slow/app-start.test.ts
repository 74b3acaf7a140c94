import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { WEBHOOKS } from '../../src/app/webhooks.js';
import { appEnv, ServerProcess, startApp, webhookHeaders } from '../support/app.js';
import { freshRepo, WEAK } from '../support/app-fixture.js';
import { copyOfEmptyDatabase } from '../support/database-template.js';
import { addDeliveryLog } from '../support/github/app-routes.js';
import { GitHub } from '../support/github/server.js';
import { freePort } from '../support/postgres.js';
import { CLI, runCli, tempFolder, waitFor } from '../support/processes.js';

const world = { servers: [] };

beforeAll(async () => {
  world.github = await GitHub.start();
});
afterEach(() => Promise.all(world.servers.splice(0).map((server) => server.kill())));
afterAll(() => world.github.stop());

function serve(options) {
  world.servers.push(new ServerProcess([CLI, 'serve'], options));
  return world.servers.at(-1).listening();
}

it.each([
  [{ WEBHOOK_SECRET: undefined }, 'WEBHOOK_SECRET is not set'],
  [{ WEBHOOK_SECRET: ' ' }, 'WEBHOOK_SECRET is not set'],
  [{ APP_ID: undefined }, 'APP_ID is not set'],
  [{ APP_ID: undefined, PRIVATE_KEY: undefined, NODE_ENV: 'production' }, 'APP_ID is not set'],
  [{ APP_ID: 'proofgate' }, 'APP_ID must be a whole number'],
  [{ PRIVATE_KEY: undefined }, 'there is no private key'],
  [{ PRIVATE_KEY: 'not a key' }, 'The private key'],
  [{ PRIVATE_KEY: undefined, PRIVATE_KEY_PATH: 'missing.pem' }, 'missing.pem'],
  [{ PROOFGATE_WRITE_INTERVAL_MS: '1s' }, 'PROOFGATE_WRITE_INTERVAL_MS must be'],
  [{ DATABASE_URL: 'mysql://user:swordfish@127.0.0.1/db' }, 'DATABASE_URL must start with postgres://'],
  [{ GITHUB_API_URL: '127.0.0.1:9' }, 'GITHUB_API_URL must be'],
  [{ LOG_LEVEL: 'loud' }, 'LOG_LEVEL must be one of'],
  [{ PROOFGATE_DATA_DIR: CLI }, 'PROOFGATE_DATA_DIR'],
])('refuses to start, and names the cause: %j', async (env, cause) => {
  const { code, stderr } = await runCli(['serve'], { env: appEnv(world.github, env) });
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toMatch(/swordfish|\n\s+at /);
});

it('registers a first-time user, and then runs on the .env that it wrote', async () => {
  const { github } = world;
  const { PRIVATE_KEY: pem, GITHUB_API_URL, HOST, NO_SMEE_SETUP } = appEnv(github);
  const created = { id: 4242, pem, webhook_secret: 'made-by-github', html_url: `${github.origin}/apps/proofgate` };
  // The conversion is the one request that has no token.
  github.chaos = ({ path }) => path === '/app-manifests/the-code/conversions' && { status: 201, message: created };
  const cwd = tempFolder({ '.env': '# Mine\nAPP_ID=\nPROOFGATE_WRITE_INTERVAL_MS=0' });
  const env = { GITHUB_API_URL, HOST, NO_SMEE_SETUP, PORT: String(await freePort()) };
  await copyOfEmptyDatabase(join(cwd, '.proofgate'));
  const setup = await serve({ cwd, env });

  const headers = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'proofgate.example' };
  const page = await (await fetch(`${setup.url}/probot`, { headers })).text();
  const manifest = JSON.parse(/name="manifest"[^>]* value='(.*)'/.exec(page)[1]);
  expect(page).toContain(`${github.origin}/settings/apps/new`);
  expect(manifest).toMatchObject({
    public: false,
    hook_attributes: { url: 'https://proofgate.example/api/github/webhooks' },
  });
  const alwaysSent = ['installation', 'installation_repositories'];
  expect([...manifest.default_events, ...alwaysSent].sort()).toEqual([...WEBHOOKS].sort());
  expect(manifest.default_permissions).toEqual({
    issues: 'write',
    contents: 'read',
    metadata: 'read',
    pull_requests: 'write',
    checks: 'write',
    statuses: 'write',
    actions: 'read',
    merge_queues: 'read',
  });

  const done = await fetch(`${setup.url}/probot/setup?code=the-code`, { redirect: 'manual' });
  expect(done.headers.get('location')).toBe(`${created.html_url}/installations/new`);
  expect(await setup.stop()).toBe(0);
  expect(readFileSync(join(cwd, '.env'), 'utf8')).toMatch(/^# Mine\n/);
  expect(statSync(join(cwd, '.env')).mode & 0o077).toBe(0);

  const app = await serve({ cwd, env });
  const repo = freshRepo(github);
  const body = JSON.stringify(repo.issueEvent('opened', repo.addIssue(WEAK).number));
  const signed = webhookHeaders('issues', body, undefined, created.webhook_secret);
  await fetch(`${app.url}/api/github/webhooks`, { method: 'POST', headers: signed, body });
  await waitFor(() => repo.commentsOn(1).length === 1, 'the comment');
  for (const path of ['/dashboard/acme/app', '/probot']) expect((await fetch(app.url + path)).status).toBe(404);
});

it('takes webhooks from the channel in WEBHOOK_PROXY_URL, and asks again for those that it missed', async () => {
  const repo = freshRepo(world.github);
  let listener: ServerResponse;
  const redelivered = [];
  const relay = ({ event, payload: body, guid }) =>
    listener.write(`data: ${JSON.stringify({ ...webhookHeaders(event, JSON.stringify(body), guid), body })}\n\n`);
  const log = addDeliveryLog(world.github, (delivery) => {
    redelivered.push(delivery.guid);
    relay(delivery);
    return 200;
  });
  // The channel answers 200 although nothing listens. Only the first of these makes a job.
  const missed = ['opened', 'pinned'].map((action) =>
    log.add('issues', repo.issueEvent(action, repo.addIssue(WEAK).number), 200),
  );
  const channel = createServer((_request, response) => {
    listener = response.writeHead(200, { 'content-type': 'text/event-stream' });
    listener.flushHeaders();
  });
  await once(channel.listen(0, '127.0.0.1'), 'listening');
  const WEBHOOK_PROXY_URL = `http://127.0.0.1:${channel.address().port}/private-channel`;
  const app = await startApp(world.github, { env: { WEBHOOK_PROXY_URL } });
  world.servers.push(app);
  await waitFor(() => repo.commentsOn(1).length === 1, 'the comment');
  await waitFor(
    async () => (await app.metrics())['proofgate_http_requests_total{route="webhooks",status="200"}'] === 2,
    'both',
  );
  expect(app.logs).not.toContain('private-channel');
  expect(await app.stop()).toBe(0);

  const later = log.add('issues', repo.issueEvent('opened', repo.addIssue(WEAK).number), 200);
  world.servers.push(await startApp(world.github, { env: { WEBHOOK_PROXY_URL }, dataDir: app.dataDir }));
  await waitFor(() => repo.commentsOn(3).length === 1, 'the comment after the restart');
  expect(redelivered).toEqual([...missed, later]);
  channel.closeAllConnections();
  channel.close();
});

describe('proofgate key', () => {
  it("prints the key alone on stdout and its id on stderr, with the secret from Windows's .env", async () => {
    const cwd = tempFolder({ '.env': Buffer.from('\ufeffPROOFGATE_KEY_SECRET=abc\r\n', 'utf16le') });
    const { stdout, stderr } = await runCli(['key', 'acme/app', '--scope', 'READ'], { cwd });
    expect(stderr).toContain(/^pgk1_read_(\w{12})_[\w-]{43}\n$/.exec(stdout)[1]);
  });

  it.each([
    [['acme/app'], {}, 'PROOFGATE_KEY_SECRET is not set'],
    [['app'], { PROOFGATE_KEY_SECRET: 'abc' }, 'owner/repo'],
    [['acme/app', '--scope', 'admin'], { PROOFGATE_KEY_SECRET: 'abc' }, 'report or read'],
  ])('refuses %j', async (args, env, cause) => {
    expect(await runCli(['key', ...args], { env })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});
