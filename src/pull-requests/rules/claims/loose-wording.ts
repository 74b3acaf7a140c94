import { anyOf } from '../../../text/patterns.js';

const AUTHOR = /^\W*(?:(?:i|we|this(?: pr)?)(?:'ve| have)? )?(?:also )?/.source;
/** "The docs build" and "the changelog script" are other things. */
const ENDS = /(?=\W*$|[,;:]| \(| (?:accordingly|and|for|to|on|about|so|too|with|where|that)\b)/.source;
const WHAT_TEXT_DOES = /(?:say|describe|explain|cover|list|mention|note|show|clarif(?:y|ie))s?\b/.source;

/** Ways to tell of a change to a text, such as the docs, without a verb of adding. None is sure enough to block. */
export function looselyChanges(names: RegExp): RegExp {
  const text = `(?:the )?\`?(?:${names.source})(?:\\.md)?\`?`;
  const patterns = [
    `${AUTHOR}ma(?:de|kes) (?:(?!no )\\w+ ){0,3}(?:changes?|updates?|edits?) (?:to|in) ${text}${ENDS}`, // Made changes to the docs
    `${AUTHOR}(?:fix(?:e[sd])?|correct(?:s|ed)?) (?:(?:\\w+ ){0,4}(?:typos?|wording|examples?) in )?${text}${ENDS}`, // Fixed the README
    `${AUTHOR}(?:adding|updating|expanding|improving) ${text}${ENDS}`, // Expanding the docs
    `^\\W*(?:(?:this |the )?changes? (?:is|are|has been|have been) (?:documented|noted)|noted) in ${text}${ENDS}`, // Noted in the changelog
    `^\\W*${text} now ${WHAT_TEXT_DOES}`, // The README now explains it
    `^\\W*${text} ?[:—–-] (?:an? )?(?:new|add|updat|document|entry|${WHAT_TEXT_DOES})`, // Docs: a new section
  ];
  return anyOf(...patterns.map((pattern) => new RegExp(pattern)));
}
