import type { Finding } from '../../../model/finding.js';
import type { Case } from '../case.js';
import { inOwnWords } from '../description/substance.js';
import { claimFinding } from './ledger.js';

/** A description that does not fit its diff as a whole. */
export function misfit(subject: Case): Finding[] {
  const { diff, document } = subject;
  if (diff.partial) return [];
  if (diff.files.length === 0 && inOwnWords({}, document)) {
    const fix = 'Push the commits, or close the pull request if its change is already in the base.';
    return [claimFinding('CRITICAL', 'The description tells of a change, but the diff is empty.', fix)];
  }
  return [];
}
