import { clip } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { changesOnlyBenchmarks } from '../diff/diff.js';
import { findLinkedIssue, weighLinkedIssue } from '../house/links.js';
import type { Requirement } from '../requirements/definition.js';
import { weighAcceptanceCriteria } from './acceptance.js';
import { findGain } from './gains.js';
import { findMeasurements } from './measurements.js';
import { inOwnWords, inPassage, inSection, sectionsFor } from './substance.js';

export function quote(text: string): string {
  return `"${clip(text.replace(/\s+/g, ' ').trim(), 120)}"`;
}

function stated(text: string | undefined): Evidence | undefined {
  return text === undefined ? undefined : { status: 'stated', evidence: quote(text) };
}

function weighMeasurements({ diff, document }: Case): Evidence {
  if (changesOnlyBenchmarks(diff))
    return { status: 'not-applicable', evidence: 'Only benchmarks changed, so there is nothing to compare.' };
  const { evidence, pictured } = findMeasurements(document);
  const gain = findGain(document);
  const given = stated(evidence ?? (gain?.isMeasured ? gain.text : undefined));
  if (given) return given;
  if (gain)
    return { status: 'missing', evidence: `${quote(gain.text)} does not say how it was measured.`, doubtful: true };
  const lack = pictured
    ? 'The results seem to be in a picture, which cannot be checked.'
    : 'The description has no numbers from before and after, with units.';
  return { status: 'missing', evidence: lack, doubtful: pictured };
}

function shown(requirement: Requirement, subject: Case): Evidence | undefined {
  switch (requirement.shows) {
    case 'text': {
      // A link to an issue will do, since the issue says what changes and why.
      const text = inOwnWords(requirement, subject.document) ?? findLinkedIssue(subject).text;
      return stated(text) ?? { status: 'missing', evidence: 'It is empty, a word or two, or only a template.' };
    }
    case 'linked-issue':
      return weighLinkedIssue(requirement, subject);
    case 'acceptance-criteria':
      return weighAcceptanceCriteria(subject);
    case 'measurements':
      return weighMeasurements(subject);
    default:
      return undefined;
  }
}

function emptySection(requirement: Requirement, { document }: Case): Evidence | undefined {
  const [section] = sectionsFor(requirement, document);
  return (
    section && {
      status: 'missing',
      evidence: `The section ${quote(section.title)} is empty, too short, or says that this was not done.`,
    }
  );
}

/** What the description offers for a requirement. */
export function weighDescription(requirement: Requirement, subject: Case): Evidence | undefined {
  const text = inSection(requirement, subject.document) ?? inPassage(requirement, subject.statements);
  return stated(text) ?? shown(requirement, subject) ?? emptySection(requirement, subject);
}
