import type { Draft } from '../failures/draft.js';
import type { WrittenReport } from '../failures/written-report.js';
import { withFencesClosed } from '../markdown/fences.js';
import { clip } from '../model/text.js';
import { markdownText } from './escape.js';

const QUOTE_CHARS = 120;

/** A section as a short quotation, where it is one line of prose. */
function brief(section: string | undefined): string | undefined {
  const isBrief = section && section.length <= QUOTE_CHARS && !section.includes('\n');
  return isBrief ? `“${markdownText(section.replace(/\.$/, ''))}”` : undefined;
}

/** Two criteria that can be checked, made of the report's own words. */
export function derivedCriteria({ type, title, sections }: WrittenReport): string[] {
  const subject = `“${markdownText(clip(title, QUOTE_CHARS))}”`;
  if (type === 'bug') {
    const steps = sections['Steps to reproduce'] ? 'the steps to reproduce' : 'the case described above';
    const expected = brief(sections.Expected);
    return [
      expected
        ? `Repeating ${steps} returns the expected result: ${expected}`
        : `Repeating ${steps} 3 times shows 0 cases of ${subject}`,
      `Add a regression test for ${subject} that fails before the fix and passes after it`,
    ];
  }
  const wanted = brief(sections['Suggested improvement'] ?? sections['The goal']);
  return [
    wanted
      ? `Add a test or an example that passes only once this holds: ${wanted}`
      : `Repeating the case described above 3 times shows 0 cases of ${subject}`,
    `Document in \`README.md\` or the docs 1 worked example that covers ${subject}`,
  ];
}

export function draftWritten(
  report: WrittenReport,
  more: Pick<Draft, 'fingerprint' | 'origin' | 'criteria' | 'advice'>,
): Draft {
  const sections = Object.entries(report.sections).map(([heading, text]) => [heading, withFencesClosed(text)]);
  return { type: report.type, title: report.title, sections: Object.fromEntries(sections), ...more };
}
