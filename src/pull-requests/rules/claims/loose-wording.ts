import { type Phrases, phrases } from '../../../text/wordings.js';

const AUTHOR = /^\W*(?:(?:i|we|this(?: pr)?)(?:'ve| have)? )?(?:also )?/.source;
/** The name must end here, since "the docs build" and "the changelog script" are other things. */
const ENDS = /(?=\W*$|[,;:]| \(| (?:accordingly|and|for|to|on|about|so|too|with|where|that)\b)/.source;
const WHAT_TEXT_DOES = /(?:say|describe|explain|cover|list|mention|note|show|clarif(?:y|ie))s?\b/.source;

/**
 * Ways to tell of a change to a text without a verb of adding. None is sure enough to block.
 * `names` are what the text is called, and the examples use the first.
 */
export function looselyChanges(...names: string[]): Phrases {
  const [name] = names;
  const text = `(?:the )?\`?(?:${names.join('|')})(?:\\.md)?\`?`;
  return phrases(
    {
      pattern: new RegExp(
        `${AUTHOR}ma(?:de|kes) (?:(?!no )\\w+ ){0,3}(?:changes?|updates?|edits?) (?:to|in) ${text}${ENDS}`,
      ),
      example: `I made changes to the ${name}.`,
    },
    {
      pattern: new RegExp(
        `${AUTHOR}(?:fix(?:e[sd])?|correct(?:s|ed)?) (?:(?:\\w+ ){0,4}(?:typos?|wording|examples?) in )?${text}${ENDS}`,
      ),
      example: `Fixes a typo in the ${name}.`,
    },
    {
      pattern: new RegExp(`${AUTHOR}(?:adding|updating|expanding|improving) ${text}${ENDS}`),
      example: `Updating the ${name}.`,
    },
    {
      pattern: new RegExp(
        `^\\W*(?:(?:this |the )?changes? (?:is|are|has been|have been) (?:documented|noted)|noted) in ${text}${ENDS}`,
      ),
      example: `Noted in the ${name}.`,
    },
    { pattern: new RegExp(`^\\W*${text} now ${WHAT_TEXT_DOES}`), example: `The ${name} now explains the limit.` },
    {
      pattern: new RegExp(`^\\W*${text} ?[:—–-] (?:an? )?(?:new|add|updat|document|entry|${WHAT_TEXT_DOES})`),
      example: `${name}: a new section`,
    },
  );
}
