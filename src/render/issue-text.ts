import type { IssueResult } from '../model/issue-result.js';
import type { Palette } from './findings-text.js';

export function renderIssueText(result: IssueResult, paint: Palette): string {
  return [paint.bold(`${result.state}: ${result.score}/10`), ...result.questions].join('\n');
}
