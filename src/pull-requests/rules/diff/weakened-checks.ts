import type { Finding } from '../../../model/finding.js';
import type { Archetype } from '../../../model/profile.js';
import type { Proof } from '../../../model/proof.js';
import { worstFirst } from '../../../model/severity.js';
import { plural } from '../../../text/text.js';
import type { Case } from '../case.js';
import { testAwareCode } from './test-aware-code.js';
import { weakenedCi } from './weakened-ci/findings.js';
import { weakenedTests } from './weakened-tests/findings.js';

const MAX_SHOWN = 10;

/** A sweeping edit would bury every other finding. */
function firstFew(findings: Finding[]): Finding[] {
  const shown = worstFirst(findings).slice(0, MAX_SHOWN);
  const last = shown.at(-1);
  if (!last || findings.length <= MAX_SHOWN) return shown;
  const more = plural(findings.length - MAX_SHOWN, 'more such edit');
  return shown.with(-1, { ...last, description: `${last.description} (And ${more}.)` });
}

/** The ways in which a change makes its checks easier to pass. */
export function weakenedChecks(subject: Case, archetype: Archetype, proof: Proof | undefined): Finding[] {
  const { diff } = subject;
  return [weakenedTests(subject, archetype, proof), weakenedCi(diff), testAwareCode(diff)].flatMap(firstFew);
}
