import { subjectOf } from '../../src/classify/profile.js';
import { ownSentences, passagesOf } from '../../src/classify/subject.js';
import { BASE_TRAIT, type TermTable } from '../../src/classify/term-table.js';
import { traitsOf } from '../../src/classify/traits.js';
import { DEFAULTS } from '../../src/config/schema.js';
import { parseDocument } from '../../src/markdown/document.js';
import { stemsOf } from '../../src/markdown/lexicon.js';
import type { Word } from '../../src/markdown/words.js';
import type { Issue } from '../../src/model/issue.js';
import type { PullRequest } from '../../src/model/pull-request.js';
import type { Row } from './data.js';

export interface Example {
  id: string;
  repository: string;
  label: string;
  /** Each candidate term or trait, with the share that the product would count it at. */
  features: Map<string, number>;
  /** The points that the written vocabulary gives already. */
  written: Map<string, number>;
}

function candidates(passages: Word[][]): Set<string> {
  const found = new Set<string>();
  for (const words of passages) {
    words.forEach(({ stem }, at) => {
      found.add(stem).add(`${words[at - 1]?.stem ?? '^'} ${stem}`);
    });
  }
  return found;
}

/** Reads a row exactly as the product does. */
export function toExample({ item, id, repository, label }: Row<Issue | PullRequest>, vocabulary: TermTable): Example {
  const subject = subjectOf(item, parseDocument(item.body), DEFAULTS.config);
  const passages = passagesOf(subject, ownSentences(subject));
  const traits = traitsOf(subject);
  const features = new Map([BASE_TRAIT, ...traits].map((trait) => [`@${trait}`, 1]));
  for (const term of candidates([passages.title])) features.set(term, 1);
  for (const term of candidates(passages.body)) features.set(term, (features.get(term) ?? 0) + passages.bodyShare);
  return { id, repository, label, features, written: vocabulary.tally(vocabulary.hits(passages, traits)) };
}

const LEAST_ROWS = 5;
const LEAST_REPOSITORIES = 2;
/** How much of a term's use, as a rate per row, may fall to one repository. */
const MOST_IN_ONE = 0.95;

/** Names that a few neighbouring projects share, and so pass the tests below. */
const PRODUCTS = 'llvm onnx tflite tf keras cuda cv numpy np rust vs php claude codex cursor';

/** The terms that projects have in common. One project's names and jargon would not carry over to the next. */
export function commonTerms(examples: readonly Example[]): Set<string> {
  const sizes = new Map<string, number>();
  const uses = new Map<string, Map<string, number>>();
  for (const { repository, features } of examples) {
    sizes.set(repository, (sizes.get(repository) ?? 0) + 1);
    for (const term of features.keys()) {
      const counts = uses.get(term) ?? new Map<string, number>();
      uses.set(term, counts.set(repository, (counts.get(repository) ?? 0) + 1));
    }
  }
  const names = new Set(stemsOf([...sizes.keys(), PRODUCTS].join(' ').replace(/[/-]/g, ' ')));
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const isCommon = ([term, counts]: [string, Map<string, number>]): boolean => {
    if (sum([...counts.values()]) < LEAST_ROWS) return false;
    if (term.startsWith('@')) return true;
    if (!/^[a-z_^? ]+$/.test(term) || term.split(' ').some((word) => names.has(word))) return false;
    const rates = [...counts].map(([repository, count]) => count / Math.max(sizes.get(repository) ?? 0, 150));
    return counts.size >= LEAST_REPOSITORIES && Math.max(...rates) <= MOST_IN_ONE * sum(rates);
  };
  return new Set([...uses].filter(isCommon).map(([term]) => term));
}

const JOINING_WORDS = new Set(
  '^ a an the of to in on at for from by with and or as is are be it its this that i we _n'.split(' '),
);

/** Joining words show an author's style, which helps to spot a question. As a reason for an archetype they are noise. */
export function telling(terms: Set<string>): Set<string> {
  const isTelling = (term: string): boolean =>
    term !== `@${BASE_TRAIT}` && term.split(' ').some((word) => !JOINING_WORDS.has(word));
  return new Set([...terms].filter(isTelling));
}
