import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { score } from '../support/issues.js';
import { judge } from '../support/judge.js';
import { changed } from '../support/samples.js';

const files = (...paths) => paths.map((path) => changed(path));
const lines = (count) => [changed('src/a.ts', [], { additions: count, deletions: 0 })];

describe('lenses', () => {
  it.each([
    [{ labels: ['Lens:Observability'] }, [{ name: 'observability', declared: true }]],
    [{ labels: ['security', 'performance'] }, [{ name: 'performance', declared: true }]],
    [{ labels: ['bug', 'a11y'] }, [{ name: 'accessibility', declared: true }]],
    [
      { body: 'Lenses: security and Performance' },
      ['security', 'performance'].map((name) => ({ name, declared: true })),
    ],
    [
      { files: files('src/pay/a.ts'), config: 'lenses: { money: { paths: [src/pay] } }' },
      [{ name: 'money', declared: true }],
    ],
    [{ files: files('src/auth/a.ts') }, [{ name: 'security', declared: false }]],
    [{ body: 'This closes an XSS hole.' }, [{ name: 'security', declared: false }]],
    [
      { body: 'Keeps PII out.', config: 'lenses: { privacy: { keywords: [pii] } }' },
      [{ name: 'privacy', declared: false }],
    ],
    [{ body: 'The password field was too narrow.' }, []],
    [{ body: 'There is no XSS here.\n\n- [ ] Checked with a screen reader' }, []],
    [{ title: 'docs: explain auth', files: files('docs/auth/a.md') }, []],
    [{ title: 'perf: cut latency' }, []],
  ])('of %j', (fields, lenses) => {
    expect(judge(fields).lenses).toEqual(lenses);
  });
});

describe('the risk of an issue', () => {
  it.each([
    ['Fix a typo in the README', '', 0, 'fast'],
    ['Migrate auth from sessions to JWT across 3 services', '', 5, 'thorough'],
    ['Migrate the orders', 'It goes behind a feature flag.', 1, 'fast'],
    ['Migrate the orders', '## Rollback plan\nRestore the dump.\n\nIt goes behind a feature flag.', 0, 'fast'],
    ['Deprecate the old endpoint', '', 4, 'standard'],
    ['Tidy up', 'Touches `src/a.ts` and `src/b.ts`, with no breaking changes.', 3, 'standard'],
    ['Typo', 'It shows on my operating system.', 0, 'fast'],
    ['Typo', 'word '.repeat(51), 1, 'fast'],
    ['Typo', `${'字'.repeat(202)}\n\n\`\`\`\napi migration\n\`\`\``, 2, 'fast'],
  ])('%j with %j is %i', (title, body, complexity, rigor) => {
    expect(score({ title, body }).risk).toMatchObject({ complexity, rigor });
  });

  it('matches signals by stem and suggests their teams', () => {
    const { risk } = score({ title: 'Encrypting the databases', config: "teams: { security: '@org/security' }" });
    expect(risk).toMatchObject({ signals: ['security', 'data'], reviewers: ['@org/security'] });
    expect(() => parseConfig('teams: { securty: a }')).toThrow(/security/);
  });
});

describe('the risk of a pull request', () => {
  it.each([
    [{ files: files('README.md', 'package-lock.json') }, 0, 'fast'],
    [{ files: files('docs/a.md') }, 1, 'fast'],
    [{ files: files('scripts/a.py', 'scripts/b.py') }, 2, 'fast'],
    [{ files: files('src/a.ts', 'mypackage/b.py') }, 3, 'standard'],
    [{ files: files('Dockerfile') }, 2, 'fast'],
    [{ files: lines(20) }, 2, 'fast'],
    [{ files: lines(21) }, 3, 'standard'],
    [{ files: lines(201), title: 'feat!: drop v1' }, 6, 'thorough'],
    [{ files: lines(1), body: 'Why.\n\nBREAKING CHANGE: the flag is gone' }, 4, 'standard'],
    [{ files: lines(1), body: 'A migration across 3 services.' }, 5, 'fast'],
    [{ files: lines(1), title: 'feat!: drop v1', body: 'Behind a feature flag.' }, 4, 'standard'],
    [{ files: lines(1), labels: ['security'] }, 2, 'standard'],
    [{ files: lines(1), labels: ['lens:security'] }, 2, 'standard'],
    [{ files: lines(1), config: 'rigor: Thorough' }, 2, 'thorough'],
  ])('%# is as its files and declarations say', (fields, complexity, rigor) => {
    expect(judge(fields).risk).toMatchObject({ complexity, rigor });
  });
});
