import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeBacklog, loadBacklog } from '../../src/audit/audit.js';
import { DEFAULTS } from '../../src/config/schema.js';
import { templatesInFolder } from '../../src/issues/templates/from-folder.js';
import { readTemplates } from '../../src/issues/templates/parse.js';
import { RecurringLines } from '../../src/research/index.js';
import { BUG_FORM, filledForm, PROMPT, score } from '../support/issues.js';

async function parsed(files) {
  const warnings = [];
  const list = Object.entries(files).map(([path, text]) => ({ path, read: async () => text }));
  return { templates: await readTemplates(list, (text) => warnings.push(text)), warnings };
}

const { templates } = await parsed({ 'bug.yml': BUG_FORM });
const judged = (answers, more) =>
  score({ title: 'Totals are off', body: filledForm(answers), options: { templates }, ...more });
const WELL = {
  what: 'The total of an invoice with a discount is one cent too high. It should be 9.99.',
  link: 'https://example.org/ann/invoice-demo',
  version: '2.4.1',
};

describe('a form', () => {
  it('filled in well is ready, and declares its kind', () => {
    expect(judged(WELL)).toMatchObject({
      state: 'ready',
      wouldComment: false,
      archetype: { declared: true },
      kind: 'bug',
    });
  });

  it('left as it was earns nothing for its own text, and has its required fields named', () => {
    const { asks, points, earned } = judged({});
    expect(asks.join().match(/(?<=“)[^”]+/g)).toEqual(['Reproduction', 'What happened?', 'Acme version']);
    expect(points - earned.labels).toBeLessThanOrEqual(1);
  });

  it.each([
    [{ version: 'latest' }, 'Acme version'],
    [{ version: 'n/a' }, 'Acme version'],
    [{ link: "It's a private repository, sorry" }, 'Reproduction'],
    [{ link: '-' }, 'Reproduction'],
  ])('with %j is asked for that alone', (dodge, field) => {
    expect(judged({ ...WELL, ...dodge }).asks).toEqual([expect.stringContaining(`“${field}”`)]);
  });

  it('is not asked for what stands elsewhere, in the title or a reply', () => {
    expect(judged({ ...WELL, version: 'latest' }, { title: 'Totals are off in 2.4.1' }).asks).toEqual([]);
    expect(judged({ ...WELL, version: 'latest' }, { replies: ['2.4.1'] }).asks).toEqual([]);
  });

  it('takes "No" and "master" for answers', () => {
    const closed = '### Have you reproduced it on nightly?\n\nNo\n\n### Custom code\n\nNo';
    const { asks } = score({ title: 'Broken', labels: ['bug'], body: `${closed}\n\n### Version\n\nmaster` });
    expect(asks.join()).toMatch(/^What did you do[^“]*$/);
    expect(asks.join()).not.toMatch(/version/);
  });

  it('yields to the kind that a maintainer has given the issue', () => {
    expect(judged(WELL, { labels: ['enhancement'] }).kind).toBe('work');
  });

  it('is read the same with CRLF', async () => {
    const { templates: saved } = await parsed({ 'bug.yml': BUG_FORM.replaceAll('\n', '\r\n') });
    expect(judged({}, { options: { templates: saved } })).toEqual(judged({}));
  });
});

describe('a template file', () => {
  it.each([
    ['a.yml', 'name: [Bug', /a\.yml is broken YAML/],
    ['b.yaml', 'name: Bug', /b\.yaml is no issue form/],
    ['c.md', '---\nname: [Bug\n---\n', /front matter of c\.md/],
  ])('%s that is broken is named and skipped', async (path, text, warning) => {
    const { templates: left, warnings } = await parsed({ [path]: text, 'bug.yml': BUG_FORM });
    expect(left).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  it('that is damaged anywhere is read or skipped', async () => {
    const cut = fc.nat(BUG_FORM.length);
    await fc.assert(
      fc.asyncProperty(cut, cut, fc.string(), fc.constantFrom('a.yml', 'a.md'), async (from, to, junk, path) => {
        const { templates: read, warnings } = await parsed({
          [path]: BUG_FORM.slice(0, from) + junk + BUG_FORM.slice(to),
        });
        expect(read.length + warnings.length).toBe(1);
        expect(judged({}, { options: { templates: read } }).score).toBeGreaterThan(0);
      }),
      { seed: 14, numRuns: 60 },
    );
  });
});

describe('the templates that `init` writes', async () => {
  const own = await templatesInFolder('templates/ISSUE_TEMPLATE', () => {});
  const fill = (name, answers) =>
    readFileSync(`templates/ISSUE_TEMPLATE/${name}.md`, 'utf8')
      .replace(/^---[\s\S]*?---/, '')
      .replace(/^## .*/gm, (heading) => `${heading}\n\n${answers.shift() ?? ''}`);

  it.each([
    [
      'bug',
      [
        'The export loses a row.',
        '1. Create a sheet with three rows\n2. Export it',
        'Three rows.',
        'Two rows.',
        '2.4.0, Linux',
      ],
    ],
    [
      'feature',
      [
        'Accountants cannot export the invoices of one month. They export everything and delete rows by hand.',
        'Accountants lose an hour at every month end.',
        'Add a month picker to the export dialog, and pass the range to the CSV writer.',
        '- [ ] Must: export only the invoices of the chosen month\n- [ ] Should: show a message when the month is empty',
        'Custom date ranges and PDF output can wait.',
        'Time zones could move an invoice into the wrong month. It needs no new library.',
      ],
    ],
  ])('%s is ready when filled in well, and needs info when not at all', (name, answers) => {
    const stateOf = (body) => score({ title: 'Invoice export', body, options: { templates: own } }).state;
    expect(stateOf(fill(name, answers))).toBe('ready');
    expect(stateOf(fill(name, []))).toBe('needs-info');
  });
});

describe('what recurs in a backlog', () => {
  const parts = ['export', 'import', 'search', 'login', 'billing'];
  const issues = parts.map((part) => ({
    title: 'Trouble',
    body: `The ${part} is bad.\n\n${PROMPT}\n\nApp version: 2.4.1`,
    labels: ['bug'],
  }));

  async function audited(rows) {
    const backlog = await loadBacklog(
      rows.map((issue) => ({ issue })),
      { duplicates: false, onRow() {} },
    );
    const results = [];
    for await (const { result } of judgeBacklog(backlog, DEFAULTS)) results.push(result);
    return results;
  }

  it('is dropped in an audit, from the first issue on, while a shared version still counts', async () => {
    expect(score(issues[0]).state).not.toBe('needs-info');
    for (const { state, asks } of await audited(issues)) {
      expect(state).toBe('needs-info');
      expect(asks.join()).not.toMatch(/version/);
    }
  });

  it('is not one text that is filed or edited again and again', () => {
    const lines = new RecurringLines();
    for (const [at, issue] of issues.entries()) {
      lines.add({ ...issue, number: 1 });
      lines.add({ ...issues[0], number: at + 2 });
    }
    expect(lines.recurs(PROMPT)).toBe(false);
  });
});
