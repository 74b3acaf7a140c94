import type { Example } from './examples.js';

export interface Target {
  example: Example;
  /** Any of these columns is right. */
  right: string[];
  weight: number;
}

export interface Settings {
  /** Pulls every weight towards 0, and so the points towards the written vocabulary. */
  ridge: number;
  /** Drops the weights that barely help, which keeps the table small. */
  lasso: number;
  /** Whether traits and rare terms are penalised less than common words. */
  byRarity: boolean;
}

/** Points by term, then by column. */
export type Fit = Map<string, Map<string, number>>;

/** Log-odds for each point while fitting. */
export const FITTING_SHARPNESS = 2;
const ROUNDS = 80;
const STEP = 0.022;
const MOMENTUM = 0.8;
const TRAIT_SCALE = 2.5;
/** The inverse document frequency of a term that is fitted at its own size. */
const USUAL_RARITY = 4;

export function softmax(points: readonly number[], sharpness: number): number[] {
  const top = Math.max(...points);
  const odds = points.map((value) => Math.exp(sharpness * (value - top)));
  const total = odds.reduce((sum, value) => sum + value, 0);
  return odds.map((value) => value / total);
}

/** How large each term is while fitting. A larger one needs less weight for the same points, and so pays less penalty. */
function rarityScales(targets: readonly Target[], terms: Set<string>): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { example } of targets)
    for (const term of example.features.keys()) uses.set(term, (uses.get(term) ?? 0) + 1);
  const scaleOf = (term: string): number =>
    term.startsWith('@') ? TRAIT_SCALE : Math.sqrt(Math.log(1 + targets.length / (uses.get(term) ?? 1)) / USUAL_RARITY);
  return new Map([...terms].map((term) => [term, scaleOf(term)]));
}

/** Multinomial logistic regression on top of the written points, by full-batch AdaGrad with momentum, so nothing is random. */
export function regress(targets: readonly Target[], columns: string[], terms: Set<string>, settings: Settings): Fit {
  const { ridge, lasso, byRarity } = settings;
  const scales = byRarity ? rarityScales(targets, terms) : undefined;
  const scaleOf = (term: string): number => scales?.get(term) ?? 1;
  const width = columns.length;
  const offsets = new Map([...terms].map((term, at) => [term, at * width]));
  const rows = targets.map(({ example, right, weight }) => {
    const known = [...example.features].filter(([term]) => offsets.has(term));
    return {
      starts: Int32Array.from(known, ([term]) => offsets.get(term) ?? 0),
      shares: Float64Array.from(known, ([term, share]) => share * scaleOf(term)),
      written: columns.map((column) => example.written.get(column) ?? 0),
      right: columns.map((column) => Number(right.includes(column))),
      weight,
    };
  });
  const weights = new Float64Array(terms.size * width);
  const previous = weights.slice();
  const squares = new Float64Array(weights.length).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    weights.forEach((weight, at) => {
      weights[at] += MOMENTUM * (weight - previous[at]);
      previous[at] = weight;
    });
    const gradient = weights.map((weight) => ridge * weight);
    for (const { starts, shares, written, right, weight } of rows) {
      const points = written.map((base, column) => {
        let sum = base;
        for (let at = 0; at < starts.length; at++) sum += weights[starts[at] + column] * shares[at];
        return sum;
      });
      const chances = softmax(points, FITTING_SHARPNESS);
      const ofRight = chances.reduce((sum, chance, column) => sum + chance * right[column], 0);
      for (let column = 0; column < width; column++) {
        const error = weight * FITTING_SHARPNESS * chances[column] * (1 - right[column] / ofRight);
        for (let at = 0; at < starts.length; at++) gradient[starts[at] + column] += error * shares[at];
      }
    }
    gradient.forEach((slope, at) => {
      squares[at] += slope * slope;
      const step = STEP / Math.sqrt(squares[at]);
      const moved = weights[at] - step * slope;
      weights[at] = Math.sign(moved) * Math.max(0, Math.abs(moved) - step * lasso);
    });
  }
  return new Map(
    [...offsets].map(([term, start]) => [
      term,
      new Map(columns.map((column, at) => [column, weights[start + at] * scaleOf(term)])),
    ]),
  );
}

export function pointsFor({ features, written }: Example, column: string, fitted: Fit): number {
  let points = written.get(column) ?? 0;
  for (const [term, share] of features) points += share * (fitted.get(term)?.get(column) ?? 0);
  return points;
}
