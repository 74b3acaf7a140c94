import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** The first group of each is the address. GitHub shows no video from elsewhere, so a link to one counts. */
export declare const PICTURE_FORMS: {
    pattern: RegExp;
    example: string;
}[];
export declare function weighPicture({ shows }: Requirement, { pullRequest, facts }: Case): Evidence | undefined;
