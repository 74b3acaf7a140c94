import type { Case } from './case.js';
import type { Circumstances } from './requirements/sources.js';
/** What decides a pull request's requirements, besides its profile. */
export declare function circumstancesOf(subject: Case, body: string): Circumstances;
