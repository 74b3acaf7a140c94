import type { IssueState } from '../../model/issue-result.js';

const WANTED =
  '(?:info|information|details?|repro|reproduction|reproducer|mcve|mre|feedback|response|reply|clarification)';
const WAITS_FOR_AUTHOR = new RegExp(
  [
    `\\b(?:needs?|missing|awaiting|requires?) (?:a |more |minimal |author |user )*${WANTED}\\b`, // needs-reproduction
    `\\b${WANTED} (?:needed|required|requested)\\b`, // info-needed
    `\\b(?:waiting (?:for|on)|awaiting|pending) (?:more )?(?:author|user|reporter|op|customer|${WANTED})\\b`, // waiting for user
    '\\b(?:can ?not|can t|cant|unable to|could not|not) repro', // cannot-reproduce
    '\\bneeds?(?:more)?(?:info|repro)\\b', // needinfo
  ].join('|'),
);
/** "awaiting maintainer response" and "needs design feedback" wait for the project. */
const WAITS_FOR_PROJECT = /\b(?:maintainers?|team|community|design|upstream)\b/;
const VOUCHES = /^(?:\w+ )?(?:confirmed|reproduced|reproducible|has repro\w*|accepted|ready(?: for \w+)?)(?: bug)?$/;
const NEGATED = /\b(?:not|un|needs?|to be)\b/;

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
