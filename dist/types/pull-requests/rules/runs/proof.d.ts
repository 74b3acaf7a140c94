import type { Finding } from '../../../model/finding.js';
import { type Proof, type TestName } from '../../../model/proof.js';
import type { Case, Evidence, Weighed } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
export declare const NEXT_STEPS: Record<Proof['outcome'], string>;
/** A test's own name, without those of its suites, class or package. */
export declare const ownName: (name: string) => string;
export declare const nameTests: (tests: TestName[]) => string;
/** What the proof says of one requirement; `undefined` where that stays as it is without one. */
export declare function weighProof(requirement: Requirement, { facts }: Case): Evidence | undefined;
/** What the proof shows, and no requirement in force has reported. */
export declare function otherProofFindings(weighed: Weighed[], { facts: { proof } }: Case): Finding[];
