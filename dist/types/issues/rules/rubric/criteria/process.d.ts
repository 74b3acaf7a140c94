import { type Criterion } from './criterion.js';
export declare const PROCESS_COMPLIANCE: Criterion[];
