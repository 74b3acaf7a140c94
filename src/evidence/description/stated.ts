import { type Block, normaliseHeading } from '../../markdown/document.js';
import { referencesIn } from '../../markdown/references.js';
import { clip } from '../../model/text.js';
import type { Case, Evidence } from '../case.js';
import { searchAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';
import { weighAcceptanceCriteria } from './acceptance.js';
import { findMeasurements } from './measurements.js';
import { isAsserted, isBareBox, isPutOff, wordCount } from './statements.js';

const DEFAULT_MIN_WORDS = 4;
/** A passage must name its subject as well, so it needs more words than a section under that name. */
const WORDS_FOR_THE_SUBJECT = 2;
const CHECKLIST_TALK =
  /^(?:i|my|this (?:pr|change))\b|\b(?:tests?|docs?|documentation|lint\w*|changelog|guidelines?|review\w*|breaking|bug ?fix|new feature|title|commits?)\b/i;
const DENIES_WHAT_FOLLOWS = /\b(?:no|without(?: an?| any)?|lacks?(?: an?)?|skip(?:ped)?(?: the)?) $/i;
const TRACKER_LINK =
  /\/(?:issues?|discussions|browse|tickets?)\/[\w-]*\d|\b(?!CVE|UTF|SHA|ISO|RFC)[A-Z]{2,10}-\d{2,}\b/;

export function quote(text: string): string {
  return `"${clip(text.replace(/\s+/g, ' ').trim(), 120)}"`;
}

function stated(text: string | undefined): Evidence | undefined {
  return text === undefined ? undefined : { status: 'stated', evidence: quote(text) };
}

function substanceIn(blocks: Block[], minWords: number): string | undefined {
  const real = blocks.filter((block) => isAsserted(block) && !isPutOff(block.text));
  const points = real.some(({ images, links, text }) => images > 0 || links.length > 0 || text.includes('://'));
  const words = real.reduce((sum, { text }) => sum + wordCount(text), 0);
  if (!points && words < minWords) return undefined;
  return real.find(({ text }) => text)?.text ?? 'a picture';
}

function inSection(
  { sections = [], 'min-words': minWords = DEFAULT_MIN_WORDS }: Requirement,
  { document }: Case,
): string | undefined {
  const names = sections.map(normaliseHeading);
  const isNamed = (heading: string): boolean => {
    const words = ` ${heading.replace(/[^\p{L}\d]+/gu, ' ')} `;
    return names.some((name) => words.includes(` ${name} `) || words.includes(` ${name}s `) || heading === name);
  };
  return document.sections
    .filter(({ heading }) => isNamed(heading))
    .map(({ blocks }) =>
      substanceIn(
        blocks.filter((block) => !isBareBox(block)),
        minWords,
      ),
    )
    .find(Boolean);
}

function inPassage({ passages, 'min-words': minWords }: Requirement, { statements }: Case): string | undefined {
  if (!passages) return undefined;
  return statements.find(({ text, bareBox }) => {
    const at = bareBox || text.endsWith('?') ? -1 : searchAny(text, passages);
    if (at === -1 || wordCount(text) < (minWords ?? DEFAULT_MIN_WORDS + WORDS_FOR_THE_SUBJECT)) return false;
    return !isPutOff(text) && !DENIES_WHAT_FOLLOWS.test(text.slice(0, at));
  })?.text;
}

function linkedIssue({ title, document }: Case): string | undefined {
  const texts = document.blocks
    .filter((block) => block.kind !== 'code' && block.checked !== false)
    .flatMap(({ text, links }) => [text, ...links]);
  return [...texts, title].find((text) => referencesIn(text).length > 0 || TRACKER_LINK.test(text));
}

function anyText(requirement: Requirement, subject: Case): string | undefined {
  const blocks = subject.document.blocks.filter(
    ({ checked, text }) => checked === undefined || !CHECKLIST_TALK.test(text),
  );
  // The issue that it points to says what and why.
  return substanceIn(blocks, requirement['min-words'] ?? DEFAULT_MIN_WORDS) ?? linkedIssue({ ...subject, title: '' });
}

function shown(requirement: Requirement, subject: Case): Evidence | undefined {
  switch (requirement.shows) {
    case 'text':
      return (
        stated(anyText(requirement, subject)) ?? {
          status: 'missing',
          evidence: 'It is empty, or only a template.',
        }
      );
    case 'linked-issue':
      return stated(linkedIssue(subject));
    case 'acceptance-criteria':
      return weighAcceptanceCriteria(subject);
    case 'measurements': {
      const { evidence, pictured } = findMeasurements(subject.document);
      const lack = pictured
        ? 'The results seem to be in a picture, which cannot be checked.'
        : 'The description has no numbers from before and after, with units.';
      return stated(evidence) ?? { status: 'missing', evidence: lack, doubtful: pictured };
    }
    default:
      return undefined;
  }
}

/** What the description offers for a requirement. */
export function weighDescription(requirement: Requirement, subject: Case): Evidence | undefined {
  return stated(inSection(requirement, subject) ?? inPassage(requirement, subject)) ?? shown(requirement, subject);
}
