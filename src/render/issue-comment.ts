import type { LoadedConfig } from '../config/schema.js';
import type { IssueResult } from '../model/issue-result.js';
import type { Research } from '../model/research.js';
import { markdownText } from './escape.js';
import { bullets, paragraphs } from './markdown.js';

export interface IssueCommentInput {
  result: IssueResult;
  settings: LoadedConfig;
  research?: Research;
  /** Oldest first, without the present one. */
  earlierScores: number[];
  /** What the issue's pull request will have to show. */
  evidenceNeeded: string[];
  /** Plain-text lines from the planning gates. */
  notes: string[];
}

export function renderIssueComment({ result, settings, notes }: IssueCommentInput): string {
  return paragraphs(
    `**${result.state}: ${result.score}/10**`,
    bullets([...result.questions, ...notes].map(markdownText)),
    `Config: ${markdownText(settings.problem ?? settings.source)}`,
  );
}
