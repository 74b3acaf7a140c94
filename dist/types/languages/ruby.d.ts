import type { Language } from './language.js';
export declare const ruby: Language;
