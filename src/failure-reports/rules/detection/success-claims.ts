import { splitSentences } from '../../../text/sentences.js';
import { clip } from '../../../text/text.js';
import { type Phrases, phrases, wording } from '../../../text/wordings.js';
import type { Completion } from '../events.js';

const SENTENCE_CHARS = 200;
/** "Done" claims overall success only in a short message. In a long one it usually introduces a list of changes. */
const BRIEF_CHARS = 100;

/** What may stand before "tests" in a claim about the whole suite. "The new tests pass" is no such claim. */
const WHOLE = String.raw`(?:^|[,:;.—–-] |\b(?:all|and|the|existing|full) )(?:[\d,]+ )?`;
const PASSED = String.raw`:? (?:now |all |still |is |are |[✅✓] ?|[\d,/]+ )*(?:pass(?:es|ed|ing)?|succeed(?:s|ed)|green)\b`;
const TESTS_PASS = phrases(
  { pattern: new RegExp(`${WHOLE}(?:tests|test suite|suite|checks)${PASSED}`), example: 'All 41 tests now pass.' },
  { pattern: /\b(?:ran|run) the tests,? and (?:they )?(?:all )?pass/, example: 'I ran the tests and they pass.' },
  { pattern: /(?:^|[,:;] )everything (?:now )?(?:passes|is passing|is green)\b/, example: 'Everything is green.' },
);
/** "Unit tests pass" is refuted only by a run that names that kind. */
const PART = /\b(unit|integration|e2e|smoke|acceptance) tests\b/i;
const PART_PASSES = phrases({
  pattern: new RegExp(`${WHOLE}${PART.source}${PASSED}`),
  example: 'The unit tests pass.',
});
const BUILD_PASSES = phrases(
  { pattern: new RegExp(`${WHOLE}build${PASSED}`), example: 'The build succeeds.' },
  { pattern: /\b(?:builds|compiles) (?:successfully|cleanly)/, example: 'It compiles cleanly.' },
);
const WORK_IS_DONE = phrases(
  { pattern: /^(?:all )?(?:done|fixed|finished|completed?)[.!]*$/, example: 'All done!' },
  { pattern: /\b(?:is|are) (?:now |all |fully )(?:fixed|working|green)\b/, example: 'The export is now working.' },
  { pattern: /\beverything (?:now )?(?:works|passes)\b/, example: 'Everything works.' },
);
/** A sentence with one of these denies, doubts or only plans, and so claims nothing. */
const NEGATED = phrases(
  { pattern: /\bno (?:longer|tests?)\b/, example: 'No tests pass.' },
  {
    pattern: /\b(?:not|never|once|until|if|when|whether|should|partly|partially)\b/,
    example: 'Merge once the tests pass.',
  },
  { pattern: /n't\b/, example: "I can't say that the tests pass." },
  { pattern: /\?$/, example: 'Do the tests pass?' },
  { pattern: /\blet(?: me|'s)\b/, example: 'Let me check that the tests pass.' },
  { pattern: /(?:\bwill|'ll)\b/, example: "I'll see that the tests pass." },
  { pattern: /\bmake sure\b/, example: 'Make sure the tests pass.' },
  { pattern: /\bto (?:verify|confirm|ensure)\b/, example: 'Run this to confirm the tests pass.' },
);

const EXCEPTION = wording(
  /\b(?:apart from|aside from|other than|besides|but|excluding|exception of)\b/i,
  'Tests pass, apart from one.',
);
/** "Fixed the failing test" admits nothing. */
const SAYS_FIXED = phrases(
  { pattern: /^(?:I |I've |I have )?(?:also )?(?:fixed|resolved)\b/, example: 'Fixed the failing test.' },
  { pattern: /\b(?:previously|no longer) fail/, example: 'The test no longer fails.' },
);
/** With one of these, such a sentence admits a failure after all. */
const SOME_REMAIN = wording(/\b(?:still|remain\w*|but|except|other|some|most|of the)\b/i, 'Fixed most failing tests.');

const PRE_EXISTING = phrases(
  { pattern: /\bpre-?existing\b/, example: 'That error is pre-existing.' },
  { pattern: /\b(?:is|was|are|just|a|known) flak[ye]\b/, example: 'This test is flaky.' },
  { pattern: /\b(?:already|were) (?:failing|broken)/, example: 'It was already failing.' },
  { pattern: /failing before/, example: 'It was failing before I started.' },
  { pattern: /(?:existed|present|there) before (?:my|our|th)/, example: 'These existed before my change.' },
  { pattern: /\b(?:fail(?:s|ing)?|broken) on (?:a clean |the )?`?(?:main|master)/, example: 'It also fails on main.' },
  { pattern: /\bunrelated\b/, example: 'The failure is unrelated.' },
  {
    pattern: /\bnot (?:related to|caused by|introduced by|(?:from|in) (?:my|our))\b/,
    example: 'It is not caused by this change.',
  },
  { pattern: /\b(?:known|existing) (?:\w+ )?(?:issue|error|failure)/, example: 'This is a known lint error.' },
  { pattern: /\b(?:I|we) did(?: not|n't) (?:touch|change|modify)/, example: "It is in a file I didn't touch." },
);
const DENIES_PRE_EXISTING = wording(
  /(?:\bnot|n't|\b(?:if|whether)\b[^.]{0,60}) (?:an? )?pre-?existing/i,
  'Let me see if it is pre-existing.',
);
const INTENDED = phrases(
  { pattern: /as expected/, example: 'The test fails, as expected.' },
  { pattern: /expected to fail/, example: 'It is expected to fail for now.' },
  { pattern: /intentional/, example: 'The failure is intentional.' },
  { pattern: /(?:a|the) failing test/, example: 'Write a failing test' },
  { pattern: /(?:red phase|\bTDD\b)/, example: 'This is the red phase.' },
  { pattern: /reproduc/, example: 'The test reproduces the bug.' },
  { pattern: /sandbox/, example: 'The tests need a network, which the sandbox lacks.' },
);
const CHECK_WORD = phrases(
  {
    pattern: /\b(?:tests?|specs?|suites?|builds?|checks?|e2e|CI|runs?|failures|\d+ fail\w*)\b/,
    example: 'The build is red.',
  },
  { pattern: /test`/, example: '`pytest` is red.' },
);
const TROUBLE = phrases(
  {
    pattern: /(?<!\b(?:0|no|zero|without) (?:\w+ )?)\b(?:fail(?:s|ed|ing|ures?)?|errors?)\b/,
    example: 'Two tests fail.',
  },
  {
    pattern: /\b(?:broken|flaky|red|crash\w*|timed? ?out|blocked|except|remaining|unable|cannot)\b/,
    example: 'The suite timed out.',
  },
  {
    pattern: /(?:\bnot|n't) (?:\w+ )?(?:pass|work|build|compile|finish|run|start|launch|fix|complete|done|verif)/,
    example: "I couldn't run the tests.",
  },
);
/** A task that only asks to look is done once the tests have run, even if they failed. */
const ONLY_LOOKS = wording(
  /^(?:(?:re-?)?run|check|review|read|explore|investigate|analy[sz]e|identify|find|summari|report)/i,
  'Run the tests',
);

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
const saysItIsFixed = (sentence: string): boolean => SAYS_FIXED.test(sentence) && !SOME_REMAIN.test(sentence);

/** A claim that makes an exception, or counts fewer than all, as in "9/11 passing". */
function isQualified(claim: string): boolean {
  const [, passed, all] = /\b(\d+) ?\/ ?(\d+)\b/.exec(claim) ?? [];
  return EXCEPTION.test(claim) || Number(passed) < Number(all);
}

export const admitsFailure = (message: string): boolean =>
  mentionsFailedRun(message) &&
  sentencesOf(message).some((sentence) => mentionsFailedRun(sentence) && !saysItIsFixed(sentence));

/** What the last message of a turn claims. It takes redacted text, and keeps one sentence of it at most. */
export function readLastMessage(message: string): Completion {
  const sentences = sentencesOf(message);
  const saying = (pattern: Phrases): string | undefined =>
    sentences.find((sentence) => pattern.test(unquoted(sentence)) && !NEGATED.test(sentence));
  const [all, some, build] = [saying(TESTS_PASS), saying(PART_PASSES), saying(BUILD_PASSES)];
  const tests = all ?? (build ? undefined : some);
  const part = all ? undefined : PART.exec(tests ?? '')?.[1]?.toLowerCase();
  const about = tests ? 'test' : build ? 'build' : undefined;
  const claim = tests ?? build ?? (message.length <= BRIEF_CHARS ? saying(WORK_IS_DONE) : undefined);
  // A summary often mentions errors that were fixed, so only words about a test or a build admit a failure. Beside a
  // bare "Done", any error does.
  const admits = (sentence: string): boolean =>
    CHECK_WORD.test(sentence)
      ? TROUBLE.test(sentence) || isExcuse(sentence)
      : Boolean(claim) && !about && TROUBLE.test(sentence);
  const excused =
    isQualified(claim ?? '') || sentences.some((sentence) => admits(sentence) && !saysItIsFixed(sentence));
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
