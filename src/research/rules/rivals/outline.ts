import { parseDocument } from '../../../markdown/document.js';
import { closingReferences, isInRepository } from '../../../markdown/references.js';
import type { PullRequest } from '../../../model/pull-request.js';
import type { Outline } from '../../../model/sketch.js';
import { anyOf } from '../../../text/patterns.js';
import { tellingWords, toHashSet } from './hash-set.js';

export type NumberedPullRequest = PullRequest & { number: number };

const MAX_TEXT_WORDS = 80;
const MAX_TEXT_CHARS = 4000;
const MAX_NUMBERS = 20;

const BACKPORT_TITLE = anyOf(
  /^\W*(?:back-?port|cherry[ -]?pick)/, // Backport: fix the parser
  /[[(][^[\]()]{0,30}\b(?:back-?port|cherry[ -]?pick)/, // Fix the parser (backport #12)
  /\b(?:back-?port|cherry[ -]?pick)(?: of| to| for)? (?:#|v?\d)/, // Automated cherry pick of #12
);
const BACKPORT_BODY = /\(cherry picked from commit |\bback-?ports?(?: of)?(?: pr| pull request)? #\d/i;
const BUILDS_ON =
  /\b(?:stacked (?:up)?on|on top of|depends (?:up)?on|builds? (?:up)?on|built on|based on|blocked by|requires):? (?:- )?\[?(?:pr |pull request )?(?:(?:[\w-]{1,39}\/[\w.-]{1,100})?#|https?:\/\/\S{1,200}\/pull\/)(\d{1,9})/gi;
const TITLE_TAGS = /^(?:\s*\[[^\]]{0,40}\])*\s*(?:[a-z]{2,10}(?:\([^)]{0,40}\))?!?:)?|\[(?:ci skip|skip ci)\]|#\d+/gi;

export function outlineOf(pullRequest: NumberedPullRequest): Outline {
  const { number, title, body, author, headSha, branches, repository } = pullRequest;
  const document = parseDocument(body);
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
