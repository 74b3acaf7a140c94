import type { Issue, NumberedIssue } from '../model/issue.js';
import type { SimilarIssue } from '../model/research.js';

const wordsOf = ({ title, body }: Issue): Set<string> =>
  new Set(`${title} ${body}`.toLowerCase().match(/[\p{L}\d]+/gu));

export class IssueIndex {
  private readonly entries = new Map<number, { issue: NumberedIssue; words: Set<string> }>();

  set(issue: NumberedIssue): void {
    this.entries.set(issue.number, { issue, words: wordsOf(issue) });
  }

  delete(number: number): void {
    this.entries.delete(number);
  }

  /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
  similar(issue: Issue): SimilarIssue[] {
    const wanted = [...wordsOf(issue)];
    return [...this.entries.values()]
      .filter((entry) => entry.issue.number < (issue.number ?? Infinity))
      .map(({ issue: { number, title, state, stateReason }, words }) => {
        const score = wanted.filter((word) => words.has(word)).length / Math.sqrt(wanted.length * words.size);
        return { number, score, likely: score > 0.8, title, state, stateReason };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, 10);
  }
}
