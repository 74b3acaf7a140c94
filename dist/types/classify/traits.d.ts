import type { Subject } from './subject.js';
export declare function traitsOf(subject: Subject): string[];
