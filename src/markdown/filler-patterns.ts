import { anyOfExactly, inOrder } from '../text/patterns.js';

// These patterns are matched against lower-case text.

export const EMPTY_ANSWER = inOrder(
  /^/,
  anyOfExactly(
    /(?:no response|n\/?a|none|nil|nothing|not applicable)?/, // "n/a", or no word at all
    /x+|done|yes|no|ok|unknown|not sure|idk/,
    /tbd|tba|tbc|todo|to do|wip|coming soon|placeholder/,
    /to be (?:determined|decided|done|added|defined|confirmed)/,
    /(?:step|criterion|criteria|item|task|requirement|change) (?:\d|one|two|three)/, // step 1
    /(?:first|second|third) \w+/, // first item
    /(?:fixes|closes|resolves)(?: # ?\(?(?:issue(?:.number)?|x+|n+))?/, // fixes # (issue
    /see (?:the )?(?:title|error)/,
    /etc|and so on|click to expand/,
  ),
  /$/,
);

/** What a template asks for. "Provide a summary" is a prompt, where "Provide a `--json` flag" is a request. */
const ASKED_FOR = anyOfExactly(
  /description|summary|overview|details|context|motivation|information/,
  /steps|instructions|reproduction|screenshots?|behaviou?r|root cause/,
  /problem|bug|issues?|feature|solution|changes?|approach|pull request|pr/,
  /dependencies|risks?|criteria|impact|constraints|alternatives/,
  /tests? (?:that )?you|rollback|threat model|benchmarks|evidence/,
);

const ASKS_TO_DESCRIBE = inOrder(
  /^(?:(?:please|briefly|clearly|also) )*/,
  /(?:describe|explain|summari[sz]e|outline|tell us|let us know)\b/,
  anyOfExactly(
    /.{0,60}\b(?:you|your|here|this)\b/, // describe what you did
    inOrder(/.{0,60}\b/, ASKED_FOR, /\b/), // describe the bug
    / (?:what|why|who|how)\b[^`]{0,50}$/, // explain why it is needed
  ),
);

const ASKS_TO_PROVIDE = inOrder(
  /^(?:(?:please|briefly|also) )*/,
  /(?:provide|include|list|paste|attach|link|share|give|enter|insert|write|state|fill in) /,
  anyOfExactly(
    /(?:your|any) /, // paste your config
    inOrder(
      /(?:(?:a|an|the|all|to|relevant|brief|short|detailed|minimal|related|clear) )*/,
      ASKED_FOR,
      /[.,:]|$| (?:of (?:the|your|what)|here|and|that|so|to repro)/,
    ), // include a short summary of the change
  ),
);

const ASKS_THE_AUTHOR = inOrder(
  /^(?:what|which|how|why|where|who|did|do|have|has|is|are|does)\b[^`]{0,80}\b/,
  anyOfExactly(
    /(?:did|do|are|were|have) you (?:expect|do|see|use|using|try|tried|running|test)/, // what did you expect?
    /your|this (?:pr|pull request|change|feature)/, // what does this pr do?
    /(?:expected|current|actual) (?:behaviou?r|result)/, // what is the current behaviour?
  ),
  /\b[^`]{0,80}\?$/,
);

const PROMPT = anyOfExactly(
  ASKS_TO_DESCRIBE,
  ASKS_TO_PROVIDE,
  ASKS_THE_AUTHOR,
  /^a (?:clear|brief|short|concise)(?: and \w+|, \w+)? (?:description|summary|explanation)/,
  /^(?:add|put|paste|insert|enter|write|type|your)\b.{0,50} here[.:!]?$|\bgoes here\b/, // add logs here
  /^(?:if applicable|add any other|please (?:delete|remove|replace|fill|complete|do not (?:delete|remove)))/,
  /^(?:thanks|thank you) for (?:taking the time|contributing|submitting|opening|reporting|filing)/,
  /^steps to reproduce(?: the \w+)?[:.]?$/,
  /lorem ipsum|^(?:e\.g\.|ex\.) /,
  /^(?:what (?:happened|should happen|went wrong|changed|problem does)|who is affected|why is this needed).{0,40}\?$/,
);

const BLANK_TO_FILL = anyOfExactly(
  /^(?:[^:]{0,40}: )?(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\}|_{3,})\.?$/, // version: [your version]
  /\[e\.g\.|\[\.{3}\]|'\.{3,}'/, // go to '...'
  /^(?:as an?|given|when|then|i want(?: to)?|so that) ?(?:\[[a-z ]+\]|<[a-z ]+>|\.{3}|…|_{3,}|,|$)/, // as a [role]
);

const PLEDGE = anyOfExactly(
  inOrder(
    /^i(?: have| had|'ve)?(?: already)? (?:searched|read|checked|reviewed|looked)\b.{0,80}/,
    /\b(?:issues|duplicates?|contribut\w+|guidelines|faq|tracker|similar|(?:docs|documentation|readme)\.?$)/,
  ), // i have searched the existing issues
  /^i (?:agree|confirm|accept) (?:to|that my|the)/,
  /^by (?:submitting|opening|contributing)/,
  /\b(?:follow|read).{0,30}code of conduct/,
);

export const TEMPLATE_TEXT = anyOfExactly(PROMPT, BLANK_TO_FILL, PLEDGE);

/** A sentence like this belongs to the prompt before it. */
export const ADVICE = anyOfExactly(
  /^(?:please|be|try|keep|use|make sure|include|list|add|do not|don't)\b/, // keep it short
  /^(?:if|for example|the more|otherwise|note)\b/, // the more detail, the better
  /\byour?\b|\?$/, // it speaks to the author
  /\b(?:ut|sed|aute|sint|amet)\b/, // the rest of "lorem ipsum"
);
