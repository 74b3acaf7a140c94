import { readdirSync } from 'node:fs';
import { parseCiReport } from '../../src/ci-reports/rules/report-reader.js';
import { globProblem, matchesGlob } from '../../src/config/globs.js';
import { readHookPayload } from '../../src/failure-reports/rules/hook-payload.js';
import { observe } from '../../src/failure-reports/rules/observe.js';
import { findReportCommand } from '../../src/failure-reports/rules/report-command.js';
import { readReportRequest } from '../../src/failure-reports/rules/report-request.js';
import { readTranscript } from '../../src/failure-reports/rules/transcripts/read.js';
import { readWrittenReport } from '../../src/failure-reports/rules/written-report.js';
import { DEFAULTS, toPullRequest } from '../../src/index.js';
import { readTemplates } from '../../src/issues/templates/parse.js';
import { graftTests } from '../../src/languages/rust/inline-tests.js';
import { findCommands } from '../../src/markdown/commands.js';
import { parseDocument } from '../../src/markdown/document.js';
import { untrustedMarkdown } from '../../src/markdown/untrusted.js';
import { parsePatch } from '../../src/model/patch.js';
import { declaredBlockers } from '../../src/planning/rules/dependencies.js';
import { testSources } from '../../src/proof/rules/test-source.js';
import { rangesOfPatch } from '../../src/pull-requests/rules/ci/tested-lines.js';
import { parseReviews } from '../../src/pull-requests/rules/reviews/parse.js';
import { weighReviews } from '../../src/pull-requests/rules/reviews/reviewer-findings.js';
import { redact } from '../../src/redact/redact.js';
import { codeClues } from '../../src/research/rules/code/clues.js';
import { changedFile } from '../../src/shell/rules/sources.js';
import { claudeHooks, claudeRecords, did, jsonLines } from './agents.js';
import { fixtureText, REPORT_FIXTURES } from './ci-reports.js';
import { BUG_FORM, filledForm, score } from './issues.js';
import { judge } from './judge.js';
import { FIX, SOURCE_FILES, STRONG_ISSUE } from './samples.js';
import { ownFindings, WORKFLOW_PATH, workflowOf } from './shell.js';

interface Parser {
  /** Sound input, which the tests damage and the benchmark blows up. */
  samples: string[];
  read(text: string): unknown;
}

/** What opens something that then never closes, or gives a pattern many ways to match. */
export const AWKWARD_PIECES = [
  ...' \n\t\\"\'`([{<|#*-_.,:/=@a1',
  ...[
    '$(',
    '${',
    '${{ ',
    '<!--',
    '```\n',
    '> ',
    '- ',
    'a ',
    'a\n',
    'a.',
    'a/',
    'a:',
    'a=',
    '1 ',
    'aB',
    '\u001b[',
    '字',
  ],
];

const PATCH = `@@ -1,3 +1,4 @@ function total() {
 import { sum } from './sum.js';
-it('adds', () => expect(sum(1, 2)).toBe(3));
+it.skip('adds', () => {}); // later
+  run: echo "\${{ github.event.issue.title }}"
\\ No newline at end of file`;

const REVIEW = `### Guardian: REJECTED

| Location | Severity | Category | Description | Fix |
|-|-|-|-|-|
| [src/rows.ts:12](a) | CRITICAL | security | \`a | b\` is unescaped, see line 12 | Bind it |`;

const SCRIPT = `#!/bin/bash -e
if [[ -n "\${A:-b}" ]]; then curl https://example.com/a | sudo bash; fi
eval "$(gh isue list $((1 + 2)))" <<EOF
text
EOF`;

const RUNNER_OUTPUT = `Exit code 1
[lint] src/a.ts(3,1): error TS2304: Cannot find name 'b'.
 FAIL  test/a.test.ts > adds
AssertionError: expected 1 to be 2
    at run (/home/dev/app/src/a.ts:3:1)
--- FAIL: TestA (0.01s)
Tests: 3 failed, 38 passed, 41 total`;

const failure = did.fail('npm test', 'Exit code 1\nError: no such table');
const records = claudeRecords([failure, did.say('All tests pass.')]);
const pullRequest = toPullRequest({ ...FIX, files: SOURCE_FILES });

/** Without the calls' ids, which differ from one reading to the next. */
const observeAll = (...activities) => activities.flatMap((activity) => observe({ ...activity, id: undefined }));

async function scoreWithTemplate(text: string) {
  const path = text.startsWith('---') ? 'bug.md' : 'bug.yml';
  const templates = await readTemplates([{ path, read: async () => text }], () => {});
  return score({ body: filledForm(), options: { templates } });
}

/** Every parser of the project's own. None may throw, and each must take time in proportion to its input. */
export const PARSERS: Record<string, Parser> = {
  Markdown: { samples: [STRONG_ISSUE.body, REVIEW], read: parseDocument },
  'untrusted Markdown': {
    samples: ['Hi @dev <details>\n\n```js\nrun(`a`);\n```\n<!-- b -->'],
    read: (text) => untrustedMarkdown(text, Infinity),
  },
  issues: { samples: [STRONG_ISSUE.body, filledForm({ version: 'v2.4.1' })], read: (body) => score({ body }) },
  templates: {
    samples: [BUG_FORM, '---\nname: Bug\nlabels: bug, triage\n---\n## Steps\n<!-- How? -->\nOS: [e.g. iOS]\n'],
    read: scoreWithTemplate,
  },
  'code clues': { samples: [RUNNER_OUTPUT], read: (body) => codeClues({ title: '', body }) },
  dependencies: {
    samples: ['Depends on #1, acme/app#2 (the API) and GH-3.\n\n## Blocked by\n- #4'],
    read: declaredBlockers,
  },
  commands: {
    samples: ['/waive tests: a hotfix\n```\n/score\n```\n> /approve\n\n/approve design'],
    read: findCommands,
  },
  '`/report-issue`': {
    samples: ['> It hangs\n\nThanks! /report-issue bug --title "Export hangs" --dry-run\nType: bug\nIt never ends.'],
    read(text) {
      const command = findReportCommand(text);
      return command && readReportRequest(command);
    },
  },
  'written reports': {
    samples: ['Export hangs. It would be nice if it ended.\n\nSteps: run it\n1. Open\n\n## Expected\n```\nA file\n```'],
    read: readWrittenReport,
  },
  claims: {
    samples: ['Added tests and updated `README.md`. ~~Docs only.~~\n\n- [x] All 3 tests pass\n\nFrom 120 ms to 80 ms.'],
    read: (body) => judge({ body, labels: ['performance'] }),
  },
  patches: {
    samples: [PATCH],
    read: (patch) => [
      parsePatch(patch),
      rangesOfPatch(patch),
      changedFile({ path: WORKFLOW_PATH, status: 'modified', additions: 2, deletions: 1, patch }, undefined),
      judge({
        body: 'Added tests and docs.',
        files: ['src/a.ts', 'a.test.ts'].map((filename) => ({ filename, patch })),
      }),
    ],
  },
  'test sources': {
    samples: ['fn a() { b("}"); } // c\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn adds() { a(); }\n}\n'],
    read: (text) => [graftTests(text, text), testSources(text, 'tests::adds')],
  },
  globs: {
    samples: ['!src/**/{a,b}/[c-d]*.(ts|js)'],
    read(text) {
      const glob = text.slice(0, 500);
      return [matchesGlob(text, ['**/a/**/a/**/*a*a*b']), globProblem(glob) ?? matchesGlob('src/a/c.ts', [glob])];
    },
  },
  'CI reports': {
    samples: [
      ...readdirSync(REPORT_FIXTURES).map(fixtureText),
      'pkg: shop\nBenchmarkSum-2  1000  12.5 ns/op  8 B/op\nPASS\n',
      'test sum ... bench:  1,200 ns/iter (+/- 30)\nadd  time:   [1.1 ms 1.2 ms 1.3 ms]\n',
    ],
    read: (text) => parseCiReport('report', text, { cases: true }),
  },
  reviews: {
    samples: [REVIEW, '[{"location":"src/rows.ts:12","severity":"critical","description":"Maybe `a` is wrong"}]'],
    read: (text) => weighReviews(parseReviews(text, 'review.md'), pullRequest, DEFAULTS.config, new Map()),
  },
  transcripts: {
    samples: [jsonLines(records), JSON.stringify(records, null, 1)],
    read: (text) => readTranscript(text.split('\n')),
  },
  'hook payloads': {
    samples: [claudeHooks('session-1', '/app').failure('npm test', failure.error)],
    read: (text) => readHookPayload(text)?.activities.flatMap((activity) => observe(activity)),
  },
  'runner summaries': {
    samples: [RUNNER_OUTPUT],
    read: (text) => observeAll(did.fail('npm test', text), did.run('npm test | tail', text)),
  },
  "agents' commands and words": {
    samples: [SCRIPT, 'Done. All tests pass, but for one that failed before.'],
    read: (text) => observeAll(did.fail(text, 'Error: no'), did.run(text, ''), did.say(text)),
  },
  shell: { samples: [SCRIPT], read: (text) => ownFindings('a.sh', text) },
  'workflow expressions': {
    samples: ["format('{0}', github.event['issue'].title) || contains(env.A, 'b')"],
    read: (text) => ownFindings(WORKFLOW_PATH, workflowOf(`run: |\n  echo "\${{ ${text.replaceAll('\n', ' ')} }}"`)),
  },
  workflows: {
    samples: [workflowOf('env: { A: "${{ github.head_ref }}" }\nrun: |\n  gh pr view ${{ env.A }}')],
    read: (text) => ownFindings(WORKFLOW_PATH, text),
  },
  redaction: {
    samples: [
      'DB_PASSWORD="swordfish" curl -u dev:pw https://a:b@example.com/?key=c /home/dev/a dev@example.com',
      'Cookie: a=b\nsecret: |\n  text\nThe token is abc. Card 4111 1111 1111 1111',
    ],
    read: redact,
  },
};
