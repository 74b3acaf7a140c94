import { type Demand } from './demand.js';
/** What a chain of matchers demands of its subjects. */
export declare function readMatchers(subjects: string[], chain: string): Demand;
/** What a call such as `assertEquals(3, total)` or `expect(total).toBe(3)` demands. */
export declare function readCall(callee: string, allArgs: string[], chain: string): Demand;
