import { statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseConventionalTitle } from '../../src/classify/title.js';
import { score } from '../support/issues.js';
import { judge } from '../support/judge.js';
import { ROOT } from '../support/processes.js';
import { changed } from '../support/samples.js';

describe('a conventional title', () => {
  it.each([
    ['feat(api)!: drop v1', { type: 'feat', scope: 'api', breaking: true, subject: 'drop v1' }],
    ['🐛 Fix: keep rows', { type: 'fix', breaking: false, subject: 'keep rows' }],
    ['Feature: themes', { type: 'feat', breaking: false, subject: 'themes' }],
    ['parser: keep rows', undefined],
    ['test::run panics', undefined],
    ['Fix the parser: keep rows', undefined],
  ])('%j', (title, parsed) => {
    expect(parseConventionalTitle(title)).toEqual(parsed);
  });

  it('keeps any subject', () => {
    fc.assert(
      fc.property(fc.string(), (subject) => {
        expect(parseConventionalTitle(`fix(a): ${subject}`)?.subject).toBe(subject.trim());
      }),
    );
  });
});

describe('a declared archetype', () => {
  it.each(['bug', 'type: bug', 'kind/bug', 'C-bug', '🐛 Bug', ':bug: bug', 'Type-Bug', 'bug report', 'BUGS'])(
    'comes from the label %j',
    (label) => {
      expect(score({ title: 'Add themes', labels: [label] }).archetype).toMatchObject({
        name: 'reliability-fixer',
        declared: true,
        confidence: 1,
      });
    },
  );

  it.each(['not a bug', 'needs-tests', 'debug', 'skip ci', 'status: research', 'archetype:unknown'])(
    'does not come from %j',
    (label) => {
      expect(score({ labels: [label] }).archetype.declared).toBe(false);
    },
  );

  it.each([
    [{ labels: ['security', 'Archetype: Research-Prototyper'] }, 'research-prototyper'],
    [{ labels: ['enhancement', 'bug', 'security'] }, 'security-hardener'],
    [{ labels: ['feature request'], title: 'fix: rows' }, 'product-implementer'],
    [{ labels: ['breaking-change'] }, 'data-contract-steward'],
    [{ type: 'Feature' }, 'product-implementer'],
    [{ labels: ['docs', 'ci'], title: 'fix: rows' }, 'reliability-fixer'],
    [{ labels: ['docs'], body: 'Some text\nArchetype: perf-optimizer' }, 'perf-optimizer'],
    [{ labels: ['docs', 'ci'] }, 'platform-gardener'],
    [{ body: '**ARCHETYPE:** `research-prototyper`' }, 'research-prototyper'],
    [{ title: 'build: use esbuild' }, 'platform-gardener'],
    [{ title: 'revert: themes' }, 'repository-hygienist'],
    [{ labels: ['l10n', 'bug'], config: 'archetypes: { translator: { labels: [L10N] } }' }, 'translator'],
  ])('for %j is %s', (fields, name) => {
    expect(score(fields).archetype).toMatchObject({ name, declared: true });
  });

  it('only gains from a line in the body once the title has decided', () => {
    const { archetype } = score({ title: 'fix: rows', body: 'Archetype: repository-hygienist' });
    expect(archetype).toMatchObject({ name: 'reliability-fixer', also: ['repository-hygienist'] });
  });

  it("does not come from Proofgate's own label, code or a comment", () => {
    const labels = ['archetype:perf-optimizer'];
    const body = '```\nArchetype: perf-optimizer\n```\n<!-- Archetype: perf-optimizer -->';
    expect(score({ labels, body, options: { ownLabels: labels } }).archetype.declared).toBe(false);
  });
});

describe('an inferred archetype', () => {
  it.each([
    ['Add dark mode', 'product-implementer'],
    ['Allow users to reset their password', 'product-implementer'],
    ['App crashes on start', 'reliability-fixer'],
    ['Login button does nothing', 'reliability-fixer'],
    ['Search is slow', 'perf-optimizer'],
    ['SQL injection in the search form', 'security-hardener'],
    ['Improve screen reader support', 'accessibility-champion'],
    ['Add a migration for the orders table', 'data-contract-steward'],
    ['Refactor the payment module', 'maintainability-refactorer'],
    ['Spike: evaluate GraphQL', 'research-prototyper'],
    ['Set up CI with GitHub Actions', 'platform-gardener'],
    ['Fix a typo in the README', 'repository-hygienist'],
  ])('for %j is %s', (title, name) => {
    const { archetype, question } = score({ title });
    expect({ ...archetype, question }).toMatchObject({ name, best: name, declared: false, question: false });
    expect(archetype.confidence).toBeGreaterThanOrEqual(0.7);
  });

  it('names the terms that decided', () => {
    expect(score({ title: 'Search is slow' }).archetype.reasons[0]).toMatch(/^"slow" \+\d/);
  });

  it('falls back when unsure, and names the label that would settle it', () => {
    const { name, best, confidence, reasons } = score({ title: 'Slow refactor' }).archetype;
    expect(name).toBe('product-implementer');
    expect(confidence).toBeLessThan(0.7);
    expect(reasons.at(-1)).toContain(`archetype:${best}`);
  });

  it("counts a repository's own keywords at 2 and phrases at 3", () => {
    const config = 'archetypes: { translator: { keywords: [Locale], phrases: [right-to-left] } }';
    const { archetype } = score({ title: 'Hebrew menus', body: 'Some locales are written right to left.', config });
    expect(archetype).toMatchObject({ name: 'translator', reasons: ['"right to left" +3', '"locales" +2'] });
  });

  it.each([
    [['docs/guide.md'], 'repository-hygienist'],
    [['test/a.test.ts'], 'repository-hygienist'],
    [['.github/workflows/ci.yml'], 'platform-gardener'],
  ])('for a change to %j is %s', (paths, name) => {
    expect(judge({ title: 'Update things', body: '', files: paths.map((path) => changed(path)) }).archetype.best).toBe(
      name,
    );
  });

  it('rests on tables of under 150 KB', () => {
    const sizes = ['issues', 'pull-requests'].map((name) => statSync(`${ROOT}/src/classify/weights/${name}.json`).size);
    expect(sizes[0] + sizes[1]).toBeLessThan(150_000);
  });
});

describe('a question', () => {
  it.each([
    { title: 'How do I configure a proxy?' },
    { title: 'Is it possible to run this offline?' },
    { title: 'Licensing', body: 'Can I use this in a commercial product?' },
    { title: '如何配置代理？' },
    { title: '[Question] Proxy settings' },
    {
      title: 'Proxy settings',
      body: '### Issue type\n\nSupport\n\n### Details\n\nI am looking for the proxy settings.',
    },
    { title: 'Proxy settings', labels: ['type: Question'] },
  ])('is %j', (fields) => {
    expect(score(fields).question).toBe(true);
  });

  it.each([
    { title: 'How do I stop the crash?', labels: ['bug'] },
    { title: 'Can you add dark mode?' },
    {
      title: 'Upload stuck at 99%',
      body: 'I am trying to upload a 3 GB video and it stays at 99% forever. I use Chrome on my Mac. My colleague has the same problem.',
    },
    {
      title: 'Notifications',
      body: 'I do not get any emails since last week. I checked my spam folder and there is nothing there. I am the admin.',
    },
    {
      title: 'Build fails',
      body: '### What happened?\nI tried to build from source and I get an error.\n### Version\n1.4\n### OS\nWindows 10',
    },
    {
      title: 'Dark mode',
      body: '## Problem\nI work at night and my screen is too bright.\n## Proposal\nI would like a dark theme.',
    },
    { title: 'Why does the app crash when I save?', body: 'It crashes with a segfault. It worked in 1.2.0.' },
    { title: 'Upload fails over 2 GB', body: 'I get an error for large files. Is this a known problem?' },
    {
      body: '## Steps\n1. I export a sheet\n2. I open it\n## Expected\n3 rows\n## Actual\n2 rows. Am I doing something wrong?',
    },
  ])('is not %j', (fields) => {
    expect(score(fields).question).toBe(false);
  });
});
