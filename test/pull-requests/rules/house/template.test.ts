import { describe, expect, it } from 'vitest';
import { judge } from '../../../support/judge.js';

const TEMPLATE = `<!-- Thank you! -->
## What changes

Describe the change in your own words.

Closes #

## Breaking changes

<!-- Who is affected? -->

## Screenshots (optional)

## Upgrade notes

<!-- Delete this section if there are none. -->

## Checklist

- [ ] I have read the guide
- [ ] I ran the tests

**If you used a tool:**

## Licence

By opening this pull request you agree to the terms of the project's licence.
`;
const FILLED = TEMPLATE.replace('Closes #', 'The sum counted a refund twice.')
  .replace('<!-- Who is affected? -->', 'None')
  .replace('[ ] I ran', '[x] I ran');

function outcome(body, { entry = 'template', templates = [TEMPLATE], ...facts } = {}) {
  const result = judge({ config: `requirements: [${entry}]`, body, facts: { templates, ...facts } });
  return { ...result.requirements.find(({ id }) => id === 'template'), severity: result.severity.template };
}

it.each([
  ['as it is', FILLED],
  ['with CRLF and in capitals', FILLED.replaceAll('\n', '\r\n').toUpperCase()],
  ['with other levels of heading', FILLED.replaceAll('## ', '### ')],
  ['without the optional sections', FILLED.replace(/## Screenshots[\s\S]*(?=## Checklist)/, '')],
])('takes a filled template %s', (_, body) => expect(outcome(body).status).toBe('stated'));

it.each([
  [TEMPLATE, '"What changes" is not answered, "Breaking changes" is not answered, "Checklist" has no box ticked'],
  ['## Summary\nThe sum counted a refund twice.', '"What changes" is gone'],
  [FILLED.replace('None', 'TBD'), '"Breaking changes" is not answered'],
  [FILLED.replace('None', '-'), '"Breaking changes" is not answered'],
  [FILLED.replace('None', '<!-- None -->'), '"Breaking changes" is not answered'],
  [FILLED.replace(/## Licence[\s\S]*/, ''), '"Licence" is gone'],
  [`<!--\n${FILLED.replace(/<!--.*-->/g, '')}\n-->`, '"Checklist" is gone'],
])('names what is lacking, case %#', (body, lack) => {
  expect(outcome(body)).toMatchObject({ severity: 'CRITICAL', evidence: expect.stringContaining(lack) });
});

it('can excuse a section, and ask for every box of another', () => {
  const entry = '{ id: template, template: { optional: [breaking], all-ticked: [Checklist] } }';
  const body = FILLED.replace('None', '');
  expect(outcome(body, { entry }).evidence).toBe('Of the template\'s sections, "Checklist" lacks 1 tick.');
  expect(outcome(body.replace('[ ]', '[X]'), { entry }).status).toBe('stated');
});

it('holds a description to the template that it uses', () => {
  expect(outcome('## Version\n2.1.0 is ready.', { templates: [TEMPLATE, '## Version\n'] }).status).toBe('stated');
});

it('asks for words of its own where the template has no sections', () => {
  const templates = ['Thanks for contributing! Please remove these lines before you submit.'];
  expect(outcome(templates[0], { templates }).status).toBe('missing');
  expect(outcome(`fixes #000\n\n${templates[0]}`, { templates }).status).toBe('missing');
  expect(outcome('The sum counted a refund twice.', { templates }).status).toBe('stated');
});

it('is not needed without a template, and unchecked where that is not known', () => {
  expect(outcome('', { templates: [] }).status).toBe('not-applicable');
  const refused = judge({ config: 'requirements: [template]', facts: { fromGitHub: true } });
  expect(refused.findings.find(({ rule }) => rule === 'template')).toMatchObject({
    severity: 'CRITICAL',
    description: expect.stringContaining('Unchecked'),
  });
});

it("leaves an older config's own `template` and `templates` as they were", () => {
  const result = judge({
    config: 'requirements: [templates, { id: template, files: [tpl/] }]',
    facts: { templates: [] },
  });
  expect([result.status.template, result.status.templates]).toEqual(['missing', 'missing']);
});

it.each([
  ['**None**', 'stated'],
  ['无', 'stated'],
  ['👍', 'stated'],
  ['**TBD**', 'missing'],
  ['### Details', 'missing'],
  ['…', 'missing'],
  ['\u200b', 'missing'],
])('the answer %j is %s', (answer, status) => expect(outcome(FILLED.replace('None', answer)).status).toBe(status));

describe('a checklist', () => {
  const BOXES = '- [ ] I have read the guide\n- [ ] It closes issue NUMBER\n';
  const TICKED = BOXES.replaceAll('[ ]', '[x]');
  const WHY = 'The sum counted a refund twice.';
  const STRICT = '{ id: template, template: { all-ticked: [Checklist] } }';
  const under = (boxes, { asked = BOXES, heading = '## Checklist', entry = STRICT } = {}) =>
    outcome(`## Why\n\n${WHY}\n\n${heading}\n\n${boxes}`, { entry, templates: [`## Why\n\n${heading}\n\n${asked}`] });

  it.each([
    ['with a blank filled in', TICKED.replace('NUMBER', '12'), 'stated'],
    ['with a box struck out', TICKED.replace('It closes issue NUMBER', '~~It closes issue NUMBER~~ n/a'), 'stated'],
    ['with a box added for one left empty', `${BOXES.replace('[ ]', '[x]')}- [x] It closes no issue`, 'missing'],
    ['with other boxes', '- [x] Tests pass\n- [x] Docs updated', 'missing'],
  ])('that must be all ticked, %s', (_, boxes, status) => expect(under(boxes).status).toBe(status));

  it('asks no tick for a box that the template ticks', () => {
    expect(under(TICKED, { asked: BOXES.replace('[ ]', '[x]') }).status).toBe('stated');
  });

  it('may be under a bold line', () => {
    expect(under(BOXES.replace('[ ]', '[x]'), { heading: '**Checklist**' }).evidence).toContain('lacks 1 tick');
  });

  it('is unchecked where the config names a heading that the template lacks', () => {
    const entry = STRICT.replace('Checklist', 'Checklst');
    expect(under(TICKED, { entry }).evidence).toMatch(/^Unchecked: .*"Checklst"/);
  });

  it('is not answered by a footer, but may give way to a reason', () => {
    const entry = 'template';
    expect(under(`${BOXES}\nGenerated with a tool`, { entry }).evidence).toContain('has no box ticked');
    expect(under('None of these applies.', { entry }).status).toBe('stated');
  });

  it('needs a tick where it is the whole template', () => {
    expect(outcome(WHY, { templates: [BOXES] }).status).toBe('missing');
    expect(outcome(`${WHY}\n\n${TICKED}`, { templates: [BOXES] }).status).toBe('stated');
    expect(outcome(WHY, { templates: [`Delete this list before you submit.\n\n${BOXES}`] }).status).toBe('stated');
  });
});

describe('a last section', () => {
  const WHY = '## Why\n\nThe sum counted a refund twice.\n\n';
  const statusOf = (asked, answer) => outcome(WHY + answer, { templates: [`## Why\n\n${asked}`] }).status;

  it.each([
    ['Signed-off-by: A Contributor <a@example.com>', 'missing'],
    ['Co-authored-by: Another <b@example.com>', 'missing'],
    ['🤖 Generated with [A Tool](https://example.com)', 'missing'],
    ['<!-- BOT_SUMMARY -->\r\nIt leaves refunds out.\r\n<!-- /BOT_SUMMARY -->', 'missing'],
    ['I ran it.\n\nSigned-off-by: A Contributor <a@example.com>', 'stated'],
    ['- [ ] Run the export on staging', 'stated'],
    ['- [ ]', 'missing'],
  ])('with %j is %s', (answer, status) => expect(statusOf('## Test plan', `## Test plan\n\n${answer}`)).toBe(status));

  it('may ask for a signature', () => {
    expect(statusOf('## AI use', '## AI use\n\nGenerated with [A Tool](https://example.com)')).toBe('stated');
  });

  it.each([
    ['## A picture (not mandatory)', 'stated'],
    ['## Screenshots (if the page changed)', 'stated'],
    ['## Maintainer checklist\n\n- [ ] Label it', 'stated'],
    ['## Timings\n\n<!-- Delete section if\r\nnot applicable. -->', 'stated'],
    ['## Timings\n\n<!-- Fill this section if it is faster. -->', 'stated'],
    ['## Reminders\n\n- Please add tests, and link an issue.', 'stated'],
    ['## Notes for the reviewer', 'missing'],
    ['## Test instructions', 'missing'],
  ])('%j, left as it is, is %s', (asked, status) => expect(statusOf(asked, asked)).toBe(status));

  it('may be answered by deleting choices, where it says so', () => {
    const kinds = (prompt, ...lines) => ['## Kind', prompt, ...lines].join('\n');
    const [PRUNE, FIX, FEATURE] = ['Delete the options that do not apply.', '- [ ] A fix', '- [ ] A feature'];
    const asked = kinds(PRUNE, FIX, FEATURE);
    expect([asked, kinds(PRUNE, FIX), kinds(PRUNE)].map((answer) => statusOf(asked, answer))).toEqual([
      'missing',
      'stated',
      'missing',
    ]);
    expect(statusOf(kinds('', FIX, FEATURE), kinds('', FIX))).toBe('missing');
  });
});

it.each([
  ['# Description\n\n<!-- What and why -->', '', 'Of the template\'s sections, "Description" is not answered.'],
  ['# Description\n\n<!-- What and why -->', 'It drops refunds.', 'The template is filled in.'],
  ['# Description', '', 'The template is filled in.'],
  ['# Pull request\n\n<!-- Fill in all below -->', '', 'The template is filled in.'],
])('a tick in a subsection of %j, after %j', (top, answer, evidence) => {
  const templates = [`${top}\n\n## Kind\n\n- [ ] A fix`];
  expect(outcome(`${top}\n\n${answer}\n\n## Kind\n\n- [x] A fix`, { templates }).evidence).toBe(evidence);
});
