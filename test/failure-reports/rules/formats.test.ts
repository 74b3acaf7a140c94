import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readHookPayload } from '../../../src/failure-reports/rules/hook-payload.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { readTranscript } from '../../../src/failure-reports/rules/transcripts/read.js';
import { claudeRecords, did, jsonLines, times } from '../../support/agents.js';

const read = (text) => readTranscript(text.split('\n'));
const failuresIn = ({ events }) => events.filter(({ kind }) => kind === 'failure');
const LOCKED = { command: './seed.sh', error: 'table is locked', exitCode: 2 };
const records = claudeRecords(times(2, () => did.fail('./seed.sh', 'Exit code 2\ntable is locked')));

describe('Claude Code', () => {
  test.each([
    ['JSON Lines', jsonLines(records)],
    ['torn and unknown lines', `{"type":"us\n{"type":"novel"}\n42\n${jsonLines(records)}{"type":"assistant","mess`],
    ['an array on one line', JSON.stringify(records)],
    ['an indented array', JSON.stringify(records, null, 2)],
    ['an array that is cut off', JSON.stringify([...records, records[0]], null, 2).slice(0, -40)],
    [
      'a subagent in progress lines',
      jsonLines(records.map((line) => ({ ...line, type: 'progress', message: undefined, data: { message: line } }))),
    ],
  ])('reads %s', async (_, text) => {
    const session = await read(text);
    expect(session).toMatchObject({ agent: 'Claude Code', version: '2.1.0', id: 'session-1' });
    expect(failuresIn(session)).toMatchObject([LOCKED, LOCKED]);
  });

  test.each([
    ['JSON validation failed', [{ hook: 'Stop prompt' }]],
    ['[./stop.sh]: /bin/sh: ./stop.sh: No such file or directory', [{ hook: 'Stop', command: './stop.sh' }]],
    ["[./stop.sh]: The tests fail\nError: Cannot find module './cart'", []],
  ])('tells from %j whether a Stop hook failed or blocked on purpose', async (error, failures) => {
    const hookInfos = [{ command: './stop.sh' }, { command: 'Is it done?', promptText: 'Is it done?' }];
    const session = await read(jsonLines([{ type: 'system', hookInfos, hookErrors: [error] }]));
    expect(failuresIn(session)).toMatchObject(failures);
  });

  test("takes the SDK's result as the last message", async () => {
    const sdk = [
      { type: 'system', subtype: 'init', session_id: 's', claude_code_version: '2.2.0' },
      { type: 'result', subtype: 'success', result: 'All tests pass.' },
    ];
    expect(await read(JSON.stringify(sdk))).toMatchObject({ version: '2.2.0', events: [{ claim: 'All tests pass.' }] });
  });

  test('follows tasks, and takes only the words that end a turn', async () => {
    const todos = (status) => did.call('TodoWrite', { todos: [{ content: 'Add export', status }] });
    const activities = [
      did.say('Done with reading.'),
      todos('pending'),
      todos('completed'),
      todos('completed'),
      did.call('TaskCreate', { subject: 'Add import' }),
      did.call('TaskUpdate', { taskId: '1', status: 'completed' }),
      did.say('Finished.'),
    ];
    const { events } = await read(jsonLines(claudeRecords(activities)));
    expect(events.map(({ claim }) => claim)).toEqual(['Add export', 'Add import', 'Finished.']);
  });
});

describe('Codex', () => {
  const rollout = (output) =>
    jsonLines([
      { type: 'session_meta', payload: { id: 'r', cli_version: '0.66.0' } },
      {
        type: 'response_item',
        payload: {
          type: 'function_call',
          name: 'shell',
          call_id: 'c',
          arguments: '{"command":["zsh","-lc","./seed.sh"]}',
        },
      },
      { type: 'response_item', payload: { type: 'function_call_output', call_id: 'c', output } },
    ]);

  test.each([
    'Exit code: 2\nWall time: 0.1 seconds\nOutput:\ntable is locked\n',
    'Chunk ID: 1\nProcess exited with code 2\nOutput:\ntable is locked',
    JSON.stringify({ output: 'table is locked', metadata: { exit_code: 2 } }),
  ])('reads the failure in %j', async (output) => {
    expect(await read(rollout(output))).toMatchObject({ agent: 'Codex', version: '0.66.0', events: [LOCKED] });
  });

  test('an exit code in the output of a command that passed is no failure', async () => {
    expect(failuresIn(await read(rollout('Exit code: 0\nOutput:\nExit code: 2')))).toEqual([]);
  });

  test('reads exec --json, counting each item once and no declined one', async () => {
    const item = {
      type: 'command_execution',
      command: "bash -lc './seed.sh'",
      aggregated_output: 'table is locked',
      exit_code: 2,
      status: 'failed',
    };
    const session = await read(
      jsonLines([
        { type: 'thread.started', thread_id: 't' },
        { type: 'item.started', item },
        { type: 'item.completed', item },
        { type: 'item.completed', item: { ...item, status: 'declined' } },
        {
          type: 'item.completed',
          item: {
            type: 'mcp_tool_call',
            server: 'db',
            tool: 'query',
            status: 'failed',
            error: { message: 'Not connected' },
          },
        },
        { type: 'item.completed', item: { type: 'file_change', status: 'completed' } },
        { type: 'item.updated', item: { type: 'todo_list', items: [{ text: 'Seed', completed: true }] } },
        { type: 'item.completed', item: { type: 'agent_message', text: 'Done.' } },
        { type: 'turn.completed' },
      ]),
    );
    expect(session.events).toMatchObject([
      LOCKED,
      { tool: 'mcp__db__query', breakage: 'server-down' },
      { kind: 'edit' },
      { claim: 'Seed' },
      { claim: 'Done.' },
    ]);
  });
});

describe('a slow or background command', () => {
  const item = (payload) => ({ type: 'response_item', payload });
  const call = (id, name, args) => item({ type: 'function_call', call_id: id, name, arguments: JSON.stringify(args) });
  const output = (id, text) => item({ type: 'function_call_output', call_id: id, output: text });
  const execution = { type: 'CommandExecution', command: ['bash', '-lc', './seed.sh'], exit_code: 2 };
  const completed = (id) => ({
    type: 'event_msg',
    payload: { type: 'item_completed', item: { ...execution, id, aggregated_output: 'table is locked' } },
  });
  const started = [
    call('c1', 'exec_command', { cmd: './seed.sh' }),
    output('c1', 'Process running with session ID 7\nOutput:\ntable '),
  ];
  const polled = [
    call('c2', 'write_stdin', { session_id: 7 }),
    output('c2', 'Process exited with code 2\nOutput:\nis locked'),
  ];
  const copilot = (toolCallId, toolName, args, content) => [
    { type: 'tool.execution_start', data: { toolCallId, toolName, arguments: args } },
    { type: 'tool.execution_complete', data: { toolCallId, success: true, result: { content } } },
  ];
  const ended = { ...LOCKED, error: expect.stringContaining('is locked') };

  test.each([
    ['a Codex script', [item({ type: 'custom_tool_call', call_id: 'c', name: 'exec', input: '' }), completed('e1')]],
    ['Codex, polled', [...started, ...polled]],
    ['Codex, told of twice', [...started, completed('c1'), ...polled]],
    [
      'Copilot',
      [
        ...copilot(
          't1',
          'bash',
          { command: './seed.sh' },
          '<command with shellId: 0 is still running after 30 seconds.>',
        ),
        ...copilot('t2', 'read_bash', { shellId: '0' }, 'table is locked\n<shellId: 0 completed with exit code 2>'),
      ],
    ],
    [
      'Claude Code',
      claudeRecords([
        did.run('./seed.sh', 'Command running in background with ID: b1.'),
        {
          ...did.call('TaskOutput', { task_id: 'b1' }),
          output: '<exit_code>2</exit_code><output>table is locked</output>',
        },
      ]),
    ],
  ])('is one failure in %s', async (_, lines) => {
    expect(failuresIn(await read(jsonLines(lines)))).toMatchObject([ended]);
  });

  test('that Codex killed on its way out has no result', async () => {
    const killed = { type: 'item_completed', item: { ...execution, id: 'c1', exit_code: -1 } };
    expect((await read(jsonLines([...started, { type: 'event_msg', payload: killed }]))).events).toEqual([]);
  });

  test("fails by Claude Code's notice alone", async () => {
    const notice = '<task-notification><task-id>b1</task-id><summary>"Tests" failed with exit code 2</summary>';
    const lines = claudeRecords([did.run('make test', 'Command running in background with ID: b1.')]);
    const { events } = await read(jsonLines([...lines, { type: 'queue-operation', content: notice }]));
    expect(events).toMatchObject([{ kind: 'failure', command: 'make test', exitCode: 2 }]);
  });
});

describe('documents', () => {
  const input = { command: './seed.sh' };
  const state = { status: 'completed', input, output: 'table is locked', metadata: { exit: 2 } };
  const parts = [
    { type: 'tool', tool: 'bash', state },
    { type: 'text', text: 'Done.' },
  ];
  const openCode = { info: { id: 's' }, messages: [{ info: { role: 'assistant' }, parts }] };
  const result = [{ functionResponse: { response: { output: 'Output: table is locked\nExit Code: 2' } } }];
  const ran = { id: 'm1', type: 'gemini', toolCalls: [{ id: 'c1', name: 'run_shell_command', args: input, result }] };
  const said = { id: 'm2', type: 'gemini', content: 'Done.' };
  const head = { sessionId: 's', projectHash: 'p' };

  test.each([
    ['OpenCode', JSON.stringify(openCode, null, 2)],
    ['OpenCode', JSON.stringify(openCode)],
    ['Gemini CLI', JSON.stringify({ ...head, messages: [ran, said] }, null, 2)],
    ['Gemini CLI', jsonLines([head, ran, ran, { $set: { messages: [ran] } }, said])],
  ])('of %s are read (%#)', async (agent, text) => {
    expect(await read(text)).toMatchObject({ agent, id: 's', events: [LOCKED, { claim: 'Done.' }], damagedLines: [] });
  });

  test('damage is named by its line', async () => {
    expect((await read(`${jsonLines(records)}{"type":"user",}\n`)).damagedLines).toEqual([5]);
    expect((await read(JSON.stringify(records).slice(0, -40))).damagedLines).toEqual([1]);
  });
});

describe('hook payloads', () => {
  const input = { command: './seed.sh' };
  const error = 'Exit code 2\ntable is locked';
  const eventsOf = (payload) => readHookPayload(payload).activities.flatMap((activity) => observe(activity));

  test.each([
    ['claude', { session_id: 's', hook_event_name: 'PostToolUseFailure', tool_name: 'Bash', tool_input: input, error }],
    [
      'cursor',
      {
        conversation_id: 's',
        hook_event_name: 'postToolUseFailure',
        tool_name: 'Shell',
        tool_input: input,
        error_message: error,
        failure_type: 'error',
      },
    ],
    [
      'copilot',
      {
        sessionId: 's',
        toolName: 'bash',
        toolArgs: input,
        toolResult: {
          resultType: 'success',
          textResultForLlm: 'table is locked\n<shellId: 0 completed with exit code 2>',
        },
      },
    ],
    ['copilot', { sessionId: 's', toolName: 'bash', toolArgs: JSON.stringify(input), error }],
    [
      'codex',
      {
        session_id: 's',
        turn_id: 't',
        hook_event_name: 'PostToolUse',
        tool_name: 'Bash',
        tool_input: input,
        tool_response: 'Exit code: 2\nOutput:\ntable is locked',
      },
    ],
    [
      'gemini',
      {
        session_id: 's',
        hook_event_name: 'AfterTool',
        tool_name: 'run_shell_command',
        tool_input: input,
        tool_response: {
          llmContent: '<untrusted_context>\nOutput: table is locked\nError: (none)\nExit Code: 2\n</untrusted_context>',
        },
      },
    ],
  ])('a failure in %s', (agent, payload) => {
    expect(readHookPayload(payload)).toMatchObject({ agent, sessionId: 's' });
    expect(eventsOf(payload)).toMatchObject([LOCKED]);
  });

  test('Codex gives no exit code, so the output decides', () => {
    const ran = (text) =>
      eventsOf({
        session_id: 's',
        turn_id: 't',
        hook_event_name: 'PostToolUse',
        tool_name: 'Bash',
        tool_input: input,
        tool_response: text,
      });
    expect([...ran('table "users" does not exist'), ...ran('Seeded with 0 errors')]).toMatchObject([
      { kind: 'failure' },
      { kind: 'success' },
    ]);
  });

  test.each([{ is_interrupt: true }, { failure_type: 'permission_denied' }])('%j records nothing', (fields) => {
    expect(
      eventsOf({ session_id: 's', hook_event_name: 'PostToolUseFailure', tool_name: 'Bash', error, ...fields }),
    ).toEqual([]);
  });

  test.each([
    [{ session_id: 's', hook_event_name: 'SessionEnd' }, 'end'],
    [{ conversation_id: 's', hook_event_name: 'sessionEnd' }, 'end'],
    [{ sessionId: 's', reason: 'complete' }, 'end'],
    [{ sessionId: 's', source: 'new' }, 'start'],
    [{ session_id: 's', hook_event_name: 'Stop' }, undefined],
    [{ sessionId: 's', stopReason: 'end_turn' }, undefined],
  ])('%j is the boundary %s', (payload, boundary) => {
    expect(readHookPayload(payload).boundary).toBe(boundary);
  });
});

test('records of any shape give a session or nothing, and never an error', async () => {
  const keys = [
    'message',
    'content',
    'payload',
    'item',
    'data',
    'input',
    'name',
    'output',
    'command',
    'tool_name',
    'tool_input',
    'tool_response',
    'error',
    'todos',
  ];
  const types = [
    'user',
    'assistant',
    'progress',
    'result',
    'tool_use',
    'tool_result',
    'response_item',
    'function_call',
    'function_call_output',
    'item.completed',
    'command_execution',
  ];
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 1 }),
      tie('record'),
      fc.array(tie('record'), { maxLength: 2 }),
    ),
    record: fc
      .tuple(fc.constantFrom(...types), fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 4 }))
      .map(([type, rest]) => ({ type, ...rest })),
  }));
  await fc.assert(
    fc.asyncProperty(fc.array(record, { maxLength: 5 }), async (lines) => {
      expect(await read(JSON.stringify(lines, null, 1))).toEqual(await read(jsonLines(lines)));
      for (const line of lines) {
        const { activities } = readHookPayload({ ...line, session_id: 's', hook_event_name: 'PostToolUseFailure' });
        expect(activities.flatMap((activity) => observe(activity)).length).toBeLessThan(2);
      }
    }),
  );
});
