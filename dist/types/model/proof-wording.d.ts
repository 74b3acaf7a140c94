import type { Gap, Proof, TestName } from './proof.js';
/** How a requirement's evidence starts where the proof has verified it. */
export declare const PROVEN_BY_A_RUN = "Proven by a run.";
export declare const GAP_FIX = "Add a test that fails when this code is broken, or remove the code if nothing needs it.";
export declare const NEXT_STEPS: Record<Proof['outcome'], string>;
/** A test's own name, without those of its suites, class or package. */
export declare const ownName: (name: string) => string;
export declare const nameTests: (tests: TestName[]) => string;
/** More would be a list that nobody reads. */
export declare const MAX_GAPS_SHOWN = 5;
/** "Proven, with 2 gaps" */
export declare function headline({ outcome, gaps }: Proof): string;
/** "With this `if` removed, all 12 tests pass." */
export declare function gapSentence({ change, passed }: Gap): string;
/** What the search for gaps left unsaid, or that it found none. */
export declare function breaksSentence({ gaps, breaks }: Proof): string | undefined;
