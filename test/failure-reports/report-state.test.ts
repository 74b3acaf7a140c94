import { cpSync, existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { linkFor } from '../../src/failure-reports/delivery/deliver.js';
import { readQueue } from '../../src/failure-reports/delivery/queue.js';
import { forgetOldSessions, recall, remember } from '../../src/failure-reports/hooks/memory.js';
import { readSessions } from '../../src/failure-reports/hooks/read-sessions.js';
import { judgeSessions } from '../../src/failure-reports/judge-sessions.js';
import { tallyIn } from '../../src/failure-reports/render/issue.js';
import { digest } from '../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { did } from '../support/agents.js';
import { ROOT, tempFolder, writeFiles } from '../support/processes.js';

const CLONE = '0123456789abcdef';
const RECORDED_AT = 1_796_117_405_000;
const HOUR_MS = 3_600_000;
let state: string;

beforeEach(() => {
  state = tempFolder();
  cpSync(join(ROOT, 'test/fixtures/state-v1'), state, { recursive: true });
  vi.stubEnv('PROOFGATE_STATE_DIR', state);
  vi.setSystemTime(RECORDED_AT + HOUR_MS);
});
afterEach(() => vi.useRealTimers());

test('opens a queue of format 1, and leaves alone what it cannot read', async () => {
  writeFiles(state, { 'queue/later.json': '{"v":2}', 'queue/torn.json': '{"v":1,' });
  const { entries, unreadable } = await readQueue();
  expect(entries).toMatchObject([{ repo: 'acme/app', report: { title: 'seed.sh fails: table users is locked' } }]);
  expect(unreadable.filter(existsSync)).toHaveLength(2);
});

test('opens a session of format 1, whose failures add up with new ones under the same fingerprint', async () => {
  const sessions = await readSessions(CLONE);
  expect(sessions).toMatchObject([{ agent: 'Claude Code', settledThrough: 3, events: { length: 4 } }]);
  const events = observe(did.fail('protoc b.proto', 'zsh: command not found: protoc'));
  const history = [digest('old', sessions[0]), ...['a', 'b'].map((name) => digest(name, { agent: 'Codex', events }))];
  const distinct = history.map((session, at) => ({ ...session, at: `2026-12-0${at + 1}` }));
  expect(await judgeSessions(distinct, DEFAULTS)).toMatchObject([
    { report: { fingerprint: 'a68a25f6e16b0034f9a7c650e3bf753c', sessions: 3, since: '2026-12-01' } },
  ]);
});

test('a session is remembered for six weeks, and the oldest go first when the memory is full', async () => {
  const session = digest('', { agent: 'Codex', events: observe(did.fail('./seed.sh', 'error: no table')) });
  const store = async (name, days, more) => {
    await remember(CLONE, { ...session, name, ...more });
    const time = new Date(Date.now() - days * 24 * HOUR_MS);
    utimesSync(join(state, 'memory', CLONE, `${name}.json`), time, time);
    await forgetOldSessions();
    return (await recall(CLONE)).map((each) => each.name);
  };
  expect(await store('stale', 43)).toEqual([]);
  expect(await store('old', 41, { harmless: ['x'.repeat(6e6)] })).toEqual(['old']);
  expect(await store('new', 1, { harmless: ['x'.repeat(6e6)] })).toEqual(['new']);
  expect(existsSync(join(state, 'memory', CLONE, 'old.json'))).toBe(false);
});

test('events are cleared after 48 hours, and unfiled reports never', async () => {
  const file = join(state, 'sessions', CLONE, 'fedcba9876543210.jsonl');
  utimesSync(file, new Date(RECORDED_AT), new Date(RECORDED_AT));
  for (const [hours, kept] of [
    [47, true],
    [49, false],
  ]) {
    vi.setSystemTime(RECORDED_AT + hours * HOUR_MS);
    await forgetOldSessions();
    expect(existsSync(file)).toBe(kept);
  }
  expect((await readQueue()).entries).toHaveLength(1);
});

test('a prefilled link stays short, sets no label and keeps the fingerprint', async () => {
  const [entry] = (await readQueue()).entries;
  const report = { ...entry.report, title: '表'.repeat(256), body: `\`\`\`\n${'错误 😀\n'.repeat(9000)}` };
  const link = linkFor({ ...entry, report });
  const query = new URL(link).searchParams;
  expect(link.length).toBeLessThanOrEqual(4000);
  expect([...query.keys()]).toEqual(['title', 'body']);
  expect(tallyIn(query.get('body')).fingerprint).toBe(report.fingerprint);
});
