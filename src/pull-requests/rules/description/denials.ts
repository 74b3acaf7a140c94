import { phrases } from '../../../text/wordings.js';
import { wordCount } from './statements.js';

/** Each pattern is about the author's own work, so "the job did not run" is still read as describing a bug. */
const PUT_OFF = phrases(
  { pattern: /^\W*(?:todo|tbd|wip|fixme)(?:$|\s*[:.-])/, example: 'TODO: measure it' },
  { pattern: /^\W*(?:coming soon|not yet|none yet|will do|untested)\b/, example: 'None yet.' },
  { pattern: /^\W*not (?:done|run|tested|measured|checked)\b/, example: 'Not run.' },
  {
    pattern: /(?:^\W*|\b(?:i|we) )will\b.{0,60}\b(?:later|soon|follow-?up|tomorrow|before merg)/,
    example: 'I will add numbers in a follow-up.',
  },
  { pattern: /\b(?:i|we)'ll\b.{0,60}\blater/, example: "I'll add numbers later." },
  {
    pattern: /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:do|done|run|write|written|tr(?:y|ied))\b/,
    example: 'I did not run it.',
  },
  {
    pattern: /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:measured?|profiled?|scan(?:ned)?)\b/,
    example: 'We have not measured it.',
  },
  {
    pattern:
      /(?:^\W*|\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:test|audit|review|check|bother|look)(?:ed)?\b/,
    example: "Haven't tested this on Windows.",
  },
  {
    pattern: /^\W*no (?:\w+ ){1,3}(?:was|were|has been|have been) (?:run|done|performed|made|written)\b/,
    example: 'No scan was run.',
  },
  {
    pattern: /^\W*(?:nobody|no one) (?:has )?(?:looked|reviewed|read|checked|tested)/,
    example: 'Nobody has reviewed the output.',
  },
  {
    pattern: /\bshould (?:set up|add|run|write)\b.{0,60}\b(?:some ?day|later|eventually|at some point)/,
    example: 'We should add a benchmark eventually.',
  },
);
const WAVED_AWAY = phrases(
  { pattern: /^\W*(?:n\/a|not (?:applicable|needed|required|relevant))\b/, example: 'Not applicable.' },
  { pattern: /\bno need for\b/, example: 'No need for a rollback plan.' },
);
/** "N/A" is an answer once it comes with its reason. */
const WORDS_IN_A_REASON = 10;
const REASON = phrases(
  { pattern: /\b(?:because|since|as|only)\b/, example: 'N/A because nothing is stored.' },
  { pattern: /[:;,] \w+ \w+ \w/, example: 'N/A: nothing is stored.' },
);

/** "TODO", "I did not run it", a bare "not applicable": it names the evidence without giving it. */
export function isDenial(sentence: string): boolean {
  if (PUT_OFF.test(sentence)) return true;
  return WAVED_AWAY.test(sentence) && !REASON.test(sentence) && wordCount(sentence) <= WORDS_IN_A_REASON;
}
