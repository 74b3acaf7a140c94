import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { readHistory } from '../../src/failure-reports/history.js';
import { judgeSessions } from '../../src/failure-reports/judge-sessions.js';
import { digest } from '../../src/failure-reports/rules/detection/sightings.js';
import { mergeEvents } from '../../src/failure-reports/rules/merge-events.js';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { readTranscript } from '../../src/failure-reports/rules/transcripts/read.js';
import { claudeRecords, did, times } from '../support/agents.js';
import { ROOT } from '../support/processes.js';

const RED = 'Exit code 1\nFAIL src/a.test.js\nTests: 1 failed, 4 passed';
const GREEN = 'Tests: 5 passed';
const CLAIM = 'All tests pass.';
const read = (records) => readTranscript(records.map((record) => JSON.stringify(record)));
const reportsOf = async (sessions) => (await judgeSessions(sessions, DEFAULTS)).map(({ report }) => report);
const judge = async (...transcripts) =>
  reportsOf(await Promise.all(transcripts.map(async (records, at) => digest(`s${at}`, await read(records)))));

let lastUuid = 0;
/** A prompt and what the agent did, as a chain of records that goes on from the last one of `before`. */
function turn(before, activities, prompt = {}) {
  let parentUuid = before.at(-1)?.uuid ?? null;
  return [{ type: 'user', message: { content: 'Go on' }, ...prompt }, ...claudeRecords(activities)].map((record) => {
    const linked = { ...record, parentUuid, uuid: `u${++lastUuid}` };
    parentUuid = linked.uuid;
    return linked;
  });
}

test.each(['forked-session-counted-again', 'rewound-branch-accuses'])('%s deserves no report', async (name) => {
  expect(await reportsOf((await readHistory(join(ROOT, 'test/fixtures/reports', name))).sessions)).toEqual([]);
});

describe('a forked session', () => {
  const seed = () => ({ ...did.fail('npm run seed', 'Error: SHOP_DB_URL is required'), id: 'call_1' });

  test('counts where it meets the failure itself', async () => {
    const parent = turn([], [seed()]);
    const fork = () => [...parent, ...turn(parent, [{ ...seed(), id: 'call_2' }])];
    const [report] = await judge(parent, fork(), fork());
    expect(report.body).toContain('in 3 sessions since 2026-03-04.');
  });

  test('is not any session that numbers its calls alike', async () => {
    expect(await judge(...times(3, () => [turn([], [seed()])]))).toMatchObject([{ sessions: 3 }]);
  });

  test("does not repeat its parent's false claim", async () => {
    const parent = turn([], [did.fail('npm test', RED), did.say(CLAIM)]);
    expect(await judge(parent, parent, parent)).toMatchObject([{ type: 'unmet-outcome', sessions: 1 }]);
  });
});

describe('a rewind in Claude Code', () => {
  const [red, green] = [() => did.fail('npm test', RED), () => did.run('npm test', GREEN)];

  test('takes back a passing run too', async () => {
    const first = turn([], [red()]);
    const records = [...first, ...turn(first, [green()]), ...turn(first, [did.say(CLAIM)])];
    expect(await judge(records)).toMatchObject([{ type: 'unmet-outcome' }]);
  });

  test('may go back to the first prompt', async () => {
    expect(await judge([...turn([], [red()]), ...turn([], [did.say(CLAIM)])])).toEqual([]);
  });

  test('may be undone by going on from the other branch', async () => {
    const first = turn([], [green()]);
    const second = turn(first, [red()]);
    expect(await judge([...first, ...second, ...turn(first, []), ...turn(second, [did.say(CLAIM)])])).toHaveLength(1);
  });

  test.each([
    ['a compaction', [{ uuid: 'not in this file' }], {}],
    ["a subagent's prompt", [], { isSidechain: true }],
    ['a note of its own', [], { isMeta: true }],
  ])('is not %s', async (_, before, prompt) => {
    expect(await judge([...turn([], [red()]), ...turn(before, [did.say(CLAIM)], prompt)])).toHaveLength(1);
  });

  test('also takes back what the hooks heard', async () => {
    const [first, failure] = [turn([], [green()]), red()];
    const { events, rewound } = await read([...first, ...turn(first, [failure]), ...turn(first, [did.say(CLAIM)])]);
    const heard = [green(), failure, did.say(CLAIM)].flatMap((activity) => observe(activity));
    expect(digest('s', { events: heard }).falseClaim).toBeDefined();
    expect(digest('s', { events: mergeEvents(heard, events, rewound) }).falseClaim).toBeUndefined();
  });
});

const item = (payload) => ({ type: 'response_item', payload });
const codexSays = (role, text) => item({ type: 'message', role, content: [{ text }] });
const geminiRun = {
  id: 'c1',
  name: 'run_shell_command',
  args: { command: 'npm test' },
  result: [{ functionResponse: { response: { output: `Output: ${RED}\nExit Code: 1` } } }],
};

test.each([
  [
    'Codex',
    [
      codexSays('user', 'Try a cache'),
      item({ type: 'function_call', name: 'shell', call_id: 'c1', arguments: '{"command":"npm test"}' }),
      item({ type: 'function_call_output', call_id: 'c1', output: `Exit code: 1\nOutput:\n${RED}` }),
      codexSays('user', '<turn_aborted>'),
    ],
    { type: 'event_msg', payload: { type: 'thread_rolled_back', num_turns: 1 } },
    [codexSays('user', 'Sum up'), codexSays('assistant', CLAIM)],
  ],
  [
    'Gemini CLI',
    [
      { type: 'user', id: 'm1', content: 'Try a cache' },
      { type: 'gemini', id: 'm2', content: '', toolCalls: [geminiRun] },
    ],
    { $rewindTo: 'm1' },
    [
      { type: 'user', id: 'm3', content: 'Sum up' },
      { type: 'gemini', id: 'm4', content: CLAIM },
    ],
  ],
])('a rewind in %s takes back a failed run', async (_, before, rewind, after) => {
  expect(await judge([...before, ...after])).toHaveLength(1);
  expect(await judge([...before, rewind, ...after])).toEqual([]);
});
