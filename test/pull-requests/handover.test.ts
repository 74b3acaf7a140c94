import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { toPullRequest } from '../../src/model/api-shapes.js';
import { packEvidence, unpackEvidence } from '../../src/pull-requests/handover/pack.js';
import { relevantTo } from '../../src/pull-requests/handover/trim.js';
import { judgePullRequest } from '../../src/pull-requests/index.js';
import { CLAIMS_GREEN } from '../support/samples.js';

const SHA = 'a'.repeat(40);
const PROVING = {
  name: 'adds',
  file: 'test/add.test.js',
  base: 'failed',
  head: 'passed',
  failure: 'expected 3, got -1',
};
const PROOF = {
  outcome: 'proven',
  reason: 'It fails without the change.',
  tests: [PROVING],
  rewritten: [{ name: 'old' }],
  stillPassing: 2,
  gaps: [
    { file: 'src/add.js', line: 3, endLine: 5, symbol: 'add', change: 'the body was emptied', passed: 4, code: 'x' },
  ],
  breaks: { tried: 3, caught: 2, untried: 0 },
};

const carried = (evidence) => unpackEvidence(SHA, packEvidence(SHA, evidence));
const noise = (at) => createHash('sha256').update(String(at)).digest('hex').slice(0, 30);
const forged = (content) => [`proofgate:evidence 1/1 ${gzipSync(content).toString('base64')}`];

it('carries a whole proof and its commands', () => {
  const evidence = {
    proof: PROOF,
    commands: [{ id: 'licences', command: 'make licences', exitCode: 3, output: 'No' }],
  };
  expect(carried(evidence)).toEqual(evidence);
});

it('reads what version 1 wrote', () => {
  const stored = JSON.stringify({ v: 1, sha: SHA, evidence: { proof: PROOF } });
  expect(unpackEvidence(SHA, ['Node 20 is deprecated', ...forged(stored)])).toEqual({ proof: PROOF });
});

it("fits 20,000 tests into a step's annotations, in any order, and keeps the one that proves", () => {
  const others = Array.from({ length: 20_000 }, (_, at) => ({ name: noise(at), base: 'passed', head: 'passed' }));
  const messages = packEvidence(SHA, { proof: { ...PROOF, tests: [...others, PROVING] } });
  expect(messages.length).toBeLessThan(10);
  expect(Math.max(...messages.map(({ length }) => length))).toBeLessThanOrEqual(4096);
  const { proof, isPartial } = unpackEvidence(SHA, messages.toReversed());
  expect([proof.tests[0], isPartial]).toEqual([PROVING, true]);
  expect(unpackEvidence(SHA, messages.slice(1))).toBe('unreadable');
});

it('redacts, since the runner cannot mask what is packed', () => {
  const token = `ghp_${'a1B2'.repeat(9)}`;
  expect(carried({ proof: { ...PROOF, reason: `refused ${token}` } }).proof.reason).not.toContain(token);
});

it.each([
  ["another commit's proof", packEvidence('b'.repeat(40), { proof: PROOF })],
  [
    'a proof of the wrong shape',
    forged(JSON.stringify({ v: 1, sha: SHA, evidence: { proof: { ...PROOF, tests: 7 } } })),
  ],
  ['text that is no JSON', forged('{')],
  ['a text that unpacks to 50 MB', forged(' '.repeat(50e6))],
])('refuses %s', (_, messages) => {
  expect(unpackEvidence(SHA, messages)).toBe('unreadable');
});

it('gives the verdict that the reports themselves give', () => {
  const pullRequest = toPullRequest(CLAIMS_GREEN);
  const shard = (file, ran) => ({
    kind: 'coverage',
    file,
    format: 'lcov',
    covered: 1,
    total: 3,
    lines: new Map([
      ['/ci/src/export.ts', new Map([10, 11].map((line) => [line, line === ran]))],
      ['/ci/src/other.ts', new Map([[1, false]])],
    ]),
  });
  const result = (path) => ({ level: 'error', rule: 'sql', message: 'Injection', path, line: 10 });
  const scan = { kind: 'scan', file: 'a.sarif', format: 'sarif', tool: 'Semgrep', errors: 2, warnings: 0, notes: 0 };
  const facts = {
    workspace: '/ci',
    reports: [
      { ...scan, results: ['src/rows.ts', 'src/other.ts'].map(result) },
      shard('a.info', 10),
      shard('b.info', 11),
    ],
    baseline: [shard('base.info', 10)],
    testedLines: new Map([['src/rows.ts', [{ tested: 1, head: 2, length: Number.POSITIVE_INFINITY }]]]),
  };
  const direct = judgePullRequest(pullRequest, DEFAULTS, facts);
  expect(JSON.stringify(direct)).toMatch(/src\/rows.ts:11.*Coverage is 66.7% \(baseline 33.3%\)/);
  expect(judgePullRequest(pullRequest, DEFAULTS, carried(relevantTo(pullRequest.files, facts)))).toEqual(direct);
});
