import type { Finding } from '../../../model/finding.js';
import type { Case, Evidence, WeighedRequirement } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** What the proof says of one requirement; `undefined` where that stays as it is without one. */
export declare function weighProof(requirement: Requirement, { facts }: Case): Evidence | undefined;
/** What the proof shows, and no requirement in force has reported. */
export declare function otherProofFindings(weighed: WeighedRequirement[], { facts: { proof } }: Case): Finding[];
