import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { EMPTY, fix, fixWithTest, nodeTests, REAL } from '../support/fixes.js';
import { CLI, isolatedEnv, runCli, tempFolder, writeFiles } from '../support/processes.js';
import { snapshot } from '../support/prove.js';
import { FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';
import { shallowCheckout } from '../support/test-merge.js';

const CONFIG = '.github/proofgate.yml';
const world = useStandIn();

describe('pr --prove', () => {
  const pr = async ({ cwd }, ...args) => JSON.parse((await runCli(['pr', '--json', ...args], { cwd })).stdout);

  it('proves the commits, and not the uncommitted work', async () => {
    const repo = fixWithTest(EMPTY);
    writeFiles(repo.cwd, { 'test/add.test.js': nodeTests({ adds: REAL }) });
    const before = snapshot(repo);
    const { proof, findings } = await pr(repo, '--prove');
    expect(proof.outcome).toBe('passes-without-change');
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'regression-test', severity: 'WARNING' }));
    expect(snapshot(repo)).toEqual(before);
  });

  it("runs the base's commands where they apply, and none without --prove", async () => {
    const log = join(tempFolder(), 'log');
    const config = (word) => `requirements:
      - { id: licences, core: true, command: "echo ${word} >> ${log}; echo Unknown licence; exit 3" }
      - { id: dry-run, paths: [db/**], command: "echo db >> ${log}" }`;
    const repo = fix({ [CONFIG]: config('branch') }, { [CONFIG]: config('base') });
    await pr(repo);
    expect(existsSync(log)).toBe(false);
    const { findings } = await pr(repo, '--prove');
    expect(findings[0]).toMatchObject({
      severity: 'CRITICAL',
      description: expect.stringMatching(/3: Unknown licence/),
    });
    expect(readFileSync(log, 'utf8')).toBe('base\n');
  });
});

describe("the Action's prove input", () => {
  function run(body, { eventName = 'pull_request', ref, prove = true } = {}) {
    const { head, base, env } = shallowCheckout(fixWithTest(body), { ref });
    const pull = world.repo.addPull({ ...FIX, sha: head, files: [...SOURCE_FILES, TEST_FILE] });
    pull.base.sha = base;
    return runAction(world.github, eventName, world.repo.pullEvent('opened', pull), { inputs: { prove }, env });
  }

  it.each(['merge', 'work'])('proves from a depth-1 checkout of %s, and names the test', async (ref) => {
    const { code, result } = await run(REAL, { ref });
    expect([code, result.proof.outcome]).toEqual([0, 'proven']);
    expect(world.repo.checkRuns.at(-1).output.summary).toContain('`adds`');
  });

  it('lets no output of a test run a log command', async () => {
    const { code, stdout, stderr } = await run(
      `console.log('\\n::add-mask::x'); throw new Error('##[group]x\\n::add-mask::x')`,
    );
    expect(code).toBe(1);
    expect(stdout + stderr).not.toMatch(/^\s*::add-mask|##\[group/m);
  });

  it('is off by default, and then says that the test was not run', async () => {
    const { result, summary } = await run(REAL, { prove: '' });
    expect(result.proof).toBeUndefined();
    expect(summary).toMatch(/test was changed.* not run/);
  });

  it.each(['pull_request_target', 'workflow_run', 'issue_comment', 'pull_request_review_comment'])(
    'is refused on %s',
    async (eventName) => {
      const { code, stdout } = await run(REAL, { eventName });
      expect(code).toBe(1);
      expect(stdout).toContain(`refused on ${eventName}, because`);
      expect(world.github.requests).toEqual([]);
    },
  );

  it('asks for a checkout where there is none', async () => {
    const event = world.repo.pullEvent('opened', world.repo.addPull({ ...FIX, files: SOURCE_FILES }));
    const ended = await runAction(world.github, 'pull_request', event, { inputs: { prove: true } });
    expect(ended).toMatchObject({ code: 1, stdout: expect.stringContaining('actions/checkout') });
  });
});

it('is an MCP tool that reports progress', async () => {
  const client = new Client({ name: 'test', version: '1' });
  const server = { command: process.execPath, args: [CLI, 'mcp'], cwd: fixWithTest().cwd, env: isolatedEnv() };
  await client.connect(new StdioClientTransport(server));
  const steps = [];
  const onprogress = ({ message }) => steps.push(message);
  const answer = await client
    .callTool({ name: 'prove', arguments: {} }, undefined, { onprogress })
    .finally(() => client.close());
  expect(answer.structuredContent).toMatchObject({ outcome: 'proven', tests: [{ name: 'adds' }] });
  expect(steps).toContainEqual(expect.stringContaining('Without the change'));
});
