import { splitSentences } from '../text/sentences.js';

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'));

const EMPTY_ANSWER = anyOf(
  '^(?:no response|n/?a|none|nil|nothing|not applicable|tbd|tba|tbc|todo|to do|wip|x+|done|yes|no|ok|see (?:the )?title)?$',
  '^(?:to be (?:determined|decided|done|added|defined|confirmed)|coming soon|unknown|not sure|idk|placeholder|etc)$',
  '^(?:(?:step|criterion|criteria|item|task|requirement|change) (?:\\d|one|two|three)|(?:first|second|third) \\w+)$',
  '^(?:(?:fixes|closes|resolves)(?: # ?\\(?(?:issue(?:.number)?|x+|n+))?|see (?:the )?error|and so on|click to expand)$',
);

/** What a template asks for. "Provide a summary" is a prompt, where "Provide a `--json` flag" is a request. */
const ASKED_FOR =
  '(?:description|summary|overview|details|steps|context|screenshots?|motivation|dependencies|information|instructions' +
  '|problem|bug|issues?|feature|solution|changes?|approach|risks?|criteria|behaviou?r|tests? (?:that )?you|root cause' +
  '|impact|constraints|alternatives|reproduction|rollback|threat model|benchmarks|evidence|pull request|pr)';
const PROMPT = anyOf(
  '^a (?:clear|brief|short|concise)(?: and \\w+|, \\w+)? (?:description|summary|explanation)',
  '^(?:(?:please|briefly|clearly|also) )*(?:describe|explain|summari[sz]e|outline|tell us|let us know)\\b' +
    `(?:.{0,60}\\b(?:you|your|here|this|${ASKED_FOR})\\b| (?:what|why|who|how)\\b[^\`]{0,50}$)`,
  '^(?:(?:please|briefly|also) )*(?:provide|include|list|paste|attach|link|share|give|enter|insert|write|state|fill in)' +
    ` (?:(?:your|any) |(?:(?:a|an|the|all|to|relevant|brief|short|detailed|minimal|related|clear) )*${ASKED_FOR}(?:[.,:]|$| (?:of (?:the|your|what)|here|and|that|so|to repro)))`,
  '^(?:add|put|paste|insert|enter|write|type|your)\\b.{0,50} here[.:!]?$|\\bgoes here\\b',
  '^(?:if applicable|add any other|please (?:delete|remove|replace|fill|complete|do not (?:delete|remove)))',
  '^(?:thanks|thank you) for (?:taking the time|contributing|submitting|opening|reporting|filing)',
  '^steps to reproduce(?: the \\w+)?[:.]?$|lorem ipsum|^(?:e\\.g\\.|ex\\.) ',
  '^(?:what|which|how|why|where|who|did|do|have|has|is|are|does)\\b[^`]{0,80}' +
    '\\b(?:(?:did|do|are|were|have) you (?:expect|do|see|use|using|try|tried|running|test)|your|this (?:pr|pull request|change|feature)' +
    '|(?:expected|current|actual) (?:behaviou?r|result))\\b[^`]{0,80}\\?$',
  '^(?:what (?:happened|should happen|went wrong|changed|problem does)|who is affected|why is this needed).{0,40}\\?$',
);
/** After a prompt, these go on with it. */
const ADVICE =
  /^(?:please|be|try|keep|use|make sure|include|list|add|if|for example|the more|otherwise|note|do not|don't)\b|\byour?\b|\?$|\b(?:ut|sed|aute|sint|amet)\b/;
const BLANK_TO_FILL = anyOf(
  '^(?:[^:]{0,40}: )?(?:\\[[^\\]]*\\]|<[^>]*>|\\{[^}]*\\}|_{3,})\\.?$',
  "\\[e\\.g\\.|\\[\\.{3}\\]|'\\.{3,}'",
  '^(?:as an?|given|when|then|i want(?: to)?|so that) ?(?:\\[[a-z ]+\\]|<[a-z ]+>|\\.{3}|…|_{3,}|,|$)',
);
const PLEDGE = anyOf(
  "^i(?: have| had|'ve)?(?: already)? (?:searched|read|checked|reviewed|looked)\\b.{0,80}" +
    '\\b(?:issues|duplicates?|contribut\\w+|guidelines|faq|tracker|similar|(?:docs|documentation|readme)\\.?$)',
  '^i (?:agree|confirm|accept) (?:to|that my|the)|^by (?:submitting|opening|contributing)|\\b(?:follow|read).{0,30}code of conduct',
);
const CODE_PLACEHOLDER =
  /^\W*(?:(?:paste|put|insert|add|your)\b.{0,60}\bhere|todo|tbd|n\/a|no response|code|logs?)?\W*$/i;
const LONGEST_FILLER = 600;

const says = (pattern: RegExp, sentence: string): boolean => pattern.test(sentence.slice(0, 200).toLowerCase());

function isEmptyAnswer(text: string): boolean {
  return text.length < 30 && EMPTY_ANSWER.test(/[\p{L}\d](?:.*[\p{L}\d])?/su.exec(text.toLowerCase())?.[0] ?? '');
}

const TEMPLATE_TEXT = anyOf(PROMPT.source, BLANK_TO_FILL.source, PLEDGE.source);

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
