import { classifyPullRequest } from '../classify/profile.js';
import type { LoadedConfig } from '../config/schema.js';
import { parseDocument } from '../markdown/document.js';
import type { Issue } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import type { Research } from '../model/research.js';

export interface JudgeIssueOptions {
  /** The labels that Proofgate set itself. They declare nothing and earn nothing. */
  ownLabels?: string[];
  research?: Research;
}

export function judgeIssue(issue: Issue, settings: LoadedConfig, options: JudgeIssueOptions = {}): IssueResult {
  const document = parseDocument([issue.body, ...(issue.replies ?? [])].join('\n\n'));
  const labels = issue.labels.filter((label) => !options.ownLabels?.includes(label));
  const points = Math.min(100, 10 * document.blocks.filter(({ filler }) => !filler).length);
  const score = Math.max(1, Math.round(points / 10));
  const unready = points === 0 ? 'needs-info' : 'needs-refinement';
  return {
    number: issue.number,
    ...classifyPullRequest({ ...issue, labels, files: [] }, document, settings.config),
    score,
    points,
    band: score < 5 ? 'poor' : 'acceptable',
    question: false,
    state: score >= settings.config.issues.threshold ? 'ready' : unready,
    criteria: [],
    findings: [],
    questions: points === 0 ? ['What happened, and what did you expect?'] : [],
    similar: options.research?.similar?.map(({ number, score, likely }) => ({ number, score, likely })),
    config: settings.source,
  };
}
