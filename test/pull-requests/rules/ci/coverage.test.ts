import { describe, expect, test } from 'vitest';
import { parseCiReport } from '../../../../src/ci-reports/index.js';
import { judge } from '../../../support/judge.js';
import { changed } from '../../../support/samples.js';

/** Adds lines 10 and 11. */
const edited = (path) => changed(path, ['a = 1', 'b = 2']);
const lcov = (path, hits, file = 'lcov.info') =>
  parseCiReport(file, `SF:${path}\n${hits.map((hit, at) => `DA:${10 + at},${hit}\n`).join('')}end_of_record`);
const cobertura = (source, path) =>
  parseCiReport(
    'coverage.xml',
    `<coverage><source>${source}</source><class filename="${path}"><lines><line number="10" hits="0"/></lines></class></coverage>`,
  );
const jacoco = (...files) => {
  const packages = files.map(
    ([name, file, hits]) =>
      `<package name="${name}"><sourcefile name="${file}"><line nr="10" ci="${hits}"/></sourcefile></package>`,
  );
  return parseCiReport(
    'jacoco.xml',
    `<report>${packages.join('')}<counter type="LINE" missed="1" covered="1"/></report>`,
  );
};

function weigh(paths, reports, limit = 'min-changed-coverage: 80', facts = {}) {
  const config = `requirements:\n  - { id: coverage, core: true, report: { kind: coverage, ${limit} } }`;
  const result = judge({ files: paths.map(edited), config, facts: { reports, workspace: '/ci', ...facts } });
  const findings = result.findings.filter(({ rule }) => rule === 'coverage');
  return { ...result.requirements.find(({ id }) => id === 'coverage'), findings };
}

describe('the changed file is found', () => {
  const utils = ['api/util.py', 'worker/util.py'];

  test.each([
    ["under Cobertura's source", utils, cobertura('/home/runner/work/shop/shop/api', 'util.py'), 'api/util.py:10'],
    ['under a source on another machine', utils, cobertura('/builds/shop/worker/', 'util.py'), 'worker/util.py:10'],
    ["under a container's source", ['api/util.py'], cobertura('/app', 'util.py'), 'api/util.py:10'],
    ['in the package of its report', utils, lcov('util.py', [0], 'worker/out/lcov.info'), 'worker/util.py:10'],
    [
      'in Kotlin, without the folders of its package',
      ['app/src/main/kotlin/Till.kt'],
      jacoco(['com/shop/old', 'Till.kt', 1], ['com/shop', 'Till.kt', 0]),
      'app/src/main/kotlin/Till.kt:10',
    ],
  ])('%s', (_name, paths, report, location) => {
    expect(weigh(paths, [report])).toMatchObject({
      status: 'contradicted',
      evidence: expect.stringContaining('0 of 1 covered'),
      findings: [{ severity: 'CRITICAL' }, { location }],
    });
  });
});

describe('coverage is never verified', () => {
  test.each([
    ['by a report of other files', lcov('src/other.py', [1])],
    ['by a namesake under another source', cobertura('/ci/api', 'util.py')],
    ['by totals alone', parseCiReport('summary.json', '{"total": {"lines": {"total": 2, "covered": 2}}}')],
  ])('%s', (_name, report) => {
    expect(weigh(['worker/util.py'], [report])).toMatchObject({
      status: 'missing',
      findings: [{ severity: 'WARNING', description: expect.stringMatching(/No changed file was found|totals alone/) }],
    });
  });
});

test('a changed file that no report has is named', () => {
  expect(weigh(['src/a.ts', 'src/b.ts'], [lcov('src/a.ts', [1, 1])])).toMatchObject({
    status: 'verified',
    evidence: expect.stringContaining('No report has `src/b.ts`.'),
  });
});

describe('shards', () => {
  const profile = (first, second) =>
    parseCiReport('c.out', `mode: set\nx.io/m/a.go:10.1,10.9 3 ${first}\nx.io/m/a.go:11.1,19.2 1 ${second}`);

  test.each([
    ['are merged', 'src/a.ts', [lcov('src/a.ts', [1, 0]), lcov('/ci/src/a.ts', [0, 1])], '100%'],
    ['of other files add up', 'src/a.ts', [lcov('src/a.ts', [1, 1, 1]), lcov('src/b.ts', [0])], '75%'],
    ['of Go are merged by statement', 'a.go', [profile(1, 0), profile(0, 0)], '75%'],
  ])('%s', (_name, path, reports, total) => {
    expect(weigh([path], reports, 'min-coverage: 70')).toMatchObject({
      status: 'verified',
      evidence: expect.stringContaining(`Coverage is ${total}`),
    });
  });

  test('of the baseline are merged too', () => {
    const baseline = [lcov('src/a.ts', [1, 0]), lcov('src/a.ts', [0, 1])];
    expect(weigh(['src/a.ts'], [lcov('src/a.ts', [1, 0])], 'max-coverage-drop: 5', { baseline }).evidence).toContain(
      '50% (baseline 100%)',
    );
  });
});
