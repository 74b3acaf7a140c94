import type { Finding } from '../../../model/finding.js';
import { listNames } from '../../../text/text.js';
import type { Case } from '../case.js';
import { inOwnWords } from '../description/substance.js';
import { linesChanged } from '../diff/diff.js';
import type { Search } from '../diff/search.js';
import { claimFinding } from './ledger.js';
import { retellsOtherWork } from './not-claims.js';
import { isName, rareWords, tokensOf } from './words.js';

const MAX_TERMS = 60;
const MIN_DIFF_LINES = 5;
const SMALL_DIFF_LINES = 50;
/** A description fits if the diff holds more than these shares of its words. A small diff needs to hold fewer. */
const LIMITS = { title: 1 / 4, titleBesideNames: 2 / 3, names: 1 / 3, body: 1 / 2, bodyOfSmallDiff: 1 / 5 };
/** "fix(cart): ", "[C++] " and "ABC-123 " are shared by many changes. */
const TITLE_TAGS = /^(?:\[[^\]]*\]\s*|[\w-]+(?:\([^)]*\))?!?:\s*|[A-Z]+-\d+\s*)+/;
const COMPOUND = /[a-z][A-Z]|[a-zA-Z][_-][a-zA-Z]/;
/** Code is written in English, so the words of another language are absent from any diff. */
const ENGLISH = /\b(?:the|and|this|that|with|for|to|of|when|from|it|is|now|adds?)\b/gi;

interface Overlap {
  terms: string[];
  /** The share of them that the diff holds. */
  share: number;
}

function overlap(all: string[], search: Search): Overlap {
  const terms = all.slice(0, MAX_TERMS);
  return { terms, share: terms.filter(search.anywhere).length / Math.max(1, terms.length) };
}

function identifiersIn(text: string): string[] {
  const names = tokensOf(text.replace(/https?:\S+/g, '')).filter((token) => isName(token) && !token.includes(' '));
  return [...new Set(names.flatMap((name) => name.match(/[\w-]{4,}/g) ?? []).filter((part) => COMPOUND.test(part)))];
}

/** Why the title and the description seem to be another change's. */
function whyUnrelated({ title, statements, search }: Case, diffLines: number): string | undefined {
  const inTitle = overlap(rareWords(title.replace(TITLE_TAGS, '')), search);
  if (inTitle.share > LIMITS.titleBesideNames) return undefined;
  const prose = statements.filter(({ block, elsewhere }) => block.checked === undefined && !elsewhere);
  const body = prose.map(({ text }) => text).join(' ');
  const names = overlap(identifiersIn(`${title} ${body}`), search);
  if (names.terms.length >= 3 && names.share === 0)
    return `The diff has none of the names that it gives: ${listNames(names.terms)}.`;
  const isEnglish = new Set(body.toLowerCase().match(ENGLISH)).size >= 2;
  if (!isEnglish || inTitle.terms.length < 2 || inTitle.share > LIMITS.title || names.share > LIMITS.names)
    return undefined;
  const inBody = overlap(rareWords(body), search);
  const isForeign =
    inBody.terms.length >= 5 && inBody.share <= (diffLines < SMALL_DIFF_LINES ? LIMITS.bodyOfSmallDiff : LIMITS.body);
  return isForeign ? 'Few of its words, or those of the title, occur in the changed files.' : undefined;
}

/** A description that does not fit its diff as a whole. */
export function unrelatedDescription(subject: Case): Finding[] {
  const { diff, document, search } = subject;
  if (!search.isComplete) return [];
  if (diff.files.length === 0) {
    const fix = 'Push the commits, or close the pull request if its change is already in the base.';
    const isDescribed = inOwnWords({}, document) !== undefined;
    return isDescribed
      ? [claimFinding('CRITICAL', 'The description tells of a change, but the diff is empty.', fix)]
      : [];
  }
  // The diff of a version bump, a new picture or a one-line edit has no words to compare with the description.
  const worded = diff.files.filter(({ kind }) => kind !== 'generated' && kind !== 'settings');
  const lines = linesChanged(worded);
  const why = lines >= MIN_DIFF_LINES && !retellsOtherWork(subject) ? whyUnrelated(subject, lines) : undefined;
  const fix = 'Check that the right commits were pushed, and that the description is up to date.';
  return why ? [claimFinding('WARNING', `The description may belong to another change. ${why}`, fix)] : [];
}
