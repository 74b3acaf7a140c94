import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { renderIssueComment } from '../../src/issues/render/comment.js';
import { renderIssueText } from '../../src/issues/render/text.js';
import { palette } from '../../src/text/terminal.js';
import { SHORT_BUG, score } from '../support/issues.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';

const comment = (issue, more = {}) =>
  renderIssueComment({
    result: score(issue),
    settings: DEFAULTS,
    earlierScores: [],
    evidenceNeeded: ['regression test'],
    notes: [],
    ...more,
  });
const openLines = (text) => text.split('<details>')[0].split('\n').filter(Boolean);

describe('the issue comment', () => {
  it('leads with the score and the evidence when ready', () => {
    expect(openLines(comment(STRONG_ISSUE)).join('\n')).toMatch(/^\*\*Ready.*\/10.*\n.*regression test/);
  });

  it('leads with questions, and shows no score, when information is missing', () => {
    const open = openLines(comment(WEAK_ISSUE));
    expect(open.filter((line) => line.startsWith('- ') && line.includes('?'))).toHaveLength(3);
    expect(open.join()).not.toMatch(/\/10|poor/);
  });

  it('tells the author of a sound bug that it can be tried, and gives it no mark to reach', () => {
    const text = comment(SHORT_BUG);
    expect(openLines(text)).toEqual(['**Thanks, someone can try this.**']);
    expect(text).not.toMatch(/ready at|Given \/ When|Add a size|acceptance criteria yet/);
  });

  it('leads with three steps for a work item that is not ready, and promises nothing', () => {
    const body = '## Acceptance criteria\n- Export the `total` column\n- Reject an empty sheet with exit code 2';
    const open = openLines(comment({ title: 'Add a totals column', body }));
    expect(open[0]).toContain('not ready to work on yet');
    expect(open.filter((line) => line.startsWith('- '))).toHaveLength(3);
    expect(open.join()).not.toMatch(/Nothing more|poor/);
  });

  it('has a breakdown that agrees with itself', () => {
    const body = 'With 2.4.0 the search should list `README.md` first. See https://example.org/a and #12.';
    const text = comment({ title: 'Add ranking to the search in v2.4.0', body });
    expect(text).toMatch(/\| testable \| [1-8]/);
    expect(text).not.toMatch(/no acceptance criteria|&lt;(?:version|link|code|issue)&gt;| \+\d\.\d|`<br>/);
  });

  it('names the config, its mistake and the earlier scores', () => {
    const text = comment(SHORT_BUG, {
      settings: { ...DEFAULTS, problem: 'proofgate.yml:2: broken YAML' },
      earlierScores: [1, 3],
    });
    expect(openLines(text).at(-1)).toMatch(/defaults were used.*proofgate.yml:2/);
    expect(text).toContain('Config: `defaults`');
    expect(text).toContain('1 → 3');
  });

  it('stays short and inside the size limit at its fullest', () => {
    const long = '<|>'.repeat(2000);
    const body = `## Acceptance criteria\n${Array.from({ length: 99 }, (_, at) => `- better a${'b'.repeat(at)} ${long}`).join('\n')}`;
    const similar = ['open', 'closed'].map((state, at) => ({
      number: at + 1,
      score: 1,
      likely: true,
      title: long,
      state,
    }));
    const text = comment(
      { body },
      {
        notes: Array(50).fill(long),
        research: { similar, relatedCode: ['a.ts'] },
        settings: { ...DEFAULTS, problem: long },
        earlierScores: Array(999).fill(1),
      },
    );
    expect(openLines(text).length).toBeLessThan(12);
    expect(text.length).toBeLessThan(65_536);
  });

  it("keeps users' text as text", () => {
    const hostile = fc.array(
      fc.constantFrom(
        '@maintainer',
        '<!--',
        '|',
        '`',
        '\\',
        '&lt;/details&gt;',
        '\u001b[2J',
        '##[error]',
        ' rows ',
        ' sheet ',
      ),
    );
    fc.assert(
      fc.property(hostile, (pieces) => {
        const issue = { title: `Export ${pieces.join('')}`, body: `## Risks\nOld padded files ${pieces.join('')}` };
        const text = comment(issue);
        expect(text).not.toMatch(/@maintainer|<!--/);
        for (const row of text.split('\n').filter((line) => line.startsWith('|'))) {
          expect(row.replaceAll('\\|', '').split('|')).toHaveLength(5);
        }
        const printed = renderIssueText(score(issue), palette(false));
        expect(['\u001b', '##['].filter((sequence) => printed.includes(sequence))).toEqual([]);
      }),
    );
  });
});
