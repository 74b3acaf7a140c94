import type { Language } from '../language.js';
export declare const python: Language;
