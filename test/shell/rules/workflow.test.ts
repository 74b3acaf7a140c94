import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { workflowFragments } from '../../../src/shell/rules/fragments.js';
import { readWorkflow } from '../../../src/shell/rules/workflow.js';
import { WORKFLOW_PATH, workflowOf } from '../../support/shell.js';

const linesOfMark = (scripts) =>
  scripts.filter(({ text }) => text.includes('MARK')).map(({ text, lineAt }) => lineAt(text.indexOf('MARK')));
const lineInSource = (source) => source.slice(0, source.indexOf('MARK')).split('\n').length;

test.each([
  'run: echo MARK',
  'run:\n  echo one\n  MARK',
  'run: | # build\n\n  one\n\n    two\n  MARK',
  'run: >-\n  one\n  two\n\n  MARK three',
  "run: 'echo ''a''\n  ''b'' c\n  MARK'",
  'run: "echo \\"a\\"\\n\n  b\n  MARK"',
  'name: Build\nrun: &build |\n  one\n  MARK',
  '{ name: Build,\n  run: MARK }',
])('a place in %j has its line in the file', (step) => {
  const source = workflowOf(step);
  expect(linesOfMark(readWorkflow(WORKFLOW_PATH, source).scripts)).toEqual([lineInSource(source)]);
});

test('a place keeps its line however the script is written and folded', () => {
  const words = fc.array(fc.constantFrom('make ', 'a-long-argument ', '"q" ', "'s' ", '\n', '\n\n', '\n  ', '# c '), {
    size: 'medium',
  });
  const style = fc.constantFrom('BLOCK_LITERAL', 'BLOCK_FOLDED', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'PLAIN');
  fc.assert(
    fc.property(words, words, style, (before, after, defaultStringType) => {
      const run = `echo ${before.join('')}MARK ${after.join('')}end`;
      const options = { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 40, minContentWidth: 10 };
      const source = stringify({ jobs: { build: { steps: [{ run }] } } }, options);
      expect(linesOfMark(readWorkflow(WORKFLOW_PATH, source).scripts)).toEqual([lineInSource(source)]);
    }),
  );
});

test('a composite action has steps, whose token is its caller’s affair', () => {
  const { scripts } = readWorkflow('action.yml', 'runs:\n  steps:\n    - { run: gh pr list, shell: sh }');
  expect(scripts).toMatchObject([{ text: 'gh pr list', dialect: 'sh', step: { lacksToken: false } }]);
});

test('aliases are followed, and what they repeat is read once', () => {
  const source = `jobs:
  a:
    env: &env { GH_TOKEN: x }
    steps: &steps
      - &step { run: one }
  b: { steps: *steps }
  c:
    env: *env
    steps: [*step, { run: two }]`;
  expect(readWorkflow(WORKFLOW_PATH, source).scripts).toMatchObject([
    { text: 'one' },
    { text: 'two', step: { lacksToken: false } },
  ]);
});

test('a piece of a workflow gives its `run:` blocks, and guesses at lines whose key it lacks', () => {
  const lines = [
    '          make all',
    '      - uses: ./act',
    '        with:',
    '          run: not a step',
    '          script: |',
    '            run: nor this',
    '      - name: Build',
    '        run: |',
    '          echo MARK',
    '        env:',
    '          A: b',
    '      - run: "make test"',
  ];
  const scripts = workflowFragments(WORKFLOW_PATH, { firstLine: 20, lines });
  expect(scripts.map(({ text, step }) => [text.trim(), step.guessed])).toEqual([
    ['make all', true],
    ['echo MARK', false],
    ['make test', false],
  ]);
  expect(linesOfMark(scripts)).toEqual([28]);
});
