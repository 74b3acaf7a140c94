import { expect, test } from 'vitest';
import { score } from '../support/issues.js';

const request = (text, labels = []) =>
  score({
    title: 'Add a weekly usage report',
    labels: ['enhancement', ...labels],
    body: `Admins need a weekly usage report by mail.\n\n${text}`,
  });
const bug = (body, labels = []) => score({ body, labels: ['bug', ...labels] });

test.each([
  ['## Estimate\n\n中', 'estimate'],
  ['## Estimate\n\nAPI 部分需要3天', 'estimate'],
  ['We gave it 3 story points.', 'estimate'],
  ['## Priority\n\nNice to have', 'priority'],
  ['## Priority\n\n2', 'priority'],
  ['## Priority\n\nHoch', 'priority'],
  ['Treat it as P1.', 'priority'],
  ['## Risks and dependencies\n\nIt relies on the new parser.', 'dependencies'],
])('%j earns the points for %s', (text, criterion) => expect(request(text).earned[criterion]).toBe(5));

test('a label that opens with P1 is a priority', () => expect(request('', ['P1: soon']).earned.priority).toBe(5));

test('a label of triage earns nothing', () => expect(score({ labels: ['untriaged'] }).earned.labels).toBe(0));

test.each([
  'Add any other context here. For example, links to the dashboards or earlier discussions.',
  'Lorem ipsum dolor sit amet. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris.',
  'Please follow our code of conduct in all discussions of this project',
])('%j earns nothing', (text) => expect(request(`## Context\n\n${text}`).earned.context).toBe(0));

test('buzzwords name nothing', () => {
  const body = `We need a comprehensive, robust and scalable solution on every page.

## Acceptance criteria

- [ ] The system must follow best practices
- [ ] Users should have a seamless experience`;
  expect(score({ title: 'Improve the platform', labels: ['enhancement'], body }).rules).toContain('nothing-concrete');
});

test.each(['To be decided', 'The list of steps goes here', "I can't share it", 'I will add one later', 'asdf'])(
  '%j gives no steps',
  (answer) => {
    const { asks } = bug(`### What happened?\n\nExport is broken.\n\n### Steps to reproduce\n\n${answer}`);
    expect(asks.join()).toContain('“Steps to reproduce” still needs an answer');
  },
);

test.each([
  ['needinfo', 'needinfo'],
  ['awaiting response from maintainer', undefined],
])('the label %j leaves the state set by %s', (label, setBy) => {
  expect(bug('The last row is missing.', [label]).setBy).toBe(setBy);
});

test.each(['See https://svelte.dev/repl/x7k2', '[Repro](https://github.com/acme/export-repro)'])(
  '%j is a reproduction',
  (link) => {
    expect(bug(`The last row is missing on version 3.1.0.\n\n${link}`).state).toBe('ready');
  },
);

test('Chinese prose after the version is the report', () => {
  const body = '### Version\n\n3.1.0\n\n导出文件的时候程序崩溃了，点击导出按钮之后窗口直接关闭，没有保存任何数据。';
  expect(score({ title: '导出崩溃', labels: ['bug'], body }).asks.join()).not.toContain('What exactly happened?');
});

test('a question needs no question mark', () => {
  expect(score({ title: 'How to rotate a chart legend', body: 'Please help me.' }).wouldComment).toBe(false);
});

test('"Expected 6, got 2" reports a bug', () => {
  const body = 'The cart has three apples at two euros each. Expected 6, got 2.';
  expect(score({ title: 'Cart total with three items', body }).kind).toBe('bug');
});
