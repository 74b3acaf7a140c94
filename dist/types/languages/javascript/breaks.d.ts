import type { Breaking } from '../breaks/breaking.js';
export declare const breaking: Breaking;
