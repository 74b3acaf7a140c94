import { type Criterion } from './criterion.js';
export declare const DOCUMENTATION_QUALITY: Criterion[];
