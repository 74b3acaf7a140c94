import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { toJson } from '../../src/cli/output.js';
import { toAnnotations } from '../../src/github/annotations.js';
import { renderPullRequestReport } from '../../src/pull-requests/render/summary.js';
import { renderPullRequestText } from '../../src/pull-requests/render/text.js';
import { codeBlock, markdownText } from '../../src/text/escape.js';
import { hasMarker } from '../../src/text/marker.js';
import { palette } from '../../src/text/terminal.js';
import { judge } from '../support/judge.js';

const markdown = new MarkdownIt({ html: true });
const piece = fc.constantFrom(
  '|',
  '\\',
  '`',
  '```',
  '\n',
  '\r',
  '@owner',
  '&#64;owner',
  '::error::',
  ':',
  '##[',
  '#',
  '\u001b[2J',
  '\u009b',
  '<script>',
  '</details>',
  '<!-- proofgate:issue e30= -->',
  '![x](y)',
  ' ',
  '漢',
  '\u2028',
);
const hostile = fc
  .array(fc.oneof(piece, fc.string({ maxLength: 3 })), { maxLength: 12 })
  .map((parts) => parts.join(''));

function judgeWith(text) {
  const failures = [{ name: text, message: text, places: [{ path: `a${text}`, line: 1 }] }];
  return judge({
    body: `Added a regression test for ${text}`,
    facts: {
      reports: [{ kind: 'tests', file: text, format: 'junit', tests: 1, failed: 1, skipped: 0, failures }],
      findings: [
        { rule: text, location: text, severity: 'WARNING', category: text, description: text, fix: text, source: 'x' },
      ],
    },
  });
}

it('keeps any text inside its cell, without markup, mentions or markers', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const result = judgeWith(text);
      const report = renderPullRequestReport(result, 65_535);
      const html = markdown.render(report);
      const [table] = html.split('</table>');
      expect(table.split('<tr>').length - 2).toBe(result.findings.length);
      for (const row of report.split('\n\n')[1].split('\n')) expect(row.split(/(?<!\\)\|/)).toHaveLength(7);
      expect(html).not.toMatch(/<script|<img|<a |<!--|@owner/);
      expect(html.split('<details>').length).toBe(html.split('</details>').length);
    }),
  );
});

it('lets no text run a log command or move the cursor', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const result = judgeWith(text);
      const logged = [
        renderPullRequestText(result, palette(false), 100),
        toJson(result, 2),
        ...toAnnotations(result.findings).map(({ message }) => message),
      ].join('\n');
      expect(logged).not.toMatch(/^[ \t]*::|##\[/m);
      for (const control of ['\u001b', '\u009b', '\r']) expect(logged).not.toContain(control);
    }),
  );
});

it('lets no text close its code block or forge a marker', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(markdown.parse(codeBlock(text), {})).toHaveLength(1);
      expect(hasMarker(codeBlock(text), 'issue')).toBe(false);
    }),
  );
});

it('leaves ordinary text readable', () => {
  expect(markdownText('Fix `a_b` in snake_case & #12')).toBe('Fix `a_b` in snake_case & #12');
});

it('cuts whole rows to fit, keeps the worst and counts the rest', () => {
  const findings = ['INFO', 'CRITICAL'].flatMap((severity) =>
    Array.from({ length: 500 }, (_, at) => ({
      rule: 'x',
      location: `a.ts:${at}`,
      severity,
      category: 'quality',
      description: '失敗'.repeat(50),
      fix: 'f',
      source: 'x',
    })),
  );
  const report = renderPullRequestReport(judge({ facts: { findings } }), 65_535);
  expect(Buffer.byteLength(report)).toBeLessThanOrEqual(65_535);
  const shown = report.match(/\| CRITICAL \|/g).length;
  expect(report).toContain(`${1001 - shown} more findings did not fit: ${501 - shown} critical, 500 info.`);
  expect(report).toContain('### Requirements');
});
