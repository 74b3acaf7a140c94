export interface Outcome {
  truth: string;
  predicted: string;
}

/** `NaN` where there is nothing to count. */
export function shareOf<T>(items: readonly T[], counts: (item: T) => boolean): number {
  return items.filter(counts).length / items.length;
}

/** The mean F1 of the classes that occur in the truth. */
export function macroF1(outcomes: readonly Outcome[]): number {
  const classes = [...new Set(outcomes.map(({ truth }) => truth))];
  const scores = classes.map((name) => {
    const actual = outcomes.filter(({ truth }) => truth === name);
    const right = actual.filter(({ predicted }) => predicted === name).length;
    return (2 * right) / (actual.length + outcomes.filter(({ predicted }) => predicted === name).length);
  });
  return scores.reduce((sum, score) => sum + score, 0) / classes.length;
}

/** The chance that a good item outscores a bad one; a tie counts half. */
export function auc(good: readonly number[], bad: readonly number[]): number {
  let wins = 0;
  for (const high of good) for (const low of bad) wins += (Math.sign(high - low) + 1) / 2;
  return wins / (good.length * bad.length);
}
