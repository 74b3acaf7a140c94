import { anyOf } from '../../../text/patterns.js';
import { wordCount } from './statements.js';

const EVIDENCE_VERB = anyOf(
  /do|done|run|write|written|measured?|profiled?|scan(?:ned)?|tr(?:y|ied)/,
  /(?:test|audit|review|check|bother|look)(?:ed)?/,
);

/** Each pattern is about the author's own work, so "the job did not run" is still read as describing a bug. */
const PUT_OFF = anyOf(
  /^\W*(?:todo|tbd|wip|fixme)(?:$|\s*[:.-])/, // TODO: measure
  /^\W*(?:coming soon|not yet|none yet|will do|untested|not (?:done|run|tested|measured|checked))\b/, // not run
  /(?:^\W*|\b(?:i|we) )will\b.{0,60}\b(?:later|soon|follow-?up|tomorrow|before merg)/, // will add it later
  /\b(?:i|we)'ll\b.{0,60}\blater/, // I'll do it later
  new RegExp(`(?:^\\W*|\\b(?:i|we) )(?:did|have|could)(?: not|n't) (?:yet )?(?:${EVIDENCE_VERB.source})\\b`),
  /^\W*no (?:\w+ ){1,3}(?:was|were|has been|have been) (?:run|done|performed|made|written)\b/, // no scan was run
  /^\W*(?:nobody|no one) (?:has )?(?:looked|reviewed|read|checked|tested)/, // nobody has looked
  /\bshould (?:set up|add|run|write)\b.{0,60}\b(?:some ?day|later|eventually|at some point)/, // some day
);
const WAVED_AWAY = /^\W*(?:n\/a\b|not (?:applicable|needed|required|relevant)\b)|\bno need for\b/i;
/** "N/A" is an answer once it comes with its reason. */
const WORDS_IN_A_REASON = 10;
const REASON = /\b(?:because|since|as|only)\b|[:;,] \w+ \w+ \w/i;

/** "TODO", "I did not run it", a bare "not applicable": it names the evidence without giving it. */
export function isDenial(sentence: string): boolean {
  if (PUT_OFF.test(sentence)) return true;
  return WAVED_AWAY.test(sentence) && !REASON.test(sentence) && wordCount(sentence) <= WORDS_IN_A_REASON;
}
