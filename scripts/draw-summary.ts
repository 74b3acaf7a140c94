import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../test/support/browser.js';
import { checkout } from '../test/support/checkout.js';
import { ROOT, runCli } from '../test/support/processes.js';

// Draws a check summary as GitHub would. It needs cmark-gfm and Chromium on the PATH.
//
//   npx tsx scripts/draw-summary.ts                     the README's picture, from the built CLI
//   npx tsx scripts/draw-summary.ts summary.md out.png  any output of `proofgate pr --markdown`

const WIDTH = 980;
const BEFORE = `export function toCsv(rows) {
  return rows.slice(0, rows.length - 1).join('\\n');
}
`;
const AFTER = `export function toCsv(rows) {
  if (!rows) return '';
  return rows.join('\\n');
}
`;
const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toCsv } from '../src/export.js';

test('keeps the last row', () => assert.equal(toCsv(['a', 'b']), 'a\\nb'));
`;
const DESCRIPTION = `The last row was lost because \`toCsv\` stopped at \`length - 1\`.

Added a regression test. Updated the README.
`;

/** A real fix with a real test and an untested branch, whose description claims one thing too many. */
async function exampleSummary(): Promise<string> {
  const { cwd, commit } = checkout({
    'package.json': JSON.stringify({ type: 'module', scripts: { test: 'node --test' } }),
    'README.md': '# Sheets\n',
    'src/export.js': BEFORE,
  });
  commit('fix: keep the last row in CSV exports', {
    'src/export.js': AFTER,
    'test/export.test.js': TEST,
  });
  const flags = ['--base', 'main', '--body', '-', '--prove', '--markdown'];
  const { stdout, stderr } = await runCli(['pr', ...flags], { cwd, input: DESCRIPTION });
  if (!stdout) throw new Error(`The CLI printed no summary: ${stderr}`);
  return stdout;
}

async function draw(markdown: string, path: string): Promise<void> {
  const extensions = ['table', 'strikethrough', 'autolink', 'tagfilter'].flatMap((name) => ['--extension', name]);
  const html = execFileSync('cmark-gfm', ['--unsafe', ...extensions], { input: markdown, encoding: 'utf8' });
  const css = readFileSync(join(ROOT, 'node_modules/github-markdown-css/github-markdown-light.css'), 'utf8');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 100 }, deviceScaleFactor: 1.5 });
    await page.setContent(`<style>${css}</style><body class="markdown-body" style="padding: 24px">${html}</body>`);
    await page.screenshot({ path, fullPage: true });
  } finally {
    await browser.close();
  }
}

const [input, output = join(ROOT, 'docs/check-summary.png')] = process.argv.slice(2);
await draw(input ? readFileSync(input, 'utf8') : await exampleSummary(), output);
console.log(`Drew ${output}`);
