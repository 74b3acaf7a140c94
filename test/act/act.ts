import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parse } from 'yaml';
import { enforcePermissions } from '../support/github/permissions.js';
import { TOKENS } from '../support/github/server.js';
import { tempFolder } from '../support/processes.js';

if (Object.keys(networkInterfaces()).join() !== 'lo')
  throw new Error('act must run in a network namespace of its own.');

/** The Action as a tag holds it: without node_modules. */
const action = tempFolder();
for (const path of ['action.yml', 'package.json', 'dist']) cpSync(path, join(action, path), { recursive: true });

function composite(inputs, run) {
  const described = Object.fromEntries(inputs.map((name) => [name, { description: name }]));
  const runs = { using: 'composite', steps: [{ shell: 'bash', run }] };
  return tempFolder({ 'action.yml': JSON.stringify({ name: 'x', description: 'x', inputs: described, runs }) });
}

const LOCAL_ACTIONS = {
  'acme/proofgate@v1': action,
  'OWNER/proofgate@v1': action,
  'actions/setup-node@v5': composite(['node-version'], 'node --version'),
  // One commit, and no credential left behind.
  'actions/checkout@v5': composite(
    ['persist-credentials'],
    `git init -q . && git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
     header="AUTHORIZATION: basic $(printf 'x-access-token:%s' '\${{ github.token }}' | base64 -w0)"
     git -c "http.extraheader=$header" fetch -q --no-tags --depth=1 origin "$GITHUB_SHA" && git checkout -q --detach FETCH_HEAD`,
  ),
};

/** Holds a bare repository for each `owner/repo`. */
export const HOSTED = tempFolder();

/** Serves them as private repositories. Like GitHub, it refuses a request with no credential, and one with two. */
async function serveGit(request, response) {
  const input = await buffer(request);
  const sent = request.headersDistinct.authorization ?? [];
  const token = atob(sent[0]?.split(' ')[1] ?? '').replace('x-access-token:', '');
  if (sent.length !== 1 || ![TOKENS.action, TOKENS.readOnly].includes(token)) return response.writeHead(401).end();
  const { pathname, search } = new URL(request.url, 'http://127.0.0.1');
  const env = {
    PATH: process.env.PATH,
    GIT_PROJECT_ROOT: HOSTED,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: pathname,
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
  };
  const { stdout } = spawnSync('git', ['http-backend'], { env, input });
  const end = stdout.indexOf('\r\n\r\n');
  const headers = stdout
    .subarray(0, end)
    .toString()
    .split('\r\n')
    .map((line) => line.split(': '));
  response.writeHead(200, Object.fromEntries(headers)).end(stdout.subarray(end + 4));
}

const gitServer = createServer(serveGit).listen(0, '127.0.0.1').unref();
await once(gitServer, 'listening');

/** Runs one job of a workflow. act ignores `permissions:`, so the stand-in enforces them. */
export async function act({ repo, base, merge }, workflow, job, eventName, payload, token = TOKENS.action) {
  const { permissions, jobs } = parse(workflow);
  const refused = enforcePermissions(repo, jobs[job].permissions ?? permissions);
  const home = tempFolder({ 'work/.github/workflows/it.yml': workflow, 'event.json': JSON.stringify(payload) });
  const isOnMerge = eventName.startsWith('pull_request') && eventName !== 'pull_request_target';
  const variables = {
    GITHUB_API_URL: repo.github.url,
    GITHUB_GRAPHQL_URL: `${repo.github.url}/graphql`,
    GITHUB_SERVER_URL: `http://127.0.0.1:${gitServer.address().port}`,
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_REF: isOnMerge ? 'refs/pull/1/merge' : 'refs/heads/main',
    // act's name for GITHUB_SHA.
    SHA_REF: isOnMerge ? merge : base,
    GITHUB_RUN_ID: 77,
  };
  const args = [
    ...[
      eventName,
      '-j',
      job,
      '-e',
      join(home, 'event.json'),
      '-P',
      'ubuntu-latest=-self-hosted',
      '-s',
      `GITHUB_TOKEN=${token}`,
    ],
    ...['--action-offline-mode', '--no-cache-server', '--no-skip-checkout', '--container-daemon-socket', '-'],
    ...Object.entries(LOCAL_ACTIONS).flatMap((pair) => ['--local-repository', pair.join('=')]),
    ...Object.entries(variables).flatMap((pair) => ['--env', pair.join('=')]),
  ];
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    ACT_DISABLE_VERSION_CHECK: '1',
    GITHUB_API_URL: repo.github.url,
    // No such socket exists, so act looks for none of this machine's.
    DOCKER_HOST: `unix://${home}/none`,
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const child = spawn('act', args, { cwd: join(home, 'work'), env, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text;
    });
  }
  const [code] = await once(child, 'close');
  if (refused.length > 0) throw new Error(`The job lacks the permission for ${refused.join(', ')}`);
  return { code, log, ran: /Run Main \w+\/proofgate/.test(log) };
}
