import { parseConventionalTitle } from '../../classify/title.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';

/** Archetype to conventional commit type. Any other is a `feat`. */
const COMMIT_TYPES: Record<string, string> = {
  'security-hardener': 'fix',
  'perf-optimizer': 'perf',
  'reliability-fixer': 'fix',
  'accessibility-champion': 'fix',
  'maintainability-refactorer': 'refactor',
  'research-prototyper': 'chore',
  'platform-gardener': 'build',
  'repository-hygienist': 'chore',
};

/** The headings of Keep a Changelog. */
const CHANGELOG_GROUPS: Record<string, string> = { feat: 'Added', fix: 'Fixed', revert: 'Removed' };

export function releaseText(
  title: string,
  number: number | undefined,
  archetype: string,
  breaking: boolean,
): PullRequestResult['release'] {
  const parsed = parseConventionalTitle(title);
  const type = parsed?.type ?? COMMIT_TYPES[archetype] ?? 'feat';
  const subject = (parsed?.subject ?? title).trim().replace(/\.$/, '');
  const reference = number === undefined ? '' : ` (#${number})`;
  const group = archetype === 'security-hardener' ? 'Security' : (CHANGELOG_GROUPS[type] ?? 'Changed');
  // Only a plain word changes case; `iOS` and `API` are names.
  const lower = subject.replace(/^[A-Z](?=[a-z]+\b)/, (letter) => letter.toLowerCase());
  return {
    changelog: `- ${group}${breaking ? ' (breaking)' : ''}: ${lower}${reference}`,
    commitSubject: `${type}${parsed?.scope ? `(${parsed.scope})` : ''}${breaking ? '!' : ''}: ${lower}${reference}`,
  };
}
