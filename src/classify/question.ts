import { lexiconOf } from '../markdown/lexicon.js';
import type { Phrase, Sentence } from '../markdown/prose.js';
import type { Archetype } from '../model/profile.js';
import type { SectionRole } from '../model/section-roles.js';
import { wording } from '../text/wordings.js';
import { DEFECT_ARCHETYPES } from './archetypes.js';
import type { Inference } from './infer.js';
import { labelKeys } from './labels.js';
import { formKind, statedKind } from './stated-kind.js';
import type { Subject } from './subject.js';

const QUESTION_LABELS = new Set(['question', 'support', 'q', 'usage question', 'support question', 'how to']);
const NEVER_QUESTIONS = new Set(['reliability-fixer', 'security-hardener']);
const FORMS = {
  asks: `how, why, anyone, wonder, ^ what, ^ where, ^ is it, ^ is there, ^ can i, is it possible, can someone,
    could someone, help me, need help, need support, any help, any idea, any advice, any suggestion, 如何, 怎么, 请问`,
  asksHow: 'how to, how do, how can, how should, how does, question, what is the, 如何, 怎么',
  // Someone who is stuck with work of their own or with setting up, and may not know whether the product is at fault.
  seeksSupport: `how to, how do, how can, how should, what should i, what can i, what do i, help me, need help, any help,
    guide me, beginner, newbie, new to, tutorial, assignment, my code, my program, my script, a program, this program,
    run code, run the code, run the program, install, compile, compilation, cmake, pip, no module, module not found, 如何, 请问`,
  demandsFix: 'please fix, fix this, fix it, fix that, fix the, nothing helps, nothing works, used to',
  requests:
    'can you add, could you add, can we add, could we, please add, feature request, would be nice, would be great',
};
const ENGLISH_WORD = wording(/\b(?:the|this|that|it|is|are|i|you|we|to|can|any|what|does)\b/i, 'Can it run offline?');
const OPENS_WITH_HOW = wording(/^how (?:to|do|can|should)\b/i, 'How do I change the port?');
type Form = keyof typeof FORMS;
const SHORT_TEXT = 25;
/** With fewer words, a complaint cannot be told from a question, and its author is better asked for more. */
const BARE_TEXT = 12;
/** More headings than this are a form. */
const FEW_HEADINGS = 2;
/** This many characters give the fitted weights enough to go on. */
const ENOUGH = { form: 300, freeText: 500 };
const PLAINLY = 0.85;

/** The score needed to count as a question. It is higher for a bug report, which would get no answer if mistaken. */
const LEAST_POINTS = {
  usual: -0.55,
  longReport: -0.5,
  doubtful: -0.05,
  shortReport: -0.15,
  onBugForm: 1.25,
  never: Number.POSITIVE_INFINITY,
};

const forms = lexiconOf(FORMS);

function formsIn(phrases: Phrase[]): Set<Form> {
  const found = new Set<Form>();
  for (const { words } of phrases) forms().scan(words, (form) => found.add(form));
  return found;
}

/** The weights know only English, so a question mark in another language is too little to go on. */
const isEnglishQuestion = ({ text }: Phrase): boolean => text.includes('?') && ENGLISH_WORD.test(text);

/**
 * Whether it is plain prose, or has a section on what should happen. The weights mistake such reports for questions.
 */
function isPlainReport({ prose, document }: Subject, roles: Set<SectionRole | undefined>): boolean {
  if (roles.has('expected') || roles.has('approach')) return true;
  return prose.headings.length === 0 && !document.blocks.some(({ kind, images }) => kind === 'code' || images > 0);
}

function leastPoints(subject: Subject, sentences: Sentence[], { best, confidence }: Archetype): number {
  const { prose, document } = subject;
  const titleAsks = prose.title.words.at(-1)?.stem === '?';
  const found = formsIn([prose.title, ...sentences]);
  // An issue filed through a bug form is a bug, unless its author plainly asks for support.
  if (['bug', 'performance'].includes(formKind(subject) ?? '')) {
    if (OPENS_WITH_HOW.test(prose.title.text)) return LEAST_POINTS.usual;
    return titleAsks || found.has('seeksSupport') ? LEAST_POINTS.onBugForm : LEAST_POINTS.never;
  }
  if (found.has('asksHow') || statedKind(prose) === 'question') return LEAST_POINTS.usual;
  const asks = titleAsks || found.has('asks') || sentences.some(isEnglishQuestion);
  const isForm = prose.headings.length > FEW_HEADINGS;
  const size = document.blocks.reduce((sum, { text }) => sum + text.length, 0);
  const isLong = size >= (isForm ? ENOUGH.form : ENOUGH.freeText);
  const length = sentences.reduce((sum, sentence) => sum + sentence.length, 0);
  if (found.has('demandsFix') && !isLong && !titleAsks) return LEAST_POINTS.never;
  const roles = new Set(prose.blocks.values());
  const mayBeQuestion = length >= BARE_TEXT && (found.has('seeksSupport') || !isPlainReport(subject, roles));
  const ifShort = mayBeQuestion ? LEAST_POINTS.shortReport : LEAST_POINTS.never;
  if (!isForm && !asks) return isLong ? LEAST_POINTS.doubtful : ifShort;
  // A title that asks outweighs a weak guess that this is a defect.
  const isDefect = DEFECT_ARCHETYPES.has(best) && (confidence >= PLAINLY || !titleAsks);
  const isReport = isDefect && (!asks || (roles.has('steps') && roles.has('expected')));
  if (isReport) return isLong ? LEAST_POINTS.longReport : ifShort;
  const wantsChange = isDefect || found.has('requests');
  if ((isForm && isLong) || (asks && !wantsChange)) return LEAST_POINTS.usual;
  return !isForm && length < SHORT_TEXT ? ifShort : LEAST_POINTS.doubtful;
}

export const isLabelledQuestion = ({ labels, type }: Subject): boolean =>
  [...labels, type].some((label) => label && labelKeys(label).some((key) => QUESTION_LABELS.has(key)));

export function isQuestion(subject: Subject, sentences: Sentence[], { archetype, questionPoints }: Inference): boolean {
  if (subject.files || (archetype.via === 'label' && NEVER_QUESTIONS.has(archetype.name))) return false;
  if (isLabelledQuestion(subject)) return true;
  if (questionPoints === undefined || questionPoints <= LEAST_POINTS.usual) return false;
  return questionPoints > leastPoints(subject, sentences, archetype);
}
