import { describe, expect, it } from 'vitest';
import { readDescription, readTemplates } from '../../../../src/pull-requests/rules/description/read.js';
import { templateUsed } from '../../../../src/pull-requests/rules/description/template.js';
import { judge } from '../../../support/judge.js';

const TEMPLATE = `Good to have you here! Maintainers look at new work on **Mondays**, in order of arrival.

## What changed
One or two lines for the [release notes](https://example.com/notes)

Fixes #123

## Tests added
| Platform | Before (ms) | After (ms) |
|---|---|---|
| Linux | | |

Good pull requests:
- Add tests for the new behaviour

\`\`\`sh
make check ARGS=all
\`\`\`

- [ ] Ran the formatter over every touched file
- [ ] Wrote unit tests
- [x] Updated the README
`;

const withTemplate = (body) => judge({ body, facts: { templates: [TEMPLATE] } });
const kinds = ({ claims }) => claims.map(({ kind }) => kind);

describe('a template', () => {
  it.each([
    ['untouched', TEMPLATE],
    ['with CRLF and a BOM', `\ufeff${TEMPLATE.replaceAll('\n', '\r\n')}`],
    ['hard-wrapped', TEMPLATE.replace('at new work', 'at\nnew work').replace('for the new', 'for\nthe new')],
    ['in capitals', TEMPLATE.toUpperCase()],
    ['with a box ticked', TEMPLATE.replace('[ ] Ran', '[x] Ran')],
    ['with a box deleted', TEMPLATE.replace('[ ] Wrote', 'Wrote')],
  ])('is no description and no claim, %s', (_, body) => {
    expect(judge({ body }).status.description).toBe('stated');
    expect(withTemplate(body)).toMatchObject({ status: { description: 'missing' }, claims: [] });
  });

  it.each([
    ['under a prompt', TEMPLATE.replace('notes)\n', 'notes)\nAdded a regression test.\n')],
    ['after its prose', TEMPLATE.replace('arrival.', 'arrival. Added a regression test.')],
    ['in a ticked box', TEMPLATE.replace('[ ] Wrote', '[X] Wrote')],
  ])('leaves what the author says %s', (_, body) => {
    expect(kinds(withTemplate(body))).toEqual(['tests-added']);
  });

  it('keeps the header of a table that the author filled in', () => {
    const body = TEMPLATE.replace('| Linux | | |', '| Linux | 120 | 45 |');
    expect(judge({ title: 'perf: export', body, facts: { templates: [TEMPLATE] } }).status.benchmarks).toBe('stated');
  });

  it('is told from the others by what the description keeps of it', () => {
    const templates = readTemplates(['## Summary\n## Risks', '## Summary\n## Root cause', '- [ ] Signed']);
    const used = (body) => templates.indexOf(templateUsed(readDescription(body), templates));
    expect(['## Summary\n## Root cause', '- [x] Signed', 'Fixes it.'].map(used)).toEqual([1, 2, -1]);
  });
});

describe('without the template', () => {
  it.each([
    ...['[]', '[/]', '[-]', '[~]', '[ x]', '[N/A]', '[✓]', '[  ]', ':x:', '❌', '☐'].map(
      (mark) => `- ${mark} Added tests`,
    ),
    '[ ] Added tests',
    '1. [] Added tests',
    '-[ ]Added tests',
    '[x] Ran it\n[ ] Added tests',
    'Before you submit, make sure that you have:\n- Added tests',
    '### Before submitting\n- Read the guide\n- Add tests',
    'Have you:\n\n1. Added tests',
    'A good pull request:\n- Adds tests',
    'Reviewers, look for:\n- Added tests',
  ])('%j claims nothing', (body) => {
    expect(judge({ body }).claims).toEqual([]);
  });

  it.each([
    '[x] Added tests',
    '-[X] Added tests',
    'Before you submit, make sure that you have:\n- [x] Added tests',
    'Before submitting I did this:\n- Added tests',
    'Have you:\n- Read the guide\n## Changes\n- Added tests',
  ])('%j claims tests', (body) => {
    expect(kinds(judge({ body }))).toEqual(['tests-added']);
  });
});
