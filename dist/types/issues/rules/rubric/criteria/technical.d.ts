import { type Criterion } from './criterion.js';
export declare const TECHNICAL_COMPLETENESS: Criterion[];
