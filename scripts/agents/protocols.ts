import type { Protocol } from './model.js';

export const anthropicMessages: Protocol = {
  offersShell: (request) => request.includes('"name":"Bash"'),
  events(step, id) {
    const usage = { input_tokens: 1, output_tokens: 1 };
    const [block, delta] =
      'run' in step
        ? [
            { type: 'tool_use', id: `toolu_${id}`, name: 'Bash', input: {} },
            { type: 'input_json_delta', partial_json: JSON.stringify({ command: step.run }) },
          ]
        : [
            { type: 'text', text: '' },
            { type: 'text_delta', text: step.say },
          ];
    const message = { id: `msg_${id}`, type: 'message', role: 'assistant', model: 'scripted', content: [], usage };
    return [
      { type: 'message_start', message },
      { type: 'content_block_start', index: 0, content_block: block },
      { type: 'content_block_delta', index: 0, delta },
      { type: 'content_block_stop', index: 0 },
      { type: 'message_delta', delta: { stop_reason: 'run' in step ? 'tool_use' : 'end_turn' }, usage },
      { type: 'message_stop' },
    ];
  },
};

function response(id: string, item: object): object[] {
  return [
    { type: 'response.created', response: { id } },
    { type: 'response.output_item.done', item },
    { type: 'response.completed', response: { id } },
  ];
}

/** Codex's default model calls its tools from JavaScript. */
function codexCall(id: string, tool: string, args: object): object[] {
  const input = `const r = await tools.${tool}(${JSON.stringify(args)}); text(r);`;
  return response(id, { type: 'custom_tool_call', call_id: `call_${id}`, name: 'exec', input });
}

export const openAiResponses: Protocol = {
  offersShell: (request) => request.includes('exec_command'),
  events: (step, id) =>
    'run' in step
      ? codexCall(id, 'exec_command', { cmd: step.run })
      : response(id, { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: step.say }] }),
  keepWaiting(request, id) {
    const items: { output?: unknown }[] = JSON.parse(request).input;
    const output = JSON.stringify(items.findLast((item) => item.output)?.output ?? '');
    const [, session] = /session_id\W+(\d+)/.exec(output) ?? [];
    return session ? codexCall(id, 'write_stdin', { session_id: Number(session), chars: '' }) : undefined;
  },
};

export const openAiChat: Protocol = {
  offersShell: (request) => request.includes('"name":"bash"'),
  events(step, id) {
    const chunk = (delta: object, finish: string | null): object => ({
      id,
      object: 'chat.completion.chunk',
      model: 'scripted',
      choices: [{ index: 0, delta, finish_reason: finish }],
    });
    if ('say' in step) return [chunk({ role: 'assistant', content: step.say }, null), chunk({}, 'stop')];
    const call = { name: 'bash', arguments: JSON.stringify({ command: step.run, description: 'Run it' }) };
    const calls = [{ index: 0, id: `call_${id}`, type: 'function', function: call }];
    return [chunk({ role: 'assistant', tool_calls: calls }, null), chunk({}, 'tool_calls')];
  },
};

export const geminiContent: Protocol = {
  offersShell: (request) => request.includes('"name":"run_shell_command"'),
  events(step) {
    const part =
      'run' in step ? { functionCall: { name: 'run_shell_command', args: { command: step.run } } } : { text: step.say };
    return [{ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] }];
  },
};
