import { TermTable, type Weights } from '../../src/classify/term-table.js';
import { QUESTION } from '../../src/classify/vocabulary.js';
import { CHANGES, changeClass, KINDS, TOPICS } from './classes.js';
import { bucket, type Data, withoutPrefix } from './data.js';
import { commonTerms, type Example, telling, toExample } from './examples.js';
import { FITTING_SHARPNESS, type Fit, pointsFor, regress, type Settings, softmax, type Target } from './regression.js';

// These settings were chosen by cross-validation on the rows that are not held out.
const ARCHETYPE_FIT: Settings = { ridge: 24, lasso: 0.95, byRarity: true };
const QUESTION_FIT: Settings = { ridge: 12, lasso: 0.45, byRarity: true };
const PULL_REQUEST_FIT: Settings = { ridge: 20, lasso: 0.7, byRarity: false };
/** Most of the way to equal classes, since macro F1 counts a rare class as much as a common one. */
const BALANCE = 0.7;
const KIND_WEIGHT = 2.5;
/** A bug that is taken for a question costs more than the other way round. */
const QUESTION_WEIGHTS: Record<string, number> = { bug: 1.3, feature: 1, question: 1 };
/** Rows of the other files are no questions either, and show how ordinary reports read in more projects. */
const OTHER_ROW_WEIGHTS = { topic: 0.04, quality: 0.5 };
const LEAST_HUNDREDTHS = 2;
const CALIBRATION_FOLDS = 3;
/** The likeliest sharpness is too bold at the top of the scale, where confidence puts an archetype in force. */
const CAUTION = 0.9;
const NOT_A_QUESTION = 'no question';

function balanced(examples: Example[], classes: Record<string, string[]>, most: number): Target[] {
  const known = examples.filter(({ label }) => label in classes);
  const sizes = new Map<string, number>();
  for (const { label } of known) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  return known.map((example) => ({
    example,
    right: classes[example.label],
    weight: Math.min(most, (known.length / sizes.size / (sizes.get(example.label) ?? 1)) ** BALANCE),
  }));
}

/** The sharpness under which the right answers are likeliest, on rows that each fit has not seen. */
function calibrate(
  targets: Target[],
  columns: string[],
  refit: (part: Target[]) => Fit,
  foldOf: (example: Example) => string,
): number {
  const unseen = [...new Set(targets.map(({ example }) => foldOf(example)))].flatMap((fold) => {
    const fitted = refit(targets.filter(({ example }) => foldOf(example) !== fold));
    return targets
      .filter(({ example }) => foldOf(example) === fold)
      .map(({ example, right }) => ({ right, points: columns.map((column) => pointsFor(example, column, fitted)) }));
  });
  const likelihood = (sharpness: number): number =>
    unseen.reduce((sum, { right, points }) => {
      const chances = softmax(points, sharpness).filter((_, at) => right.includes(columns[at]));
      return sum + Math.log(chances.reduce((a, b) => a + b));
    }, 0);
  const candidates = Array.from({ length: 21 }, (_, step) => (10 * FITTING_SHARPNESS - 10 + step) / 10);
  return candidates.reduce((best, next) => (likelihood(next) > likelihood(best) ? next : best));
}

function toWeights(fitted: Fit, columns: string[], sharpness: number, fading: string[]): Weights {
  const rows = [...fitted].flatMap(([term, points]) => {
    const cells = columns.map((column) => Math.round(100 * (points.get(column) ?? 0)));
    const text = cells
      .map((cell) => (Math.abs(cell) >= LEAST_HUNDREDTHS ? cell : ''))
      .join(',')
      .replace(/,+$/, '');
    return text ? `${term}=${text}` : [];
  });
  return { version: 1, columns, sharpness, fading, rows: rows.sort() };
}

export function trainIssues(data: Pick<Data, 'kind' | 'topic' | 'quality'>): Weights {
  const columns = Object.values(TOPICS).flat();
  const fading = [QUESTION, ...columns];
  const vocabulary = new TermTable({ columns: [], fading, rows: [] }).addVocabulary();
  const [kind, topic, quality] = [data.kind, data.topic, data.quality].map((rows) =>
    rows.map((row) => toExample(row, vocabulary)),
  );
  const terms = commonTerms([...kind, ...topic, ...quality]);
  const targets = [
    ...balanced(topic, TOPICS, Number.POSITIVE_INFINITY),
    ...kind.flatMap((example) =>
      example.label in KINDS ? { example, right: KINDS[example.label], weight: KIND_WEIGHT } : [],
    ),
  ];
  const refit = (part: Target[]): Fit => regress(part, columns, telling(terms), ARCHETYPE_FIT);
  const fitted = refit(targets);
  const asked = regress(
    [
      ...kind.map((example) => ({
        example,
        right: [example.label === QUESTION ? QUESTION : NOT_A_QUESTION],
        weight: QUESTION_WEIGHTS[example.label] ?? 1,
      })),
      ...topic.map((example) => ({ example, right: [NOT_A_QUESTION], weight: OTHER_ROW_WEIGHTS.topic })),
      ...quality.map((example) => ({ example, right: [NOT_A_QUESTION], weight: OTHER_ROW_WEIGHTS.quality })),
    ],
    [QUESTION, NOT_A_QUESTION],
    terms,
    QUESTION_FIT,
  );
  for (const [term, points] of asked) {
    const lead = (points.get(QUESTION) ?? 0) - (points.get(NOT_A_QUESTION) ?? 0);
    fitted.set(term, new Map(fitted.get(term)).set(QUESTION, lead));
  }
  const sharpness = calibrate(targets, columns, refit, ({ id }) => String(bucket(`fold ${id}`, CALIBRATION_FOLDS)));
  return toWeights(fitted, [QUESTION, ...columns], Math.round(100 * CAUTION * sharpness) / 100, fading);
}

export function trainPullRequests(rows: Data['pullRequests']): Weights {
  const classes = { ...CHANGES, security: TOPICS.security };
  const columns = Object.values(classes).flat();
  const vocabulary = new TermTable().addVocabulary();
  const examples = rows.map((row) =>
    toExample({ ...row, item: withoutPrefix(row.item), label: changeClass(row.label) }, vocabulary),
  );
  const targets = balanced(examples, classes, 1.5);
  const refit = (part: Target[]): Fit =>
    regress(part, columns, telling(commonTerms(part.map(({ example }) => example))), PULL_REQUEST_FIT);
  return toWeights(
    refit(targets),
    columns,
    calibrate(targets, columns, refit, ({ repository }) => repository),
    [],
  );
}
