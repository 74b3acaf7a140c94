import type { Language } from './language.js';
/**
 * Why a test, given as its source text, can fail only by crashing: it has no assertion, or only ones that are always
 * true. `undefined` where it may check something, as through a helper.
 */
export declare function cannotFail(source: string, { syntax, assertions }: Language): 'asserts-nothing' | 'always-true' | undefined;
/** Whether a test has no statement at all. */
export declare function isEmptyTest(source: string, { syntax }: Language): boolean;
