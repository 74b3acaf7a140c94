import { lexiconOf } from '../markdown/lexicon.js';
import type { Prose } from '../markdown/prose.js';
import { type Word, wordsOf } from '../markdown/words.js';
import { wording } from '../text/wordings.js';
import type { Subject } from './subject.js';

const KINDS = {
  bug: 'bug, defect, regression, crash',
  feature: 'feature, enhancement, proposal, suggestion, idea, improvement, rfc',
  question: 'question, support, help, usage',
  performance: 'performance',
  docs: 'docs, documentation',
};
type Kind = keyof typeof KINDS;

const TITLE_TAG = wording(/^[^\p{L}[]{0,4}(?:\[([^\]]{1,30})\]|([a-z ]{3,20}):)/iu, 'Feature request: a dark theme');
/** These may follow the kind in a tag, where "[Help menu]" names a part of the product. */
const TAG_ENDINGS = new Set(['request', 'report', 'issue', 'needed', 'wanted']);
const KIND_FIELD = wording(/\b(?:type|kind|category)\b/, 'issue type');
const LONGEST_ANSWER = 8;

const kinds = lexiconOf(KINDS);

/** A form that still offers "bug / feature / question" has had no answer. */
function onlyKind(passages: readonly Word[][]): Kind | undefined {
  const found = new Set<Kind>();
  for (const words of passages) kinds().scan(words, (kind) => found.add(kind));
  return found.size === 1 ? [...found][0] : undefined;
}

function taggedKind({ text, words }: Prose['title']): Kind | undefined {
  const match = TITLE_TAG.exec(text);
  if (!match) return undefined;
  const [, ...rest] = (match[1] ?? match[2] ?? '').trim().toLowerCase().split(' ');
  return rest.every((word) => TAG_ENDINGS.has(word)) ? onlyKind([words.slice(0, 1)]) : undefined;
}

/** The kind that a form's name gives, as "Bug report" does. */
export function kindNamedIn(name: string): Kind | undefined {
  return onlyKind([wordsOf(name)]);
}

function answeredKind({ sentences }: Prose): Kind | undefined {
  const answers: Word[][] = [];
  for (const { role, block, words } of sentences) {
    if (role === 'kind' && block.checked !== false && words.length <= LONGEST_ANSWER) answers.push(words);
  }
  return answers.length > 0 ? onlyKind(answers) : undefined;
}

/** What the author picked in a form's "Issue type" field. A free answer to "Is this a bug?" is only a hint. */
export function formKind({ prose, document }: Subject): Kind | undefined {
  return document.sections.some(({ heading }) => KIND_FIELD.test(heading)) ? answeredKind(prose) : undefined;
}

/** What the author calls the issue, in the body or else in a tag on the title. */
export function statedKind(prose: Prose): Kind | undefined {
  return answeredKind(prose) ?? taggedKind(prose.title);
}
