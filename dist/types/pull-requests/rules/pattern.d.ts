import type { Pattern } from '../../config/requirements/definition.js';
/** Where the first pattern that matches does so, or -1. */
export declare function searchAny(text: string, patterns?: readonly Pattern[]): number;
export declare function matchesAny(text: string, patterns: readonly Pattern[] | undefined): boolean;
