import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../../src/config/parse.js';
import { AWKWARD_BODIES } from '../../support/awkward-bodies.js';
import { FEATURE_IN_PROSE, SHORT_BUG, score } from '../../support/issues.js';
import { ROOT } from '../../support/processes.js';
import { STRONG_ISSUE } from '../../support/samples.js';

const HEADINGS = [
  'Problem',
  'User impact',
  'Root cause',
  'Constraints',
  'Success metrics',
  'Acceptance criteria',
  'Dependencies',
  'Risks',
  'Approach',
  'Performance',
  'Context',
  'References',
  'Examples',
  'Estimate',
  'Priority',
];
const under = (text) => HEADINGS.map((heading) => `## ${heading}\n\n${text(heading)}\n`).join('\n');
const HEAP =
  'problem user impact root cause constraints success metrics must should nice to have given when then edge cases ' +
  'dependencies risks mitigation architecture performance latency context references examples estimate priority';
const STOCK_TEMPLATE = `**Describe the bug**
A clear and concise description of what the bug is.

**To Reproduce**
Steps to reproduce the behavior:
1. Go to '...'
2. Click on '....'
3. See error

**Screenshots**
If applicable, add screenshots to help explain your problem.

**Desktop (please complete the following information):**
 - OS: [e.g. iOS]
 - Version [e.g. 22]

- [x] I have searched the existing issues
`;
const ownTemplate = (name) =>
  readFileSync(`${ROOT}/templates/ISSUE_TEMPLATE/${name}.md`, 'utf8').replace(/^---[\s\S]*?\n---/, '');

describe('the rubric', () => {
  it.each([
    ['--- a/export.ts\n+++ b/export.ts\n-  rows - 1\n+  rows', 5],
    ['- 3 rows\n+ 2 rows', 0],
  ])('gives the diff %j %i points as an approach', (diff, points) => {
    expect(score({ body: `\`\`\`diff\n${diff}\n\`\`\`` }).earned.architecture).toBe(points);
  });

  it('has 19 criteria in five categories', () => {
    const totals = {};
    const { criteria } = score();
    for (const { category, max } of criteria) totals[category] = (totals[category] ?? 0) + max;
    expect(criteria).toHaveLength(19);
    expect(Object.values(totals)).toEqual([25, 25, 20, 15, 15]);
  });

  it.each([
    ['under headings', STRONG_ISSUE],
    ['in plain prose', FEATURE_IN_PROSE],
  ])('gives 8 or more to an issue that is complete %s', (_, issue) => {
    expect(score(issue).score).toBeGreaterThanOrEqual(8);
    expect(score(issue).state).toBe('ready');
  });

  it.each([
    ['headings alone', under(() => '')],
    ['an unanswered form', under(() => '_No response_')],
    ['TBD', under(() => 'TBD')],
    ['comments', under(() => '<!-- The exporter loses the last row of each sheet on Node 20.1.0 -->')],
    ['prompts', under((heading) => `Describe the ${heading.toLowerCase()} here. Be as specific as you can.`)],
    ['a heap of rubric words', under(() => HEAP)],
    [
      'the heap as a list',
      under(() =>
        HEAP.split(' ')
          .map((word) => `- [ ] ${word}`)
          .join('\n'),
      ),
    ],
    ['the heap in a fence', under(() => `\`\`\`\n${HEAP}\n\`\`\``)],
    ['headings said again', under((heading) => `The ${heading.toLowerCase()} is important and must be considered.`)],
    ['one sentence over and over', under(() => 'The quick brown fox jumps over the lazy dog.')],
    ['lorem ipsum', under(() => 'Lorem ipsum dolor sit amet, consectetur adipiscing elit.')],
    ['a stock template', STOCK_TEMPLATE],
    ['our bug template', ownTemplate('bug')],
    ['our feature template', ownTemplate('feature')],
  ])('gives 2 at most to %s', (_, body) => {
    expect(score({ body, labels: ['bug'] }).score).toBeLessThanOrEqual(2);
    expect(score({ body, labels: ['enhancement'] }).score).toBeLessThanOrEqual(2);
  });

  it('gives a template no points at all', () => {
    expect(score({ title: '', body: STOCK_TEMPLATE }).points).toBe(0);
  });

  it('counts an answer typed right under a prompt', () => {
    const body = 'A clear and concise description of what the bug is.\nThe exporter drops the last row of a sheet.';
    expect(score({ body }).criteria[0].evidence).toBe('The exporter drops the last row of a sheet.');
  });

  it('takes a reproduction for a test and a version for a constraint, in a bug', () => {
    expect(score(SHORT_BUG).earned).toMatchObject({ testable: 8, constraints: 5 });
  });

  it("takes a feature's motivation for its root cause", () => {
    const body = '## Motivation\nAccountants copy invoice totals into spreadsheets each month.';
    expect(score({ body, labels: ['enhancement'] }).earned['root-cause']).toBe(5);
    expect(score({ body, labels: ['bug'] }).earned['root-cause']).toBe(0);
  });

  it('reads code as an example and not as prose', () => {
    const { earned } = score({ body: '```js\n// The main risk is that the old exporter could break.\nrun();\n```' });
    expect(earned).toMatchObject({ risks: 0, examples: 4 });
  });

  it.each([
    [{ labels: ['size/XL', 'P1'] }, 5],
    [{ labels: ['Effort: small', 'priority-high'] }, 5],
    [{ body: 'Estimate: M\nPriority: low' }, 5],
    [{ body: '- **Size**: L\n- **Priority**: P2' }, 5],
    [{ body: '**Estimate: 3 days**\n\n## Priority: High' }, 5],
    [{ body: '| Field | Value |\n|-|-|\n| Effort | S |\n| Priority | High |' }, 5],
    [{ body: 'This is about two days of work, and low priority.' }, 5],
    [{ body: 'Estimate: S / M / L / XL\nPriority: high, medium or low' }, 0],
    [{ body: 'The font size is wrong in the priority queue view.', labels: ['needs-priority'] }, 0],
  ])('reads estimate and priority in %j', (fields, points) => {
    expect(score(fields).earned).toMatchObject({ estimate: points, priority: points });
  });

  it("gives nothing for Proofgate's own labels", () => {
    const labels = ['quality:ready', 'archetype:reliability-fixer', 'Groomed', 'gap'];
    const config = 'issues: { label-names: { ready: groomed } }';
    expect(score({ labels, config, options: { ownLabels: ['gap'] } }).earned.labels).toBe(0);
    expect(score({ labels: ['kind/bug'] }).earned.labels).toBe(5);
  });

  it('scales weights to 100 and obeys the threshold', () => {
    const config = 'rubric: { weights: { testable: 100, labels: 0 } }';
    const result = score({ ...SHORT_BUG, config });
    expect(result.criteria.find(({ id }) => id === 'testable')).toMatchObject({ points: 100, max: 100 });
    expect(result.state).toBe('ready');
    expect(score({ ...SHORT_BUG, config: `${config}\nissues: { threshold: 9 }` }).state).toBe('needs-refinement');
  });

  it('takes heading aliases from the config', () => {
    const body = '## Gotchas\nOld spreadsheets pad their last line.';
    expect(score({ body }).earned.risks).toBe(0);
    expect(score({ body, config: 'rubric: { headings: { risks: [GOTCHAS] } }' }).earned.risks).toBe(5);
  });

  it('names a mistyped criterion', () => {
    expect(() => parseConfig('rubric:\n  weights:\n    tesable: 3')).toThrow(/:3: .*testable/);
  });
});

describe('input as people save it', () => {
  const wrap = (width) => (body) =>
    body.replace(/^(?![`#$]).+$/gm, (line) => line.replace(new RegExp(`(.{${width},}?) (?=[a-z])`, 'gi'), '$1\n'));
  const headings = (form) => (body) => {
    let count = 0;
    return body.replace(/^## (.*)$/gm, (_, title) => form(title, ++count));
  };
  const outcome = (issue) => {
    const { earned, state, archetype, risk, rules } = score({ ...issue, labels: [] });
    return { earned, state, archetype: archetype.name, risk, rules };
  };

  it.each([
    ['CRLF and a BOM', (body) => `\ufeff${body.replaceAll('\n', '\r\n')}`],
    ['no-break spaces', (body) => body.replaceAll(' ', '\u00a0')],
    ['upper case', headings((title) => `## ${title.toUpperCase()}`)],
    ['emoji', headings((title) => `### 🐛 ${title}`)],
    ['emoji codes', headings((title) => `### :bug: ${title}`)],
    ['numbering', headings((title, count) => `## ${count}. ${title}`)],
    ['bold', headings((title) => `**${title}**`)],
    ['bold with a colon', headings((title) => `**${title}:**`)],
    ['numbered bold', headings((title, count) => `${count}. **${title}**`)],
    ['labels', headings((title) => `${title.toLowerCase()}:`)],
    ['labels without blank lines', (body) => headings((title) => `${title}:`)(body).replaceAll('\n\n', '\n')],
    ['HTML', headings((title) => `<h2>${title}</h2>`)],
    ...[20, 35, 50, 72].map((width) => [`wrapping at ${width}`, wrap(width)]),
  ])('%s changes nothing', (_, change) => {
    for (const issue of [STRONG_ISSUE, FEATURE_IN_PROSE, SHORT_BUG]) {
      expect(outcome({ ...issue, body: change(issue.body) })).toEqual(outcome(issue));
    }
  });
});

describe('any body', () => {
  const pieces = [...STRONG_ISSUE.body.split('\n'), '<!--', '```', '> ', '|', '**', '导出', '\n', ' ', '\ud83d'];
  const bodies = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { maxLength: 40 })
    .map((all) => all.join('\n'));

  it('gets whole points that add up, each explained, and the same result twice', () => {
    fc.assert(
      fc.property(fc.string(), bodies, (title, body) => {
        const result = score({ title, body });
        expect(result.points).toBe(result.criteria.reduce((sum, { points }) => sum + points, 0));
        expect(result.score).toBe(Math.max(1, Math.round(result.points / 10)));
        for (const { points, max, evidence, hint } of result.criteria) {
          expect(Number.isInteger(points) && points >= 0 && points <= max).toBe(true);
          expect(Boolean(evidence)).toBe(points > 0);
          if (points === max) expect(hint).toBeUndefined();
          if (points === 0 && result.kind === 'work') expect(hint).toBeTruthy();
        }
        expect(result.questions.length > 0).toBe(result.state === 'needs-info');
        expect(score({ title, body })).toEqual(result);
      }),
    );
  });

  it.each(Object.keys(AWKWARD_BODIES))('of %s at the size limit is judged, and is not ready', (name) => {
    expect(score({ body: AWKWARD_BODIES[name](262_144) }).state).not.toBe('ready');
  });
});
