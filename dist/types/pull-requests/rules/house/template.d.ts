import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
export declare function weighTemplate({ template: rule }: Requirement, subject: Case): Evidence | undefined;
