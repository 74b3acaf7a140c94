import type { Benchmark } from '../../../model/ci-report.js';
import type { Case, Evidence } from '../case.js';
/** A benchmark's value as a cost, where more is worse. */
export interface Measured extends Benchmark {
    cost: number;
    /** A unit that two runs share although each picks its own scale. */
    dimension: string;
    /** Its name without what depends on the machine. */
    portableName: string;
    /** Its unit does not say whether more is better. */
    isAmbiguous: boolean;
}
export interface BenchmarkChange {
    before: Measured;
    now: Measured;
    /** In percent; negative for a gain. */
    loss: number;
}
export declare function weighBenchmarks({ facts }: Case, configured: number | undefined, claimsSpeedUp: boolean): Evidence | undefined;
