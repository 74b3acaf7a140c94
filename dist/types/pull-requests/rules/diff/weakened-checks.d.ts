import type { Finding } from '../../../model/finding.js';
import type { Archetype } from '../../../model/profile.js';
import type { Proof } from '../../../model/proof.js';
import type { Case } from '../case.js';
/** The ways in which a change makes its checks easier to pass. */
export declare function weakenedChecks(subject: Case, archetype: Archetype, proof: Proof | undefined): Finding[];
