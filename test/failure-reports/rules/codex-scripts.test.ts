import { expect, test } from 'vitest';
import { readTranscript } from '../../../src/failure-reports/rules/transcripts/read.js';

const item = (payload) => ({ type: 'response_item', payload });
const answer = (call_id, header, printed) =>
  item({ type: 'custom_tool_call_output', call_id, output: [header, ...printed].map((text) => ({ text })) });
const script = (id, input, printed, header = 'Script completed\nOutput:\n') => [
  item({ type: 'custom_tool_call', name: 'exec', call_id: id, input }),
  answer(id, header, printed),
];
const run = (cmd) => `await tools.exec_command({cmd:${JSON.stringify(cmd)}})`;
const eventsOf = async (records) => (await readTranscript(records.map((record) => JSON.stringify(record)))).events;
const result = JSON.stringify({ exit_code: 2, output: 'error: table is locked' });
const LOCKED = { kind: 'failure', command: './seed.sh', headline: 'error: table is locked' };

test.each([
  ['the whole result', script('c1', run('./seed.sh'), [result])],
  ['only the output', script('c1', run('./seed.sh'), ['error: table is locked\n'])],
  [
    'the result of a later poll',
    [
      ...script('c1', run('./seed.sh'), ['', 'SESSION_ID=7']),
      ...script('c2', 'await tools.write_stdin({session_id:7})', [result]),
    ],
  ],
  [
    'the result once it is resumed',
    [
      ...script('c1', run('./seed.sh'), [], 'Script running with cell ID 4\n'),
      item({ type: 'function_call', name: 'wait', call_id: 'c2', arguments: '{"cell_id":"4"}' }),
      answer('c2', 'Script completed\n', [result]),
    ],
  ],
])('a script that prints %s gives its failure', async (_, records) => {
  expect(await eventsOf(records)).toMatchObject([LOCKED]);
});

test('two commands get an output each, or none where that is unclear', async () => {
  const both = `${run('make')}; ${run('./seed.sh')}`;
  expect(await eventsOf(script('c1', both, ['built', result]))).toMatchObject([{ kind: 'success' }, LOCKED]);
  expect(await eventsOf(script('c1', both, [result]))).toEqual([]);
});

test('a patch is an edit of its files', async () => {
  const patch = JSON.stringify('*** Begin Patch\n*** Update File: src/cart.ts\n@@\n*** End Patch');
  expect(await eventsOf(script('c1', `await tools.apply_patch(${patch})`, ['{}']))).toEqual([
    { kind: 'edit', files: ['cart.ts'] },
  ]);
});

test('a script is not read where the commands are recorded as items', async () => {
  const recorded = { type: 'event_msg', payload: { type: 'item_completed', item: { type: 'UserMessage' } } };
  expect(await eventsOf([recorded, ...script('c1', run('./seed.sh'), [result])])).toEqual([]);
});
