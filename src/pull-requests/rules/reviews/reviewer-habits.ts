import type { Severity } from '../../../model/finding.js';
import type { PullRequest } from '../../../model/pull-request.js';
import { plural } from '../../../text/text.js';
import type { WeighedFinding } from './evidence-rule.js';

interface Habit {
  rule: string;
  /** What the reviewer did, if it has the habit. */
  seen(findings: readonly WeighedFinding[], pullRequest: PullRequest): string | false;
  fix: string;
}

const MAX_NAMED_FILES = 3;

function filesOf(findings: readonly WeighedFinding[]): string[] {
  return [...new Set(findings.filter(({ at }) => at.isFile).map(({ at }) => at.path))];
}

/** Signs that a review is too harsh or too lenient. They use its severities as written, before any is lowered. */
export const HABITS: Habit[] = [
  {
    rule: 'reviewer-mostly-critical',
    seen(findings) {
      const count = (severity: Severity): number => findings.filter(({ claimed }) => claimed === severity).length;
      const [critical, warning] = [count('CRITICAL'), count('WARNING')];
      return findings.length >= 3 && critical > 2 * warning && `gave ${critical} CRITICAL to ${warning} WARNING`;
    },
    fix: 'Check that each CRITICAL must block the merge.',
  },
  {
    rule: 'reviewer-few-fixes',
    seen(findings) {
      const fixes = findings.filter(({ written }) => written.fix).length;
      return fixes * 2 < findings.length && `offers a fix for ${fixes} of its ${plural(findings.length, 'finding')}`;
    },
    fix: 'Have it say what to change for each finding.',
  },
  {
    rule: 'reviewer-many-findings',
    seen(findings, { files }) {
      const count = Math.min(filesOf(findings).length || files.length, files.length);
      return findings.length > 10 && count < 5 && `has ${findings.length} findings on ${plural(count, 'file')}`;
    },
    fix: 'Have it report only what matters most.',
  },
  {
    rule: 'reviewer-outside-diff',
    seen(findings, { files, totalFiles = 0 }) {
      const outside = findings.filter(({ at }) => at.isFile && !at.changed);
      const named = filesOf(outside).map((path) => `\`${path}\``);
      const list = [...named.slice(0, MAX_NAMED_FILES), ...(named.length > MAX_NAMED_FILES ? ['…'] : [])].join(', ');
      const sawAllFiles = totalFiles <= files.length;
      return sawAllFiles && outside.length > 0 && `has ${plural(outside.length, 'finding')} outside the diff (${list})`;
    },
    fix: 'Have it review only the changed files.',
  },
];
