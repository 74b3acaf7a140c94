import type { IssueState } from '../../model/issue-result.js';
import { phrases, wording } from '../../text/wordings.js';

// The patterns read a label's words in lower case, so `needs-info` is "needs info".

const WANTED =
  '(?:info|information|details?|repro|reproduction|reproducer|mcve|mre|feedback|response|reply|clarification)';
const WAITS_FOR_AUTHOR = phrases(
  {
    pattern: new RegExp(
      String.raw`\b(?:needs?|missing|awaiting|requires?) (?:a |more |minimal |author |user )*${WANTED}\b`,
    ),
    example: 'needs reproduction',
  },
  { pattern: new RegExp(String.raw`\b${WANTED} (?:needed|required|requested)\b`), example: 'info needed' },
  {
    pattern: new RegExp(
      String.raw`\b(?:waiting (?:for|on)|awaiting|pending) (?:more )?(?:author|user|reporter|op|customer|${WANTED})\b`,
    ),
    example: 'waiting for user',
  },
  { pattern: /\b(?:can ?not|can t|cant|unable to|could not|not) repro/, example: 'cannot reproduce' },
  { pattern: /\bneeds?(?:more)?(?:info|repro)\b/, example: 'needinfo' },
);
const WAITS_FOR_PROJECT = wording(
  /\b(?:maintainers?|team|community|design|upstream)\b/,
  'awaiting maintainer response',
);
const VOUCHES = wording(
  /^(?:\w+ )?(?:confirmed|reproduced|reproducible|has repro\w*|accepted|ready(?: for \w+)?)(?: bug)?$/,
  'status confirmed',
);
const NEGATED = wording(/\b(?:not|un|needs?|to be)\b/, 'not confirmed');

export interface Ruling {
  state: IssueState;
  label: string;
}

const wordsOf = (label: string): string => (label.toLowerCase().match(/[a-z]+/g) ?? []).join(' ');

/** What a maintainer has said of the issue with one of the project's own labels. */
export function rulingIn(labels: readonly string[]): Ruling | undefined {
  const waiting = labels.find(
    (label) => WAITS_FOR_AUTHOR.test(wordsOf(label)) && !WAITS_FOR_PROJECT.test(wordsOf(label)),
  );
  if (waiting) return { state: 'needs-info', label: waiting };
  const vouching = labels.find((label) => VOUCHES.test(wordsOf(label)) && !NEGATED.test(wordsOf(label)));
  return vouching ? { state: 'ready', label: vouching } : undefined;
}
