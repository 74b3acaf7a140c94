import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findCommands } from '../../src/markdown/commands.js';
import { parseDocument } from '../../src/markdown/document.js';
import { closingReferences } from '../../src/markdown/references.js';

it.each([
  '/waive size too big',
  'Fine by me.\r\n/WAIVE size too big\r\n',
  '```\ncode\n```\n/waive size too big',
  '> quoted\n\n/waive size too big',
])('finds the command in %j', (body) => {
  expect(findCommands(body)).toMatchObject([{ name: 'waive', args: 'size too big' }]);
});

it.each([
  'say /score',
  '> /score',
  '```\n/score\n```',
  '~~~\n/score',
  '    /score',
  '`/score`',
  '`a\n/score\nb`',
  '<!--\n/score\n-->',
  'a <!-- b\n/score\n-->',
  '<pre>\n/score\n</pre>',
  '/usr/bin/env',
])('finds no command in %j', (body) => {
  expect(findCommands(body)).toEqual([]);
});

it('finds no command in any fenced or quoted text', () => {
  const text = fc
    .array(fc.constantFrom('/score', '\n', ' ', '`', '<!--', '-->', '- ', 'a'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (inner) => {
      expect(findCommands(`~~~\n${inner}\n~~~`)).toEqual([]);
      expect(findCommands(inner.replace(/^/gm, '> '))).toEqual([]);
    }),
  );
});

it.each([
  ['Closes #1, fixes acme/app#2', [1, 2]],
  ['Fixes: #3', [3]],
  ['RESOLVED https://github.com/acme/app/issues/4', [4]],
  ['Closes #1 and #2', [1]],
  ['See #1. `Closes #2`\n```\nCloses #3\n```\n<!-- Closes #4 -->', []],
])('finds what %j closes', (body, numbers) => {
  expect(closingReferences(parseDocument(body)).map(({ number }) => number)).toEqual(numbers);
});
