import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
interface Form {
    /** Its first group is the address. */
    pattern: RegExp;
    example: string;
}
export declare const PICTURE_FORMS: Form[];
export declare function weighPicture({ shows }: Requirement, { pullRequest, facts }: Case): Evidence | undefined;
export {};
