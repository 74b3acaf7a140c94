import type { Language } from './language.js';
export declare const dart: Language;
