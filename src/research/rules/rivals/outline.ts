import { parseDocument } from '../../../markdown/document.js';
import { closingReferences, isInRepository, withLinksSpelledOut } from '../../../markdown/references.js';
import type { PullRequest } from '../../../model/pull-request.js';
import type { Outline } from '../../../model/sketch.js';
import { anyWording } from '../../../text/wordings.js';
import { tellingWords, toHashSet } from './hash-set.js';

export type NumberedPullRequest = PullRequest & { number: number };

const MAX_TEXT_WORDS = 80;
const MAX_TEXT_CHARS = 4000;
const MAX_NUMBERS = 20;

const BACKPORT_TITLE = anyWording(
  { pattern: /^\W*(?:back-?port|cherry[ -]?pick)/, example: 'Backport: fix the parser' },
  { pattern: /[[(][^[\]()]{0,30}\b(?:back-?port|cherry[ -]?pick)/, example: 'Fix the parser [stable backport]' },
  { pattern: /\b(?:back-?port|cherry[ -]?pick)(?: of| to| for)? (?:#|v?\d)/, example: 'Automated cherry pick of #12' },
);
const BACKPORT_BODY = anyWording(
  { pattern: /\(cherry picked from commit /, example: '(cherry picked from commit 1a2b3c4)' },
  { pattern: /\bback-?ports?(?: of)?(?: pr| pull request)? #\d/, example: 'This is a backport of PR #12.' },
);
/** Its group is the other pull request's number. */
const BUILDS_ON = anyWording({
  pattern:
    /\b(?:stacked (?:up)?on|on top of|depends (?:up)?on|builds? (?:up)?on|built on|based on|blocked by|requires):? (?:- )?\[?(?:pr |pull request )?(?:(?:[\w-]{1,39}\/[\w.-]{1,100})?#|https?:\/\/\S{1,200}\/pull\/)(\d{1,9})/g,
  example: 'Stacked on #12',
});
/** The parts of a title that do not say what it changes. */
const TITLE_TAGS = anyWording(
  {
    pattern: /^(?:\s*\[[^\]]{0,40}\])*\s*[a-z]{2,10}(?:\([^)]{0,40}\))?!?:/g,
    example: 'fix(parser): keep the last row',
  },
  { pattern: /^(?:\s*\[[^\]]{0,40}\])+/, example: '[Forms] Keep the last row' },
  { pattern: /\[(?:ci skip|skip ci)\]/, example: 'Mend a link [ci skip]' },
  { pattern: /#\d+/, example: 'Fix #12' },
);

export function outlineOf(pullRequest: NumberedPullRequest): Outline {
  const { number, title, body, author, headSha, branches, repository } = pullRequest;
  const document = parseDocument(withLinksSpelledOut(body));
  const prose = document.blocks
    .filter(({ kind, filler, checked, quoted }) => kind !== 'code' && !filler && !quoted && checked === undefined)
    .map(({ text }) => text)
    .join('\n');
  const closes = [...closingReferences(document), ...closingReferences(parseDocument(title))]
    .filter((reference) => isInRepository(reference, repository) && reference.number > 0)
    .map((reference) => reference.number);
  const titleWords = tellingWords(title.replace(TITLE_TAGS, ' '));
  const said = body
    .replace(/<!--[\s\S]*?(?:-->|$)/g, '')
    .replace(/[*_]/g, '')
    .replace(/\s+/g, ' ');
  return {
    number,
    author: author?.login.toLowerCase(),
    headSha,
    base: branches?.base,
    closes: [...new Set(closes)].slice(0, MAX_NUMBERS),
    buildsOn: [...said.matchAll(BUILDS_ON)].slice(0, MAX_NUMBERS).map(([, other]) => Number(other)),
    isBackport: BACKPORT_TITLE.test(title) || BACKPORT_BODY.test(said),
    title: toHashSet(titleWords),
    text: toHashSet([...titleWords, ...tellingWords(prose.slice(0, MAX_TEXT_CHARS)).slice(0, MAX_TEXT_WORDS)]),
  };
}
