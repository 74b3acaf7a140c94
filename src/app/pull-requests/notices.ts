import { describeGitHubError } from '../../github/errors.js';
import { messageOf } from '../../model/errors.js';
import type { Gate } from '../../pull-requests/live/gate.js';
import type { Notice } from '../../pull-requests/live/publish.js';
import { codeBlock } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { clip } from '../../text/text.js';

// What the App's check run says when it holds no verdict.

export const APP_GATE: Gate = { checkName: 'Proofgate', isApp: true };

export const OVERTAKEN: Notice = {
  conclusion: 'cancelled',
  title: 'Not judged',
  summary: 'The pull request got a newer commit, or was closed, before the checks on this one ended.',
};

export const LEFT_TO_ACTION: Notice = {
  conclusion: 'neutral',
  title: 'The Action gives the verdict',
  summary: 'Proofgate also runs as a workflow here. See its check run for the result.',
};

export function couldNotJudge(error: unknown): Notice {
  const cause = codeBlock(clip(describeGitHubError(error) ?? messageOf(error), 4000));
  return {
    conclusion: 'failure',
    title: 'Proofgate could not judge this commit',
    summary: paragraphs(cause, 'Once the cause is mended, choose **Re-run** on this check.'),
  };
}
