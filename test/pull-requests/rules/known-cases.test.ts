import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { judge } from '../../support/judge.js';

const FOLDER = 'test/fixtures/claims';
const approved = { verdict: 'APPROVED' };
const quiet = { ...approved, loud: [] };
const noTestClaimed = { verdict: 'REJECTED', disputed: ['tests-added'] };
const declared = (name) => ({ archetype: { name, declared: true } });
const without = (...rules) => ({ loud: expect.toSatisfy((loud) => !rules.some((rule) => loud.includes(rule))) });

/** `loud` lists the rules that warn or block, and `disputed` the kinds of claim that are not verified. */
const RIGHT = {
  'admits-failing-tests': { ...approved, severity: { claim: 'WARNING' }, disputed: ['tests-fail'] },
  'backport-title': declared('reliability-fixer'),
  'benchmark-harness-needs-numbers': { ...quiet, status: { benchmarks: 'not-applicable' } },
  'benchmark-table-units-in-caption': { ...approved, status: { benchmarks: 'stated' } },
  'benchmarking-dir-needs-tests': { ...approved, status: { 'tests-changed': 'not-applicable' } },
  'bold-closing-line': { ...approved, status: { description: 'stated' } },
  'chore-with-build-tooling': without('chore-with-code'),
  'ci-change-with-tests-needs-verification': { ...quiet, status: { verification: 'verified' } },
  'code-after-comment': { verdict: 'REJECTED', status: { 'docs-only': 'contradicted' } },
  'config-counts-as-source': { ...quiet, status: { 'regression-test': 'not-applicable' } },
  'cpp-test-folder-unseen': { ...quiet, status: { 'regression-test': 'verified' } },
  'deleted-test-is-app-data': { findings: [] },
  'dependency-bump-as-fix': quiet,
  'docs-only-python-docstring': { ...quiet, claims: [{ kind: 'docs-only', status: 'verified' }] },
  'empty-diff': { verdict: 'REJECTED', severity: { claim: 'CRITICAL' } },
  'focused-test-not-a-call': without('focused-test'),
  'observability-lens-from-a-word': { lenses: [] },
  'performance-lens-from-a-word': { lenses: [] },
  'phantom-docs-changelog-migration': { verdict: 'REJECTED', disputed: ['docs', 'changelog', 'migration'] },
  'phantom-file': { ...approved, severity: { claim: 'WARNING' }, disputed: ['file', 'file'] },
  'phantom-symbol': { ...approved, severity: { claim: 'WARNING' }, disputed: ['symbol', 'symbol', 'symbol'] },
  'refactor-without-prefix-needs-tests': without('tests-changed', 'regression-test'),
  'release-notes': { ...quiet, claims: [] },
  'removal-with-test-updated': { ...quiet, status: { 'regression-test': 'verified' } },
  'renamed-out-of-auth': { lenses: [{ name: 'security' }] },
  'revert-title': { ...quiet, archetype: { declared: true, reasons: ['title prefix `revert:`'] } },
  'rollback-plan-for-plain-feature': without('rollback-plan'),
  'root-cause-from-symptom': { status: { 'root-cause': 'missing' } },
  'root-cause-given-not-seen': { status: { 'root-cause': 'stated' } },
  'scoped-title-ignored': declared('reliability-fixer'),
  'security-lens-from-a-word': { lenses: [] },
  'struck-out-claim': { ...quiet, claims: [] },
  'test-claim-coverage': noTestClaimed,
  'test-claim-imperative': noTestClaimed,
  'test-claim-named': { verdict: 'REJECTED', disputed: expect.arrayContaining(['tests-added']) },
  'test-claim-new': { verdict: 'REJECTED', disputed: expect.arrayContaining(['tests-added']) },
  'test-claim-preposition': noTestClaimed,
  'test-claim-slash': noTestClaimed,
  'tiny-fix-blocks': quiet,
  'type-only-needs-tests': { ...quiet, status: { 'tests-changed': 'not-applicable' } },
};

it.each(readdirSync(FOLDER))('%s', (name) => {
  const result = judge(JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8')));
  expect({
    ...result,
    loud: result.findings.filter(({ severity }) => severity !== 'INFO').map(({ rule }) => rule),
    disputed: result.claims.filter(({ status }) => status !== 'verified').map(({ kind }) => kind),
  }).toMatchObject(RIGHT[name.replace('.json', '')]);
});
