import type { Benchmark } from './ci-report.js';
/** Times in `ns` and rates per second, so that two runs compare even where a tool picks its unit by size. */
export declare function inBaseUnit({ value, unit }: Pick<Benchmark, 'value' | 'unit'>): {
    value: number;
    unit: string;
    higherIsBetter: boolean;
};
