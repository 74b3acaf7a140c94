import { anyOf, inOrder } from '../text/patterns.js';
import { wording } from '../text/wordings.js';
import { type Document, parseDocument } from './document.js';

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

const LINKS = anyOf(
  /\[(?<inline>[^[\]]{1,300})\]\(\s?<?(?<inlineUrl>[^\s()<>]{1,500})[^()]{0,300}\)/g, // [#12](https://…)
  /\[(?<named>[^[\]]{1,300})\](?:\[(?<name>[^[\]]{0,100})\]|(?![:(]))/, // [#12][name], [#12]
  /<a\s[^<>]{0,300}?href=["']?(?<htmlUrl>[^\s"'<>]{1,500})[^<>]{0,300}>(?<html>(?:[^<]|<\/?code>){1,300})<\/a>/,
);
const LINK_DEFINITION = /^ {0,3}\[([^[\]]{1,100})\]:[ \t]*<?([^\s>]+)/gm;

/**
 * A number in a link's text means what the link leads to, so it is replaced by the link's address.
 *
 * @example
 * withLinksSpelledOut('Fixes [#7](https://github.com/other/app/issues/7)') // 'Fixes https://github.com/other/app/issues/7'
 */
export function withLinksSpelledOut(body: string): string {
  const defined = new Map([...body.matchAll(LINK_DEFINITION)].map(([, name = '', url]) => [name.toLowerCase(), url]));
  return body.replace(LINKS, (link, ...rest) => {
    const { inline, inlineUrl, named, name, html, htmlUrl }: Record<string, string | undefined> = rest.at(-1);
    const text = inline ?? named ?? html ?? '';
    const url = inlineUrl ?? htmlUrl ?? defined.get((name || text).toLowerCase());
    if (!url || !/^https?:\/\//i.test(url) || text.search(REFERENCE) === -1) return link;
    return text.replace(REFERENCE, () => url);
  });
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

/** The same for a description as it was written, where a link's text may name another issue than its address. */
export function issuesClosedBy(body: string): IssueReference[] {
  return closingReferences(parseDocument(withLinksSpelledOut(body)));
}

export function isInRepository({ repository }: IssueReference, fullName: string | undefined): boolean {
  return repository === undefined || repository.toLowerCase() === fullName?.toLowerCase();
}
