import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCommands } from '../../src/markdown/commands.js';
import { parseDocument } from '../../src/markdown/document.js';
import { Lexicon } from '../../src/markdown/lexicon.js';
import { wordsOf } from '../../src/markdown/words.js';
import { splitSentences } from '../../src/text/sentences.js';
import { stem } from '../../src/text/stem.js';

const outline = (body) =>
  parseDocument(body).sections.map(({ heading, blocks }) => [heading, ...blocks.map(({ text }) => text)]);
const markdown = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '\n',
        '\n\n',
        '# ',
        '**',
        '- ',
        '1. ',
        '`',
        '```',
        '|',
        '> ',
        '<!--',
        '-->',
        '<b>',
        'Risks:',
        '。',
      ),
      fc.string(),
    ),
  )
  .map((pieces) => pieces.join(''));

describe('parseDocument', () => {
  it.each([
    '## 2. ROOT CAUSE\nOff by one.',
    '**Root cause**\nOff by one.',
    '**Root cause** - Off by one.',
    '<b>Root cause</b>\nOff by one.',
    '🔍 Root cause: Off by\none.',
    '1. **Root cause**\n\nOff by one.',
    'Root cause\n\nOff by one.',
    'It broke\nRoot cause: Off by one.',
  ])('finds the section in %j', (body) => {
    expect(outline(body)).toEqual([['root cause', 'Off by one.']]);
  });

  it.each([
    'We found the\nreason: a typo.',
    'I ran this:',
    '**Added a regression test.**',
    '1. Run:',
    'See https://a.example',
  ])('finds none in %j', (body) => {
    expect(outline(body)).toEqual([]);
    expect(parseDocument(body).blocks).toHaveLength(1);
  });

  it.each([
    '_No response_',
    'N/A.',
    '- [ ] Step 1',
    '- [x] I have read the contributing guidelines',
    'Fixes # (issue)',
    'Please include a summary of the change. Please also include relevant motivation.',
    'What does this PR do?',
    'As a [role], I want [goal]',
    '```\n# Your code here\n```',
  ])('takes %j for filler', (body) => {
    expect(parseDocument(body).blocks.map(({ filler }) => filler)).toEqual([true]);
  });

  it.each([
    'Provide a `--json` flag for scripts.',
    'Include the header row in exports.',
    'Explain the retry option in the guide.',
    '- [x] I have added tests that prove my fix',
    'I have read the docs and the option is not there.',
    'No. The exporter drops a row.',
    '```json\n{ "rows": 3 }\n```',
  ])('does not take %j for filler', (body) => {
    expect(parseDocument(body).blocks.map(({ filler }) => filler)).toEqual([false]);
  });

  it('keeps lines in order, and reads CRLF as LF', () => {
    fc.assert(
      fc.property(markdown, (body) => {
        const document = parseDocument(body);
        const lines = document.blocks.map(({ line }) => line);
        expect(lines).toEqual(lines.toSorted((a, b) => a - b));
        expect(Math.max(1, ...lines)).toBeLessThanOrEqual(body.split('\n').length);
        expect(parseDocument(body.replaceAll('\n', '\r\n'))).toEqual(document);
      }),
    );
  });

  it.each(['- a\n'.repeat(5000), '\n'.repeat(9000)])(
    'runs no fenced command past the bounds of the parser',
    (start) => {
      expect(findCommands(`${start}\n\`\`\`\n/score\n\`\`\``)).toEqual([]);
    },
  );
});

describe('words', () => {
  it.each([
    ['migrate', 'migrating', 'migrations'],
    ['optimize', 'optimised', 'optimisation'],
    ['drop', 'drops', 'dropped'],
    ['crash', 'crashes', 'crashed'],
    ['make', 'makes', 'making'],
    ['dependency', 'dependencies'],
  ])('%s has one stem', (...forms) => {
    expect(new Set(forms.map(stem)).size).toBe(1);
  });

  it('marks what is not a word', () => {
    const stems = wordsOf("Can't run `a b` in src/a.ts (v1.2.0), see #3 or https://a.example: 50%?").map(
      (word) => word.stem,
    );
    expect(stems.join(' ')).toBe('can not run _code in _path _version see _ref or _url _n percent ?');
  });

  it('finds any term that was added, in any letter case', () => {
    const term = fc.array(fc.stringMatching(/^[a-z]{1,12}(?:ing|nt|error)?$/), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(term, (words) => {
        const lexicon = new Lexicon();
        lexicon.addTerms([words.join(' ')], 'term');
        const found = [];
        lexicon.scan(wordsOf(`1 ${words.join(' ').toUpperCase()}.`), (value, start) => found.push([value, start]));
        expect(found).toContainEqual(['term', 1]);
      }),
    );
  });

  it('splits sentences without losing a character', () => {
    expect(splitSentences('Use e.g. `a. b` here. Then stop.')).toEqual(['Use e.g. `a. b` here.', 'Then stop.']);
    fc.assert(
      fc.property(markdown, (text) => {
        expect(splitSentences(text).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      }),
    );
  });
});
