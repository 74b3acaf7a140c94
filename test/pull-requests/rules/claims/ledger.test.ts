import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judge } from '../../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../../support/samples.js';

const WITH_TEST = [...SOURCE_FILES, TEST_FILE];

/** The status of the one claim of this kind, and the gravest finding that quotes it. */
function outcome(kind, fields) {
  const { claims, findings } = judge({ files: WITH_TEST, ...fields });
  const quoting = findings.find(({ description }) => description.includes('The description says'));
  return [claims.find((claim) => claim.kind === kind)?.status, quoting?.severity];
}

describe('against the diff', () => {
  const comment = changed('src/a.ts', ['// Sheets are read lazily.']);

  it.each([
    ['docs', 'Updated the README.', [changed('README.md')], 'verified', undefined],
    ['docs', 'Updated the README.', [], 'contradicted', 'CRITICAL'],
    ['docs', 'Updated the README.', [changed('docs/a.md')], 'unconfirmed', 'WARNING'],
    ['docs', 'Updated the docs.', [changed('CHANGELOG.md')], 'contradicted', 'CRITICAL'],
    ['docs', 'Updated the docs.', [comment], 'unconfirmed', 'WARNING'],
    ['docs', 'Documented that sheets are read lazily.', [comment], 'verified', undefined],
    ['docs', '- [x] Documentation updated', [], 'unconfirmed', 'WARNING'],
    [
      'docs',
      '- [x] Documentation updated',
      [changed('src/a.rs', ['/// Reads a sheet.', 'fn read() {}'])],
      'unconfirmed',
      undefined,
    ],
    ['docs', 'Updated the docs.', [changed('examples/a.ts')], 'unconfirmed', 'WARNING'],
    ['docs', 'Updated the docs on the wiki.', [], 'unconfirmed', 'WARNING'],
    [
      'changelog',
      'Added a changelog entry.',
      [changed('.notes/a.yaml', ['x'], { status: 'added' })],
      'unconfirmed',
      'WARNING',
    ],
    ['changelog', 'Added a release note.', [], 'unconfirmed', 'WARNING'],
    ['changelog', '- [x] Added a release note\n## Release notes\nKeeps the last row.', [], 'unconfirmed', undefined],
    ['changelog', 'Added a changelog entry.', [changed('.changeset/a.md')], 'verified', undefined],
    ['changelog', 'Added a changelog entry.', [], 'contradicted', 'CRITICAL'],
    ['changelog', '- [x] Updated the changelog', [], 'unconfirmed', 'WARNING'],
    ['migration', 'Added a migration.', [changed('db/migrate/1_a.rb')], 'verified', undefined],
    ['migration', 'Added a migration.', [changed('src/a.ts', ['migrateRows();'])], 'unconfirmed', undefined],
    ['migration', 'Added a migration.', [], 'contradicted', 'CRITICAL'],
    ['file', 'Updated `rows.ts`.', [], 'verified', undefined],
    ['file', 'Updated `lib/rows.ts`.', [], 'unconfirmed', undefined],
    ['file', 'Updated `src/sheet.ts`.', [], 'unconfirmed', 'WARNING'],
    ['symbol', 'Adds `--max-retries`.', [changed('src/a.ts', ['use(maxRetries);'])], 'verified', undefined],
    ['symbol', 'Removes `maxRetries`.', [changed('src/a.ts', ['use(maxRetries);'])], 'unconfirmed', undefined],
    ['symbol', 'Adds `--max-retries`.', [], 'unconfirmed', 'WARNING'],
    ['symbol', 'Adds `--max-retries`.', [changed('src/a.ts', ['x'], { patch: undefined })], 'unconfirmed', undefined],
  ])('%s: %j (case %#)', (kind, body, more, status, severity) => {
    expect(outcome(kind, { body, files: [...WITH_TEST, ...more] })).toEqual([status, severity]);
  });

  it('refutes nothing where the input has no list of files', () => {
    const result = judge({ body: 'Added a regression test. Updated the README.', files: undefined });
    expect(result).toMatchObject({ verdict: 'APPROVED', findings: [] });
    expect(result.claims.map(({ status }) => status)).toEqual(['unconfirmed', 'unconfirmed']);
  });

  it.each([
    '~~Updated the\nREADME.~~',
    '~Updated the README.~',
    '<s>Updated the README.</s>',
    '<STRIKE>Updated the README.</STRIKE>',
  ])('takes %j as withdrawn', (body) => expect(judge({ body }).claims).toEqual([]));

  it('does not take two approximate numbers for struck-out text', () => {
    expect(judge({ body: 'Took ~4 s. Updated the README. Takes ~2 s.' }).claims).toHaveLength(1);
  });

  it('can be waived', () => {
    const waivers = [{ id: 'claim', reason: 'in the wiki', login: 'maintainer', permission: 'write', commentId: 1 }];
    expect(judge({ body: 'Updated the README.', files: WITH_TEST, facts: { waivers } }).verdict).toBe('APPROVED');
  });
});

describe('against runs', () => {
  const check = (outcome) => ({ checks: [{ name: 'test', outcome }] });
  const proof = (outcome, base, head) => ({
    proof: { outcome, reason: 'Ran.', tests: [{ name: 'keeps', base, head }], rewritten: [] },
  });
  const report = (failed) => ({
    reports: [{ kind: 'tests', file: 'a.xml', format: 'junit', tests: 3, failed, skipped: 0, failures: [] }],
  });
  const FAILS_WITHOUT = 'The test fails without the fix.';

  it.each([
    ['tests-pass', 'All tests pass.', {}, 'unconfirmed', 'APPROVED'],
    ['tests-pass', 'All tests pass.', check('passed'), 'verified', 'APPROVED'],
    ['tests-pass', 'All tests pass.', { ...check('running'), ...report(0) }, 'unconfirmed', 'APPROVED'],
    ['tests-pass', 'All tests pass.', { ...check('failed'), ...report(0) }, 'contradicted', 'REJECTED'],
    ['tests-pass', 'All tests pass.', report(1), 'contradicted', 'REJECTED'],
    ['tests-pass', 'All tests pass.', proof('fails', 'failed', 'failed'), 'contradicted', 'REJECTED'],
    ['fails-without-change', FAILS_WITHOUT, {}, 'unconfirmed', 'APPROVED'],
    ['fails-without-change', FAILS_WITHOUT, proof('proven', 'failed', 'passed'), 'verified', 'APPROVED'],
    ['fails-without-change', FAILS_WITHOUT, proof('inconclusive', 'not-run', 'passed'), 'unconfirmed', 'APPROVED'],
    [
      'fails-without-change',
      FAILS_WITHOUT,
      proof('passes-without-change', 'passed', 'passed'),
      'contradicted',
      'REJECTED',
    ],
    ['tests-fail', 'Two tests still fail.', check('failed'), 'verified', 'APPROVED'],
  ])('%s: %j with %j', (kind, body, facts, status, verdict) => {
    expect(judge({ body, facts, files: WITH_TEST })).toMatchObject({ verdict, claims: [{ kind, status }] });
  });

  it("counts a bot's failed tests, though it needs no evidence", () => {
    const update = {
      title: 'fix(deps): bump zod',
      user: { login: 'dependabot[bot]' },
      files: [changed('package.json')],
    };
    expect(judge({ ...update, facts: report(1) }).verdict).toBe('REJECTED');
    expect(judge({ ...update, facts: report(0) })).toMatchObject({ verdict: 'APPROVED', findings: [] });
  });
});

describe('a description as a whole', () => {
  const title = 'fix: renew expired login tokens';

  it.each([
    ['other words', 'The cookie jar kept a stale token, and the browser was sent to the login screen.', 'WARNING'],
    ['other names', 'Calls `renewToken` from `CookieJar` before `send_request`.', 'WARNING'],
    ['the words of the diff', 'The export sliced the rows of a sheet, and lost the token count.', undefined],
    ['another language', 'El navegador guardaba una credencial caducada durante toda la sesión.', undefined],
  ])('in %s', (_, body, severity) => {
    expect(judge({ title, body, files: WITH_TEST }).severity.claim).toBe(severity);
  });
});

it('reads any sentence, and quotes only what is in it', () => {
  const piece = fc.constantFrom(
    ...'added tests and , : ; ( ) new were `a.ts` ` " ~ ~~ <s> with of fail README'.split(' '),
    '\n- ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      for (const { text } of judge({ body: pieces.join(' ') }).claims) expect(text).toMatch(/tests|a\.ts|README|`/);
    }),
  );
});
