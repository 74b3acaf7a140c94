import { withFencesClosed } from '../../markdown/fences.js';
import { markdownText } from '../../text/escape.js';
import type { Draft } from '../rules/draft.js';
import type { WrittenReport } from '../rules/written-report.js';

const QUOTE_CHARS = 120;

/** Two criteria that can be checked. They quote the report's own words only where those are not vague themselves. */
export function derivedCriteria(
  { type, title, sections }: WrittenReport,
  isSound: (criterion: string) => boolean,
): string[] {
  const quoting = (words: string | undefined, form: (quote: string) => string, otherwise: string): string => {
    if (!words || words.length > QUOTE_CHARS || words.includes('\n')) return otherwise;
    const criterion = form(`“${markdownText(words.replace(/\.$/, ''))}”`);
    return isSound(criterion) ? criterion : otherwise;
  };
  const repeat = `Run through ${sections['Steps to reproduce'] ? 'the steps to reproduce' : 'the case described above'}`;
  const isGone = quoting(
    title,
    (quote) => `${repeat}, and confirm that ${quote} no longer applies`,
    `${repeat}, and confirm that the reported result no longer appears`,
  );
  if (type === 'bug') {
    const test = (subject: string): string =>
      `Add a regression test for ${subject} that fails before the fix and passes after it`;
    return [
      quoting(sections.Expected, (quote) => `${repeat}, and get the expected result: ${quote}`, isGone),
      quoting(title, test, test('this report')),
    ];
  }
  const wanted = sections['Suggested improvement'] ?? sections['The goal'];
  const example = (subject: string): string =>
    `Document a worked example that covers ${subject}, in the README or the docs`;
  return [
    quoting(wanted, (quote) => `Add a test or an example that passes only once this holds: ${quote}`, isGone),
    quoting(title, example, example('this case')),
  ];
}

export function draftWritten(
  report: WrittenReport,
  more: Pick<Draft, 'fingerprint' | 'origin' | 'criteria' | 'advice'>,
): Draft {
  const sections = Object.entries(report.sections).map(([heading, text]) => [heading, withFencesClosed(text)]);
  return { type: report.type, title: report.title, sections: Object.fromEntries(sections), ...more };
}
