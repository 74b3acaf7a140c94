import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { renderDashboard } from '../../src/audit/dashboard/page.js';
import { startApp } from '../support/app.js';
import { launchBrowser } from '../support/browser.js';
import { GitHub } from '../support/github/server.js';
import { runCli, tempFolder } from '../support/processes.js';
import { sampleTrends, trendIssue } from '../support/sample-trends.js';

const MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script> **broken**';
const DESKTOP = { width: 1120, height: 1120 };

const browser = await launchBrowser();
afterAll(() => browser.close());

/** `problems` gathers console errors, and any request but the page's own. */
async function visit(url, options = {}) {
  const page = await browser.newPage({ viewport: DESKTOP, ...options });
  onTestFinished(() => page.close());
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url() !== url && problems.push(request.url()));
  const response = await page.goto(url);
  return { page, problems, status: response.status() };
}

function show(trends, options) {
  const folder = tempFolder({ 'page.html': renderDashboard(trends) });
  return visit(pathToFileURL(join(folder, 'page.html')).href, options);
}

/** WCAG's relative luminance, of `rgb(…)`. */
function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test('it draws every part, with no script and no request', async () => {
  const { page, problems } = await show(sampleTrends(), { javaScriptEnabled: false });
  expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
    'Spread of scores',
    'Trend by week',
    'Criteria most often missed',
    'Archetypes',
    'Issues that most need work',
    'Recurring failures',
  ]);
  expect(await page.getByRole('img', { name: /by score|by week/ }).count()).toBe(2);
  expect(await page.locator('#weeks circle.now').count()).toBe(26);
  expect(await page.locator('#needs-work a[href^="https://github.example/acme/app/issues/"]').count()).toBe(10);
  expect(problems).toEqual([]);
  if (process.env.PROOFGATE_SCREENSHOT) await page.screenshot({ path: process.env.PROOFGATE_SCREENSHOT });
});

test('columns are in proportion, and the keyboard opens their table', async () => {
  const issues = [3, 3, 3, 5].map((score) => trendIssue({ score }));
  const { page } = await show({ subject: 'acme/app', issues, failures: [] });
  const [three, five] = await Promise.all((await page.locator('#spread rect').all()).map((bar) => bar.boundingBox()));
  expect(three.height / five.height).toBeCloseTo(3, 1);
  expect(three.x + three.width).toBeLessThan(five.x);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('row', { name: '3 0 3 0' }).isVisible()).toBe(true);
});

test.each(['light', 'dark'])(
  'it follows the %s scheme, with text at a contrast of 4.5 or more',
  async (colorScheme) => {
    const { page } = await show(sampleTrends(), { colorScheme });
    const styleOf = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element)[name], property);
    const card = luminance(await styleOf('.card', 'backgroundColor'));
    expect(card > 0.5 ? 'light' : 'dark').toBe(colorScheme);
    for (const [selector, property] of Object.entries({
      h2: 'color',
      small: 'color',
      '.rows a': 'color',
      text: 'fill',
    })) {
      const text = luminance(await styleOf(selector, property));
      expect((Math.max(card, text) + 0.05) / (Math.min(card, text) + 0.05), selector).toBeGreaterThanOrEqual(4.5);
    }
  },
);

test('on a small phone nothing overflows, and chart labels keep their size', async () => {
  const trends = { ...sampleTrends(), subject: `acme/${'long'.repeat(25)}` };
  trends.issues.push(trendIssue({ title: 'W'.repeat(256), score: 1, state: 'needs-info' }));
  const { page } = await show(trends, { viewport: { width: 320, height: 640 }, isMobile: true });
  for (const summary of await page.locator('summary').all()) await summary.click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  for (const label of await page.locator('svg text').all()) {
    const { x, width, height } = await label.boundingBox();
    expect([x >= 0, x + width <= 320, height >= 12]).toEqual([true, true, true]);
  }
});

async function expectMarkupAsText({ page, problems }, url) {
  expect(await page.getByRole('link', { name: MARKUP, exact: true }).getAttribute('href')).toBe(url);
  expect(await page.locator('img, script').count()).toBe(0);
  expect(
    await page
      .locator('.card')
      .first()
      .evaluate((card) => getComputedStyle(card).borderTopStyle),
  ).toBe('solid');
  expect(problems).toEqual([]);
}

describe('a title with markup stays text', () => {
  test('in the page that audit writes', async () => {
    const url = 'https://github.example/acme/app/issues/1';
    const cwd = tempFolder({ 'backlog.jsonl': JSON.stringify({ number: 1, title: MARKUP, html_url: url }) });
    await runCli(['audit', 'backlog.jsonl', '--html', 'page.html'], { cwd });
    await expectMarkupAsText(await visit(pathToFileURL(join(cwd, 'page.html')).href), url);
  });

  test("in the App's dashboard, which shows nothing without the read key", async () => {
    const github = await GitHub.start();
    onTestFinished(() => github.stop());
    const app = await startApp(github);
    onTestFinished(() => app.stop());
    const issue = github.repo().addIssue({ title: MARKUP });
    await app.send('issues', github.repo().issueEvent('opened', issue.number));
    await app.idle();
    const signedIn = (password) => ({ httpCredentials: { username: 'maintainer', password } });
    const url = `${app.url}/dashboard/acme/app`;

    await expectMarkupAsText(await visit(url, signedIn(await app.key('acme/app', 'read'))), issue.html_url);
    const refused = await visit(url, signedIn(await app.key('acme/app', 'report')));
    expect([401, 403]).toContain(refused.status);
    expect(await refused.page.content()).not.toContain('broken');
  });
});
