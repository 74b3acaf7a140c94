import type { Language } from './language.js';
export type { Language } from './language.js';
export declare const LANGUAGES: readonly Language[];
export declare function languageOf(path: string): Language | undefined;
