import {
  type IssueReference,
  isInRepository,
  referencesIn,
  withLinksSpelledOut,
} from '../../../markdown/references.js';
import type { IssueLink } from '../../../model/pull-request-facts.js';
import { clip } from '../../../text/text.js';
import { anyWording, anyWordingExactly } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import { readDescription, readTemplates } from '../description/read.js';
import type { Requirement } from '../requirements/definition.js';
import { met } from './outcomes.js';

/** Another tracker's ticket, a discussion or an advisory, which cannot be looked up. `AES-256` is no ticket. */
const TRACKER_LINK = anyWordingExactly(
  { pattern: /\/(?:issues?|discussions|browse|tickets?)\/[\w-]*\d/, example: 'https://example.com/tickets/12' },
  {
    pattern:
      /\b(?!UTF|SHA|ISO|RFC|(?:GH|AES|RSA|CRC|HTTP|GPT|PEP|IEEE|ECMA|ES|UCS|CP|BSD|FIPS)-)[A-Z]{2,10}-(?!0+\b)\d{2,}\b/,
    example: 'For ACME-123',
  },
  { pattern: /\bGHSA-\w{4}/, example: 'GHSA-abcd-efgh-ijkl' },
);
const THREAD_URL = /https?:\/\/[^\s/]{1,100}\/([\w-]{1,39}\/[\w.-]{1,100})\/(issues|discussions)\/(\d{1,9})\b/g;
const POINTS_TO_ISSUE = anyWording({
  pattern: /^\W*(?:close|fix|resolve|ref|see|part of|relate)/,
  example: 'Closes #3',
});

/** What can be told of a reference without asking GitHub. `repository` is the pull request's own, where known. */
export function obviousLink(reference: IssueReference, closes: boolean, repository?: string): IssueLink {
  const isOwn = isInRepository(reference, repository);
  const name = `${isOwn ? '' : reference.repository}#${reference.number}`;
  if (!isOwn && repository) return { name, closes, target: 'elsewhere' };
  return { name, closes, target: reference.number === 0 ? 'nothing' : 'unchecked' };
}

export function whyNoLink({ name, target }: IssueLink): string | undefined {
  return {
    issue: undefined,
    nothing: `There is no issue ${name}.`,
    'pull-request': `${name} is a pull request, not an issue.`,
    elsewhere: `${name} is an issue of another repository.`,
    unchecked: `Unchecked: ${name} could not be read from GitHub.`,
  }[target];
}

/** The parts of a description that can point to an issue. */
export function linkingTexts({ blocks, sections }: Case['document']): string[] {
  const texts = blocks
    .filter((block) => block.kind !== 'code' && block.checked !== false)
    .flatMap(({ text, links }) => [text, ...links]);
  // A bold "Closes #3" on a line of its own is read as a heading.
  return [...texts, ...sections.map(({ title }) => title).filter((title) => POINTS_TO_ISSUE.test(title))];
}

/** Something that a description points to. */
interface Pointer {
  text: string;
  /** GitHub has said that it is an issue of this repository. */
  isConfirmed?: boolean;
  /** Why it does not count. */
  doubt?: string;
}

function pointersIn(text: string, { facts, pullRequest: { repository } }: Case): Pointer[] {
  const issues = referencesIn(text).map((reference): Pointer => {
    const obvious = obviousLink(reference, false, repository);
    const lookedUp = facts.issueLinks?.find(({ name }) => name === obvious.name);
    // A reference that was not looked up is taken at its word.
    if (!lookedUp && obvious.target === 'unchecked') return { text };
    return { text, isConfirmed: lookedUp?.target === 'issue', doubt: whyNoLink(lookedUp ?? obvious) };
  });
  const discussions = [...text.matchAll(THREAD_URL)]
    .filter(([, , kind]) => kind === 'discussions')
    .map(([, name, , number]): Pointer => {
      const isElsewhere = repository && !isInRepository({ repository: name, number: Number(number) }, repository);
      // An organisation's discussions are at `orgs/<owner>`, and belong to all its repositories.
      const isOwners = name?.toLowerCase() === `orgs/${repository?.split('/')[0]?.toLowerCase()}`;
      return isElsewhere && !isOwners
        ? { text, doubt: `${name}#${number} is a discussion of another project.` }
        : { text };
    });
  return [...issues, ...discussions, ...(TRACKER_LINK.test(text.replace(THREAD_URL, '')) ? [{ text }] : [])];
}

function documentWithLinksSpelledOut({ document, pullRequest: { body }, facts }: Case): Case['document'] {
  const spelled = withLinksSpelledOut(body);
  if (spelled === body) return document;
  return readDescription(spelled, readTemplates(facts.templates?.map(withLinksSpelledOut) ?? []));
}

/** The first text that points to an issue. Where there is none, why the references that it has do not count. */
export function findLinkedIssue(subject: Case, title = ''): Partial<Pointer> {
  const texts = [...linkingTexts(documentWithLinksSpelledOut(subject)), title];
  const pointers = texts.flatMap((text) => pointersIn(text, subject));
  const found = pointers.find(({ isConfirmed }) => isConfirmed) ?? pointers.find(({ doubt }) => !doubt);
  return found ?? { doubt: [...new Set(pointers.map(({ doubt }) => doubt))].slice(0, 3).join(' ') || undefined };
}

/** A ticket of another tracker is the author's word. `proof: verified` takes only an issue that was looked up. */
export function weighLinkedIssue({ proof }: Requirement, subject: Case): Evidence | undefined {
  const { text, doubt, isConfirmed } = findLinkedIssue(subject, subject.title);
  if (text === undefined) return doubt ? { status: 'missing', evidence: doubt } : undefined;
  const quoted = `"${clip(text.replace(/\s+/g, ' ').trim(), 120)}"`;
  if (proof !== 'verified') return { status: 'stated', evidence: quoted };
  if (isConfirmed) return met(quoted);
  const evidence = `${quoted} names no issue that could be looked up in this repository.`;
  return { status: 'missing', evidence, doubtful: !subject.facts.issueLinks };
}
