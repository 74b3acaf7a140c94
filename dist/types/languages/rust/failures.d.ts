import type { Failures } from '../failures.js';
export declare const failures: Failures;
