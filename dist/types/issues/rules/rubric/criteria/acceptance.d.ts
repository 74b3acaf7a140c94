import { type Criterion } from './criterion.js';
export declare const ACCEPTANCE_CRITERIA: Criterion[];
