import { hasLabel, type Issue } from '../../../model/issue.js';
import type { LabelTest, Neighbour } from '../../../model/research.js';
import { LEAST_SHARE, TrackRecord } from './track-record.js';

export type Labelling = Pick<Issue, 'labels' | 'botLabels'>;

interface Voter {
  /** Those of the allowed labels that people set. */
  labels: string[];
  botLabels: string[];
}

const VOTERS = 20;
/** An issue without any of the labels may just not have been triaged, so its vote for none counts less. */
const UNLABELLED_WEIGHT = 0.5;
/** A vote for none that is always cast, so that a few distant neighbours decide nothing. */
const DOUBT = 0.1;
const MAX_LABELS = 3;

/** Suggests the labels that an issue's nearest earlier issues carry, where doing so has been right often enough. */
export class LabelSuggester {
  private readonly records = new Map<string, TrackRecord>();
  private readonly voters = new Map<number, Voter>();

  constructor(
    private readonly history: ReadonlyMap<number, Labelling>,
    private readonly isAllowed: (label: string) => boolean,
  ) {}

  /** Whether people gave the issue any of the labels. Only such an issue can show a suggestion right or wrong. */
  isLabelled(number: number): boolean {
    return this.voter(number).labels.length > 0;
  }

  /** Scores what would have been suggested for an issue of the history. Call it for the oldest first. */
  test(number: number, neighbours: readonly Neighbour[]): void {
    const { labels, botLabels } = this.voter(number);
    if (labels.length === 0) return;
    for (const [label, share] of this.vote(neighbours)) {
      // Where a bot put it on, only the misses would show: people have no need to set a right one again.
      if (!hasLabel(botLabels, label)) this.recordOf(label).add(share, labels.includes(label));
    }
  }

  /** The surest first. */
  suggest(neighbours: readonly Neighbour[]): string[] {
    return this.vote(neighbours)
      .filter(([label, share]) => share >= (this.recordOf(label).result().leastShare ?? Number.POSITIVE_INFINITY))
      .slice(0, MAX_LABELS)
      .map(([label]) => label);
  }

  /** Each allowed label that people have set, the most used first. */
  results(): LabelTest[] {
    const uses = new Map<string, number>();
    for (const number of this.history.keys()) {
      for (const label of this.voter(number).labels) uses.set(label, (uses.get(label) ?? 0) + 1);
    }
    return [...uses]
      .map(([label, issues]) => ({ label, issues, ...this.recordOf(label).result() }))
      .sort((a, b) => b.issues - a.issues);
  }

  private vote(neighbours: readonly Neighbour[]): [label: string, share: number][] {
    const votes = new Map<string, number>();
    let total = DOUBT;
    const voting = neighbours.filter(
      ({ number }) => this.isLabelled(number) || this.voter(number).botLabels.length === 0,
    );
    for (const { number, weight } of voting.slice(0, VOTERS)) {
      const { labels } = this.voter(number);
      total += labels.length > 0 ? weight : UNLABELLED_WEIGHT * weight;
      for (const label of labels) votes.set(label, (votes.get(label) ?? 0) + weight);
    }
    return [...votes]
      .map(([label, weight]): [string, number] => [label, weight / total])
      .filter(([, share]) => share >= LEAST_SHARE)
      .sort((a, b) => b[1] - a[1]);
  }

  private voter(number: number): Voter {
    const known = this.voters.get(number);
    if (known) return known;
    const { labels = [], botLabels = [] } = this.history.get(number) ?? {};
    const voter = {
      labels: [...new Set(labels)].filter((label) => this.isAllowed(label) && !hasLabel(botLabels, label)),
      botLabels: botLabels.filter(this.isAllowed),
    };
    this.voters.set(number, voter);
    return voter;
  }

  private recordOf(label: string): TrackRecord {
    const record = this.records.get(label) ?? new TrackRecord();
    this.records.set(label, record);
    return record;
  }
}
