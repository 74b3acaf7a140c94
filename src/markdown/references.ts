import { anyOf, inOrder } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import type { Document } from './document.js';

export interface IssueReference {
  /** `owner/repo`, where the text names one. */
  repository?: string;
  number: number;
}

const BEFORE_NUMBER = anyOf(
  /(?<![\w/.-])([\w-]{1,39}\/[\w.-]{1,100})#/, // acme/app#12
  /(?<![\w&])(?:#|GH-)/, // #12, GH-12
  /https?:\/\/[^\s/]{1,100}\/([\w-]{1,39}\/[\w.-]{1,100})\/issues\//, // https://github.com/acme/app/issues/12
);
const REFERENCE = inOrder(BEFORE_NUMBER, /(\d{1,9})\b/g);
const CLOSING = wording(inOrder(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +/, REFERENCE), 'Fixes #12');

function toReferences(matches: Iterable<RegExpMatchArray>): IssueReference[] {
  return [...matches].map((match) => ({ repository: match[1] ?? match[2], number: Number(match[3]) }));
}

export function withoutInlineCode(text: string): string {
  return text.replace(/`[^`]*`/g, '`');
}

export function referencesIn(text: string): IssueReference[] {
  return toReferences(withoutInlineCode(text).matchAll(REFERENCE));
}

/** The issues that a description closes with one of GitHub's keywords, outside code. */
export function closingReferences({ blocks, sections }: Document): IssueReference[] {
  // "Fixes: #12" is read as a heading with its text.
  const labelled = sections.map(({ title, blocks: [first] }) =>
    first && first.kind !== 'code' ? `${title} ${first.text}` : title,
  );
  const texts = [...blocks.filter(({ kind }) => kind !== 'code').map(({ text }) => text), ...labelled];
  const all = texts.flatMap((text) => toReferences(withoutInlineCode(text).matchAll(CLOSING)));
  return [...new Map(all.map((reference) => [`${reference.repository}#${reference.number}`, reference])).values()];
}

export function isInRepository({ repository }: IssueReference, fullName: string | undefined): boolean {
  return repository === undefined || repository.toLowerCase() === fullName?.toLowerCase();
}
