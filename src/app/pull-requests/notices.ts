import { type CheckRunContent, publishCheckRun } from '../../github/check-runs.js';
import { describeGitHubError, wasPermitted } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { messageOf } from '../../model/errors.js';
import type { CommitChecks } from '../../pull-requests/live/checks.js';
import { type Gate, HISTORY_MARKER, newExternalId, ownCheckRun, writeStamp } from '../../pull-requests/live/gate.js';
import type { JudgedCommit } from '../../pull-requests/live/judge-commit.js';
import { codeBlock, inlineCode, markdownText, plainLine } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { writeMarker } from '../../text/marker.js';
import { clip } from '../../text/text.js';

// What the App's check run says when it holds no verdict.

export const APP_GATE: Gate = { checkName: 'Proofgate', isApp: true };

export type Notice = Pick<CheckRunContent, 'conclusion' | 'title' | 'summary'> & { text?: string };

const MAX_LISTED = 20;

export const OVERTAKEN: Notice = {
  conclusion: 'cancelled',
  title: 'Not judged',
  summary: 'The pull request got a newer commit, or was closed, before the checks on this one ended.',
};

export const LEFT_TO_ACTION: Notice = {
  conclusion: 'neutral',
  title: 'The Action gives the verdict',
  summary: 'Proofgate also runs as a workflow here, where it can read CI reports. See that job for the result.',
};

export function couldNotJudge(error: unknown): Notice {
  const cause = codeBlock(clip(describeGitHubError(error) ?? messageOf(error), 4000));
  return {
    conclusion: 'failure',
    title: 'Proofgate could not judge this commit',
    summary: paragraphs(cause, 'Once the cause is mended, choose **Re-run** on this check.'),
  };
}

function listOf(items: string[]): string {
  const more = items.length - MAX_LISTED;
  return bullets(more > 0 ? [...items.slice(0, MAX_LISTED), `and ${more} more`] : items);
}

export function waitingFor(names: string[], { worst, stamp }: JudgedCommit): Notice {
  const [first = '', ...others] = names;
  const { findings, requirements } = worst.result;
  const pending = requirements.filter(({ status }) => status === 'pending').map(({ id }) => id);
  const soFar = findings
    .filter(({ rule, severity }) => severity !== 'INFO' && !pending.includes(rule))
    .map(({ description }) => markdownText(clip(description, 300)));
  return {
    title: `Waiting for ${plainLine(clip(first, 100))}${others.length > 0 ? ` and ${others.length} more` : ''}`,
    summary: paragraphs(
      'The verdict follows by itself when these checks have ended:',
      listOf(names.map((name) => inlineCode(clip(name, 200)))),
      soFar.length > 0 && `Found so far:\n\n${listOf(soFar)}`,
    ),
    // The last verdict's findings are carried over, for the next verdict to be compared with.
    text: `${writeMarker(HISTORY_MARKER, worst.before ?? { v: 1 })}\n${writeStamp(stamp)}`,
  };
}

/** Gives whether the installation may write check runs. */
export async function publishNotice(repo: Repository, { sha, runs }: CommitChecks, notice: Notice): Promise<boolean> {
  const last = ownCheckRun(runs, APP_GATE);
  const text = notice.text ?? last?.text ?? writeMarker(HISTORY_MARKER, { v: 1 });
  const content = {
    ...notice,
    text,
    name: APP_GATE.checkName,
    sha,
    externalId: newExternalId(APP_GATE),
    annotations: [],
  };
  return wasPermitted(publishCheckRun(repo, content, last));
}
