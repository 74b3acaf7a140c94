import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseReviews } from '../../../../src/pull-requests/rules/reviews/parse.js';

const HEAD = '| Location | Severity | Category | Description | Fix |\n|---|---|---|---|---|';
const ROW = '| src/a.ts:3 | CRITICAL | security | The query is built from input | Bind it |';
const TABLE = `${HEAD}\n${ROW}`;
const FINDING = {
  location: 'src/a.ts:3',
  severity: 'CRITICAL',
  category: 'security',
  description: 'The query is built from input',
  fix: 'Bind it',
};

const parse = (content) => parseReviews(typeof content === 'string' ? content : JSON.stringify(content), 'out/sage.md');
const findingsOf = (content) => parse(content).flatMap(({ findings }) => findings);

describe('the reviewer', () => {
  test.each([
    ['### Guardian: APPROVED', 'Guardian'],
    ['## 🛡️ 2. Guardian — ❌ rejected (1 critical)', 'Guardian'],
    ['**Guardian: REJECTED**', 'Guardian'],
    ['Guardian: REJECTED\n', 'Guardian'],
    ['Guardian\n========\n', 'Guardian'],
    ['# Code review\n## Guardian\n### Findings (1)', 'Guardian'],
    ['### Guardian: REJECTED\nTests: PASSED\n#### Authentication\n**Details**', 'Guardian'],
    ['## Guardian\nScope: the whole diff\n```sh\n# a comment\n```', 'Guardian'],
    ['Reviewer: Guardian\n', 'Guardian'],
    ['## Findings', 'sage'],
    ['I read the diff and found the following:\n', 'sage'],
    ['Here is my review:\n', 'sage'],
    ['Security problems:\n', 'sage'],
    ['', 'sage'],
  ])('after %j is %s', (above, reviewer) => {
    expect(parse(`${above}\n${TABLE}`)).toMatchObject([{ reviewer, findings: [FINDING] }]);
  });

  test('may be a heading further out', () => {
    expect(parse(`# Guardian\n## Login\n${TABLE}`)).toMatchObject([{ reviewer: 'Login', under: ['Guardian'] }]);
  });

  test('changes with each heading in a shared file', () => {
    expect(parse(`# Reviews\n### Guardian: REJECTED\n${TABLE}\n### Skeptic: APPROVED\nLooks sound.`)).toMatchObject([
      { reviewer: 'Guardian', verdict: 'rejected', findings: [FINDING] },
      { reviewer: 'Skeptic', verdict: 'approved', findings: [] },
    ]);
  });
});

describe('a table', () => {
  test.each([
    ['without outer pipes', TABLE.replace(/^\| ?| ?\|$/gm, '')],
    ['without its delimiter row', TABLE.replace(/\n.*\n/, '\n')],
    ['with a blank line in it', `${HEAD}\n\n${ROW}`],
    ['in a code fence', `\`\`\`markdown\n${TABLE}\n\`\`\``],
    ['indented in a quote', TABLE.replace(/^/gm, '>     ')],
    ['with no-break spaces', TABLE.replaceAll(' ', '\u00a0')],
    ['with colour codes', `${HEAD}\n\u001b[31m${ROW}\u001b[0m`],
    ['hard-wrapped', TABLE.replace('built from', 'built\nfrom')],
    [
      'with bold cells and other letter case',
      TABLE.replace('Severity', '**SEVERITY**').replace('CRITICAL', '**CRITICAL**'),
    ],
    ['after a summary table', `| Severity | Count |\n|-|-|\n| CRITICAL | 1 |\n\n${TABLE}`],
    ['before another table', `${TABLE}\n\n| File | Lines |\n|-|-|\n| a.ts | 3 |`],
    ['beside one in a comment', `<!--\n${HEAD}\n| x | INFO | design | Example | - |\n-->\n${TABLE}`],
    [
      'with other columns in another order',
      '| # | Level | File | Line | Issue | Type | Suggestion |\n|-|-|-|-|-|-|-|\n' +
        '| 1 | CRITICAL | src/a.ts | 3 | The query is built from input | security | Bind it |',
    ],
  ])('%s reads as a clean one', (_name, markdown) => {
    expect(parse(markdown)).toEqual([{ reviewer: 'sage', file: 'out/sage.md', findings: [FINDING] }]);
  });

  test.each(['`a || b` is wrong', 'a | b is wrong', '`Array<T>` in __init__.py, <script> and **kwargs'])(
    'keeps the text %j',
    (description) => {
      expect(findingsOf(`${HEAD}\n| a.ts | INFO | design | ${description} | Mend it |`)).toMatchObject([
        { description, fix: 'Mend it' },
      ]);
    },
  );

  test.each([HEAD, `${HEAD}\n| - | - | - | No issues found | - |`, 'No findings.'])(
    '%j is a review with nothing to report',
    (text) => {
      expect(parse(text)).toEqual([{ reviewer: 'sage', file: 'out/sage.md', findings: [] }]);
    },
  );

  test('gives back any text whose pipes are escaped', () => {
    const word = fc.constantFrom('a|b', '`x`', '`p || q`', 'größe', '<T>', '#1', '_x_', '$(id)', '---', 'C:\\dir');
    const text = fc.array(word, { minLength: 1 }).map((words) => `It ${words.join(' ')}`);
    fc.assert(
      fc.property(text, text, (description, fix) => {
        const cells = [description, fix].map((cell) => cell.replaceAll('|', '\\|'));
        expect(findingsOf(`${HEAD}\n| a.ts | INFO | design | ${cells.join(' | ')} |`)).toMatchObject([
          { description, fix },
        ]);
      }),
    );
  });
});

describe('JSON', () => {
  const { location: _location, description, ...rest } = FINDING;
  test.each([
    ['a list', [FINDING], 'sage'],
    ['an object', { reviewer: 'Guardian', findings: [FINDING] }, 'Guardian'],
    ['a list of reviews', { reviews: [{ name: 'Guardian', verdict: 'REJECTED', findings: [FINDING] }] }, 'Guardian'],
    ['findings that name their source', [{ ...FINDING, source: 'Guardian' }], 'Guardian'],
    ['other names for the keys', [{ ...rest, File: 'src/a.ts', line: 3, message: description }], 'sage'],
    ['a location object', [{ ...FINDING, location: { path: 'src/a.ts', start_line: 3 } }], 'sage'],
    ['a fenced block', `### Guardian: REJECTED\n\`\`\`json\n${JSON.stringify([FINDING])}\n\`\`\``, 'Guardian'],
  ])('as %s is read', (_name, json, reviewer) => {
    expect(parse(json)).toMatchObject([{ reviewer, findings: [FINDING] }]);
  });

  test('lines are read', () => {
    expect(findingsOf(`${JSON.stringify(FINDING)}\n${JSON.stringify(FINDING)}\n`)).toEqual([FINDING, FINDING]);
  });

  test('keeps evidence that has keys of its own', () => {
    const [{ evidence }] = findingsOf([{ ...FINDING, evidence: { command: 'npm test', exit_code: 1 } }]);
    expect(evidence).toBe('Command: npm test\nExit code: 1');
  });

  test.each([[[]], [{ findings: [] }]])('%j is a review with nothing to report', (json) => {
    expect(parse(json)).toEqual([{ reviewer: 'sage', file: 'out/sage.md', findings: [] }]);
  });
});

describe('nothing is dropped without a word', () => {
  test.each([
    ['', /empty/],
    ['The model ran out of tokens', /neither a table of findings nor a verdict/],
    ['### Guardian', /neither a table of findings nor a verdict/],
    ['[{"severity": "CRITICAL", "descr', /broken or cut off/],
    ['{"status": 500}', /no list of findings/],
  ])('%j is an error', (text, error) => {
    expect(parse(text)).toMatchObject([{ error: expect.stringMatching(error) }]);
  });

  test.each([
    [`${TABLE}\n| src/b.ts:1 | CRITI`, 'line 4'],
    [ROW, 'line 1'],
    ['### Guardian: APPROVED\nCritical: 0\n1. [Warning] no timeout', 'line 3'],
    [TABLE.replace(' security |', ''), 'line 3'],
    ['### Guardian: APPROVED\n- **CRITICAL**: the query is built from input', 'line 2'],
    [[FINDING, { severity: 'CRITICAL' }], 'entry 2'],
  ])('%j has a part that is unread', (content, place) => {
    expect(parse(content)).toMatchObject([{ unread: [place] }]);
  });

  test('any text or JSON gives at least one review', () => {
    const piece = fc.constantFrom(
      HEAD,
      ROW,
      '|',
      '```',
      '```json',
      '<!--',
      '### A: APPROVED',
      '---',
      '{',
      '"findings"',
      '',
    );
    const markdown = fc.array(fc.oneof(piece, fc.string())).map((pieces) => pieces.join('\n'));
    const json = fc.dictionary(
      fc.constantFrom('findings', 'severity', 'description', 'location', 'verdict'),
      fc.jsonValue(),
    );
    fc.assert(
      fc.property(fc.oneof(markdown, json, fc.array(json)), (content) => {
        const reviews = parse(content);
        expect(reviews.length).toBeGreaterThan(0);
        expect(reviews.flatMap(({ findings }) => findings).every(({ description }) => description)).toBe(true);
      }),
    );
  });
});
