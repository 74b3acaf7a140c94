import type { Issue, NumberedIssue } from '../../../model/issue.js';
import type { LabelTest, Neighbour } from '../../../model/research.js';
import type { IssueIndex } from '../issue-index.js';
import { type Labelling, LabelSuggester } from './suggester.js';

type IsAllowed = (label: string) => boolean;

/** The newest issues that are tested before a suggestion. Each costs one search, once. */
const TESTED_ISSUES = 1500;

export interface Replay {
  /** What each issue would have been given, knowing only those before it. */
  suggested: Map<number, string[]>;
  tests: LabelTest[];
}

/** The labels of the issues in an index. */
export class LabelHistory {
  private readonly labellings = new Map<number, Labelling>();
  /** Cached, since an issue's nearest earlier issues hardly change. Their labels do, and so are not. */
  private readonly neighbours = new Map<number, Neighbour[]>();

  constructor(private readonly index: IssueIndex) {}

  set({ number, labels, botLabels }: NumberedIssue): void {
    this.labellings.set(number, { labels, botLabels });
    this.neighbours.delete(number);
  }

  delete(number: number): void {
    this.labellings.delete(number);
    this.neighbours.delete(number);
  }

  /** Tests the labels on the issues before this one, and suggests those that pass. `pause` is called between searches. */
  async suggest(issue: Issue, isAllowed: IsAllowed, pause?: () => Promise<void>): Promise<string[]> {
    const suggester = new LabelSuggester(this.labellings, isAllowed);
    const before = issue.number ?? Number.POSITIVE_INFINITY;
    const tested = this.oldestFirst().filter((number) => number < before && suggester.canTestOn(number));
    for (const number of tested.slice(-TESTED_ISSUES)) {
      const known = this.neighbours.get(number);
      const neighbours = known ?? this.index.neighbours(number);
      this.neighbours.set(number, neighbours);
      suggester.test(number, neighbours);
      if (!known) await pause?.();
    }
    return suggester.suggest(this.index.neighbours(issue));
  }

  /** Goes through the whole history in order. */
  replay(isAllowed: IsAllowed): Replay {
    const suggester = new LabelSuggester(this.labellings, isAllowed);
    const suggested = new Map<number, string[]>();
    for (const number of this.oldestFirst()) {
      const neighbours = this.index.neighbours(number);
      suggested.set(number, suggester.suggest(neighbours));
      suggester.test(number, neighbours);
    }
    return { suggested, tests: suggester.results() };
  }

  /** Only the test of each label, on the issues that a new one would be tested on. */
  test(isAllowed: IsAllowed): LabelTest[] {
    const suggester = new LabelSuggester(this.labellings, isAllowed);
    const tested = this.oldestFirst().filter((number) => suggester.canTestOn(number));
    for (const number of tested.slice(-TESTED_ISSUES)) suggester.test(number, this.index.neighbours(number));
    return suggester.results();
  }

  private oldestFirst(): number[] {
    return [...this.labellings.keys()].sort((a, b) => a - b);
  }
}
