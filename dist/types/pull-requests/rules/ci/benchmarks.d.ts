import type { Case, Evidence } from '../case.js';
export declare function weighBenchmarks({ facts }: Case, configured: number | undefined, claimsSpeedUp: boolean): Evidence | undefined;
