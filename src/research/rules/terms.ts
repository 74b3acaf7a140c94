import type { Issue } from '../../model/issue.js';
import { wording } from '../../text/wordings.js';
import { type BodyLine, bodyLines } from './body-lines.js';
import { COMMON_WORDS, plainWordsOf, STOCK_ERRORS, wordsOf } from './words.js';

/** An issue as hashed, weighted terms: first those of its title, then its error signature, then the rest. */
export interface Terms {
  ids: Int32Array;
  weights: Float32Array;
  titleEnd: number;
  signatureEnd: number;
}

const TITLE_WEIGHT = 4;
const LINE_WEIGHTS: Record<BodyLine['kind'], number> = { prose: 1, error: 1, code: 0.5, boilerplate: 0.2, frame: 0.05 };
const SIGNATURE_WEIGHT = 0.6;
/** A word this far into the body counts half. */
const HALF_WEIGHT_AT_WORD = 100;

const MAX_TITLE_CHARS = 256;
const MAX_SIGNATURE_TERMS = 60;
const MAX_BODY_TERMS = 160;

/** The kind of issue, as a template puts it before the title: `[Bug]:`, `feat:`, `🚀 Feature request -`. */
const TITLE_PREFIX = wording(
  /^[^\p{L}\d]{0,6}(?:bug|feature|feat|fix|enhancement|question|proposal)(?: re(?:port|quest))? ?(?:[\]):：】]|- )/iu,
  '[Bug]: Export drops a row',
);
const VERSION = /\d+(?:\.\d+)+/g;

/** FNV-1a, cut to the 30 bits that V8 keeps without boxing. An index of hashes holds on to no text. */
export function hash(term: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) value = Math.imul(value ^ term.charCodeAt(at), 0x01000193);
  return value >>> 2;
}

function pairsOf(words: string[]): string[] {
  return words.slice(1).map((word, at) => `${words[at]} ${word}`);
}

function add(counts: Map<string, number>, term: string, weight: number): void {
  counts.set(term, (counts.get(term) ?? 0) + weight);
}

/** Folders and line numbers differ from one machine to the next, while the failure is the same. */
function portableWords({ kind, text }: BodyLine): string[] {
  if (kind === 'prose') return wordsOf(text);
  const withoutFolders = text.replace(/\S+/g, (word) => word.slice(word.lastIndexOf('/') + 1));
  return wordsOf(withoutFolders).filter((word) => !/^\d+$/.test(word));
}

function bareTitle({ title }: Pick<Issue, 'title'>): string {
  return title.slice(0, MAX_TITLE_CHARS).replace(TITLE_PREFIX, '');
}

export function termsOf(issue: Pick<Issue, 'title' | 'body'>): Terms {
  const heading = bareTitle(issue);
  const title = new Map<string, number>();
  const signature = new Map<string, number>();
  const rest = new Map<string, number>();
  for (const word of [...wordsOf(heading), ...(heading.match(VERSION) ?? [])]) add(title, word, TITLE_WEIGHT);

  const seen = new Set<string>();
  let position = 0;
  for (const line of bodyLines(issue.body)) {
    const words = portableWords(line);
    const key = words.join(' ');
    if (seen.has(key)) continue;
    seen.add(key);
    const isError = line.kind === 'error';
    for (const word of words) {
      const fading = isError ? 1 : 1 + position / HALF_WEIGHT_AT_WORD;
      position++;
      add(title.has(word) ? title : rest, word, LINE_WEIGHTS[line.kind] / fading);
    }
    if (isError) for (const pair of pairsOf(words)) add(signature, pair, SIGNATURE_WEIGHT);
  }

  const firstErrors = [...signature].slice(0, MAX_SIGNATURE_TERMS);
  const heaviest = [...rest].sort((a, b) => b[1] - a[1]).slice(0, MAX_BODY_TERMS);
  const terms = [...title, ...firstErrors, ...heaviest];
  return {
    ids: new Int32Array(terms.map(([term]) => hash(term))),
    weights: new Float32Array(terms.map(([, count]) => Math.log1p(count))),
    titleEnd: title.size,
    signatureEnd: title.size + firstErrors.length,
  };
}

/** Words and errors that any issue may have. A repository of a few issues has too little text to show that by itself. */
export const COMMONPLACE_TERMS: ReadonlySet<number> = new Set(
  [...wordsOf(COMMON_WORDS), ...STOCK_ERRORS.map(wordsOf).flatMap((words) => [...words, ...pairsOf(words)])].map(hash),
);

/** What to search GitHub for, best first. With no index to ask, a longer word is taken to be a rarer one. */
export function searchWords(issue: Pick<Issue, 'title' | 'body'>): string[] {
  const telling = (text: string): string[] =>
    plainWordsOf(text.toLowerCase())
      .filter((word) => wordsOf(word).some((term) => !COMMONPLACE_TERMS.has(hash(term))))
      .sort((a, b) => b.length - a.length);
  const title = telling(bareTitle(issue));
  const error = telling(bodyLines(issue.body).find(({ kind }) => kind === 'error')?.text ?? '');
  return [...new Set([...title.slice(0, 4), ...error.slice(0, 2), ...title])];
}
