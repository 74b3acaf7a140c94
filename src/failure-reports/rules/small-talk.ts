import { splitSentences } from '../../text/sentences.js';
import { stem } from '../../text/stem.js';
import { anyWording, anyWordingExactly } from '../../text/wordings.js';

// In a conversation, people greet, agree and say that something should be tracked. None of that is the report.

const SMALL_TALK = new Set(
  `hi hello hey all team folks everyone thanks thank thx cheers please pls ok okay yes yeah yep sure right true indeed
  cc thing things nit nits spotting catching finding noticing remember lgtm approved overall otherwise work job agreed agree
  confirmed same good great nice fair well oh ah hmm oops wow sorry btw fyi also too anyway actually really
  catch point find spot spotted call idea noted seems looks sounds like makes sense think guess
  i i'll i'm we we'll you you're me us let let's lets it it's its this that that's these one here there above below
  a an the is are be was for to of in into on as and but so or not now later then just else up out off over about
  will would should can could need needs deserves worth want going do don't doesn't get gets see look
  track tracking tracked file filing filed open opening create creating log logging raise raising report reporting
  split splitting move moving handle handling fix fixing address deal discuss keep make turn capture forget lose lost
  separate separately own new another different unrelated follow follow-up followup issue ticket bug problem
  scope pr pull request thread comment backlog blocker blocking merge after before with elsewhere pre-existing`.split(
    /\s+/,
  ),
);
/** A real report such as "Merge is blocking" may have only those words, so small talk must also hold one of these. */
const CONVERSATIONAL = anyWordingExactly(
  { pattern: /\b(?:hi|hello|hey|thanks?|thx|please|sorry|btw|cc|oh|oops)\b/, example: 'thanks all' },
  {
    pattern: /\b(?:ok|okay|yes|yeah|yep|agreed?|confirmed|good|great|nice|fair|lgtm|remember)\b/,
    example: 'good catch',
  },
  {
    pattern: /\b(?:this|that|it|above|separate(?:ly)?|follow-?up|unrelated|scope|later|right|true|indeed|same)\b/,
    example: "let's track this",
  },
);
const COMPLAINS = anyWordingExactly({
  pattern: /(?:\bnot|n't) (?:work|open|merge|file|log|move|create|get|see|make|do|here|there|right|ok|good)/,
  example: "it doesn't open",
});

export function isSmallTalk(text: string): boolean {
  const plain = text
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/@\u200b?[\w-]+|:[a-z_+\d-]+:|\+1/g, ' ');
  const words = plain.match(/[\p{L}\d][\p{L}\d'-]*/gu) ?? [];
  if (!words.every((word) => SMALL_TALK.has(word))) return false;
  return words.length === 0 || (CONVERSATIONAL.test(plain) && !COMPLAINS.test(plain));
}

const FILING = anyWording({
  pattern: /\b(?:separately|(?:own|separate|new) (?:issue|ticket)|follow[- ]?up|out of scope)\b/,
  example: 'Deserves its own issue',
});
/** A title makes sense by itself, while a remark mentions people or refers to what was said before. */
const REFERS_BACK = anyWording({
  pattern: /\b(?:this|that|it|above|I|we|us|me|you)\b/,
  example: 'Parking this until the release',
});

const stemsIn = (text: string): string[] =>
  (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).filter((word) => !SMALL_TALK.has(word)).map(stem);

/** Whether words are a remark on the text above them and no title for it, as "parking this until the release" is. */
export function isRemarkOn(above: string, words: string): boolean {
  const subject = new Set(stemsIn(above));
  return (REFERS_BACK.test(words) || FILING.test(words)) && !stemsIn(words).some((word) => subject.has(word));
}

const OPENING_CLAUSE = /^(.{1,60}?)(?:[,:]| [-–—]) +(?=\S)/;

/** A line from its first words that say something, as in "Good catch, the tooltip is cut off". */
export function withoutSmallTalk(line: string): string {
  const sentences = splitSentences(line.trim());
  const first = sentences.findIndex((sentence) => !isSmallTalk(sentence));
  if (first === -1) return '';
  let rest = sentences.slice(first).join(' ');
  for (let clause = OPENING_CLAUSE.exec(rest); clause && isSmallTalk(clause[1] ?? ''); ) {
    rest = rest.slice(clause[0].length);
    clause = OPENING_CLAUSE.exec(rest);
  }
  return rest;
}
