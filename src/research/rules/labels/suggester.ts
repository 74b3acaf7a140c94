import { hasLabel, type Issue } from '../../../model/issue.js';
import type { LabelTest, Neighbour } from '../../../model/research.js';

/** One earlier issue for which its neighbours named a label. */
interface Trial {
  /** The label's share of their vote. */
  share: number;
  isRight: boolean;
}

// docs/accuracy.md says how these were chosen; scripts/evaluation/labels.ts shows what a change does.
const RIGHT_ENOUGH = 0.85;
const FEWEST_TRIALS = 8;
/** Projects change how they label, so older trials are forgotten. */
const TRIALS_KEPT = 200;
const LEAST_SHARE = 0.4;
const SHARE_STEP = 0.05;

/** How often one label would have been right, on the issues so far. */
class TrackRecord {
  private readonly trials: Trial[] = [];

  add(share: number, isRight: boolean): void {
    this.trials.push({ share, isRight });
    if (this.trials.length > TRIALS_KEPT) this.trials.shift();
  }

  /** The least share of the vote at which the label has been right often enough, if there is one. */
  result(): Pick<LabelTest, 'tried' | 'right' | 'leastShare'> {
    for (let share = LEAST_SHARE; share < 1; share += SHARE_STEP) {
      const { tried, right } = this.from(share);
      // Counting one extra miss keeps a short run of luck from passing.
      if (tried >= FEWEST_TRIALS && right / (tried + 1) >= RIGHT_ENOUGH) return { tried, right, leastShare: share };
    }
    return this.from(LEAST_SHARE);
  }

  private from(leastShare: number): { tried: number; right: number } {
    const trials = this.trials.filter(({ share }) => share >= leastShare);
    return { tried: trials.length, right: trials.filter(({ isRight }) => isRight).length };
  }
}

export type Labelling = Pick<Issue, 'labels' | 'botLabels'>;

interface Voter {
  /** Those of the allowed labels that people set. */
  labels: string[];
  botLabels: string[];
}

const VOTERS = 20;
/** An issue without any of the labels may just not have been triaged, so its vote for none counts less. */
const UNLABELLED_WEIGHT = 0.5;
/** A fixed vote for no label, so that a few distant neighbours decide nothing. */
const DOUBT = 0.1;
const MAX_LABELS = 3;
/** A label on this share of the labelled issues is nearly always right on them, so testing it there proves nothing. */
const NEARLY_ALL = 0.8;

/** Suggests the labels that an issue's nearest earlier issues carry, where doing so has been right often enough. */
export class LabelSuggester {
  private readonly records = new Map<string, TrackRecord>();
  private readonly voters = new Map<number, Voter>();
  /** How many issues people gave each label. */
  private readonly uses = new Map<string, number>();
  /** These are tested on the issues without any allowed label too, as when the config names only one. */
  private readonly unopposed: string[];

  constructor(
    private readonly history: ReadonlyMap<number, Labelling>,
    private readonly isAllowed: (label: string) => boolean,
  ) {
    const labelled = [...history.keys()].filter((number) => this.isLabelled(number));
    for (const label of labelled.flatMap((number) => this.voter(number).labels))
      this.uses.set(label, (this.uses.get(label) ?? 0) + 1);
    this.unopposed = [...this.uses].flatMap(([label, uses]) => (uses >= NEARLY_ALL * labelled.length ? label : []));
  }

  /** Whether the issue can show a suggestion right or wrong. One without a label may just not have been triaged. */
  canTestOn(number: number): boolean {
    return this.isLabelled(number) || this.unopposed.length > 0;
  }

  /** Scores what would have been suggested for an issue of the history. Call it for the oldest first. */
  test(number: number, neighbours: readonly Neighbour[]): void {
    const { labels, botLabels } = this.voter(number);
    if (!this.canTestOn(number)) return;
    for (const [label, share] of this.vote(neighbours)) {
      if (labels.length === 0 && !this.unopposed.includes(label)) continue;
      // Skip an issue that a bot gave the label. People do not confirm a right label, so only mistakes would be
      // counted.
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
    return [...this.uses]
      .map(([label, issues]) => ({ label, issues, ...this.recordOf(label).result() }))
      .sort((a, b) => b.issues - a.issues);
  }

  private isLabelled(number: number): boolean {
    return this.voter(number).labels.length > 0;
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
