import { TEST_CHECKS } from '../../../config/requirements/general.js';
import type { Finding } from '../../../model/finding.js';
import type { CheckRun } from '../../../model/pull-request.js';
import type { PullRequestResult } from '../../../model/pull-request-result.js';
import { wording } from '../../../text/wordings.js';
import { matchesAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';

// What is worth waiting for. The Action and the App both ask here.

export interface LiveCheck extends CheckRun {
  /** The same in a listing and in a webhook. */
  key: string;
  /** It goes on only when a person lets it. */
  isHeld?: boolean;
  /** The workflow run, for a job of GitHub Actions. */
  workflowRunId?: number;
}

/** Checks that wait for all the others, Proofgate's included, or for a person. */
const OTHER_GATES = [
  // Prow's merge pool.
  wording(/^tide$/, 'tide'),
  wording(/^policy-bot\b/, 'policy-bot: main'),
  wording(/^(?:mergify\b|Queue: Embarked)/i, 'Mergify Merge Protections'),
  wording(
    /(?<![a-z])(?:merge[- ]?gatekeeper|all[- _]?checks|wait[- _]for[- _](?:all|checks|status))/i,
    'wait-for-checks',
  ),
  wording(/^(?:license\/cla|pullapprove\d*|code-review\/.*|WIP)$/, 'license/cla'),
];

/** Whether it is running, and will end by itself. */
export function isUnderWay({ name, outcome, isHeld }: LiveCheck): boolean {
  return outcome === 'running' && !isHeld && !OTHER_GATES.some((gate) => gate.test(name));
}

export interface Outlook {
  result: PullRequestResult;
  checks: LiveCheck[];
  judgeWith(checks: CheckRun[]): PullRequestResult;
  requirements(): Requirement[];
  /** Whether this job will hand a proof or reports to the gate. */
  handsOver(check: CheckRun): boolean;
  blocks(finding: Finding): boolean;
  /** Waiting costs runner minutes, so the gate does not wait for tests that may never start. */
  holdsRunner?: boolean;
}

export interface Awaited {
  checks: LiveCheck[];
  /** The ids of the requirements that block only because no check of theirs has appeared yet. */
  unseen: string[];
  /** Nothing blocks, but a job that has no check yet may run the tests, and their failure would. */
  expectsTests?: boolean;
}

export const NOTHING_AWAITED: Awaited = { checks: [], unseen: [] };

export const isWaiting = ({ checks, unseen, expectsTests }: Awaited): boolean =>
  checks.length + unseen.length > 0 || expectsTests === true;

const isOfTests = ({ name }: CheckRun): boolean => TEST_CHECKS.test(name);

function areTestsWorthExpecting({ checks, judgeWith, blocks, holdsRunner }: Outlook): boolean {
  return !holdsRunner && judgeWith([...checks, { name: 'test', outcome: 'failed' }]).findings.some(blocks);
}

/** Whether no tests have appeared, and their failure would block, as it does where the description says that they pass. */
export function restsOnUnseenTests(outlook: Outlook): boolean {
  return !outlook.checks.some(isOfTests) && areTestsWorthExpecting(outlook);
}

/** A job has no check until those that it `needs:` have ended. Once tests have appeared, the workflows' files say more. */
function mayLeadToTests(outlook: Outlook): LiveCheck[] {
  const jobs = outlook.checks.filter((check) => isUnderWay(check) && check.workflowRunId !== undefined);
  return jobs.length > 0 && restsOnUnseenTests(outlook) ? jobs : [];
}

function blockersIf(outlook: Outlook, outcome: 'passed' | 'failed'): Finding[] {
  const { checks, blocks } = outlook;
  const ended = checks.map((check) => (isUnderWay(check) ? { ...check, outcome } : check));
  return (checks.some(isUnderWay) ? outlook.judgeWith(ended) : outlook.result).findings.filter(blocks);
}

/** Of the running checks, those that a requirement names. Where none does, any failure is what counts. */
function decisive({ checks, requirements }: Outlook): LiveCheck[] {
  const running = checks.filter(isUnderWay);
  const named = running.filter(({ name }) => requirements().some((each) => matchesAny(name, each.checks)));
  return named.length > 0 ? named : running;
}

function whilePassing(outlook: Outlook, handovers: LiveCheck[]): Awaited {
  const couldFail = (['failed', 'passed'] as const).some((outcome) => blockersIf(outlook, outcome).length > 0);
  const checks = couldFail ? decisive(outlook) : mayLeadToTests(outlook);
  return { checks: [...new Set([...checks, ...handovers])], unseen: [] };
}

/** An author should not sit through CI to hear of a rejection that no check can lift. */
function whileFailing(outlook: Outlook, handovers: LiveCheck[]): Awaited {
  const left = blockersIf(outlook, 'passed');
  if (left.length === 0) return { checks: decisive(outlook), unseen: [] };
  const unseen = new Set<string>();
  for (const { rule, source } of left) {
    const { checks, command, report } = outlook.requirements().find(({ id }) => id === rule) ?? {};
    if (handovers.length > 0 && (command || (report && !checks) || rule === 'reviewer-missing')) continue;
    const isSeen = outlook.checks.some(({ name, outcome }) => outcome !== 'skipped' && matchesAny(name, checks));
    if (!checks || isSeen || source !== 'requirements') return NOTHING_AWAITED;
    unseen.add(rule);
  }
  // Any running job may be the one that an unseen check `needs:`.
  return { checks: unseen.size > 0 ? outlook.checks.filter(isUnderWay) : handovers, unseen: [...unseen] };
}

/** What could still turn a pass into a failure, or a failure into a pass. */
export function whatToAwait(outlook: Outlook): Awaited {
  const handovers = outlook.checks.filter((check) => isUnderWay(check) && outlook.handsOver(check));
  return (outlook.result.findings.some(outlook.blocks) ? whileFailing : whilePassing)(outlook, handovers);
}
