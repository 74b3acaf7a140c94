import { describe, expect, it } from 'vitest';
import { DEFAULTS } from '../../../src/config/schema.js';
import { reviewCriterion } from '../../../src/issues/index.js';
import { acceptanceCriteria } from '../../../src/markdown/acceptance-criteria.js';
import { parseDocument } from '../../../src/markdown/document.js';

const criteria = (body) => acceptanceCriteria(parseDocument(body), DEFAULTS.config);
const texts = (body) => criteria(body).map(({ text }) => text);

describe('acceptanceCriteria', () => {
  it('reads lines, boxes and priorities', () => {
    const body =
      '## Done when\n\nAll of these:\n\n- [x] Must: export 3 rows\n- [ ] Add a header (nice to have)\n- Log it';
    expect(criteria(body)).toEqual([
      { text: 'Must: export 3 rows', line: 5, checked: true, priority: 'must' },
      { text: 'Add a header (nice to have)', line: 6, checked: false, priority: 'nice' },
      { text: 'Log it', line: 7 },
    ]);
  });

  it('takes a priority from a subheading', () => {
    const body = '## Acceptance criteria\n### Must have\n- Export rows\n\n**Nice to have**\n- Zip the file';
    expect(criteria(body).map(({ priority }) => priority)).toEqual(['must', 'nice']);
  });

  it.each([
    ['a paragraph', 'Given a sheet\nwhen it is exported\nthen it has 3 rows'],
    ['a list', '- Given a sheet\n- when it is exported\n- then it has 3 rows'],
    ['bold words', '**Given** a sheet\n**when** it is exported\n**then** it has 3 rows'],
    ['Gherkin', '```gherkin\nScenario: export\n  Given a sheet\n  when it is exported\n  then it has 3 rows\n```'],
  ])('joins a scenario written as %s', (_, body) => {
    expect(texts(body)).toEqual(['Given a sheet when it is exported then it has 3 rows']);
  });

  it('falls back on a task list, without the boxes of a template', () => {
    const body = '- [ ] Export rows\n- [x] I use the latest version\n\n## Checklist\n- [x] Searched for duplicates';
    expect(texts(body)).toEqual(['Export rows']);
    expect(texts(`${body}\n\n## Acceptance criteria\n- Zip the file`)).toEqual(['Zip the file']);
  });

  it.each([
    '## Acceptance criteria\n- [ ] Criterion 1\n- [ ] TBD\n- [ ] Given [context], when [action], then [result]',
    '> ## Acceptance criteria\n> - [ ] Export rows',
    '```\n- [ ] Export rows\n```',
    'Given the size of the file, it is slow.',
  ])('finds none in %j', (body) => {
    expect(criteria(body)).toEqual([]);
  });
});

describe('reviewCriterion', () => {
  it.each([
    'Should work better',
    'No errors occur',
    'The page loads fast',
    'The UI is user-friendly',
    'It works',
    'Login works correctly',
  ])('fails %j and suggests a form', (text) => {
    expect(reviewCriterion(text)).toMatchObject({ measurable: false, suggestion: expect.stringContaining('<') });
  });

  it.each([
    'The page loads in under 200 ms',
    '`npm test` exits with code 0',
    'Reject an empty file',
    'Users can reset their password',
    'Tests cover the empty sheet',
    'Export the header as well as the rows',
    'Given an empty cart, when I pay, then an error is shown',
  ])('passes %j', (text) => {
    expect(reviewCriterion(text)).toEqual({ specific: true, measurable: true });
  });
});
