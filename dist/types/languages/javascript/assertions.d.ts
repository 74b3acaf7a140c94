import type { Assertions } from '../assertions.js';
export declare const assertions: Assertions;
