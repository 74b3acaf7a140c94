import { objectOr } from '../../model/api-shapes.js';
import { wording } from '../../text/wordings.js';
import type { Line } from './syntax/lines.js';
import { isRoot, type XmlEvent } from './syntax/xml.js';

/** A format that is recognised and not read. It is named only if no reader takes the file. */
export interface Unread<Piece> {
  title: string;
  recognises(piece: Piece): boolean;
  /** How to get a format that is read. */
  instead: string;
}

function xml(title: string, roots: string[], instead: string): Unread<XmlEvent> {
  return { title, instead, recognises: (event) => roots.some((root) => isRoot(event, root)) };
}

function json(title: string, keys: string[], instead: string): Unread<unknown> {
  return { title, instead, recognises: (value) => keys.every((key) => key in objectOr(value)) };
}

function text(title: string, mark: RegExp, instead: string): Unread<Line> {
  return { title, instead, recognises: (line) => mark.test(line.text) };
}

const USE_TRX = 'Run `dotnet test --logger trx`.';
const USE_COVERLET = 'Run `dotnet test --collect:"XPlat Code Coverage;Format=cobertura"`.';

export const UNREAD_XML = [
  xml('NUnit XML', ['test-run', 'test-results', 'test-suite'], USE_TRX),
  xml('xUnit.net XML', ['assemblies', 'assembly'], USE_TRX),
  xml(
    'OpenCover XML',
    ['CoverageSession'],
    `${USE_COVERLET} With MSBuild, pass \`/p:CoverletOutputFormat=cobertura\`.`,
  ),
  xml('Visual Studio coverage XML', ['CoverageDSPriv'], USE_COVERLET),
  {
    title: 'dotCover XML',
    instead: USE_COVERLET,
    recognises: (event: XmlEvent) => event.type === 'open' && 'DotCoverVersion' in event.attributes,
  },
  xml('TestNG XML', ['testng-results'], 'Give the `TEST-*.xml` files that TestNG writes too.'),
  xml('PMD XML', ['pmd'], 'Run PMD with `--format sarif`.'),
  xml('SpotBugs XML', ['BugCollection'], 'Run SpotBugs with `-sarif`.'),
  xml('an HTML page', ['html'], 'Give the XML, JSON or LCOV report that the same tool writes.'),
];

export const UNREAD_JSON = [
  json('RSpec JSON', ['examples', 'summary_line'], 'Run `rspec --format RspecJunitFormatter`.'),
  json('Playwright JSON', ['config', 'suites'], 'Run `playwright test --reporter=junit`.'),
  json('`dart test` JSON', ['protocolVersion', 'runnerVersion'], 'Convert it with `tojunit`, from junitreport.'),
  json('pytest-json-report JSON', ['exitcode', 'summary'], 'Run `pytest --junitxml=junit.xml`.'),
  json('coverage.py JSON', ['meta', 'files', 'totals'], 'Run `coverage xml`.'),
  json(
    'BenchmarkDotNet JSON',
    ['HostEnvironmentInfo', 'Benchmarks'],
    'Convert it to a list of `name`, `unit` and `value`.',
  ),
  json('Semgrep JSON', ['results', 'errors', 'paths'], 'Run Semgrep with `--sarif`.'),
  json('Trivy JSON', ['SchemaVersion', 'ArtifactName'], 'Run Trivy with `--format sarif`.'),
];

export const UNREAD_TEXT = [
  text(
    'plain `go test` output',
    wording(/^(?:=== RUN |--- FAIL: |ok {2}\t)/, '=== RUN   TestTotal'),
    'Run `go test -json`.',
  ),
  text(
    "pytest's console output",
    wording(/^=+ test session starts =+$/, '===== test session starts ====='),
    'Run `pytest --junitxml=junit.xml`.',
  ),
  text(
    "Jest's console output",
    wording(/^Test Suites: .*total$/, 'Test Suites: 1 passed, 1 total'),
    'Run `jest --json --outputFile=jest.json`.',
  ),
  text(
    "Vitest's console output",
    wording(/^Test Files +\d+ (?:passed|failed)/, 'Test Files  3 passed (3)'),
    'Run `vitest run --reporter=junit`.',
  ),
  text(
    "`node --test`'s console output",
    wording(/^ℹ tests \d+$/, 'ℹ tests 12'),
    'Run `node --test --test-reporter=tap`.',
  ),
  text('gcov text', wording(/^-: +0:Source:/, '-:    0:Source:cart.c'), 'Run `gcovr --cobertura` or `lcov --capture`.'),
];
