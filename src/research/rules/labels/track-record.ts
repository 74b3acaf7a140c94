import type { LabelTest } from '../../../model/research.js';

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
export const LEAST_SHARE = 0.4;
const SHARE_STEP = 0.05;

/** How often one label would have been right, on the issues so far. */
export class TrackRecord {
  private readonly trials: Trial[] = [];

  add(share: number, isRight: boolean): void {
    this.trials.push({ share, isRight });
    if (this.trials.length > TRIALS_KEPT) this.trials.shift();
  }

  /** The least share of the vote at which the label has been right often enough, if there is one. */
  result(): Pick<LabelTest, 'tried' | 'right' | 'leastShare'> {
    for (let share = LEAST_SHARE; share < 1; share += SHARE_STEP) {
      const { tried, right } = this.from(share);
      // One imagined miss keeps a short run of luck from passing.
      if (tried >= FEWEST_TRIALS && right / (tried + 1) >= RIGHT_ENOUGH) return { tried, right, leastShare: share };
    }
    return this.from(LEAST_SHARE);
  }

  private from(leastShare: number): { tried: number; right: number } {
    const trials = this.trials.filter(({ share }) => share >= leastShare);
    return { tried: trials.length, right: trials.filter(({ isRight }) => isRight).length };
  }
}
