import type { Definition } from '../../../config/requirements/definition.js';
import type { CiReport } from '../../../model/ci-report.js';
import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/location.js';
import { plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import type { DiffFile } from '../diff/diff.js';
import { pathResolver } from './paths.js';

/** In percentage points. Smaller drops come from deleting covered code as often as from anything else. */
const NOTEWORTHY_DROP = 1;
const MAX_FILES_LISTED = 5;

const percent = (value: number): string => `${Number(value.toFixed(1))}%`;

function overall(reports: CiReport[] = []): number | undefined {
  const coverage = reports.filter((report) => report.kind === 'coverage');
  const total = coverage.reduce((sum, report) => sum + report.total, 0);
  return total > 0 ? (100 * coverage.reduce((sum, report) => sum + report.covered, 0)) / total : undefined;
}

/** For each source file, whether each added line ran in any of the reports. Lines that cannot run are left out. */
function changedLines(subject: Case): Map<DiffFile, Map<number, boolean>> {
  const resolve = pathResolver(subject);
  const byFile = new Map<DiffFile, Map<number, boolean>>();
  for (const report of subject.facts.reports ?? []) {
    for (const [path, hits] of report.kind === 'coverage' ? report.lines : []) {
      const file = resolve(path)?.file;
      if (file?.kind !== 'source') continue;
      const lines = byFile.get(file) ?? new Map<number, boolean>();
      byFile.set(file, lines);
      for (const { kind, line } of file.lines ?? []) {
        if (kind === 'added' && hits.has(line)) lines.set(line, lines.get(line) === true || hits.get(line) === true);
      }
    }
  }
  return byFile;
}

function coverageFinding(location: string, severity: Finding['severity'], description: string): Finding {
  const fix = 'Add a test that runs the new code.';
  return { rule: 'coverage', location, severity, category: 'testing', description, fix, source: 'ci-report' };
}

export function weighCoverage(subject: Case, limits: NonNullable<Definition['report']>): Evidence | undefined {
  const total = overall(subject.facts.reports);
  if (total === undefined) return undefined;
  const before = overall(subject.facts.baseline);
  const files = [...changedLines(subject)];
  const ran = files.flatMap(([, lines]) => [...lines.values()]);
  const covered = ran.filter(Boolean).length;
  const changed = ran.length > 0 ? (100 * covered) / ran.length : undefined;
  const evidence = [
    `Coverage is ${percent(total)}${before === undefined ? '' : ` (baseline ${percent(before)})`}.`,
    changed === undefined ? '' : `Changed lines: ${covered} of ${ran.length} covered (${percent(changed)}).`,
  ]
    .join(' ')
    .trim();

  const drop = (before ?? total) - total;
  const {
    'min-coverage': least = 0,
    'min-changed-coverage': leastChanged = 0,
    'max-coverage-drop': mostDrop = 100,
  } = limits;
  const breaches = [
    total < least && `The least allowed is ${percent(least)}.`,
    (changed ?? 100) < leastChanged && `The least allowed for changed lines is ${percent(leastChanged)}.`,
    drop > mostDrop && `It may drop by ${mostDrop} points at most.`,
  ].filter(Boolean);

  const findings = files
    .map(([{ path }, lines]) => ({ path, missed: [...lines].filter(([, hit]) => !hit).map(([line]) => line) }))
    .filter(({ missed }) => missed.length > 0)
    .sort((a, b) => b.missed.length - a.missed.length)
    .slice(0, MAX_FILES_LISTED)
    .map(({ path, missed }) =>
      coverageFinding(
        locate(path, missed[0]),
        'INFO',
        `No test runs ${plural(missed.length, 'changed line')} of this file.`,
      ),
    );
  if (breaches.length > 0)
    findings.unshift(coverageFinding('coverage', 'CRITICAL', `${evidence} ${breaches.join(' ')}`));
  else if (drop > NOTEWORTHY_DROP && limits['max-coverage-drop'] === undefined) {
    findings.unshift(
      coverageFinding('coverage', 'WARNING', `Coverage fell from ${percent(total + drop)} to ${percent(total)}.`),
    );
  }
  return { status: breaches.length > 0 ? 'contradicted' : 'verified', evidence, findings };
}
