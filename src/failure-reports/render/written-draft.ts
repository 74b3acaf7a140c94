import { withFencesClosed } from '../../markdown/parser.js';
import { markdownText } from '../../text/escape.js';
import type { ReportDraft } from '../rules/draft.js';
import { typeOf } from '../rules/written-kind.js';
import type { WrittenReport } from '../rules/written-report.js';

const QUOTE_CHARS = 120;

/**
 * Two criteria that can be checked. They quote the report's own words only where those are not vague themselves, and
 * point only at sections that the report has.
 */
export function derivedCriteria(
  { kind, title, sections }: WrittenReport,
  isSound: (criterion: string) => boolean,
): string[] {
  const quoting = (words: string | undefined, form: (quote: string) => string, otherwise: string): string => {
    if (!words || words.length > QUOTE_CHARS || /\n|^>/.test(words)) return otherwise;
    const criterion = form(`“${markdownText(words.replace(/\.$/, ''))}”`);
    return isSound(criterion) ? criterion : otherwise;
  };
  const aboutTitle = (form: (subject: string) => string, subject: string): string =>
    quoting(title, form, form(subject));
  const example = (subject: string): string =>
    `Document a worked example that covers ${subject}, in the README or the docs`;
  if (kind === 'enhancement') {
    const test = 'Add a test that fails today, and passes once this request is met';
    return [quoting(title, (quote) => `${test}: ${quote}`, test), example('the new behaviour')];
  }

  const confirm = sections['Steps to reproduce'] ? 'Run through the steps to reproduce, and confirm' : 'Confirm';
  const isGone = aboutTitle((subject) => `${confirm} that ${subject} no longer applies`, 'the reported result');
  if (kind === 'bug') {
    const test = (subject: string): string =>
      `Add a regression test for ${subject} that fails before the fix and passes after it`;
    return [
      quoting(sections.Expected, (quote) => `${confirm} the expected result: ${quote}`, isGone),
      aboutTitle(test, 'this report'),
    ];
  }
  const wanted = sections['Suggested improvement'] ?? sections['The goal'];
  return [
    quoting(wanted, (quote) => `Add a test or an example that passes only once this holds: ${quote}`, isGone),
    aboutTitle(example, 'this case'),
  ];
}

export function draftWritten(
  report: WrittenReport,
  more: Pick<ReportDraft, 'fingerprint' | 'origin' | 'criteria' | 'advice'>,
): ReportDraft {
  const sections = Object.entries(report.sections).map(([heading, text]) => [heading, withFencesClosed(text)]);
  return { type: typeOf(report.kind), title: report.title, sections: Object.fromEntries(sections), ...more };
}
