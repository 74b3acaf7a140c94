import { anyOfExactly, inOrder } from '../text/patterns.js';
import { splitSentences } from '../text/sentences.js';
import { anyWordingExactly, type Phrases, phrases, wording } from '../text/wordings.js';

const EMPTY_ANSWER = phrases(
  { pattern: /^(?:no response|n\/?a|none|nil|nothing|not applicable)?$/, example: 'N/A' },
  { pattern: /^(?:x+|done|yes|no|ok|unknown|not sure|idk)$/, example: 'Not sure' },
  { pattern: /^(?:tbd|tba|tbc|todo|to do|wip|coming soon|placeholder)$/, example: 'TBD' },
  { pattern: /^to be (?:determined|decided|done|added|defined|confirmed)$/, example: 'To be decided' },
  { pattern: /^(?:step|criterion|criteria|item|task|requirement|change) (?:\d|one|two|three)$/, example: 'Step 1' },
  { pattern: /^(?:first|second|third) \w+$/, example: 'First item' },
  { pattern: /^(?:fixes|closes|resolves)(?: # ?\(?(?:issue(?:.number)?|x+|n+))?$/, example: 'Fixes #issue-number' },
  { pattern: /^see (?:the )?(?:title|error)$/, example: 'See the title' },
  { pattern: /^(?:etc|and so on|click to expand)$/, example: 'Click to expand' },
);

/** What a template asks for. "Provide a summary" is a prompt, where "Provide a `--json` flag" is a request. */
const ASKED_FOR = anyOfExactly(
  /description|summary|overview|details|context|motivation|information/,
  /steps|instructions|reproduction|screenshots?|behaviou?r|root cause/,
  /problem|bug|issues?|feature|solution|changes?|approach|pull request|pr/,
  /dependencies|risks?|criteria|impact|constraints|alternatives/,
  /tests? (?:that )?you|rollback|threat model|benchmarks|evidence/,
);

const DESCRIBE =
  /^(?:(?:please|briefly|clearly|also) )*(?:describe|explain|summari[sz]e|outline|tell us|let us know)\b/;
const PROVIDE =
  /^(?:(?:please|briefly|also) )*(?:provide|include|list|paste|attach|link|share|give|enter|insert|write|state|fill in) /;
const QUALIFIERS = /(?:(?:a|an|the|all|to|relevant|brief|short|detailed|minimal|related|clear) )*/;
const QUESTION_OPENS = /^(?:what|which|how|why|where|who|did|do|have|has|is|are|does)\b[^`]{0,80}\b/;
const QUESTION_ENDS = /\b[^`]{0,80}\?$/;
const ABOUT_THE_AUTHORS_CASE = anyWordingExactly(
  {
    pattern: /(?:did|do|are|were|have) you (?:expect|do|see|use|using|try|tried|running|test)/,
    example: 'what did you expect?',
  },
  { pattern: /(?:your|this (?:pr|pull request|change|feature))/, example: 'what does this pr do?' },
  { pattern: /(?:expected|current|actual) (?:behaviou?r|result)/, example: 'what is the current behaviour?' },
);

/** What a template says to whoever fills it in: prompts, then blanks, then pledges. */
const TEMPLATE_TEXT = phrases(
  { pattern: inOrder(DESCRIBE, /.{0,60}\b(?:you|your|here|this)\b/), example: 'Describe your setup' },
  { pattern: inOrder(DESCRIBE, /.{0,60}\b/, ASKED_FOR, /\b/), example: 'Describe the bug' },
  { pattern: inOrder(DESCRIBE, / (?:what|why|who|how)\b[^`]{0,50}$/), example: 'Explain why it is needed' },
  { pattern: inOrder(PROVIDE, /(?:your|any) /), example: 'Paste your config' },
  {
    pattern: inOrder(PROVIDE, QUALIFIERS, ASKED_FOR, /[.,:]|$| (?:of (?:the|your|what)|here|and|that|so|to repro)/),
    example: 'Include a short summary of the change',
  },
  { pattern: inOrder(QUESTION_OPENS, ABOUT_THE_AUTHORS_CASE, QUESTION_ENDS), example: 'What did you expect?' },
  {
    pattern: /^a (?:clear|brief|short|concise)(?: and \w+|, \w+)? (?:description|summary|explanation)/,
    example: 'A short summary of the fault',
  },
  { pattern: /^(?:add|put|paste|insert|enter|write|type|your)\b.{0,50} here[.:!]?$/, example: 'Add logs here' },
  { pattern: /\bgoes here\b/, example: 'The log goes here' },
  {
    pattern: /^(?:if applicable|add any other|please (?:delete|remove|replace|fill|complete|do not (?:delete|remove)))/,
    example: 'Please delete what does not apply',
  },
  {
    pattern: /^(?:thanks|thank you) for (?:taking the time|contributing|submitting|opening|reporting|filing)/,
    example: 'Thanks for reporting a bug!',
  },
  { pattern: /^steps to reproduce(?: the \w+)?[:.]?$/, example: 'Steps to reproduce the fault:' },
  { pattern: /lorem ipsum/, example: 'Lorem ipsum dolor' },
  { pattern: /^(?:e\.g\.|ex\.) /, example: 'e.g. Debian 12' },
  {
    pattern:
      /^(?:what (?:happened|should happen|went wrong|changed|problem does)|who is affected|why is this needed).{0,40}\?$/,
    example: 'What went wrong?',
  },
  { pattern: /^(?:[^:]{0,40}: )?(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\}|_{3,})\.?$/, example: 'Version: [your version]' },
  { pattern: /(?:\[e\.g\.|\[\.{3}\]|'\.{3,}')/, example: "Open '...'" },
  {
    pattern: /^(?:as an?|given|when|then|i want(?: to)?|so that) ?(?:\[[a-z ]+\]|<[a-z ]+>|\.{3}|…|_{3,}|,|$)/,
    example: 'As a [role]',
  },
  {
    pattern: inOrder(
      /^i(?: have| had|'ve)?(?: already)? (?:searched|read|checked|reviewed|looked)\b.{0,80}/,
      /\b(?:issues|duplicates?|contribut\w+|guidelines|faq|tracker|similar|(?:docs|documentation|readme)\.?$)/,
    ),
    example: 'I have looked through the open issues',
  },
  { pattern: /^i (?:agree|confirm|accept) (?:to|that my|the)/, example: 'I accept the terms' },
  { pattern: /^by (?:submitting|opening|contributing)/, example: 'By opening an issue, you accept the terms' },
  { pattern: /\b(?:follow|read).{0,30}code of conduct/, example: 'Please follow our code of conduct' },
);

/** After a prompt, a sentence like this is still the template speaking. */
const ADVICE = phrases(
  { pattern: /^(?:please|be|try|keep|use|make sure|include|list|add|do not|don't)\b/, example: 'Keep it short.' },
  { pattern: /^(?:if|for example|the more|otherwise|note)\b/, example: 'The more detail, the better.' },
  { pattern: /\byour?\b/, example: 'It helps us to help you.' },
  { pattern: /\?$/, example: 'Which page was open?' },
  { pattern: /\b(?:ut|sed|aute|sint|amet)\b/, example: 'Ut enim ad minim veniam.' },
);

const CODE_PLACEHOLDER = wording(
  /^\W*(?:(?:paste|put|insert|add|your)\b.{0,60}\bhere|todo|tbd|n\/a|no response|code|logs?)?\W*$/i,
  '// paste your code here',
);
const LONGEST_FILLER = 600;

const says = (pattern: Phrases, sentence: string): boolean => pattern.test(sentence.slice(0, 200));

function isEmptyAnswer(text: string): boolean {
  return text.length < 30 && EMPTY_ANSWER.test(/[\p{L}\d](?:.*[\p{L}\d])?/su.exec(text.toLowerCase())?.[0] ?? '');
}

/** Whether a sentence says nothing: "N/A", "TBD", a template's prompt, or a pledge such as "I searched the issues". */
export function isFillerSentence(sentence: string): boolean {
  return isEmptyAnswer(sentence) || says(TEMPLATE_TEXT, sentence);
}

/** Whether a whole block says nothing. An answer typed right under a prompt keeps the block. */
export function isFiller(text: string): boolean {
  if (text.length > LONGEST_FILLER) return false;
  const [first = '', ...rest] = splitSentences(text);
  if (!isFillerSentence(first)) return false;
  const prompted = !isEmptyAnswer(first);
  return rest.every((sentence) => isFillerSentence(sentence) || (prompted && says(ADVICE, sentence)));
}

export function isFillerCode(code: string): boolean {
  return code.length < 100 && !/[\u0080-\uffff]/.test(code) && CODE_PLACEHOLDER.test(code);
}
