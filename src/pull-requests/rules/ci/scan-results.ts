import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/finding.js';
import { clip, plural } from '../../../text/text.js';
import { phrases } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import type { DiffFile } from '../diff/diff.js';
import { pathResolver } from './paths.js';
import { renumber } from './tested-lines.js';

/** These write SARIF too, and a clean run of one is no security scan. */
const LINTERS = phrases(
  { pattern: /(?:eslint|stylelint|biome|ruff|pylint|flake8|rubocop)/, example: 'ESLint' },
  { pattern: /(?:golangci|clippy|detekt|ktlint|checkstyle|shellcheck|hadolint)/, example: 'golangci-lint' },
);
const MAX_RESULTS_LISTED = 1000;

interface ScanOutcome {
  findings: Finding[];
  /** Errors in changed files. */
  errors: Finding[];
  /** The errors that the pull request's own changes are responsible for. */
  introduced: Set<Finding>;
}

function readScans(subject: Case): ScanOutcome {
  const resolve = pathResolver(subject);
  const outcome: ScanOutcome = { findings: [], errors: [], introduced: new Set() };
  const added = new Map<DiffFile, Set<number>>();
  const touches = (file: DiffFile, line: number | undefined): boolean => {
    if (!file.lines || !line) return true;
    const lines =
      added.get(file) ?? new Set(file.lines.filter(({ kind }) => kind === 'added').map((entry) => entry.line));
    return added.set(file, lines).get(file)?.has(line) ?? false;
  };
  for (const report of subject.facts.reports ?? []) {
    if (report.kind !== 'scan') continue;
    for (const { level, rule, message, path, line: tested } of report.results) {
      const { file, guessed } = (path ? resolve(path, report.file) : undefined) ?? {};
      if (!file) continue;
      const line = tested && renumber(subject.facts.testedLines?.get(file.path), tested, 'tested');
      const isInBaseAlone = tested !== undefined && line === undefined;
      if (isInBaseAlone || (level === 'note' && !touches(file, line))) continue;
      const finding: Finding = {
        rule: 'security-scan',
        location: locate(file.path, line),
        severity: level === 'error' || (level === 'warning' && touches(file, line)) ? 'WARNING' : 'INFO',
        category: LINTERS.test(report.tool) ? 'quality' : 'security',
        description: `\`${clip(rule, 120)}\` (${clip(report.tool, 40)} ${level}): ${clip(message, 300)}`,
        fix: 'Fix it, or suppress it in the scanner with a reason.',
        source: 'ci-report',
      };
      // If the path may be another file of the same name, the error counts only when it is on a changed line.
      const counts = level === 'error' && (!guessed || touches(file, line));
      (counts ? outcome.errors : outcome.findings).push(finding);
      if (counts && touches(file, line)) outcome.introduced.add(finding);
    }
  }
  return outcome;
}

/**
 * Where a scan is required, every error in a changed file counts against it. Where none is, only those on changed
 * lines do, so that nobody is blocked by what was there before.
 */
export function weighScanReports(subject: Case, maxErrors: number, required: boolean): Evidence | undefined {
  const reports = (subject.facts.reports ?? []).filter((report) => report.kind === 'scan');
  if (reports.length === 0) return undefined;
  const { findings: lesser, errors, introduced } = readScans(subject);
  const counted = required ? new Set(errors) : introduced;
  const isOver = counted.size > maxErrors;
  const graded = errors.map(
    (error): Finding => (isOver && counted.has(error) ? { ...error, severity: 'CRITICAL' } : error),
  );
  const findings = [...graded, ...lesser]
    .sort((a, b) => Number(b.severity === 'CRITICAL') - Number(a.severity === 'CRITICAL'))
    .slice(0, MAX_RESULTS_LISTED);
  const tools = [...new Set(reports.map(({ tool }) => tool))];
  const evidence = `${tools.join(', ')}: ${plural(errors.length, 'error')} in changed files.`;
  if (isOver) return { status: 'contradicted', evidence, findings };
  return { status: tools.every((tool) => LINTERS.test(tool)) ? 'not-applicable' : 'verified', evidence, findings };
}
