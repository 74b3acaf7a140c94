import type { PullRequestResult } from '../../model/pull-request-result.js';
import { inlineCode, plainLine } from '../../text/escape.js';
import { clip } from '../../text/text.js';
import type { Awaited } from '../rules/ci/awaited.js';
import { marked } from './marks.js';
import { cell } from './parts.js';
import { renderPullRequestReport } from './summary.js';

export interface Wait {
  awaited: Awaited;
  needsApproval?: boolean;
}

const MAX_LISTED = 20;

const namesOf = ({ checks }: Awaited): string[] => [...new Set(checks.map(({ name }) => name))];

/** "Waiting for test and 2 more" */
export function waitingTitle({ awaited, needsApproval }: Wait): string {
  if (needsApproval) return 'Waiting for a maintainer to approve the workflows';
  if (awaited.expectsTests) return 'Waiting for a workflow to start its jobs';
  const [first = '', ...others] =
    awaited.unseen.length > 0 ? awaited.unseen.map((id) => `a ${id} check`) : namesOf(awaited);
  return `Waiting for ${plainLine(clip(first, 100))}${others.length > 0 ? ` and ${others.length} more` : ''}`;
}

function whatComesNext({ awaited }: Wait): string {
  if (awaited.expectsTests) return 'A workflow that may run the tests has yet to start a job.';
  if (awaited.unseen.length > 0) return 'What is critical below blocks unless a check that has yet to start meets it.';
  const names = namesOf(awaited);
  const listed = names.slice(0, MAX_LISTED).map((name) => inlineCode(clip(name, 100)));
  const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : '';
  return `The verdict follows by itself after ${listed.join(', ')}${more}.`;
}

/** The report so far, without the findings that only say that a check is running. */
export function renderWaitingReport(result: PullRequestResult, wait: Wait, maxBytes: number): string {
  const pending = new Set(result.requirements.filter(({ status }) => status === 'pending').map(({ id }) => id));
  const findings = result.findings.filter(({ rule }) => !pending.has(rule));
  const lead = marked({ status: 'pending', text: `**No verdict yet.** ${whatComesNext(wait)}` });
  const soFar = { ...result, findings, resolved: [], release: undefined };
  return renderPullRequestReport(soFar, maxBytes, `## ${cell(waitingTitle(wait), 300)}\n${lead}`);
}
