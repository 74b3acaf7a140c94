import { execFileSync, execSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { claudeHooks, claudeRecords, did, jsonLines, makeClone, textBelow, times } from '../support/agents.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import type { Repo } from '../support/github/state.js';
import { isolatedEnv, runCli, tempFolder, waitFor, writeFiles } from '../support/processes.js';

const ERROR = 'Exit code 1\nerror: table users is locked';
const SILENT = { code: 0, stdout: '', stderr: '' };
let github: GitHub;
let repo: Repo;
let cwd: string;
let env: Record<string, string>;

beforeEach(async () => {
  github = await GitHub.start();
  repo = github.repo();
  cwd = makeClone({ 'scripts/seed.sh': 'exit 1' });
  env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKENS.user('developer'), PROOFGATE_STATE_DIR: tempFolder() };
});
afterEach(() => github.stop());

const cli = (args, input) => runCli(args, { cwd, env, input });
const hook = async (input) => expect(await cli(['hook'], input)).toEqual(SILENT);
const unfiled = async () => JSON.parse((await cli(['report', '--list-unfiled', '--json'])).stdout);
const queued = () => waitFor(async () => (await unfiled())[0], 'a queued report');
const stored = () => textBelow(env.PROOFGATE_STATE_DIR);
const settled = (count) => waitFor(() => stored().split('"settled"').length > count, 'the detached process');
const filed = (text) => waitFor(() => repo.issues.get(1)?.body.includes(text), `an issue with "${text}"`);

async function failThrice(session, error = ERROR) {
  const agent = claudeHooks(session, cwd);
  await Promise.all(times(3, () => hook(agent.failure('./scripts/seed.sh', error))));
  return agent;
}

test('with no App and no --file-directly nothing is sent, though a token is at hand, until a flush', async () => {
  await cli(['init', '--hooks', 'claude']);
  await hook((await failThrice('one')).end());
  expect(await queued()).toMatchObject({
    repo: 'acme/app',
    link: expect.stringContaining('/acme/app/issues/new?title=seed.sh'),
  });
  expect(github.requests).toEqual([]);
  expect(await cli(['report', '--flush'])).toMatchObject({ code: 0, stdout: expect.stringContaining('Filed as') });
  expect([repo.issues.size, await unfiled()]).toEqual([1, []]);
});

test('with --file-directly the end of a session files, a turn does not, and a second session recurs', async () => {
  await cli(['init', '--hooks', 'claude', '--file-directly']);
  const agent = await failThrice('one');
  await hook(agent.payload('Stop', { last_assistant_message: 'The table is locked.' }));
  expect([github.requests, await unfiled()]).toEqual([[], []]);
  await Promise.all([hook(agent.end()), hook(agent.end())]);
  await filed('table users is locked');
  expect(repo.issues.get(1).body).toMatch(/Acceptance criteria[\s\S]*Related code.*scripts\/seed\.sh/);
  await hook((await failThrice('two')).end());
  await filed('Seen 2 times');
  expect(repo.issues.size).toBe(1);
});

test('twenty hooks at once lose no event', async () => {
  const agent = claudeHooks('one', cwd);
  await Promise.all(times(20, () => hook(agent.failure('./scripts/seed.sh', ERROR))));
  await hook(agent.end());
  expect((await queued()).body).toContain('20 times');
});

test('a session that never ended is picked up by a later one', async () => {
  await failThrice('crashed');
  await hook(claudeHooks('later', cwd).end());
  expect((await queued()).title).toContain('table users is locked');
});

test('a failure that only the transcript explains adds up over sessions, after their events are gone', async () => {
  writeFiles(cwd, { 'AGENTS.md': '# Agents\n\nRun `npm test` before you commit.\n' });
  const error = 'Exit code 1\nFAIL test/mail.test.ts\nError: MAIL_HOST is required';
  for (const session of ['one', 'two', 'three']) {
    const calls = [did.edit(), did.fail('npm test', error), did.remark('That is pre-existing.'), did.edit()];
    const folder = tempFolder({ 'log.jsonl': jsonLines(claudeRecords(calls, session)) });
    expect(stored()).not.toContain('"report"');
    rmSync(join(env.PROOFGATE_STATE_DIR, 'sessions'), { recursive: true, force: true });
    await hook(claudeHooks(session, cwd).end({ transcript_path: join(folder, 'log.jsonl') }));
    await settled(1);
  }
  expect(await queued()).toMatchObject({ sessions: 3, body: expect.stringMatching(/AGENTS\.md:3[\s\S]*Code 2\.1\.0/) });
});

test('a failure that waits in the queue is replaced by the report that counts one more session', async () => {
  for (const [at, session] of ['one', 'two'].entries()) {
    await hook((await failThrice(session)).end());
    await settled(at + 1);
  }
  expect(await unfiled()).toMatchObject([{ sessions: 2 }]);
});

describe('a failure that stops', () => {
  async function failAndStop() {
    await hook((await failThrice('failing')).end());
    await settled(1);
    for (const [at, session] of ['one', 'two', 'three'].entries()) {
      const agent = claudeHooks(session, cwd);
      await hook(agent.payload('PostToolUse', { tool_name: 'Bash', tool_input: { command: './scripts/seed.sh' } }));
      await hook(agent.end());
      await settled(at + 2);
    }
  }

  test('tells its issue, and leaves the brief', async () => {
    await cli(['init', '--hooks', 'claude', '--file-directly']);
    await failAndStop();
    await waitFor(() => repo.commentsOn(1)[0]?.body.includes('`seed.sh` passed'), 'a comment');
    expect(await cli(['hook', '--brief'], claudeHooks('next', cwd).payload('SessionStart'))).toEqual(SILENT);
  });

  test('while its report waits in the queue is not filed', async () => {
    await failAndStop();
    expect(await unfiled()).toMatchObject([{ status: 'stopped' }]);
    expect(await cli(['report', '--flush'])).toMatchObject({ code: 0, stdout: expect.stringContaining('has stopped') });
    await cli(['hook', '--settle']);
    expect([repo.issues.size, await unfiled()]).toEqual([0, []]);
  });
});

test('with --brief each agent is told at the start of a session, until --no-brief', async () => {
  await hook((await failThrice('one')).end());
  await settled(1);
  const start = async (agent, file, ...flags) => {
    await cli(['init', '--hooks', agent, ...flags]);
    const { hooks } = JSON.parse(readFileSync(join(cwd, file), 'utf8'));
    const [entry, ...others] = hooks.SessionStart ?? hooks.sessionStart;
    expect(others).toEqual([]);
    const options = { cwd, env: isolatedEnv(env), input: claudeHooks('two', cwd).payload('SessionStart') };
    return JSON.parse(execSync(entry.hooks?.[0].command ?? entry.command ?? entry.bash, options).toString() || '{}');
  };
  const told = expect.stringContaining('table users is locked');
  const forClaude = { hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext: told } };
  expect(await start('claude', '.claude/settings.local.json', '--brief')).toEqual(forClaude);
  expect(await start('claude', '.claude/settings.local.json')).toEqual(forClaude);
  expect(await start('claude', '.claude/settings.local.json', '--no-brief')).toEqual({});
  expect(await start('cursor', '.cursor/hooks.json', '--brief')).toEqual({ additional_context: told });
  expect(await start('copilot', '.github/hooks/proofgate.json', '--brief')).toEqual({ additionalContext: told });
});

test('no secret, address, home folder, prompt or file content is stored or sent', async () => {
  await cli(['init', '--hooks', 'claude', '--file-directly']);
  const agent = claudeHooks('one', cwd);
  const command = "cat > .env <<EOF\nzq7 content\nEOF\nTOKEN=zq7a ./scripts/seed.sh --password 'zq7 b'";
  await hook(agent.payload('UserPromptSubmit', { prompt: 'zq7 prompt' }));
  await hook(agent.payload('PostToolUse', { tool_name: 'Write', tool_input: { content: 'zq7 content' } }));
  await Promise.all(
    times(3, () => hook(agent.failure(command, `error: zq7@example.com may not read /Users/zq7/x or ${cwd}/db`))),
  );
  await hook(agent.end());
  await filed('may not read ~/x or db');
  const everything = stored() + JSON.stringify(repo.issues.get(1));
  expect(everything).not.toContain('zq7');
  expect(everything).not.toContain(cwd);
});

describe('a hook exits 0 and prints nothing', () => {
  test.each([
    '',
    'garbage',
    '[]',
    'null',
    '{"session_id":"../../x","hook_event_name":"PostToolUseFailure","tool_name":7}',
    '\u0000\u00ff',
  ])('on %j', hook);

  test('where the state folder is read-only or no folder', async () => {
    const agent = claudeHooks('one', cwd);
    chmodSync(env.PROOFGATE_STATE_DIR, 0o500);
    await hook(agent.failure('./seed.sh', ERROR));
    chmodSync(env.PROOFGATE_STATE_DIR, 0o700);
    env.PROOFGATE_STATE_DIR = join(cwd, 'scripts/seed.sh/state');
    await hook(agent.failure('./seed.sh', ERROR));
    await hook(agent.end());
  });

  test.runIf(existsSync('/dev/full'))('where the disk is full', async () => {
    const agent = await failThrice('one');
    const file = readdirSync(env.PROOFGATE_STATE_DIR, { recursive: true }).find((name) => name.endsWith('.jsonl'));
    rmSync(join(env.PROOFGATE_STATE_DIR, file));
    symlinkSync('/dev/full', join(env.PROOFGATE_STATE_DIR, file));
    await hook(agent.failure('./seed.sh', ERROR));
  });

  test('where GitHub is down, and the next session sends the report', async () => {
    await cli(['init', '--hooks', 'claude', '--file-directly']);
    github.chaos = () => ({ drop: true });
    await hook((await failThrice('one')).end());
    await waitFor(async () => (await unfiled())[0]?.problem?.includes('Could not reach GitHub'), 'the failed delivery');
    github.chaos = () => undefined;
    await hook(claudeHooks('two', cwd).payload('SessionStart'));
    await filed('Seen 1 time');
  });
});

describe('init --hooks', () => {
  const FILE = '.claude/settings.local.json';
  const read = (file) => JSON.parse(readFileSync(join(cwd, file), 'utf8'));

  test('keeps what is there, adds nothing twice, stays out of commits and says what is sent', async () => {
    const theirs = { hooks: [{ type: 'command', command: 'notify' }] };
    writeFiles(cwd, { [FILE]: JSON.stringify({ model: 'x', hooks: { Stop: [theirs] } }) });
    await cli(['init', '--hooks', 'claude']);
    expect((await cli(['init', '--hooks', 'Claude'])).stdout).toContain('Nothing is sent');
    expect(read(FILE)).toMatchObject({ model: 'x', hooks: { Stop: [theirs, {}], SessionEnd: [{}] } });
    expect(execFileSync('git', ['status', '--short', '-uall'], { cwd, encoding: 'utf8' })).not.toContain('.claude');
  });

  test.each([
    ['claude', FILE, (hooks) => hooks.PostToolUseFailure[0].hooks[0].command, 'Claude Code'],
    ['codex', '.codex/hooks.json', (hooks) => hooks.PostToolUse[0].hooks[0].command, 'Codex'],
    ['gemini', '.gemini/settings.json', (hooks) => hooks.AfterTool[0].hooks[0].command, 'Gemini CLI'],
    ['cursor', '.cursor/hooks.json', (hooks) => hooks.postToolUseFailure[0].command, 'Cursor'],
    ['copilot', '.github/hooks/proofgate.json', (hooks) => hooks.postToolUseFailure[0].bash, 'GitHub Copilot'],
  ])('the command installed for %s runs, and holds no consent', async (agent, file, commandIn, name) => {
    expect((await cli(['init', '--hooks', agent, '--file-directly'])).stdout).toContain('issues in acme/app');
    expect(JSON.stringify(read(file))).not.toMatch(/directly/i);
    const input = claudeHooks('one', cwd).failure('./seed.sh', ERROR);
    execSync(commandIn(read(file).hooks), { cwd, env: isolatedEnv(env), input });
    expect(stored()).toContain(`"agent":"${name}"`);
  });

  test.each(['{ broken', '[]', '{"hooks":{"Stop":{}}}'])('leaves the settings %s as they are', async (text) => {
    writeFiles(cwd, { [FILE]: text });
    expect(await cli(['init', '--hooks', 'claude'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('left as it is'),
    });
    expect(readFileSync(join(cwd, FILE), 'utf8')).toBe(text);
  });
});
