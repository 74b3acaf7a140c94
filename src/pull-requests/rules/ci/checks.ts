import type { Finding } from '../../../model/finding.js';
import type { CheckRun } from '../../../model/pull-request.js';
import type { PullRequestFacts } from '../../../model/pull-request-facts.js';
import { listNames } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { matchesAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';

type Outcome = CheckRun['outcome'];

/** Keeps a finding's list of names short enough for one cell of the table. */
const NAMES_PER_FINDING = 10;
const FIX_FAILURE = 'Fix the failure, or re-run the check if it is a flake.';

const VERBS: Record<Outcome, [one: string, many: string]> = {
  failed: ['failed', 'failed'],
  cancelled: ['was cancelled', 'were cancelled'],
  running: ['is still running', 'are still running'],
  passed: ['passed', 'passed'],
  skipped: ['was skipped', 'were skipped'],
};

/** The combined outcome of several checks is the first in this list that any of them has. */
const WORST_FIRST = ['failed', 'cancelled', 'running', 'passed'] as const;

function namesWith(checks: readonly CheckRun[], wanted: Outcome): string[] {
  return [...new Set(checks.filter(({ outcome }) => outcome === wanted).map(({ name }) => name))];
}

function sentence(names: string[], outcome: Outcome): string {
  const [one, many] = VERBS[outcome];
  const listed = listNames(names, outcome === 'failed' ? NAMES_PER_FINDING : 2);
  return names.length === 1 ? `The check ${listed} ${one}.` : `The checks ${listed} ${many}.`;
}

export interface ChecksSay {
  outcome: (typeof WORST_FIRST)[number];
  /** "The check `test (windows)` failed." */
  evidence: string;
}

/** What these checks say together. `undefined` where none of them ran. */
export function whatChecksSay(checks: readonly CheckRun[]): ChecksSay | undefined {
  const outcome = WORST_FIRST.find((candidate) => checks.some((check) => check.outcome === candidate));
  return outcome && { outcome, evidence: sentence(namesWith(checks, outcome), outcome) };
}

/** What the checks that a requirement names say about it. */
export function weighChecks({ checks: patterns, core }: Requirement, { facts }: Case): Evidence | undefined {
  const said = whatChecksSay((facts.checks ?? []).filter(({ name }) => matchesAny(name, patterns)));
  if (!said) return undefined;
  const { outcome, evidence } = said;
  if (outcome === 'passed') return { status: 'verified', evidence };
  if (outcome === 'running')
    return { status: 'pending', evidence, location: 'checks', fix: 'Wait for the check to end.' };
  return {
    status: 'missing',
    evidence,
    location: 'checks',
    // Only a core requirement blocks: the failure may be a flake, and GitHub already shows the check in red.
    severity: core ? undefined : 'WARNING',
    fix: outcome === 'failed' ? FIX_FAILURE : 'Re-run the check. A job that runs out of time also shows as cancelled.',
  };
}

/** Warns of the failed checks that none of `findings` names. */
export function unmentionedFailures({ checks = [] }: PullRequestFacts, findings: readonly Finding[]): Finding[] {
  const names = namesWith(checks, 'failed').filter(
    (name) =>
      !findings.some(({ description }) => /\bchecks? `/.test(description) && description.includes(`\`${name}\``)),
  );
  return Array.from({ length: Math.ceil(names.length / NAMES_PER_FINDING) }, (_, at) => ({
    rule: 'failed-check',
    location: 'checks',
    severity: 'WARNING',
    category: 'reliability',
    description: sentence(names.slice(at * NAMES_PER_FINDING, (at + 1) * NAMES_PER_FINDING), 'failed'),
    fix: FIX_FAILURE,
    source: 'checks',
  }));
}

export function runningChecks({ checks = [] }: PullRequestFacts): string[] | undefined {
  const names = namesWith(checks, 'running');
  return names.length > 0 ? names : undefined;
}
