import type { Finding, Severity } from '../../../model/finding.js';
import { locate } from '../../../model/finding.js';
import { type Proof, provingTests, type TestName } from '../../../model/proof.js';
import {
  GAP_FIX,
  gapSentence,
  MAX_GAPS_SHOWN,
  NEXT_STEPS,
  nameTests,
  PROVEN_BY_A_RUN,
} from '../../../model/proof-wording.js';
import { plural } from '../../../text/text.js';
import type { Case, Evidence, WeighedRequirement } from '../case.js';
import type { Requirement } from '../requirements/definition.js';

const ASKS_FOR_TESTS = ['regression-test', 'tests-changed'];
const REFACTORING = 'behaviour-unchanged';

const placeOf = (tests: TestName[]): string => tests.find(({ file }) => file)?.file ?? 'diff';
const failingTests = ({ tests }: Proof): TestName[] => tests.filter(({ head }) => head === 'failed');

const describeRewritten = ({ rewritten }: Proof): string =>
  `The new code fails the old version of ${nameTests(rewritten)}, which this change edits or deletes.`;

function weighNewTests({ id, proof: demanded }: Requirement, proof: Proof): Evidence | undefined {
  const { outcome, reason } = proof;
  const fix = NEXT_STEPS[outcome];
  if (outcome === 'proven') {
    const proving = provingTests(proof);
    const how = proving.length > 0 ? `Failed without the change and passed with it: ${nameTests(proving)}.` : reason;
    const evidence = `${PROVEN_BY_A_RUN} ${how}`;
    return { status: 'verified', evidence };
  }
  if (outcome === 'fails')
    return { status: 'missing', severity: 'CRITICAL', evidence: reason, fix, location: placeOf(failingTests(proof)) };
  // A feature's tests may pass on the old code too, so this counts only for a fix or with `proof: verified`.
  if (outcome !== 'passes-without-change' || (id !== 'regression-test' && demanded !== 'verified')) return undefined;
  const severity = demanded === 'verified' ? 'CRITICAL' : 'WARNING';
  return { status: 'missing', severity, evidence: reason, fix, location: placeOf(proof.tests) };
}

function weighOldTests(proof: Proof, { checks = [], reports = [] }: Case['facts']): Evidence | undefined {
  if (proof.rewritten.length > 0) {
    return {
      status: 'missing',
      severity: 'WARNING',
      evidence: describeRewritten(proof),
      location: placeOf(proof.rewritten),
      fix: 'Keep the old behaviour, or say in the description what changes and why.',
    };
  }
  // These few tests do not outweigh a failure elsewhere.
  const isInDoubt =
    proof.tests.some(({ base, head }) => head === 'failed' || base === 'failed') ||
    checks.some(({ outcome }) => outcome === 'failed') ||
    reports.some((report) => report.kind === 'tests' && report.failed > 0);
  if (!proof.stillPassing || isInDoubt) return undefined;
  return {
    status: 'verified',
    evidence: `The new code passes the old version of ${plural(proof.stillPassing, 'test')}.`,
  };
}

/** What the proof says of one requirement; `undefined` where that stays as it is without one. */
export function weighProof(requirement: Requirement, { facts }: Case): Evidence | undefined {
  if (!facts.proof) return undefined;
  if (requirement.id === REFACTORING) return weighOldTests(facts.proof, facts);
  return ASKS_FOR_TESTS.includes(requirement.id) ? weighNewTests(requirement, facts.proof) : undefined;
}

function gapFindings({ gaps = [] }: Proof): Finding[] {
  return gaps.slice(0, MAX_GAPS_SHOWN).map((gap) => ({
    rule: 'untested-change',
    severity: 'WARNING',
    location: locate(gap.file, gap.line),
    category: 'testing',
    description: gapSentence(gap),
    fix: GAP_FIX,
    source: 'proof',
  }));
}

/** What the proof shows, and no requirement in force has reported. */
export function otherProofFindings(weighed: WeighedRequirement[], { facts: { proof } }: Case): Finding[] {
  if (!proof) return [];
  const weighedIds = weighed.flatMap(({ requirement, evidence }) =>
    evidence.status === 'not-applicable' ? [] : requirement.id,
  );
  const findings: Finding[] = [];
  const add = (rule: string, severity: Severity, tests: TestName[], description: string, fix: string): number =>
    findings.push({ rule, severity, location: placeOf(tests), category: 'testing', description, fix, source: 'proof' });
  const broken = proof.tests.filter(({ base, head }) => base === 'passed' && head === 'failed');
  if (proof.outcome === 'fails' && !weighedIds.some((id) => ASKS_FOR_TESTS.includes(id)))
    add('proof', 'CRITICAL', failingTests(proof), proof.reason, NEXT_STEPS.fails);
  if (proof.outcome !== 'fails' && broken.length > 0)
    add(
      'proof',
      'WARNING',
      broken,
      `Passed without the change and failed with it: ${nameTests(broken)}.`,
      NEXT_STEPS.fails,
    );
  if (proof.rewritten.length > 0 && !weighedIds.includes(REFACTORING))
    add(
      'rewritten-tests',
      'INFO',
      proof.rewritten,
      describeRewritten(proof),
      'Nothing, if that behaviour is meant to change.',
    );
  // A refactoring is not blamed for gaps in the code that it only moves.
  return weighedIds.includes(REFACTORING) ? findings : [...findings, ...gapFindings(proof)];
}
