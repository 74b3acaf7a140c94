import { type Check } from './check.js';
/** What a chain of matchers demands of its subjects. */
export declare function readMatchers(subjects: string[], chain: string): Check;
/** What a call such as `assertEquals(3, total)` or `expect(total).toBe(3)` demands. */
export declare function readCall(callee: string, allArgs: string[], chain: string): Check;
