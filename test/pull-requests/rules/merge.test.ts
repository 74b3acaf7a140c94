import { expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const files = [...SOURCE_FILES, TEST_FILE];

it('lets the higher priority win, and reports the conflict', () => {
  const result = judge({ files, config: 'overrides:\n  - { id: size, max-lines: 2 }' });
  expect(result.status.size).toBe('missing');
  expect(result.conflicts).toEqual([
    {
      id: 'size',
      sources: ['default', 'override'],
      resolution: '`max-lines` is 2: override has the higher priority (3)',
    },
  ]);
});

it('merges at equal priority: lists unite, numbers take the greater, booleans are or-ed, strings are joined', () => {
  const config = `lenses:
  one: { requirements: [{ id: notes, sections: [alpha], min-words: 2, core: false, fix: A. }] }
  two: { requirements: [{ id: notes, sections: [beta], min-words: 6, core: true, fix: B. }] }`;
  const run = (body) => judge({ files, config, labels: ['lens:one', 'lens:two'], body });
  expect(run('## Alpha\none two three').findings[0]).toMatchObject({
    rule: 'notes',
    severity: 'CRITICAL',
    fix: 'A. B.',
  });
  expect(run('## Alpha\none two three four five six').status.notes).toBe('stated');
  expect(run('## Beta\none two three four five six').conflicts[0].resolution).toContain(
    'merged from one lens and two lens',
  );
});

it('merges across priorities where an entry asks for it', () => {
  const body = '## Diagnosis\nThe index of the loop.';
  const config = (mode) => `overrides:\n  - { id: root-cause, sections: [analysis], on-conflict: ${mode} }`;
  expect(judge({ body, config: config('priority') }).status['root-cause']).toBe('missing');
  expect(judge({ body, config: config('merge') }).status['root-cause']).toBe('stated');
});

it.each([
  ['plain ids', 'version: 1\nrequirements: [threat-model]'],
  ['entries with a priority', 'version: 2\nrequirements:\n  - { id: threat-model, priority: 1 }'],
  ['entries with on-conflict', 'version: 3\nrequirements:\n  - { id: threat-model, priority: 1, on-conflict: merge }'],
])('takes %s', (_, config) => {
  expect(judge({ files, config }).severity['threat-model']).toBe('CRITICAL');
});

it('never lets a guess soften what is declared', () => {
  const config =
    'archetypes:\n  tidier: { keywords: [frobnicate], phrases: [frobnicate widgets], requirements: [{ id: threat-model, core: false }] }';
  const result = judge({
    title: 'Frobnicate widgets',
    body: 'Frobnicate widgets, frobnicate widgets.',
    labels: ['lens:security'],
    config,
  });
  expect(result.archetype).toMatchObject({ name: 'tidier', declared: false });
  expect(result.severity['threat-model']).toBe('CRITICAL');
});

it('never lets a guess make a declared requirement block', () => {
  const config =
    'archetypes:\n  tidier: { keywords: [frobnicate], phrases: [frobnicate widgets], requirements: [{ id: size, core: true }] }\noverrides: [{ id: size, max-lines: 1 }]';
  const result = judge({ title: 'Frobnicate widgets', body: 'Frobnicate widgets, frobnicate widgets.', config });
  expect(result).toMatchObject({ archetype: { name: 'tidier' }, severity: { size: 'WARNING' } });
});

it("never lets a guess make one of the repository's requirements block", () => {
  const config =
    'archetypes:\n  tidier: { keywords: [frobnicate], phrases: [frobnicate widgets], requirements: [{ id: risks, core: true }] }\nrequirements: [risks]';
  const result = judge({ title: 'Frobnicate widgets', body: 'Frobnicate widgets, frobnicate widgets.', config });
  expect(result).toMatchObject({ archetype: { name: 'tidier' }, severity: { risks: 'WARNING' } });
});

it('lets an Archetype line add requirements, and never take one away', () => {
  expect(judge({ body: 'Keeps the last row.\n\nArchetype: perf-optimizer' }).status).toMatchObject({
    benchmarks: 'missing',
    'regression-test': 'missing',
  });
  expect(judge({ body: 'Keeps the last row.\n\nArchetype: repository-hygienist' }).verdict).toBe('REJECTED');
});

it('drops a requirement that is turned off, and says so', () => {
  const result = judge({ config: 'overrides:\n  - { id: regression-test, enabled: false }' });
  expect(result.verdict).toBe('APPROVED');
  expect(result.conflicts[0].resolution).toContain('turned off');
});

it.each([
  [
    'files: [CHANGELOG.md]',
    { files: [changed('docs/NEWS.md', ['x'], { status: 'renamed', previous_filename: 'CHANGELOG.md' })] },
  ],
  ["added-lines: ['@since \\d']", { files: [changed('src/a.ts', ['// @since 2'])] }],
  ["passages: ['ticket \\d+'], min-words: 2", { body: 'See ticket 12.' }],
  ['checks: [licence]', { facts: { checks: [{ name: 'Licence scan', outcome: 'passed' }] } }],
  ['approvals: 1', { facts: { approvers: ['maintainer'] } }],
])("meets a user's own requirement by %s", (means, fields) => {
  const config = `requirements:\n  - { id: own, core: true, ${means} }`;
  expect(judge({ config }).severity.own).toBe('CRITICAL');
  expect(judge({ config, ...fields }).status.own).toMatch(/verified|stated/);
});

it('applies a requirement with paths only there', () => {
  const config = 'requirements:\n  - { id: own, paths: [db], sections: [schema] }';
  expect(judge({ config }).status.own).toBe('not-applicable');
  expect(judge({ config, files: [changed('db/001.sql')] }).status.own).toBe('missing');
});
