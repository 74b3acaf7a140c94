const EMPTY_ANSWER =
  /^(?:no response|n\/?a|none|nil|nothing|not applicable|tbd|tba|tbc|todo|to do|wip|to be (?:determined|decided|done|added)|x+|done|yes|no|ok)?$/;
const TEMPLATE_PROMPT =
  /^(?:a clear and concise description|(?:please |briefly )*(?:describe|explain|summari[sz]e|provide|include|list|paste|fill in) (?:a |an |any |the |your |what |how |why )|if applicable|add any other context|tell us|lorem ipsum)/;
const BLANK_TO_FILL = /^(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\})$|\[e\.g\.|'\.{3,}'/;
const PLEDGE = /\bi(?: have|'ve)? (?:searched|read|agree)\b|code of conduct|by submitting this/;

/** Whether text says nothing: "N/A", "TBD", a template's prompt, or a pledge such as "I searched existing issues". */
export function isFiller(text: string): boolean {
  const opening = text.slice(0, 200).toLowerCase();
  if (text.length < 30 && EMPTY_ANSWER.test(opening.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ''))) return true;
  return text.length < 300 && (TEMPLATE_PROMPT.test(opening) || BLANK_TO_FILL.test(opening) || PLEDGE.test(opening));
}
