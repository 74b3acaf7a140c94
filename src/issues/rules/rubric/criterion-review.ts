import { Lexicon, stemsOf, terms } from '../../../markdown/lexicon.js';
import { type Phrase, readPhrase } from '../../../markdown/prose.js';
import { lazy } from '../../../text/memo.js';
import { measurePhrase } from './reading.js';
import { classOf } from './word-classes.js';

export interface CriterionReview {
  /** Names a behaviour, a file or an artefact. */
  specific: boolean;
  /** Is plainly true or false. */
  measurable: boolean;
  /** The form that a rewrite could take, where it fails either. */
  suggestion?: string;
}

/** Words that two people could judge differently, each with a form of criterion that would settle it. */
const VAGUE = [
  {
    words: `fast, faster, quick, quickly, performant, efficient, efficiently, snappy, responsive, scalable, good performance,
      improve performance, better performance, performance is, not slow`,
    form: '<The action> finishes within <a time> for <an input of a given size>.',
  },
  {
    words: `no errors, no error occurs, no bugs, no issues, no problems, no regressions, without errors, without issues,
      without problems, bug free, error free, nothing breaks, reliable, reliably, stable, robust, gracefully`,
    form: 'Running <a command> on <an input> exits with code 0 and prints <the output>.',
  },
  {
    words: `user friendly, intuitive, easy to, easier, nice, nicer, pretty, looks good, look good, seamless, seamlessly, smooth,
      smoothly, modern, polished, happy with, are happy`,
    form: '<A user> can <do the task> in <a number of> steps, and sees <the result>.',
  },
  {
    words: `better, improve, properly, correctly, as expected, as intended, appropriate, appropriately, reasonable, acceptable,
      adequate, sufficient, good, well, is clean, cleaner, high quality, maintainable, is secure, be secure, optimal, should work,
      it works, everything works, works fine, is fixed, be fixed, is resolved, as needed, and so on`,
    form: 'Given <a starting state>, when <an action>, then <a result that anyone can see>.',
  },
];
const ACTIONS = `add accept allow assert block build call cancel change check clear close confirm convert create delete disable
  display document download emit enable ensure exit export fail filter fix generate handle hide ignore implement import include
  keep limit list load log mark merge migrate move open pass persist prevent print publish raise read record redirect refuse
  reject remove rename render replace report require respond restore retry return run save select send set show skip sort start
  stop store stream support test throw update upload use validate verify warn write`;

const vagueForms = lazy(() => {
  const lexicon = new Lexicon<string>();
  for (const { words, form } of VAGUE) lexicon.addTerms(terms(words), form);
  return lexicon;
});
const actions = lazy(() => new Set(stemsOf(ACTIONS.replace(/\s+/g, ' '))));
const PRIORITY_WORDS = new Set(stemsOf('must should could nice to have optional p0 p1 p2'));

export function reviewPhrase(phrase: Phrase): CriterionReview {
  const { substance, concrete, isKeywordStuffing } = measurePhrase(phrase);
  let form: string | undefined;
  let vagueWords = 0;
  vagueForms().scan(phrase.words, (found, start, end) => {
    if (phrase.words[start - 1]?.stem === 'as' && phrase.words[start]?.stem === 'well') return;
    form ??= found;
    vagueWords += phrase.words.slice(start, end).filter((word) => classOf(word) === 'content').length;
  });
  const left = substance - vagueWords;
  const specific = !isKeywordStuffing && (left >= 2 || (concrete && left >= 1));
  const hasNumber = phrase.words.some(({ stem }) => stem === '_n' || stem === '_decimal');
  // A loose word does no harm where a number, or a long and concrete sentence, says what it means.
  const measurable = specific && (!form || hasNumber || (concrete && left >= 6));
  return measurable ? { specific, measurable } : { specific, measurable, suggestion: form ?? VAGUE.at(-1)?.form };
}

/**
 * @example
 * reviewCriterion('Should work better').measurable // false
 */
export function reviewCriterion(text: string): CriterionReview {
  return reviewPhrase(readPhrase(text));
}

export function isGivenWhenThen({ words }: Phrase): boolean {
  const opening = words.findIndex(({ stem }) => stem === 'given' || stem === 'when');
  return opening !== -1 && opening < 5 && words.findLastIndex(({ stem }) => stem === 'then') > opening + 1;
}

export function leadsWithAction({ words }: Phrase): boolean {
  return actions().has(words.find(({ stem }) => !PRIORITY_WORDS.has(stem))?.stem ?? '');
}
