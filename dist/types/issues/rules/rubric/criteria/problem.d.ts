import { type Criterion } from './criterion.js';
export declare const PROBLEM_DEFINITION: Criterion[];
