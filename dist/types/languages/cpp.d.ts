import type { Language } from './language.js';
/** C and C++. */
export declare const cpp: Language;
