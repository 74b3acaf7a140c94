import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** Such as "has the label `accepted` and is assigned to you". */
export declare function describeWanted(wanted: NonNullable<Requirement['issue']>): string;
export declare function weighIssue({ issue: wanted, fix }: Requirement, subject: Case): Evidence | undefined;
