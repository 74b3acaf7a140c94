import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { TOKENS } from '../support/github/server.js';
import { CLI, isolatedEnv, tempFolder } from '../support/processes.js';
import { FIX, STRONG_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
let client: Client;
const call = (name, args) => client.callTool({ name, arguments: args });

beforeEach(async () => {
  const { cwd, git, commit } = checkout();
  git('remote', 'add', 'origin', `${world.github.origin}/acme/app.git`);
  commit('Work', { 'src/a.ts': 'a();\n', 'src/b.ts': 'b();\n' });
  const env = isolatedEnv({
    GITHUB_API_URL: world.github.url,
    GITHUB_TOKEN: TOKENS.user('maintainer'),
    PROOFGATE_STATE_DIR: tempFolder(),
  });
  client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], cwd, env }));
});
afterEach(() => client.close());

it('lists six tools, of which two write', async () => {
  const { tools } = await client.listTools();
  expect(Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint]))).toEqual({
    score_issue: true,
    check_pull_request: true,
    prove: false,
    list_requirements: true,
    report_issue: false,
    next_issues: true,
  });
});

it('answers each with JSON and a next step', async () => {
  expect(await call('score_issue', STRONG_ISSUE)).toMatchObject({
    structuredContent: { state: 'ready', nextStep: expect.stringContaining('ready to file') },
    content: [{ text: expect.stringContaining('ready to file') }],
  });
  const overclaimed = { ...FIX, body: `${FIX.body}\n\nI added a regression test.` };
  expect(await call('check_pull_request', overclaimed)).toMatchObject({
    structuredContent: { verdict: 'REJECTED', nextStep: expect.stringMatching(/Fix what is critical.*test/s) },
  });
  const { structuredContent } = await call('list_requirements', { archetype: 'perf-optimizer', lenses: ['security'] });
  expect(structuredContent.requirements.filter(({ core }) => core).map(({ id }) => id)).toEqual([
    'description',
    'benchmarks',
    'threat-model',
    'security-scan',
  ]);
  expect(world.github.writes).toEqual([]);

  const { structuredContent: preview } = await call('report_issue', { title: 'Error', dry_run: true });
  expect(preview.nextStep).toMatch(/Nothing was filed.*title.*steps/s);

  const report = { type: 'bug', title: 'Export drops the last row', body: 'Expected 3 rows, got 2.' };
  expect(await call('report_issue', report)).toMatchObject({
    structuredContent: { type: 'bug', delivery: { number: 1 } },
  });
  expect(await call('next_issues', {})).toMatchObject({
    structuredContent: { next: [1] },
    content: [{ text: expect.stringContaining('#1 Export drops the last row') }],
  });
});

it('says what to change in bad arguments, and stays up', async () => {
  for (const [name, args, message] of [
    ['score_issue', { body: 'x' }, /title/],
    ['score_issue', { title: 't', text: 'x' }, /text/],
    ['score_issue', { title: 't', body: 'x'.repeat(262_145) }, /262,144 bytes/],
    ['check_pull_request', { base: 'nowhere' }, /no branch or commit called nowhere/],
    ['list_requirements', { archetype: 'fixer' }, /Use one of .*reliability-fixer/],
    ['report_issue', {}, /give a title or a body/],
  ]) {
    expect(await call(name, args)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringMatching(message) }],
    });
  }
  expect((await call('score_issue', { title: 'Still here' })).isError).toBeFalsy();
});
