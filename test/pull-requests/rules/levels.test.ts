import { expect, it } from 'vitest';
import { parseConfig } from '../../../src/index.js';
import { judge } from '../../support/judge.js';
import { swapped } from '../../support/patches.js';
import { changed, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const ONE_LINE = [changed('src/export.ts')];
const LOOSENED = [swapped('test/a.test.ts', 'expect(total).toBe(3);', 'expect(total).toBeDefined();')];
const LEVELS = [
  ['critical', 'CRITICAL', 'REJECTED'],
  ['Warning', 'WARNING', 'APPROVED'],
  ['info', 'INFO', 'APPROVED'],
  ['off', undefined, 'APPROVED'],
];

it.each(LEVELS)('sets a rule to %s', (level, severity, verdict) => {
  const result = judge({ config: `severity: { Weakened-Test: ${level} }`, files: LOOSENED });
  expect([result.severity['weakened-test'], result.verdict]).toEqual([severity, verdict]);
});

it.each(LEVELS)('sets a requirement to %s at every rigor and size', (level, severity, verdict) => {
  for (const rigor of ['auto', 'fast', 'thorough'])
    for (const files of [ONE_LINE, SOURCE_FILES]) {
      const result = judge({ config: `rigor: ${rigor}\nseverity: { regression-test: ${level} }`, files });
      expect([result.severity['regression-test'], result.verdict]).toEqual([severity, verdict]);
    }
});

it('says nothing of a requirement that is met', () => {
  const config = 'severity: { regression-test: critical }';
  expect(judge({ config, files: [...SOURCE_FILES, TEST_FILE] }).verdict).toBe('APPROVED');
});

it("sets a requirement of the repository's own, and a shell rule by its short name", () => {
  const finding = { rule: 'shell/pipefail', location: 'a.sh:1', severity: 'WARNING', description: '', fix: '' };
  const config = 'requirements: [{ id: notes, files: [NOTES] }]\nseverity: { notes: critical, pipefail: info }';
  expect(judge({ config, facts: { findings: [finding] } }).severity).toMatchObject({
    notes: 'CRITICAL',
    'shell/pipefail': 'INFO',
  });
});

it('does not block on an inferred archetype, or where the facts prove nothing', () => {
  const config = 'severity: { regression-test: critical, tests-changed: critical }';
  expect(judge({ config, title: 'Rows', body: 'Writes the rows in turn.' }).severity['tests-changed']).toBe('WARNING');
  expect(
    judge({ config, files: [changed('src/a.rs', ['a();'], { patch: undefined })] }).severity['regression-test'],
  ).toBe('WARNING');
});

it('lets a waiver lift a rule that was raised', () => {
  const waivers = [
    { id: 'weakened-test', reason: 'the total is random', login: 'lead', permission: 'write', commentId: 1 },
  ];
  const result = judge({ config: 'severity: { weakened-test: critical }', files: LOOSENED, facts: { waivers } });
  expect([result.severity['weakened-test'], result.verdict]).toEqual(['INFO', 'APPROVED']);
});

it.each(['untested-change', 'rival', 'claim', 'SC2086', 'shell/eval'])('knows %s', (id) => {
  expect(parseConfig(`severity: { ${id}: off }`).severity).toEqual({ [id.toLowerCase()]: 'off' });
});

it.each([
  ['severity:\n  weakend-test: off', /proofgate.yml:2: `severity.weakend-test`.*Did you mean `weakened-test`\?/],
  ['severity:\n  zzzzzzzz: off', /no rule or requirement has this id/],
  ['severity:\n  rival: error', /expected one of critical, warning, info, off/],
])('refuses %j', (text, message) => {
  expect(() => parseConfig(text)).toThrow(message);
});
