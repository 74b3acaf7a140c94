import type { Benchmark, CiReport } from '../../../model/ci-report.js';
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
export interface Change {
    before: Measured;
    now: Measured;
    /** In percent; negative for a gain. */
    loss: number;
}
/** A benchmark that ran several times counts once, at its median. */
export declare function medians(reports?: CiReport[]): Measured[];
/** The benchmarks that both sides have, worst first. */
export declare function changesBetween(baseline: Measured[], current: Measured[]): Change[];
