import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const WITH_TEST = [...SOURCE_FILES, TEST_FILE];

describe('verdicts', () => {
  it('rejects a fix of two source files without a test, and approves it with one', () => {
    expect(judge()).toMatchObject({ verdict: 'REJECTED', severity: { 'regression-test': 'CRITICAL' } });
    expect(judge({ files: WITH_TEST })).toMatchObject({ verdict: 'APPROVED', findings: [] });
  });

  it('approves a docs typo with no body', () => {
    const result = judge({ title: 'docs: fix a typo', body: null, files: [changed('README.md')] });
    expect(result).toMatchObject({ verdict: 'APPROVED', severity: { description: 'INFO' } });
  });

  it('only warns at fast rigor', () => {
    expect(judge({ config: 'rigor: fast' })).toMatchObject({
      verdict: 'APPROVED',
      severity: { 'regression-test': 'WARNING' },
    });
  });

  it('never blocks on an inferred archetype', () => {
    const result = judge({ title: 'Fix crash when the export fails with an error' });
    expect(result.archetype.declared).toBe(false);
    expect(result.verdict).toBe('APPROVED');
  });

  it('meets all six for a speed-up with the observability lens', () => {
    const result = judge({
      title: 'Cache compiled queries',
      labels: ['archetype:perf-optimizer', 'lens:observability'],
      files: [...SOURCE_FILES, changed('bench/query.bench.ts', ["time('query_compile_seconds');"])],
      body: `## Benchmarks\nBefore: 120 ms at p95. After: 45 ms.\n
## Profiling\nA flame graph put 60% of the time in the query compiler.\n
## Metrics\nAdds the histogram \`query_compile_seconds\`.\n
## Monitoring\nA new panel on the Queries dashboard shows it.\n
## Alerting\nPages on-call when p95 stays over 100 ms.`,
    });
    expect(result.findings).toEqual([]);
    expect(result.status).toMatchObject({
      benchmarks: 'stated',
      profiling: 'stated',
      'performance-tests': 'verified',
      metrics: 'stated',
      monitoring: 'stated',
      alerting: 'stated',
    });
  });

  it('rejects a speed-up with the security lens and benchmarks alone', () => {
    const result = judge({
      title: 'perf: cache tokens',
      labels: ['lens:security'],
      body: 'Lookups went from 120 ms to 45 ms.',
    });
    expect(result.verdict).toBe('REJECTED');
    const missing = result.requirements.filter(({ status }) => status === 'missing').map(({ id }) => id);
    expect(missing).toEqual(
      expect.arrayContaining(['threat-model', 'security-scan', 'profiling', 'performance-tests']),
    );
    expect(result.status.benchmarks).toBe('stated');
  });

  it.each([
    ['a breaking title', { title: 'feat!: drop the v1 export' }],
    ['a breaking footer', { title: 'feat: new export', body: 'Replaces the export.\n\nBREAKING CHANGE: gone' }],
  ])('warns of a missing migration plan after %s', (_, fields) => {
    expect(judge({ ...fields, files: WITH_TEST })).toMatchObject({
      verdict: 'APPROVED',
      severity: { 'migration-plan': 'WARNING' },
    });
  });

  it.each([
    ['its size alone', {}, 'INFO'],
    ['a migration', { body: 'The migration drops a column, because nothing reads it.' }, 'WARNING'],
    ['the config', { config: 'rigor: thorough' }, 'WARNING'],
  ])('asks for a rollback plan where %s makes it thorough', (_, fields, severity) => {
    const files = [...WITH_TEST, changed('src/big.ts', ['run();'], { additions: 300 })];
    expect(judge({ files, ...fields }).severity['rollback-plan']).toBe(severity);
  });

  it("passes a bot's dependency update, but not code pushed to its branch", () => {
    const update = { title: 'fix(deps): bump zod', body: null, user: { login: 'dependabot[bot]' } };
    expect(judge({ ...update, files: [changed('package.json')] })).toMatchObject({ verdict: 'APPROVED', findings: [] });
    expect(judge({ ...update, files: SOURCE_FILES.map((file) => ({ ...file, additions: 40 })) }).verdict).toBe(
      'REJECTED',
    );
  });

  it('says that it saw only a part past 3,000 files, and does not block on the rest', () => {
    expect(judge({ changed_files: 3001 })).toMatchObject({
      verdict: 'APPROVED',
      severity: { 'partial-diff': 'WARNING' },
    });
  });

  it('leaves lock, generated and vendored files out of the size', () => {
    const bulk = ['package-lock.json', 'dist/app.js', 'vendor/lib.go'].map((name) =>
      changed(name, ['x'], { additions: 9000 }),
    );
    expect(judge({ files: [...WITH_TEST, ...bulk] }).status.size).toBe('verified');
    expect(judge({ files: [changed('src/big.ts', ['x'], { additions: 501 }), TEST_FILE] }).status.size).toBe('missing');
  });
});

describe('a mild title', () => {
  const big = [changed('src/a.ts', Array(60).fill('run();'))];

  it('is flagged over 50 lines of source code', () => {
    expect(judge({ title: 'chore: tidy', files: big }).severity['chore-with-code']).toBe('WARNING');
    expect(
      judge({ title: 'docs: explain', files: [changed('src/a.ts', Array(60).fill('// why'))] }).severity[
        'chore-with-code'
      ],
    ).toBeUndefined();
  });

  it.each([
    ['true', { title: 'Tidy up' }, 'REJECTED'],
    ['true', { title: 'chore: tidy up' }, 'APPROVED'],
    ['label', { title: 'chore: tidy up' }, 'REJECTED'],
    ['label', { title: 'chore: tidy up', labels: ['chore'] }, 'APPROVED'],
    ['LABEL', { title: 'Tidy up', labels: ['archetype:repository-hygienist'] }, 'APPROVED'],
  ])('with require-archetype: %s, %j is %s', (value, fields, verdict) => {
    expect(judge({ ...fields, config: `require-archetype: ${value}` }).verdict).toBe(verdict);
  });
});

describe('the description', () => {
  it.each([
    ['nothing', null],
    ['a heading', '## Summary'],
    ['N/A', '## Summary\nN/A'],
    [
      'a checklist',
      '- [x] I have read the guidelines\n- [x] Docs are updated\n- [ ] Replace the parser with a faster one',
    ],
    ["Proofgate's own template", readFileSync('templates/pull_request_template.md', 'utf8')],
    [
      "a tool's footer",
      '🤖 Generated with [a tool](https://example.com)\n\nSigned-off-by: A Contributor <contributor@example.com>',
    ],
    [
      "a template's labels",
      'Please check if your PR fulfills the following requirements:\n\n* Firmware version:\n* Hardware:',
    ],
    ['a TODO', '## Description\nTODO: Say in a sentence or two what this changes and why.'],
  ])('is missing when it holds %s', (_, body) => {
    expect(judge({ body, files: WITH_TEST }).status).toMatchObject({ description: 'missing', 'root-cause': 'missing' });
  });

  it.each([
    'Closes #12',
    'Fixes CVE-2021-23337.',
    'Jobs did not run after a pause. I have not tested it on Windows.',
    'Pending jobs are now retried.',
    'Todo items keep their order.',
    'Keeps the last row.',
    '修复导出时丢失最后一行的问题',
  ])('is given by %j', (body) => {
    expect(judge({ body }).status.description).toBe('stated');
  });

  it.each([
    ['## Threat model\nA stolen cookie could be replayed from another origin.', 'stated'],
    ['**🔒 THREAT MODEL**\r\nA stolen cookie could be\r\nreplayed from another origin.', 'stated'],
    ['An attacker with a stolen cookie could replay it.', 'stated'],
    ['## Threat model\n_No response_', 'missing'],
    ['## Threat model\nNot done yet, sorry about that.', 'missing'],
    ['- [x] I have written a threat model for this change', 'missing'],
    ['There is no threat model for this change.', 'missing'],
    ['<!-- An attacker with a stolen cookie could replay it. -->', 'missing'],
  ])('gives a threat model in %j: %s', (body, status) => {
    expect(judge({ labels: ['security'], body }).status['threat-model']).toBe(status);
  });

  it.each([
    ['120 ms → 45 ms', 'stated'],
    ['Startup drops from 120 to 45 ms.', 'stated'],
    ['| Case | Before (ms) | After (ms) |\n|-|-|-|\n| parse | 120 | 45 |', 'stated'],
    ['```\nBenchmarkOld 1200 ns/op\nBenchmarkNew 450 ns/op\n```', 'stated'],
    ['Throughput was 900 req/s and is now 2,400 req/s.', 'stated'],
    ['```\nname  sec/op  sec/op\nParse-8  1.718µ ± 1%  1.423µ ± 1%\n```', 'stated'],
    ['Before: 1m32s\nAfter: 0m41s', 'stated'],
    ['Build goes from 2h to 35m.', 'stated'],
    ['Throughput goes from 12k to 19k requests per second.', 'stated'],
    ['It took 9 seconds. With the index it takes 200 ms.', 'stated'],
    ['CPU usage went from 85% to 30% under the same load.', 'stated'],
    ['Query count on the dashboard: 201 → 3.', 'stated'],
    ['before: 41 tok/s, after: 67 tok/s', 'stated'],
    ['Changes the timeout from 30 s to 60 s. Should be faster.', 'missing'],
    ['Bumps the parser from 2 to 3.', 'missing'],
    ['Vorher 1,2 s, nachher 0,4 s.', 'stated'],
    ['Much faster now.', 'missing'],
    ['About 30% faster.', 'missing'],
    ['Before: 120. After: 45.', 'missing'],
    ['A 12 GB file was taking 60 s.', 'missing'],
  ])('gives benchmarks in %j: %s', (body, status) => {
    expect(judge({ title: 'perf: cache', body }).status.benchmarks).toBe(status);
  });

  it.each([
    ['security', 'security-scan', '## Security scan\nSemgrep: 0 findings.', 'stated'],
    ['security', 'security-scan', 'CodeQL: no alerts.', 'stated'],
    ['security', 'security-scan', '## Security scan\nNo scan was run for this.', 'missing'],
    ['security', 'security-scan', 'I did not bother with CodeQL or Semgrep.', 'missing'],
    ['security', 'security-scan', 'We should set up CodeQL some day.', 'missing'],
    ['security', 'threat-model', '## Security\nAnyone logged in could read any file.', 'stated'],
    ['security', 'threat-model', '## Threat model\nNot applicable to this change.', 'missing'],
    [
      'security',
      'threat-model',
      '## Threat model\nSay who could attack what, and how this change stops them.',
      'missing',
    ],
    ['migration', 'rollback-plan', '## Rollback\n`rails db:rollback`', 'stated'],
    [
      'migration',
      'rollback-plan',
      '## Rollback plan\nDrop the column. Rows that were not written yet are unaffected.',
      'stated',
    ],
    ['migration', 'rollback-plan', '## Rollback plan\nWill figure this out later.', 'missing'],
    ['migration', 'rollback-plan', "We'll roll back with the flag, and remove it in a follow-up.", 'stated'],
    ['migration', 'migration-plan', 'Run `alembic upgrade head` before deploying.', 'stated'],
    ['migration', 'migration-plan', '## Migration plan\nN/A - not needed here', 'missing'],
    ['migration', 'migration-plan', '## Migration plan\nNot needed, because the column has a default.', 'stated'],
    ['a11y', 'accessibility-audit', 'axe: 0 violations.', 'stated'],
    ['ai-assist', 'human-review', '## Human review\nNobody has looked at this yet.', 'missing'],
  ])('with the label %s gives %s in %j: %s', (label, id, body, status) => {
    expect(judge({ labels: [label], body }).status[id]).toBe(status);
  });

  it("weighs the linked issue's acceptance criteria", () => {
    const body = '## Acceptance criteria\n- [ ] Export keeps the last row\n- [ ] Reject a sheet without a header';
    const feature = {
      title: 'feat: export',
      files: WITH_TEST,
      facts: { linkedIssues: [{ number: 4, title: '', body, labels: [] }] },
    };
    const open = judge({ ...feature, body: 'Closes #4' }).findings.find(({ rule }) => rule === 'acceptance-criteria');
    expect(open.description).toContain('1 of 2 acceptance criteria: "Reject a sheet without a header" (#4)');
    expect(
      judge({ ...feature, body: 'Closes #4. A sheet with no header is rejected.' }).status['acceptance-criteria'],
    ).toBe('stated');
    expect(judge({ title: 'feat: export' }).status['acceptance-criteria']).toBe('not-applicable');
  });
});

describe('checks', () => {
  const secure = (checks, more) => judge({ labels: ['security'], facts: { checks }, ...more });

  it('only warns of a failed test check', () => {
    const result = judge({
      files: WITH_TEST,
      facts: {
        checks: [
          { name: 'test (20)', outcome: 'failed' },
          { name: 'test (22)', outcome: 'passed' },
        ],
      },
    });
    expect(result).toMatchObject({ verdict: 'APPROVED', severity: { 'tests-pass': 'WARNING' } });
  });

  it('takes no other word for "test"', () => {
    expect(
      judge({ facts: { checks: [{ name: 'build (ubuntu-latest)', outcome: 'passed' }] } }).status['tests-pass'],
    ).toBe('not-applicable');
  });

  it('counts a running scan as missing, and says how to order the job', () => {
    const result = secure([{ name: 'CodeQL', outcome: 'running' }]);
    expect(result.status['security-scan']).toBe('pending');
    expect(result.findings.find(({ rule }) => rule === 'security-scan')).toMatchObject({
      severity: 'CRITICAL',
      fix: expect.stringContaining('Wait for the check'),
    });
  });

  it('matches the names that the config gives', () => {
    const checks = [{ name: 'fortify', outcome: 'passed' }];
    expect(secure(checks).status['security-scan']).toBe('missing');
    expect(secure(checks, { config: 'checks:\n  security: [^fortify$]' }).status['security-scan']).toBe('verified');
  });

  it('does not take the word for it under proof: verified', () => {
    const body = 'Ran Semgrep over the branch and it found nothing.';
    expect(secure([], { body }).status['security-scan']).toBe('stated');
    expect(
      secure([], { body, config: 'overrides:\n  - { id: security-scan, proof: verified }' }).status['security-scan'],
    ).toBe('missing');
  });
});
