import type { Finding } from '../../../../model/finding.js';
import type { Archetype } from '../../../../model/profile.js';
import type { Proof } from '../../../../model/proof.js';
import type { Case } from '../../case.js';
/** Each edit that makes a test demand less. It blocks only where a run shows that it hides a failure. */
export declare function weakenedTests({ diff, isRevert }: Case, { name, declared }: Archetype, proof: Proof | undefined): Finding[];
