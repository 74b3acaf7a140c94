import { Lexicon, terms } from '../markdown/lexicon.js';
import { lazy } from '../markdown/memo.js';
import type { Sentence } from '../markdown/prose.js';
import type { Archetype } from '../model/profile.js';
import { DEFECT_ARCHETYPES } from './archetypes.js';
import type { Inference } from './infer.js';
import { labelKeys } from './labels.js';
import type { Subject } from './subject.js';

const QUESTION_LABELS = new Set(['question', 'support', 'q', 'usage question', 'support question', 'how to']);
const NEVER_QUESTIONS = new Set(['reliability-fixer', 'security-hardener']);
const FORMS = {
  asks: '?, how, why, anyone, wonder, ^ what, ^ where, ^ is it, ^ is there, ^ can i, 如何, 怎么, 请问',
  asksHow: 'how to, how do, how can, how should, how does, question, what is the, 如何, 怎么',
  requests:
    'can you add, could you add, can we add, could we, please add, feature request, would be nice, would be great',
};
type Form = keyof typeof FORMS;
const A_FEW_WORDS = 10;
const SHORT_TEXT = 25;
/** More headings than this are a form, whose answers give the fitted weights more to go on. */
const FEW_HEADINGS = 2;
const SMALL_FORM = 4;
const PLAINLY = 0.85;

/** The question points that a text needs. A bug taken for a question gets no answer at all, so a report needs more. */
const LEAST_POINTS = { usual: -0.3, doubtful: 0.2, report: 0.8, never: Number.POSITIVE_INFINITY };

const forms = lazy(() => {
  const lexicon = new Lexicon<Form>();
  for (const [form, list] of Object.entries(FORMS)) lexicon.addTerms(terms(list), form as Form);
  return lexicon;
});

function leastPoints({ prose }: Subject, sentences: Sentence[], { best, confidence }: Archetype): number {
  const found = new Set<Form>();
  for (const { words } of [prose.title, ...sentences]) forms().scan(words, (form) => found.add(form));
  if (found.has('asksHow')) return LEAST_POINTS.usual;
  const asks = found.has('asks');
  const headings = prose.headings.length;
  const length = sentences.reduce((sum, sentence) => sum + sentence.length, 0);
  const isPlainDefect = DEFECT_ARCHETYPES.has(best) && confidence >= PLAINLY;
  // A title that asks outweighs a weak guess that this is a defect.
  const isDefect = isPlainDefect || (DEFECT_ARCHETYPES.has(best) && prose.title.words.at(-1)?.stem !== '?');
  const wantsChange = isDefect || found.has('requests');
  // The fitted weights have too little to go on in a few plain lines, so those must ask, and ask for no change.
  if (headings <= FEW_HEADINGS && length < SHORT_TEXT && (wantsChange || !asks)) return LEAST_POINTS.never;
  const roles = new Set(prose.blocks.values());
  if (isDefect && roles.has('steps') && roles.has('expected')) return LEAST_POINTS.report;
  if (isDefect && !asks && headings <= (isPlainDefect ? SMALL_FORM : FEW_HEADINGS)) return LEAST_POINTS.report;
  const isDoubtful = headings <= FEW_HEADINGS ? wantsChange : !asks && length < A_FEW_WORDS;
  return isDoubtful ? LEAST_POINTS.doubtful : LEAST_POINTS.usual;
}

export function isQuestion(subject: Subject, sentences: Sentence[], { archetype, questionPoints }: Inference): boolean {
  const { labels, type, files } = subject;
  if (files || (archetype.via === 'label' && NEVER_QUESTIONS.has(archetype.name))) return false;
  if ([...labels, type].some((label) => label && labelKeys(label).some((key) => QUESTION_LABELS.has(key)))) return true;
  if (questionPoints === undefined || questionPoints <= LEAST_POINTS.usual) return false;
  return questionPoints > leastPoints(subject, sentences, archetype);
}
