import type { Definition } from '../../../config/requirements/definition.js';
import type { CiReport, CoverageReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/finding.js';
import { listNames, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { DiffFile } from '../diff/diff.js';
import { coveredFileFinder, coveredFiles } from './covered-files.js';
import { renumber } from './tested-lines.js';
import { totalCoverage } from './total-coverage.js';

type Limits = NonNullable<Definition['report']>;

/** The added lines of one source file that can run. */
interface ChangedLines {
  file: DiffFile;
  covered: number;
  missed: number[];
}

/** In percent. `changed` is absent where no changed line can run, and `before` without a baseline. */
interface Figures {
  total: number;
  before?: number;
  changed?: number;
}

/** In percentage points. Smaller drops come from deleting covered code as often as from anything else. */
const NOTEWORTHY_DROP = 1;
const MAX_FILES_LISTED = 5;

const percent = (value: number): string => `${Number(value.toFixed(1))}%`;
const coverageIn = (reports: CiReport[] = []): CoverageReport[] => reports.filter((one) => one.kind === 'coverage');

function changedLines({ diff, facts }: Case): ChangedLines[] {
  const found = [...coveredFiles(diff.files, coverageIn(facts.reports), facts.workspace)];
  return found
    .filter(([file]) => file.kind === 'source')
    .map(([file, shards]) => {
      const changed: ChangedLines = { file, covered: 0, missed: [] };
      for (const { line } of file.lines?.filter(({ kind }) => kind === 'added') ?? []) {
        const tested = renumber(facts.testedLines?.get(file.path), line, 'head');
        const ran = tested === undefined ? [] : shards.map((hits) => hits.get(tested));
        if (ran.includes(true)) changed.covered++;
        else if (ran.includes(false)) changed.missed.push(line);
      }
      return changed;
    });
}

function coverageFinding(location: string, severity: Finding['severity'], description: string): Finding {
  const fix = 'Add a test that runs the new code.';
  return { rule: 'coverage', location, severity, category: 'testing', description, fix, source: 'ci-report' };
}

function missedLineFindings(files: ChangedLines[]): Finding[] {
  return files
    .filter(({ missed }) => missed.length > 0)
    .sort((a, b) => b.missed.length - a.missed.length)
    .slice(0, MAX_FILES_LISTED)
    .map(({ file, missed }) => {
      const description = `No test runs ${plural(missed.length, 'changed line')} of this file.`;
      return coverageFinding(locate(file.path, missed[0]), 'INFO', description);
    });
}

function breachesOf({ total, before = total, changed = 100 }: Figures, limits: Limits): string[] {
  const {
    'min-coverage': least = 0,
    'min-changed-coverage': leastChanged = 0,
    'max-coverage-drop': mostDrop = 100,
  } = limits;
  return [
    total < least && `The least allowed is ${percent(least)}.`,
    changed < leastChanged && `The least allowed for changed lines is ${percent(leastChanged)}.`,
    before - total > mostDrop && `It may drop by ${mostDrop} points at most.`,
  ].filter((breach) => breach !== false);
}

function dropFindings({ total, before = total }: Figures, limits: Limits): Finding[] {
  if (before - total <= NOTEWORTHY_DROP || limits['max-coverage-drop'] !== undefined) return [];
  return [coverageFinding('coverage', 'WARNING', `Coverage fell from ${percent(before)} to ${percent(total)}.`)];
}

/** What is unknown about the changed code. With `isBlind`, none of it was measured. */
function gapIn(
  files: ChangedLines[],
  { diff, facts }: Case,
  hasLimit: boolean,
): { text: string; isBlind: boolean } | undefined {
  if (diff.code.length === 0) return undefined;
  if (coverageIn(facts.reports).every(({ lines }) => lines.size === 0)) {
    return hasLimit ? { text: 'The report has totals alone, and no lines.', isBlind: true } : undefined;
  }
  const found = new Set(files.map(({ file }) => file));
  const absent = diff.code.filter((file) => file.status !== 'removed' && !found.has(file)).map(({ path }) => path);
  if (absent.length > 0 && found.size === 0) {
    return { text: `No changed file was found in a coverage report: ${listNames(absent)}.`, isBlind: true };
  }
  if (hasLimit && files.length > 0 && files.every(({ file }) => !file.lines)) {
    return { text: 'The diff has no patch text, so the changed lines are unknown.', isBlind: true };
  }
  return absent.length > 0 ? { text: `No report has ${listNames(absent)}.`, isBlind: false } : undefined;
}

export function weighCoverage(subject: Case, limits: Limits): Evidence | undefined {
  const { diff, facts } = subject;
  const find = coveredFileFinder(diff.files, facts.workspace);
  const identify = (report: CoverageReport, path: string): string => find(report, path)?.path ?? path;
  const total = totalCoverage(coverageIn(facts.reports), identify);
  if (total === undefined) return undefined;
  const before = totalCoverage(coverageIn(facts.baseline), identify);
  const files = changedLines(subject);
  const covered = files.reduce((sum, file) => sum + file.covered, 0);
  const runnable = files.reduce((sum, file) => sum + file.missed.length, covered);
  const changed = runnable > 0 ? (100 * covered) / runnable : undefined;
  const hasLimit = Boolean(limits['min-changed-coverage']);
  const gap = gapIn(files, subject, hasLimit);
  const evidence = [
    `Coverage is ${percent(total)}${before === undefined ? '' : ` (baseline ${percent(before)})`}.`,
    changed !== undefined && `Changed lines: ${covered} of ${runnable} covered (${percent(changed)}).`,
    gap?.text,
  ]
    .filter(Boolean)
    .join(' ');

  const breaches = breachesOf({ total, before, changed }, limits);
  if (breaches.length > 0) {
    const breach = coverageFinding('coverage', 'CRITICAL', `${evidence} ${breaches.join(' ')}`);
    return { status: 'contradicted', evidence, findings: [breach, ...missedLineFindings(files)] };
  }
  const findings = [...dropFindings({ total, before }, limits), ...missedLineFindings(files)];
  if (!gap?.isBlind) return { status: 'verified', evidence, findings };
  return {
    status: 'missing',
    evidence,
    location: 'coverage',
    severity: hasLimit ? 'WARNING' : 'INFO',
    fix: 'Give a report that lists the lines of the changed files, with paths that end as they do in the repository.',
    extra: findings,
  };
}
