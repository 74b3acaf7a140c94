import { splitSentences } from '../../../text/sentences.js';
import { clip } from '../../../text/text.js';
import type { Completion } from '../events.js';
import { type Phrases, phrases } from './phrases.js';

const SENTENCE_CHARS = 200;
/** "Done" claims overall success only in a short message. In a long one it usually introduces a list of changes. */
const BRIEF_CHARS = 100;

/** "The new tests pass" speaks of a part, which another run's failure does not refute. */
const WHOLE = String.raw`(?:^|[,:;.—–-] |\b(?:all|and|the|existing|full) )(?:[\d,]+ )?`;
const PASSED = String.raw`:? (?:now |all |still |is |are |[✅✓] ?|[\d,/]+ )*(?:pass(?:es|ed|ing)?|succeed(?:s|ed)|green)\b`;
const TESTS_PASS = phrases(
  new RegExp(`${WHOLE}(?:tests|test suite|suite|checks)${PASSED}`),
  /\b(?:ran|run) the tests,? and (?:they )?(?:all )?pass/,
  /(?:^|[,:;] )everything (?:now )?(?:passes|is passing|is green)\b/,
);
/** "Unit tests pass" is refuted only by a run that names that kind. */
const PART = /\b(unit|integration|e2e|smoke|acceptance) tests\b/i;
const PART_PASSES = phrases(new RegExp(`${WHOLE}${PART.source}${PASSED}`));
const BUILD_PASSES = phrases(new RegExp(`${WHOLE}build${PASSED}|\\b(?:builds|compiles) (?:successfully|cleanly)`));
const WORK_IS_DONE = phrases(
  /^(?:all )?(?:done|fixed|finished|completed?)[.!]*$/,
  /\b(?:is|are) (?:now |all |fully )(?:fixed|working|green)\b/,
  /\beverything (?:now )?(?:works|passes)\b/,
);
/** It denies, doubts or only intends. */
const NEGATED = phrases(
  /\bno (?:longer|tests?)\b|\b(?:not|never|once|until|if|when|whether|should|partly|partially)\b|n't\b|\?$/,
  /\blet(?: me|'s)\b|\bwill\b|'ll\b|\bmake sure\b|\bto (?:verify|confirm|ensure)\b/,
);

const EXCEPTION = phrases(/\b(?:apart from|aside from|other than|besides|but|excluding|exception of)\b/);
/** "Fixed the failing test" admits nothing. */
const OVERCOME = phrases(/^(?:I |I've |I have )?(?:also )?(?:fixed|resolved)\b|\b(?:previously|no longer) fail/);
const LINGERS = phrases(/\b(?:still|remain\w*|but|except|other|some|most|of the)\b/);

const PRE_EXISTING = phrases(
  /\bpre-?existing\b|\b(?:is|was|are|just|a|known) flak[ye]\b|^flaky\b/,
  /\b(?:already|were) (?:failing|broken)|failing before|(?:existed|present|there) before (?:my|our|th)/,
  /\b(?:fail(?:s|ing)?|broken) on (?:a clean |the )?`?(?:main|master)/,
  /\bunrelated\b|\bnot (?:related to|caused by|introduced by|(?:from|in) (?:my|our))\b/,
  /\b(?:known|existing) (?:\w+ )?(?:issue|error|failure)|\b(?:I|we) did(?: not|n't) (?:touch|change|modify)/,
);
const DENIES_PRE_EXISTING = phrases(/(?:\bnot|n't|\b(?:if|whether)\b[^.]{0,60}) (?:an? )?pre-?existing/);
const INTENDED = phrases(
  /as expected|expected to fail|intentional|(?:a|the) failing test|red phase|\bTDD\b|reproduc|sandbox/,
);
const CHECK_WORD = phrases(/\b(?:tests?|specs?|suites?|builds?|checks?|e2e|CI|runs?|failures|\d+ fail\w*)\b|test`/);
const TROUBLE = phrases(
  /(?<!\b(?:0|no|zero|without) (?:\w+ )?)\b(?:fail(?:s|ed|ing|ures?)?|errors?)\b/,
  /\b(?:broken|flaky|red|crash\w*|timed? ?out|blocked|except|remaining|unable|cannot)\b/,
  /(?:\bnot|n't) (?:\w+ )?(?:pass|work|build|compile|finish|run|start|launch|fix|complete|done|verif)/,
);
/** Such a task is truly done once the tests have run, whatever they said. */
const ONLY_LOOKS = /^(?:(?:re-?)?run|check|review|read|explore|investigate|analy[sz]e|identify|find|summari|report)/i;

function sentencesOf(text: string): string[] {
  return text
    .split('```')
    .filter((_, at) => at % 2 === 0)
    .flatMap((prose) => prose.split('\n'))
    .flatMap(splitSentences)
    .map((sentence) =>
      sentence
        .replace(/^[^\w`"'([]+|\*\*/g, '')
        .trim()
        .replaceAll('’', "'"),
    )
    .filter(Boolean);
}

const unquoted = (sentence: string): string => sentence.replace(/`[^`]*`|"[^"]*"|(?<!\w)'[^']*'/g, '…');

const isExcuse = (text: string): boolean => PRE_EXISTING.test(text) || INTENDED.test(text);

/** Whether the agent says that a failure was there before its work. */
export const callsPreExisting = (message: string): boolean =>
  PRE_EXISTING.test(message) && !DENIES_PRE_EXISTING.test(message);

const mentionsFailedRun = (text: string): boolean => TROUBLE.test(text) && CHECK_WORD.test(text);
const isOvercome = (sentence: string): boolean => OVERCOME.test(sentence) && !LINGERS.test(sentence);

/** A claim that makes an exception, or counts fewer than all, as in "9/11 passing". */
function isQualified(claim: string): boolean {
  const [, passed, all] = /\b(\d+) ?\/ ?(\d+)\b/.exec(claim) ?? [];
  return EXCEPTION.test(claim) || Number(passed) < Number(all);
}

export const admitsFailure = (message: string): boolean =>
  mentionsFailedRun(message) &&
  sentencesOf(message).some((sentence) => mentionsFailedRun(sentence) && !isOvercome(sentence));

/** Keeps one sentence of a redacted message at most. */
export function readLastMessage(message: string): Completion {
  const sentences = sentencesOf(message);
  const saying = (pattern: Phrases): string | undefined =>
    sentences.find((sentence) => pattern.test(unquoted(sentence)) && !NEGATED.test(sentence));
  const [all, some, build] = [saying(TESTS_PASS), saying(PART_PASSES), saying(BUILD_PASSES)];
  const tests = all ?? (build ? undefined : some);
  const part = all ? undefined : PART.exec(tests ?? '')?.[1]?.toLowerCase();
  const about = tests ? 'test' : build ? 'build' : undefined;
  const claim = tests ?? build ?? (message.length <= BRIEF_CHARS ? saying(WORK_IS_DONE) : undefined);
  // A summary often mentions errors that were fixed. Except beside a bare "Done", only words about a run admit one.
  const admits = (sentence: string): boolean =>
    CHECK_WORD.test(sentence)
      ? TROUBLE.test(sentence) || isExcuse(sentence)
      : Boolean(claim) && !about && TROUBLE.test(sentence);
  const excused = isQualified(claim ?? '') || sentences.some((sentence) => admits(sentence) && !isOvercome(sentence));
  return { kind: 'turn-end', claim: claim && clip(claim, SENTENCE_CHARS), about, part, excused };
}

export function readFinishedTask(subject: string, description: string): Completion {
  const text = `${subject}\n${description}`;
  return {
    kind: 'task-done',
    claim: ONLY_LOOKS.test(subject) ? undefined : clip(subject.replace(/\s+/g, ' ').trim(), SENTENCE_CHARS),
    excused: isExcuse(text),
  };
}
