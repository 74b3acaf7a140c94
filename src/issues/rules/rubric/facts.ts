import type { Config } from '../../../config/schema.js';
import { type AcceptanceCriterion, acceptanceCriteria } from '../../../markdown/acceptance-criteria.js';
import type { Block, Document } from '../../../markdown/document.js';
import { type Phrase, type Prose, readPhrase } from '../../../markdown/prose.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { type CriterionReview, reviewPhrase } from './criterion-review.js';
import { measurePhrase, type Reading, type WeighedSentence } from './reading.js';

export interface RubricInput {
  document: Document;
  reading: Reading;
  /** Without Proofgate's own. */
  labels: string[];
  /** The label or issue type that says what kind of work this is. */
  kindLabel?: string;
  /** Reports something that goes wrong, as against asking for a change. */
  isBug: boolean;
}

export interface ReviewedCriterion extends AcceptanceCriterion, CriterionReview {
  phrase: Phrase;
}

/** What several criteria, the state and the advice all build on. */
export interface Facts extends Omit<RubricInput, 'document'> {
  prose: Prose;
  criteria: ReviewedCriterion[];
  /** The criteria that are specific and measurable. */
  measurableCriteria: ReviewedCriterion[];
  /** Code and commands: the first line of each. */
  code: string[];
  /** Logs, errors and other output. */
  output: string[];
  images: number;
  /** A sentence that points to a file, by its path or by a link. */
  located?: WeighedSentence;
  steps: readonly WeighedSentence[];
  /** Whether there is a way to see it happen: two steps, or code to run. */
  reproducible: boolean;
  /** A result that can be checked: under its heading, called expected, or with a value. */
  expected?: string;
  /** The `expected` result, or else a looser "it should". */
  wish?: string;
  actual?: string;
}

const OUTPUT = anyWordingExactly(
  { pattern: /Traceback \(most/m, example: 'Traceback (most recent call last):' },
  { pattern: /Segmentation fault/, example: 'Segmentation fault (core dumped)' },
  { pattern: /\bpanic(?:ked)?\b/, example: "thread 'main' panicked" },
  { pattern: /\w(?:Error|Exception)(?::|$)/, example: 'KeyError: 0' },
  { pattern: /^\s*(?:[eE]rror|fatal|warning|npm ERR)\b/, example: 'fatal: bad object HEAD' },
  { pattern: /\b(?:ERROR|FAIL(?:ED)?)\b/, example: '10:02:11 ERROR no database' },
  { pattern: /^\s+at \S/, example: '    at flush (csv.js:10:2)' },
  { pattern: /^Out ?\[/, example: 'Out[3]: 42' },
);
const SESSION = wording(/^ *(?:>>>|[\w@:~/.-]{0,60}\$|In ?\[\d*\]:) /m, '>>> total([])');
/** A call with arguments or a command with an option, in inline code. */
const INLINE_EXAMPLE = /`[\w.$]{1,60}(?:\([^`)]|[\w ]{0,40} --?\w)[^`]{0,200}`/;
const SAMPLE_LENGTH = 600;
const MAX_SAMPLES = 20;

function firstLine(text: string): string {
  const opening = text.slice(0, 200).trimStart();
  const end = opening.indexOf('\n');
  return end === -1 ? opening : opening.slice(0, end).trimEnd();
}

/** Rubric keywords in a code fence are not an example. Real code has symbols, digits or other words. */
function isRealCode({ text }: Block): boolean {
  const opening = text.slice(0, 300);
  return /[^a-zA-Z\s,.]/.test(opening) || !measurePhrase(readPhrase(opening)).isKeywordStuffing;
}

function examplesOf({ prose, pasted, statements }: Reading): Pick<Facts, 'code' | 'output' | 'images'> {
  const code = new Set<string>();
  const output = new Set<string>();
  let images = 0;
  const file = (text: string, isResult: boolean): void => {
    const sample = text.slice(0, SAMPLE_LENGTH);
    const isOutput = isResult || OUTPUT.test(sample);
    if (isOutput) output.add(firstLine(sample));
    if (!isOutput || SESSION.test(sample)) code.add(firstLine(sample));
  };
  for (const [block, role] of prose.blocks) {
    images += block.images;
    if (block.kind !== 'code' || role === 'environment' || code.size + output.size > MAX_SAMPLES) continue;
    if (isRealCode(block)) file(block.text, role === 'actual' || role === 'expected');
  }
  const loose = pasted.concat(statements.map(({ sentence }) => sentence).filter(({ codelike }) => codelike >= 3));
  for (const { text, role } of loose.slice(0, MAX_SAMPLES)) if (role !== 'environment') file(text, false);
  for (const { sentence, role } of statements.slice(0, MAX_SAMPLES)) {
    const call = sentence.names > 0 && role !== 'environment' ? INLINE_EXAMPLE.exec(sentence.text)?.[0] : undefined;
    if (call) file(call, false);
  }
  return { code: [...code], output: [...output], images };
}

function stepsOf(reading: Reading): readonly WeighedSentence[] {
  const headed = reading.under('steps');
  if (headed.length >= 2) return headed;
  const numbered = reading.statements.filter(
    ({ sentence, substance, role }) =>
      sentence.block.ordered && substance >= 1 && role !== 'acceptance-criteria' && role !== 'approach',
  );
  return numbered.length >= 2 ? numbered : headed;
}

function reviewed(document: Document, config: Config): ReviewedCriterion[] {
  const said = new Set<number | string>();
  return acceptanceCriteria(document, config).flatMap((criterion) => {
    const phrase = readPhrase(criterion.text.slice(0, 1000));
    const key = measurePhrase(phrase).gist || criterion.text;
    return said.size === said.add(key).size ? [] : [Object.assign(criterion, reviewPhrase(phrase), { phrase })];
  });
}

export function factsOf(input: RubricInput, config: Config): Facts {
  const { reading, labels, kindLabel, isBug } = input;
  const { prose } = reading;
  const criteria = reviewed(input.document, config);
  const { code, output, images } = examplesOf(reading);
  const steps = stepsOf(reading);
  const codeUnder = (wanted: string): string | undefined => {
    for (const [block, role] of prose.blocks) {
      if (role === wanted && block.kind === 'code' && isRealCode(block)) return firstLine(block.text);
    }
    return reading.pasted.find(({ role }) => role === wanted)?.text;
  };
  const first = (statements: readonly WeighedSentence[]): string | undefined => statements[0]?.text;
  const expected =
    first(reading.under('expected')) ??
    codeUnder('expected') ??
    first(
      reading
        .saying('expectation', 1)
        .filter(({ concrete, substance, cues }) => concrete || (substance >= 2 && cues.includes('expect'))),
    );
  return {
    prose,
    labels,
    kindLabel,
    code,
    output,
    images,
    isBug,
    reading,
    criteria,
    measurableCriteria: criteria.filter(({ measurable }) => measurable),
    steps,
    located: reading.statements.find(
      ({ sentence }) => sentence.paths.length > 0 || sentence.links.some((link) => link.includes('/blob/')),
    ),
    reproducible: steps.length >= 2 || code.length > 0 || steps.some(({ concrete }) => concrete),
    expected,
    wish: expected ?? first(reading.saying('expectation', 2)),
    actual: first(reading.under('actual')) ?? codeUnder('actual') ?? first(reading.saying('symptom', 2)) ?? output[0],
  };
}
