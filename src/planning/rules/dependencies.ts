import { type Block, parseDocument } from '../../markdown/document.js';
import { isInRepository, referencesIn, withoutInlineCode } from '../../markdown/references.js';
import { anyOf, inOrder } from '../../text/patterns.js';
import { wording } from '../../text/wordings.js';

const KEYWORD = '(?:depends +on|blocked[ -]+by)';
const MENTIONS_ONE = /depends\s+on|blocked[\s-]+by/i;
const HEADING = new RegExp(`^${KEYWORD}$`);
const DECLARATION = wording(
  new RegExp(`(?<!(?:\\bnot|n't|no longer|never) (?:\\w{1,12} )?)\\b${KEYWORD}\\b`, 'gi'),
  'This is blocked by #12',
);
const SEPARATORS = /(?:[\s,:;&+]|and\b|issues?\b|prs?\b){0,8}/;
const BEFORE_NUMBER = anyOf(
  /[\w./-]{0,140}#/, // #12, acme/app#12
  /GH-/, // GH-12
  /https?:\/\/\S{1,200}?\/issues\//, // https://github.com/acme/app/issues/12
);
const REMARK = /(?: \([^()]{0,100}\))?/; // #12 (the API)
/** The next reference of a list, such as ", and #12 (the API)". */
const NEXT_REFERENCE = new RegExp(
  inOrder(SEPARATORS, new RegExp(`((?:${BEFORE_NUMBER.source})\\d{1,9})\\b`), REMARK),
  'iy',
);

function listAt(text: string, start: number): string[] {
  const list: string[] = [];
  NEXT_REFERENCE.lastIndex = start;
  for (let match = NEXT_REFERENCE.exec(text); match; match = NEXT_REFERENCE.exec(text)) list.push(match[1] ?? '');
  return list;
}

const isProse = ({ kind, quoted }: Block): boolean => kind !== 'code' && !quoted;

function numbersIn(references: string[], fullName: string | undefined): number[] {
  const own = references.flatMap(referencesIn).filter((reference) => isInRepository(reference, fullName));
  return [...new Set(own.map(({ number }) => number))].sort((a, b) => a - b);
}

/** The issues of this repository that a body says it depends on. Code, quotes and HTML comments do not count. */
export function declaredBlockers(body: string, fullName?: string): number[] {
  if (!MENTIONS_ONE.test(body)) return [];
  const { blocks, sections } = parseDocument(body);
  const inSentences = [...blocks.filter(isProse).map(({ text }) => text), ...sections.map(({ title }) => title)]
    .map(withoutInlineCode)
    .flatMap((text) => [...text.matchAll(DECLARATION)].flatMap((match) => listAt(text, match.index + match[0].length)));
  const underHeadings = sections
    .filter(({ heading }) => HEADING.test(heading))
    .flatMap((section) => section.blocks.filter((block, at) => isProse(block) && (at === 0 || block.kind === 'item')))
    .flatMap(({ text }) => listAt(withoutInlineCode(text), 0));
  return numbersIn([...inSentences, ...underHeadings], fullName);
}

/** The issues that a body tracks in a task list, as in `- [ ] #12`. */
export function trackedIssues(body: string, fullName?: string): number[] {
  const tasks = parseDocument(body).blocks.filter((block) => isProse(block) && block.checked !== undefined);
  return numbersIn(
    tasks.flatMap(({ text }) => listAt(withoutInlineCode(text), 0).slice(0, 1)),
    fullName,
  );
}
