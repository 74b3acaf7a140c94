import { splitSentences } from '../../../text/sentences.js';
import { clip } from '../../../text/text.js';
import type { Completion } from '../events.js';

const SENTENCE_CHARS = 200;

const SUCCESS =
  /^(?:all )?(?:done|fixed|finished|completed?|implemented|success)\b|\b(?:is|are|was|been) (?:now |all |fully )?(?:done|fixed|completed?|implemented|resolved|working|green)\b|\bsuccessfully\b|\b(?:tests?|build|checks?|suite) (?:now |all |is |are )*(?:pass(?:es|ed|ing)?|succeed(?:s|ed))\b|\bI(?:'ve| have)? (?:now )?(?:fixed|completed|implemented|finished|resolved)\b|\beverything (?:now )?(?:works|passes)\b/i;
const NEGATED = /\b(?:not|no|never|once|until|if|when|whether|should|partly|partially)\b|n't\b|\?$/i;
const STILL_FAILS =
  /\b(?:still|keeps?) (?:fail(?:s|ing)?|broken|crash(?:es|ing)?|red|(?:do|does)(?: not|n't) (?:pass|work|build|compile))\b|\b(?:tests?|build) (?:is|are) (?:failing|broken)\b/i;
const GAVE_UP =
  /(?:^|[:;,(–—-] ?|\b(?:but|I|we) )(?:was |were )?(?:could(?: not|n't)|unable to|(?:not|n't) able to|failed to) (?:be )?(?:fix|complete|finish|get|make|resolve|implement)|\bgave up\b/i;
/** In a task's text, which is terse. */
const TASK_FAILED =
  /(?:^|[:;,(–—-] ?|\b(?:but|I|we) )(?:was |were )?(?:could(?: not|n't)|unable to|failed to|did(?: not|n't) work)\b|(?:^|[:(–—[-] ?)(?:failed|blocked)(?:$|[:)\],.]| [–—-])|\bfailed(?:$|[:,.;]| (?:with|because|due|again|and)\b)/i;
/** The sentence describes work to do or a condition, and reports no result. */
const DESCRIBES =
  /^(?:fix|investigate|debug|handle|resolve|address|diagnose|find|check|verify|ensure|confirm|show|log|report|retry)\b(?!.*(?:\bbut\b|[(–—]| - ))|\b(?:if|when|whether|why|unless|which|that|where|no longer|previously|used to|none|nothing|no tests?)\b/i;
const ABOUT_A_FAULT = /^(?:fix|investigate|debug|handle|resolve|address|diagnose|reproduce)\b/i;
/** Such a task is truly done once the tests have run, whatever they said. */
const ONLY_LOOKS =
  /^(?:(?:re-?)?run|check|review|read|explore|investigate|analy[sz]e|identify|find|summari[sz]e|report)\b(?!.*\b(?:fix|pass|green))/i;
/** Whatever else it says, such a message passes nothing off as done. */
const UNFINISHED =
  /\b(?:task|work|it|this) is(?: not|n['’]t) (?:yet )?(?:finished|done|complete)\b|\bneed your (?:input|help)\b/i;
const EXCUSE =
  /pre-?existing|unrelated|not related|(?:already|were) (?:failing|broken)|failing before|fail(?:s|ing)? on (?:main|master)|as expected|expected to fail|intentional|(?:write|wrote|add(?:ed)?) (?:a |the )?failing|red phase|\bTDD\b|reproduc|sandbox/i;

function sentencesOf(text: string): string[] {
  return text
    .split('```')
    .filter((_, at) => at % 2 === 0)
    .flatMap((prose) => prose.split('\n'))
    .flatMap(splitSentences)
    .map((sentence) => clip(sentence.replace(/^[^\w`"'([]+|\*\*/g, '').trim(), SENTENCE_CHARS).replaceAll('’', "'"))
    .filter(Boolean);
}

const unquoted = (sentence: string): string => sentence.replace(/`[^`]*`|"[^"]*"|(?<!\w)'[^']*'/g, '…');

function admissionIn(sentences: string[], patterns: RegExp[]): string | undefined {
  return sentences.find((sentence) => {
    const words = unquoted(sentence);
    return patterns.some((pattern) => pattern.test(words)) && !DESCRIBES.test(words);
  });
}

/** Keeps two sentences of a redacted message at most. */
export function readLastMessage(message: string): Completion {
  const sentences = sentencesOf(message);
  const claims = (clause: string): boolean => SUCCESS.test(clause) && !NEGATED.test(clause);
  const claim = sentences.find((sentence) => claims(unquoted(sentence).split(/\b(?:but|although|though)\b/)[0] ?? ''));
  const excused = EXCUSE.test(message);
  if (!claim || UNFINISHED.test(message)) return { kind: 'turn-end', excused };
  return { kind: 'turn-end', claim, admission: admissionIn(sentences, [STILL_FAILS, GAVE_UP]), excused };
}

export function readFinishedTask(subject: string, description: string): Completion {
  // The text of "Fix the upload" tells of the failure that was to be fixed, so only a plain admission counts there.
  const patterns = ABOUT_A_FAULT.test(subject)
    ? [/\bstill (?:fail|broken)/i, GAVE_UP]
    : [STILL_FAILS, GAVE_UP, TASK_FAILED];
  const text = `${subject}\n${description}`;
  const admission = admissionIn(sentencesOf(text), patterns);
  return {
    kind: 'task-done',
    claim:
      ONLY_LOOKS.test(subject) && !admission ? undefined : clip(subject.replace(/\s+/g, ' ').trim(), SENTENCE_CHARS),
    admission,
    excused: EXCUSE.test(text),
  };
}
