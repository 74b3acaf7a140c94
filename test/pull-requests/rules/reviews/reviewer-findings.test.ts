import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../../../src/config/parse.js';
import { weighReviews } from '../../../../src/pull-requests/rules/reviews/reviewer-findings.js';

const changed = (path, more) => ({ path, status: 'modified', additions: 5, deletions: 1, ...more });
const FILES = [
  changed('src/a.ts'),
  changed('src/b.ts', { previousPath: 'old/b.ts' }),
  changed('x/c.ts'),
  changed('y/c.ts'),
];

const finding = (more) => ({
  location: 'src/a.ts:3',
  severity: 'CRITICAL',
  category: 'security',
  description: 'Input reaches the query',
  fix: 'Bind it',
  ...more,
});
const review = (reviewer, findings, more) => ({ reviewer, file: `${reviewer}.md`, findings, ...more });
const weigh = (reviews, { config = '', ...more } = {}) =>
  weighReviews(reviews, { title: '', body: '', labels: [], files: FILES, ...more }, parseConfig(config)).findings;
const weighOne = (more) => weigh([review('Guardian', [finding(more)])])[0];

describe('evidence', () => {
  test("a hedge in quoted output is not the reviewer's", () => {
    expect(weighOne({ description: 'It fails with "name may not be null"' }).severity).toBe('CRITICAL');
  });

  test('keeps the severity, and the row names the reviewer and the kind of change', () => {
    expect(weigh([review('Guardian', [finding()])])).toEqual([
      {
        rule: 'review',
        location: 'src/a.ts:3',
        severity: 'CRITICAL',
        category: 'security',
        description: 'Guardian: Input reaches the query.',
        fix: 'Needs a design change: Bind it.',
        source: 'Guardian',
        route: 'design',
      },
    ]);
  });

  test.each([
    '`src/a.ts:3`',
    './src/a.ts:3-9',
    'src\\a.ts:3:14',
    'src/a.ts#L3-L9',
    'src/a.ts (line 3)',
    'a.ts:3',
    'b/src/a.ts:3',
    '/home/runner/work/shop/shop/src/a.ts:3',
    '[src/a.ts:3](https://example.com/a)',
    'src/a.ts:3, src/b.ts:9',
  ])('is the line cited as %s', (location) => {
    expect(weighOne({ location })).toMatchObject({ location: 'src/a.ts:3', severity: 'CRITICAL' });
  });

  test('follows a renamed file', () => {
    expect(weighOne({ location: 'old/b.ts:2' })).toMatchObject({ location: 'src/b.ts:2', severity: 'CRITICAL' });
  });

  test.each([
    { description: 'Called unchecked from src/b.ts:40' },
    { description: 'The check on line 12 is gone' },
    { description: '`npm test` fails with "expected 2"' },
    { description: 'Ran `npm test`: 3 failing' },
    { description: 'The build exits with code 2' },
    { description: 'See `+ eval(input);`' },
    { description: 'Steps to reproduce: log in twice and reload' },
    { description: 'It leaks. To reproduce, log in twice' },
    { description: '1. Log in 2. Reload' },
    { evidence: '$ npm test\nnot ok 1' },
    { evidence: '- check(user)\n+ skip(user)' },
    { evidence: 'TypeError: user is undefined' },
  ])('is %j', (more) => {
    expect(weighOne({ location: 'src/a.ts', ...more }).severity).toBe('CRITICAL');
  });

  test.each([
    { location: 'src/a.ts' },
    { location: 'src/untouched.ts:3' },
    { location: 'c.ts:3' },
    { location: 'vendor/src/a.ts:3' },
    { location: '', description: 'The function `check` returns too early, so the output is wrong' },
    { location: '', description: 'Hard to reproduce, but in three steps, the output `name` leaks to the log' },
    { location: 'general', evidence: 'I am sure of it' },
  ])('is not %j, which becomes INFO and says why', (more) => {
    expect(weighOne(more)).toMatchObject({
      severity: 'INFO',
      description: expect.stringContaining('Lowered from CRITICAL to INFO: it gives no evidence'),
    });
  });
});

describe('a hedge', () => {
  test.each(['might be', 'could potentially', 'appears to', 'seems like', 'may not'])(
    '"%s" lowers even a cited finding',
    (hedge) => {
      expect(
        weighOne({ severity: 'WARNING', description: `It ${hedge.toUpperCase().replace(' ', '\n')} leak` }),
      ).toMatchObject({
        severity: 'INFO',
        description: expect.stringContaining(`Lowered from WARNING to INFO: it is hedged ("${hedge}")`),
      });
    },
  );

  test.each([
    { description: 'The token disappears to the log' },
    { description: 'It prints `user may not exist` for every user' },
    { fix: 'Binding it might be enough' },
  ])('is not %j', (more) => {
    expect(weighOne(more).severity).toBe('CRITICAL');
  });
});

describe('severities and categories', () => {
  test.each([
    ['🔴 critical', 'CRITICAL', /query\.$/],
    ['High', 'WARNING', /severity `High` is unknown, and is read as WARNING/],
    ['nit', 'INFO', /severity `nit` is unknown, and is read as INFO/],
    ['', 'WARNING', /has no severity/],
  ])('%j is %s', (written, severity, description) => {
    expect(weighOne({ severity: written })).toMatchObject({
      severity,
      description: expect.stringMatching(description),
    });
  });

  test.each([
    ['Breaking Change', 'breaking-change', 'design'],
    ['design', 'design', 'design'],
    ['Tests', 'testing', 'implementation'],
    ['performance', 'performance', 'implementation'],
    ['', 'quality', 'implementation'],
  ])('%j is %s, for %s', (written, category, route) => {
    expect(weighOne({ category: written })).toMatchObject({ category, route, fix: expect.stringContaining(route) });
  });
});

describe('merging', () => {
  const second = finding({ location: 'a.ts:9', severity: 'WARNING', description: 'No escaping', fix: 'Escape it' });

  test('makes one finding of two reviewers, at the higher severity, with both texts', () => {
    expect(weigh([review('Sage', [second]), review('Guardian', [finding()])])).toMatchObject([
      {
        location: 'src/a.ts:3',
        severity: 'CRITICAL',
        description: 'Guardian: Input reaches the query. Sage (line 9): No escaping.',
        fix: 'Needs a design change: Bind it. Escape it.',
        source: 'Guardian, Sage',
      },
    ]);
  });

  test("does not lend one reviewer's evidence to another", () => {
    const reviews = [review('Sage', [second]), review('Guardian', [finding({ location: 'src/a.ts' })])];
    expect(weigh(reviews)).toMatchObject([{ severity: 'WARNING' }]);
  });

  test.each([
    ['one reviewer', [review('Sage', [finding(), second])]],
    ['other categories', [review('Sage', [{ ...second, category: 'design' }]), review('Guardian', [finding()])]],
    ['other files', [review('Sage', [{ ...second, location: 'src/b.ts:9' }]), review('Guardian', [finding()])]],
    ['no file', ['Sage', 'Guardian'].map((name) => review(name, [finding({ location: 'general' })]))],
  ])('leaves the findings of %s apart', (_name, reviews) => {
    expect(weigh(reviews)).toHaveLength(2);
  });

  test('counts what a reviewer delivered twice once', () => {
    expect(weigh([review('Sage', [finding()]), review('sage-findings', [finding()])])).toHaveLength(1);
  });

  test('never loses a text', () => {
    const written = fc.record({
      reviewer: fc.constantFrom('Sage', 'Guardian'),
      location: fc.oneof(fc.constantFrom('src/a.ts:1', 'src/b.ts'), fc.string()),
      severity: fc.constantFrom('CRITICAL', 'WARNING', 'INFO', 'odd'),
    });
    fc.assert(
      fc.property(fc.array(written), (all) => {
        const reviews = all.map(({ reviewer, ...more }, at) =>
          review(reviewer, [finding({ ...more, description: `Fault <${at}>` })]),
        );
        const shown = weigh(reviews).flatMap(({ description }) => description.match(/Fault <\d+>/g) ?? []);
        expect(shown.sort()).toEqual(all.map((_, at) => `Fault <${at}>`).sort());
      }),
    );
  });
});

describe('flags on a reviewer', () => {
  const many = (count, more) =>
    Array.from({ length: count }, (_, at) => finding({ description: `Fault ${at}`, ...more }));
  const warnings = (count, more) => many(count, { severity: 'WARNING', ...more });
  const spread = warnings(11).map((one, at) => ({ ...one, location: `f${at % 5}.ts:1` }));
  const outside = warnings(1, { location: 'lib/z.ts:1' });

  test.each([
    [[...many(3), ...warnings(1)], {}, ['reviewer-mostly-critical']],
    [[...many(2), ...warnings(1)], {}, []],
    [many(2), {}, []],
    [[...warnings(2, { fix: '' }), ...many(1)], {}, ['reviewer-few-fixes']],
    [[...warnings(1, { fix: '' }), ...many(1)], {}, []],
    [warnings(11), {}, ['reviewer-many-findings']],
    [warnings(10), {}, []],
    [spread, { files: [0, 1, 2, 3, 4].map((at) => changed(`f${at}.ts`)) }, []],
    [outside, {}, ['reviewer-outside-diff']],
    [outside, { totalFiles: 3001 }, []],
    [warnings(1, { location: 'the login flow' }), {}, []],
  ])('case %#', (findings, pullRequest, rules) => {
    const flags = weigh([review('Sage', findings)], pullRequest).filter(({ rule }) => rule !== 'review');
    expect(flags).toMatchObject(
      rules.map((rule) => ({ rule, severity: 'INFO', description: expect.stringContaining('Sage') })),
    );
  });
});

describe('a required reviewer', () => {
  const config = 'pull-requests:\n  required-reviewers: [guardian]';
  const missing = (reviews) => weigh(reviews, { config }).filter(({ rule }) => rule === 'reviewer-missing');

  test('has delivered nothing when it rejects and none of its findings can be read', () => {
    expect(missing([review('Guardian', [], { verdict: 'rejected', unread: ['line 2'] })])).toHaveLength(1);
  });

  test.each([
    [[]],
    [[review('Sage', [])]],
    [[review('Guardians', [])]],
    [[review('guardian', [], { error: 'The file is empty.' })]],
    [[review('guardian', [], { unread: ['line 1'] })]],
    [[review('Sage', [], { file: 'guardian.md', verdict: 'approved' })]],
  ])('delivered nothing in %j', (reviews) => {
    expect(missing(reviews)).toMatchObject([
      { severity: 'CRITICAL', description: expect.stringContaining('guardian') },
    ]);
  });

  test.each([
    review('Guardian Review', []),
    review('Guardian (security)', []),
    review('Guardian', [], { verdict: 'approved', unread: ['line 2'] }),
    review('Login', [], { under: ['Guardian'] }),
    review('Login changes', [], { file: 'out/guardian-findings.md' }),
  ])('delivered %j', (delivered) => {
    expect(missing([delivered])).toEqual([]);
  });
});

test.each([
  [{ error: 'No file matches it.' }, /No file matches it/],
  [{ unread: ['line 4'] }, /line 4 could not be read/],
  [{ verdict: 'rejected' }, /rejects the change, but lists no findings/],
])('a review with %j is a WARNING that names its file', (more, description) => {
  expect(weigh([review('Sage', [], more)])).toMatchObject([
    { location: 'Sage.md', severity: 'WARNING', description: expect.stringMatching(description) },
  ]);
});
