import { existsSync, readFileSync, writeSync } from 'node:fs';
import { homedir } from 'node:os';
import { findClone, nameFor, stateFolder } from '../failure-reports/delivery/state.js';
import { asContextFor, readBrief } from '../failure-reports/hooks/brief.js';
import { appendRecord } from '../failure-reports/hooks/session-log.js';
import { AGENT_NAMES, isAgent, readHookPayload } from '../failure-reports/rules/hook-payload.js';
import { observe } from '../failure-reports/rules/observe.js';
import { decodeText } from '../text/text.js';

// This runs at every tool call of an agent, so it imports no library and does no more than it must.

async function readInput(): Promise<string> {
  try {
    return decodeText(readFileSync(0));
  } catch {
    // Some agents hand over a pipe that cannot be read in one blocking call.
    return decodeText(await (await import('node:stream/consumers')).buffer(process.stdin));
  }
}

async function settleDetached(cwd: string, args: string[]): Promise<void> {
  const { spawn } = await import('node:child_process');
  const env = { ...process.env, PROOFGATE_STATE_DIR: stateFolder() };
  const options = { cwd, env, detached: true, stdio: 'ignore', windowsHide: true } as const;
  spawn(process.execPath, [process.argv[1] ?? '', 'hook', '--settle', ...args], options)
    .on('error', () => {})
    .unref();
}

/** A failure meets over a hundred patterns, and V8 would compile most of them twice: to bytecode, then to machine code. */
function compilePatternsOnce(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-regexp-tier-up');
}

async function record(args: string[]): Promise<void> {
  const named = args[args.indexOf('--agent') + 1];
  const hook = readHookPayload(await readInput(), isAgent(named) ? named : undefined);
  if (!hook) return;
  // Copilot names its transcript at the end of a turn, and not at the end of the session.
  const transcript = hook.agent === 'copilot' ? hook.transcript?.replace(homedir(), '~') : undefined;
  if (hook.activities.length === 0 && !hook.boundary && !transcript) return;
  // The payload's folder follows the agent's `cd`; the project's stays.
  const folder = [process.env.CLAUDE_PROJECT_DIR, hook.cwd].find((path) => path && existsSync(path));
  const clone = findClone(folder ?? process.cwd());
  const brief = hook.boundary === 'start' && args.includes('--brief') ? readBrief(clone.key) : '';
  if (brief) writeSync(1, `${JSON.stringify(asContextFor(hook.agent, brief))}\n`);
  const places = { home: homedir(), project: folder ? clone.root : hook.cwd };
  const session = nameFor(hook.sessionId);
  if (hook.activities.some((activity) => 'error' in activity && activity.error)) compilePatternsOnce();
  const events = hook.activities.flatMap((activity) => observe(activity, places));
  try {
    appendRecord(
      { clone: clone.key, session },
      { agent: AGENT_NAMES[hook.agent], version: hook.version, events, transcript },
    );
  } finally {
    if (hook.boundary)
      await settleDetached(clone.root, hook.boundary === 'end' ? [session, hook.transcript ?? ''] : []);
  }
}

/** Takes one event on stdin. It never fails and prints nothing but the brief, since an agent would act on either. */
export async function runHook(args: string[]): Promise<void> {
  try {
    await record(args);
  } catch (error) {
    if (process.env.PROOFGATE_DEBUG) console.error(error);
  }
}
