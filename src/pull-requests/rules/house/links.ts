import { type IssueReference, isInRepository, referencesIn } from '../../../markdown/references.js';
import type { IssueLink } from '../../../model/pull-request-facts.js';
import type { Case } from '../case.js';

/** Another tracker's ticket, a discussion or an advisory. None can be looked up. `AES-256` and `ABC-000` are none. */
const TRACKER_LINK =
  /\/(?:issues?|discussions|browse|tickets?)\/[\w-]*\d|\b(?!UTF|SHA|ISO|RFC|(?:GH|AES|RSA|CRC|HTTP|GPT|PEP|IEEE|ECMA|ES|UCS|CP|BSD|FIPS)-)[A-Z]{2,10}-(?!0+\b)\d{2,}\b|\bGHSA-\w{4}/;
const GITHUB_ISSUE_URL = /https?:\/\/[^\s/]{1,100}\/[\w-]{1,39}\/[\w.-]{1,100}\/issues\/\d+/g;
const CLOSES = /^\W*(?:close|fix|resolve|ref|see|part of|relate)/i;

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
    'pull-request': `${name} is a pull request, and no issue.`,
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
  return [...texts, ...sections.map(({ title }) => title).filter((title) => CLOSES.test(title))];
}

/** A reference that was not looked up is taken at its word. */
function doubtAbout(reference: IssueReference, links: Map<string, IssueLink>, repository?: string): string | undefined {
  const link = obviousLink(reference, false, repository);
  const lookedUp = links.get(link.name);
  return lookedUp || link.target !== 'unchecked' ? whyNoLink(lookedUp ?? link) : undefined;
}

/** The first text that points to an issue. Where there is none, why the references that it has do not count. */
export function findLinkedIssue(subject: Case, title = ''): { text?: string; doubt?: string } {
  const links = new Map(subject.facts.issueLinks?.map((link) => [link.name, link]));
  const doubts = new Set<string>();
  for (const text of [...linkingTexts(subject.document), title]) {
    if (TRACKER_LINK.test(text.replace(GITHUB_ISSUE_URL, ''))) return { text };
    for (const reference of referencesIn(text)) {
      const doubt = doubtAbout(reference, links, subject.pullRequest.repository);
      if (!doubt) return { text };
      doubts.add(doubt);
    }
  }
  return { doubt: [...doubts].slice(0, 3).join(' ') || undefined };
}
