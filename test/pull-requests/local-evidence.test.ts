import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { DEFAULTS, judgePullRequest, toPullRequest } from '../../src/index.js';
import { gatherLocalEvidence } from '../../src/pull-requests/local-evidence.js';
import { rangesOfPatch, renumber } from '../../src/pull-requests/rules/ci/tested-lines.js';
import { tempFolder } from '../support/processes.js';

// The pull request adds line 4 of 7. The base has since added two lines above it.
const PATH = 'src/db.ts';
const HEAD = 'one\ntwo\nthree\nadded\nfive\nsix\nseven\n';
const PATCH = '@@ -1,6 +1,7 @@\n one\n two\n three\n+added\n five\n six\n seven';
const MERGE_PATCH = '@@ -1,3 +1,5 @@\n+base\n+base\n one\n two\n three';
const FILE = { filename: PATH, status: 'modified', additions: 1, deletions: 0, patch: PATCH };

async function judgeWith(folder, { file = FILE, readHead = async () => undefined, mergeChanges }) {
  const pullRequest = toPullRequest({ title: 'Bind the name', body: '', files: [file] });
  const named = (prefix) => Object.keys(folder).filter((name) => name.startsWith(prefix));
  const files = {
    reports: named('report'),
    baseline: [],
    findings: named('review'),
    cwd: tempFolder(folder),
    mergeChanges,
  };
  return judgePullRequest(
    pullRequest,
    DEFAULTS,
    await gatherLocalEvidence(pullRequest, files, readHead, DEFAULTS.config),
  );
}

const graded = ({ findings }, source) =>
  findings.filter((one) => one.source === source).map(({ severity, location }) => `${severity} ${location}`);

describe("the test merge's lines", () => {
  const scan = (path, ...lines) =>
    `<checkstyle><file name="${path}">${lines.map((line) => `<error line="${line}" severity="error"/>`).join('')}</file></checkstyle>`;
  const changes = () => vi.fn(async () => [{ path: PATH, patch: MERGE_PATCH }]);

  test.each([
    ['GitHub, without a checkout', {}, changes()],
    ['GitHub, where the checkout shows a shift', { [PATH]: `base\nbase\n${HEAD}` }, changes()],
    ['the checkout, where GitHub does not say', { [PATH]: `base\r\nbase\r\n${HEAD}` }, async () => []],
  ])("become the head's through %s", async (_name, checkout, mergeChanges) => {
    const result = await judgeWith({ ...checkout, report: scan(PATH, 1, 4, 6) }, { mergeChanges });
    expect(graded(result, 'ci-report')).toEqual([`CRITICAL ${PATH}:4`, `WARNING ${PATH}:2`]);
  });

  test('are mapped for coverage and for failed tests, in one request', async () => {
    const mergeChanges = changes();
    const folder = {
      'report.info': `SF:${PATH}\nDA:4,1\nDA:6,0\nend_of_record`,
      'report.xml': `<testsuite><testcase><failure>at ${PATH}:7:1</failure></testcase></testsuite>`,
    };
    expect(graded(await judgeWith(folder, { mergeChanges }), 'ci-report')).toEqual([
      `CRITICAL ${PATH}:5`,
      `INFO ${PATH}:4`,
    ]);
    expect(mergeChanges).toHaveBeenCalledOnce();
  });

  test.each([
    ['the checkout has the lines where the head does', { [PATH]: HEAD, report: scan(PATH, 4) }],
    ['no report names a changed file', { report: scan('src/other.ts', 4) }],
    ['there is no report', {}],
  ])('cost no request where %s', async (_name, folder) => {
    const mergeChanges = changes();
    await judgeWith(folder, { mergeChanges });
    expect(mergeChanges).not.toHaveBeenCalled();
  });

  test('map both ways, for any patch', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(' ', '+', '-')), (marks) => {
        const ranges = rangesOfPatch(['@@ -1 +1 @@', ...marks].join('\n'));
        const at = { head: 0, tested: 0 };
        for (const mark of marks) {
          const head = mark === '+' ? undefined : ++at.head;
          const tested = mark === '-' ? undefined : ++at.tested;
          if (head) expect(renumber(ranges, head, 'head')).toBe(tested);
          if (tested) expect(renumber(ranges, tested, 'tested')).toBe(head);
        }
      }),
    );
  });
});

describe("a reviewer's citation", () => {
  const review = (location, description = 'Bad code') => ({
    'review.json': JSON.stringify([{ location, severity: 'CRITICAL', description, fix: 'Mend it' }]),
  });
  const ADDED = { ...FILE, status: 'added', additions: 2, patch: '@@ -0,0 +1,2 @@\n+a\n+b' };
  const AT_END = { ...FILE, patch: '@@ -1,1 +1,2 @@\n one\n+added' };
  const read = { readHead: async () => `${HEAD}eight\n` };

  test.each([
    ['past the end of the file', review(`${PATH}:9`), read, `INFO ${PATH}`],
    ['past the end, in its words', review(PATH, 'Bad code on line 9'), read, `INFO ${PATH}`],
    ['past the end of a new file', review(`${PATH}:3`), { file: ADDED }, `INFO ${PATH}`],
    ['past the end that the patch shows', review(`${PATH}:9`), { file: AT_END }, `INFO ${PATH}`],
    ['far past the patch of a file that cannot be read', review(`${PATH}:9999`), {}, `INFO ${PATH}`],
    ['of the last line', review(`${PATH}:8`), read, `CRITICAL ${PATH}:8`],
    ['near the patch of a file that cannot be read', review(`${PATH}:90`), {}, `CRITICAL ${PATH}:90`],
    ['past the end, with other evidence', review(`${PATH}:9`, 'It exits with code 2'), read, `CRITICAL ${PATH}`],
  ])('%s', async (_name, folder, options, expected) => {
    const { findings } = await judgeWith(folder, options);
    const { severity, location } = findings.find(({ rule }) => rule === 'review');
    expect(`${severity} ${location}`).toBe(expected);
  });

  test('within the patch needs no file', async () => {
    const readHead = vi.fn();
    await judgeWith(review(`${PATH}:7`), { readHead });
    expect(readHead).not.toHaveBeenCalled();
  });

  test("is counted in its reviewer's verdict", async () => {
    const folder = { ...review(`${PATH}:9999`), 'review.md': '### Guardian: APPROVED', 'review-lost.md': '' };
    expect((await judgeWith(folder, {})).reviewers).toEqual([
      { name: 'review', verdict: 'commented', findings: 1, critical: 0, lowered: 1 },
      { name: 'Guardian', verdict: 'approved', findings: 0, critical: 0, lowered: 0 },
      { name: 'review-lost', verdict: 'missing', findings: 0, critical: 0, lowered: 0 },
    ]);
  });
});
