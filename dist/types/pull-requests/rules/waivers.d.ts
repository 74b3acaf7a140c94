import type { WaiverRequest } from '../../model/pull-request-facts.js';
import type { Assessment } from './assess.js';
/** A waived requirement keeps its row, and its findings become one INFO that says who waived it and why. */
export declare function applyWaivers(assessment: Assessment, waivers: WaiverRequest[], author: string | undefined): Assessment;
